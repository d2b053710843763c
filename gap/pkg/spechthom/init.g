ReadPackage("SpechtHom", "lib/spechthom.gd");
ReadPackage("SpechtHom", "lib/judge/judge.gd");
