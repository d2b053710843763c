# Passing between the forms, for maps that have been read: conversion, comparison, composition and coordinates.
#
# The kernel does this where it can. In GAP a homomorphism in the tableau or the generator form is known by its image of
# the generator of the domain, on the standard basis of the codomain. That needs modules of modest dimension.

SPECHTHOM.RequireHom := function(f)
  if not SpechtIsHom(f!.home.q, f) then
    SPECHTHOM.Refuse("this is not a homomorphism from S^(", JoinStringsWithSeparator(f!.home.pair[1]), ") to S^(",
                     JoinStringsWithSeparator(f!.home.pair[2]), ")");
  fi;
end;

# The matrices of homomorphisms for one pair, all in one form. The last row of each is the image of the generator.
SPECHTHOM.Matrices := function(maps)
  local home, mu;
  home := maps[1]!.home;
  for mu in home.pair do
    if not SPECHTMODULES.IsModest(home.q, mu) then
      SPECHTHOM.PastLimit("S^(", JoinStringsWithSeparator(mu), ") is too large for the matrices that compose and convert ",
                          "the generator form. The maps of SpechtGradedHomBasis compose at any size");
    fi;
  od;
  return SPECHTMODULES.HomMatrices(Product(maps, f -> Product(f!.items, term -> One(term[1]), One(home.q)), home.q),
                                   home.pair[1], home.pair[2], home.form, List(maps, SPECHTHOM.Terms));
end;

SPECHTHOM.ImageOfGenerator := f -> Last(SPECHTHOM.Matrices([f])[1]);

SPECHTHOM.LinearCombination := {zero, coordinates, basis} -> Sum(ListN(coordinates, basis, \*), zero);

# The homomorphism in this form that has this image of the generator, or fail.
SPECHTHOM.WithImage := function(q, form, pair, image)
  local zero, basis;
  zero := SPECHTHOM.Map(q, form, pair, []);
  if IsZero(image) then
    return zero;
  fi;
  basis := rec(tableau := SpechtEHomBasis, generator := SpechtHomBasis).(form)(q, pair[1], pair[2]);
  if IsEmpty(basis) then
    return fail;
  fi;
  image := SolutionMat(List(SPECHTHOM.Matrices(basis), Last), image);
  if image = fail then
    return fail;
  fi;
  return SPECHTHOM.LinearCombination(zero, image, basis);
end;

SPECHTHOM.IsBetweenSpechtModules := f -> f!.home.pair <> fail and ForAll(f!.home.pair, SPECHTHOM.IsDecreasing);

# f in this form, or fail if it has no such form.
SPECHTHOM.InForm := function(f, form)
  local home, answer;
  home := f!.home;
  if form = home.form then
    return f;
  elif IsEmpty(f) then
    return SPECHTHOM.Map(home.q, form, home.pair, []);
  elif not (SPECHTHOM.IsBetweenSpechtModules(f) and SpechtIsHom(home.q, f)) then
    return fail;
  elif "klr" in [form, home.form] then
    answer := SPECHTHOM.RequireKernel("the KLR form", "in_form", home.q, [f, form]);
  else
    answer := SPECHTHOM.AskKernel("in_form", home.q, [f, form]);
  fi;
  if answer = fail then
    return SPECHTHOM.WithImage(home.q, form, home.pair, SPECHTHOM.ImageOfGenerator(f));
  fi;
  return answer[1];
end;

SPECHTHOM.Converted := function(f, form)
  local answer;
  answer := SPECHTHOM.InForm(f, form);
  if answer = fail then
    SPECHTHOM.RequireHom(f);
    SPECHTHOM.Refuse("this homomorphism is outside EHom, so it has no tableau form");
  fi;
  return answer;
end;

# In the tableau form different terms can give one map on the Specht module.
SPECHTHOM.Straightened := function(f)
  if f <> fail and f!.home.form = "tableau" and SPECHTHOM.IsBetweenSpechtModules(f) then
    return Semistandardise(f!.home.q, f);
  fi;
  return f;
end;

SPECHTHOM.AgreeAcrossForms := function(f, g)
  local maps;
  if f!.home.pair <> g!.home.pair then
    return false;
  fi;
  maps := List([f, g], x -> SPECHTHOM.InForm(x, SpechtHomForm(f!.home.q, f!.home.pair[1])));
  maps := List(maps, SPECHTHOM.Straightened);
  return ForAll(maps, IsSpechtMap) and maps[1] = maps[2];
end;

# f and then g, not both in the tableau form. The result is in the KLR form if either is, and else in that of SpechtHomBasis.
SPECHTHOM.Composite := function(f, g)
  local q, pair, answer;
  q := f!.home.q;
  if fail in [f!.home.pair, g!.home.pair] then
    return SPECHTHOM.Map(q, "tableau", fail, []);
  elif f!.home.pair[2] <> g!.home.pair[1] then
    SPECHTHOM.Refuse("the codomain ", SPECHTHOM.Quoted(f!.home.pair[2]), " of the first map is not the domain ",
                     SPECHTHOM.Quoted(g!.home.pair[1]), " of the second");
  elif "klr" in [f!.home.form, g!.home.form] then
    return SPECHTHOM.RequireKernel("the KLR form", "compose", q, [f, g]);
  fi;
  Perform([f, g], SPECHTHOM.RequireHom);
  answer := SPECHTHOM.AskKernel("compose", q, [f, g]);
  if answer <> fail then
    return answer;
  fi;
  pair := [f!.home.pair[1], g!.home.pair[2]];
  return SPECHTHOM.WithImage(q, SpechtHomForm(q, pair[1]), pair, SPECHTHOM.ImageOfGenerator(f) * SPECHTHOM.Matrices([g])[1]);
end;

InstallGlobalFunction(SpechtInForm, function(q, f, form)
  if not form in RecNames(SPECHTHOM.formNames) then
    SPECHTHOM.Refuse("the form must be \"tableau\", \"generator\" or \"klr\", not ", SPECHTHOM.Quoted(form));
  fi;
  f := SpechtMap(q, f);
  if f!.home.pair = fail then
    return f;
  elif form = "generator" then
    return SpechtGeneratorImage(q, f!.home.pair[1], f!.home.pair[2], f);
  fi;
  return SPECHTHOM.Straightened(SPECHTHOM.Converted(f, form));
end);
