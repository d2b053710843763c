# Tableaux, combinations, bases and obstructions, drawn for people.

SPECHTHOM.Bracketed := function(text)
  local depth, i;
  depth := 0;
  for i in [1 .. Length(text)] do
    if text[i] = '(' then
      depth := depth + 1;
    elif text[i] = ')' then
      depth := depth - 1;
    elif depth = 0 and i > 1 and text[i] in "+-" and text[i - 1] <> '^' then
      return Concatenation("(", text, ")");
    fi;
  od;
  return text;
end;

SPECHTHOM.CoefficientText := function(c)
  if IsFFE(c) and DegreeFFE(c) = 1 then
    return String(IntFFE(c));
  fi;
  return SPECHTHOM.Bracketed(SPECHTHOM.Printed(c));
end;

# A polynomial in one indeterminate as a product of irreducibles, whose roots are the q that make it vanish.
SPECHTHOM.FactorisedPolynomial := function(c)
  local unit, factors, pair, text;
  if DegreeOfLaurentPolynomial(c) < 1 then
    return SPECHTHOM.CoefficientText(c);
  fi;
  unit := LeadingCoefficient(c);
  factors := [];
  for pair in Collected(List(Factors(c), factor -> factor / LeadingCoefficient(factor))) do
    text := SPECHTHOM.CoefficientText(pair[1]);
    if pair[2] > 1 then
      text := Concatenation(text, "^", String(pair[2]));
    fi;
    Add(factors, text);
  od;
  text := JoinStringsWithSeparator(factors, "*");
  if IsOne(unit) then
    return text;
  elif unit = -1 then
    return Concatenation("-", text);
  fi;
  return Concatenation(SPECHTHOM.CoefficientText(unit), "*", text);
end;

SPECHTHOM.FactorisedText := function(c)
  if not (IsRationalFunction(c) and IsUnivariateRationalFunction(c)) then
    return SPECHTHOM.CoefficientText(c);
  elif IsPolynomial(c) then
    return SPECHTHOM.FactorisedPolynomial(c);
  fi;
  return Concatenation(SPECHTHOM.FactorisedPolynomial(NumeratorOfRationalFunction(c)),
                       "/(", SPECHTHOM.FactorisedPolynomial(DenominatorOfRationalFunction(c)), ")");
end;

# The rows, with entries of the given width. A dash stands for an empty row.
SPECHTHOM.TableauLines := function(rows, width)
  if IsEmpty(rows) then
    return ["-"];
  fi;
  return List(rows, function(row)
    if IsEmpty(row) then
      return "-";
    fi;
    return JoinStringsWithSeparator(List(row, entry -> String(entry, width)), " ");
  end);
end;

SPECHTHOM.EntryWidth := tableaux -> Length(String(MaximumList(Flat(tableaux), 0)));

SPECHTHOM.Indented := lines -> List(lines, line -> Concatenation("  ", line));

# Each term is its coefficient, with the tableau beside it.
SPECHTHOM.CombinationLines := function(f, Text)
  local labels, margin, width, lines, i, rows;
  if IsEmpty(f) then
    return ["0"];
  fi;
  f := SPECHTHOM.Terms(f);
  labels := List(f, function(term)
    local text;
    text := Text(term[1]);
    if text[1] = '-' then
      return Concatenation("- ", text{[2 .. Length(text)]});
    fi;
    return Concatenation("+ ", text);
  end);
  margin := Maximum(List(labels, Length));
  width := SPECHTHOM.EntryWidth(List(f, term -> term[2]));
  lines := [];
  for i in [1 .. Length(f)] do
    rows := SPECHTHOM.TableauLines(f[i][2], width);
    Add(lines, Concatenation(String(labels[i], -margin), " * ", Remove(rows, 1)));
    Append(lines, List(rows, row -> Concatenation(ListWithIdenticalEntries(margin + 3, ' '), row)));
  od;
  return lines;
end;

SPECHTHOM.IsCombination := function(f)
  return IsDenseList(f) and ForAll(f, term -> IsDenseList(term) and Length(term) = 2
                                              and SPECHTHOM.IsFieldElement(term[1]) and SPECHTHOM.IsTableau(term[2]));
end;

SPECHTHOM.IsObstruction := function(x)
  return IsRecord(x) and IsSubset(RecNames(x), ["d", "t", "remainder"]) and SPECHTHOM.IsCombination(x.remainder);
end;

SPECHTHOM.ObstructionLines := function(x)
  local what;
  what := Concatenation("psi(", String(x.d), ", ", String(x.t), ")");
  if IsBound(x.side) and x.side = "domain" then
    Append(what, " on the transpose");
  elif IsBound(x.side) and x.side <> "codomain" then
    what := Concatenation("the relation \"", x.side, "\" at strand ", String(x.d));
  fi;
  return Concatenation([Concatenation(what, " leaves")],
                       SPECHTHOM.Indented(SPECHTHOM.CombinationLines(x.remainder, SPECHTHOM.FactorisedText)));
end;

# The terms of another form would read as tableau homomorphisms, so a line says what they are.
SPECHTHOM.MapLines := function(f)
  local lines, home;
  lines := SPECHTHOM.CombinationLines(f, SPECHTHOM.CoefficientText);
  if SPECHTHOM.Form(f) = "tableau" then
    return lines;
  fi;
  home := SPECHTHOM.Home(f);
  return Concatenation([Concatenation("<", rec(generator := "generator image", klr := "KLR map").(home.form), " S^(",
    JoinStringsWithSeparator(home.pair[1]), ") -> S^(", JoinStringsWithSeparator(home.pair[2]), "):")], lines, [">"]);
end;

SPECHTHOM.BasisLines := function(basis)
  return Concatenation(List([1 .. Length(basis)], i -> Concatenation(
    [Concatenation("vector ", String(i), " of ", String(Length(basis)))],
    SPECHTHOM.Indented(SPECHTHOM.MapLines(basis[i])))));
end;

SPECHTHOM.Lines := function(x)
  if SPECHTHOM.IsCombination(x) then
    return SPECHTHOM.MapLines(x);
  elif SPECHTHOM.IsTableau(x) then
    return SPECHTHOM.TableauLines(x, SPECHTHOM.EntryWidth(x));
  elif SPECHTHOM.IsCombination([x]) then
    return SPECHTHOM.CombinationLines([x], SPECHTHOM.CoefficientText);
  elif SPECHTHOM.IsObstruction(x) then
    return SPECHTHOM.ObstructionLines(x);
  elif IsDenseList(x) and ForAll(x, SPECHTHOM.IsCombination) then
    return SPECHTHOM.BasisLines(x);
  elif IsDenseList(x) and ForAll(x, SPECHTHOM.IsObstruction) then
    return Concatenation(List(x, SPECHTHOM.ObstructionLines));
  fi;
  SPECHTHOM.Refuse(SPECHTHOM.Quoted(x), " is not a tableau, a combination, a basis or a list of obstructions");
end;

InstallGlobalFunction(SpechtDisplay, function(x)
  local lines, wrapping, line;
  lines := SPECHTHOM.Lines(x);
  # GAP would break a long row in the middle of an entry.
  wrapping := PrintFormattingStatus("*stdout*");
  SetPrintFormattingStatus("*stdout*", false);
  for line in lines do
    Print(line, "\n");
  od;
  SetPrintFormattingStatus("*stdout*", wrapping);
end);
