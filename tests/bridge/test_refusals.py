"""What cannot be converted raises InputError, and leaves the session alive."""

from fractions import Fraction

import flint
import pytest
import sympy
from sympy.combinatorics import Permutation

from gapbridge import Coefficient, Combination, GeneratorImage, Hecke, HomSpace, InputError, Tableau, from_gap, to_gap
from gapbridge.bridge.session import call, gap
from gapbridge.errors import LimitError

x, y = sympy.symbols("x y")
cycle: list[object] = []
cycle += [cycle, cycle]

TARGETS = [
    *[None, int, Fraction, bool, str, list, tuple, dict, list[int], tuple[int, int], Tableau, HomSpace, Coefficient],
    *[Combination, GeneratorImage, type(Hecke().q), type(Hecke(e=3, p=2).q), type(Hecke(e=5).combination("1"))],
    *[
        getattr(flint, f"{ring}{kind}")
        for ring in ("fmpz", "fmpq", "nmod", "fmpz_mod")
        for kind in ("", "_poly", "_mat")
    ],
    *[flint.fq_default, flint.fq_default_poly, flint.fq_default_ctx(2, 2), flint.fq_default_ctx, flint.fmpz_mod_ctx(7)],
    *[sympy.Expr, sympy.Integer, sympy.Symbol, sympy.Poly, sympy.Matrix, Permutation, float, 3, "int", [int], set[int]],
]
NEVER = [
    "[1, , 3]",
    "[[1, , 3]]",
    "[[1, [[1, , 2]]]]",
    "fail",
    "1.5",
    "infinity",
    "SymmetricGroup(3)",
    "Size",
    "[1 .. 10^15]",
    "CallFuncList(function(l) l[1] := l; l[2] := l; return l; end, [[]])",
    "CallFuncList(function(r) r.r := r; return r; end, [rec()])",
    "Indeterminate(Rationals, 801) * Indeterminate(Rationals, 802)",
    "LaurentPolynomialByCoefficients(CyclotomicsFamily, [1], 10^12, 1000)",
    "[CharInt(255)]",
    "rec(a := Enumerator(Integers))",
]
SOMETIMES = [
    *["0", "1/2", "E(7)", "Z(8)", "Z(7)", "ZmodnZObj(2, 6)", "ZmodpZObj(2, 2^89 - 1)", "(1, 2)", "true", '"ab"'],
    *["[]", "[[]]", "[[1], [2, 3]]", "[[0]]", "[[Z(2), Z(3)]]", "[1, 'a']", "[true, false]", "rec(q := 0)"],
    *["1 / Indeterminate(GF(4), 1000)", "0 * Indeterminate(GF(5), 1000)", "E(3) * Indeterminate(Rationals, 1000)"],
    "rec(q := 1, kind := 2, domain := 3, codomain := 4, basis := 5)",
    "RootOfDefiningPolynomial(AlgebraicExtension(Rationals, Indeterminate(Rationals)^3 - 2))",
]


@pytest.mark.parametrize(
    "value",
    [
        *[None, 0.5, 1j, b"1", {1}, object(), Tableau, {1: 2}, {"": 1}, {"a\0": 1}, "\ud800", [1, [None]], cycle],
        *[x * y, sympy.pi, sympy.Float(2), sympy.sqrt(x), sympy.oo, sympy.Poly(x + y), sympy.Poly(x * y, x)],
        *[sympy.Poly(0.5 * x), sympy.zeros(0, 2), sympy.MatrixSymbol("M", 2, 2), sympy.Eq(x, 1), sympy.cbrt(2)],
        *[flint.arb(1), flint.nmod_mat(2, 0, 7), 1 / (x * (x + 1) - x**2 - x)],
    ],
    ids=lambda value: ascii(value)[:30].replace("0x", "")[:18],
)
def test_to_gap_refuses(value):
    with pytest.raises(InputError, match="cannot convert this"):
        to_gap(value)
    assert call("Factorial", 5) == 120


@pytest.mark.parametrize("value", [sympy.exp(2 * sympy.pi * sympy.I / 10**9), x ** (10**12)], ids=["root", "power"])
def test_to_gap_refuses_what_would_fill_the_memory(value):
    with pytest.raises(LimitError):
        to_gap(value)


@pytest.mark.parametrize("text", NEVER)
def test_no_target_fits(text):
    for target in TARGETS:
        with pytest.raises(InputError, match="cannot convert GAP's"):
            from_gap(gap().eval(text), target)


@pytest.mark.parametrize("text", SOMETIMES)
def test_any_other_mismatch_is_an_input_error_too(text):
    refused = 0
    for target in TARGETS:
        try:
            from_gap(gap().eval(text), target)
        except InputError:
            refused += 1
    assert refused > len(TARGETS) / 2


@pytest.mark.parametrize(
    ("text", "target"),
    [
        ("1/2", int),
        ("1/2", sympy.Integer),
        ("0 * Z(7)", int),
        ("Z(8)", type(Hecke(e=3, p=2).q)),
        ("Z(3)", type(Hecke(p=2).q)),
        ("Z(8)", flint.fq_default_ctx(2, 4)),
        ("Z(4)", flint.nmod),
        ("E(4)", type(Hecke(e=3).q)),
        ("Indeterminate(Rationals, 803)", type(Hecke().q)),
        ("HeckeParameter(0, 3)", type(Hecke().q)),
        ("0 * HeckeParameter(0, 3)", flint.fmpz_poly),
        ("1 / HeckeParameter(0, 0)", flint.fmpq_poly),
        ("[[1, [[1]]], [1, [[2]]]]", type(Hecke().combination("1"))),
        ("[[0]]", Tableau),
    ],
)
def test_a_value_is_never_bent_to_fit(text, target):
    with pytest.raises(InputError, match="cannot convert GAP's"):
        from_gap(gap().eval(text), target)


@pytest.mark.parametrize("text", ["0", "0 * Z(3)", "[1]", "ZmodnZObj(5, 6)", "HeckeParameter(0, 0)^2", "1.5"])
def test_what_cannot_be_q(text):
    with pytest.raises(InputError, match="to a value of q"):
        Hecke(q=gap().eval(text))


def test_from_gap_needs_a_gap_object():
    with pytest.raises(InputError, match="not a GAP object"):
        from_gap(3, int)


def test_a_generator_image_from_gap_is_not_read_as_a_combination():
    H = Hecke(p=2)
    space = H.hom([3, 3], [3, 3])
    for f in (to_gap(space)["basis"][0], call("SpechtHomBasis", to_gap(H.q), [3, 3], [3, 3])[0]):
        assert int(call("SpechtHomRank", to_gap(H.q), f)) == 5  # the identity of S^(3,3)
        with pytest.raises(InputError, match="generator form"):
            H.straighten(f)
        with pytest.raises(InputError, match="generator form"):
            from_gap(f, type(H.combination("12")))
