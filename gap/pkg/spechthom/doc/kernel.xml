<!-- The chapter on the compiled kernel. -->
