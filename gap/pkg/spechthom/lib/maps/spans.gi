# The span of some maps: membership and coordinates, for a map in any form.

SPECHTHOM.IsSpan := NewCategory("IsSpechtSpan", IsComponentObjectRep);
SPECHTHOM.types.span := NewType(NewFamily("SpechtSpansFamily"), SPECHTHOM.IsSpan);

# The rows of the coefficients of some maps in one form, on the tableaux that occur.
SPECHTHOM.CoefficientRows := function(maps)
  local terms, tableaux, one;
  terms := List(maps, SPECHTHOM.Terms);
  tableaux := Immutable(Set(Concatenation(terms), term -> term[2]));
  one := Product(Concatenation(terms), term -> One(term[1]), One(maps[1]!.home.q));
  return List(terms, function(f)
    local row;
    row := ListWithIdenticalEntries(Length(tableaux) + 1, Zero(one));  # GAP has no matrix without columns
    row{List(f, term -> PositionSorted(tableaux, term[2]))} := List(f, term -> term[1] * one);
    return row;
  end);
end;

InstallGlobalFunction(SpechtSpan, function(maps)
  local home;
  if not IsDenseList(maps) or IsSpechtMap(maps) then
    SPECHTHOM.Refuse(SPECHTHOM.Quoted(maps), " is not a list of maps");
  fi;
  maps := List(maps, SPECHTHOM.ReadOwn);
  if not IsEmpty(maps) then
    home := Sum(maps)!.home;  # which refuses maps that do not belong together
    if ForAny(maps, f -> f!.home.form <> home.form) then
      maps := List(maps, f -> SPECHTHOM.Converted(f, SpechtHomForm(home.q, home.pair[1])));
    fi;
    maps := List(maps, SPECHTHOM.Straightened);
    if RankMat(SPECHTHOM.CoefficientRows(maps)) < Length(maps) then
      SPECHTHOM.Refuse("these maps are linearly dependent");
    fi;
  fi;
  return Objectify(SPECHTHOM.types.span, rec(basis := MakeImmutable(maps)));
end);

InstallGlobalFunction(SpechtCoordinates, function(span, f)
  local home, rows;
  if not SPECHTHOM.IsSpan(span) then
    span := SpechtSpan(span);
  fi;
  if f = 0 then
    return List(span!.basis, b -> Zero(b!.home.q));
  elif IsEmpty(span!.basis) then
    if f = [] or (SPECHTHOM.Home(f) <> fail and SPECHTHOM.Straightened(SPECHTHOM.ReadOwn(f)) = 0) then
      return [];
    fi;
    return fail;
  fi;
  home := span!.basis[1]!.home;
  f := SPECHTHOM.ReadMap(home.q, f);
  if not f!.home.pair in [fail, home.pair] then
    return fail;
  fi;
  f := SPECHTHOM.Straightened(SPECHTHOM.InForm(f, home.form));
  if f = fail then
    return fail;
  fi;
  rows := SPECHTHOM.CoefficientRows(Concatenation(span!.basis, [f]));
  return SolutionMat(rows{[1 .. Length(rows) - 1]}, Last(rows));
end);

InstallOtherMethod(\in, [IsObject, SPECHTHOM.IsSpan], {f, span} -> SpechtCoordinates(span, f) <> fail);
InstallOtherMethod(Dimension, [SPECHTHOM.IsSpan], span -> Length(span!.basis));
InstallOtherMethod(BasisVectors, [SPECHTHOM.IsSpan], span -> span!.basis);
InstallMethod(PrintObj, [SPECHTHOM.IsSpan], function(span) Print("SpechtSpan( ", span!.basis, " )"); end);
InstallMethod(ViewObj, [SPECHTHOM.IsSpan], function(span) Print("<span of maps, of dimension ", Dimension(span), ">"); end);
