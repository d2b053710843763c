# The permutation module M^la = x_la H_n. A vector lists its coefficients on the basis x_la T_d, in the order of the
# words. A combination of tableau homomorphisms is a list of pairs [coefficient, row-standard tableau].

# For each i: the words that T_i makes longer, and the words that they become.
SPECHTJUDGE.PermutationModule := function(q, la)
  local words, shorter;
  words := Immutable(Set(PermutationsList(SPECHTJUDGE.FirstWord(la))));
  shorter := List([1 .. Sum(la) - 1], i -> PositionsProperty(words, w -> w[i] < w[i + 1]));
  return rec(q := q, type := la, words := words, shorter := shorter,
             longer := List([1 .. Sum(la) - 1], i ->
                 List(words{shorter[i]}, w -> PositionSorted(words, SPECHTJUDGE.Swapped(w, i)))));
end;

SPECHTJUDGE.ZeroVector := M -> ListWithIdenticalEntries(Length(M.words), Zero(M.q));

SPECHTJUDGE.BasisVector := function(M, word)
  local v;
  v := SPECHTJUDGE.ZeroVector(M);
  v[PositionSorted(M.words, word)] := One(M.q);
  return v;
end;

# v T_i. It multiplies by q a word whose letters i and i+1 are equal, and otherwise acts as it does on the T_w.
SPECHTJUDGE.Act := function(M, v, i)
  local image, shorter, longer;
  image := M.q * v;
  shorter := M.shorter[i];
  longer := M.longer[i];
  if not IsEmpty(shorter) then
    image{shorter} := image{longer};
    image{longer} := image{longer} - v{longer} + v{shorter};
  fi;
  return image;
end;

# v T_d, for the d that a word names.
SPECHTJUDGE.ActByWord := function(M, v, word)
  local i;
  for i in SPECHTJUDGE.Expression(word) do
    v := SPECHTJUDGE.Act(M, v, i);
  od;
  return v;
end;

# v T_(w_mu) y_mu'. Each factor of y is a product of sums over cosets, 1 - T_k / q + T_k T_(k-1) / q^2 - ...
SPECHTJUDGE.Polytabloid := function(M, v, mu)
  local column, k, term, i;
  v := SPECHTJUDGE.ActByWord(M, v, SPECHTJUDGE.ColumnWord(mu));
  for column in SPECHTJUDGE.Blocks(SPECHTJUDGE.Conjugate(mu)) do
    for k in [column[1] .. Last(column) - 1] do
      term := v;
      for i in [k, k - 1 .. column[1]] do
        term := (-M.q^-1) * SPECHTJUDGE.Act(M, term, i);
        v := v + term;
      od;
    od;
  od;
  return v;
end;

# x_mu f, by (H1): the double coset of A is the union of the cosets that its row class names.
SPECHTJUDGE.Image := function(M, f)
  local v, term, word, at;
  v := SPECHTJUDGE.ZeroVector(M);
  for term in f do
    for word in SPECHTJUDGE.RowClass(term[2]) do
      at := PositionSorted(M.words, word);
      v[at] := v[at] + term[1];
    od;
  od;
  return v;
end;

# The sum of v T_d over the d that rearrange the letters of an increasing word, which starts after `offset` places.
# Each rearrangement is reached once: from the word that undoes its first descent.
SPECHTJUDGE.SumOverRow := function(M, v, row, offset)
  local sum, stack, top, i, word;
  sum := Zero(M.q) * v;
  stack := [[row, v]];
  while not IsEmpty(stack) do
    top := Remove(stack);
    sum := sum + top[2];
    for i in Filtered([1 .. Length(row) - 1], i -> top[1][i] < top[1][i + 1]) do
      word := SPECHTJUDGE.Swapped(top[1], i);
      if IsSortedList(word{[1 .. i]}) then
        Add(stack, [word, SPECHTJUDGE.Act(M, top[2], offset + i)]);
      fi;
    od;
  od;
  return sum;
end;

# x_mu f g, in the codomain M of g: where x_mu f is x_la h, it is (x_la g) h.
SPECHTJUDGE.ImageOfComposite := function(M, f, g)
  local start, sum, term, v, offset, row;
  start := SPECHTJUDGE.Image(M, g);
  sum := SPECHTJUDGE.ZeroVector(M);
  for term in f do
    v := SPECHTJUDGE.ActByWord(M, start, Concatenation(term[2]));
    offset := 0;
    for row in term[2] do
      v := SPECHTJUDGE.SumOverRow(M, v, row, offset);
      offset := offset + Length(row);
    od;
    sum := sum + term[1] * v;
  od;
  return sum;
end;

SPECHTJUDGE.PermutationMatrices := M -> List([1 .. Sum(M.type) - 1], i ->
    SPECHTJUDGE.Packed(M.q, List(M.words, word -> SPECHTJUDGE.Act(M, SPECHTJUDGE.BasisVector(M, word), i))));
