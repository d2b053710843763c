SetPackagePath("SpechtHom", "PACKAGE");
LoadPackage("SpechtHom", false);
SpechtUseKernel("PROGRAM");
