"""A hard stop for a check, in case an estimate was wrong."""

import os
import pickle
import signal
import warnings
from collections.abc import Callable
from contextlib import suppress
from multiprocessing import Pipe
from typing import TypeVar

from gapbridge.bridge.session import GapError
from gapbridge.progress import listening

T = TypeVar("T")


def within(seconds: float, work: Callable[[], T]) -> T:
    """What `work` returns or raises, or else TimeoutError. It runs in a forked copy of the session.

    A call into libgap cannot be stopped from outside without a signal, and the program may have its own use for those.
    The copy also takes with it all the memory that it used.
    """
    receiver, sender = Pipe(duplex=False)
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):  # a progress bar is a second thread
        child = os.fork()
    if child == 0:
        try:
            signal.signal(signal.SIGALRM, signal.SIG_DFL)
            signal.setitimer(signal.ITIMER_REAL, seconds + 1)  # so that it ends even if its parent is killed
            sender.send_bytes(_outcome(work))
        finally:
            os._exit(0)
    sender.close()
    try:
        if not receiver.poll(seconds):
            raise TimeoutError
        value, error = pickle.loads(receiver.recv_bytes())
    except EOFError:
        raise GapError("GAP stopped before it had finished the check") from None
    finally:
        receiver.close()
        with suppress(ProcessLookupError, ChildProcessError):  # the program may reap its children itself
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)
    if error is not None:
        raise error
    return value  # type: ignore[no-any-return]


def _outcome(work: Callable[[], object]) -> bytes:
    try:
        with listening(None):  # the thread that draws progress was not copied, and may have held a lock
            return pickle.dumps((work(), None))
    except Exception as error:
        return pickle.dumps((None, error))
