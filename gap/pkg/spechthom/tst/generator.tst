#@local q, f, g
gap> START_TEST("generator.tst");
gap> ReadPackage("SpechtHom", "tst/samples.g");;

# A vector in the generator form is a list of pairs like any other.
gap> q := Z(2);;
gap> f := SpechtHomBasis(q, [2, 2], [2, 2])[1];
SpechtGeneratorImage( Z(2)^0, [ 2, 2 ], [ 2, 2 ], [ [ Z(2)^0, [ [ 1, 2 ], [ 1, 2 ] ] ] ] )
gap> g := [[q, [[1, 2], [1, 2]]]];;
gap> [f = g, g = f, f in [g], EvalString(String(f)) = f, Concatenation(f, f) = [g[1], g[1]], IsMutable(ShallowCopy(f))];
[ true, true, true, true, true, true ]

# It knows its partitions. End(S^mu) is a line here, so the map is invertible and its rank is the dimension.
gap> List([[2, 1, 1], [2, 2, 1], [3, 3]], mu -> SpechtHomRank(q, SpechtHomBasis(q, mu, mu)[1]));
[ 3, 5, 5 ]
gap> ForAll([q, Z(3), -1], q -> ForAll(Samples.Pairs([5]), pair -> ForAll(SpechtHomBasis(q, pair[1], pair[2]),
>      f -> SpechtIsHom(q, f) and SpechtObstructions(q, f) = []
>           and SpechtHomMatrix(q, f) = SpechtHomMatrix(q, pair[1], pair[2], f))));
true

# S^(2,2) is simple, so no map joins it to S^(4) or S^(1^4). The first fails for the domain, the second for the codomain.
gap> SpechtIsHom(q, SpechtGeneratorImage(q, [2, 2], [4], [[1, 1], [1, 1]]));
false
gap> SpechtIsHom(q, SpechtGeneratorImage(q, [1, 1, 1, 1], [2, 2], [[1, 1, 2, 2]]));
false

# Plain terms become such a vector again. S^(2,2) has dimension 2, and f + f is zero.
gap> List([f, g, Concatenation(f, f)], terms -> SpechtHomRank(q, SpechtGeneratorImage(q, [2, 2], [2, 2], terms)));
[ 2, 2, 0 ]
gap> SpechtGeneratorImage(q, [2, 2], [3, 1], g);
Error, SpechtHom: the terms must have [shape, type] = [ [ 2, 2 ], [ 3, 1 ] ]
gap> SpechtGeneratorImage(q, [2, 1, 1], [2, 2], f);
Error, SpechtHom: this map has [domain, codomain] = [ [ 2, 2 ], [ 2, 2 ] ]
gap> SpechtGeneratorImage(q, [3, 1], [2, 2], g);
Error, SpechtHom: the generator form needs q = -1 and a repeated part in mu
gap> SpechtGeneratorImage(Z(4), [2, 2], [2, 2], g);
Error, SpechtHom: the generator form needs q = -1 and a repeated part in mu

# It is never read as a combination of maps phi_A.
gap> Semistandardise(q, f);
Error, SpechtHom: this map is in the generator form; if it lies in EHom, SpechtInForm(q, f, "tableau") converts it
gap> SpechtPsi(q, f, 1, 1);
Error, SpechtHom: this map is in the generator form; if it lies in EHom, SpechtInForm(q, f, "tableau") converts it
gap> SpechtProduct(q, f, g);
Error, SpechtHom: this map is in the generator form; if it lies in EHom, SpechtInForm(q, f, "tableau") converts it
gap> SpechtPhi(SpechtHeckeAlgebra(q, 4), f);
Error, SpechtHom: this map is in the generator form; if it lies in EHom, SpechtInForm(q, f, "tableau") converts it

# Nor as a map between other modules, or for another q.
gap> SpechtHomMatrix(q, [2, 2], [2, 1, 1], f);
Error, SpechtHom: this map has [domain, codomain] = [ [ 2, 2 ], [ 2, 2 ] ]
gap> SpechtIsHom(Z(4), f);
Error, SpechtHom: the generator form needs q = -1, not Z(2^2)
gap> SpechtHomRank(Z(4), f);
Error, SpechtHom: the generator form needs q = -1, not Z(2^2)
gap> STOP_TEST("generator.tst");
