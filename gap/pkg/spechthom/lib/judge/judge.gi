# The judge: the Hecke algebra and its modules, from the definitions alone.
# Only public.gi, which validates what users type, calls the rest of the package.

Perform(["words", "algebra", "permutation", "specht", "columns", "questions", "garnir", "maps", "summands", "public"],
        function(name)
  ReadPackage("SpechtHom", Concatenation("lib/judge/", name, ".gi"));
end);
