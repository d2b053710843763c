"""libgap takes SIGINT and SIGALRM to mean "stop", and may crash if it is stopped twice. The program's choice wins."""

import signal
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any


@contextmanager
def signals_held(*others: int) -> Iterator[None]:
    """Those two, and any others named, wait until afterwards if the program ignores or handles them.

    For any use of GAP's objects in this process: even indexing a list is a call into libgap.
    """
    numbers = [number for number in (signal.SIGINT, signal.SIGALRM, *others) if _is_chosen(signal.getsignal(number))]
    if not numbers:  # the usual case, and every call into GAP comes here
        yield
        return
    with ExitStack() as undo:
        if signal.SIGALRM in numbers:  # a mask binds only this thread, and the alarm would go to another
            undo.callback(_resume_timer, time.monotonic(), *signal.setitimer(signal.ITIMER_REAL, 0))
        undo.callback(signal.pthread_sigmask, signal.SIG_SETMASK, signal.pthread_sigmask(signal.SIG_BLOCK, numbers))
        yield


@contextmanager
def handlers_kept() -> Iterator[None]:
    """Starting libgap takes these signals over for good, though it handles Ctrl-C during each call anyway."""
    numbers = [signal.SIGCHLD, signal.SIGWINCH]
    if "cysignals" not in sys.modules:  # otherwise the program has set them up with Sage
        numbers += [signal.SIGINT, signal.SIGALRM, signal.SIGHUP, signal.SIGQUIT, signal.SIGTERM]
    handlers = {number: signal.getsignal(number) for number in numbers}
    with signals_held(*numbers):
        try:
            yield
        finally:
            for number, handler in handlers.items():
                if handler is not None:
                    signal.signal(number, handler)


def _is_chosen(handler: Any) -> bool:
    """Whether the program ignores the signal or handles it, other than as Python or Sage does."""
    is_sages = str(getattr(handler, "__module__", "")).startswith("cysignals")
    return not is_sages and handler not in (signal.SIG_DFL, signal.default_int_handler, None)


def _resume_timer(paused_at: float, left: float, interval: float) -> None:
    if left or interval:
        signal.setitimer(signal.ITIMER_REAL, max(left - (time.monotonic() - paused_at), 1e-6), interval)
