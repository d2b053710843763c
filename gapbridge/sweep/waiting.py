"""The pairs that wait for subproblems, and the subproblems that they wait for.

This is scratch work, on disk so that memory does not grow with it. After a crash the reductions are simply made again.
"""

import json
import pickle
import zlib
from collections.abc import Iterator, Mapping, Sequence

from gapbridge.sweep.database import TemporaryDatabase
from gapbridge.sweep.records import Outcome, Skip, Space

_TABLES = """
CREATE TABLE waiting (id INTEGER PRIMARY KEY, state BLOB);
CREATE TABLE needs (factor TEXT, pair INTEGER, power INTEGER, PRIMARY KEY (factor, pair)) WITHOUT ROWID
"""


class WaitingPairs:
    def __init__(self) -> None:
        self._database = TemporaryDatabase(_TABLES)
        self.added = self.settled = 0

    def add(self, pair: Space, factors: Sequence[Space]) -> None:
        """Note that the dimension of `pair` is the product of those of `factors`, of which there is at least one."""
        self.added += 1
        with self._database.open() as db:
            db.execute("INSERT INTO waiting VALUES (?, ?)", (self.added, pickle.dumps((pair, len(set(factors)), 1))))
            db.executemany(
                "INSERT INTO needs VALUES (?, ?, ?)",
                [(_key(factor), self.added, factors.count(factor)) for factor in set(factors)],
            )

    def factors(self, page: int) -> Iterator[list[Space]]:
        """Each factor once, the smallest n first, without those whose pairs have turned out to be zero meanwhile."""
        query = "SELECT DISTINCT factor FROM needs CROSS JOIN waiting ON id = pair WHERE factor > ? ORDER BY 1 LIMIT ?"
        last = ""
        while True:
            with self._database.open() as db:
                keys = [key for (key,) in db.execute(query, (last, page))]
            if not keys:
                return
            last = keys[-1]
            yield [_space(key) for key in keys]

    def settle(self, outcomes: Mapping[Space, Outcome]) -> dict[Space, Outcome]:
        """Take note of the outcomes of some factors, and return those of the pairs that they decide."""
        query = "SELECT id, state, power FROM needs CROSS JOIN waiting ON id = pair WHERE factor = ?"
        decided = {}
        with self._database.open() as db:
            for factor, outcome in outcomes.items():
                for number, state, power in db.execute(query, (_key(factor),)).fetchall():
                    pair, awaited, product = pickle.loads(state)
                    product = _times(product, outcome, power)
                    if product == 0 or awaited == 1:
                        decided[pair] = product
                        db.execute("DELETE FROM waiting WHERE id = ?", (number,))
                    else:
                        state = pickle.dumps((pair, awaited - 1, product))
                        db.execute("UPDATE waiting SET state = ? WHERE id = ?", (state, number))
        self.settled += len(decided)
        return decided


def _times(product: Outcome, factor: Outcome, power: int) -> Outcome:
    """A factor that is zero decides the product, even beside one that was skipped."""
    if factor == 0 or isinstance(factor, Skip):
        return factor
    return product if isinstance(product, Skip) else product * int(factor**power)


def _key(space: Space) -> str:
    """Sorts by n, and within one n as if shuffled: hard problems are then spread out, and the time left is honest."""
    text = json.dumps(space)
    return f"{sum(space.domain):06}{zlib.crc32(text.encode()):08x} {text}"


def _space(key: str) -> Space:
    ring, kind, domain, codomain = json.loads(key.partition(" ")[2])
    return Space(ring, kind, tuple(domain), tuple(codomain))
