# Field elements as plain numbers, which is how they travel to Python and back.
#
# An element is written as a polynomial in q over the prime field, or for an indeterminate q as a quotient of two.
# Only q and its minimal polynomial matter, so the two sides need not agree on how a field is built.

# An element of the prime field of characteristic p as an integer or a rational; fail for anything else.
SPECHTBRIDGE.Number := function(c, p)
  if p = 0 and IsRat(c) then
    return c;
  elif p > 0 and IsFFE(c) and Characteristic(c) = p and DegreeFFE(c) = 1 then
    return IntFFE(c);
  fi;
  return fail;
end;

SPECHTBRIDGE.Numbers := function(list, p)
  list := List(list, c -> SPECHTBRIDGE.Number(c, p));
  if fail in list then
    return fail;
  fi;
  while not IsEmpty(list) and Last(list) = 0 do
    Remove(list);
  od;
  return list;
end;

SPECHTBRIDGE.One := function(p)
  if p = 0 then
    return 1;
  fi;
  return ZmodnZObj(1, p);
end;

# The coefficients of the numerator and the denominator of a univariate rational function, from degree 0 up.
SPECHTBRIDGE.Quotient := function(f)
  local parts, zeros;
  parts := CoefficientsOfUnivariateRationalFunction(f);
  zeros := n -> ListWithIdenticalEntries(Maximum(n, 0), ZeroCoefficientRatFun(f));
  return [Concatenation(zeros(parts[3]), parts[1]), Concatenation(zeros(-parts[3]), parts[2])];
end;

SPECHTBRIDGE.IsIndeterminate := q ->
  IsRationalFunction(q) and IsUnivariateRationalFunction(q) and q = IndeterminateOfUnivariateRationalFunction(q);

# A linear map from a field that contains the algebraic q to vectors over the prime field. It gives fail elsewhere.
SPECHTBRIDGE.Vectors := function(q)
  local p, n, basis, Where;
  p := Characteristic(q);
  Where := {applies, vector} -> function(c)
    if applies(c) then
      return vector(c);
    fi;
    return fail;
  end;
  if IsCyc(q) then
    n := Conductor(q);
    return Where(c -> IsCyc(c) and n mod Conductor(c) = 0, c -> CoeffsCyc(c, n));
  elif IsFFE(q) and DegreeFFE(q) = 1 then
    return Where(c -> SPECHTBRIDGE.Number(c, p) <> fail, c -> [c]);
  elif IsFFE(q) then
    n := DegreeFFE(q);
    basis := CanonicalBasis(GF(p, n));
    return Where(c -> IsFFE(c) and Characteristic(c) = p and n mod DegreeFFE(c) = 0, c -> Coefficients(basis, c));
  elif IsAlgebraicElement(q) and SPECHTBRIDGE.Numbers(ExtRepOfObj(q), p) <> fail then
    return Where(c -> IsIdenticalObj(FamilyObj(c), FamilyObj(q)) or SPECHTBRIDGE.Number(c, p) <> fail,
                 c -> ExtRepOfObj(c * One(q)));
  fi;
  return fail;
end;

SPECHTBRIDGE.AlgebraicCoordinates := function(q, ToVector)
  local p, powers, echelon, relation, degree, pivots;
  p := Characteristic(q);
  powers := [One(q)];
  while Length(powers) <= Length(ToVector(One(q))) do
    Add(powers, Last(powers) * q);
  od;
  # Rows are reduced in order, so the first relation is the minimal polynomial.
  echelon := SemiEchelonMatTransformation(List(powers, ToVector));
  degree := Length(echelon.vectors);
  relation := echelon.relations[1];
  pivots := List([1 .. degree], i -> Position(echelon.heads, i));
  return rec(
    p := p,
    minimal := SPECHTBRIDGE.Numbers(relation / relation[degree + 1], p),
    Write := function(c)
      local vector, result, i, factor;
      vector := ToVector(c);
      if vector = fail then
        return fail;
      fi;
      result := Zero(relation);
      for i in [1 .. degree] do
        factor := vector[pivots[i]];
        if not IsZero(factor) then
          vector := vector - factor * echelon.vectors[i];
          result := result + factor * echelon.coeffs[i];
        fi;
      od;
      if not IsZero(vector) then
        return fail;
      fi;
      return [SPECHTBRIDGE.Numbers(result, p), [1]];
    end,
    Polynomial := numbers -> Sum([1 .. Length(numbers)], i -> numbers[i] * powers[i], Zero(q)));
end;

