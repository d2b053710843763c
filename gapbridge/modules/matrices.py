"""Homomorphisms as matrices, for Specht modules of modest dimension. docs/modules.md has the limits."""

from typing import Self

from gapbridge.bridge.from_gap import from_gap
from gapbridge.bridge.functions import GAP, SPECHTMODULES, Function
from gapbridge.bridge.own_types import write_q, write_terms
from gapbridge.bridge.session import GapObject, limited
from gapbridge.combinatorics import Composition, Partition, PartitionLike, Tableau, is_partition, partition
from gapbridge.errors import InputError
from gapbridge.homs import GeneratorImage, HomSpace
from gapbridge.limits import Limits
from gapbridge.notation import partition_text
from gapbridge.rings import Coefficient, Ring
from gapbridge.straightening import Combination

__all__ = ["Rank", "standard_tableaux"]  # users reach the rest through `Hecke`


class Rank(int):
    """The rank of a homomorphism: an integer that also knows the dimensions of the two modules."""

    domain_dimension: int
    codomain_dimension: int

    def __new__(cls, rank: int, domain_dimension: int, codomain_dimension: int) -> Self:
        self = super().__new__(cls, rank)
        self.domain_dimension, self.codomain_dimension = domain_dimension, codomain_dimension
        return self

    def __getnewargs__(self) -> tuple[int, int, int]:  # type: ignore[override]
        return int(self), self.domain_dimension, self.codomain_dimension

    @property
    def injective(self) -> bool:
        return self == self.domain_dimension

    @property
    def surjective(self) -> bool:
        return self == self.codomain_dimension


def standard_tableaux(mu: PartitionLike) -> list[Tableau]:
    """The labels of the standard basis of S^mu, in the order of the rows and columns of a matrix."""
    return from_gap(GAP.SpechtStandardTableaux(partition(mu)), list[Tableau])  # type: ignore[no-any-return]


def matrix(f: Combination, limits: Limits | None = None) -> list[list[Coefficient]]:
    """Row i holds the coordinates of the image of the i-th standard basis vector.

    >>> from gapbridge import Hecke
    >>> matrix(Hecke(p=3).combination("112"))
    [[1, 1]]
    """
    with limited(limits or Limits()):
        found = _matrix(f)
        values, rows = SPECHTMODULES.Tabulated(found)
    # Millions of entries cannot cross one at a time, but few of them are distinct.
    known = dict(enumerate((from_gap(value, f.ring.element) for value in values), 1))
    result = [[f.ring.zero] * len(found[0]) for _ in range(len(rows))]
    for row, (places, numbers) in zip(result, rows):
        for place, number in zip(places, numbers):
            row[int(place) - 1] = known[int(number)]
    return result


def rank(f: Combination, limits: Limits | None = None) -> Rank:
    """
    >>> from gapbridge import Hecke
    >>> r = rank(Hecke(p=3).combination("112"))
    >>> r, r.injective, r.surjective
    (1, True, False)
    """
    with limited(limits or Limits()):
        found = _matrix(f)
        return Rank(int(SPECHTMODULES.RankOfMap(found)), len(found), len(found[0]))


def endomorphism_table(space: HomSpace, limits: Limits | None = None) -> list[list[list[Coefficient]]]:
    """table[i][j] holds the coordinates of basis[i], then basis[j], for a basis of End(S^mu)."""
    table = _about_endomorphisms(SPECHTMODULES.EndomorphismTable, space, limits)
    return [[[from_gap(c, space.ring.element) for c in product] for product in row] for row in table]


def summands(space: HomSpace, limits: Limits | None = None) -> list[int]:
    """The dimensions of the indecomposable summands of S^mu in increasing order, given a basis of End(S^mu)."""
    if not space.ring.is_finite:
        raise InputError(f"summands are found only over finite fields, not over {space.ring}; give -p")
    return list(map(int, _about_endomorphisms(SPECHTMODULES.SummandDimensions, space, limits)))


def ends(f: Combination) -> tuple[Composition, Composition]:
    """The labels of the domain and the codomain."""
    return (f.domain, f.codomain) if isinstance(f, GeneratorImage) else (f.shape, f.type)


def require_modest(ring: Ring, mu: Partition) -> None:
    """Raises LimitError if S^mu is too large for this module, which is worth knowing before End(S^mu) is solved."""
    SPECHTMODULES.ReadShape(write_q(ring), mu)


def _matrix(f: Combination) -> GapObject:
    mu, la = ends(f)
    for name, parts in ("shape", mu), ("type", la):
        if not is_partition(parts):
            raise InputError(f"the {name} {partition_text(parts)} is not a partition, so it has no Specht module")
    if not (f or mu):
        raise InputError("a zero with no shape and no type has no matrix")
    return SPECHTMODULES.CheckedMatrix(write_q(f.ring), mu, la, f.form, write_terms(f))


def _about_endomorphisms(function: Function, space: HomSpace, limits: Limits | None) -> GapObject:
    if space.kind != "hom" or space.domain != space.codomain or not space.basis:
        raise InputError("this needs the whole of End(S^mu), as hom(mu, mu) gives it")
    require_modest(space.ring, space.domain)
    with limited(limits or Limits()):
        basis = list(map(write_terms, space.basis))
        return function(write_q(space.ring), space.domain, space.basis[0].form, basis)
