# Shows the manual's first page, then lists the package's public functions that the manual lacks.
LoadPackage("IO", false);  # SpechtHom would load it
before := Set(NamesGVars());
LoadPackage("SpechtHom", false);
SetUserPreference("Pager", "sh");
SetUserPreference("PagerOptions", ["-c", "cat"]);  # unlike cat itself, this ignores the +LINE that GAP may add
HELP("SpechtHom");
HELP("1");
public := Filtered(Difference(NamesGVars(), before), name -> IsBoundGlobal(name) and IsFunction(ValueGlobal(name))
                                                             and not IsOperation(ValueGlobal(name)));
documented := List(HELP_BOOK_INFO("SpechtHom").entries, entry -> StripEscapeSequences(entry[1]));
Print("Semistandardise is public: ", "Semistandardise" in public, "\n");
Print("undocumented: ", Difference(public, documented), "\n");
