# The worked example of Fayers' paper: the tableau 12234/1333 in terms of semistandard ones.

A := [[1, 2, 2, 3, 4], [1, 3, 3, 3]];

for ring in [[0, 0], [2, 0], [3, 3]] do
  Print("e = ", ring[1], ", p = ", ring[2], "\n");
  for term in Semistandardise(HeckeParameter(ring[1], ring[2]), A) do
    Print("  ", term[2], "  ", term[1], "\n");
  od;
od;
