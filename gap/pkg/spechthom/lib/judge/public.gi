# The public functions. They borrow the package's reading of input, and its bases of homomorphisms.

SPECHTJUDGE.maxDegree := 100;
SPECHTJUDGE.maxDimension := 4000;
SPECHTJUDGE.maxSlowDimension := 1000;
SPECHTJUDGE.maxTerms := 10^6;

# GAP computes in these fields many times faster than in others.
SPECHTJUDGE.IsQuick := q -> (IsCyc(q) and Conductor(q) <= 4) or (IsFFE(q) and Size(DefaultField(q)) <= 2^16);

SPECHTJUDGE.Require := function(what, size, limit)
  if size > SPECHTJUDGE.(limit) then
    SPECHTHOM.Refuse(what, " is ", SPECHTHOM.Quoted(size), ", past SPECHTJUDGE.", limit, " = ", SPECHTJUDGE.(limit));
  fi;
end;

SPECHTJUDGE.RequireDimension := function(q, dimension)
  if SPECHTJUDGE.IsQuick(q) then
    SPECHTJUDGE.Require("the dimension of the module", dimension, "maxDimension");
  else
    SPECHTJUDGE.Require("the dimension of the module", dimension, "maxSlowDimension");
  fi;
end;

# The partition, once its Specht module is known to be small enough. The dimension is by the hook formula.
SPECHTJUDGE.ReadShape := function(q, mu)
  local columns;
  mu := SPECHTHOM.ReadPartition(mu);
  SPECHTJUDGE.Require("n", Sum(mu), "maxDegree");
  columns := SPECHTJUDGE.Conjugate(mu);
  SPECHTJUDGE.RequireDimension(q, Factorial(Sum(mu))
      / Product([1 .. Length(mu)], r -> Product([1 .. mu[r]], c -> mu[r] - c + columns[c] - r + 1)));
  return mu;
end;

SPECHTJUDGE.ReadComposition := function(la)
  if not (IsDenseList(la) and ForAll(la, part -> IsInt(part) and part >= 0)) then
    SPECHTHOM.Refuse(SPECHTHOM.Quoted(la), " is not a composition, such as [2, 0, 3]");
  fi;
  SPECHTJUDGE.Require("n", Sum(la), "maxDegree");
  return la;
end;

SPECHTJUDGE.ReadAlgebra := function(H)
  if not (IsSpechtHeckeElementCollection(H) and IsFLMLORWithOne(H)) then
    SPECHTHOM.Refuse(SPECHTHOM.Quoted(H), " is not an algebra made by SpechtHeckeAlgebra");
  fi;
  return FamilyObj(One(H));
end;

# A composition of the degree of H, whose Young subgroup can be listed.
SPECHTJUDGE.ReadYoung := function(H, la)
  if Sum(SPECHTJUDGE.ReadComposition(la)) <> SPECHTJUDGE.ReadAlgebra(H)!.n then
    SPECHTHOM.Refuse("the size of ", SPECHTHOM.Quoted(la), " is not ", FamilyObj(One(H))!.n);
  fi;
  SPECHTJUDGE.Require("the number of terms", Product(la, Factorial), "maxTerms");
  return la;
end;

SPECHTJUDGE.CheckedMatrix := function(q, mu, la, form, f)
  local sum, kind;
  mu := SPECHTJUDGE.ReadShape(q, mu);
  la := SPECHTJUDGE.ReadShape(q, la);
  sum := SPECHTHOM.ReadBetween(q, [mu, la], f);
  f := SPECHTHOM.Combination(sum);
  kind := rec(tableau := [mu, la], generator := List([SPECHTJUDGE.Conjugate(mu), la], SPECHTJUDGE.Merged)).(form);
  if IsBound(sum.shape) and [sum.shape, sum.type] <> kind then
    SPECHTHOM.Refuse("a map in the ", form, " form needs [shape, type] = ", SPECHTHOM.Quoted(kind));
  elif not SPECHTJUDGE.EngineFindsHom(q, mu, la, form, f) then
    SPECHTHOM.Refuse("this is not a homomorphism from S^(", JoinStringsWithSeparator(mu), ") to S^(",
                     JoinStringsWithSeparator(la), ")");
  fi;
  # If the coefficients are polynomials, so must q be.
  return SPECHTJUDGE.HomMatrices(Product(f, term -> One(term[1]), q), mu, la, form, [f])[1];
end;

SPECHTJUDGE.ReadEndomorphisms := function(q, mu)
  q := SPECHTHOM.ReadParameter(q);
  mu := SPECHTJUDGE.ReadShape(q, mu);
  return [q, mu, SpechtHomForm(q, mu), SpechtHomBasis(q, mu, mu)];
end;

InstallGlobalFunction(SpechtHeckeAlgebra, function(q, n)
  if not (IsInt(n) and n >= 0) then
    SPECHTHOM.Refuse("n must be an integer that is not negative, not ", SPECHTHOM.Quoted(n));
  fi;
  SPECHTJUDGE.Require("n", n, "maxDegree");
  return SPECHTJUDGE.Algebra(SPECHTHOM.ReadParameter(q), n);
end);

