# The product of two tableau homomorphisms.
#
# By (H3) and (H4), phi_A is a product of maps that split a row, cross two rows and merge two rows. Put in front
# of phi_B, each acts on the rows of B. Lemma 3.4 of the paper gives the splitting and Proposition 3.2 the merging.
#
# The crossing comes from counting. When q is a prime power, the coefficient of phi_C in phi_A phi_B is the number
# of flags in position A to one given flag and in position B to another, the two being in position C. It is a
# polynomial in q, so the formula holds for every q.

# In a space X + C, with X of dimension x and C of dimension c, let Y be a subspace that meets X in dimension
# x - gap and projects onto s dimensions of C. This counts the subspaces of dimension t that meet neither X nor Y.
# The sum is over the dimension j in which the two projections meet.
SPECHTHOM.Complements := function(ring, x, c, gap, s, t)
  local count, injections, j;
  count := ring.zero;
  injections := ring.one;
  for j in [0 .. Minimum(s, t, gap)] do
    if s + t - j <= c then
      count := count + SPECHTHOM.Binomial(ring, j, s - j) * SPECHTHOM.Binomial(ring, t - j, c - s - t + j)
                       * SPECHTHOM.Power(ring, (s - j) * (t - j) + x * t - gap * j) * injections;
    fi;
    injections := injections * (SPECHTHOM.Power(ring, gap) - SPECHTHOM.Power(ring, j));
  od;
  return count;
end;

# Crosses the rows P and Q. The answer lists pairs [top row, coefficient]; the top row has the size of Q.
# A subspace of type P that complements a given one of the new type is built one letter at a time.
SPECHTHOM.Cross := function(ring, P, Q)
  local earlierQ;
  earlierQ := SPECHTHOM.SumsBefore(Q);
  return SPECHTHOM.Choices(P + Q, Sum(Q), ring.one,
    {i, s, before} -> SPECHTHOM.Complements(ring, earlierQ[i], P[i] + Q[i], earlierQ[i] - before, s, P[i]));
end;

# Proposition 3.2: the coefficient that comes from merging the rows P and Q.
SPECHTHOM.Merge := function(ring, P, Q)
  return Product([1 .. Length(P)], i -> SPECHTHOM.Binomial(ring, P[i], Q[i]))
         * SPECHTHOM.Power(ring, Q * SPECHTHOM.SumsAfter(P));
end;

# Splits a piece of the given size off the top row, crosses the bottom row over the rest, and merges it with the piece.
SPECHTHOM.Lift := function(ring, size, top, bottom)
  local sum, piece, crossed;
  sum := SPECHTHOM.EmptySum();
  for piece in SPECHTHOM.Submultisets(top, size) do
    for crossed in SPECHTHOM.Cross(ring, top - piece, bottom) do
      Add(sum.tableaux, piece + crossed[1]);
      Add(sum.coefficients, crossed[2] * SPECHTHOM.Merge(ring, piece, crossed[1]));
    od;
  od;
  sum := SPECHTHOM.Collect(sum);
  return ListN(sum.tableaux, sum.coefficients,
    {row, c} -> rec(top := row, bottom := top + bottom - row, coefficient := c));
end;

# The sum f and then the sum g, where both have terms and the type of f is the shape of g.
# Each row of the answer starts empty below what is left of g, and rises through it, taking a piece of every row.
SPECHTHOM.Product := function(ring, f, g)
  local rows, middle, empty, lifts, Gather, stages, result, previous, k, A, r;
  rows := Length(f.tableaux[1]);
  if rows = 0 then
    return rec(tableaux := [[]], coefficients := [f.coefficients[1] * g.coefficients[1]]);
  fi;
  middle := Length(g.tableaux[1]);
  empty := 0 * g.tableaux[1][1];
  lifts := List([0 .. Maximum(List(f.tableaux, A -> Maximum(List(A, Maximum))))],
    size -> SPECHTHOM.Cached(Length(empty), {top, bottom} -> SPECHTHOM.Lift(ring, size, top, bottom)));

  Gather := function(sum, r, sizes)
    local i, place, lifted, j, B;
    sum := rec(tableaux := List(sum.tableaux, B -> Concatenation(B, [empty])), coefficients := sum.coefficients);
    for i in [middle, middle - 1 .. 1] do
      place := r + i - 1;
      lifted := SPECHTHOM.EmptySum();
      for j in [1 .. Length(sum.tableaux)] do
        B := sum.tableaux[j];
        SPECHTHOM.AddReplacements(lifted, B, sum.coefficients[j], place, lifts[sizes[i] + 1](B[place], B[place + 1]));
        SPECHTHOM.CheckCount(Length(lifted.tableaux));
      od;
      sum := SPECHTHOM.Collect(lifted);
    od;
    return sum;
  end;

  # The terms of f are sorted, so that those with the same first rows share the stages for them.
  stages := [g];
  previous := ListWithIdenticalEntries(rows, fail);
  result := SPECHTHOM.EmptySum();
  for k in [1 .. Length(f.tableaux)] do
    A := f.tableaux[k];
    for r in [First([1 .. rows], r -> A[r] <> previous[r]) .. rows] do
      stages[r + 1] := Gather(stages[r], r, A[r]);
    od;
    previous := A;
    Append(result.tableaux, List(stages[rows + 1].tableaux, B -> B{[1 .. rows]}));
    Append(result.coefficients, List(stages[rows + 1].coefficients, c -> f.coefficients[k] * c));
  od;
  return SPECHTHOM.Collect(result);
end;
