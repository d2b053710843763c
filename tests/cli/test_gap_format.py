"""GAP reads --format gap as the objects that its own functions return."""

import pytest

from gapbridge.bridge.session import call

RINGS = [(0, 0), (0, 3), (2, 0), (3, 0), (6, 0), (2, 2), (3, 3), (3, 2), (4, 3), (3, 7), (5, 103), (3, 65539)]
UNNAMED = (4, 2**61 - 1)  # past the known Conway polynomials


@pytest.mark.parametrize(("e", "p"), [*RINGS, UNNAMED])
def test_a_straightening(run, e, p):
    printed = run(f"straighten 12234/1333 -e {e} -p {p} --format gap").stdout
    expected = call("Semistandardise", call("HeckeParameter", e, p), [[1, 2, 2, 3, 4], [1, 3, 3, 3]])
    assert call("EvalString", printed) == expected


@pytest.mark.parametrize(("e", "p"), RINGS)
@pytest.mark.parametrize(("mu", "la"), [([5, 1], [3, 2, 1]), ([3, 1, 1], [3, 1, 1]), ([6], [5, 1])])
def test_a_basis(run, e, p, mu, la):
    printed = run(f"hom '{mu}' '{la}' -e {e} -p {p} --format gap").stdout
    assert call("EvalString", printed) == call("SpechtHomBasis", call("HeckeParameter", e, p), mu, la)


def test_denominators(run):
    q = call("HeckeParameter", 0, 0)
    printed = run("straighten '1/(2+2q)*12/1' --format gap").stdout
    assert call("EvalString", printed) == call("Semistandardise", q, [[1 / (2 + 2 * q), [[1, 2], [1]]]])


@pytest.mark.parametrize(("e", "p"), RINGS)
def test_what_gap_prints_can_be_pasted(run, e, p):
    printed = call("String", call("Semistandardise", call("HeckeParameter", e, p), [[1, 2, 2, 3, 4], [1, 3, 3, 3]]))
    options = f"-e {e} -p {p} --format line"
    assert run(f"straighten - {options}", stdin=str(printed)).stdout == run(f"straighten 12234/1333 {options}").stdout


@pytest.mark.parametrize("p", [0, 2, 3])
def test_a_generator_image_keeps_its_partitions(run, p):
    (f,) = call("EvalString", run(f"hom 3,3 3,3 -e 2 -p {p} --format gap").stdout)
    # End(S^(3,3)) holds only the scalars, and there are five standard tableaux.
    assert int(call("SpechtHomRank", call("HeckeParameter", 2, p), f)) == 5


def test_a_generator_image_needs_no_heading(run):
    printed = run("hom 3,3 3,3 -p 2 --format gap").stdout
    answer = run("is-hom - -p 2", stdin=printed[printed.index("CallFuncList") :]).stdout
    assert "non-zero homomorphism from S^(3,3) to S^(3,3)" in answer
