# What gapbridge's to_gap and from_gap call. A function that takes an object apart returns plain numbers, or fail if
# the object is of another kind.

# Else GAP tries to prove p prime, which fails or takes hours where p - 1 is hard to factorise.
SPECHTBRIDGE.TrustPrime := function(p)
  AddSet(Primes2, p);
end;

SPECHTBRIDGE.Describe := function(x)
  if IsCyc(x) or IsFFE(x) or IsPerm(x) or IsBool(x) or IsRationalFunction(x) or IsAlgebraicElement(x)
     or IsZmodnZObj(x) or IsFloat(x) then
    return SPECHTHOM.Quoted(x);
  elif IsStringRep(x) then
    return "string";
  elif IsList(x) and not IsDenseList(x) then
    return "list with holes";
  elif IsList(x) then
    return Concatenation("list of length ", String(Length(x)));
  fi;
  return TNAM_OBJ(x);
end;

# Decides the type that from_gap gives when it is not told one.
SPECHTBRIDGE.Kind := x -> First([
  ["map", x -> IsList(x) and ForAny(SPECHTHOM.Homes(x), home -> home.form <> "tableau")],
  ["list", x -> IsList(x) and not IsStringRep(x)],
  ["string", IsStringRep],
  ["record", IsRecord],
  ["boolean", IsBool],
  ["rational", IsRat],
  ["permutation", IsPerm],
  ["expression", x -> (IsCyc(x) or IsRationalFunction(x)) and Characteristic(x) = 0],
  ["modular polynomial", IsRationalFunction],
  ["small residue", x -> SPECHTBRIDGE.Residue(x) <> fail and Characteristic(x) < 2^64],
  ["residue", x -> SPECHTBRIDGE.Residue(x) <> fail],
  ["field element", x -> IsFFE(x) or IsAlgebraicElement(x)],
  ["other", ReturnTrue]], kind -> kind[2](x))[1];

# A plain list with the same entries. libgap crashes on a hole, and cannot index some other kinds of list.
SPECHTBRIDGE.Entries := function(x, longest)
  if IsDenseList(x) and Length(x) <= longest and (IsEmpty(x) or not ForAny(x, IsChar)) then
    return PlainListCopy(x);
  fi;
  return fail;
end;

SPECHTBRIDGE.Rational := function(x)
  if IsRat(x) then
    return [NumeratorRat(x), DenominatorRat(x)];
  fi;
  return fail;
end;

# [a, n] for a modulo n.
SPECHTBRIDGE.Residue := function(x)
  if IsZmodnZObj(x) or (IsFFE(x) and DegreeFFE(x) = 1) then
    return [Int(x), Characteristic(x)];
  fi;
  return fail;
end;

# The images of 1, 2, ...; GAP stores the fixed points at the end too, and sympy counts them.
SPECHTBRIDGE.Images := function(x)
  if IsPerm2Rep(x) then
    return ListPerm(x, (SIZE_OBJ(x) - SIZE_OBJ(PermList([]))) / 2);
  elif IsPerm(x) then
    return ListPerm(x, (SIZE_OBJ(x) - SIZE_OBJ(PermList([]))) / 4);
  fi;
  return fail;
end;

# [n, c] for the sum of the c[k + 1] * E(n)^k.
SPECHTBRIDGE.Cyclotomic := function(x)
  if IsCyc(x) then
    return [Conductor(x), CoeffsCyc(x, Conductor(x))];
  fi;
  return fail;
end;

# [n, k] for E(n)^k.
SPECHTBRIDGE.RootOfUnity := function(x)
  if IsCycInt(x) and x * ComplexConjugate(x) = 1 then
    return DescriptionOfRootOfUnity(x);
  fi;
  return fail;
end;

# [a, b, r, d] for (a + b * Sqrt(r)) / d.
SPECHTBRIDGE.Quadratic := function(x)
  x := Quadratic(x);
  if x = fail then
    return fail;
  fi;
  return [x.a, x.b, x.root, x.d];
end;

SPECHTBRIDGE.Polynomial := {coefficients, one, number} ->
  UnivariatePolynomialByCoefficients(FamilyObj(one), coefficients * one, number);

SPECHTBRIDGE.NameIndeterminate := function(x, name)
  local family, number;
  family := FamilyObj(x);
  number := IndeterminateNumberOfLaurentPolynomial(x);
  if not HasIndeterminateName(family, number) then
    SetIndeterminateName(family, number, name);
  fi;
end;

