# Some builds of GAP, such as the one from PyPI, list GAP's own manuals but leave them out. Every search of the
# help then fails, ?SpechtHom included, unless those books are forgotten.

Perform(Filtered(HELP_KNOWN_BOOKS[2], book -> IsString(book[3]) and DirectoriesLibrary(book[3]) = fail),
        function(book) HELP_REMOVE_BOOK(book[1]); end);

# Builds the manual in a folder that holds its XML, and makes it known to this session.
SPECHTHOM.BuildManual := function(doc)
  local level;
  level := InfoLevel(InfoGAPDoc);
  SetInfoLevel(InfoGAPDoc, 0);
  # No PDF: if the path has a space in it, GAPDoc runs LaTeX in the current folder and leaves its files there.
  MakeGAPDocDoc(doc, "spechthom.xml", [], "SpechtHom", "nopdf");
  CopyHTMLStyleFiles(Filename(doc, ""));
  SetInfoLevel(InfoGAPDoc, level);
  if "spechthom" in HELP_KNOWN_BOOKS[1] then
    HELP_REMOVE_BOOK("SpechtHom");
  fi;
  HELP_ADD_BOOK("SpechtHom", "Homomorphisms between Specht modules", doc);
end;
