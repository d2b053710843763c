#@local J, generic, H, T, OnIdeal, Projectives, pairs
gap> START_TEST("judge.tst");
gap> J := SPECHTJUDGE;;
gap> generic := HeckeParameter(0, 0);;

# The paper's example of 1_A
gap> J.Permutation([1, 2, 3, 1, 1, 2]);
(2,4)(3,5,6)

# The algebra is associative, satisfies its relations, and has dimension n!
gap> H := SpechtHeckeAlgebra(generic, 4);;
gap> J.SatisfyRelations(generic, GeneratorsOfAlgebraWithOne(H));
true
gap> J.SatisfyRelations(generic^2, GeneratorsOfAlgebraWithOne(H));
false
gap> T := List(SymmetricGroup(4), w -> SpechtT(H, w));;
gap> ForAll(Tuples(T{[2, 7, 13, 24]}, 3), t -> (t[1] * t[2]) * t[3] = t[1] * (t[2] * t[3]));
true
gap> H := SpechtHeckeAlgebra(E(3), 4);;
gap> Length(BasisVectors(Basis(H)));
24
gap> IsZero(SpechtT(H, 1) - SpechtT(H, 1)) and IsOne(SpechtT(H, ())) and -2 * One(H) = -One(H) - One(H);
true

# At q = 1 it is the group algebra
gap> H := SpechtHeckeAlgebra(1, 4);;
gap> ForAll(Tuples(AsList(SymmetricGroup(4)), 2), t -> SpechtT(H, t[1]) * SpechtT(H, t[2]) = SpechtT(H, t[1] * t[2]));
true

# The matrices are those of the right ideals x_la H and z_mu H, on the bases that the manual names
gap> H := SpechtHeckeAlgebra(3, 4);;
gap> OnIdeal := function(vectors)
>   local B;
>   B := Basis(VectorSpace(Rationals, vectors), vectors);
>   return List(GeneratorsOfAlgebraWithOne(H), T -> List(vectors, v -> Coefficients(B, v * T)));
> end;;
gap> SpechtPermutationMatrices(3, [1, 2, 1]) = OnIdeal(List(Set(PermutationsList([1, 2, 2, 3])),
>        word -> SpechtX(H, [1, 2, 1]) * SpechtT(H, J.Permutation(word))));
true
gap> ForAll(Partitions(4), function(mu)
>   local d;
>   d := List(SpechtStandardTableaux(mu), t -> PermList(Concatenation(t)));
>   return SpechtMatrices(3, mu) = OnIdeal(List(d, w -> SpechtGenerator(H, mu) * SpechtT(H, Last(d)^-1 * w)));
> end);
true

# The Garnir relations give the same matrices as the definition
gap> ForAll(Partitions(7), mu -> SPECHTMODULES.GarnirIsRight(J.SpechtModule(J.PermutationModule(2 * Z(101)^0, mu))));
true

# Primitive idempotents: F_2 S_3 has the projectives 2, 2, 2; F_3 S_3 has 3, 3; F_2 C_7 has 1, 3, 3; F_2 C_4 is local
gap> Projectives := function(p, G)
>   local elements, table;
>   elements := AsList(G);
>   table := List(elements, g -> List(elements, h -> IdentityMat(Size(G), GF(p))[Position(elements, g * h)]));
>   return SortedList(List(SPECHTMODULES.PrimitiveIdempotents(GF(p), table), e -> RankMat(List(table, row -> e * row))));
> end;;
gap> [Projectives(2, SymmetricGroup(3)), Projectives(3, SymmetricGroup(3))];
[ [ 2, 2, 2 ], [ 3, 3 ] ]
gap> [Projectives(2, CyclicGroup(7)), Projectives(2, CyclicGroup(4)), Projectives(2, AlternatingGroup(4))];
[ [ 1, 3, 3 ], [ 4 ], [ 4, 8 ] ]

# Summands agree with the MeatAxe
gap> pairs := Concatenation(Cartesian([Z(2)], Partitions(7)), Cartesian([Z(3), -Z(5)^0], Partitions(5)));;
gap> ForAll(pairs, pair -> CallFuncList(SpechtSummandDimensions, pair)
>     = SortedList(List(MTX.Indecomposition(J.MeatAxeModule(pair[1], CallFuncList(SpechtMatrices, pair))),
>                       summand -> Length(summand[1]))));
true

# Every basis vector, in either form, gives a matrix that commutes with the algebra
gap> ForAll(Cartesian([Z(2), -1, E(3)], Partitions(5), Partitions(5)), c -> ForAll(SpechtHomBasis(c[1], c[2], c[3]),
>   function(f)
>     local m;
>     m := SpechtHomMatrix(c[1], c[2], c[3], f);
>     return RankMat(m) > 0 and SpechtHomRank(c[1], c[2], c[3], f) = RankMat(m)
>         and List(SpechtMatrices(c[1], c[2]), T -> T * m) = List(SpechtMatrices(c[1], c[3]), T -> m * T);
>   end));
true

# Coefficients may lie in a larger field than q
gap> SpechtHomMatrix(Z(2), [[Z(4), [[1, 1], [2]]]]) = Z(4) * IdentityMat(2, GF(2));
true
gap> SpechtHomRank(1, [[generic, [[1, 1], [2]]]]);
2
gap> SpechtHomRank(Z(2), [2, 1], [3], []);
0

# Refusals
gap> SpechtHomMatrix(1, [[1, 1, 2]]);
Error, SpechtHom: this is not a homomorphism from S^(3) to S^(2,1)
gap> SpechtSummandDimensions(-1, [3, 1, 1]);
Error, SpechtHom: without gapbridge's kernel, summands are found only over finite fields
gap> SpechtMatrices(1, [1000]);
Error, SpechtHom: n is 1000, past SPECHTJUDGE.maxDegree = 100

# The kernel and the image share out the factors of the domain, whose multiplicities hecke knows.
gap> TestPackageAvailability("hecke") = fail or LoadPackage("hecke", false) and ForAll([[3, 3], [2, 0], [3, 0], [3, 2], [2, 3]], function(field)
>      local q, H;
>      q := HeckeParameter(field[1], field[2]);
>      H := ValueGlobal("Specht")(field[1]);
>      return ForAll(Samples.Pairs([5]), pair -> ForAll(SpechtHomBasis(q, pair[1], pair[2]), f ->
>        SPECHTJUDGE.Collect(Concatenation(SpechtHomKernel(q, f).factors, SpechtHomImage(q, f).factors))
>        = Filtered(List(Filtered(Set(Partitions(5)), nu -> ValueGlobal("IsERegular")(field[1], nu)),
>                        nu -> [nu, ValueGlobal("DecompositionNumber")(H, pair[1], nu)]), x -> x[2] > 0)
>        and SpechtHomImage(q, f).dimension = SpechtHomRank(q, f)));
>    end);
true
gap> STOP_TEST("judge.tst");
