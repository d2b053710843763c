ReadPackage("SpechtHom", "lib/judge/judge.gi");
ReadPackage("SpechtHom", "lib/kernel.gi");
