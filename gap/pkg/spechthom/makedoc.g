# Builds the manual in doc/, as text for GAP's help and as HTML:
#     LoadPackage("SpechtHom"); ReadPackage("SpechtHom", "makedoc.g");

CallFuncList(function()
  local doc, level;
  doc := DirectoriesPackageLibrary("SpechtHom", "doc")[1];
  if not IsWritableFile(Filename(doc, ".")) then
    ErrorNoReturn("SpechtHom: cannot write to ", Filename(doc, ""), "; build the manual in a copy of the package");
  fi;
  level := InfoLevel(InfoGAPDoc);
  SetInfoLevel(InfoGAPDoc, 0);
  # No PDF: if the path has a space in it, GAPDoc runs LaTeX in the current folder and leaves its files there.
  MakeGAPDocDoc(doc, "spechthom.xml", [], "SpechtHom", "nopdf");
  CopyHTMLStyleFiles(Filename(doc, ""));
  SetInfoLevel(InfoGAPDoc, level);

  # Makes the book known to this session too.
  if "spechthom" in HELP_KNOWN_BOOKS[1] then
    HELP_REMOVE_BOOK("SpechtHom");
  fi;
  HELP_ADD_BOOK("SpechtHom", "Homomorphisms between Specht modules", doc);
  Print("The manual is built. Type ?SpechtHom, or open\n", Filename(doc, "chap0.html"), "\n");
end, []);
