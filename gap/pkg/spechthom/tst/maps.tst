#@local q, f, g, h, k, E, span, copies, Ranks
gap> START_TEST("maps.tst");
gap> ReadPackage("SpechtHom", "tst/samples.g");;

# A map is scaled and added as a map, and not entry by entry.
gap> q := Z(3)^0;;
gap> f := SpechtHomBasis(q, [5, 1], [4, 1, 1])[1];;
gap> 2 * f;
[ [ Z(3), [ [ 1, 1, 1, 1, 2 ], [ 3 ] ] ], [ Z(3)^0, [ [ 1, 1, 1, 1, 3 ], [ 2 ] ] ] ]
gap> [Semistandardise(q, 2 * f) = f + f, f + f = -f, f - f = 0, IsZero(3 * f), f = 0, f / 2 = f * 2, Sum([f, f, f]) = []];
[ true, true, true, true, false, true, true ]
gap> f + SpechtHomBasis(q, [6], [5, 1])[1];
Error, SpechtHom: cannot add maps with [domain, codomain] = [ [ 5, 1 ], [ 4, 1, 1 ] ] and [ [ 6 ], [ 5, 1 ] ]
gap> f + 1;
Error, SpechtHom: the only number that can be added to a map is 0

# It is still a list.
gap> g := ShallowCopy(f);; Add(g, f[1]);; Append(g, [f[2]]);;
gap> [Length(g), g[3][2], g{[1, 2]} = f, Semistandardise(q, g) = 2 * f, Position(g, f[2]), Length(f)];
[ 4, [ [ 1, 1, 1, 1, 2 ], [ 3 ] ], true, true, 2, 2 ]
gap> Sort(g);; Remove(g);; Remove(g, 1);; g[1][2][2][1];
3
gap> [Concatenation(f, f) = 2 * f, Flat(f)[2], List(f, term -> term[1]), Set(f) = f];
[ true, 1, [ Z(3)^0, Z(3) ], true ]

# The generator form keeps its meaning in every copy. S^(2,2) has dimension 2, and its terms alone have rank 0.
gap> q := Z(2);;
gap> f := SpechtHomBasis(q, [2, 2], [2, 2])[1];;
gap> copies := [ShallowCopy(f), StructuralCopy(f), Immutable(f), EvalString(String(f)), List(f), f{[1]}, [f[1]],
>      Concatenation([], f), Filtered(f, ReturnTrue), Reversed(f), Set(f), List(f, term -> [q * term[1], term[2]])];;
gap> Set(copies, g -> SpechtHomRank(q, g));
[ 2 ]
gap> not IsBoundGlobal("ParListByFork") or ForAll(ValueGlobal("ParListByFork")([1, 2], i -> f, rec(NumberJobs := 2)),
>      g -> IsSpechtMap(g) and SpechtHomRank(q, g) = 2);
true

# Maps in different forms are compared, added and composed.
gap> E := SpechtHomBasis(q, [5, 1, 1], [5, 1, 1]);; span := SpechtSpan(E);;
gap> h := SpechtEHomBasis(q, [5, 1, 1], [5, 1, 1])[1];;
gap> k := SpechtInForm(q, h, "generator");;
gap> [h = k, h + k = 0, h in span, SpechtCoordinates(E, h) * E = h, SpechtInForm(q, k, "tableau") = h];
[ true, true, true, true, true ]
gap> Number([E[1], E[2], E[1] + E[2]], g -> g in SpechtSpan([h]));
1
gap> ForAll([q, Z(3)], q -> ForAll(Tuples(Partitions(5), 3), t -> ForAll(SpechtHomBasis(q, t[1], t[2]),
>      f -> ForAll(SpechtHomBasis(q, t[2], t[3]), g -> SpechtMapInfo(f * g).form = SpechtHomForm(q, t[1])
>        and SpechtHomMatrix(q, t[1], t[3], f * g) = SpechtHomMatrix(q, f) * SpechtHomMatrix(q, g)))));
true

# A vector that is no homomorphism has obstructions, on either side.
gap> Set(SpechtObstructions(q, SpechtGeneratorImage(q, [2, 2], [4], [[1, 1], [1, 1]])), x -> x.side);
[ "domain" ]
gap> Set(SpechtObstructions(q, SpechtGeneratorImage(q, [1, 1, 1, 1], [2, 2], [[1, 1, 2, 2]])), x -> x.side);
[ "codomain" ]

# Without the kernel there are no degrees.
gap> SpechtGradedDimension(q, [2], [1, 1]);
Error, SpechtHom: a degree needs gapbridge's kernel, which is off; use `gapbridge run`, or SpechtUseKernel(true)
gap> STOP_TEST("maps.tst");
