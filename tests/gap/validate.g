# Prints whether the package's description is valid, after any complaints.
LoadPackage("SpechtHom", false);
Print(ValidatePackageInfo(Filename(DirectoriesPackageLibrary("SpechtHom", ""), "PackageInfo.g")), "\n");
