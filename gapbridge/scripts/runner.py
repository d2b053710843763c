"""Start GAP on a script, or at its prompt, and see that it does not outlive this process."""

import codecs
import ctypes
import hashlib
import json
import os
import shutil
import signal
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from gapbridge.bridge.installation import PACKAGE, RUNNER, cache_folder, gap_command, gap_root
from gapbridge.errors import InputError
from gapbridge.limits import Limits
from gapbridge.notation import decode

PR_SET_PDEATHSIG = 1

Options = dict[str, Any]  # keyword arguments of Hecke, for the kernel


def run_script(script: str, arguments: Sequence[str], options: Options) -> int:
    """Run the file `script`, or standard input for "-", and return the exit code."""
    try:
        saved = sys.stdin.buffer.read() if script == "-" else Path(script).read_bytes()
    except OSError as error:
        raise InputError(f"cannot read {script}: {error.strerror}") from None
    source = _for_gap(saved, script)
    # The original if GAP can read it, so that INPUT_FILENAME() leads to the files beside it.
    if script != "-" and source == saved and Path(script).is_file():
        return _run_file(os.path.abspath(script), script, arguments, options)
    with tempfile.NamedTemporaryFile(prefix="gapbridge-", suffix=".g") as copy:
        copy.write(source)
        copy.flush()
        return _run_file(copy.name, "*stdin*" if script == "-" else script, arguments, options)


def _run_file(path: str, name: str, arguments: Sequence[str], options: Options) -> int:
    limits = _limits(options)
    # GAP looks at its ordinary limit only between statements; -K also stops one huge allocation.
    flags = [*_workspace(), "-x", "4096", "-K", f"{2 * limits.memory + 256}m"]
    command = gap_command(*flags, RUNNER / "setup.g", RUNNER / "run.g", memory=limits.memory)
    with open(os.dup(0) if sys.stdin else os.devnull, "rb") as stdin, open(RUNNER / "start.g", "rb") as start:
        settings = _settings(
            options,
            ARGUMENTS=arguments,
            SCRIPT=[path, name],
            STDIN=[str(stdin.fileno())],
            OWN_FOLDERS=[str(RUNNER), str(PACKAGE)],
            OUT_OF_MEMORY=[str(limits.exceeded("memory", f"more than {limits.memory:,}"))],
        )
        return _wait_for(command, settings, stdin=start, pass_fds=[stdin.fileno()])


def run_shell(options: Options) -> int:
    """Open GAP's prompt, and return GAP's exit code."""
    command = gap_command(RUNNER / "setup.g", RUNNER / "shell.g", memory=_limits(options).memory, interactive=True)
    previous = signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl-C is for GAP's break loop
    try:
        return _wait_for(command, _settings(options, ARGUMENTS=[]))
    finally:
        signal.signal(signal.SIGINT, previous)


def setup_lines() -> str:
    """What makes another GAP find this installation's package and kernel."""
    program = Path(sysconfig.get_path("scripts"), "gapbridge")
    program = program if program.exists() else Path(shutil.which("gapbridge") or program)
    package, kernel = (json.dumps(str(path), ensure_ascii=False) for path in (PACKAGE, program))
    return (RUNNER / "own_gap.g").read_text().replace('"PACKAGE"', package).replace('"PROGRAM"', kernel)


def _for_gap(saved: bytes, name: str) -> bytes:
    """GAP reads bytes in any encoding that extends ASCII, but neither a byte-order mark nor UTF-16."""
    if saved.startswith((codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) or b"\0" in saved:
        saved = decode(saved, name).encode()
    return saved.replace(b"\r\n", b"\n").replace(b"\r", b"\n")


def _limits(options: Options) -> Limits:
    return Limits(memory=min(options.get("max_memory", Limits.memory), 10**9))  # more overflows in GAP


def _settings(options: Options, **lists: Sequence[str]) -> dict[str, str]:
    """The environment variables that GAPBRIDGE_SETTING in setup.g reads."""
    server = [sys.executable, "-m", "gapbridge", "serve"]
    server += [f"--{name.replace('_', '-')}={value}" for name, value in options.items()]
    lists |= {"KERNEL": [] if options.get("engine") == "gap" else server, "PACKAGE": [str(PACKAGE)]}
    lists["FOLDER"] = [str(RUNNER.parents[1])]  # there `python -m` finds this gapbridge, and none of the user's files
    settings = {f"GAPBRIDGE_{name}": str(len(values)) for name, values in lists.items()}
    for name, values in lists.items():
        settings |= {f"GAPBRIDGE_{name}_{i}": value for i, value in enumerate(values, 1)}
    return settings


def _workspace() -> list[str]:
    """GAP's options to start from a saved workspace, which is made on first use; none if it cannot be saved."""
    recipe, executable = RUNNER / "workspace.g", gap_root() / "gap"
    key = hashlib.sha256(f"{executable} {executable.stat().st_mtime_ns} {recipe.read_text()}".encode()).hexdigest()
    workspace = cache_folder() / "gap" / f"script-workspace-{key[:16]}"  # libgap clears out unused ones there
    if not workspace.exists():
        try:
            workspace.parent.mkdir(exist_ok=True)
            with tempfile.TemporaryDirectory(dir=cache_folder()) as folder:
                draft = Path(folder, "workspace")
                environment = os.environ | {"GAPBRIDGE_WORKSPACE": str(draft)}
                subprocess.run(gap_command(recipe), env=environment, input=b"", capture_output=True, check=True)
                draft.replace(workspace)
        except (OSError, subprocess.CalledProcessError):
            return []
    return ["-L", str(workspace)]


def _wait_for(command: list[str], settings: dict[str, str], **streams: Any) -> int:
    """The kernel's server needs no care here: it exits as soon as GAP is gone."""
    gap = subprocess.Popen(command, env=os.environ | settings, preexec_fn=_die_with_parent, **streams)
    previous = {number: signal.signal(number, _exit_on_signal) for number in (signal.SIGTERM, signal.SIGHUP)}
    try:
        code = gap.wait()
    except KeyboardInterrupt:
        code = -signal.SIGINT  # wait() has given GAP a moment to say where it was
    finally:
        gap.kill()
        gap.wait()
        for number, handler in previous.items():
            signal.signal(number, handler)
    return code if code >= 0 else 128 - code


def _exit_on_signal(number: int, frame: object) -> None:
    sys.exit(128 + number)


def _die_with_parent() -> None:
    with suppress(AttributeError):  # only Linux can promise this even after kill -9
        ctypes.CDLL(None).prctl(PR_SET_PDEATHSIG, signal.SIGKILL)
