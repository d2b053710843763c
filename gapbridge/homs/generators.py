"""All of Hom at q = -1.

There y_mu' = x_mu', so S^mu is a quotient of M^mu', and a homomorphism is known by a combination of row-standard
tableaux of shape mu' and type lambda. It must be killed by the maps psi for lambda, and its transpose by those for mu'.
Parts equal to 1 are merged into one last part. docs/conventions.md says what a merged term stands for.
"""

from collections.abc import Iterable, Mapping
from typing import Any, Self

from gapbridge.combinatorics import Composition, Partition, PartitionLike, conjugate, merged, partition
from gapbridge.errors import InputError
from gapbridge.notation import partition_text
from gapbridge.rings import Ring
from gapbridge.straightening.combination import Combination, Terms
from gapbridge.straightening.psi import needed_powers


def needs_generators(e: int, mu: Partition) -> bool:
    """Whether tableau homomorphisms may fail to span Hom(S^mu, S^lambda)."""
    return e == 2 and len(set(mu)) < len(mu)


def merged_shape_and_type(mu: Partition, la: Partition) -> tuple[Composition, Composition]:
    return merged(conjugate(mu)), merged(la)


def conditions(ring: Ring, parts: Partition) -> list[tuple[int, int]]:
    """The (d, t) of the maps psi that are imposed on the merged parts. A merged part still moves one at a time."""
    return [(d, t) for d in range(len(merged(parts)) - 1) for t in needed_powers(ring, parts[d + 1])]


class GeneratorImage(Combination):
    """A homomorphism S^domain -> S^codomain at q = -1, given by the image of the generator of S^domain.

    Its tableaux are row-standard, of shape domain' and type codomain, each with the parts equal to 1 merged.
    """

    form = "generator"
    _domain: Partition
    _codomain: Partition

    def __init__(
        self,
        ring: Ring,
        terms: Mapping[Any, Any] | Iterable[tuple[Any, Any]],
        domain: PartitionLike,
        codomain: PartitionLike,
    ) -> None:
        if ring.e != 2:
            raise InputError(f"the generator form needs q = -1, which {ring} does not have")
        self._domain, self._codomain = partition(domain), partition(codomain)
        super().__init__(ring, terms, *merged_shape_and_type(self._domain, self._codomain))

    @classmethod
    def of(cls, ring: Ring, terms: Terms, domain: Partition, codomain: Partition) -> Self:
        """Wraps what an algorithm found, without checking it."""
        f = cls.from_terms(ring, terms, *merged_shape_and_type(domain, codomain))
        return f.replacing(_domain=domain, _codomain=codomain)

    @property
    def domain(self) -> Partition:
        return self._domain

    @property
    def codomain(self) -> Partition:
        return self._codomain

    def space(self) -> tuple[Any, ...]:
        return self.ring, self.form, self._domain, self._codomain

    def __repr__(self) -> str:
        modules = f"S^{partition_text(self._domain)} -> S^{partition_text(self._codomain)}"
        return f"<generator image {modules}: {super().__repr__()}>"

    def fields(self) -> dict[str, Any]:
        return super().fields() | {"form": self.form, "domain": list(self._domain), "codomain": list(self._codomain)}
