# Homogeneous linear equations.
#
# A sparse system is rec(unknowns, equations), the unknowns being positive integers; an equation is
# rec(unknowns, coefficients), with no zero coefficient.
#
# A space of solutions is rec(dimension, unknowns, values). It lists only the unknowns that are not always zero,
# and values[i] is the row vector of what unknowns[i] equals in each vector of a basis.

# Over a small field GAP packs the rows of a matrix, and its arithmetic is then many times faster.
SPECHTHOM.Packed := function(ring, rows)
  if IsFFE(ring.q) and Characteristic(ring.q)^DegreeFFE(ring.q) <= 256 then
    return List(rows, row -> CopyToVectorRep(row, Characteristic(ring.q)^DegreeFFE(ring.q)));
  fi;
  return rows;
end;

SPECHTHOM.Identity := function(ring, size)
  return List([1 .. size], function(i)
    local row;
    row := ListWithIdenticalEntries(size, ring.zero);
    row[i] := ring.one;
    return SPECHTHOM.Packed(ring, [row])[1];
  end);
end;

SPECHTHOM.Space := function(dimension, unknowns, values)
  local kept;
  kept := PositionsProperty(values, value -> not IsZero(value));
  return rec(dimension := dimension, unknowns := unknowns{kept}, values := values{kept});
end;

# The subspace on which some linear forms vanish. Each is given by its values on the basis.
SPECHTHOM.Restrict := function(ring, space, forms)
  local basis, form, images, pivot, i;
  basis := SPECHTHOM.Identity(ring, space.dimension);
  for form in forms do
    images := List(basis, vector -> vector * form);
    pivot := PositionNonZero(images);
    if pivot <= Length(basis) then
      for i in [pivot + 1 .. Length(basis)] do
        if not IsZero(images[i]) then
          basis[i] := basis[i] - (images[i] / images[pivot]) * basis[pivot];
        fi;
      od;
      Remove(basis, pivot);
      if IsEmpty(basis) then
        return SPECHTHOM.Space(0, [], []);
      fi;
    fi;
  od;
  if Length(basis) = space.dimension then
    return space;
  fi;
  return SPECHTHOM.Space(Length(basis), space.unknowns,
    SPECHTHOM.Packed(ring, List(space.values, value -> List(basis, vector -> vector * value))));
end;

# An order in which to solve sparse equations without filling them in. An equation with one unknown left
# determines it. When there is none, an unknown of a shortest equation becomes a parameter.
# The answer lists the parameters, the steps [unknown, equation], and the equations that are left over.
SPECHTHOM.Schedule := function(system)
  local equations, count, uses, open, byOpen, least, settled, Settle, plan, used, j, u, candidates;
  equations := system.equations;
  count := MaximumList(system.unknowns, 0);
  uses := List([1 .. count], u -> []);
  open := List(equations, equation -> Length(equation.unknowns));
  byOpen := List([1 .. MaximumList(open, 0)], size -> []);
  for j in [1 .. Length(equations)] do
    Add(byOpen[open[j]], j);
    for u in equations[j].unknowns do
      Add(uses[u], j);
    od;
  od;

  least := 1;
  settled := BlistList([1 .. count], []);
  Settle := function(u)
    local j;
    settled[u] := true;
    for j in uses[u] do
      open[j] := open[j] - 1;
      if open[j] > 0 then
        Add(byOpen[open[j]], j);
        if open[j] < least then
          least := open[j];
        fi;
      fi;
    od;
  end;

  plan := rec(parameters := [], steps := []);
  used := BlistList([1 .. Length(equations)], []);
  while least <= Length(byOpen) do
    if Length(byOpen[least]) = 0 then
      least := least + 1;
      continue;
    fi;
    j := Remove(byOpen[least]);
    if open[j] = least then
      candidates := Filtered(equations[j].unknowns, u -> not settled[u]);
      u := candidates[PositionMaximum(candidates, u -> Length(uses[u]))];
      if least = 1 then
        Add(plan.steps, [u, equations[j]]);
        used[j] := true;
      else
        Add(plan.parameters, u);
      fi;
      Settle(u);
    fi;
  od;
  Append(plan.parameters, Filtered(system.unknowns, u -> not settled[u]));
  plan.rest := equations{Positions(used, false)};
  return plan;
end;

# The system without the unknowns that it forces to be zero one after another.
SPECHTHOM.WithoutZeros := function(system)
  local live, step, equations, equation, kept;
  live := BlistList([1 .. MaximumList(system.unknowns, 0)], system.unknowns);
  for step in SPECHTHOM.Schedule(system).steps do
    live[step[1]] := ForAny(step[2].unknowns, u -> live[u] and u <> step[1]);
  od;
  equations := [];
  for equation in system.equations do
    kept := Positions(live{equation.unknowns}, true);
    if Length(kept) > 0 then
      Add(equations, rec(unknowns := equation.unknowns{kept}, coefficients := equation.coefficients{kept}));
    fi;
  od;
  return rec(unknowns := Positions(live, true), equations := equations);
end;

# The space of solutions of a system.
SPECHTHOM.SolveSparse := function(ring, system)
  local plan, size, values, zero, Evaluate, step, value, unknowns;
  plan := SPECHTHOM.Schedule(system);
  size := Length(plan.parameters);
  if size = 0 then
    return SPECHTHOM.Space(0, [], []);
  fi;
  values := [];
  values{plan.parameters} := SPECHTHOM.Identity(ring, size);
  zero := ZeroOp(values[plan.parameters[1]]);

  # An unknown has no value if it is zero, or if it is the one being solved for.
  Evaluate := function(equation)
    local sum, i;
    sum := ShallowCopy(zero);
    for i in [1 .. Length(equation.unknowns)] do
      if IsBound(values[equation.unknowns[i]]) then
        AddRowVector(sum, values[equation.unknowns[i]], equation.coefficients[i]);
      fi;
    od;
    return sum;
  end;

  for step in plan.steps do
    value := Evaluate(step[2]);
    if not IsZero(value) then
      values[step[1]] := value * (-step[2].coefficients[Position(step[2].unknowns, step[1])]^-1);
    fi;
  od;
  unknowns := PositionsBound(values);
  return SPECHTHOM.Restrict(ring, SPECHTHOM.Space(size, unknowns, values{unknowns}),
    Filtered(List(plan.rest, Evaluate), form -> not IsZero(form)));
end;
