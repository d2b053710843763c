import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture
def command(monkeypatch, tmp_path):
    """The gapbridge command, in an empty folder."""
    monkeypatch.setenv("PYTHONPATH", str(ROOT), prepend=os.pathsep)
    monkeypatch.chdir(tmp_path)
    return [sys.executable, "-m", "gapbridge"]


@pytest.fixture
def run(command):
    """Saves a script as `my script.g` and runs it. Gives the exit code, the output and the error output."""

    def run(source, *options, arguments=(), stdin=""):
        Path("my script.g").write_bytes(source if isinstance(source, bytes) else source.encode())
        line = [*command, "run", *options, "my script.g", *arguments]
        done = subprocess.run(line, input=stdin, capture_output=True, encoding="utf-8", timeout=300)
        return done.returncode, done.stdout, done.stderr

    return run
