SetPackageInfo(rec(

PackageName := "SpechtHom",
Subtitle := "Homomorphisms between Specht modules of Iwahori-Hecke algebras",
Version := "0.1.0",
Date := "21/12/2026",
License := "GPL-2.0-or-later",

Persons := [rec(
  LastName := "The gapbridge developers",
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

PackageDoc := rec(
  BookName := "SpechtHom",
  ArchiveURLSubset := ["doc"],
  HTMLStart := "doc/chap0.html",
  PDFFile := "doc/manual.pdf",
  SixFile := "doc/manual.six",
  LongTitle := "Homomorphisms between Specht modules",
),

Dependencies := rec(
  GAP := ">= 4.12",
  NeededOtherPackages := [],
  SuggestedOtherPackages := [],
  ExternalConditions := [],
),

AvailabilityTest := ReturnTrue,
TestFile := "tst/testall.g",
Keywords := ["Specht module", "Hecke algebra", "symmetric group", "tableau", "homomorphism"],

));
