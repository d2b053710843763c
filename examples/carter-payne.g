# Move one node of a partition to a lower row, in every way, and see when there is a homomorphism.
# Carter and Payne's theorem predicts one exactly when the node keeps its residue.

n := 12;

# The pairs [la, distance], where the distance is the fall in column - row.
Moves := function(mu)
  local moves, rows, la;
  moves := [];
  for rows in Combinations([1 .. Length(mu) + 1], 2) do
    la := Concatenation(mu, [0]);
    la{rows} := la{rows} + [-1, 1];
    if IsSortedList(Reversed(la)) then
      Add(moves, [Filtered(la, IsPosInt), (mu[rows[1]] - rows[1]) - (la[rows[2]] - rows[2])]);
    fi;
  od;
  return moves;
end;

for ring in [[3, 3], [3, 2], [4, 0], [5, 5]] do
  e := ring[1];
  q := HeckeParameter(e, ring[2]);
  found := [];
  for mu in Partitions(n) do
    for move in Moves(mu) do
      Add(found, [move[2] mod e = 0, SpechtHomDimension(q, mu, move[1])]);
    od;
  od;
  Print("e = ", e, ", p = ", ring[2], "\n");
  for case in Collected(found) do
    Print("  same residue: ", case[1][1], "; dimension ", case[1][2], "; ", case[2], " moves\n");
  od;
od;
