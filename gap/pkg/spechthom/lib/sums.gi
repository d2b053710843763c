# Sums of tableaux, and the cache that spares each operation on them from repeating itself.

SPECHTHOM.EmptySum := {} -> rec(tableaux := [], coefficients := []);

# The same sum with its tableaux sorted and distinct, and no zero term. A coefficient may be a row vector.
SPECHTHOM.Collect := function(sum)
  local tableaux, coefficients, result, count, i, A, c;
  tableaux := ShallowCopy(sum.tableaux);
  coefficients := ShallowCopy(sum.coefficients);
  StableSortParallel(tableaux, coefficients);
  result := SPECHTHOM.EmptySum();
  count := Length(tableaux);
  i := 1;
  while i <= count do
    A := tableaux[i];
    c := coefficients[i];
    i := i + 1;
    while i <= count and tableaux[i] = A do
      c := c + coefficients[i];
      i := i + 1;
    od;
    if not IsZero(c) then
      Add(result.tableaux, A);
      Add(result.coefficients, c);
    fi;
  od;
  return result;
end;

# Compute(u, v), remembered, for lists u and v of integers of the given length.
SPECHTHOM.Cached := function(length, Compute)
  local left, right, keys, values;
  left := List([1 .. length], i -> PowerModInt(1009, i, 65521));
  right := List([1 .. length], i -> PowerModInt(2003, i, 65521));
  keys := [];
  values := [];
  return function(u, v)
    local bucket, key, place;
    bucket := (u * left + v * right) mod 4093 + 1;
    key := [u, v];
    if not IsBound(keys[bucket]) then
      keys[bucket] := [];
      values[bucket] := [];
    fi;
    place := POSITION_SORTED_LIST(keys[bucket], key);
    if place > Length(keys[bucket]) or keys[bucket][place] <> key then
      Add(values[bucket], Compute(u, v), place);
      Add(keys[bucket], key, place);
    fi;
    return values[bucket][place];
  end;
end;

# Adds c times the tableaux that come from A when rows r and r + 1 give way to each term's top and bottom.
SPECHTHOM.AddReplacements := function(sum, A, c, r, terms)
  local term, B;
  for term in terms do
    B := ShallowCopy(A);
    B[r] := term.top;
    B[r + 1] := term.bottom;
    Add(sum.tableaux, B);
    Add(sum.coefficients, term.coefficient * c);
  od;
end;
