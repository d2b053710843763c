"""Long work in GAP, in a forked copy of this process.

A call into libgap takes over SIGINT and SIGALRM, holds Python's lock, and ends the process if the system refuses it
memory. In a copy it does none of that to the program, which goes on handling signals and drawing progress. The copy can
also be stopped at a deadline, and takes with it all the memory that it used.
"""

import ctypes
import os
import pickle
import signal
import warnings
from collections.abc import Callable
from contextlib import suppress
from multiprocessing import Pipe
from typing import TypeVar

from gapbridge import memory
from gapbridge.bridge.session import GapError, gap, limited
from gapbridge.limits import Limits, memory_errors_as_limits
from gapbridge.progress import listening

T = TypeVar("T")

_PR_SET_PDEATHSIG = 1


def in_gap(limits: Limits, work: Callable[[], T]) -> T:
    """What `work` returns, which must not be an object of GAP's."""
    gap()

    def capped() -> T:
        with limited(limits):
            return work()

    return within(None, capped)


def within(seconds: float | None, work: Callable[[], T]) -> T:
    """What `work` returns or raises, or else TimeoutError."""
    receiver, sender = Pipe(duplex=False)
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):  # a progress bar is a second thread
        child = os.fork()
    if child == 0:
        try:
            die_with_parent()
            signal.pthread_sigmask(signal.SIG_SETMASK, {signal.SIGINT})  # the parent decides what Ctrl-C means
            signal.signal(signal.SIGVTALRM, signal.SIG_DFL)
            signal.setitimer(signal.ITIMER_VIRTUAL, (seconds or 0) * (os.cpu_count() or 1) * 2)  # if it is orphaned
            sender.send_bytes(_outcome(work))
        finally:
            os._exit(0)
    sender.close()
    try:
        if not receiver.poll(seconds):
            raise TimeoutError
        value, error = pickle.loads(receiver.recv_bytes())
    except EOFError:
        if cap := memory.tightest_cap():
            raise memory.refusal(cap) from None
        raise GapError("GAP stopped before it had finished") from None
    finally:
        receiver.close()
        with suppress(ProcessLookupError, ChildProcessError):  # the program may reap its children itself
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)
    if error is not None:
        raise error
    return value  # type: ignore[no-any-return]


def die_with_parent() -> None:
    with suppress(AttributeError):  # only Linux can promise this even after kill -9
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)


def _outcome(work: Callable[[], object]) -> bytes:
    try:
        # The thread that draws progress was not copied, and may have held a lock.
        with listening(None), memory_errors_as_limits():
            return pickle.dumps((work(), None))
    except Exception as error:
        return pickle.dumps((None, error))
