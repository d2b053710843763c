#@local q
gap> START_TEST("display.tst");
gap> q := HeckeParameter(0, 0);;
gap> SpechtDisplay([[1, 2, 10], [], [3]]);
 1  2 10
-
 3
gap> SpechtDisplay([]);
0
gap> SpechtDisplay([3 * Z(7)^0, [[1], [2]]]);
+ 3 * 1
      2
gap> SpechtDisplay([[-1 / 2, [[1]]], [-q^2, [[2]]], [1 - q, [[3]]], [E(5) + E(5)^2, [[4]]], [q^-1, [[5]]], [Z(9), [[6]]]]);
- 1/2           * 1
- q^2           * 2
+ (-q+1)        * 3
+ (E(5)+E(5)^2) * 4
+ q^-1          * 5
+ Z(3^2)        * 6
gap> SpechtDisplay(rec(d := 1, t := 2, remainder := [[-2 * q^2 * (q^2 - 1), [[1]]], [(q^2 - 1) / (2 * q + q^2), [[2]]],
>      [-1 - q, [[3]]], [q^0, [[4]]], [5, [[5]]]]));
psi(1, 2) leaves
  - 2*(q-1)*q^2*(q+1)     * 1
  + (q-1)*(q+1)/(q*(q+2)) * 2
  - (q+1)                 * 3
  + 1                     * 4
  + 5                     * 5
gap> SpechtDisplay(SpechtObstructions(HeckeParameter(0, 2), [[1, 1, 1, 2]]));
psi(1, 1) leaves
  + (q+Z(2)^0)^3 * 1 1 1 1
gap> STOP_TEST("display.tst");
