# Answers that need less solving: blocks, dominance, duality, and removal of rows and columns.

SPECHTHOM.InOneBlock := {q, mu, la} -> SPECHTHOM.SameBlock(SPECHTHOM.QuantumCharacteristic(q, Sum(mu)), mu, la);

SPECHTHOM.EHomVanishes := {q, mu, la} -> not (SPECHTHOM.Dominates(mu, la) and SPECHTHOM.InOneBlock(q, mu, la));

# The dimension is the same for the dual pair. At q = -1 this holds for both Hom and EHom.
SPECHTHOM.Dual := pair -> [SPECHTHOM.Conjugate(pair[2]), SPECHTHOM.Conjugate(pair[1])];

# Cuts a pair, in which mu dominates la, below every row down to which the two have equal size.
SPECHTHOM.CutRows := function(pair)
  local mu, la, pieces, start, lead, r;
  mu := pair[1];
  la := pair[2];
  pieces := [];
  start := 1;
  lead := 0;
  for r in [1 .. Length(mu)] do
    lead := lead + mu[r] - la[r];
    if lead = 0 then
      Add(pieces, [mu{[start .. r]}, la{[start .. r]}]);
      start := r + 1;
    fi;
  od;
  if lead > 0 then
    Add(pieces, [mu{[start .. Length(mu)]}, la{[start .. Length(la)]}]);
  fi;
  return pieces;
end;

# Pairs whose dimensions of EHom multiply to that of the given pair. Cutting the dual cuts the columns.
SPECHTHOM.Factors := function(pair)
  local waiting, factors, pieces;
  waiting := [pair];
  factors := [];
  while not IsEmpty(waiting) do
    pair := Remove(waiting);
    if pair[1] <> pair[2] then
      pieces := SPECHTHOM.CutRows(pair);
      if Length(pieces) = 1 then
        pieces := SPECHTHOM.CutRows(SPECHTHOM.Dual(pair));
      fi;
      if Length(pieces) = 1 then
        Add(factors, pair);
      else
        Append(waiting, pieces);
      fi;
    fi;
  od;
  return factors;
end;

# The pair or its dual, whichever has fewer unknowns. The dual is not counted if the pair has fewer unknowns
# than one tableau of the dual has counts.
SPECHTHOM.Smaller := function(pair)
  local count, dual;
  count := SPECHTHOM.SemistandardFamily(pair[1], pair[2], SPECHTHOM.maxTableaux).count;
  dual := SPECHTHOM.Dual(pair);
  if count > Length(dual[1]) * Length(dual[2])
     and SPECHTHOM.SemistandardFamily(dual[1], dual[2], Minimum(count, SPECHTHOM.maxTableaux)).count < count then
    return dual;
  fi;
  return pair;
end;

SPECHTHOM.EHomDimension := function(q, mu, la)
  local ring, factors, dimension, pair;
  if SPECHTHOM.EHomVanishes(q, mu, la) then
    return 0;
  fi;
  factors := SPECHTHOM.Factors([mu, la]);
  if ForAny(factors, pair -> SPECHTHOM.EHomVanishes(q, pair[1], pair[2])) then
    return 0;
  fi;
  ring := SPECHTHOM.Ring(q);
  dimension := 1;
  for pair in factors do
    pair := SPECHTHOM.Smaller(pair);
    dimension := dimension * SPECHTHOM.SolveSides(ring, SPECHTHOM.EHomSides(ring, pair[1], pair[2])).dimension;
    if dimension = 0 then
      break;
    fi;
  od;
  return dimension;
end;

SPECHTHOM.NeedsGenerators := {q, mu} -> q = -One(q) and SPECHTHOM.HasRepeatedPart(mu);

# Dominance and removal fail for the whole of Hom at q = -1, but blocks and duality hold.
SPECHTHOM.HomDimension := function(q, mu, la)
  local dual, ring;
  dual := SPECHTHOM.Dual([mu, la]);
  if not SPECHTHOM.NeedsGenerators(q, mu) then
    return SPECHTHOM.EHomDimension(q, mu, la);
  elif not SPECHTHOM.NeedsGenerators(q, dual[1]) then
    return SPECHTHOM.EHomDimension(q, dual[1], dual[2]);
  elif not SPECHTHOM.InOneBlock(q, mu, la) then
    return 0;
  fi;
  ring := SPECHTHOM.Ring(q);
  return SPECHTHOM.SolveSides(ring, SPECHTHOM.GeneratorSides(ring, mu, la)).dimension;
end;

SPECHTHOM.EHomBasis := function(q, mu, la)
  if SPECHTHOM.EHomVanishes(q, mu, la) then
    return [];
  fi;
  return SPECHTHOM.SolveEHom(q, mu, la);
end;

SPECHTHOM.HomBasis := function(q, mu, la)
  if not SPECHTHOM.NeedsGenerators(q, mu) then
    return SPECHTHOM.EHomBasis(q, mu, la);
  elif not SPECHTHOM.InOneBlock(q, mu, la) then
    return [];
  fi;
  return SPECHTHOM.SolveGenerators(q, mu, la);
end;
