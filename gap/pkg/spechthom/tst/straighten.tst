#@local q, A, H, Case, Specialise, IsSemistandard, column
gap> START_TEST("straighten.tst");
gap> ReadPackage("SpechtHom", "tst/samples.g");;
gap> q := HeckeParameter(0, 0);;

# The second step of the paper's example; the manual has the whole.
gap> Semistandardise(q, [[1, 1, 2, 3, 4], [2, 3, 3, 3]]) = [[-1 - q, [[1, 1, 2, 2, 3], [3, 3, 3, 4]]],
>      [-1 - q, [[1, 1, 2, 2, 4], [3, 3, 3, 3]]], [-q^0, [[1, 1, 2, 3, 3], [2, 3, 3, 4]]]];
true

# The answer is semistandard, and agrees with the input on the generator of the Specht module.
gap> IsSemistandard := A -> ForAll([2 .. Length(A)], r -> ForAll([1 .. Length(A[r])], c -> A[r - 1][c] < A[r][c]));;
gap> H := SpechtHeckeAlgebra(3, 5);;
gap> Case := function() local mu; mu := Samples.Partition(5); return [mu, Samples.Combination(mu, Samples.Composition(5))]; end;;
gap> Samples.Failures(40, Case, function(mu, f)
>      local g;
>      g := Semistandardise(3, f);
>      return ForAll(g, term -> IsSemistandard(term[2]))
>             and IsZero((SpechtPhi(H, f) - SpechtPhi(H, g)) * SpechtGenerator(H, mu));
>    end);
[  ]

# It commutes with specialising q, in every kind of field.
gap> Specialise := {f, x} -> Filtered(List(f, term -> [Value(term[1], x, One(x)), term[2]]), term -> not IsZero(term[1]));;
gap> Case := {} -> [Samples.Tableau(Samples.Partition(11), [2, 2, 0, 3, 2, 1, 1])];;
gap> Samples.Failures(25, Case, function(A)
>      local f;
>      f := Semistandardise(q, A);
>      return ForAll([1, -1, 2 / 3, E(5), Z(2), Z(9), Z(65537), Z(2, 40), HeckeParameter(3, 2^61 - 1),
>                     HeckeParameter(13, 109987), HeckeParameter(0, 3)], x -> Semistandardise(x, A) = Specialise(f, x));
>    end);
[  ]

# Input is normalised and left unchanged.
gap> A := [[2, 1], [3], []];; Semistandardise(1, A); A;
[ [ 1, [ [ 1, 2 ], [ 3 ] ] ] ]
[ [ 2, 1 ], [ 3 ], [  ] ]
gap> Semistandardise(Z(5)^0, [[1 / 2, [[1]]], [Z(25), [[1]]]]) = [[3 + Z(25), [[1]]]];
true
gap> Semistandardise(1, [[q, [[2], [1]]], [1, [[1], [2]]]]);
[ [ -q+1, [ [ 1 ], [ 2 ] ] ] ]
gap> [Semistandardise(q, []), Semistandardise(q, [[0, A]]), Semistandardise(q, [[1], [1]]), Semistandardise(q, [[]])];
[ [  ], [  ], [  ], [ [ 1, [  ] ] ] ]

# A reversed column takes 5151 steps, one after another: more than GAP's stack allows a recursion.
gap> column := List([1 .. 102], i -> [i]);;
gap> Semistandardise(1, Reversed(column)) = [[-1, column]];
true
gap> STOP_TEST("straighten.tst");
