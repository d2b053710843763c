# The maps psi(d, t), whose kernels meet in the Specht module.

# The ways to turn t entries d + 1 into d, k[r] of them in row r, given the counts of d and of d + 1 by row.
SPECHTHOM.PsiMoves := function(ring, lower, upper, t)
  local below;
  below := SPECHTHOM.SumsAfter(lower);
  return SPECHTHOM.Choices(upper, t, ring.one,
    {r, k, before} -> SPECHTHOM.Binomial(ring, lower[r], k) * SPECHTHOM.Power(ring, k * below[r]));
end;

# A sum followed by psi(d, t), not collected. Anything that follows the rows of a tableau is left alone.
SPECHTHOM.Psi := function(ring, rows, sum, d, t)
  local Moves, range, result, i, A, move, k, B, r, row;
  Moves := SPECHTHOM.Cached(rows, {lower, upper} -> SPECHTHOM.PsiMoves(ring, lower, upper, t));
  range := [1 .. rows];
  result := SPECHTHOM.EmptySum();
  for i in [1 .. Length(sum.tableaux)] do
    A := sum.tableaux[i];
    for move in Moves(A{range}[d], A{range}[d + 1]) do
      k := move[1];
      B := ShallowCopy(A);
      for r in range do
        if k[r] > 0 then
          row := ShallowCopy(A[r]);
          row[d] := row[d] + k[r];
          row[d + 1] := row[d + 1] - k[r];
          B[r] := row;
        fi;
      od;
      Add(result.tableaux, B);
      Add(result.coefficients, move[2] * sum.coefficients[i]);
    od;
    SPECHTHOM.CheckCount(Length(result.tableaux));
  od;
  return result;
end;

# The pairs [d, t] that suffice for the type la, by increasing t. Every other psi(d, t) is a non-zero multiple
# of a product of those with t = 1, e, ep, ep^2, ...
SPECHTHOM.Conditions := function(q, la)
  local conditions, largest, e, t;
  conditions := [];
  largest := GetWithDefault(la, 2, 0);
  e := SPECHTHOM.QuantumCharacteristic(q, largest);
  t := 1;
  while t in [1 .. largest] do
    Append(conditions, List(Filtered([1 .. Length(la) - 1], d -> la[d + 1] >= t), d -> [d, t]));
    if t = 1 then
      t := e;
    else
      t := t * Characteristic(q);
    fi;
  od;
  return conditions;
end;
