# The Hecke algebra H_n as a GAP algebra. An element is a collected sum of terms [word of w, coefficient of T_w],
# so only the basis elements that occur take up room.

DeclareRepresentation("IsSpechtHeckeElementRep", IsPositionalObjectRep, []);

SPECHTJUDGE.Element := {family, terms} -> Objectify(family!.type, [Immutable(SPECHTJUDGE.Collect(terms))]);

# T_w T_i is T_(w s_i) if that is longer; otherwise the quadratic relation applies.
SPECHTJUDGE.TimesGenerator := function(q, terms, i)
  local product, term;
  product := [];
  for term in terms do
    if term[1][i] < term[1][i + 1] then
      Add(product, [SPECHTJUDGE.Swapped(term[1], i), term[2]]);
    else
      Add(product, [SPECHTJUDGE.Swapped(term[1], i), q * term[2]]);
      Add(product, [term[1], (q - One(q)) * term[2]]);
    fi;
  od;
  return SPECHTJUDGE.Collect(product);
end;

InstallMethod(\*, IsIdenticalObj, [IsSpechtHeckeElement, IsSpechtHeckeElement], function(a, b)
  local product, term, part, i;
  product := [];
  for term in b![1] do
    part := List(a![1], x -> [x[1], x[2] * term[2]]);
    for i in SPECHTJUDGE.Expression(term[1]) do
      part := SPECHTJUDGE.TimesGenerator(FamilyObj(a)!.q, part, i);
    od;
    Append(product, part);
    if Length(product) > 2 * Factorial(FamilyObj(a)!.n) then
      product := SPECHTJUDGE.Collect(product);
    fi;
  od;
  return SPECHTJUDGE.Element(FamilyObj(a), product);
end);

InstallMethod(\+, IsIdenticalObj, [IsSpechtHeckeElement, IsSpechtHeckeElement],
              {a, b} -> SPECHTJUDGE.Element(FamilyObj(a), Concatenation(a![1], b![1])));
InstallMethod(\*, [IsScalar, IsSpechtHeckeElement],
              {c, a} -> SPECHTJUDGE.Element(FamilyObj(a), List(a![1], term -> [term[1], c * term[2]])));
InstallMethod(\*, [IsSpechtHeckeElement, IsScalar], {a, c} -> c * a);
InstallMethod(\+, [IsScalar, IsSpechtHeckeElement], {c, a} -> c * One(a) + a);
InstallMethod(\+, [IsSpechtHeckeElement, IsScalar], {a, c} -> c + a);
InstallMethod(AdditiveInverseOp, [IsSpechtHeckeElement],
              a -> SPECHTJUDGE.Element(FamilyObj(a), List(a![1], term -> [term[1], -term[2]])));
InstallMethod(ZeroOp, [IsSpechtHeckeElement], a -> SPECHTJUDGE.Element(FamilyObj(a), []));
InstallMethod(OneOp, [IsSpechtHeckeElement],
              a -> SPECHTJUDGE.Element(FamilyObj(a), [[[1 .. FamilyObj(a)!.n], One(FamilyObj(a)!.q)]]));
InstallMethod(\=, IsIdenticalObj, [IsSpechtHeckeElement, IsSpechtHeckeElement], {a, b} -> a![1] = b![1]);
InstallMethod(\<, IsIdenticalObj, [IsSpechtHeckeElement, IsSpechtHeckeElement], {a, b} -> a![1] < b![1]);

InstallMethod(String, [IsSpechtHeckeElement], function(a)
  if IsEmpty(a![1]) then
    return "0*T()";
  fi;
  return JoinStringsWithSeparator(List(a![1], term ->
      Concatenation("(", String(term[2]), ")*T", String(SPECHTJUDGE.Permutation(term[1])))), " + ");
end);
InstallMethod(ViewString, [IsSpechtHeckeElement], String);
InstallMethod(PrintObj, [IsSpechtHeckeElement], function(a) Print(String(a)); end);

# With coordinates on the T_w that occur, GAP finds bases and dimensions of subspaces and ideals.
InstallHandlingByNiceBasis("IsSpechtHeckeSpace", rec(
  detect := {field, generators, V, zero} -> IsSpechtHeckeElementCollection(V),
  NiceFreeLeftModuleInfo := V -> Union([[1 .. FamilyObj(Zero(V))!.n]],
      Concatenation(List(GeneratorsOfLeftModule(V), a -> List(a![1], term -> term[1])))),
  NiceVector := function(V, a)
    if not IsSubset(NiceFreeLeftModuleInfo(V), List(a![1], term -> term[1])) then
      return fail;
    fi;
    return List(NiceFreeLeftModuleInfo(V), w -> SPECHTJUDGE.Coefficient(a![1], w, Zero(FamilyObj(a)!.q)));
  end,
  UglyVector := {V, row} -> SPECHTJUDGE.Element(FamilyObj(Zero(V)), TransposedMat([NiceFreeLeftModuleInfo(V), row]))));

# GAP has no field of rational functions, so for an indeterminate the algebra's scalars are named by their polynomials.
SPECHTJUDGE.Scalars := function(q)
  if IsRationalFunction(q) then
    return DefaultRing([NumeratorOfRationalFunction(q), DenominatorOfRationalFunction(q)]);
  fi;
  return DefaultField(q);
end;

