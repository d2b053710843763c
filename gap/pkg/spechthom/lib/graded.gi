# What the seminormal method gives. It exists only in gapbridge's kernel, so these functions need the link to that.

SPECHTHOM.ReadKind := function(optional)
  if not optional in [[], ["hom"], ["ehom"]] then
    SPECHTHOM.Refuse("the only argument that may follow the partitions is \"hom\" or \"ehom\"");
  fi;
  return optional;
end;

InstallGlobalFunction(SpechtGradedDimension, {q, mu, la, kind...} -> SPECHTHOM.RequireKernel("a degree",
  "graded_dimension", SPECHTHOM.ReadParameter(q), Concatenation(SPECHTHOM.ReadPair(mu, la), SPECHTHOM.ReadKind(kind))));

InstallGlobalFunction(SpechtGradedHomBasis, {q, mu, la} ->
  SPECHTHOM.RequireKernel("the KLR form", "graded_hom", SPECHTHOM.ReadParameter(q), SPECHTHOM.ReadPair(mu, la)));

InstallGlobalFunction(SpechtMapDegree, function(f)
  f := SPECHTHOM.Converted(SPECHTHOM.ReadOwn(f), "klr");
  return SPECHTHOM.RequireKernel("a degree", "degrees", f!.home.q, [f])[1];
end);

InstallGlobalFunction(SpechtWhere, {mu, la, kind...} ->
  SPECHTHOM.RequireKernel("SpechtWhere", "where", 1, Concatenation(SPECHTHOM.ReadPair(mu, la), SPECHTHOM.ReadKind(kind))));

InstallGlobalFunction(SpechtWeylExt,
  {mu, la} -> SPECHTHOM.RequireKernel("SpechtWeylExt", "weyl_ext", 1, SPECHTHOM.ReadPair(mu, la)));

InstallGlobalFunction(SpechtSummands, {q, mu} ->
  SPECHTHOM.RequireKernel("SpechtSummands", "summands", SPECHTHOM.ReadParameter(q), [SPECHTHOM.ReadPartition(mu)]));

InstallGlobalFunction(SpechtEndomorphismAlgebra, function(q, mu)
  local found, constants, i, j;
  q := SPECHTHOM.ReadParameter(q);
  found := SPECHTHOM.RequireKernel("the KLR form", "endomorphism_algebra", q, [SPECHTHOM.ReadPartition(mu)]);
  if IsCyc(q) or IsFFE(q) then
    constants := EmptySCTable(Length(found.basis), Zero(q));
    for i in [1 .. Length(found.basis)] do
      for j in [1 .. Length(found.basis)] do
        SetEntrySCTable(constants, i, j, Concatenation(List([1 .. Length(found.basis)], k -> [found.table[i][j][k], k])));
      od;
    od;
    found.algebra := AlgebraByStructureConstants(DefaultField(q), constants, "f");
  fi;
  return found;
end);
