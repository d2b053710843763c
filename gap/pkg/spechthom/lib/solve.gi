# The equations for a space of homomorphisms, solved with no shortcut from blocks, duality or removal.
#
# The unknowns are the coefficients of a list of tableaux. A "side" is rec(tableaux, conditions, Normalise): a
# solution, written in these tableaux and followed by psi(d, t) for [d, t] in conditions, must Normalise to zero.

# The equations from psi(d, 1) in the given unknowns. Each tableau carries its unknown after its last row.
SPECHTHOM.SparseEquations := function(ring, side, unknowns, d)
  local rows, image, equations, previous, equation, i, A, u;
  rows := Length(side.tableaux[1]);
  image := rec(tableaux := List(unknowns, u -> Concatenation(side.tableaux[u], [u])),
               coefficients := ListWithIdenticalEntries(Length(unknowns), ring.one));
  image := side.Normalise(SPECHTHOM.Psi(ring, rows, image, d, 1));
  equations := [];
  previous := fail;
  for i in [1 .. Length(image.tableaux)] do
    A := image.tableaux[i];
    u := Remove(A);
    if A <> previous then
      previous := A;
      equation := rec(unknowns := [], coefficients := []);
      Add(equations, equation);
    fi;
    Add(equation.unknowns, u);
    Add(equation.coefficients, image.coefficients[i]);
  od;
  return equations;
end;

# The equations with t = 1 are sparse. Most of them say that an unknown is zero, which spares the later ones its
# terms; the last letters do that soonest. The equations with t > 1 are costly, so they see only the space that is
# left, and its whole basis at once: a tableau's coefficient is the row vector of its values.
SPECHTHOM.SolveSides := function(ring, sides)
  local count, system, side, condition, space, sum;
  count := Length(sides[1].tableaux);
  if count = 0 then
    return SPECHTHOM.Space(0, [], []);
  fi;
  system := rec(unknowns := [1 .. count], equations := []);
  for side in sides do
    for condition in Reversed(Filtered(side.conditions, condition -> condition[2] = 1)) do
      Append(system.equations, SPECHTHOM.SparseEquations(ring, side, system.unknowns, condition[1]));
      system := SPECHTHOM.WithoutZeros(system);
    od;
  od;
  space := SPECHTHOM.SolveSparse(ring, system);
  for side in sides do
    for condition in Filtered(side.conditions, condition -> condition[2] > 1) do
      sum := rec(tableaux := side.tableaux{space.unknowns}, coefficients := space.values);
      sum := side.Normalise(SPECHTHOM.Psi(ring, Length(side.tableaux[1]), sum, condition[1], condition[2]));
      space := SPECHTHOM.Restrict(ring, space, sum.coefficients);
    od;
  od;
  return space;
end;

# The solutions, as combinations in reduced echelon form. The least tableau has the greatest matrix of counts.
SPECHTHOM.Solve := function(ring, sides)
  local space, tableaux, values;
  space := SPECHTHOM.SolveSides(ring, sides);
  if space.dimension = 0 then
    return [];
  fi;
  tableaux := sides[1].tableaux{space.unknowns};
  values := ShallowCopy(space.values);
  SortParallel(tableaux, values, {A, B} -> A > B);
  return List(TriangulizedMat(TransposedMat(values)),
    vector -> SPECHTHOM.Combination(rec(tableaux := tableaux, coefficients := Unpack(vector))));
end;

SPECHTHOM.EHomSides := function(ring, mu, la)
  return [rec(tableaux := SPECHTHOM.Members(SPECHTHOM.SemistandardFamily, mu, la),
              conditions := SPECHTHOM.Conditions(ring.q, la),
              Normalise := SPECHTHOM.Straightener(ring, Length(mu), Length(la)))];
end;

# At q = -1, S^mu is a quotient of M^mu', by the transposes of the maps psi for mu'. So a homomorphism is a
# combination of row-standard tableaux of shape mu' and type la, which the maps psi kill on both sides.
SPECHTHOM.GeneratorSides := function(ring, mu, la)
  local columns, tableaux, Side;
  columns := SPECHTHOM.Conjugate(mu);
  tableaux := SPECHTHOM.Members(SPECHTHOM.RowStandardFamily, SPECHTHOM.Merged(columns), SPECHTHOM.Merged(la));
  Side := function(tableaux, nu)
    return rec(tableaux := tableaux,
               conditions := SPECHTHOM.MergedConditions(ring.q, nu),
               Normalise := SPECHTHOM.Collect);
  end;
  return [Side(tableaux, la), Side(List(tableaux, SPECHTHOM.Transposed), columns)];
end;

# A basis of EHom, in semistandard tableaux.
SPECHTHOM.SolveEHom := function(q, mu, la)
  local ring, pair;
  ring := SPECHTHOM.Ring(SPECHTHOM.ReadParameter(q));
  pair := SPECHTHOM.ReadPair(mu, la);
  return SPECHTHOM.Solve(ring, SPECHTHOM.EHomSides(ring, pair[1], pair[2]));
end;

# A basis of Hom at q = -1, in the generator form, whether or not mu has a repeated part.
SPECHTHOM.SolveGenerators := function(q, mu, la)
  local ring, pair;
  ring := SPECHTHOM.Ring(SPECHTHOM.ReadParameter(q));
  pair := SPECHTHOM.ReadPair(mu, la);
  SPECHTHOM.RequireMinusOne(ring.q);
  return SPECHTHOM.Solve(ring, SPECHTHOM.GeneratorSides(ring, pair[1], pair[2]));
end;
