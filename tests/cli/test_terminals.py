"""The command as a process: on terminals, in pipes, and interrupted."""

import os
import pty
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

COMMAND = [sys.executable, "-m", "gapbridge"]
LONG_ANSWER = ["compose", "11111/11111", "1 2 3 4 5 6 7 8 9 10", "--no-straighten"]  # 252 terms
LONG_WORK = ["straighten", "5^6 6^6 7^6/3^6 4^6 8^5/1^5 2^5 9^5", "-p", "101", "--engine", "python"]
ENVIRONMENT = os.environ | {"PYTHONPATH": str(Path(__file__).parents[2]), "TERM": "xterm"}


def start(arguments, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "env": ENVIRONMENT} | options
    return subprocess.Popen([*COMMAND, *arguments], **options)


def read_until(terminal, wanted=None):
    seen = b""
    with suppress(OSError):  # the end of a terminal's output
        while not (wanted and wanted in seen) and (block := os.read(terminal, 65536)):
            seen += block
    return seen


def on_a_terminal(arguments):
    ours, theirs = pty.openpty()
    with start(arguments, stdout=theirs):
        os.close(theirs)
        seen = read_until(ours)
    os.close(ours)
    return seen.replace(b"\r\n", b"\n")


def test_a_long_answer_is_summarised_only_on_a_terminal():
    whole, messages = start(LONG_ANSWER).communicate()
    summary = on_a_terminal(LONG_ANSWER)
    assert b"more terms" in summary and b"--all" in summary and len(summary) < len(whole)
    assert b"more terms" not in whole and messages == b""
    assert on_a_terminal([*LONG_ANSWER, "--all"]) == whole
    assert b"more terms" not in on_a_terminal([*LONG_ANSWER, "--format", "latex"])


@pytest.mark.parametrize("encoding", ["utf-8", "ascii"])
def test_progress_shows_on_a_terminal_and_ctrl_c_ends_the_work(encoding):
    ours, theirs = pty.openpty()
    default = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)  # noqa: E731  (a background job ignores it)
    with start(LONG_WORK, stderr=theirs, env=ENVIRONMENT | {"PYTHONIOENCODING": encoding}, preexec_fn=default) as job:
        os.close(theirs)
        seen = read_until(ours, b"straightening")
        job.send_signal(signal.SIGINT)
        seen += read_until(ours)
        assert job.wait() == 130 and job.stdout.read() == b""
    os.close(ours)
    assert "interrupted" in seen.decode(encoding) and b"Traceback" not in seen
    assert seen.rfind(b"\x1b[?25h") > seen.rfind(b"\x1b[?25l")  # the cursor is back


@pytest.mark.parametrize("arguments", [LONG_ANSWER, ["hom", "3", "3"], ["--help"]])
def test_a_closed_pipe_is_quiet(arguments):
    reader, writer = os.pipe()
    os.close(reader)
    job = start(arguments, stdout=writer)
    os.close(writer)
    assert job.communicate()[1] == b"" and job.returncode == 141


@pytest.mark.parametrize(("stream", "code"), [(0, 2), (1, 0), (2, 0)])
def test_a_stream_that_is_closed_from_the_start(stream, code):
    job = start(["straighten", "12/1" if stream else "-"], preexec_fn=lambda: os.close(stream))
    assert b"Traceback" not in job.communicate()[1] and job.returncode == code


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_a_full_disk_is_a_failure():
    with open("/dev/full", "w") as full:
        job = start(["hom", "3", "3"], stdout=full)
    assert job.communicate()[1].count(b"\n") == 1 and job.returncode == 1


def test_an_ascii_terminal():
    environment = ENVIRONMENT | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    job = start(["straighten", "12234/1333", "--steps"], env=environment)
    assert job.communicate()[0].isascii() and job.returncode == 0
    job = start(["hom", "3,λ", "3"], env=environment)
    assert b"Traceback" not in job.communicate()[1] and job.returncode == 2


@pytest.mark.parametrize("arguments", [["--help"], ["hom", "--help"], ["straighten", "--help"]])
def test_help_imports_nothing_slow(arguments):
    imports = start(arguments, env=ENVIRONMENT | {"PYTHONPROFILEIMPORTTIME": "1"}).communicate()[1].decode()
    packages = {line.rpartition("|")[2].strip().partition(".")[0] for line in imports.splitlines()}
    assert "click" in packages and not packages & {"flint", "sympy", "sage", "rich", "numpy"}
