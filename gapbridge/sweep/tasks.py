"""What a worker does with one space. Workers never see the store, so they need no shared file system."""

from dataclasses import dataclass
from functools import lru_cache

from gapbridge import __version__
from gapbridge.errors import InputError, LimitError
from gapbridge.hecke import Hecke
from gapbridge.homs import reduce_pair
from gapbridge.limits import Limits
from gapbridge.rings import Ring
from gapbridge.sweep.records import Basis, Skip, Space
from gapbridge.sweep.store import compact


@dataclass(frozen=True)
class Tasks:
    """Everything that a worker needs to know, with a method for each thing that it can be asked."""

    rings: tuple[Ring, ...]
    engine: str
    limits: Limits
    release: str = __version__

    def factors(self, space: Space) -> list[Space] | None:
        """The subproblems whose dimensions multiply to that of the space, or None if a rule shows it to be zero."""
        reduction = reduce_pair(self.rings[space.ring].e, space.domain, space.codomain, space.kind)
        return None if reduction.reason else [Space(space.ring, *factor) for factor in reduction.factors]

    def dimension(self, space: Space) -> int:
        algebra = self.algebra(space.ring)
        solve = algebra.hom_dimension if space.kind == "hom" else algebra.ehom_dimension
        return solve(space.domain, space.codomain)

    def basis(self, space: Space) -> Basis:
        algebra = self.algebra(space.ring)
        result = (algebra.hom if space.kind == "hom" else algebra.ehom)(space.domain, space.codomain)
        return Basis(result.dimension, compact(result.to_dict()["basis"]))

    def algebra(self, ring: int) -> Hecke:
        if self.release != __version__:
            raise InputError(f"a worker has gapbridge {__version__}, and this sweep needs {self.release}")
        return _algebra(self.rings[ring], self.engine, self.limits)

    def skip_for(self, error: Exception) -> Skip:
        """One space that fails must not end the night. Only a fault in the request itself does."""
        if isinstance(error, InputError):
            raise error
        if isinstance(error, LimitError):
            # Memory that the machine refused may be there next time, under the same limits.
            return Skip(str(error), None if isinstance(error.__context__, MemoryError) else self.limits)
        return Skip(f"the computation failed with {error!r:.300}")


@lru_cache(maxsize=64)
def _algebra(ring: Ring, engine: str, limits: Limits) -> Hecke:
    return Hecke(
        q=ring.q,
        engine=engine,
        max_unknowns=limits.unknowns,
        max_terms=limits.terms,
        max_memory=limits.memory,
        threads=1,
    )