InstallGlobalFunction(SpechtT, function(H, w)
  local n;
  n := SPECHTJUDGE.ReadAlgebra(H)!.n;
  if IsPosInt(w) and w < n then
    w := (w, w + 1);
  elif not (IsPerm(w) and LargestMovedPoint(w) <= n) then
    SPECHTHOM.Refuse(SPECHTHOM.Quoted(w), " is neither a permutation of degree ", n, " nor the number of a generator");
  fi;
  return SPECHTJUDGE.T(H, [w]);
end);

InstallGlobalFunction(SpechtX, {H, la} -> SPECHTJUDGE.X(H, SPECHTJUDGE.ReadYoung(H, la)));

InstallGlobalFunction(SpechtY, {H, la} -> SPECHTJUDGE.Y(H, SPECHTJUDGE.ReadYoung(H, la)));

InstallGlobalFunction(SpechtGenerator, function(H, mu)
  mu := SPECHTJUDGE.ReadYoung(H, SPECHTHOM.ReadPartition(mu));
  SPECHTJUDGE.Require("the number of terms", Product(Concatenation(mu, SPECHTJUDGE.Conjugate(mu)), Factorial), "maxTerms");
  return SPECHTJUDGE.Generator(H, mu);
end);

InstallGlobalFunction(SpechtPhi, function(H, f)
  local sum;
  sum := SPECHTHOM.ReadCombination(SPECHTJUDGE.ReadAlgebra(H)!.q, f);
  if IsBound(sum.shape) then
    SPECHTJUDGE.ReadYoung(H, sum.shape);
    SPECHTJUDGE.Require("the number of terms", Product(Concatenation(sum.shape, sum.type), Factorial)
        * Sum(sum.tableaux, A -> 1 / Product(Concatenation(A), Factorial)), "maxTerms");
  fi;
  return Sum(SPECHTHOM.Combination(sum), term -> term[1] * SPECHTJUDGE.Phi(H, term[2]), Zero(H));
end);

InstallGlobalFunction(SpechtPermutationMatrices, function(q, la)
  q := SPECHTHOM.ReadParameter(q);
  SPECHTJUDGE.RequireDimension(q, Factorial(Sum(SPECHTJUDGE.ReadComposition(la))) / Product(la, Factorial));
  return SPECHTJUDGE.PermutationMatrices(SPECHTJUDGE.PermutationModule(q, la));
end);

InstallGlobalFunction(SpechtMatrices, function(q, mu)
  q := SPECHTHOM.ReadParameter(q);
  return SPECHTJUDGE.GarnirMatrices(SPECHTJUDGE.GarnirModule(q, SPECHTJUDGE.ReadShape(q, mu)));
end);

InstallGlobalFunction(SpechtStandardTableaux, mu -> SPECHTJUDGE.StandardTableaux(SPECHTJUDGE.ReadShape(1, mu)));

InstallGlobalFunction(SpechtHomMatrix, function(q, rest...)
  local pair, sum;
  q := SPECHTHOM.ReadParameter(q);
  if Length(rest) = 3 then
    pair := SPECHTHOM.ReadPair(rest[1], rest[2]);
    return SPECHTJUDGE.CheckedMatrix(q, pair[1], pair[2], SpechtHomForm(q, pair[1]), rest[3]);
  elif Length(rest) = 1 and SPECHTHOM.IsGeneratorImage(rest[1]) then
    pair := rest[1]!.pair;
    return SPECHTJUDGE.CheckedMatrix(q, pair[1], pair[2], "generator", rest[1]);
  elif Length(rest) <> 1 or rest[1] = [] then
    SPECHTHOM.Refuse("the arguments must be (q, mu, la, f), or (q, f) if f has a term to show its shape and type");
  fi;
  sum := SPECHTHOM.ReadCombination(q, rest[1]);
  return SPECHTJUDGE.CheckedMatrix(q, sum.shape, sum.type, "tableau", rest[1]);
end);

InstallGlobalFunction(SpechtHomRank,
                      {arguments...} -> SPECHTJUDGE.RankOfMap(CallFuncList(SpechtHomMatrix, arguments)));

InstallGlobalFunction(SpechtHomIsInjective, function(arguments...)
  local matrix;
  matrix := CallFuncList(SpechtHomMatrix, arguments);
  return SPECHTJUDGE.RankOfMap(matrix) = NrRows(matrix);
end);

InstallGlobalFunction(SpechtHomIsSurjective, function(arguments...)
  local matrix;
  matrix := CallFuncList(SpechtHomMatrix, arguments);
  return SPECHTJUDGE.RankOfMap(matrix) = NrCols(matrix);
end);

InstallGlobalFunction(SpechtEndomorphismTable,
                      {q, mu} -> CallFuncList(SPECHTJUDGE.EndomorphismTable, SPECHTJUDGE.ReadEndomorphisms(q, mu)));

InstallGlobalFunction(SpechtSummandDimensions, function(q, mu)
  if Characteristic(SPECHTHOM.ReadParameter(q)) = 0 or IsRationalFunction(q) then
    SPECHTHOM.Refuse("summands are found only over finite fields");
  fi;
  return CallFuncList(SPECHTJUDGE.SummandDimensions, SPECHTJUDGE.ReadEndomorphisms(q, mu));
end);
