# The judge: the Hecke algebra and its modules, from the definitions alone.
# Only the last two files call the rest of the package: one for its second opinion, one to read what users type.

Perform(["words", "algebra", "permutation", "specht", "columns", "garnir", "maps", "summands", "questions",
         "engine", "public"], function(name)
  ReadPackage("SpechtHom", Concatenation("lib/judge/", name, ".gi"));
end);
