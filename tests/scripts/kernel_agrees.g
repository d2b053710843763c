# Asks the same questions with and without the kernel. Prints, for each q, whether the answers are equal and how many
# of the questions the kernel answered.

Questions := function(q)
  local answers, A, f, mu, la;
  A := [[1, 2, 2, 3, 4], [1, 3, 3, 3]];
  f := [[q^-1 + q^2, [[2, 2, 3], [1, 1]]], [-1, [[1, 2, 3], [1, 2]]]];
  answers := [Semistandardise(q, A), Semistandardise(q, f), SpechtIsHom(q, [[1, 1, 2]]),
              SpechtCompose(q, f, [[2, 2], [1, 3], [1]]), SpechtCompose(q, [[2], [1, 1]], [[1, 3], [1]])];
  for mu in Partitions(4) do
    for la in Partitions(4) do
      Add(answers, List([SpechtHomBasis, SpechtEHomBasis, SpechtHomDimension, SpechtEHomDimension], F -> F(q, mu, la)));
    od;
  od;
  return answers;
end;

Compare := function(q)
  local before, quick;
  SpechtUseKernel(true);
  before := SPECHTKERNEL.answered;
  quick := Questions(q);
  SpechtUseKernel(false);
  Print(quick = Questions(q), " ", SPECHTKERNEL.answered - before, "\n");
end;

v := Indeterminate(Rationals, 900);
Perform([HeckeParameter(0, 0), HeckeParameter(0, 2), 1, -1, 2 / 3, E(3)^2, E(4), 1 + E(4), Z(2), Z(3)^0, Z(7)^2, Z(9)^6,
         Z(4), Z(2, 30), HeckeParameter(3, 65537), HeckeParameter(2, 2^89 - 1), HeckeParameter(11, 1019), v^2], Compare);

# A coefficient outside the field of q stays in GAP.
SpechtUseKernel(true);
Print(Semistandardise(Z(2), [[Z(4), [[2], [1]]]]), "\n");
