"""A pool made of the workers of a Dask scheduler."""

import logging
import time
from collections.abc import Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from queue import Empty, SimpleQueue
from typing import Any
from uuid import uuid4

from gapbridge.errors import GapBridgeError, InputError
from gapbridge.sweep.batches import Batch
from gapbridge.sweep.extras import extra

log = logging.getLogger(__name__)

_RECOUNT_SECONDS = 5.0


class ClusterPool:
    def __init__(self, address: str) -> None:
        self._dask = extra("distributed", "cluster")
        self._address = address
        try:
            self._client = self._dask.Client(address, set_as_default=False)
        except (OSError, ValueError, TypeError) as error:
            raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from error
        self._running: dict[Any, Batch[Any, Any]] = {}
        self._done: SimpleQueue[Any] = SimpleQueue()
        self._threads = -1
        self._count_threads()

    def vacancies(self) -> int:
        if time.monotonic() > self._counted + _RECOUNT_SECONDS:  # the jobs of a queue come and go
            self._count_threads()
        # A backlog hides the network's delay, and tells an adaptive cluster to grow.
        return 2 * self._threads + 4 - len(self._running)

    def submit(self, batch: Batch[Any, Any]) -> None:
        with self._connected():
            key = f"gapbridge-{uuid4().hex}"
            future = self._client.submit(_run_once, batch, f"{key} has begun", key=key)
        self._running[future] = batch
        future.add_done_callback(self._done.put)

    def collect(self) -> tuple[Batch[Any, Any], list[Any] | None]:
        future = self._next_done()
        batch = self._running.pop(future)
        with self._connected():
            try:
                return batch, future.result()
            except self._dask.KilledWorker:
                return batch, None
            finally:
                if future.status in ("finished", "error"):  # else the scheduler is gone
                    self._dask.Event(f"{future.key} has begun", self._client).clear()

    def close(self) -> None:
        self._client.close()

    def _next_done(self) -> Any:
        while True:
            with suppress(Empty):
                return self._done.get(timeout=_RECOUNT_SECONDS)
            self._count_threads()

    def _count_threads(self) -> None:
        with self._connected():
            threads = int(sum(self._client.nthreads().values()))
        if self._threads and not threads:
            log.warning("the scheduler at %s has no workers; waiting for them", self._address)
        self._threads, self._counted = threads, time.monotonic()

    @contextmanager
    def _connected(self) -> Iterator[None]:
        try:
            yield
        except GapBridgeError:
            raise
        except (Exception, CancelledError) as error:  # Dask has no base class for its own
            raise GapBridgeError(
                f"the cluster at {self._address} failed ({error!r:.200}). A store keeps what was finished; see that "
                "the cluster is running, with gapbridge on the scheduler and the workers, and run the sweep again"
            ) from error


def _run_once(batch: Batch[Any, Any], name: str) -> list[Any] | None:
    """Dask would hand a batch that kills its worker to one worker after another. The second reports the death."""
    begun = extra("distributed", "cluster").Event(name)
    if begun.is_set():
        return None
    begun.set()
    return batch.run()
