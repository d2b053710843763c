"""SQLite files: opening a store, taking turns with other programs, and saying what went wrong.

A store keeps SQLite's default rollback journal. Unlike a write-ahead log, that leaves one file at rest and needs no
shared memory, which the network file systems of clusters lack.
"""

import logging
import sqlite3
import weakref
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager
from itertools import count
from pathlib import Path

from gapbridge.errors import GapBridgeError, InputError, LimitError
from gapbridge.sweep import schema

log = logging.getLogger(__name__)

_BUSY_SECONDS = 0.5  # SQLite ignores Ctrl-C while it waits for a lock, so it is given short turns
_QUIET_TURNS = 20


@contextmanager
def explained(name: object) -> Iterator[None]:
    try:
        yield
    except sqlite3.DatabaseError as error:
        code = _code(error)
        if code in (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR):
            raise LimitError(
                f"cannot write {name}: {error}. A store keeps what was finished; make room and run the sweep again"
            ) from error
        if code in (sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
            raise InputError(f"cannot use {name}: {error}") from error
        raise GapBridgeError(f"{name}: {error}") from error


def _code(error: sqlite3.DatabaseError) -> int:
    return getattr(error, "sqlite_errorcode", 0) & 0xFF


class TemporaryDatabase:
    """A private database for what would otherwise grow in memory. Its file is deleted even after a kill."""

    def __init__(self, script: str) -> None:
        self._db = sqlite3.connect("", isolation_level=None, check_same_thread=False)
        weakref.finalize(self, self._db.close)
        self._db.executescript(f"PRAGMA journal_mode = OFF; {script}; BEGIN")

    @contextmanager
    def open(self) -> Iterator[sqlite3.Connection]:
        with explained("a temporary file (TMPDIR says where)"):
            yield self._db


class TemporaryStoreFile(TemporaryDatabase):
    """Stands in for the file when a sweep names none."""

    def __init__(self) -> None:
        super().__init__(";".join(schema.STATEMENTS))

    def transaction(self, write: bool = False) -> AbstractContextManager[sqlite3.Connection]:
        return self.open()  # nobody else sees it, and nothing reads it after a failure


class StoreFile:
    def __init__(self, path: Path, create: bool) -> None:
        self.path = path
        uri = path.absolute().as_uri()
        try:
            exists, regular = path.exists(), path.is_file()
        except OSError as error:
            raise InputError(f"cannot use {path}: {error.strerror}") from None
        if exists and not regular:
            raise InputError(f"{path} is not a file")
        if not exists and not create:
            raise InputError(f"there is no store at {path}")
        with explained(path):
            if exists and path.stat().st_size:
                self._inspect(uri)
            self._db = sqlite3.connect(
                uri, uri=True, timeout=_BUSY_SECONDS, isolation_level=None, check_same_thread=False
            )
        weakref.finalize(self, self._db.close)
        with self.transaction() as db:
            if not self._is_blank(db):
                return
        if not create:
            raise InputError(f"{path} is empty: no sweep has run on it")
        with self.transaction(write=True) as db:
            if self._is_blank(db):  # another sweep may have come between
                for statement in schema.STATEMENTS:
                    db.execute(statement)

    @contextmanager
    def transaction(self, write: bool = False) -> Iterator[sqlite3.Connection]:
        """All or nothing. The lock is taken at the start, so that nothing later has to wait."""
        with explained(self.path):
            try:
                self._lock(write)
                yield self._db
                self._db.commit()
            finally:
                self._db.rollback()

    def _lock(self, write: bool) -> None:
        # A browser left open on the store must delay the night's work, not end it.
        for turn in count(1):
            try:
                self._db.execute("BEGIN EXCLUSIVE" if write else "BEGIN")
                self._db.execute("PRAGMA schema_version").fetchall()
                return
            except sqlite3.OperationalError as error:
                if _code(error) != sqlite3.SQLITE_BUSY:
                    raise
            self._db.rollback()
            if turn == _QUIET_TURNS:
                log.warning("waiting for another program to release %s", self.path)

    def _inspect(self, uri: str) -> None:
        """Read the header only. An ordinary connection would replay another program's journal into its file."""
        with closing(sqlite3.connect(f"{uri}?immutable=1", uri=True)) as db:
            # In the middle of a commit the file is shorter than its header says; this makes SQLite accept that.
            db.execute("PRAGMA writable_schema = ON")
            try:
                self._check(db)
            except sqlite3.DatabaseError as error:
                if _code(error) == sqlite3.SQLITE_NOTADB:
                    raise self._foreign() from None
                raise

    def _is_blank(self, db: sqlite3.Connection) -> bool:
        if not self.path.stat().st_size:
            return True
        self._check(db)
        return False

    def _check(self, db: sqlite3.Connection) -> None:
        if db.execute("PRAGMA application_id").fetchone() != (schema.APPLICATION_ID,):
            raise self._foreign()
        (version,) = db.execute("PRAGMA user_version").fetchone()
        if version != schema.VERSION:
            raise InputError(
                f"{self.path} has schema version {version}, and this release of gapbridge reads version "
                f"{schema.VERSION}; upgrade gapbridge"
            )

    def _foreign(self) -> InputError:
        return InputError(f"{self.path} is not a gapbridge store, and was left as it is; name another file")
