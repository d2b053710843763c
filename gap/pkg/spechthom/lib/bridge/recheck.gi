# Checks a result that is too large for the definitions, by working it out again with this package's straightening,
# which shares no code with gapbridge's Python or with its kernel.

# The coordinates of f on a basis in reduced echelon form, or fail if it is not in the span.
SPECHTRECHECK.EchelonCoordinates := function(q, basis, f)
  local rest, coordinates;
  rest := SPECHTJUDGE.Collect(List(f, Reversed));
  coordinates := List(basis, b -> SPECHTJUDGE.Coefficient(rest, b[1][2], Zero(q)));
  Append(rest, Concatenation(ListN(coordinates, basis, {c, b} -> List(b, term -> [term[2], -c * term[1]]))));
  if IsEmpty(SPECHTJUDGE.Collect(rest)) then
    return coordinates;
  fi;
  return fail;
end;

# A basis of all the homomorphisms that can be written in this form.
SPECHTRECHECK.Basis := function(q, mu, la, form)
  if form = "tableau" then
    return List(SpechtEHomBasis(q, mu, la), SPECHTHOM.Terms);
  elif SpechtHomForm(q, mu) = "generator" then
    return List(SpechtHomBasis(q, mu, la), SPECHTHOM.Terms);
  fi;
  return SPECHTHOM.SolveGenerators(q, mu, la);
end;

# As SPECHTJUDGE.Examine, for maps in one form, together with the dimension of the space of that kind.
SPECHTRECHECK.Examine := function(q, mu, la, kind, form, maps)
  local basis, coordinates, found;
  basis := SPECHTRECHECK.Basis(q, mu, la, form);
  if form = "tableau" then
    maps := List(maps, f -> SPECHTHOM.Terms(Semistandardise(q, f)));
  fi;
  coordinates := List(maps, f -> SPECHTRECHECK.EchelonCoordinates(q, basis, f));
  found := rec(homomorphisms := List(coordinates, v -> v <> fail), dimension := Length(basis),
               rank := SPECHTJUDGE.Rank(q, Filtered(coordinates, v -> v <> fail and v <> [])));
  if kind = "hom" and form <> SpechtHomForm(q, mu) then
    found.dimension := SpechtHomDimension(q, mu, la);
  fi;
  return found;
end;

SPECHTRECHECK.Agrees := {q, f, g} -> Semistandardise(q, f) = Semistandardise(q, g);

SPECHTRECHECK.IsComposite := function(q, f, g, h, everywhere)
  local product;
  product := SpechtProduct(q, f, g);
  return product = h or (not everywhere and SPECHTRECHECK.Agrees(q, product, h));
end;
