# Kernels and images, and their composition factors D^nu, where D^nu is the head of S^nu for an e-regular nu.
#
# The weight of nu is the residues of its cells, ladder by ladder. It occurs in D^nu, and otherwise only in the D^kappa
# with kappa below nu in dominance. So the first weight that occurs in a simple module names it.

SPECHTMODULES.LadderWeight := function(e, nu)
  local cells;
  cells := Concatenation(List([1 .. Length(nu)], r -> List([1 .. nu[r]], c -> [r + (e - 1) * c, (c - r) mod e])));
  return List(SortedList(cells), cell -> cell[2]);
end;

# The matrices of the same elements on an invariant subspace, whose basis is in reduced echelon form.
SPECHTMODULES.Restricted := function(basis, matrices)
  local pivots;
  pivots := List(basis, PositionNonZero);
  return List(matrices, M -> basis * M{[1 .. Length(M)]}{pivots});
end;

# L_2, ..., L_n.
SPECHTMODULES.JucysMurphy := function(q, T)
  local L, k;
  L := List(T{[1 .. Minimum(1, Length(T))]}, M -> M / q);
  for k in [2 .. Length(T)] do
    L[k] := (T[k] * L[k - 1] * T[k] + T[k]) / q;
  od;
  return L;
end;

# The dimension of the space on which each L_k has only the eigenvalue [weight[k]].
SPECHTMODULES.WeightDimension := function(q, dimension, L, weight)
  local residue, power, basis;
  for residue in weight{[2 .. Length(weight)]} do
    power := L[1] - Sum([0 .. residue - 1], i -> q^i, Zero(q)) * One(L[1]);
    repeat
      basis := NullspaceMat(power);
      power := power^2;
    until IsEmpty(basis) or Length(NullspaceMat(power)) = Length(basis);
    if IsEmpty(basis) then
      return 0;
    fi;
    dimension := Length(basis);
    L := SPECHTMODULES.Restricted(TriangulizedMat(basis), L{[2 .. Length(L)]});
  od;
  return dimension;
end;

# The same for a Specht module: the number of its standard tableaux with these residues.
SPECHTMODULES.TableauxOfWeight := function(e, mu, weight)
  local ways, residue, smaller, way, r, nu;
  ways := [[Concatenation(mu, [0]), 1]];
  for residue in Reversed(weight) do
    smaller := [];
    for way in ways do
      for r in Filtered([1 .. Length(mu)], r -> way[1][r] > way[1][r + 1] and (way[1][r] - r - residue) mod e = 0) do
        nu := ShallowCopy(way[1]);
        nu[r] := nu[r] - 1;
        Add(smaller, [nu, way[2]]);
      od;
    od;
    ways := SPECHTJUDGE.Collect(smaller);
  od;
  return Sum(ways, way -> way[2]);
end;

# The labels that a factor of S^mu can have, in increasing order.
SPECHTMODULES.Labels := function(e, mu)
  local n;
  n := Sum(mu);
  return Filtered(Set(Concatenation(List([Minimum(1, n) .. Length(mu)], k -> Partitions(n, k)))),
    nu -> ForAll(Collected(nu), run -> run[2] < e) and SPECHTHOM.Dominates(nu, mu)
          and SPECHTMODULES.TableauxOfWeight(e, mu, SPECHTMODULES.LadderWeight(e, nu)) > 0);
end;

# Over a finite field the MeatAxe finds the factors.
SPECHTMODULES.FactorsByMeatAxe := {q, e, labels, T} -> Set(MTX.CollectedFactors(SPECHTJUDGE.MeatAxeModule(q, T)),
  function(pair)
    local L;
    L := SPECHTMODULES.JucysMurphy(q, MTX.Generators(pair[1]));
    return [First(labels, nu -> SPECHTMODULES.WeightDimension(q, 1, L, SPECHTMODULES.LadderWeight(e, nu)) > 0), pair[2]];
  end);

# In characteristic 0 the weights give the character in Specht modules, and the package hecke knows their factors.
SPECHTMODULES.FactorsByCharacter := function(q, e, labels, T)
  local L, weights, character, H;
  if LoadPackage("hecke", false) <> true then
    SPECHTHOM.Refuse("composition factors in characteristic 0 need GAP's package hecke");
  fi;
  L := SPECHTMODULES.JucysMurphy(q, T);
  weights := List(labels, nu -> SPECHTMODULES.LadderWeight(e, nu));
  character := SolutionMat(List(labels, kappa -> List(weights, weight -> SPECHTMODULES.TableauxOfWeight(e, kappa, weight))),
                           List(weights, weight -> SPECHTMODULES.WeightDimension(q, Length(T[1]), L, weight)));
  H := ValueGlobal("Specht")(e);
  return Filtered(List(labels, nu -> [nu, character * List(labels, kappa -> ValueGlobal("DecompositionNumber")(H, kappa, nu))]),
                  pair -> pair[2] > 0);
end;

# The "kernel" or the "image" of a homomorphism, given its matrix and its [domain, codomain].
SPECHTMODULES.Submodule := function(q, part, pair, matrix)
  local mu, e, found, T, labels;
  if part = "kernel" then
    mu := pair[1];
    found := rec(basis := NullspaceMat(matrix));
  else
    mu := pair[2];
    found := rec(basis := BaseMat(Reversed(matrix)));
  fi;
  found.dimension := Length(found.basis);
  found.factors := [];
  if found.dimension = 0 then
    return found;
  fi;
  found.basis := TriangulizedMat(found.basis);
  e := SPECHTHOM.QuantumCharacteristic(q, Sum(mu));
  if e = 0 or e > Sum(mu) then  # S^mu is simple
    found.factors := [[mu, 1]];
    return found;
  fi;
  T := SPECHTMODULES.Restricted(found.basis, SpechtMatrices(q, mu));
  labels := SPECHTMODULES.Labels(e, mu);
  if Characteristic(q) = 0 then
    found.factors := SPECHTMODULES.FactorsByCharacter(q, e, labels, T);
  else
    found.factors := SPECHTMODULES.FactorsByMeatAxe(q, e, labels, T);
  fi;
  return found;
end;