SPECHTJUDGE.Algebra := function(q, n)
  local family, one, H;
  family := NewFamily("SpechtHeckeElementsFamily", IsSpechtHeckeElement);
  family!.type := NewType(family, IsSpechtHeckeElementRep);
  family!.q := q;
  family!.n := n;
  SetCharacteristic(family, Characteristic(q));
  one := SPECHTJUDGE.Element(family, [[[1 .. n], One(q)]]);
  SetOne(family, one);
  SetZero(family, ZeroOp(one));
  H := FLMLORWithOneByGenerators(SPECHTJUDGE.Scalars(q),
      List([1 .. n - 1], i -> SPECHTJUDGE.Element(family, [[SPECHTJUDGE.Swapped([1 .. n], i), One(q)]])), Zero(one));
  SetOne(H, one);
  SetIsFiniteDimensional(H, true);
  SetDimension(H, Factorial(n));
  SetName(H, Concatenation("<Hecke algebra of degree ", String(n), " with q = ", String(q), ">"));
  return H;
end;

SPECHTJUDGE.IsElement := {H, a} -> IsIdenticalObj(FamilyObj(a), FamilyObj(One(H)));

# The pairs [images of 1, ..., n under w, coefficient of T_w].
SPECHTJUDGE.Terms := a -> Set(a![1], term -> [ListPerm(SPECHTJUDGE.Permutation(term[1]), FamilyObj(a)!.n), term[2]]);

# The sum of c^l(w) T_w over a list of permutations.
SPECHTJUDGE.WeightedSum := function(H, permutations, c)
  local family;
  family := FamilyObj(One(H));
  return SPECHTJUDGE.Element(family, List(List(permutations, w -> Permuted([1 .. family!.n], w)),
                                          word -> [word, (c * One(family!.q))^SPECHTJUDGE.Inversions(word)]));
end;

SPECHTJUDGE.T := {H, permutations} -> SPECHTJUDGE.WeightedSum(H, permutations, 1);

# The elements of D_nu that lie in W_mu, where nu lists the contents of the given pieces and mu their lengths.
SPECHTJUDGE.Shuffles := function(pieces)
  local nu;
  nu := Concatenation(pieces);
  return List(SPECHTJUDGE.RowClass(SPECHTJUDGE.Cut(SPECHTJUDGE.FirstWord(nu), List(pieces, Sum))),
              SPECHTJUDGE.Permutation);
end;

SPECHTJUDGE.YoungSubgroup := la -> SPECHTJUDGE.Shuffles(List(la, part -> ListWithIdenticalEntries(part, 1)));

SPECHTJUDGE.X := {H, la} -> SPECHTJUDGE.T(H, SPECHTJUDGE.YoungSubgroup(la));

SPECHTJUDGE.Y := {H, la} -> SPECHTJUDGE.WeightedSum(H, SPECHTJUDGE.YoungSubgroup(la), -FamilyObj(One(H))!.q^-1);

# z_mu = x_mu T_(w_mu) y_mu', which generates S^mu.
SPECHTJUDGE.Generator := {H, mu} -> SPECHTJUDGE.X(H, mu)
    * SPECHTJUDGE.T(H, [SPECHTJUDGE.Permutation(SPECHTJUDGE.ColumnWord(mu))])
    * SPECHTJUDGE.Y(H, SPECHTJUDGE.Conjugate(mu));

# x_mu phi_A by (H1): the sum of T_w over the double coset W_la 1_A W_mu.
SPECHTJUDGE.Phi := function(H, A)
  local young, left, cosets;
  young := la -> Group(List(Difference([1 .. Sum(la)], List(SPECHTJUDGE.Blocks(la), Last)), i -> (i, i + 1)), ());
  left := young(SPECHTJUDGE.Type(A));
  cosets := Orbit(young(SPECHTJUDGE.Shape(A)), RightCoset(left, SPECHTJUDGE.Permutation(Concatenation(A))), OnRight);
  return SPECHTJUDGE.T(H, Concatenation(List(cosets, coset -> AsList(left) * Representative(coset))));
end;

# x_mu phi_A by (H2), (H3) and (H4).
SPECHTJUDGE.OtherPhis := function(H, A)
  local counts, x, d;
  counts := List(A, row -> SPECHTJUDGE.Content(row, Length(SPECHTJUDGE.Type(A))));
  x := SPECHTJUDGE.X(H, SPECHTJUDGE.Type(A));
  d := SPECHTJUDGE.T(H, [SPECHTJUDGE.Permutation(Concatenation(A))]);
  return [x * SPECHTJUDGE.T(H, List(SPECHTJUDGE.RowClass(A), SPECHTJUDGE.Permutation)),
          x * d * SPECHTJUDGE.T(H, SPECHTJUDGE.Shuffles(counts)),
          SPECHTJUDGE.T(H, List(SPECHTJUDGE.Shuffles(TransposedMat(counts)), Inverse)) * d
              * SPECHTJUDGE.X(H, SPECHTJUDGE.Shape(A))];
end;

# Do these elements, or matrices, satisfy the defining relations of the Hecke algebra?
SPECHTJUDGE.SatisfyRelations := {q, T} -> ForAll([1 .. Length(T)], i ->
    IsZero((T[i] - q * One(T[i])) * (T[i] + One(T[i])))
    and ForAll([i + 2 .. Length(T)], j -> T[i] * T[j] = T[j] * T[i])
    and (i = 1 or T[i] * T[i - 1] * T[i] = T[i - 1] * T[i] * T[i - 1]));
