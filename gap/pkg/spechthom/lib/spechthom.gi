# The public functions: each checks its input, offers the work to the kernel, and otherwise does it in GAP.

SPECHTHOM.AskKernel := function(name, q, arguments)
  if SPECHTHOM.kernel = fail then
    return fail;
  fi;
  return SPECHTHOM.kernel(name, q, arguments);
end;

# Work(ring, sums...) answers when the kernel does not.
SPECHTHOM.OnSums := function(name, q, sums, Work)
  local answer;
  answer := SPECHTHOM.AskKernel(name, q, List(sums, SPECHTHOM.Combination));
  if answer <> fail then
    return answer;
  fi;
  return CallFuncList(Work, Concatenation([SPECHTHOM.Ring(q)], sums));
end;

# Work(q, mu, la) answers when the kernel does not.
SPECHTHOM.OnPair := function(name, q, mu, la, Work)
  local pair, answer;
  q := SPECHTHOM.ReadParameter(q);
  pair := SPECHTHOM.ReadPair(mu, la);
  answer := SPECHTHOM.AskKernel(name, q, pair);
  if answer <> fail then
    return answer;
  fi;
  return Work(q, pair[1], pair[2]);
end;

# A sum as a combination, straightened if its shape is a partition.
SPECHTHOM.Finish := function(ring, sum, shape, type)
  if SPECHTHOM.IsDecreasing(shape) then
    sum := SPECHTHOM.Straightener(ring, Length(shape), Length(type))(sum);
  fi;
  return SPECHTHOM.Combination(sum);
end;

SPECHTHOM.Remainder := function(ring, f, d, t)
  return SPECHTHOM.Finish(ring, SPECHTHOM.Psi(ring, Length(f.shape), f, d, t), f.shape, f.type);
end;

SPECHTHOM.ReadMap := function(q, f)
  f := SPECHTHOM.ReadCombination(q, f);
  SPECHTHOM.RequirePartition(f, "shape");
  SPECHTHOM.RequirePartition(f, "type");
  return f;
end;

# The two sums, or fail if either is zero.
SPECHTHOM.ReadFactors := function(q, f, g)
  f := SPECHTHOM.ReadCombination(q, f);
  g := SPECHTHOM.ReadCombination(q, g);
  if IsBound(f.type) and IsBound(g.shape) and f.type <> g.shape then
    SPECHTHOM.Refuse("the type ", SPECHTHOM.Quoted(f.type), " of the first map is not the shape ",
                     SPECHTHOM.Quoted(g.shape), " of the second");
  elif IsEmpty(f.tableaux) or IsEmpty(g.tableaux) then
    return fail;
  fi;
  return [f, g];
end;

InstallGlobalFunction(Semistandardise, function(q, f)
  q := SPECHTHOM.ReadParameter(q);
  f := SPECHTHOM.ReadCombination(q, f);
  SPECHTHOM.RequirePartition(f, "shape");
  if IsEmpty(f.tableaux) then
    return [];
  fi;
  return SPECHTHOM.OnSums("straighten", q, [f], {ring, f} -> SPECHTHOM.Finish(ring, f, f.shape, f.type));
end);

InstallGlobalFunction(SpechtPsi, function(q, f, d, t)
  local image;
  q := SPECHTHOM.ReadParameter(q);
  f := SPECHTHOM.ReadCombination(q, f);
  if not (IsPosInt(d) and IsPosInt(t)) then
    SPECHTHOM.Refuse("d and t must be positive integers");
  elif not IsBound(f.type) then
    return [];
  elif d >= Length(f.type) or t > f.type[d + 1] then
    SPECHTHOM.Refuse("psi(", d, ", ", t, ") needs ", t, " of the entry ", d + 1, ", and the type is ",
                     SPECHTHOM.Quoted(f.type));
  fi;
  image := SPECHTHOM.Combination(SPECHTHOM.Psi(SPECHTHOM.Ring(q), Length(f.shape), f, d, t));
  if SPECHTHOM.IsDecreasing(f.shape) then
    return Semistandardise(q, image);
  fi;
  return image;
end);

