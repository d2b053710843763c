# The public functions for the algebra and its modules.

# Users know these limits by the name SPECHTJUDGE.
SPECHTJUDGE.maxDegree := 100;
SPECHTJUDGE.maxDimension := 4000;
SPECHTJUDGE.maxSlowDimension := 1000;
SPECHTJUDGE.maxTerms := 10^6;

# GAP computes in these fields many times faster than in others.
SPECHTMODULES.IsQuick := q -> (IsCyc(q) and Conductor(q) <= 4) or (IsFFE(q) and Size(DefaultField(q)) <= 2^16);

SPECHTMODULES.Require := function(what, size, limit)
  SPECHTHOM.RequireAtMost(what, size, Concatenation("SPECHTJUDGE.", limit), SPECHTJUDGE.(limit));
end;

SPECHTMODULES.RequireDimension := function(q, dimension)
  if SPECHTMODULES.IsQuick(q) then
    SPECHTMODULES.Require("the dimension of the module", dimension, "maxDimension");
  else
    SPECHTMODULES.Require("the dimension of the module", dimension, "maxSlowDimension");
  fi;
end;

# The partition, once its Specht module is known to be small enough. The dimension is by the hook formula.
SPECHTMODULES.ReadShape := function(q, mu)
  local columns;
  mu := SPECHTHOM.ReadPartition(mu);
  SPECHTMODULES.Require("n", Sum(mu), "maxDegree");
  columns := SPECHTHOM.Conjugate(mu);
  SPECHTMODULES.RequireDimension(q, Factorial(Sum(mu))
      / Product([1 .. Length(mu)], r -> Product([1 .. mu[r]], c -> mu[r] - c + columns[c] - r + 1)));
  return mu;
end;

SPECHTMODULES.ReadComposition := function(la)
  if not (IsDenseList(la) and ForAll(la, part -> IsInt(part) and part >= 0)) then
    SPECHTHOM.Refuse(SPECHTHOM.Quoted(la), " is not a composition, such as [2, 0, 3]");
  fi;
  SPECHTMODULES.Require("n", Sum(la), "maxDegree");
  return la;
end;

SPECHTMODULES.ReadAlgebra := function(H)
  if not (IsSpechtHeckeElementCollection(H) and IsFLMLORWithOne(H)) then
    SPECHTHOM.Refuse(SPECHTHOM.Quoted(H), " is not an algebra made by SpechtHeckeAlgebra");
  fi;
  return FamilyObj(One(H));
end;

# A composition of the degree of H, whose Young subgroup can be listed.
SPECHTMODULES.ReadYoung := function(H, la)
  if Sum(SPECHTMODULES.ReadComposition(la)) <> SPECHTMODULES.ReadAlgebra(H)!.n then
    SPECHTHOM.Refuse("the size of ", SPECHTHOM.Quoted(la), " is not ", FamilyObj(One(H))!.n);
  fi;
  SPECHTMODULES.Require("the number of terms", Product(la, Factorial), "maxTerms");
  return la;
end;

SPECHTMODULES.CheckedMatrix := function(q, mu, la, form, f)
  mu := SPECHTMODULES.ReadShape(q, mu);
  la := SPECHTMODULES.ReadShape(q, la);
  f := SPECHTHOM.Combination(SPECHTHOM.ReadBetween(q, [mu, la], form, f));
  if not SPECHTHOM.IsHomInForm(q, mu, la, form, f) then
    SPECHTHOM.Refuse("this is not a homomorphism from S^(", JoinStringsWithSeparator(mu), ") to S^(",
                     JoinStringsWithSeparator(la), ")");
  fi;
  # If the coefficients are polynomials, so must q be.
  return SPECHTMODULES.HomMatrices(Product(f, term -> One(term[1]), q), mu, la, form, [f])[1];
end;

SPECHTMODULES.ReadEndomorphisms := function(q, mu)
  q := SPECHTHOM.ReadParameter(q);
  mu := SPECHTMODULES.ReadShape(q, mu);
  return [q, mu, SpechtHomForm(q, mu), SpechtHomBasis(q, mu, mu)];
end;

InstallGlobalFunction(SpechtHeckeAlgebra, function(q, n)
  if not (IsInt(n) and n >= 0) then
    SPECHTHOM.Refuse("n must be an integer that is not negative, not ", SPECHTHOM.Quoted(n));
  fi;
  SPECHTMODULES.Require("n", n, "maxDegree");
  return SPECHTJUDGE.Algebra(SPECHTHOM.ReadParameter(q), n);
end);

InstallGlobalFunction(SpechtT, function(H, w)
  local n;
  n := SPECHTMODULES.ReadAlgebra(H)!.n;
  if IsPosInt(w) and w < n then
    w := (w, w + 1);
  elif not (IsPerm(w) and LargestMovedPoint(w) <= n) then
    SPECHTHOM.Refuse(SPECHTHOM.Quoted(w), " is neither a permutation of degree ", n, " nor the number of a generator");
  fi;
  return SPECHTJUDGE.T(H, [w]);
end);

