"""`gapbridge run`: output, errors, exit codes, encodings and the examples."""

import codecs
import subprocess
from pathlib import Path

import pytest

HERE = Path(__file__).parent
EXAMPLES = sorted((HERE.parents[1] / "examples").glob("*.g"))


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.name)
def test_example(run, example):
    assert run(example.read_bytes()) == (0, (HERE / "expected" / f"{example.stem}.txt").read_text(), "")


def test_arguments_input_and_long_lines(run):
    arguments = ["a b", "--engine", "", '"\\;', "λ"]
    script = """
        for x in SpechtArguments do Print(x, "|"); od;
        Print(ReadLine(InputTextUser()), ListWithIdenticalEntries(5000, 1), 10^5000);
    """
    expected = "|".join([*arguments, "typed\n"]) + "[ " + "1, " * 4999 + "1 ]1" + "0" * 5000
    assert run(script, arguments=arguments, stdin="typed\n") == (0, expected, "")


def test_a_script_on_standard_input(command):
    done = subprocess.run([*command, "run", "-", "x"], input=b"Print(SpechtArguments);\n1/0;", capture_output=True)
    assert (done.returncode, done.stdout) == (1, b'[ "x" ]')
    assert b"at *stdin*:2" in done.stderr


@pytest.mark.parametrize(
    ("mistake", "words", "place"),
    [
        ("x := 1 +;", "Syntax error", "my script.g:2"),
        ("for i in [1] do", "Syntax error", "my script.g:4"),
        ("nothing;", "'nothing' must have a value", "my script.g:2"),
        ("f := x ->\n 1 / x;\nList([1, 0], f);", "must not be zero", "my script.g:3"),
        ("SpechtHomBasis(1, [1, 2], [3]);", "not a partition", "my script.g:2"),
        ('PrintTo("inner.g", "x := ;"); Read("inner.g");', "Syntax error", "inner.g:1"),
        ("OnBreak := function() Where(20); end;\n1/0;", "must not be zero", "at my script.g:3"),
        ('BreakOnError := false; CALL_WITH_CATCH(Error, ["caught"]);\nError("not");', "caught", "my script.g:3"),
    ],
)
def test_an_error_gives_its_place_and_keeps_the_output(run, mistake, words, place):
    code, output, errors = run(f'Print("so far");\n{mistake}\nPrint("too far");\n', stdin='Print("break loop");\n')
    assert (code, output) == (1, "so far")
    assert words in errors
    assert place in errors


@pytest.mark.parametrize(
    ("ending", "code"), [("QUIT;", 0), ("quit;", 0), ("QuitGap(7);", 7), ("GapExitCode(5); quit;", 5)]
)
def test_quitting(run, ending, code):
    script = f'InstallAtExit(function() Print("bye"); end); Print("so far, ");\n{ending}\nPrint("too far");'
    assert run(script, stdin='Print("prompt");\n') == (code, "so far, bye", "")


def test_a_warning_is_no_error_and_gap_tests_work(run):
    code, output, errors = run(r'f := x -> later; Print(Test(InputTextString("gap> Error(1);\nError, 1\n")));')
    assert (code, output) == (0, "true")
    assert errors.startswith("Syntax warning")


@pytest.mark.parametrize(
    ("script", "option"),
    [
        ("l := []; while true do Add(l, [1 .. 10^4] * 2); od;", "--max-memory=200"),
        ("l := ListWithIdenticalEntries(10^8, 0);", "--max-memory=200"),
        ("SpechtHomBasis(Z(5)^0, [25, 17, 12], [17, 17, 12, 4, 4]);", "--max-unknowns=2"),
    ],
)
def test_past_a_limit(run, script, option):
    code, _, errors = run(script, option)
    assert code == 3
    assert option.split("=")[0] in errors
    assert "my script.g:1" in errors


@pytest.mark.parametrize(
    "call", ["SpechtHomBasis(1, [10^6], [10^6]);", "SpechtSummandDimensions(Z(2), [101]);"], ids=["package", "matrices"]
)
def test_past_a_limit_of_the_gap_package(run, call):
    assert run(call, "--engine=gap")[0] == 3


def test_a_script_can_catch_a_limit_and_go_on(run):
    script = """
        BreakOnError := false;
        Print(CALL_WITH_CATCH(SpechtHomBasis, [Z(5)^0, [25, 17, 12], [17, 17, 12, 4, 4]])[1]);
    """
    assert run(script, "--max-unknowns=2")[:2] == (0, "false")


@pytest.mark.parametrize(
    ("mark", "encoding", "newline"),
    [(codecs.BOM_UTF8, "utf-8", "\r\n"), (b"", "utf-16", "\r\n"), (b"", "utf-16-be", "\n"), (b"", "utf-8", "\r")],
)
def test_encodings(run, mark, encoding, newline):
    script = '# a comment\nPrint("λ\\\nμ");\n1/0;\n'.replace("\n", newline)
    code, output, errors = run(mark + script.encode(encoding))
    assert (code, output) == (1, "λμ")
    assert "at my script.g:4" in errors


def test_a_latin_1_comment(run):
    assert run("# café\nPrint(1);".encode("latin-1")) == (0, "1", "")


def test_a_missing_script(command):
    done = subprocess.run([*command, "run", "missing.g"], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (2, "gapbridge: cannot read missing.g: No such file or directory\n")
