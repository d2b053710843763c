# A map is a list of pairs [coefficient, tableau] that also knows its home: rec(q, form, pair).
#
# The form is "tableau", "generator" or "klr", and the pair is [domain, codomain]. In the tableau form the terms tell
# the pair, as [shape, type], so the home's counts only when there are none, and may be fail. In the other forms the
# terms alone would read as another map. There each tableau knows the home too, so that any list of them keeps it.

SPECHTHOM.IsHomed := NewCategory("IsSpechtListWithHome", IsDenseList and IsSmallList and IsCopyable);
SPECHTHOM.IsHomedTableau := NewCategory("IsSpechtTableauWithHome", SPECHTHOM.IsHomed);

SPECHTHOM.types := rec(
  map := NewType(ListsFamily, IsSpechtMap and SPECHTHOM.IsHomed and IsComponentObjectRep and IsMutable),
  tableau := NewType(ListsFamily, SPECHTHOM.IsHomedTableau and IsComponentObjectRep and IsMutable));

SPECHTHOM.Homed := {type, home, items} -> Objectify(SPECHTHOM.types.(type), rec(type := type, home := home, items := items));

# What a list with a home holds. Anything else is returned as it is.
SPECHTHOM.Items := function(x)
  if SPECHTHOM.IsHomed(x) then
    return x!.items;
  fi;
  return x;
end;

# The pairs of a map, as plain lists.
SPECHTHOM.Terms := f -> List(SPECHTHOM.Items(f), term -> [term[1], SPECHTHOM.Items(term[2])]);

SPECHTHOM.TermsAt := {home, terms} -> List(SPECHTHOM.Terms(terms),
  term -> [term[1], MakeImmutable(SPECHTHOM.Homed("tableau", home, Immutable(term[2])))]);

SPECHTHOM.MapAt := function(home, terms)
  if home.form <> "tableau" then
    terms := SPECHTHOM.TermsAt(home, terms);
  fi;
  return SPECHTHOM.Homed("map", home, terms);
end;

# Nothing is checked.
SPECHTHOM.Map := {q, form, pair, terms} -> SPECHTHOM.MapAt(Immutable(rec(q := q, form := form, pair := pair)), terms);

SPECHTHOM.TableauMap := {q, sum} -> SPECHTHOM.Map(q, "tableau", fail, SPECHTHOM.Combination(sum));

InstallMethod(Length, [SPECHTHOM.IsHomed], x -> Length(x!.items));
InstallMethod(\[\], [SPECHTHOM.IsHomed, IsPosInt], {x, i} -> x!.items[i]);
InstallMethod(IsBound\[\], [SPECHTHOM.IsHomed, IsPosInt], {x, i} -> IsBound(x!.items[i]));
InstallMethod(\[\]\:\=, [SPECHTHOM.IsHomed and IsMutable, IsPosInt, IsObject], function(x, i, y) x!.items[i] := y; end);
InstallMethod(Unbind\[\], [SPECHTHOM.IsHomed and IsMutable, IsPosInt], function(x, i) Unbind(x!.items[i]); end);
InstallMethod(ShallowCopy, [SPECHTHOM.IsHomed], x -> SPECHTHOM.Homed(x!.type, x!.home, ShallowCopy(x!.items)));
InstallMethod(PostMakeImmutable, [SPECHTHOM.IsHomed], function(x) MakeImmutable(x!.items); end);

# The result must be plain: GAP reads f{[1, 2]}[2] only then.
InstallMethod(\{\}, [SPECHTHOM.IsHomed, IsDenseList], {x, places} -> x!.items{places});

InstallMethod(Append, [IsSpechtMap and IsMutable, IsSpechtMap], function(f, g)
  if f!.home.form <> "tableau" and g!.home.form = "tableau" then
    Append(f!.items, SPECHTHOM.TermsAt(g!.home, g));  # or they would pass for terms in the form of f
  else
    Append(f!.items, g!.items);
  fi;
end);

InstallMethod(FilteredOp, [IsSpechtMap, IsFunction], {f, Keep} -> SPECHTHOM.Homed("map", f!.home, Filtered(f!.items, Keep)));
InstallOtherMethod(ReversedOp, [IsSpechtMap], f -> SPECHTHOM.Homed("map", f!.home, Reversed(f!.items)));

# What turns terms into terms of the same shape gives a map, unless it gives q a value.
InstallMethod(ListOp, [IsSpechtMap, IsFunction], function(f, Change)
  local result, Shapes;
  result := List(f!.items, Change);
  Shapes := terms -> List(terms, term -> List(term[2], Length));
  if not IsEmpty(result) and ForAll([result, f], SPECHTHOM.IsCombination) and Shapes(result) = Shapes(f!.items)
     and (f!.home.form <> "tableau" or ForAll(result, term -> IsIdenticalObj(FamilyObj(term[1]), FamilyObj(f!.home.q)))) then
    return SPECHTHOM.Homed("map", f!.home, result);
  fi;
  return result;
end);

SPECHTHOM.constructors := rec(generator := "SpechtGeneratorImage", klr := "SpechtKLRMap");

# What is printed, in pieces: the call that makes this map, unless the plain list means the same.
SPECHTHOM.Pieces := function(x)
  local home;
  home := x!.home;
  if SPECHTHOM.IsHomedTableau(x) or home.form = "tableau" then
    return rec(call := "", arguments := [x!.items], close := "");
  fi;
  return rec(call := Concatenation(SPECHTHOM.constructors.(home.form), "( "),
             arguments := [home.q, home.pair[1], home.pair[2], x!.items], close := " )");
end;

Perform([[PrintObj, Print], [ViewObj, View]], function(pair)
  InstallMethod(pair[1], [SPECHTHOM.IsHomed], SUM_FLAGS, function(x)
    local pieces, argument;
    pieces := SPECHTHOM.Pieces(x);
    Print(pieces.call);
    for argument in pieces.arguments{[1 .. Length(pieces.arguments) - 1]} do
      Print("\>", argument, ",\< ");
    od;
    pair[2](Last(pieces.arguments));
    Print(pieces.close);
  end);
end);

Perform([String, PrintString, ViewString], function(Text)
  InstallMethod(Text, [SPECHTHOM.IsHomed], SUM_FLAGS, function(x)
    x := SPECHTHOM.Pieces(x);
    return Concatenation(x.call, JoinStringsWithSeparator(List(x.arguments, Text), ", "), x.close);
  end);
end);
