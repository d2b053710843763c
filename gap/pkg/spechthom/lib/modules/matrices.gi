# Homomorphisms between the modules of garnir.gi, as matrices on the standard bases.

# The row vector v times a matrix whose rows are collected sums.
SPECHTMODULES.TimesSparse := function(v, rows)
  local zero, image, t, c, term;
  zero := Zero(v[1]);
  image := ListWithIdenticalEntries(Length(v), zero);
  for t in [1 .. Length(v)] do
    c := v[t];
    if c <> zero then
      for term in rows[t] do
        image[term[1]] := image[term[1]] + c * term[2];
      od;
    fi;
  od;
  return image;
end;

SPECHTMODULES.TransposedSparse := function(rows)
  local columns, t, term;
  columns := List(rows, row -> []);
  for t in [1 .. Length(rows)] do
    for term in rows[t] do
      Add(columns[term[1]], [t, term[2]]);
    od;
  od;
  return columns;
end;

# The coordinates of some vectors of S^la, from their coefficients in M^la on the words of the standard tableaux.
# Each such coefficient is a linear form on S^la. That of x_la sees only the longest basis vector, as q^l(w_la) times
# its coordinate; that of a longer word u s_i is v -> (the coefficient of u in v T_i) / q. The form of t sees only e_t
# and longer basis vectors, so the coordinates come out one at a time.
SPECHTMODULES.FromStandardWords := function(S, vectors)
  local transposed, forms, coordinates, t, i, k;
  transposed := List(S.action, SPECHTMODULES.TransposedSparse);
  coordinates := List(vectors, v -> SPECHTMODULES.DenseRow(S, []));
  forms := [];
  for t in Reversed(S.order) do
    i := First([1 .. Length(S.action)], i -> S.rows[t][i] > S.rows[t][i + 1]);
    if i = fail then
      forms[t] := SPECHTMODULES.DenseRow(S, [[t, S.q^SPECHTJUDGE.Inversions(S.columns[t])]]);
    else
      forms[t] := S.q^-1 * SPECHTMODULES.TimesSparse(forms[S.swap[t][i]], transposed[i]);
    fi;
    for k in [1 .. Length(vectors)] do
      coordinates[k][t] := (vectors[k][t] - coordinates[k] * forms[t]) / forms[t][t];
    od;
  od;
  return coordinates;
end;

# The matrices of some homomorphisms S^mu -> S^la, all in one form, "tableau" or "generator".
SPECHTMODULES.HomMatrices := function(q, mu, la, form, maps)
  local U, index, at;
  U := SPECHTMODULES.GarnirModule(q, la);
  index := SPECHTJUDGE.StandardIndex(mu);
  at := rec(tableau := SPECHTJUDGE.TableauFormAt, generator := SPECHTJUDGE.GeneratorFormAt).(form);
  return List(SPECHTMODULES.FromStandardWords(U, List(maps, f -> at(q, mu, la, f, U.rows))), image ->
      SPECHTJUDGE.Packed(q, SPECHTJUDGE.Spin(index, image, {v, i} -> SPECHTMODULES.TimesSparse(v, U.action[i]))));
end;

# The rank of such a matrix. Rows are taken from that of z upwards, and pivots are put at the longest basis vectors.
# In that order the entries stay small; RankMat lets them swell, and is hundreds of times slower in characteristic 0.
SPECHTMODULES.RankOfMap := function(matrix)
  local pivots, row, head;
  pivots := [];
  for row in Reversed(matrix) do
    row := ShallowCopy(row);
    head := PositionNonZero(row);
    while IsBound(pivots[head]) do
      AddRowVector(row, pivots[head], -row[head], head, Length(row));
      head := PositionNonZero(row, head);
    od;
    if head <= Length(row) then
      pivots[head] := row / row[head];
    fi;
  od;
  return Number(pivots);
end;

# table[i][j] lists the coordinates of (map i, then map j). A map is known by its row for z, which is the last row.
SPECHTMODULES.MultiplicationTable := function(matrices)
  local images, table;
  images := List(matrices, Last);
  table := List(images, v -> List(matrices, matrix -> SolutionMat(images, SPECHTJUDGE.Times(v, matrix))));
  if RankMat(images) < Length(images) or ForAny(table, row -> fail in row) then
    ErrorNoReturn("these maps are not a basis of an algebra");
  fi;
  return List(table, row -> List(row, PlainListCopy));
end;

SPECHTMODULES.EndomorphismTable := basis -> SPECHTMODULES.MultiplicationTable(SPECHTHOM.Matrices(basis));

# A matrix in a form that is quick to carry to Python: its distinct entries, and for each row the places and the
# numbers of the entries that are not zero.
SPECHTMODULES.Tabulated := function(matrix)
  local values;
  values := Immutable(Union(List(matrix, row -> Set(PlainListCopy(row)))));
  return [values, List(matrix, function(row)
    local places;
    places := PositionsProperty(row, x -> not IsZero(x));
    return [places, List(places, k -> PositionSorted(values, row[k]))];
  end)];
end;
