import pickle
import socket
import sqlite3
import time
from collections import deque
from contextlib import closing

import pytest

from gapbridge.sweep import call


class InlinePool:
    """Runs batches in the test's own process, where they can be counted and made to fail."""

    def __init__(self):
        self.queue = deque()
        self.done = []  # (the name of the task, a space)
        self.kills = lambda space: False

    def vacancies(self):
        return 2 - len(self.queue)

    def submit(self, batch):
        self.queue.append(batch)

    def collect(self):
        batch = self.queue.pop()  # out of order, as in a real pool
        if any(map(self.kills, batch.items)):
            return batch, None
        results = pickle.loads(pickle.dumps(batch.run()))
        self.done += [(batch.function.__name__, space) for space in batch.items[: len(results)]]
        return batch, results

    def close(self):
        self.queue.clear()

    def solved(self, method="dimension"):
        return [space for name, space in self.done if name == method]


@pytest.fixture
def pool(monkeypatch):
    pool = InlinePool()
    monkeypatch.setattr(call, "LocalPool", lambda size: pool)
    return pool


@pytest.fixture
def store(tmp_path):
    return tmp_path / "a table #1?.db"  # characters that mean something in an SQLite URI


@pytest.fixture
def deaf_address():
    """A port of the test's own, on which nothing listens."""
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        yield f"tcp://127.0.0.1:{deaf.getsockname()[1]}"


@pytest.fixture
def sql(store):
    def run(statement):
        with closing(sqlite3.connect(store, isolation_level=None, timeout=30)) as db:
            return db.execute(statement).fetchall()

    return run


@pytest.fixture
def until():
    def wait(condition):
        deadline = time.monotonic() + 120
        while not (value := condition()):
            assert time.monotonic() < deadline, "this never happened"
            time.sleep(0.005)
        return value

    return wait
