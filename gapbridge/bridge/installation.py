"""Where GAP and the package SpechtHom are, and how a GAP process is started."""

import atexit
import os
import shutil
import tempfile
from functools import cache
from importlib.metadata import PackageNotFoundError, distribution
from pathlib import Path

from gapbridge.errors import GapBridgeError

# The same relative place in a checkout and in an installed wheel.
PACKAGE = Path(__file__).resolve().parents[2] / "gap" / "pkg" / "spechthom"
RUNNER = PACKAGE.parents[1] / "runner"


@cache
def gap_root() -> Path:
    """The folder with GAP's executable, library and packages."""
    try:
        return Path(str(distribution("passagemath-gap").locate_file("gap"))).resolve()
    except PackageNotFoundError:
        raise GapBridgeError("this needs GAP: install it with `pip install passagemath-gap`") from None


@cache
def cache_folder() -> Path:
    """A writable folder for GAP's saved workspaces. Without a writable home it lasts as long as this process."""
    try:
        folder = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "gapbridge").absolute()
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except (OSError, RuntimeError):
        folder = Path(tempfile.mkdtemp(prefix="gapbridge-"))
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


def gap_command(*arguments: str | Path, memory: int | None = None, interactive: bool = False) -> list[str]:
    """The argv of a GAP process in which `LoadPackage("SpechtHom")` works; `arguments` are options, then files.

    Unless it is interactive, it is quiet, ignores the user's ~/.gap, and exits with code 1 at a run-time error
    or when its workspace passes `memory` megabytes. A syntax error in a file does not change GAP's exit code.
    """
    root = gap_root()
    # Not the wheel's bin/gap: that wrapper loses the exit code.
    command = [str(root / "gap"), "-l", str(root), "--packagedirs", str(PACKAGE.parent), "-A"]
    if not interactive:
        command += ["-q", "-r", "--quitonbreak"]
    if memory is not None:
        command += ["-o", f"{memory}m"]
    return command + [str(argument) for argument in arguments]
