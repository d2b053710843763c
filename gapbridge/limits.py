"""How large an input or a computation may be. docs/limits.md gives the reasons."""

import resource
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, fields

from gapbridge.errors import InputError, LimitError
from gapbridge.progress import report

MAX_N = 2_000  # cells of a partition or a tableau; also the largest entry
MAX_PRIME_BITS = 1_024
MAX_DEGREE = 2_000  # of the field over its prime field
MAX_FIELD_BITS = 20_000  # of the size of a finite field
MAX_INPUT_CHARACTERS = 200_000_000
MAX_NESTING = 100
MAX_NUMBER_BITS = 10_000  # of a typed integer, or a typed power
MAX_Q_DEGREE = 1_000_000  # of a typed polynomial in an indeterminate q


@dataclass(frozen=True)
class Limits:
    """The limits that a user may raise: unknowns of one linear system, terms of one combination, megabytes."""

    unknowns: int = 20_000_000
    terms: int = 20_000_000
    memory: int = 4_000

    def __post_init__(self) -> None:
        for field in fields(self):
            value = getattr(self, field.name)
            if type(value) is not int or value < 1:
                raise InputError(f"max_{field.name} must be a positive integer, not {value!r}")

    def exceeded(self, name: str, size: str) -> LimitError:
        """The error for work that needs `size`, which is past the limit called `name`."""
        unit = "MB of memory" if name == "memory" else name
        return LimitError(
            f"this needs {size} {unit}, and the limit is {getattr(self, name):,}; "
            f"raise it with --max-{name} (in Python, max_{name}=)"
        )


class Meter:
    """Holds one computation, on any number of threads, to the limits on terms and memory, and reports its progress."""

    def __init__(self, limits: Limits, stage: str = "") -> None:
        self.limits, self.stage = limits, stage
        self.is_cancelled = False
        self._ticks = 0
        self._start: int | None = None  # most computations end before it is worth asking the system

    def tick(self, terms: int) -> None:
        """Called often, with the size of the combination at hand."""
        if terms > self.limits.terms:
            raise self.limits.exceeded("terms", f"at least {terms:,}")
        self._ticks += 1
        if self._ticks % 256 == 0:
            self.poll()

    def poll(self, done: int = 0) -> None:
        """Called many times a second. Since it is Python code, it also lets Ctrl-C through."""
        if self.is_cancelled:
            raise CancelledError
        now = _resident_megabytes()
        if self._start is None:
            self._start = now
        if now - self._start > self.limits.memory:
            raise self.limits.exceeded("memory", f"at least {now - self._start:,}")
        if self.stage:
            report(self.stage, done)


class CancelledError(Exception):
    """Ends a thread whose result is no longer wanted."""


@contextmanager
def memory_errors_as_limits() -> Iterator[None]:
    try:
        yield
    except MemoryError:
        raise LimitError("the machine refused more memory, before the limit --max-memory was reached") from None


def _resident_megabytes() -> int:
    try:
        with open("/proc/self/statm", "rb", buffering=0) as pages:
            return int(pages.read().split()[1]) * resource.getpagesize() >> 20
    except OSError:  # elsewhere only the peak is on offer
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss >> (20 if sys.platform == "darwin" else 10)


def check_n(n: int, what: str = "n", or_more: bool = False) -> None:
    if n > MAX_N:
        size = "more than 10^30" if n >= 10**30 else f"at least {n:,}" if or_more else f"{n:,}"
        raise LimitError(f"{what} is {size}, and the limit is {MAX_N:,}")
