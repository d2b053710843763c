"""Times one call in a fresh process, so that no cache helps it and its peak memory is its own."""

import multiprocessing
import resource
import sys
import time
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from typing import Any, NamedTuple

from gapbridge import Hecke


class Timing(NamedTuple):
    seconds: float
    megabytes: int
    size: int  # the dimension of a space, or the number of terms of a combination

    @property
    def cells(self) -> tuple[str, str]:
        return duration(self.seconds), f"{self.megabytes} MB"


def measure(options: dict[str, Any], method: str, *arguments: Any) -> Timing:
    """`Hecke(**options).method(*arguments)`: the best of three runs if they are short."""
    runs: list[Timing] = []
    while len(runs) < 3 and sum(run.seconds for run in runs) < 2:
        runs.append(in_fresh_process(_timed, options, method, arguments))
    return min(runs)


def in_fresh_process(work: Callable[..., Any], *arguments: Any) -> Any:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(work, *arguments).result()


def _timed(options: dict[str, Any], method: str, arguments: tuple[Any, ...]) -> Timing:
    Hecke(e=2, p=101, engine=options.get("engine", "auto")).straighten("12/1")  # imports, and the start of GAP
    start = time.perf_counter()
    result = getattr(Hecke(**options), method)(*arguments)
    seconds = time.perf_counter() - start
    return Timing(
        seconds, peak_megabytes(), result if isinstance(result, int) else len(getattr(result, "basis", result))
    )


def peak_megabytes() -> int:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss >> (20 if sys.platform == "darwin" else 10)


def duration(seconds: float) -> str:
    value, unit = (1000 * seconds, "ms") if seconds < 0.995 else (seconds, "s")
    return f"{float(f'{value:.2g}'):g} {unit}"


def print_row(*cells: object) -> None:
    print("| " + " | ".join(f"{cell:,}" if isinstance(cell, int) else str(cell) for cell in cells) + " |", flush=True)


def print_heading(left: Iterable[str], right: Iterable[str]) -> None:
    """The top of a Markdown table, whose columns of figures are set to the right."""
    rules = dict.fromkeys(left, "---") | dict.fromkeys(right, "---:")
    print_row(*rules)
    print_row(*rules.values())
