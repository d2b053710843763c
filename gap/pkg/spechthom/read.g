ReadPackage("SpechtHom", "lib/judge/judge.gi");
