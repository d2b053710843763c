"""Where GAP and the package SpechtHom are, and how a GAP process is started."""

import re
from functools import cache
from importlib.metadata import PackageNotFoundError, distribution, distributions, requires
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


def packages_without_data() -> list[str]:
    """GAP packages that load, but fail in use until an extra of passagemath-gap is installed."""
    needs = re.findall(
        r"(passagemath-gap-pkg-[\w-]+-data)\W.*extra == .(\w+)", "\n".join(requires("passagemath-gap") or ())
    )
    return [name for data, name in needs if not any(distributions(name=data)) and name in data]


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
