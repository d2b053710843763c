LoadPackage("SpechtHom", false);
ReadPackage("SpechtHom", "makedoc.g");
