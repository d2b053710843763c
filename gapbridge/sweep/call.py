"""The function `sweep`."""

import logging
import os
from contextlib import closing
from pathlib import Path
from typing import Any

from gapbridge.combinatorics import PartitionLike
from gapbridge.errors import InputError
from gapbridge.hecke import Hecke
from gapbridge.homs.threads import available_cores
from gapbridge.sweep.batches import Pool
from gapbridge.sweep.cluster import ClusterPool
from gapbridge.sweep.driver import Driver
from gapbridge.sweep.listing import Listing
from gapbridge.sweep.local import LocalPool
from gapbridge.sweep.request import Numbers, Pairs, chosen_filters, chosen_rings, chosen_source, positive
from gapbridge.sweep.selection import Selection
from gapbridge.sweep.store import Store
from gapbridge.sweep.table import Table
from gapbridge.sweep.tasks import Tasks

log = logging.getLogger(__name__)


def sweep(
    store: str | os.PathLike[str] | None = None,
    *,
    n: Numbers | None = None,
    domain: PartitionLike | None = None,
    codomain: PartitionLike | None = None,
    pairs: Pairs | None = None,
    e: Numbers | None = None,
    p: Numbers | None = None,
    q: Any = None,
    max_rows: int | None = None,
    block: PartitionLike | None = None,
    regular: bool | str = False,
    kind: str = "hom",
    bases: bool = False,
    compute: bool = True,
    workers: int | None = None,
    scheduler: str | None = None,
    engine: str = "auto",
    max_unknowns: int | None = None,
    max_terms: int | None = None,
    max_memory: int | None = None,
) -> Table:
    """Find the dimension of Hom (or EHom, with kind="ehom") for many pairs, and keep them in the file `store`.

    The pairs are all those of size `n`, those with a fixed `domain` or `codomain`, or `pairs`: a CSV file or an
    iterable. `max_rows`, `block` and `regular` filter them. `n`, `e` and `p` may each have several values.
    What the store holds already is not computed again; with compute=False nothing is.
    Without a store, the results last only as long as the table, and an interrupted sweep cannot be resumed.
    The work runs on `workers` local processes, by default one a core, or on the Dask `scheduler` at an address.

    >>> table = sweep(n=3, p=3)
    >>> [(entry.domain, entry.codomain) for entry in table.nonzero() if entry.domain != entry.codomain]
    [((3,), (2, 1)), ((2, 1), (1, 1, 1))]
    """
    if kind not in ("hom", "ehom"):
        raise InputError(f'kind must be "hom" or "ehom", not {kind!r:.80}')
    if not isinstance(store, str | os.PathLike | None):
        raise InputError(f"the store must be the name of a file, not {store!r:.80}")
    if store is None and not compute:
        raise InputError("there is nothing to read: name a store with --store (in Python, store=)")
    path = None if store is None else Path(store)
    rings = chosen_rings(e, p, q)
    algebras = [  # each refuses an engine or a limit that does not suit it
        Hecke(q=ring.q, engine=engine, max_unknowns=max_unknowns, max_terms=max_terms, max_memory=max_memory)
        for ring in rings
    ]
    filters = chosen_filters(max_rows, block, regular)
    selection = Selection(rings, kind, chosen_source(n, domain, codomain, pairs, filters), filters)
    if not compute:
        return Table(Listing(selection, Store(path, rings, engine, create=False), bases))
    with closing(_pool(workers, scheduler, engine)) as pool:
        if path is None:
            log.info("without --store FILE nothing is kept, and an interrupted sweep cannot be resumed")
        opened = Store(path, rings, engine, create=True)
        driver = Driver(selection, opened, Tasks(rings, engine, algebras[0].limits), pool)
        driver.find_dimensions()
        if bases:
            driver.find_bases()
    return Table(Listing(selection, opened, bases))


def _pool(workers: int | None, scheduler: str | None, engine: str) -> Pool:
    if scheduler is None:
        return LocalPool(available_cores() if workers is None else positive(workers, "workers"))
    if workers is not None:
        raise InputError("a scheduler has its own workers; their number cannot be given as well")
    if engine == "gap":
        raise InputError("the GAP engine cannot run on a scheduler: Dask works in threads, and GAP needs the main one")
    if not isinstance(scheduler, str) or not scheduler.strip():
        raise InputError(f"the scheduler must be an address, such as tcp://node1:8786, not {scheduler!r:.80}")
    return ClusterPool(scheduler)
