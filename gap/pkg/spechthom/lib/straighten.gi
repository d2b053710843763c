# Straightening: Theorem 3.1 and Section 5 of Fayers's paper.

# The terms of Theorem 3.1 for the multisets R, S and T, where the top row has m cells.
SPECHTHOM.Relation := function(ring, R, S, T, m)
  local laterR, earlierT, choices;
  laterR := SPECHTHOM.SumsAfter(R);
  earlierT := SPECHTHOM.SumsBefore(T);
  choices := SPECHTHOM.Choices(S, m - Sum(R), ring.one, function(i, u, before)
    local v;
    v := S[i] - u;
    return SPECHTHOM.Binomial(ring, R[i], u) * SPECHTHOM.Binomial(ring, T[i], v)
           * SPECHTHOM.Power(ring, u * laterR[i] + v * earlierT[i]);
  end);
  return List(choices, U -> rec(top := R + U[1], bottom := T + S - U[1], coefficient := U[2]));
end;

# The bottom entry of the first column of two rows that does not increase, or fail.
# The paper cuts the rows at the top entry. The bottom one serves as well, and gives a smaller S and far fewer terms.
SPECHTHOM.Violation := function(top, bottom)
  local above, below, i;
  above := 0;
  below := 0;
  for i in [1 .. Length(top)] do
    below := below + bottom[i];
    if below > above then
      return i;
    fi;
    above := above + top[i];
  od;
  return fail;
end;

# What one use of the relation writes for two rows, or fail if they are semistandard.
# The terms are grouped by how far the sum of the top row falls.
SPECHTHOM.Mend := function(ring, top, bottom)
  local j, letters, R, T, byFall, term, fall;
  j := SPECHTHOM.Violation(top, bottom);
  if j = fail then
    return fail;
  fi;
  letters := [1 .. Length(top)];
  R := 0 * top;
  R{[1 .. j - 1]} := top{[1 .. j - 1]};
  T := 0 * top;
  T{[j + 1 .. Length(top)]} := bottom{[j + 1 .. Length(top)]};
  byFall := [];
  for term in SPECHTHOM.Relation(ring, R, top + bottom - R - T, T, Sum(top)) do
    fall := (top - term.top) * letters;
    if fall > 0 then
      if not IsBound(byFall[fall]) then
        byFall[fall] := rec(fall := fall, terms := []);
      fi;
      term.coefficient := -term.coefficient;
      Add(byFall[fall].terms, term);
    fi;
  od;
  return Compacted(byFall);
end;

# A function that straightens sums of tableaux with so many rows and letters. It leaves alone anything that
# follows the rows of a tableau. Terms with the same rows come out next to one another, in no other order.
#
# Each use of the relation raises the height of a tableau, the sum of row times entry over its cells. So the
# lowest terms can receive nothing more: they are collected, and only what does not cancel is expanded.
SPECHTHOM.Straightener := function(ring, rows, letters)
  local Mend, entries;
  Mend := SPECHTHOM.Cached(letters, {top, bottom} -> SPECHTHOM.Mend(ring, top, bottom));
  entries := List([1 .. letters]);
  return function(sum)
    local heights, waiting, At, result, i, A, height, r, level, held, groups, group;
    heights := [];
    waiting := [];
    At := function(height)
      local place;
      place := POSITION_SORTED_LIST(heights, -height);
      if place > Length(heights) or heights[place] <> -height then
        Add(heights, -height, place);
        Add(waiting, SPECHTHOM.EmptySum(), place);
      fi;
      return waiting[place];
    end;

    for i in [1 .. Length(sum.tableaux)] do
      A := sum.tableaux[i];
      height := 0;
      for r in [1 .. rows] do
        height := height + r * (A[r] * entries);
      od;
      level := At(height);
      Add(level.tableaux, A);
      Add(level.coefficients, sum.coefficients[i]);
    od;

    result := SPECHTHOM.EmptySum();
    held := Length(sum.tableaux);
    while Length(heights) > 0 do
      height := -Remove(heights);
      held := held - Length(Last(waiting).tableaux);
      level := SPECHTHOM.Collect(Remove(waiting));
      for i in [1 .. Length(level.tableaux)] do
        A := level.tableaux[i];
        groups := fail;
        r := 0;
        while groups = fail and r < rows - 1 do
          r := r + 1;
          groups := Mend(A[r], A[r + 1]);
        od;
        if groups = fail then
          Add(result.tableaux, A);
          Add(result.coefficients, level.coefficients[i]);
        else
          for group in groups do
            SPECHTHOM.AddReplacements(At(height + group.fall), A, level.coefficients[i], r, group.terms);
            held := held + Length(group.terms);
          od;
          SPECHTHOM.CheckCount(held);
        fi;
      od;
    od;
    return result;
  end;
end;
