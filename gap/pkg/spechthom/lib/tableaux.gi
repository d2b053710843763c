# Listing multisets and tableaux.

SPECHTHOM.CheckCount := function(count)
  local reason;
  if count > SPECHTHOM.maxTableaux then
    reason := SPECHTHOM.Joined(["this needs more than ", SPECHTHOM.maxTableaux, " tableaux"]);
    SPECHTHOM.Raise("limit", Concatenation("SpechtHom: ", reason, "; raise SPECHTHOM.maxTableaux to go on"), reason);
  fi;
end;

# The pairs [k, c], over the lists k with 0 <= k[i] <= caps[i] and sum total, where c is the product of
# Weight(i, k[i], k[1] + ... + k[i - 1]) over the places with caps[i] > 0. A branch ends at its first zero weight.
SPECHTHOM.Choices := function(caps, total, one, Weight)
  local room, bySum, next, count, i, s, k, weight, choice, longer;
  room := Sum(caps);
  bySum := [[[ListWithIdenticalEntries(Length(caps), 0), one]]];
  for i in PositionsProperty(caps, IsPosInt) do
    room := room - caps[i];
    next := [];
    count := 0;
    for s in PositionsBound(bySum) - 1 do
      for k in [Maximum(0, total - s - room) .. Minimum(caps[i], total - s)] do
        weight := Weight(i, k, s);
        if IsZero(weight) then
          continue;
        elif not IsBound(next[s + k + 1]) then
          next[s + k + 1] := [];
        fi;
        count := count + Length(bySum[s + 1]);
        SPECHTHOM.CheckCount(count);
        for choice in bySum[s + 1] do
          longer := choice[1];
          if k > 0 then
            longer := ShallowCopy(longer);
            longer[i] := k;
          fi;
          Add(next[s + k + 1], [longer, choice[2] * weight]);
        od;
      od;
    od;
    bySum := next;
  od;
  return GetWithDefault(bySum, total + 1, []);
end;

# The multisets of a given size inside a multiset.
SPECHTHOM.Submultisets := {counts, size} -> List(SPECHTHOM.Choices(counts, size, 1, {i, k, s} -> 1), x -> x[1]);

# A family of tableaux, as the paths through a graph that takes the letters out of a shape, the last one first.
# Places(nu, i) lists the ways to place the letter i in the shape nu, as counts by row, that can be completed.
# So no path is a dead end, and the search may stop once it passes most: the count is then infinity.
SPECHTHOM.Family := function(shape, letters, most, Places)
  local shapes, ways, layers, i, edges, from, place, edge, total;
  shapes := [shape];
  ways := [1];
  layers := [];
  for i in [letters, letters - 1 .. 1] do
    edges := [];
    total := 0;
    for from in [1 .. Length(shapes)] do
      for place in Places(shapes[from], i) do
        Add(edges, rec(from := from, place := place, rest := shapes[from] - place, ways := ways[from]));
        total := total + ways[from];
      od;
      if total > most then
        return rec(count := infinity);
      fi;
    od;
    shapes := Set(edges, edge -> edge.rest);
    ways := ListWithIdenticalEntries(Length(shapes), 0);
    for edge in edges do
      edge.to := PositionSorted(shapes, edge.rest);
      ways[edge.to] := ways[edge.to] + edge.ways;
    od;
    Add(layers, rec(edges := edges, size := Length(shapes)));
  od;
  return rec(count := Sum(ways), layers := layers);
end;

# The tableaux of a shape and a type, in SemistandardFamily or RowStandardFamily.
SPECHTHOM.Members := function(Family, shape, type)
  local family, paths, layer, longer, edge;
  family := Family(shape, type, SPECHTHOM.maxTableaux);
  SPECHTHOM.CheckCount(family.count);
  paths := [[[]]];
  for layer in family.layers do
    longer := List([1 .. layer.size], i -> []);
    for edge in layer.edges do
      Append(longer[edge.to], List(paths[edge.from], path -> Concatenation([edge.place], path)));
    od;
    paths := longer;
  od;
  return List(Concatenation(paths), SPECHTHOM.Transposed);
end;

SPECHTHOM.Transposed := function(A)
  if IsEmpty(A) then
    return [];
  fi;
  return List([1 .. Length(A[1])], i -> A{[1 .. Length(A)]}[i]);
end;

# Each letter fills a horizontal strip, and what is left must dominate the letters that are left.
SPECHTHOM.SemistandardFamily := function(mu, la, most)
  return SPECHTHOM.Family(mu, Length(la), most, function(nu, i)
    local overhangs, earlier;
    overhangs := nu - nu{[2 .. Length(nu)]};
    earlier := la{[1 .. i - 1]};
    return Filtered(SPECHTHOM.Submultisets(overhangs, la[i]), strip -> SPECHTHOM.Dominates(nu - strip, earlier));
  end);
end;

SPECHTHOM.RowStandardFamily := function(shape, type, most)
  return SPECHTHOM.Family(shape, Length(type), most, {nu, i} -> SPECHTHOM.Submultisets(nu, type[i]));
end;
