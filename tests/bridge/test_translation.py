"""Round trips are exact, arithmetic commutes with translation, and objects arrive as the ones that GAP means."""

from fractions import Fraction

import flint
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from sympy.combinatorics import IntegerPartition, Permutation

from gapbridge import Hecke, InputError, Tableau, from_gap, to_gap
from gapbridge.bridge.session import call, gap

BIG_PRIME = 2**500 + 55  # GAP's own proof that it is prime fails
q, t = sympy.Symbol("q"), sympy.Symbol("t", positive=True)

RINGS = [
    {},
    {"e": 0, "p": 5},
    {"q": 1},
    {"q": Fraction(-2, 3)},
    {"e": 2},
    {"e": 6},  # E(6) has conductor 3
    {"q": "E(12)^5"},
    {"q": "1 + E(4)"},
    {"p": 2},
    {"p": 7, "q": 2},
    {"e": 3, "p": 2},
    {"q": "Z(9)^6"},
    {"q": "Z(2^20)^3"},
    {"e": 3, "p": 65537},  # here, and in the next two, FLINT's usual modulus is not GAP's
    {"e": 4, "p": 109987},
    {"e": 4, "p": 1000003},
    {"p": 2**89 - 1},
    {"p": BIG_PRIME, "q": -1},
    {"e": 11, "p": 1019},  # degree 10: no Conway polynomial is known
    {"q": flint.fq_default_ctx(modulus=flint.fmpz_mod_poly_ctx(3)([1, 0, 1])).gen()},
]
FIELDS = [
    *(flint.fq_default_ctx(p, k) for p, k in [(2, 1), (7, 1), (3, 2), (2, 4), (2, 60), (65537, 2), (1000003, 2)]),
    flint.fq_default_ctx(109987, 2, "w"),
    flint.fq_default_ctx(1019, 10),
    flint.fq_default_ctx(2**89 - 1, 1),
    flint.fq_default_ctx(modulus=flint.fmpz_mod_poly_ctx(2)([1, 1, 1, 1, 1])),
]

integers = st.integers() | st.integers(-(2**200), 2**200)
small = st.integers(-9, 9)
lists = st.lists(integers, max_size=5)
fmpqs = st.builds(flint.fmpq, integers, st.integers(1, 2**70))
rationals = fmpqs.map(lambda x: sympy.Rational(int(x.p), int(x.q)))
some = settings(max_examples=15)


def matrices(entries):
    return st.lists(st.lists(entries, min_size=2, max_size=2), min_size=2, max_size=2)


def coefficients(ring):
    top = st.lists(small, max_size=6).map(ring.polynomial)
    return st.builds(lambda a, b: a / b if b else a, top, top)


