"""The judge's own objects, from Python. The GAP package tests them further, in tst/judge.tst."""

import pytest

from gapbridge import Hecke, InputError, LimitError, to_gap
from gapbridge.bridge.algebra import HeckeAlgebra
from gapbridge.bridge.installation import PACKAGE


@pytest.mark.parametrize("ring", [{}, {"q": 3}, {"p": 2}, {"e": 4, "p": 3}, {"e": 5}, {"e": 11, "p": 1019}], ids=str)
def test_elements_add_and_multiply(ring: dict[str, int]) -> None:
    H = Hecke(**ring)
    A = HeckeAlgebra(H, 4)
    T, q = A.T(2), A.q
    assert A.coefficients((T - q) * (T + 1)) == {}
    assert A.x([1, 3]) * T == q * A.x([1, 3]) and A.y([1, 3]) * T == -A.y([1, 3])
    assert A.x([4]) * A.x([4]) == to_gap(H.coefficient("[2]*[3]*[4]")) * A.x([4])
    assert A.coefficients(A.T(1) * A.T(2)) == {(3, 1, 2, 4): 1}  # 1 goes to 2, and then to 3
    assert A.phi("1122") == A.x([4]) and A.phi("11/22") == A.x([2, 2])


def test_a_straightening_holds_in_the_algebra() -> None:
    H = Hecke()
    A = HeckeAlgebra(H, 5)
    tail = A.T([1, 3, 5, 2, 4]) * A.y([2, 2, 1])
    assert A.x([3, 2]) * tail == A.generator([3, 2])
    assert A.phi("122/13") != A.phi(H.straighten("122/13"))
    assert A.phi("122/13") * tail == A.phi(H.straighten("122/13")) * tail


def test_modules_and_ideals_have_the_right_dimensions() -> None:
    A = HeckeAlgebra(Hecke(e=3, p=2), 4)
    assert [len(matrix) for matrix in A.permutation_module([2, 0, 2])] == [6, 6, 6]
    assert [len(matrix) for matrix in A.specht_module([2, 2])] == [2, 2, 2]
    ideals = [A.gap.RightIdeal([element]) for element in (A.T(1), A.x([2, 2]), A.generator([2, 2]))]
    assert [ideal.Dimension() for ideal in ideals] == [24, 6, 2]


def test_bad_arguments() -> None:
    A = HeckeAlgebra(Hecke(), 3)
    for method, argument in [
        (A.T, 3),
        (A.T, [1, 1, 2]),
        (A.x, [2, 2]),
        (A.generator, [1, 2]),
        (A.phi, "11"),
        (A.specht_module, [4]),
        (A.coefficients, HeckeAlgebra(Hecke(), 2).T(1)),
        (A.coefficients, 1),
    ]:
        with pytest.raises(InputError):
            method(argument)
    with pytest.raises(LimitError):
        HeckeAlgebra(Hecke(), 20).x([20])


def test_the_judge_shares_no_code_with_the_engine() -> None:
    judge = [file.read_text() for file in (PACKAGE / "lib" / "judge").glob("*.gi")]
    assert judge and not any("SPECHTHOM." in text for text in judge)
    assert not any("SPECHTJUDGE" in file.read_text() for file in (PACKAGE / "lib").glob("*.gi"))
