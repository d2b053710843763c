# Builds the manual in doc/, as text for GAP's help and as HTML:
#     LoadPackage("SpechtHom"); ReadPackage("SpechtHom", "makedoc.g");

CallFuncList(function()
  local doc;
  doc := DirectoriesPackageLibrary("SpechtHom", "doc")[1];
  if not IsWritableFile(Filename(doc, ".")) then
    ErrorNoReturn("SpechtHom: cannot write to ", Filename(doc, ""), "; build the manual in a copy of the package");
  fi;
  SPECHTHOM.BuildManual(doc);
  Print("The manual is built. Type ?SpechtHom, or open\n", Filename(doc, "chap0.html"), "\n");
end, []);