def field_elements(K):
    anywhere = st.lists(integers, max_size=K.degree()).map(K)
    subfields = [k for k in range(1, K.degree()) if K.degree() % k == 0] or [K.degree()]
    norm = st.sampled_from(subfields).map(lambda k: int((K.order() - 1) // (K.prime() ** k - 1)))
    return anywhere | st.builds(pow, anywhere, norm)  # GAP moves these into the subfield


def round_trip(x):
    back = from_gap(to_gap(x), type(x))
    assert back == x
    return back


def check_arithmetic(a, b, tidy=lambda x: x):
    for x in (a, b):
        assert type(round_trip(x)) is type(x)
    A, B = to_gap(a), to_gap(b)
    assert call("IsZero", A + B - to_gap(tidy(a + b)))
    assert call("IsZero", A * B - to_gap(tidy(a * b)))


MODULI = [2, 6, 251, 65537, 2**61 - 1]
ALGEBRAIC = {
    "int": integers,
    "Fraction": st.fractions(),
    "fmpz": integers.map(flint.fmpz),
    "fmpq": fmpqs,
    "fmpz_poly": lists.map(flint.fmpz_poly),
    "fmpq_poly": st.lists(fmpqs, max_size=4).map(flint.fmpq_poly),
    "fmpz_mat": matrices(integers).map(flint.fmpz_mat),
    "fmpq_mat": matrices(fmpqs).map(flint.fmpq_mat),
    **{f"nmod {n}": integers.map(lambda a, n=n: flint.nmod(a, n)) for n in MODULI},
    **{f"nmod_poly {n}": lists.map(lambda c, n=n: flint.nmod_poly(c, n)) for n in MODULI},
    **{f"nmod_mat {n}": matrices(integers).map(lambda M, n=n: flint.nmod_mat(M, n)) for n in MODULI},
    "fmpz_mod": integers.map(flint.fmpz_mod_ctx(BIG_PRIME)),
    "fmpz_mod_poly": lists.map(flint.fmpz_mod_poly_ctx(BIG_PRIME)),
    "fmpz_mod_mat": matrices(integers).map(lambda M: flint.fmpz_mod_mat(M, flint.fmpz_mod_ctx(BIG_PRIME))),
    **{f"fq_default {K.prime()}^{K.degree()} {i}": field_elements(K) for i, K in enumerate(FIELDS)},
    "fq_default_poly": st.lists(field_elements(FIELDS[3]), max_size=4).map(flint.fq_default_poly_ctx(FIELDS[3])),
    "Rational": rationals,
    "sympy GF(7)": integers.map(sympy.GF(7)),
    "sympy Z/6": integers.map(sympy.GF(6)),
    "Poly over Z": lists.map(lambda c: sympy.Poly(c or [0], t)),
    "Poly over Q": st.lists(rationals, max_size=4).map(lambda c: sympy.Poly(c or [0], q, domain="QQ")),
    "Poly over GF(7)": lists.map(lambda c: sympy.Poly(c or [0], q, modulus=7)),
    "Expr": st.lists(small, max_size=4).map(lambda c: sympy.Poly(c or [0], t).as_expr()),
    "Matrix": matrices(rationals).map(sympy.Matrix),
    "Matrix of polynomials": matrices(st.builds(lambda a, b: a + b * q, small, small)).map(sympy.ImmutableMatrix),
}


@pytest.mark.parametrize("name", ALGEBRAIC)
@some
@given(data=st.data())
def test_library_types(name, data):
    check_arithmetic(data.draw(ALGEBRAIC[name]), data.draw(ALGEBRAIC[name]))


@pytest.mark.parametrize("choice", RINGS, ids=lambda choice: str(choice)[:40])
@some
@given(data=st.data())
def test_coefficients(choice, data):
    elements = coefficients(Hecke(**choice).ring)
    a, b = data.draw(elements), data.draw(elements)
    check_arithmetic(a, b)
    assert from_gap(to_gap(a) * to_gap(b) + to_gap(a), type(a)) == a * b + a


@pytest.mark.parametrize("choice", RINGS, ids=lambda choice: str(choice)[:40])
def test_combinations_and_spaces(choice):
    H = Hecke(**choice, engine="python")
    f = H.straighten("12234/1333")
    for x in (f, f * H.q, f - f, H.combination([[], [3, 1], [1]]), H.combination([])):
        assert type(round_trip(x)) is type(x)
    for mu, la in [([3], [2, 1]), ([2, 1], [3]), ([3, 1, 1], [3, 1, 1]), ([2, 2], [1, 1, 1, 1]), ([], [])]:
        for space in (H.hom(mu, la), H.ehom(mu, la)):
            assert round_trip(space).to_dict() == space.to_dict()
            for vector in space.basis:
                round_trip(vector)


@given(st.lists(st.lists(st.integers(1, 12), max_size=5), max_size=4))
def test_tableaux(rows):
    round_trip(Tableau(rows))


@given(st.integers(0, 9).flatmap(lambda n: st.tuples(*[st.permutations(range(n)).map(Permutation)] * 2)))
def test_permutations(pair):
    v, w = map(round_trip, pair)
    assert from_gap(to_gap(v) * to_gap(w), Permutation) == v * w


@given(st.recursive(integers | st.fractions() | st.booleans(), lambda inner: st.lists(inner, max_size=3)))
def test_nested_lists(x):
    round_trip(x)


@pytest.mark.parametrize(
    "x",
    [
        *[(), [], "", "λ\0", (4, 3, 1, 1), ((1, 2), ()), {"a": [1, {"b": "c"}]}, IntegerPartition([3, 1, 1])],
        *[sympy.I, 1 + 2 * sympy.I, sympy.sqrt(2), (1 + sympy.sqrt(5)) / 2, sympy.sqrt(-3), sympy.S.Half, q, t],
        *[sympy.exp(2 * sympy.pi * sympy.I * k / n) for n, k in [(3, 1), (6, 1), (5, 3), (12, 7), (9, 1)]],
        *[q**-2, (q + 1) ** 2, (q + 1) / (q - 2), q + 1 / q, q * (q + 1), sympy.I * q + 1, sympy.Poly(sympy.I * q, q)],
        [[flint.nmod(2, 7), flint.nmod(0, 7)]],
        Permutation(70000)(0, 1),
        sympy.Poly(q + sympy.sqrt(2), q, extension=True),
    ],
    ids=lambda x: repr(x)[:30],
)
def test_other_round_trips(x):
    round_trip(x)


@pytest.mark.parametrize(
    ("x", "in_gap"),
    [
        (Fraction(-1, 2), "-1/2"),
        (Tableau("21/3"), "[[1, 2], [3]]"),
        (Permutation([1, 2, 0]), "(1, 2, 3)"),
        (flint.nmod(3, 7), "Z(7)"),
        (flint.fq_default_ctx(3, 2).gen(), "Z(9)"),
        (sympy.sqrt(-3), "E(3) - E(3)^2"),
        (sympy.cos(2 * sympy.pi / 7), "(E(7) + E(7)^6) / 2"),
        (flint.fmpq_poly([1, 0, 2]), "1 + 2 * HeckeParameter(0, 0)^2"),
        (1 / (1 + q), "1 / (1 + HeckeParameter(0, 0))"),
        (Hecke(e=6).q, "E(6)"),
        (Hecke(e=5, p=2).q, "Z(16)^3"),
        (Hecke(e=3, p=7).q, "Z(7)^2"),
        (Hecke(e=3, p=65537).q, "Z(65537, 2)^((65537^2 - 1) / 3)"),
        (Hecke(e=11, p=1019).q, "HeckeParameter(11, 1019)"),
        (Hecke(p=3).combination("2*12/1"), "[[Z(3), [[1, 2], [1]]]]"),
    ],
    ids=lambda x: repr(x)[:30],
)
def test_objects_are_the_ones_that_gap_means(x, in_gap):
    assert to_gap(x) == gap().eval(in_gap)
    assert to_gap(from_gap(gap().eval(in_gap))) == gap().eval(in_gap)


@pytest.mark.parametrize(
    ("text", "e", "p"),
    [
        ("1", 0, 0),
        ("-1", 2, 0),
        ("2/3", 0, 0),
        ("E(5)^2", 5, 0),
        ("-E(3)", 6, 0),
        ("Sqrt(2)", 0, 0),
        ("Z(5)^0", 5, 5),
        ("Z(9)^6", 4, 3),
        ("Z(2, 20)^1025", 1023, 2),
        ("ZmodpZObj(-1, 65537)", 2, 65537),
        ("Indeterminate(GF(3), 1000)", 0, 3),
    ],
)
def test_a_gap_element_serves_as_q(text, e, p):
    element = gap().eval(text)
    H = Hecke(q=element)
    assert (H.e, H.p) == (e, p)
    assert to_gap(H.q) == element
    assert H.coefficient(element**2 + element) == H.q**2 + H.q


@pytest.mark.parametrize(
    "text",
    [
        "Indeterminate(Rationals, 777)",
        "RootOfDefiningPolynomial(AlgebraicExtension(GF(5), Indeterminate(GF(5))^2 + 2))",
        "RootOfDefiningPolynomial(AlgebraicExtension(GF(3), ConwayPolynomial(3, 2)))",
    ],
)
def test_coefficients_may_be_written_in_the_users_own_q(text):
    element = gap().eval(text)
    H = Hecke(q=element)
    assert H.coefficient(element**3 + element) == H.q**3 + H.q


def test_targets():
    K = flint.fq_default_ctx(2, 4)
    assert from_gap(gap().Z(4), K) == K.gen() ** 5
    assert from_gap(gap().Z(7), flint.fmpz_mod_ctx(7)) == 3
    assert from_gap(gap().eval("[1, [[2]]]"), tuple[Fraction, Tableau]) == (1, Tableau("2"))
    assert from_gap(gap().eval("[1 .. 3]"), tuple[int, ...]) == (1, 2, 3)
    assert from_gap(gap().eval("rec(a := [])"), dict[str, tuple]) == {"a": ()}
    assert from_gap(gap().eval('""'), list) == []
    assert from_gap(gap().eval("ImmutableMatrix(2, IdentityMat(2, GF(2)))"), flint.nmod_mat).rank() == 2


def test_the_hecke_package_still_works_once_q_has_a_name():
    to_gap([Hecke().q, t])
    call("LoadPackage", "hecke", False)
    matrix = call("CrystalDecompositionMatrix", call("Specht", 2), 4)
    assert from_gap(call("DecompositionNumber", call("Specialized", matrix), [3, 1], [4])) == 1


def test_gap_lists_serve_as_tableaux_and_combinations():
    H = Hecke(e=3, p=2)
    f = H.combination("q*122/1")
    assert H.straighten(to_gap(f)) == H.q * H.straighten(to_gap([[1, 2, 2], [1]])) == H.combination("q*112/2")
    assert not H.combination(to_gap([]))
    with pytest.raises(InputError, match="to a combination"):
        H.straighten(to_gap([1, 2]))
