# Seeded random input for the tests.

Samples := rec(source := RandomSource(IsMersenneTwister, 2012));

Samples.Number := {low, high} -> Random(Samples.source, low, high);

Samples.Partition := n -> Random(Samples.source, Partitions(n));

# Zero parts may occur, but not at the end.
Samples.Composition := function(n)
  local letters;
  letters := List([1 .. n], i -> Samples.Number(1, 4));
  return List([1 .. Maximum(letters)], i -> Length(Positions(letters, i)));
end;

Samples.Tableau := function(shape, type)
  local entries;
  entries := Concatenation(List([1 .. Length(type)], i -> ListWithIdenticalEntries(type[i], i)));
  return List(shape, size -> SortedList(List([1 .. size], i -> Remove(entries, Samples.Number(1, Length(entries))))));
end;

Samples.Combination := {shape, type} -> List([1 .. 3], i -> [Samples.Number(-5, 5), Samples.Tableau(shape, type)]);

Samples.Pairs := sizes -> Concatenation(List(sizes, n -> Tuples(Partitions(n), 2)));

# Lyle's pair for e, whose space has dimension 2.
Samples.Lyle := e -> [[6 * e - 5, 4 * e - 3, 3 * e - 3], [4 * e - 3, 4 * e - 3, 3 * e - 3, e - 1, e - 1]];

# The cases, of so many made by Make(), for which the claim fails.
Samples.Failures := {count, Make, Claim} -> Filtered(List([1 .. count], i -> Make()), x -> not CallFuncList(Claim, x));
