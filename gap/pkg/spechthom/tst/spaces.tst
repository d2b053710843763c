#@local MeatAxe, IsEchelon, Hook, James, f
gap> START_TEST("spaces.tst");
gap> ReadPackage("SpechtHom", "tst/samples.g");;

# Every pair of size 6 against the MeatAxe.
gap> MeatAxe := function(q)
>      local shapes, modules;
>      shapes := Partitions(6);
>      modules := List(shapes, mu -> GModuleByMats(SpechtMatrices(q, mu), Field(q)));
>      return Filtered(Tuples([1 .. Length(shapes)], 2), function(x)
>        local dimension;
>        dimension := Length(MTX.BasisModuleHomomorphisms(modules[x[1]], modules[x[2]]));
>        return SpechtHomDimension(q, shapes[x[1]], shapes[x[2]]) <> dimension
>               or Length(SpechtHomBasis(q, shapes[x[1]], shapes[x[2]])) <> dimension;
>      end);
>    end;;
gap> List([Z(2), Z(3), Z(3)^0, Z(4), Z(9)^2, Z(5)^0], MeatAxe);
[ [  ], [  ], [  ], [  ], [  ], [  ] ]

# The shortcuts against the solvers that take none. Each vector is killed by every psi, not only those imposed.
gap> List([Z(2), -1, Z(3)^0, E(3), 1 / 2], q -> Filtered(Samples.Pairs([0, 1, 4, 7]), function(pair)
>      local basis;
>      basis := SPECHTHOM.SolveEHom(q, pair[1], pair[2]);
>      return basis <> SpechtEHomBasis(q, pair[1], pair[2]) or Length(basis) <> SpechtEHomDimension(q, pair[1], pair[2])
>             or ForAny(basis, f -> not SpechtIsHom(q, f) or SpechtObstructions(q, f) <> []);
>    end));
[ [  ], [  ], [  ], [  ], [  ] ]
gap> List([Z(2), Z(3), -1], q -> Filtered(Samples.Pairs([0, 1, 4, 7]), pair ->
>      Length(SPECHTHOM.SolveGenerators(q, pair[1], pair[2])) <> SpechtHomDimension(q, pair[1], pair[2])));
[ [  ], [  ], [  ] ]

# This pair has 392 unknowns, and its dual 44.
gap> SPECHTHOM.Smaller([[6, 3, 2, 1], [3, 2, 2, 1, 1, 1, 1, 1]]);
[ [ 8, 3, 1 ], [ 4, 3, 2, 1, 1, 1 ] ]

# James's criterion for a trivial submodule. It needs t = p, p^2, ..., in the solver and in SpechtIsHom.
gap> James := {p, a, b} -> (a + 1) mod p^(LogInt(b, p) + 1) = 0;;
gap> Filtered(Cartesian([2, 3], [10 .. 27], [1 .. 10]), function(x)
>      local q, row, expected;
>      q := Z(x[1])^0;
>      row := Concatenation(ListWithIdenticalEntries(x[2], 1), ListWithIdenticalEntries(x[3], 2));
>      expected := CallFuncList(James, x);
>      return SpechtIsHom(q, [row]) <> expected or (SpechtHomBasis(q, [x[2] + x[3]], x{[2, 3]}) <> []) <> expected;
>    end);
[  ]

# Murphy's dimensions for hooks.
gap> Hook := {n, r} -> Concatenation([n - r], ListWithIdenticalEntries(r, 1));;
gap> List([[101, 50], [100, 49], [21, 7]], x -> Length(SpechtHomBasis(Z(2), Hook(x[1], x[2]), Hook(x[1], x[2]))));
[ 26, 1, 4 ]

# Lyle's spaces, in every kind of field, and the echelon form.
gap> IsEchelon := basis -> IsSSortedList(List(basis, f -> f[1][2])) and ForAll(basis, f -> IsOne(f[1][1])
>      and IsSSortedList(List(f, term -> term[2])) and Number(basis, g -> ForAny(g, term -> term[2] = f[1][2])) = 1);;
gap> List([[2, 0], [3, 0], [3, 2], [3, 257], [3, 65537], [3, 2^61 - 1], [4, 0], [4, 3], [5, 5]], function(x)
>      local q, basis;
>      q := HeckeParameter(x[1], x[2]);
>      basis := SpechtHomBasis(q, Samples.Lyle(x[1])[1], Samples.Lyle(x[1])[2]);
>      return Length(basis) = 2 and IsEchelon(basis) and ForAll(basis, f -> SpechtIsHom(q, f));
>    end);
[ true, true, true, true, true, true, true, true, true ]
gap> IsEchelon(SpechtHomBasis(Z(2), [8, 3, 1, 1, 1, 1], [8, 3, 1, 1, 1, 1]));
true
gap> f := RootOfDefiningPolynomial(AlgebraicExtension(Rationals, CyclotomicPolynomial(Rationals, 3)));;
gap> Length(SpechtHomBasis(f, [13, 9, 6], [9, 9, 6, 2, 2]));
2

# With an indeterminate the algebra is semisimple.
gap> List([0, 2], p -> Filtered(Samples.Pairs([5]),
>      pair -> (SPECHTHOM.SolveEHom(HeckeParameter(0, p), pair[1], pair[2]) <> []) <> (pair[1] = pair[2])));
[ [  ], [  ] ]

# Only q = -1 and a repeated part need the generator form.
gap> [SpechtHomForm(-1, [2, 2]), SpechtHomForm(Z(2), [3, 1, 1]), SpechtHomForm(-1, [2, 1, 0, 0]), SpechtHomForm(1, [2, 2])];
[ "generator", "generator", "tableau", "tableau" ]
gap> STOP_TEST("spaces.tst");
