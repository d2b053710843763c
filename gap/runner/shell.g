# The package may lie in a folder that cannot be written. So the first `?` builds its manual in a temporary one.

CallFuncList(function(Help)
  MakeReadWriteGlobal("HELP");
  HELP := function(topic)
    local source, copy, name;
    if not "spechthom" in HELP_KNOWN_BOOKS[1] then
      source := DirectoriesPackageLibrary("SpechtHom", "doc")[1];
      copy := DirectoryTemporary();
      for name in Filtered(DirectoryContents(source), name -> EndsWith(name, ".xml")) do
        FileString(Filename(copy, name), StringFile(Filename(source, name)));
      od;
      SPECHTHOM.BuildManual(copy);
    fi;
    Help(topic);
  end;
  MakeReadOnlyGlobal("HELP");
end, [HELP]);
