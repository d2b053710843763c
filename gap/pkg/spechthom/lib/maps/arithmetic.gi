# Sums, multiples, products and comparisons of maps. Beside a map, a plain list stands for terms in that map's form.

# Both as collected maps, over the q of the one that is a map.
SPECHTHOM.ReadOperands := function(f, g)
  local home;
  if not IsSpechtMap(f) then
    return Reversed(SPECHTHOM.ReadOperands(g, f));
  fi;
  f := SPECHTHOM.ReadOwn(f);
  home := SPECHTHOM.Home(g);
  if home = fail then
    return [f, SPECHTHOM.ReadBetween(f!.home.q, f!.home.pair, f!.home.form, g)];
  elif not SPECHTHOM.IsSame(f!.home.q, home.q) then
    SPECHTHOM.Refuse("these maps have different q: ", SPECHTHOM.Quoted(f!.home.q), " and ", SPECHTHOM.Quoted(home.q));
  fi;
  return [f, SPECHTHOM.ReadOwn(g)];
end;

SPECHTHOM.Plus := function(f, g)
  local maps, pairs, form;
  maps := SPECHTHOM.ReadOperands(f, g);
  pairs := Filtered(DuplicateFreeList(List(maps, f -> f!.home.pair)), pair -> pair <> fail);
  if Length(pairs) > 1 then
    SPECHTHOM.Refuse("cannot add maps with [domain, codomain] = ", SPECHTHOM.Quoted(pairs[1]), " and ",
                     SPECHTHOM.Quoted(pairs[2]));
  elif IsEmpty(maps[1]) and maps[2]!.home.pair <> fail then
    return maps[2];
  elif IsEmpty(maps[2]) then
    return maps[1];
  elif maps[1]!.home.form <> maps[2]!.home.form then
    form := SpechtHomForm(maps[1]!.home.q, pairs[1][1]);
    maps := List(maps, f -> SPECHTHOM.Converted(f, form));
  fi;
  return SPECHTHOM.ReadOwn(Concatenation(maps));
end;

SPECHTHOM.Scaled := function(c, f)
  f := SPECHTHOM.ReadOwn(f);
  c := SPECHTHOM.ReadCoefficient(f!.home.q, c);
  return SPECHTHOM.ReadInForm(f!.home.q, f!.home.form, f!.home.pair, List(f!.items, term -> [c * term[1], term[2]]));
end;

SPECHTHOM.PlusNumber := function(f, c)
  if not IsZero(c) then
    SPECHTHOM.Refuse("the only number that can be added to a map is 0");
  fi;
  return SPECHTHOM.ReadOwn(f);
end;

# A plain list would be negated entry by entry.
SPECHTHOM.Minus := function(f, g)
  g := SPECHTHOM.ReadOperands(f, g);
  return g[1] + (-1) * g[2];
end;

# The terms, sorted and added up, with no check that could raise an error.
SPECHTHOM.Collected := function(f, one)
  local terms;
  terms := SPECHTHOM.Terms(f);
  return SPECHTHOM.Collect(rec(tableaux := List(terms, term -> List(term[2], SortedList)), coefficients := List(terms,
    function(term)
      if IsInt(term[1]) then
        return term[1] * one;
      fi;
      return term[1];
    end)));
end;

# f is a map, and g any list.
SPECHTHOM.AreEqual := function(f, g)
  local homes, sums;
  homes := List([f, g], SPECHTHOM.Homes);
  if ForAll(Concatenation(homes), home -> home.form = "tableau") and f!.items = SPECHTHOM.Items(g) then
    return true;
  elif ForAny(homes, list -> Length(list) > 1) or not ForAll([f, g], SPECHTHOM.IsCombination) then
    return f!.items = SPECHTHOM.Items(g);
  fi;
  homes := [homes[1][1], GetWithDefault(homes[2], 1, homes[1][1])];
  sums := ListN([f, g], homes, {x, home} -> SPECHTHOM.Collected(x, One(home.q)));
  if SPECHTHOM.IsSameHome(homes[1], homes[2]) or ForAll(sums, sum -> IsEmpty(sum.tableaux)) then
    return sums[1] = sums[2];
  elif homes[1].form = homes[2].form or not SPECHTHOM.IsSame(homes[1].q, homes[2].q) then
    return false;
  fi;
  return SPECHTHOM.AgreeAcrossForms(SPECHTHOM.ReadOwn(f), SPECHTHOM.ReadOwn(g));
end;

# Equal terms in different homes are ordered too.
SPECHTHOM.Precedes := function(f, g)
  if SPECHTHOM.Items(f) <> SPECHTHOM.Items(g) or not (IsSpechtMap(f) and IsSpechtMap(g)) then
    return SPECHTHOM.Items(f) < SPECHTHOM.Items(g);
  fi;
  return f <> g and [f!.home.form, f!.home.pair] < [g!.home.form, g!.home.pair];
end;

CallFuncList(function()
  local Install, InstallBothWays, Apply;
  # Above the library's methods for lists.
  Install := function(operation, filters, Method)
    InstallOtherMethod(operation, filters, SUM_FLAGS, Method);
  end;
  InstallBothWays := function(operation, filter, Method)
    Install(operation, [filter, IsSpechtMap], {x, f} -> Method(f, x));
    Install(operation, [IsSpechtMap, filter], Method);
  end;

  InstallBothWays(\+, IsList, SPECHTHOM.Plus);
  InstallBothWays(\+, IsScalar, SPECHTHOM.PlusNumber);
  Install(\-, [IsList, IsSpechtMap], SPECHTHOM.Minus);
  Install(\-, [IsSpechtMap, IsList], SPECHTHOM.Minus);
  Install(\-, [IsScalar, IsSpechtMap], {c, f} -> c + (-1) * f);
  Install(\-, [IsSpechtMap, IsScalar], SPECHTHOM.PlusNumber);
  InstallBothWays(\*, IsScalar, {f, c} -> SPECHTHOM.Scaled(c, f));
  Install(\/, [IsSpechtMap, IsScalar], {f, c} -> SPECHTHOM.Scaled(1 / SPECHTHOM.ReadCoefficient(f!.home.q, c), f));
  Install(\*, [IsSpechtMap, IsSpechtMap], {f, g} -> CallFuncList(SpechtCompose,
    Concatenation([f!.home.q], SPECHTHOM.ReadOperands(f, g))));
  Install(\^, [IsSpechtMap, IsPosInt], {f, n} -> Iterated(ListWithIdenticalEntries(n, SPECHTHOM.ReadOwn(f)), \*));
  for Apply in [AdditiveInverseMutable, AdditiveInverseSameMutability, AdditiveInverseImmutable] do
    Install(Apply, [IsSpechtMap], f -> SPECHTHOM.Scaled(-1, f));
  od;
  for Apply in [ZeroMutable, ZeroSameMutability, ZeroImmutable] do
    Install(Apply, [IsSpechtMap], f -> SPECHTHOM.Scaled(0, f));
  od;

  Install(IsZero, [IsSpechtMap], f -> f = []);
  InstallBothWays(\=, IsScalar, {f, c} -> IsZero(c) and IsZero(f));
  InstallBothWays(\=, IsList, SPECHTHOM.AreEqual);
  Install(\in, [IsSpechtMap, IsList], {f, list} -> ForAny(list, g -> IsList(g) and f = g));
  Install(\<, [IsSpechtMap, IsList], SPECHTHOM.Precedes);
  Install(\<, [IsList, IsSpechtMap], SPECHTHOM.Precedes);
end, []);