# The coefficients, still as GAP's own elements, with the number and the name of the indeterminate.
SPECHTBRIDGE.RationalFunction := function(f, longest)
  local parts;
  if not (IsRationalFunction(f) and IsUnivariateRationalFunction(f))
     or AbsInt(CoefficientsOfUnivariateRationalFunction(f)[3]) > longest then
    return fail;
  fi;
  parts := SPECHTBRIDGE.Quotient(f);
  return rec(
    numerator := PlainListCopy(parts[1] / Last(parts[2])),
    denominator := PlainListCopy(parts[2] / Last(parts[2])),
    one := One(CoefficientsFamily(FamilyObj(f))),
    number := IndeterminateNumberOfUnivariateRationalFunction(f),
    name := SPECHTHOM.Printed(IndeterminateOfUnivariateRationalFunction(f)),
    domain := SPECHTBRIDGE.Domain(f));
end;

# To sympy a polynomial over Q differs from the same polynomial over Z, so it carries a number for its domain.
SPECHTBRIDGE.SetDomain := function(f, number)
  f!.gapbridgeDomain := number;
end;

SPECHTBRIDGE.Domain := function(f)
  if IsBound(f!.gapbridgeDomain) then
    return f!.gapbridgeDomain;
  fi;
  return 0;
end;

# In a GAP matrix all entries have one family, so one polynomial makes them all polynomials.
SPECHTBRIDGE.Matrix := function(rows)
  local f;
  f := First(Concatenation(rows), IsRationalFunction);
  if f = fail then
    return rows;
  fi;
  return List(rows, row -> List(row, x -> x * One(f)));
end;

# Z(p, d). Where GAP's tables lack its Conway polynomial GAP would refuse, or search for long, so it gets ours.
SPECHTBRIDGE.Z := function(p, d, conway)
  local known;
  LOAD_CONWAY_DATA(p);
  if p < 110000 then
    if not IsBound(CONWAYPOLDATA[p]) then
      CONWAYPOLDATA[p] := [];
    fi;
    known := CONWAYPOLDATA[p];
  else
    if not IsBound(CONWAYPOLYNOMIALSINFO.cache.(String(p))) then
      CONWAYPOLYNOMIALSINFO.cache.(String(p)) := [];
    fi;
    known := CONWAYPOLYNOMIALSINFO.cache.(String(p));
  fi;
  if not IsBound(known[d]) then
    known[d] := MakeImmutable([ValuePol(conway{[1 .. d]}, p), "GAP"]);
  fi;
  return Z(p, d);
end;

# The generator of the finite field in which GAP holds these elements.
SPECHTBRIDGE.Generator := function(elements)
  local x;
  x := elements[1];
  if IsFFE(x) and DegreeFFE(elements) = 1 then
    return One(x);
  elif IsFFE(x) then
    return Z(Characteristic(x), DegreeFFE(elements));
  elif IsAlgebraicElement(x) and Characteristic(x) > 0 then
    return FamilyObj(x)!.primitiveElm;
  fi;
  return fail;
end;

# The elements of finite fields inside x, in one list for each characteristic.
SPECHTBRIDGE.FiniteFieldElements := function(x, deepest)
  local found, Visit;
  found := [];
  Visit := function(x, depth)
    local group;
    if IsFFE(x) or (IsAlgebraicElement(x) and Characteristic(x) > 0) then
      group := First(found, group -> IsIdenticalObj(FamilyObj(group[1]), FamilyObj(x)));
      if group = fail then
        Add(found, [x]);
      else
        Add(group, x);
      fi;
      return true;
    elif IsRecord(x) then
      x := List(RecNames(x), name -> x.(name));
    elif IsRationalFunction(x) and IsUnivariateRationalFunction(x) then
      x := [One(CoefficientsFamily(FamilyObj(x))), CoefficientsOfUnivariateRationalFunction(x){[1, 2]}];
    fi;
    return not IsList(x) or IsRangeRep(x) or (depth <= deepest and ForAll(x, item -> Visit(item, depth + 1)));
  end;
  Visit(x, 0);
  return found;
end;

# [p, the minimal polynomial of q]
SPECHTBRIDGE.Minimal := function(q)
  q := SPECHTBRIDGE.Coordinates(q);
  if q = fail then
    return fail;
  fi;
  return [q.p, q.minimal];
end;

SPECHTBRIDGE.Write := {q, c} -> SPECHTBRIDGE.Coordinates(q).Write(c);

SPECHTBRIDGE.Read := {q, pair} -> SPECHTBRIDGE.Coordinates(q).Read(pair);

SPECHTBRIDGE.Combination := {q, terms} -> SPECHTBRIDGE.ReadTerms(SPECHTBRIDGE.Coordinates(q), terms);

# Sets the GAP engine's limit, and returns the previous one.
SPECHTBRIDGE.LimitTableaux := function(limit)
  local previous;
  previous := SPECHTHOM.maxTableaux;
  SPECHTHOM.maxTableaux := limit;
  return previous;
end;
