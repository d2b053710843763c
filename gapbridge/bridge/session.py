"""The GAP session inside this process. It starts on first use and belongs to the main thread."""

import ctypes
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

from gapbridge.bridge.installation import PACKAGE, gap_command
from gapbridge.bridge.signals import signals_held
from gapbridge.bridge.startup import start_libgap
from gapbridge.errors import GapBridgeError, InputError, LimitError
from gapbridge.limits import Limits

__all__ = ["GapError", "GapLimitError", "GapObject", "call", "gap", "gap_command", "is_gap_object", "limited", "read"]

GapObject: TypeAlias = Any  # a sage.libs.gap.element.GapElement; that module has no type information

_limits = Limits()


class GapError(GapBridgeError):
    """GAP reported an error. The session is still usable."""


class GapInputError(GapError, InputError):
    """SpechtHom refused its input."""


class GapLimitError(GapError, LimitError):
    """The work is past one of SpechtHom's own limits."""


def gap() -> Any:
    """libgap, with SpechtHom loaded."""
    if threading.current_thread() is not threading.main_thread():
        # Its garbage collector scans the main thread's stack, and crashes on any other.
        raise GapBridgeError("GAP can be used only from the main thread; for parallel work, use processes")
    return _start()


def call(name: str, *arguments: object) -> GapObject:
    """Call a global function or a record component, such as "SPECHTJUDGE.Foo". `functions` declares those we use.

    The arguments are GAP objects, or ints, bools, strings, lists and dicts of them; `to_gap` makes the others.
    """
    gap()
    with signals_held(), _errors_translated():
        return _function(name)(*arguments)


def read(path: Path) -> GapObject:
    """Run a GAP file as the body of a function, and return what it returns. `Read` would hide its errors."""
    body = call("ReadAsFunction", str(path))
    messages = _take_messages(gap())
    if not body.is_function():
        raise GapError(messages or f"GAP cannot read {path}")
    return call("CallFuncList", body, [])


def is_gap_object(x: object) -> bool:
    """Does not start GAP."""
    module = sys.modules.get("sage.libs.gap.element")
    return module is not None and isinstance(x, module.GapElement)


@contextmanager
def limited(limits: Limits) -> Iterator[None]:
    """Within this block, a call that takes GAP's workspace past `limits.memory` raises LimitError."""
    global _limits
    gap()
    previous, _limits = _limits, limits
    _cap_memory()
    try:
        yield
    finally:
        _limits = previous
        _cap_memory()


@cache
def _start() -> Any:
    libgap = start_libgap()
    _cap_memory()
    _load_package(libgap)
    return libgap


@signals_held()
def _load_package(libgap: Any) -> None:
    try:
        if not libgap.IsPackageLoaded("SpechtHom"):  # Sage may have started GAP before us
            libgap.SetPackagePath("SpechtHom", str(PACKAGE))
        loaded = libgap.LoadPackage("SpechtHom", False)
    except (ValueError, SystemError) as error:  # an error inside Read arrives as SystemError
        raise GapError(f"GAP cannot load {PACKAGE}: {error.__cause__ or error}") from None
    messages = _take_messages(libgap)
    if not loaded or "Syntax error" in messages:
        raise GapError(f"GAP cannot load {PACKAGE}: {messages}")
    libgap.SpechtUseKernel(False)  # what GAP says here must not depend on the kernel


@cache
def _function(name: str) -> GapObject:
    variable, *components = name.split(".")
    value = gap().ValueGlobal(variable)
    for component in components:
        value = value[component]
    return value


@contextmanager
def _errors_translated() -> Iterator[None]:
    from sage.libs.gap.util import GAPError

    try:
        yield
    except (GAPError, SystemError) as error:
        raise _decoded(str(error.__cause__ or error)) from None


def _decoded(text: str) -> GapBridgeError:
    """The exception for the error that GAP has just printed. lib/errors.gi of SpechtHom has the tags."""
    tag = _function("SPECHTHOM.TagOfError")(text)
    kind = str(tag["kind"])
    if kind == "memory":
        _cap_memory()  # GAP has just doubled it
        return _limits.exceeded("memory", f"more than {_limits.memory:,}")
    if kind in ("input", "limit"):
        return (GapInputError if kind == "input" else GapLimitError)(str(tag["reason"]))
    return GapError(" ".join(text.removeprefix("Error, ").split()))


def _cap_memory() -> None:
    """Do what GAP's option -o does, which libgap gives no way to pass."""
    from sage.libs.gap import util

    kilobytes = min(_limits.memory * 1024, sys.maxsize // 4096)
    ctypes.c_ssize_t.in_dll(ctypes.CDLL(util.__file__), "SyStorMax").value = kilobytes


@signals_held()
def _take_messages(libgap: Any) -> str:
    """Empty libgap's buffer of error output, where syntax errors wait to be blamed on a later call."""
    messages = str(libgap.ValueGlobal("libgap_errout"))
    if messages:
        with suppress(ValueError):
            libgap.Error("")  # only libgap's error handler resets the buffer
    return messages.strip()
