#@local q, H, Poincare, Case, Chain, PsiTableau
gap> START_TEST("compose.tst");
gap> ReadPackage("SpechtHom", "tst/samples.g");;
gap> q := HeckeParameter(0, 0);;

# Proposition 3.2 and Lemma 3.4 of the paper, and its example of adding a row at the top.
gap> SpechtProduct(q, [[1, 1, 1, 2, 2]], [[1, 2, 2], [1, 1]]) = [[(1 + q + q^2) * q^4, [[1, 1, 1, 2, 2]]]];
true
gap> SpechtProduct(q, [[1], [2], [2], [3]], [[4], [1, 2], [3]]);
[ [ 1, [ [ 4 ], [ 1 ], [ 2 ], [ 3 ] ] ], 
  [ 1, [ [ 4 ], [ 2 ], [ 1 ], [ 3 ] ] ] ]
gap> SpechtProduct(q, [[1, 1, 1, 1], [2, 3, 5, 6], [3, 3], [2]], [[1, 2, 3, 3], [1, 1], [2, 2, 2], [], [4], [5]]);
[ [ 1, [ [ 1, 2, 3, 3 ], [ 1, 2, 4, 5 ], [ 2, 2 ], [ 1 ] ] ] ]

# Against (H1). The images of x_mu multiply in H_n, up to the scalar by which x_nu acts on itself.
gap> H := SpechtHeckeAlgebra(3, 5);;
gap> Poincare := nu -> Product(nu, m -> Product([1 .. m], i -> (3^i - 1) / 2));;
gap> Chain := function(n, length)
>      local shapes;
>      shapes := List([0 .. length], i -> Samples.Composition(n));
>      return List([1 .. length], i -> Samples.Combination(shapes[i], shapes[i + 1]));
>    end;;
gap> Samples.Failures(40, {} -> Chain(5, 2), {f, g} ->
>      SpechtPhi(H, g) * SpechtPhi(H, f) = Poincare(List(g[1][2], Length)) * SpechtPhi(H, SpechtProduct(3, f, g)));
[  ]

# Associativity, where rows are long enough to cross in many ways, and where binomials vanish.
gap> List([2, E(3), Z(2)], x -> Samples.Failures(10, {} -> Chain(8, 3), {f, g, h} ->
>      SpechtProduct(x, SpechtProduct(x, f, g), h) = SpechtProduct(x, f, SpechtProduct(x, g, h))));
[ [  ], [  ], [  ] ]

# psi(d, t) has a formula of its own, and is also the map of a tableau.
gap> PsiTableau := function(la, d, t)
>      local rows;
>      rows := List([1 .. Length(la)], i -> ListWithIdenticalEntries(la[i], i));
>      rows[d + 1]{[1 .. t]} := ListWithIdenticalEntries(t, d);
>      return rows;
>    end;;
gap> Case := {} -> [Samples.Combination(Samples.Composition(9), [3, 3, 3]), Samples.Number(1, 2), Samples.Number(1, 3)];;
gap> Samples.Failures(30, Case, {f, d, t} -> SpechtPsi(q, f, d, t) = SpechtCompose(q, f, PsiTableau([3, 3, 3], d, t)));
[  ]

# The second map is not straightened first: 1/1 is zero on its Specht module, but not on the image of the first.
gap> SpechtCompose(q, [[1, 2]], [[1], [1]]);
[ [ q+1, [ [ 1, 1 ] ] ] ]
gap> [SpechtCompose(q, [], [[1]]), SpechtProduct(q, [[1]], [[0, [[1]]]]), SpechtCompose(q, [[2, []]], [[3, []]])];
[ [  ], [  ], [ [ 6, [  ] ] ] ]
gap> STOP_TEST("compose.tst");
