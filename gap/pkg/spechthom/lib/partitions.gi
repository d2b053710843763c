# Partitions: dominance, blocks, and the merged form used at q = -1.

SPECHTHOM.Conjugate := function(mu)
  if IsEmpty(mu) then
    return [];
  fi;
  return AssociatedPartition(mu);
end;

SPECHTHOM.IsDecreasing := parts -> ForAll([2 .. Length(parts)], i -> parts[i - 1] >= parts[i]);

SPECHTHOM.HasRepeatedPart := mu -> not IsDuplicateFreeList(mu);

# For two partitions of one size; either may end in zeros.
SPECHTHOM.Dominates := function(mu, la)
  local lead, i;
  lead := 0;
  for i in [1 .. Minimum(Length(mu), Length(la))] do
    lead := lead + mu[i] - la[i];
    if lead < 0 then
      return false;
    fi;
  od;
  return true;
end;

# Two partitions of one size have the same e-core when their cells have the same residues.
SPECHTHOM.SameBlock := function(e, mu, la)
  local Residues;
  if e = 0 then
    return mu = la;
  fi;
  Residues := nu -> Collected(Concatenation(List([1 .. Length(nu)], r -> List([1 .. nu[r]], c -> (c - r) mod e))));
  return Residues(mu) = Residues(la);
end;

# The parts equal to 1, gathered into one last part.
SPECHTHOM.Merged := function(mu)
  local parts;
  parts := Filtered(mu, part -> part > 1);
  if Length(parts) < Length(mu) then
    Add(parts, Length(mu) - Length(parts));
  fi;
  return parts;
end;

# The sums of the entries before each place of a list, and after it.
SPECHTHOM.SumsBefore := function(list)
  local sums, i;
  sums := ListWithIdenticalEntries(Length(list), 0);
  for i in [2 .. Length(list)] do
    sums[i] := sums[i - 1] + list[i - 1];
  od;
  return sums;
end;

SPECHTHOM.SumsAfter := list -> Reversed(SPECHTHOM.SumsBefore(Reversed(list)));
