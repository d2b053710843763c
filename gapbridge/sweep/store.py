"""Reading and writing the facts in a store."""

import json
import sqlite3
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict
from functools import lru_cache
from itertools import groupby
from pathlib import Path
from typing import Any

from gapbridge import __version__
from gapbridge.combinatorics import Partition
from gapbridge.limits import Limits
from gapbridge.rings import Ring
from gapbridge.sweep.database import StoreFile, TemporaryStoreFile
from gapbridge.sweep.records import Basis, Outcome, Skip, Space

PAGE = 900  # spaces in one look-up: below the number of parameters that any SQLite allows

# What was past the limits for another release or engine may not be for this one, so those limits are not read.
_FIND = """
SELECT la.parts, {answer}, message,
    CASE WHEN limits NOTNULL THEN (SELECT limits FROM runs WHERE id = s.run AND release = ?6 AND engine = ?7) END
FROM rings r, partitions mu, partitions la
LEFT JOIN {table} t ON t.ring = r.id AND t.kind = ?4 AND t.domain = mu.id AND t.codomain = la.id
LEFT JOIN skips s ON s.ring = r.id AND s.kind = ?4 AND s.domain = mu.id AND s.codomain = la.id AND wanted = '{wanted}'
WHERE e = ?1 AND p = ?2 AND minimal_polynomial = ?3 AND mu.parts = ?5 AND la.parts IN ({marks})
"""
_TABLES = {"dimension": "dimensions", "basis": "bases"}


def compact(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))


_parts = lru_cache(maxsize=8192)(compact)


class Store:
    def __init__(self, path: Path | None, rings: Sequence[Ring], engine: str, create: bool) -> None:
        self._file = TemporaryStoreFile() if path is None else StoreFile(path, create)
        self._rings = [(str(ring.e), str(ring.p), compact(ring.to_dict()["minimal_polynomial"])) for ring in rings]
        self._author = __version__, engine
        self._run: int | None = None

    def dimensions(self, spaces: Iterable[Space]) -> dict[Space, Outcome]:
        """What is recorded of at most PAGE spaces. One that was never tried is left out."""
        return self._find(spaces, "dimension", "dimension")

    def bases(self, spaces: Iterable[Space]) -> dict[Space, str | Skip]:
        return self._find(spaces, "basis", "basis")

    def has_bases(self, spaces: Iterable[Space]) -> dict[Space, int | Skip]:
        """As `bases`, with 1 in place of each basis, which may be large."""
        return self._find(spaces, "basis", "nullif(t.run IS NOT NULL, 0)")

    def add_dimensions(self, outcomes: Mapping[Space, Outcome]) -> None:
        self._add("dimension", outcomes, {})

    def add_bases(self, outcomes: Mapping[Space, Basis | Skip]) -> None:
        found = {space: basis for space, basis in outcomes.items() if isinstance(basis, Basis)}
        # Their dimensions go in again, so that the store compares them with those found by the reductions.
        dimensions = {space: got.dimension if isinstance(got, Basis) else got for space, got in outcomes.items()}
        self._add("basis", dimensions, found)

    def _find(self, spaces: Iterable[Space], wanted: str, answer: str) -> dict[Space, Any]:
        found = {}
        with self._file.transaction() as db:
            for (ring, kind, domain), group in groupby(spaces, lambda space: space[:3]):
                row = {_parts(space.codomain): space for space in group}
                marks = ",".join("?" * len(row))
                query = _FIND.format(answer=answer, table=_TABLES[wanted], wanted=wanted, marks=marks)
                arguments = *self._rings[ring], kind, _parts(domain), *self._author, *row
                for parts, value, message, limits in db.execute(query, arguments):
                    if value is not None:
                        found[row[parts]] = value
                    elif message is not None:
                        found[row[parts]] = Skip(message, limits and Limits(**json.loads(limits)))
        return found

    def _add(self, wanted: str, outcomes: Mapping[Space, Outcome], bases: Mapping[Space, Basis]) -> None:
        if not outcomes:
            return
        with self._file.transaction(write=True) as db:
            run = self._run or self._new_run(db)
            rings = {ring: self._ring_id(db, ring) for ring in {space.ring for space in outcomes}}
            ids = {mu: _partition_id(db, mu) for mu in dict.fromkeys(mu for space in outcomes for mu in space[2:])}
            dimensions, skips = [], []
            for (ring, kind, mu, la), outcome in outcomes.items():
                key = (rings[ring], kind, ids[mu], ids[la], run)
                if isinstance(outcome, Skip):
                    skips.append((*key, wanted, outcome.message, outcome.limits and compact(asdict(outcome.limits))))
                else:
                    dimensions.append((*key, outcome))
            db.executemany("INSERT INTO dimensions VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING", dimensions)
            db.executemany(
                "INSERT INTO bases VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                (
                    (rings[ring], kind, ids[mu], ids[la], run, basis.vectors)
                    for (ring, kind, mu, la), basis in bases.items()
                ),
            )
            db.executemany(  # unless another sweep, with higher limits, has found the answer meanwhile
                "REPLACE INTO skips SELECT ?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8 "
                f"WHERE NOT EXISTS (SELECT 1 FROM {_TABLES[wanted]} "
                "WHERE (ring, kind, domain, codomain) = (?1, ?2, ?3, ?4))",
                skips,
            )
        self._run = run

    def _new_run(self, db: sqlite3.Connection) -> int | None:
        return db.execute("INSERT INTO runs VALUES (NULL, datetime(), ?, ?)", self._author).lastrowid

    def _ring_id(self, db: sqlite3.Connection, ring: int) -> int:
        db.execute("INSERT OR IGNORE INTO rings VALUES (NULL, ?, ?, ?)", self._rings[ring])
        query = "SELECT id FROM rings WHERE (e, p, minimal_polynomial) = (?, ?, ?)"
        return int(db.execute(query, self._rings[ring]).fetchone()[0])


def _partition_id(db: sqlite3.Connection, mu: Partition) -> int | None:
    if row := db.execute("SELECT id FROM partitions WHERE parts = ?", (_parts(mu),)).fetchone():
        return int(row[0])
    return db.execute("INSERT INTO partitions VALUES (NULL, ?, ?)", (sum(mu), _parts(mu))).lastrowid
