"""The entries of a selection, as the store has them."""

import json
from collections.abc import Iterator
from dataclasses import dataclass

from gapbridge.homs import HomSpace
from gapbridge.results import load
from gapbridge.sweep.records import Entry, Outcome, Skip, Space
from gapbridge.sweep.selection import Selection
from gapbridge.sweep.store import PAGE, Store


@dataclass(frozen=True)
class Listing:
    selection: Selection
    store: Store
    bases: bool

    def entries(self, zeros: bool = False, bases: bool = False) -> Iterator[Entry]:
        """In the order of the selection. A basis is read only if `bases` is set, though its absence is always noted."""
        for page in self.selection.pages(PAGE):
            known = self.store.dimensions(page)
            for space in page:
                outcome = known.get(space)
                if zeros or outcome != 0:
                    yield self._entry(space, outcome, bases)

    def _entry(self, space: Space, outcome: Outcome | None, read_basis: bool) -> Entry:
        pair = self.selection.rings[space.ring], space.domain, space.codomain
        if outcome is None:
            return Entry(*pair, "missing")
        if isinstance(outcome, Skip):
            return Entry(*pair, "skipped", message=outcome.message)
        entry = Entry(*pair, "computed", outcome)
        if not outcome or not self.bases:
            return entry
        basis = (self.store.bases if read_basis else self.store.has_bases)([space]).get(space)
        if basis is None or isinstance(basis, Skip):
            return entry._replace(message=f"no basis: {basis.message if basis else 'it is not computed yet'}")
        return entry._replace(space=self._space(entry, str(basis))) if read_basis else entry

    def _space(self, entry: Entry, basis: str) -> HomSpace:
        space = load(
            {
                "version": 1,
                "kind": self.selection.kind,
                "ring": entry.ring.to_dict(),
                "domain": list(entry.domain),
                "codomain": list(entry.codomain),
                "dimension": entry.dimension,
                "basis": json.loads(basis),
            }
        )
        assert isinstance(space, HomSpace)
        return space
