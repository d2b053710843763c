# Runs the manual's examples and the files tst/*.tst, and ends GAP with status 0 if all pass.
# Files whose names start with the value of the environment variable SPECHTHOM_SKIP are left out.

LoadPackage("SpechtHom");

QuitGap(CallFuncList(function()
  local tst, names, examples, passed;
  SPECHTHOM.kernel := fail;
  examples := ExtractExamples(DirectoriesPackageLibrary("SpechtHom", "doc")[1], "spechthom.xml", [], "Chapter");
  passed := RunExamples(examples, rec(width := 80, compareFunction := "uptowhitespace"));
  Print(Sum(examples, Length), " examples in the manual, all passed: ", passed, "\n");

  tst := DirectoriesPackageLibrary("SpechtHom", "tst")[1];
  names := Filtered(SortedList(DirectoryContents(tst)), name -> EndsWith(name, ".tst"));
  if IsBound(GAPInfo.SystemEnvironment.SPECHTHOM_SKIP) then
    names := Filtered(names, name -> not StartsWith(name, GAPInfo.SystemEnvironment.SPECHTHOM_SKIP));
  fi;
  return TestDirectory(List(names, name -> Filename(tst, name))) and passed;
end, []));
