"""What a command prints means the same when it comes back, and what could mean two things is refused."""

import json
from pathlib import Path

import pytest


@pytest.mark.parametrize("options", ["", "--graded"])
@pytest.mark.parametrize("format", ["line", "latex", "gap", "json"])
def test_a_vector_pastes_back_as_the_same_map(run, options, format):
    Path("saved").write_text(run(f"hom 4,3,1,1 6,3 -p 2 {options} --format {format}").stdout)
    assert "non-zero homomorphism from S^(4,3,1,1) to S^(6,3)" in run("is-hom saved").stdout


def test_one_line_says_what_it_is(run):
    line = run("hom 4,3,1,1 6,3 -p 2 --format line").stdout.splitlines()[-1]
    assert "rank 48," in run(f"rank '{line}' -p 2").stdout


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("1^{5-1} 2^2/2 3", "111122/23"),
        ("1^{e-1} 2/2", "112/2"),
        ("[3]! * 112/2 + [-2] * 112/2", "(-q^-2 - q^-1) * 112/2"),
        (r"{5 \brack 3} * 112/2", "(1 + q^2) (1 + q + q^2 + q^3 + q^4) * 112/2"),
        (r"\tableau{1 & 1 & 2 \\ 2}", "112/2"),
        (r"\begin{matrix} 1 & 1 & 2 \\ 2 \end{matrix}", "112/2"),
        (r"\begin{Young} 1 & 1 & 2 \cr 2 \cr \end{Young}", "112/2"),
        (r"\begin{ytableau} 1 & 1 & 2 \\ 2 & \none & \none \end{ytableau}", "112/2"),
        (r"\young(112,3) +{}\\& q \young(113,2)", "112/3 + q*113/2"),
    ],
)
def test_further_ways_to_write_a_map(run, typed, plain):
    first, second = (run(f"straighten -e 3 --format line -- '{text}'").stdout for text in (typed, plain))
    assert first == second and not first.endswith("\n0\n")


def test_unknown_latex_names_the_forms_that_are_read(run):
    assert "ytableau" in run(r"straighten '\mytab{112}{2}'", code=2).stderr


def test_a_compact_partition_is_not_guessed(run):
    assert "3,1,1 or 31,31" in run("hom '(31^2)' 5 -p 2", code=2).stderr


def test_what_gap_wrapped_at_column_80(run):
    Path("saved.g").write_text("[ [ 617+643\\\n02z, [ [ 1, 1, 2 ], [ 2 ] ] ] ]")
    expected = run("straighten -q 'Z(65537,2)' --format line '(617 + 64302*q) * 112/2'").stdout
    assert run("straighten -q 'Z(65537,2)' --format line saved.g").stdout == expected


def test_every_command_has_the_same_loader(run):
    Path("text").write_text(run("hom 3 2,1 -p 3").stdout)
    assert "--format json" in run("rank text", code=2).stderr
    Path("basis").write_text(run("hom 5,1,1 5,1,1 -p 2 --format json").stdout)
    assert "passed" in run("check basis:1").stdout
    Path("table").write_text(run("endomorphisms 5,1,1 -p 2 --format json").stdout)
    assert "multiplication table" in run("check table").stdout


def test_a_dimension_has_its_reason(run):
    assert json.loads(run("hom 60,50,40,30,20 10^20 -p 5 --dimension --format json").stdout)["reason"] == "residues"


def test_quantum_integers_at_a_root_of_unity(run):
    line = run("hom 9,5,3,1 8,5,3,2 -e 10 --quantum --format line").stdout.splitlines()[-1]
    assert "q" not in line and line.count("[8]") == line.count("[5]") == 2


def test_a_range_of_characteristics_is_its_primes(run):
    table = json.loads(run("sweep --n 2 -p 2..13 --workers 1 --format json").stdout)
    assert [ring["p"] for ring in table["rings"]] == [2, 3, 5, 7, 11, 13]


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("where 6,3 4,3,2 --format latex", r"\begin{array}"),
        ("where 6,3 4,3,2 --ehom -e 2 --format json", '"p": 3'),
        ("ext 12 11,1 --format latex", r"\mathbf{Z}"),
        ("ext 12 11,1 --format json", "[3, 4]"),
        ("summands 8,3,1,1 -p 2 --format latex", "S^{(10,3)}"),
        ("hom 13,9,6 9,9,6,2,2 -p 3 --dimension --graded --format line", "2*v^5"),
        ("convert 112 klr -p 3 --format line", "<KLR map S^(3) -> S^(2,1)"),
        ("matrix 112 -p 3 --format gap", "CallFuncList"),
        ("image 112 -p 3 --format json", '"image"'),
        ("module 2,1 -p 3 --format gap", "GModuleByMats"),
    ],
)
def test_formats_of_the_further_commands(run, line, said):
    assert said in run(line).stdout


@pytest.mark.parametrize("format", ["line", "latex", "gap"])
def test_files_that_version_0_1_0_saved_keep_their_meaning(run, format):
    folder = Path(__file__).with_name("saved-1")
    assert (
        "S^(4,3,1,1) -> S^(6,3) over GF(2), q = 1, e = 2\nrank 48," in run(f"rank {folder}/generator.{format}").stdout
    )
    assert (
        "S^(5,1) -> S^(4,1,1) over GF(4), q = Z(2^2), e = 3\nrank 4," in run(f"rank {folder}/tableau.{format}").stdout
    )
    line = run(f"straighten {folder}/straightening.{format} --format line").stdout
    assert line.endswith("(1 + q - q^3)*11223/3334 - (q^2 + q^3)*11224/3333 + 11233/2334\n")
