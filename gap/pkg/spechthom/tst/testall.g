# Runs the manual's examples and the files tst/*.tst, and ends GAP with status 0 if all pass.

LoadPackage("SpechtHom");

QuitGap(CallFuncList(function()
  local examples, passed;
  SPECHTHOM.kernel := fail;
  examples := ExtractExamples(DirectoriesPackageLibrary("SpechtHom", "doc")[1], "spechthom.xml", [], "Chapter");
  passed := RunExamples(examples, rec(width := 80, compareFunction := "uptowhitespace"));
  Print(Sum(examples, Length), " examples in the manual, all passed: ", passed, "\n");

  return TestDirectory(DirectoriesPackageLibrary("SpechtHom", "tst"), rec(testOptions := rec(compareFunction := "uptowhitespace"))) and passed;
end, []));
