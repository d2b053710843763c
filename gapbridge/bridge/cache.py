"""Saved workspaces, from which GAP starts several times faster. They are only ever a saving of time.

GAP ends the process if it is given a damaged workspace, or cannot finish writing one. So a file's name holds its
checksum, which is tested before each use, and another process does the writing.
"""

import atexit
import hashlib
import os
import platform
import shutil
import subprocess
import tempfile
import time
import zlib
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path

from gapbridge.bridge.installation import gap_root

_KEPT = 4  # workspaces, of about 60 MB: two kinds, for two installations
_ROOM = 200 << 20  # bytes that must be free; the cache should not be what fills a small home folder
_ABANDONED = 3600  # seconds, after which a draft's writer is surely dead


def cache_folder() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"), "gapbridge").absolute()


@cache
def scratch_folder() -> Path:
    """One that can be written, and lasts as long as this process."""
    folder = Path(tempfile.mkdtemp(prefix="gapbridge-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


def workspace(kind: str, command: Sequence[str], recipe: Path) -> Path | None:
    """A sound workspace, or None. If need be, `command` saves one at the path in $GAPBRIDGE_WORKSPACE."""
    executable = gap_root() / "gap"
    identity = f"{executable} {executable.stat().st_mtime_ns} {platform.machine()} {recipe.read_text()}"
    name = f"workspace-{kind}-{hashlib.sha256(identity.encode()).hexdigest()[:16]}"
    with suppress(OSError, subprocess.SubprocessError):
        return _sound(name) or _saved(name, command)
    return None


def _sound(name: str) -> Path | None:
    for path in cache_folder().glob(f"{name}-*"):
        with suppress(OSError):
            if path.name == f"{name}-{_checksum(path)}":
                with suppress(OSError):
                    path.touch()  # so that it is the last to be cleared out
                return path
            path.unlink()
    return None


def _saved(name: str, command: Sequence[str]) -> Path | None:
    folder = cache_folder()
    folder.mkdir(parents=True, exist_ok=True)
    _clear_out(folder)
    if shutil.disk_usage(folder).free < _ROOM:
        return None
    with tempfile.TemporaryDirectory(prefix="draft-", dir=folder) as drafts:
        draft = Path(drafts, "workspace")
        environment = os.environ | {"GAPBRIDGE_WORKSPACE": str(draft)}
        subprocess.run(command, env=environment, input=b"", capture_output=True, check=True)
        return draft.replace(folder / f"{name}-{_checksum(draft)}")


def _clear_out(folder: Path) -> None:
    shutil.rmtree(folder / "gap", ignore_errors=True)  # where version 0.1.0 kept a workspace for every host
    for path in sorted(folder.glob("workspace-*"), key=os.path.getmtime, reverse=True)[_KEPT - 1 :]:
        path.unlink(missing_ok=True)
    for path in folder.glob("draft-*"):
        if path.stat().st_mtime < time.time() - _ABANDONED:
            shutil.rmtree(path, ignore_errors=True)


def _checksum(path: Path) -> str:
    checksum = 0
    with path.open("rb") as file:
        while block := file.read(1 << 20):
            checksum = zlib.crc32(block, checksum)
    return f"{checksum:08x}"
