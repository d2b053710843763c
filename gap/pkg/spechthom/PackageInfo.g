SetPackageInfo(rec(

PackageName := "SpechtHom",
Subtitle := "Homomorphisms between Specht modules of Iwahori-Hecke algebras",
Version := "0.2.0",
Date := "22/12/2026",
License := "GPL-2.0-or-later",
Status := "other",

Persons := [rec(
  FirstNames := "The gapbridge",
  LastName := "developers",
  IsAuthor := true,
  IsMaintainer := false,
)],

# The package ships inside gapbridge and has no site of its own, but GAP insists on addresses.
# The domain .invalid is reserved for this purpose.
PackageWWWHome := "https://spechthom.invalid/",
README_URL := "https://spechthom.invalid/README.md",
PackageInfoURL := "https://spechthom.invalid/PackageInfo.g",
ArchiveURL := "https://spechthom.invalid/spechthom",
ArchiveFormats := ".tar.gz",

AbstractHTML := "Writes tableau homomorphisms in terms of semistandard ones, by the algorithm of M. Fayers, \
and finds the homomorphisms between two Specht modules.",

# GAP requires the files of a declared book to exist. So the book is declared once makedoc.g has built it,
# and the HTML stands in for the PDF.
PackageDoc := CallFuncList(function(folder)
  if not IsReadableFile(Concatenation(folder, "doc/manual.six")) then
    return [];
  fi;
  return [rec(
    BookName := "SpechtHom",
    ArchiveURLSubset := ["doc"],
    HTMLStart := "doc/chap0.html",
    PDFFile := "doc/chap0.html",
    SixFile := "doc/manual.six",
    LongTitle := "Homomorphisms between Specht modules",
  )];
end, [ReplacedString(INPUT_FILENAME(), "PackageInfo.g", "")]),

BannerString := "SpechtHom: homomorphisms between Specht modules. For the manual, type ?SpechtHom\n\
after building it once with ReadPackage(\"SpechtHom\", \"makedoc.g\");\n",

Dependencies := rec(
  GAP := ">= 4.12",
  NeededOtherPackages := [],
  SuggestedOtherPackages := [["IO", ">= 4.7"]],
  ExternalConditions := [],
),

AvailabilityTest := ReturnTrue,
TestFile := "tst/testall.g",
Keywords := ["Specht module", "Hecke algebra", "symmetric group", "tableau", "homomorphism"],

));
