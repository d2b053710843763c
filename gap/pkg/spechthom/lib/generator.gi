# Vectors in the generator form. Each is an immutable list of pairs [coefficient, tableau], equal to the plain list.
# It also knows its two partitions, since its terms alone would read as another map.

SPECHTHOM.IsGeneratorImage := NewCategory("IsSpechtGeneratorImage", IsDenseList and IsSmallList);

SPECHTHOM.GeneratorImage := function(terms, mu, la)
  return Objectify(NewType(FamilyObj(terms), SPECHTHOM.IsGeneratorImage and IsComponentObjectRep),
                   rec(terms := Immutable(terms), pair := Immutable([mu, la])));
end;

InstallMethod(Length, [SPECHTHOM.IsGeneratorImage], f -> Length(f!.terms));
InstallMethod(\[\], [SPECHTHOM.IsGeneratorImage, IsPosInt], {f, i} -> f!.terms[i]);
InstallMethod(IsBound\[\], [SPECHTHOM.IsGeneratorImage, IsPosInt], {f, i} -> IsBound(f!.terms[i]));

SPECHTHOM.RequireMinusOne := function(q)
  if q <> -One(q) then
    SPECHTHOM.Refuse("the generator form needs q = -1, not ", q);
  fi;
end;

# The collected sum for f, in the given form. A vector that knows its partitions must be for this pair.
SPECHTHOM.ReadBetween := function(q, pair, form, f)
  local kind;
  if SPECHTHOM.IsGeneratorImage(f) then
    SPECHTHOM.RequireMinusOne(q);
    if f!.pair <> pair then
      SPECHTHOM.Refuse("this map has [domain, codomain] = ", SPECHTHOM.Quoted(f!.pair));
    fi;
    f := f!.terms;
  fi;
  f := SPECHTHOM.ReadCombination(q, f);
  kind := rec(tableau := pair, generator := List([SPECHTHOM.Conjugate(pair[1]), pair[2]], SPECHTHOM.Merged)).(form);
  if IsBound(f.shape) and [f.shape, f.type] <> kind then
    SPECHTHOM.Refuse("the terms must have [shape, type] = ", SPECHTHOM.Quoted(kind));
  fi;
  return f;
end;

# Between two parts equal to 1 the condition only makes two coefficients equal, so these parts are merged.
# That leaves the conditions of the partition cut off after its first 1.
SPECHTHOM.MergedConditions := {q, nu} -> SPECHTHOM.Conditions(q, nu{[1 .. Length(SPECHTHOM.Merged(nu))]});

# Whether the maps psi kill it on both sides.
SPECHTHOM.GeneratorImageIsHom := function(q, f)
  local ring, sum, Killed;
  SPECHTHOM.RequireMinusOne(q);
  ring := SPECHTHOM.Ring(q);
  sum := SPECHTHOM.ReadCombination(q, f!.terms);
  Killed := {tableaux, nu} -> IsEmpty(tableaux) or ForAll(SPECHTHOM.MergedConditions(q, nu),
    pair -> IsEmpty(SPECHTHOM.Collect(SPECHTHOM.Psi(ring, Length(tableaux[1]),
      rec(tableaux := tableaux, coefficients := sum.coefficients), pair[1], pair[2])).tableaux));
  return Killed(sum.tableaux, f!.pair[2])
     and Killed(List(sum.tableaux, SPECHTHOM.Transposed), SPECHTHOM.Conjugate(f!.pair[1]));
end;

SPECHTHOM.IsHomInForm := function(q, mu, la, form, terms)
  if form = "generator" then
    terms := SPECHTHOM.GeneratorImage(terms, mu, la);
  fi;
  return SpechtIsHom(q, terms);
end;
