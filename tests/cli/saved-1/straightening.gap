# e = 0, p = 0, q an indeterminate
CallFuncList(q -> [
  [1 + q - q^3, [[1, 1, 2, 2, 3], [3, 3, 3, 4]]],
  [-q^2 - q^3, [[1, 1, 2, 2, 4], [3, 3, 3, 3]]],
  [q^0, [[1, 1, 2, 3, 3], [2, 3, 3, 4]]]
], [HeckeParameter(0, 0)])
