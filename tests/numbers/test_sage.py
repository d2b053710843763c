"""With the fields, matrices and preparser of Sage. `make sage` installs them."""

import doctest
import re
from pathlib import Path

import pytest

from gapbridge import Hecke, InputError
from gapbridge.sweep import sweep

sage = pytest.importorskip("sage.all__sagemath_flint")
pytest.importorskip("sage.all__sagemath_modules")
from sage.all__sagemath_modules import GF, QQ, RR, ZZ, CyclotomicField, LaurentPolynomialRing  # noqa: E402
from sage.repl.preparse import preparse  # noqa: E402

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize(
    ("q", "e", "p"),
    [
        (lambda: GF(7)(2), 3, 7),
        (lambda: GF(9, "a").gen() ** 2, 4, 3),
        (lambda: GF(2**20, "a").gen() ** (2**20 // 5), 5, 2),
        (lambda: CyclotomicField(5).gen() ** 2, 5, 0),
        (lambda: QQ["q"].gen(), 0, 0),
        (lambda: GF(5)["q"].gen(), 0, 5),
    ],
)
def test_field_elements_serve_as_q_and_as_coefficients(q, e, p):
    H = Hecke(q=(q := q()))
    assert (H.e, H.p) == (e, p)
    assert H.coefficient(1 + q**2) == 1 + H.q**2 and H.coefficient(1 / (1 + q)) == 1 / (1 + H.q)
    assert q * H.combination("112") == H.combination("112") * q == H.combination("q*112")
    assert H.coefficient((H.q + 2).to_sage()) == H.q + 2


def test_polynomials_in_q_are_given_its_value():
    q = LaurentPolynomialRing(ZZ, "q").gen()
    assert Hecke(e=3).coefficient(q**-1 + q) == -1 == Hecke(p=3).coefficient(ZZ["q"]([1, 1]))


@pytest.mark.parametrize("value", [lambda: RR(0.5), lambda: QQ["x"].gen(), lambda: GF(5)(2)])
def test_what_has_no_place_in_the_field_is_refused(value):
    with pytest.raises(InputError):
        Hecke(p=3).coefficient(value())


@pytest.mark.parametrize("e", [3, 4, 5, 6, 12])
def test_the_generator_of_a_cyclotomic_field_is_the_usual_root(e):
    assert Hecke(e=e).coefficient(CyclotomicField(e).gen()) == Hecke(e=e).q


@pytest.mark.parametrize("ring", [{"p": 3}, {"e": 3}, {"e": 3, "p": 2}], ids=str)
def test_matrices_go_back_to_sage(ring):
    H = Hecke(**ring)
    [f] = H.hom([5, 1], [4, 1, 1]).basis
    matrix = H.matrix(f).to_sage()
    assert (matrix.nrows(), matrix.ncols(), matrix.base_ring().characteristic()) == (5, 10, H.p)
    assert [list(map(H.coefficient, row)) for row in matrix] == H.matrix(f)


def test_sage_partitions_and_tableaux():
    pytest.importorskip("sage.all__sagemath_combinat")
    from sage.combinat.partition import Partition
    from sage.combinat.tableau import Tableau

    assert Hecke(p=3).hom(Partition([3]), Partition([2, 1])).basis[0] == Hecke(p=3).combination(Tableau([[1, 1, 2]]))


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda page: page.name)
def test_the_manual_under_the_preparser(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if page.name == "sweeps.md":  # its Python reads a store that its commands have filled
        sweep("table.db", n=9, p=2)
    text = "\n".join(re.findall(r"^```pycon\n(.*?)^```$", page.read_text(), re.MULTILINE | re.DOTALL))
    test = doctest.DocTestParser().get_doctest(text, dict(vars(sage)), page.name, page.name, 0)
    for example in test.examples:
        example.source = preparse(example.source).rstrip() + "\n"
    flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    assert not doctest.DocTestRunner(verbose=False, optionflags=flags).run(test).failed