InstallGlobalFunction(SpechtX, {H, la} -> SPECHTJUDGE.X(H, SPECHTMODULES.ReadYoung(H, la)));

InstallGlobalFunction(SpechtY, {H, la} -> SPECHTJUDGE.Y(H, SPECHTMODULES.ReadYoung(H, la)));

InstallGlobalFunction(SpechtGenerator, function(H, mu)
  mu := SPECHTMODULES.ReadYoung(H, SPECHTHOM.ReadPartition(mu));
  SPECHTMODULES.Require("the number of terms", Product(Concatenation(mu, SPECHTHOM.Conjugate(mu)), Factorial), "maxTerms");
  return SPECHTJUDGE.Generator(H, mu);
end);

InstallGlobalFunction(SpechtPhi, function(H, f)
  local sum;
  sum := SPECHTHOM.ReadCombination(SPECHTMODULES.ReadAlgebra(H)!.q, f);
  if IsBound(sum.shape) then
    SPECHTMODULES.ReadYoung(H, sum.shape);
    SPECHTMODULES.Require("the number of terms", Product(Concatenation(sum.shape, sum.type), Factorial)
        * Sum(sum.tableaux, A -> 1 / Product(Concatenation(A), Factorial)), "maxTerms");
  fi;
  return Sum(SPECHTHOM.Combination(sum), term -> term[1] * SPECHTJUDGE.Phi(H, term[2]), Zero(H));
end);

InstallGlobalFunction(SpechtPermutationMatrices, function(q, la)
  q := SPECHTHOM.ReadParameter(q);
  SPECHTMODULES.RequireDimension(q, Factorial(Sum(SPECHTMODULES.ReadComposition(la))) / Product(la, Factorial));
  return SPECHTJUDGE.PermutationMatrices(SPECHTJUDGE.PermutationModule(q, la));
end);

InstallGlobalFunction(SpechtMatrices, function(q, mu)
  q := SPECHTHOM.ReadParameter(q);
  return SPECHTMODULES.GarnirMatrices(SPECHTMODULES.GarnirModule(q, SPECHTMODULES.ReadShape(q, mu)));
end);

InstallGlobalFunction(SpechtStandardTableaux, mu -> SPECHTJUDGE.StandardTableaux(SPECHTMODULES.ReadShape(1, mu)));

InstallGlobalFunction(SpechtHomMatrix, function(q, rest...)
  local pair, sum;
  q := SPECHTHOM.ReadParameter(q);
  if Length(rest) = 3 then
    pair := SPECHTHOM.ReadPair(rest[1], rest[2]);
    return SPECHTMODULES.CheckedMatrix(q, pair[1], pair[2], SpechtHomForm(q, pair[1]), rest[3]);
  elif Length(rest) = 1 and SPECHTHOM.IsGeneratorImage(rest[1]) then
    pair := rest[1]!.pair;
    return SPECHTMODULES.CheckedMatrix(q, pair[1], pair[2], "generator", rest[1]);
  elif Length(rest) <> 1 or rest[1] = [] then
    SPECHTHOM.Refuse("the arguments must be (q, mu, la, f), or (q, f) if f has a term to show its shape and type");
  fi;
  sum := SPECHTHOM.ReadCombination(q, rest[1]);
  return SPECHTMODULES.CheckedMatrix(q, sum.shape, sum.type, "tableau", rest[1]);
end);

InstallGlobalFunction(SpechtHomRank,
                      {arguments...} -> SPECHTMODULES.RankOfMap(CallFuncList(SpechtHomMatrix, arguments)));

InstallGlobalFunction(SpechtHomIsInjective, function(arguments...)
  local matrix;
  matrix := CallFuncList(SpechtHomMatrix, arguments);
  return SPECHTMODULES.RankOfMap(matrix) = NrRows(matrix);
end);

InstallGlobalFunction(SpechtHomIsSurjective, function(arguments...)
  local matrix;
  matrix := CallFuncList(SpechtHomMatrix, arguments);
  return SPECHTMODULES.RankOfMap(matrix) = NrCols(matrix);
end);

InstallGlobalFunction(SpechtEndomorphismTable,
                      {q, mu} -> CallFuncList(SPECHTMODULES.EndomorphismTable, SPECHTMODULES.ReadEndomorphisms(q, mu)));

InstallGlobalFunction(SpechtSummandDimensions, function(q, mu)
  if Characteristic(SPECHTHOM.ReadParameter(q)) = 0 or IsRationalFunction(q) then
    SPECHTHOM.Refuse("summands are found only over finite fields");
  fi;
  return CallFuncList(SPECHTMODULES.SummandDimensions, SPECHTMODULES.ReadEndomorphisms(q, mu));
end);
