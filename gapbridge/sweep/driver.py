"""The course of a sweep: reduce the pairs, solve each subproblem once, then find bases.

Each stage asks the store what is known already and writes every batch as it arrives. That is all there is to resuming.
"""

from collections.abc import Iterator

from gapbridge.progress import report
from gapbridge.sweep.batches import Pool, in_batches
from gapbridge.sweep.records import Outcome, Skip, Space
from gapbridge.sweep.selection import Selection
from gapbridge.sweep.store import PAGE, Store
from gapbridge.sweep.tasks import Tasks
from gapbridge.sweep.waiting import WaitingPairs

_MOST_REDUCTIONS = 8_000
_MOST_SOLUTIONS = 256


class Driver:
    def __init__(self, selection: Selection, store: Store, tasks: Tasks, pool: Pool) -> None:
        self._selection, self._store, self._tasks, self._pool = selection, store, tasks, pool

    def find_dimensions(self) -> None:
        waiting = WaitingPairs()
        self._reduce(waiting)
        tasks = self._tasks
        for solved in in_batches(self._pool, tasks.dimension, tasks.skip_for, self._unsolved(waiting), _MOST_SOLUTIONS):
            self._store.add_dimensions(solved | waiting.settle(solved))
            report("solving", waiting.settled, waiting.added)

    def find_bases(self) -> None:
        done, total = 0, sum(1 for _ in self._without_basis())
        tasks = self._tasks
        for found in in_batches(self._pool, tasks.basis, tasks.skip_for, self._without_basis(), _MOST_SOLUTIONS):
            self._store.add_bases(found)
            done += len(found)
            report("finding bases", done, total)

    def _reduce(self, waiting: WaitingPairs) -> None:
        tasks = self._tasks
        for reduced in in_batches(self._pool, tasks.factors, tasks.skip_for, self._undecided(), _MOST_REDUCTIONS):
            decided: dict[Space, Outcome] = {}
            for pair, factors in reduced.items():
                if isinstance(factors, Skip):
                    decided[pair] = factors
                elif factors:
                    waiting.add(pair, factors)
                else:
                    decided[pair] = 0 if factors is None else 1
            self._store.add_dimensions(decided)

    def _undecided(self) -> Iterator[Space]:
        done = 0
        for page in self._selection.pages(PAGE):
            known = self._store.dimensions(page)
            # A skipped pair is always reduced again: another sweep may have solved what it lacked.
            yield from (pair for pair in page if not isinstance(known.get(pair), int))
            done += len(page)
            report("reducing", done, self._selection.size)

    def _unsolved(self, waiting: WaitingPairs) -> Iterator[Space]:
        for page in waiting.factors(PAGE):
            known = {
                space: outcome for space, outcome in self._store.dimensions(page).items() if self._is_final(outcome)
            }
            self._store.add_dimensions(waiting.settle(known))
            report("solving", waiting.settled, waiting.added)
            yield from (factor for factor in page if factor not in known)

    def _without_basis(self) -> Iterator[Space]:
        for page in self._selection.pages(PAGE):
            nonzero = [pair for pair, value in self._store.dimensions(page).items() if isinstance(value, int) and value]
            known = self._store.has_bases(nonzero)
            yield from (pair for pair in nonzero if pair not in known or not self._is_final(known[pair]))

    def _is_final(self, outcome: Outcome) -> bool:
        return not isinstance(outcome, Skip) or outcome.is_final_under(self._tasks.limits)
