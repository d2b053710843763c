"""How much memory this process uses, and how much more the system will give it. All sizes are in megabytes."""

import ctypes
import os
import resource
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import psutil

from gapbridge.errors import SystemLimitError

_SPARE = 32  # kept free, for what is allocated between two looks and for reporting the refusal
_PER_THREAD = 512  # each thread takes up to 136 MB of addresses for its stack and its heap, used or not
_WORTH_TRIMMING = 200
_trimmed = 0  # the resident size after the last trim

_OWN_CGROUPS, _CGROUPS = Path("/proc/self/cgroup"), Path("/sys/fs/cgroup")


class Cap(NamedTuple):
    """A limit that the system has set. Past a ulimit an allocation fails; past a cgroup's the process is killed."""

    name: str
    size: int
    used: int
    kills: bool = False

    @property
    def room(self) -> int:
        return self.size - self.used - _SPARE


def resident() -> int:
    return int(_process(os.getpid()).memory_info().rss) >> 20


def resident_when_trimmed() -> int:
    """glibc keeps what an earlier computation freed. Counted as in use, that would raise the limit for the next."""
    global _trimmed
    if resident() > _trimmed + _WORTH_TRIMMING:
        with suppress(AttributeError):
            ctypes.CDLL(None).malloc_trim(0)
        _trimmed = resident()
    _trimmed = min(_trimmed, now := resident())
    return now


def ulimits() -> Iterator[Cap]:
    """These count addresses, whether or not there is memory behind them."""
    for name, limit, field in ("ulimit -v", resource.RLIMIT_AS, "vms"), ("ulimit -d", resource.RLIMIT_DATA, "data"):
        size = resource.getrlimit(limit)[0]
        # macOS does not count data, and does not enforce that limit.
        if size != resource.RLIM_INFINITY and (used := getattr(_process(os.getpid()).memory_info(), field, 0)):
            yield Cap(name, size >> 20, used >> 20)


def caps() -> Iterator[Cap]:
    yield from ulimits()
    for folder, size in _capped_cgroups():
        with suppress(OSError):
            counts = dict(map(str.split, (folder / "memory.stat").read_text().splitlines()))
            # Cached files are left out: the system drops them before it kills.
            names = ("total_rss", "total_shmem") if "total_rss" in counts else ("anon", "shmem")
            yield Cap("its job or container", size, sum(int(counts.get(name, 0)) for name in names) >> 20, kills=True)


def tightest_cap() -> Cap | None:
    return min(caps(), key=lambda cap: cap.room, default=None)


def require(size: int, spurt: int = 0) -> None:
    """Refuse unless the system has `size` to give, and `spurt` besides where asking for too much is fatal."""
    for cap in caps():
        if cap.room < size + (spurt if cap.kills else 0):
            raise refusal(cap)


def refusal(cap: Cap | None) -> SystemLimitError:
    cause = f": {cap.name} caps the process at {cap.size:,} MB; raise that cap" if cap else "; use a larger machine"
    return SystemLimitError(f"the machine refused more memory, before the limit --max-memory was reached{cause}")


def affordable_threads(wanted: int) -> int:
    return max(1, min([wanted, *(cap.room // _PER_THREAD for cap in ulimits())]))


@cache
def _process(pid: int) -> Any:
    return psutil.Process(pid)


@cache
def _capped_cgroups() -> list[tuple[Path, int]]:
    """Linux's control groups, of version 1 or 2, by which batch systems and containers cap a job. psutil has none."""
    found = []
    with suppress(OSError):
        for line in _OWN_CGROUPS.read_text().splitlines():
            _, controllers, own = line.split(":", 2)
            if controllers and "memory" not in controllers.split(","):
                continue
            for group in Path(own), *Path(own).parents:
                folder = _CGROUPS / controllers / group.relative_to("/")
                with suppress(OSError, ValueError):  # no cap is written "max", or as a huge number
                    size = int((folder / ("memory.limit_in_bytes" if controllers else "memory.max")).read_text())
                    if size < 1 << 60:
                        found.append((folder, size >> 20))
    return found