# For q such as v^2, which is not itself an indeterminate, only constants can be written.
SPECHTBRIDGE.TranscendentalCoordinates := function(q)
  local p, one, number, coordinates;
  p := Characteristic(q);
  one := SPECHTBRIDGE.One(p);
  number := fail;
  coordinates := rec(p := p, minimal := [], Polynomial := numbers -> ValuePol(numbers * one, q) * One(q));
  if SPECHTBRIDGE.IsIndeterminate(q) then
    number := IndeterminateNumberOfLaurentPolynomial(q);
    coordinates.Polynomial := numbers -> UnivariatePolynomialByCoefficients(FamilyObj(one), numbers * one, number);
  fi;
  coordinates.Write := function(c)
    local parts;
    if not IsRationalFunction(c) then
      parts := [[c], [one]];
    elif IsUnivariateRationalFunction(c)
         and AbsInt(CoefficientsOfUnivariateRationalFunction(c)[3]) <= 10^7  # GAP holds q^k without a list of length k
         and (IndeterminateNumberOfUnivariateRationalFunction(c) = number or IsConstantRationalFunction(c)) then
      parts := SPECHTBRIDGE.Quotient(c);
    else
      return fail;
    fi;
    parts := List(parts, part -> SPECHTBRIDGE.Numbers(part, p));
    if fail in parts then
      return fail;
    fi;
    return parts;
  end;
  return coordinates;
end;

SPECHTBRIDGE.recent := [];

# A record, or fail if q is of no kind known here:
#   p, minimal   the characteristic, and q's minimal polynomial from degree 0 up ([] if there is none)
#   Write(c)     [numerator, denominator], or fail if c is not in the field that q generates
#   Read(pair)   the inverse of Write
SPECHTBRIDGE.Coordinates := function(q)
  local known, coordinates, ToVector;
  for known in SPECHTBRIDGE.recent do
    if SPECHTHOM.IsSame(known.q, q) then
      return known;
    fi;
  od;
  if IsRationalFunction(q) and not IsConstantRationalFunction(q) then
    coordinates := SPECHTBRIDGE.TranscendentalCoordinates(q);
  elif IsCyc(q) or IsFFE(q) or IsAlgebraicElement(q) then
    ToVector := SPECHTBRIDGE.Vectors(q);
    if ToVector = fail then
      return fail;
    fi;
    coordinates := SPECHTBRIDGE.AlgebraicCoordinates(q, ToVector);
  else
    return fail;
  fi;
  coordinates.q := q;
  coordinates.Read := function(pair)
    if pair[2] = [1] then
      return coordinates.Polynomial(pair[1]);
    fi;
    return coordinates.Polynomial(pair[1]) / coordinates.Polynomial(pair[2]);
  end;
  Add(SPECHTBRIDGE.recent, coordinates, 1);
  Unbind(SPECHTBRIDGE.recent[33]);
  return coordinates;
end;

SPECHTBRIDGE.ReadTerms := {coordinates, terms} -> List(terms, term -> [coordinates.Read(term[1]), term[2]]);

# An argument for the kernel. A map becomes a record, or fail if one of its coefficients cannot be written.
SPECHTBRIDGE.Encoded := function(coordinates, x)
  local map;
  if not IsSpechtMap(x) and (x = [] or not SPECHTHOM.IsCombination(x)) then
    return x;
  fi;
  map := rec(terms := List(SPECHTHOM.Terms(x), term -> [coordinates.Write(term[1]), term[2]]));
  if ForAny(map.terms, term -> term[1] = fail) then
    return fail;
  elif IsSpechtMap(x) and x!.home.pair <> fail then
    map.form := x!.home.form;
    map.pair := x!.home.pair;
  fi;
  return map;
end;

# An answer from the kernel, with its maps and its field elements read.
SPECHTBRIDGE.Decoded := function(coordinates, x)
  local name;
  if IsRecord(x) and IsBound(x.terms) then
    return SPECHTHOM.Map(coordinates.q, x.form, x.pair, SPECHTBRIDGE.ReadTerms(coordinates, x.terms));
  elif IsRecord(x) and IsBound(x.quotient) then
    return coordinates.Read(x.quotient);
  elif IsRecord(x) then
    for name in RecNames(x) do
      x.(name) := SPECHTBRIDGE.Decoded(coordinates, x.(name));
    od;
  elif IsList(x) and not IsStringRep(x) then
    return List(x, item -> SPECHTBRIDGE.Decoded(coordinates, item));
  fi;
  return x;
end;
