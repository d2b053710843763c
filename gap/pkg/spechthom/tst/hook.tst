#@local calls
gap> START_TEST("hook.tst");

# The kernel sees normalised input, and GAP does the work when it returns fail.
gap> calls := [];;
gap> SPECHTHOM.kernel := function(name, q, arguments) Add(calls, [name, q, arguments]); return fail; end;;
gap> Semistandardise(Z(3), [[2, 1], [1], []]);
[ [ Z(3), [ [ 1, 1 ], [ 2 ] ] ] ]
gap> [SpechtIsHom(-1, [[2, 1]]), SpechtCompose(2, [[1, 2]], [[1], [1]]), Semistandardise(2, [[0, [[1]]]])];
[ true, [ [ 3, [ [ 1, 1 ] ] ] ], [  ] ]
gap> List([SpechtHomBasis, SpechtEHomBasis, SpechtHomDimension, SpechtEHomDimension], F -> F(1, [2, 0], [1, 1]));
[ [  ], [  ], 0, 0 ]
gap> SPECHTHOM.SolveEHom(-1, [2], [1, 1]);; SPECHTHOM.SolveGenerators(-1, [2], [1, 1]);;
gap> Perform(calls, Display);
[ "straighten", Z(3), [ [ [ Z(3)^0, [ [ 1, 2 ], [ 1 ] ] ] ] ] ]
[ "is_hom", -1, [ [ [ 1, [ [ 1, 2 ] ] ] ] ] ]
[ "compose", 2, [ [ [ 1, [ [ 1, 2 ] ] ] ], [ [ 1, [ [ 1 ], [ 1 ] ] ] ] ] ]
[ "hom", 1, [ [ 2 ], [ 1, 1 ] ] ]
[ "ehom", 1, [ [ 2 ], [ 1, 1 ] ] ]
[ "hom_dimension", 1, [ [ 2 ], [ 1, 1 ] ] ]
[ "ehom_dimension", 1, [ [ 2 ], [ 1, 1 ] ] ]

# Any other answer stands, false included.
gap> SPECHTHOM.kernel := ReturnFalse;;
gap> [SpechtIsHom(1, [[1]]), SpechtHomDimension(1, [1], [1])];
[ false, false ]
gap> SPECHTHOM.kernel := fail;;
gap> STOP_TEST("hook.tst");
