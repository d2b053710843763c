"""The plain values that pass between the parts of a sweep."""

from dataclasses import astuple, dataclass
from typing import Literal, NamedTuple

from gapbridge.combinatorics import Partition
from gapbridge.homs import HomSpace
from gapbridge.limits import Limits
from gapbridge.rings import Ring

Pair = tuple[Partition, Partition]


class Space(NamedTuple):
    """A space that is asked about: a pair of the sweep, or a subproblem of one."""

    ring: int  # its place in the sweep's list of rings
    kind: str
    domain: Partition
    codomain: Partition


@dataclass(frozen=True)
class Skip:
    """Why there is no answer. `limits` are those in force if a limit was the cause, and None otherwise."""

    message: str
    limits: Limits | None = None

    def is_final_under(self, limits: Limits) -> bool:
        """Whether another attempt under these limits would be in vain."""
        return self.limits is not None and all(new <= old for new, old in zip(astuple(limits), astuple(self.limits)))


class Basis(NamedTuple):
    dimension: int
    vectors: str  # the "basis" of the space's JSON document


Outcome = int | Skip


class Entry(NamedTuple):
    """One pair of a table, over one ring.

    `dimension` is None unless `status` is "computed". `message` says why the pair, or only its basis, was skipped.
    `space` holds the basis of a non-zero space, if the sweep asked for bases.
    """

    ring: Ring
    domain: Partition
    codomain: Partition
    status: Literal["computed", "skipped", "missing"]
    dimension: int | None = None
    message: str | None = None
    space: HomSpace | None = None
