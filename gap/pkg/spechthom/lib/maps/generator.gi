# When a vector in the generator form is a homomorphism.

SPECHTHOM.RequireMinusOne := function(q)
  if q <> -One(q) then
    SPECHTHOM.Refuse("the generator form needs q = -1, not ", q);
  fi;
end;

# Between two parts equal to 1 the condition only makes two coefficients equal, so these parts are merged.
# That leaves the conditions of the partition cut off after its first 1.
SPECHTHOM.MergedConditions := {q, nu} -> SPECHTHOM.Conditions(q, nu{[1 .. Length(SPECHTHOM.Merged(nu))]});

# The maps psi for the codomain must kill it, and those for the conjugate of the domain its transpose.
SPECHTHOM.GeneratorObstructions := function(f)
  local ring, sum, Side;
  ring := SPECHTHOM.Ring(f!.home.q);
  sum := SPECHTHOM.ReadTerms(ring.q, f);
  Side := {side, tableaux, nu} -> List(Set(SPECHTHOM.MergedConditions(ring.q, nu)), condition -> rec(
    side := side, d := condition[1], t := condition[2],
    remainder := SPECHTHOM.TableauMap(ring.q, SPECHTHOM.Psi(ring, Length(tableaux[1]),
      rec(tableaux := tableaux, coefficients := sum.coefficients), condition[1], condition[2]))));
  if IsEmpty(sum.tableaux) then
    return [];
  fi;
  return Filtered(Concatenation(Side("codomain", sum.tableaux, f!.home.pair[2]),
                                Side("domain", List(sum.tableaux, SPECHTHOM.Transposed), SPECHTHOM.Conjugate(f!.home.pair[1]))),
                  obstruction -> not IsEmpty(obstruction.remainder));
end;
