"""Numbers of other libraries serve wherever Python's do, and results go back out."""

from fractions import Fraction

import flint
import numpy
import pytest
import sympy

from gapbridge import Hecke, Tableau, core, from_gap, partitions, to_gap, where
from gapbridge.sweep import sweep


def sage_integer(n):
    return to_gap(n).sage()


INTEGERS = [sage_integer, numpy.int64, numpy.int8, sympy.Integer, flint.fmpz, to_gap]


@pytest.mark.parametrize("Z", INTEGERS, ids=["sage", "int64", "int8", "sympy", "flint", "gap"])
def test_integers(Z):
    H = Hecke(e=Z(3), p=Z(7), threads=Z(1), max_unknowns=Z(100))
    f = H.combination({Tableau([[Z(1), Z(1), Z(2)], [Z(2)]]): Z(3)})
    assert (H.e, H.p, Hecke(q=Z(-1)).e) == (3, 7, 2)
    assert f * Z(2) == 2 * f == H.combination("6*112/2") and f / Z(3) == H.combination("112/2")
    assert H.q ** Z(3) == 1 and H.q + Z(1) == H.q + 1 and H.ring.quantum(Z(3)) == 0 == H.ring.binomial(Z(3), Z(1))
    assert H.psi("112/2", Z(1), Z(1)) == H.psi("112/2", 1, 1)
    assert list(partitions(Z(2))) == [(2,), (1, 1)] and core([Z(4)], Z(3)) == (1,)
    assert H.hom_dimension([Z(3)], [Z(2), Z(1)]) == len(where([3], [2, 1], e=Z(3))) == 1
    assert len(sweep(n=Z(2), p=Z(2), workers=Z(1))) == 4
    if Z is not to_gap:  # GAP's own product would be asked first
        assert Z(2) * f == 2 * f and Z(1) + H.q == 1 + H.q


@pytest.mark.parametrize("half", [sage_integer(1) / 2, sympy.Rational(1, 2), flint.fmpq(1, 2), to_gap(Fraction(1, 2))])
def test_rationals(half):
    assert Hecke(q=half).q == Fraction(1, 2) and Hecke(p=7).coefficient(half) == 4


def test_results_go_back_out():
    H = Hecke(p=3)
    assert int(H.coefficient(-1)) == 2 and numpy.array(H.matrix("2*112"), dtype=int).tolist() == [[2, 2]]
    assert r"\begin{ytableau} 1 & 1 & 2 \end{ytableau}" in H.hom([3], [2, 1]).latex()


def test_a_binomial_with_a_negative_top():
    assert Hecke().ring.binomial(-2, 1) == Hecke().ring.quantum(-2) == Hecke().coefficient("-q^-2 - q^-1")


def test_from_gap_gives_one_field_and_remembers_nothing():
    q = Hecke(e=5, p=2).q
    before = from_gap(to_gap(q + 1 / q) * 1)
    a, b = from_gap(to_gap([q, q + 1 / q]))
    assert a + 1 / a == b
    assert from_gap(to_gap(q + 1 / q) * 1) == before
