"""Starting libgap without letting it change the program around it. As a script, this saves a workspace for it."""

import io
import os
import sys
from collections.abc import Iterator, MutableMapping
from contextlib import ExitStack, contextmanager, nullcontext, redirect_stdout
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from gapbridge import memory
from gapbridge.bridge.cache import scratch_folder, workspace
from gapbridge.bridge.installation import gap_root
from gapbridge.bridge.signals import handlers_kept

_LEAST_MEMORY = 400  # megabytes of addresses; with fewer, GAP ends the process as it starts


def start_libgap() -> Any:
    if "sage.env" in sys.modules:  # the program has set up Sage, and so GAP, in its own way
        with handlers_kept():
            return _libgap()
    memory.require(_LEAST_MEMORY)
    saver = [sys.executable, "-P", "-c", f"import sys; sys.path[:] = {sys.path!r}; import {__name__} as m; m.save()"]
    return _start(workspace("libgap", saver, Path(__file__)), save_to=os.devnull)


def save() -> None:
    _start(None, save_to=os.environ["GAPBRIDGE_WORKSPACE"])


def _start(saved: Path | None, save_to: str) -> Any:
    """Left alone, libgap keeps an unchecked workspace for each host name, and fails if it cannot write one."""
    _configure_sage()
    with handlers_kept(), ExitStack() as patches:
        import passagemath_gap  # noqa: F401
        from sage.libs.gap import saved_workspace
        from sage.misc import temporary_file

        file = nullcontext(SimpleNamespace(name=save_to, close=lambda: None))
        patches.enter_context(_overridden(vars(saved_workspace), {"workspace": lambda: (str(saved), bool(saved))}))
        patches.enter_context(_overridden(vars(temporary_file), {"atomic_write": lambda _: file}))
        return _libgap()


def _libgap() -> Any:
    import passagemath_gap  # noqa: F401
    from sage.libs.gap.libgap import libgap

    # Without the user's ~/.gap/gaprc, which may load another SpechtHom and put the kernel behind it.
    with _overridden(os.environ, {"HOME": str(scratch_folder())}):
        libgap.eval("0")
    return libgap


def _configure_sage() -> None:
    """Give libgap a writable folder, and GAP's own root and no other.

    Left alone, it fails without a writable home, imports whatever is called `gap` on sys.path, and lets such a
    folder shadow GAP's library.
    """
    settings = {"DOT_SAGE": str(scratch_folder()), "GAP_ROOT_PATHS": str(gap_root())}
    with (
        _overridden(os.environ, settings),
        _overridden(sys.modules, {"gap": None}),  # makes `import gap` fail
        redirect_stdout(io.StringIO()),  # it warns, needlessly, of a space in the folder's name
    ):
        import sage.env  # noqa: F401


@contextmanager
def _overridden(mapping: MutableMapping[str, Any], values: dict[str, Any]) -> Iterator[None]:
    previous = {key: mapping[key] for key in values if key in mapping}
    mapping.update(values)
    try:
        yield
    finally:
        for key in values:
            del mapping[key]
        mapping.update(previous)
