# Hom(S^(5,1), S^(4,1,1)), dimension 1, basis in tableau form
# e = 3, p = 2, q = Z(2^2)
CallFuncList(q -> [
  [
    [q^0, [[1, 1, 1, 1, 2], [3]]],
    [1 + q, [[1, 1, 1, 1, 3], [2]]]
  ]
], [Z(2^2)])
