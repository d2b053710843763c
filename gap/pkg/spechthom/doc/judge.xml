<!-- The chapter on the judge. -->
