# Some builds of GAP, such as the one from PyPI, list GAP's own manuals but leave them out. Every search of the
# help then fails, ?SpechtHom included, unless those books are forgotten.

Perform(Filtered(HELP_KNOWN_BOOKS[2], book -> IsString(book[3]) and DirectoriesLibrary(book[3]) = fail),
        function(book) HELP_REMOVE_BOOK(book[1]); end);