InstallGlobalFunction(SpechtProduct, function(q, f, g)
  local sums;
  q := SPECHTHOM.ReadParameter(q);
  sums := SPECHTHOM.ReadFactors(q, f, g);
  if sums = fail then
    return [];
  fi;
  return SPECHTHOM.Combination(SPECHTHOM.Product(SPECHTHOM.Ring(q), sums[1], sums[2]));
end);

InstallGlobalFunction(SpechtCompose, function(q, f, g)
  local sums;
  q := SPECHTHOM.ReadParameter(q);
  sums := SPECHTHOM.ReadFactors(q, f, g);
  if sums = fail then
    return [];
  fi;
  return SPECHTHOM.OnSums("compose", q, sums,
    {ring, f, g} -> SPECHTHOM.Finish(ring, SPECHTHOM.Product(ring, f, g), f.shape, g.type));
end);

InstallGlobalFunction(SpechtIsHom, function(q, f)
  q := SPECHTHOM.ReadParameter(q);
  if SPECHTHOM.IsGeneratorImage(f) then
    return SPECHTHOM.GeneratorImageIsHom(q, f);
  fi;
  f := SPECHTHOM.ReadMap(q, f);
  return IsEmpty(f.tableaux) or SPECHTHOM.OnSums("is_hom", q, [f], function(ring, f)
    return ForAll(SPECHTHOM.Conditions(q, f.type), pair -> IsEmpty(SPECHTHOM.Remainder(ring, f, pair[1], pair[2])));
  end);
end);

InstallGlobalFunction(SpechtObstructions, function(q, f)
  local ring, obstructions, d, t, remainder;
  ring := SPECHTHOM.Ring(SPECHTHOM.ReadParameter(q));
  if SPECHTHOM.IsGeneratorImage(f) and SPECHTHOM.GeneratorImageIsHom(ring.q, f) then
    return [];
  fi;
  f := SPECHTHOM.ReadMap(ring.q, f);
  obstructions := [];
  if not IsEmpty(f.tableaux) then
    for d in [1 .. Length(f.type) - 1] do
      for t in [1 .. f.type[d + 1]] do
        remainder := SPECHTHOM.Remainder(ring, f, d, t);
        if not IsEmpty(remainder) then
          Add(obstructions, rec(d := d, t := t, remainder := remainder));
        fi;
      od;
    od;
  fi;
  return obstructions;
end);

InstallGlobalFunction(SpechtHomForm, function(q, mu)
  if SPECHTHOM.NeedsGenerators(SPECHTHOM.ReadParameter(q), SPECHTHOM.ReadPartition(mu)) then
    return "generator";
  fi;
  return "tableau";
end);

InstallGlobalFunction(SpechtGeneratorImage, function(q, mu, la, f)
  local pair;
  q := SPECHTHOM.ReadParameter(q);
  pair := SPECHTHOM.ReadPair(mu, la);
  if not SPECHTHOM.NeedsGenerators(q, pair[1]) then
    SPECHTHOM.Refuse("the generator form needs q = -1 and a repeated part in mu");
  fi;
  return SPECHTHOM.GeneratorImage(SPECHTHOM.Combination(SPECHTHOM.ReadBetween(q, pair, "generator", f)), pair[1], pair[2]);
end);

InstallGlobalFunction(SpechtHomBasis, function(q, mu, la)
  local basis;
  basis := SPECHTHOM.OnPair("hom", q, mu, la, SPECHTHOM.HomBasis);
  if IsEmpty(basis) or SpechtHomForm(q, mu) = "tableau" then
    return basis;
  fi;
  return List(basis, f -> SPECHTHOM.GeneratorImage(f, SPECHTHOM.ReadPartition(mu), SPECHTHOM.ReadPartition(la)));
end);

InstallGlobalFunction(SpechtEHomBasis, {q, mu, la} -> SPECHTHOM.OnPair("ehom", q, mu, la, SPECHTHOM.EHomBasis));

InstallGlobalFunction(SpechtHomDimension,
  {q, mu, la} -> SPECHTHOM.OnPair("hom_dimension", q, mu, la, SPECHTHOM.HomDimension));

InstallGlobalFunction(SpechtEHomDimension,
  {q, mu, la} -> SPECHTHOM.OnPair("ehom_dimension", q, mu, la, SPECHTHOM.EHomDimension));
