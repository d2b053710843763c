# The Specht module S^mu = z_mu H_n, inside M^mu, and the homomorphisms between two of them by linear algebra.

# A matrix over a small finite field is packed, which makes its arithmetic many times faster.
SPECHTJUDGE.Packed := function(q, rows)
  if IsFFE(q) and Size(DefaultField(q)) <= 256 and DegreeFFE(q) mod DegreeFFE(rows) = 0 then
    return ImmutableMatrix(DefaultField(q), rows);
  fi;
  return rows;
end;

# The row vector v times a matrix, with no work for the zeros of v. GAP itself multiplies those too.
SPECHTJUDGE.Times := function(v, matrix)
  local places;
  places := PositionsProperty(v, x -> not IsZero(x));
  if IsEmpty(places) then
    return v[1] * matrix[1];
  fi;
  return Sum(places, k -> v[k] * matrix[k]);
end;

# The coordinates of a vector of M^mu on the standard basis, or fail if it is not in their span.
SPECHTJUDGE.Coordinates := function(S, v)
  local coordinates;
  coordinates := SPECHTJUDGE.Times(v{S.pivots}, S.inverse);
  if SPECHTJUDGE.Times(coordinates, S.basis) <> SPECHTJUDGE.Packed(S.q, [v])[1] then
    return fail;
  fi;
  return coordinates;
end;

# The standard basis theorem is not assumed: the vectors are found to be independent, and their span to be a module.
SPECHTJUDGE.SpechtModule := function(M)
  local S, z, basis;
  S := SPECHTJUDGE.StandardIndex(M.type);
  S.q := M.q;
  S.ambient := M;
  z := SPECHTJUDGE.Polytabloid(M, SPECHTJUDGE.BasisVector(M, M.words[1]), M.type);
  basis := SPECHTJUDGE.Spin(S, z, {v, i} -> SPECHTJUDGE.Act(M, v, i));
  S.basis := SPECHTJUDGE.Packed(M.q, basis);
  S.pivots := List(S.rows, word -> PositionSorted(M.words, word));
  S.inverse := Inverse(SPECHTJUDGE.Packed(M.q, List(basis, v -> v{S.pivots})));
  S.matrices := List([1 .. Sum(M.type) - 1], i -> List(basis, v -> SPECHTJUDGE.Coordinates(S, SPECHTJUDGE.Act(M, v, i))));
  if ForAny(S.matrices, matrix -> fail in matrix) then
    ErrorNoReturn("the standard vectors do not span a module");
  fi;
  S.matrices := List(S.matrices, matrix -> SPECHTJUDGE.Packed(M.q, matrix));
  return S;
end;

# A basis of Hom(S, U), each map as the coordinates of its image of z. Every vector of U is a candidate at first,
# and each entry of the multiplication table of S cuts the candidates down. Nothing here is random.
SPECHTJUDGE.Homomorphisms := function(S, U)
  local candidates, images, image, t, i, excess, survivors;
  candidates := SPECHTJUDGE.Packed(S.q, IdentityMat(U.dimension, One(S.q)));
  images := [];
  images[S.order[1]] := candidates;
  image := function(t)
    if not IsBound(images[t]) then
      images[t] := List(image(S.swap[t][S.descent[t]]), v -> SPECHTJUDGE.Times(v, U.matrices[S.descent[t]]));
    fi;
    return images[t];
  end;
  for t in S.order do
    for i in [1 .. Length(S.matrices)] do
      excess := List(image(t), v -> SPECHTJUDGE.Times(v, U.matrices[i]))
          - Sum(PositionsProperty(S.matrices[i][t], x -> not IsZero(x)), s -> S.matrices[i][t][s] * image(s));
      if not IsZero(excess) then
        survivors := NullspaceMat(excess);
        if IsEmpty(survivors) then
          return [];
        fi;
        candidates := List(survivors, v -> SPECHTJUDGE.Times(v, candidates));
        images := [];
        images[S.order[1]] := candidates;
      fi;
    od;
  od;
  return candidates;
end;

# The MeatAxe wants at least one generator, so the identity stands in when n < 2.
SPECHTJUDGE.MeatAxeModule := function(q, matrices)
  if IsEmpty(matrices) then
    matrices := [[[One(q)]]];
  fi;
  return GModuleByMats(List(matrices, matrix -> SPECHTJUDGE.Packed(q, matrix)), DefaultField(q));
end;

SPECHTJUDGE.MeatAxeDimension := {S, U} -> Length(MTX.BasisModuleHomomorphisms(
    SPECHTJUDGE.MeatAxeModule(S.q, S.matrices), SPECHTJUDGE.MeatAxeModule(U.q, U.matrices)));
