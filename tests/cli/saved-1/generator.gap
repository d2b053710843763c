# Hom(S^(4,3,1,1), S^(6,3)), dimension 1, basis in generator form
# e = 2, p = 2, q = Z(2)^0
CallFuncList(q -> [
  SpechtGeneratorImage(q, [4, 3, 1, 1], [6, 3], [
    [q^0, [[1, 1, 1, 2], [1, 2], [1, 2], [1]]]
  ])
], [Z(2)^0])
