ReadPackage("SpechtHom", "lib/spechthom.gd");
ReadPackage("SpechtHom", "lib/judge/judge.gd");
ReadPackage("SpechtHom", "lib/kernel.gd");
