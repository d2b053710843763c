"""The two judges. Each answers a question with the fault that it finds, or with None."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import cache
from math import inf
from typing import ClassVar

from gapbridge.bridge.functions import SPECHTHOM, SPECHTJUDGE, SPECHTRECHECK
from gapbridge.bridge.own_types import write_q, write_terms
from gapbridge.combinatorics import Partition, is_partition
from gapbridge.errors import LimitError
from gapbridge.homs import HomSpace
from gapbridge.modules.matrices import ends
from gapbridge.notation import partition_text
from gapbridge.rings import Ring
from gapbridge.straightening import Combination
from gapbridge.verify import sizes


class Judge(ABC):
    """What is asked of a result is the same for both judges. They differ in how they compare maps."""

    name: ClassVar[str]
    description: ClassVar[str]

    def __init__(self, ring: Ring, most_load: float = inf) -> None:
        self.ring, self.q, self.most_load = ring, write_q(ring), most_load

    def take_on(self, load: float) -> None:
        if load > self.most_load:
            raise LimitError(f"would take about {load:.0f} s" if load < 1e6 else "far too large")

    def straightening(self, f: Combination, result: Combination) -> str | None:
        if f and result and ends(f) != ends(result):
            return "the result and the input differ in shape or type"
        if not SPECHTJUDGE.AreSemistandard(write_terms(result)):
            return "the result has a tableau that is not semistandard"
        if (f or result) and not self.agree(f, result):
            return f"the result and the input are different maps on S^{partition_text((f or result).shape)}"
        return None

    def composition(self, f: Combination, g: Combination, result: Combination) -> str | None:
        """A result in semistandard tableaux may have been straightened, so it need only be right on S^shape."""
        if not (f and g):
            return "a factor is zero, but the result is not" if result else None
        if result and ends(result) != (f.shape, g.type):
            return "the result does not have the shape of the first factor and the type of the second"
        straightened = is_partition(f.shape) and bool(SPECHTJUDGE.AreSemistandard(write_terms(result)))
        if not self.is_composite(f, g, result, everywhere=not straightened):
            return f"the result is not the composite on {'S' if straightened else 'M'}^{partition_text(f.shape)}"
        return None

    def homomorphism(self, f: Combination) -> str | None:
        mu, la = map(partition_text, ends(f))
        return None if self.is_hom(f) else f"it is not a homomorphism from S^{mu} to S^{la}"

    def basis(self, space: HomSpace) -> str | None:
        for number, f in enumerate(space.basis, 1):
            if not f:
                return f"vector {number} is zero"
            if f.ring != space.ring or ends(f) != (space.domain, space.codomain):
                return f"vector {number} has another ring, domain or codomain than the space"
            if f.form != ("tableau" if space.kind == "ehom" else space.basis[0].form):
                return f"vector {number} is in the wrong form"
        homomorphisms, rank, dimension = self.examine(space)
        if not all(homomorphisms):
            return f"vector {homomorphisms.index(False) + 1} is not a homomorphism between these Specht modules"
        if rank < space.dimension:
            return f"the {space.dimension} vectors are dependent: they span a space of dimension {rank}"
        if rank != dimension:
            return f"the basis is not complete: the dimension is {dimension}, not {rank}"
        return None

    @abstractmethod
    def agree(self, f: Combination, g: Combination) -> bool:
        """Whether f and g, not both zero, are equal on the Specht module."""

    @abstractmethod
    def is_composite(self, f: Combination, g: Combination, h: Combination, everywhere: bool) -> bool:
        """Whether h is f and then g: on the permutation module if `everywhere`, and else on the Specht module."""

    @abstractmethod
    def is_hom(self, f: Combination) -> bool: ...

    @abstractmethod
    def examine(self, space: HomSpace) -> tuple[list[bool], int, int]:
        """Which vectors are homomorphisms, how many of those are independent, and the true dimension."""


class Definitions(Judge):
    """GAP code that builds the modules of the Hecke algebra from their definitions. It keeps those that it builds."""

    name = "definitions"
    description = "GAP, from the definitions in the Hecke algebra"

    def __init__(self, ring: Ring, most_load: float = inf) -> None:
        super().__init__(ring, most_load)
        self.permutation_module = cache(lambda la: SPECHTJUDGE.PermutationModule(self.q, la))
        self.specht_module = cache(lambda mu: SPECHTJUDGE.SpechtModule(self.permutation_module(mu)))
        self.homs = cache(lambda mu, la: SPECHTJUDGE.Homomorphisms(self.specht_module(mu), self.specht_module(la)))

    def agree(self, f: Combination, g: Combination) -> bool:
        mu, la = ends(f or g)
        self.take_on(sizes.agreement(self.ring, mu, la))
        if sizes.writes_out_vectors(self.ring, la):
            return bool(SPECHTJUDGE.AgreeInModule(self.permutation_module(la), mu, write_terms(f), write_terms(g)))
        return bool(SPECHTJUDGE.AgreeByColumns(self.q, mu, la, write_terms(f), write_terms(g)))

    def is_composite(self, f: Combination, g: Combination, h: Combination, everywhere: bool) -> bool:
        self.take_on(sizes.composite(f, g))
        return bool(
            SPECHTJUDGE.IsComposite(self.permutation_module(g.type), f.shape, *map(write_terms, (f, g, h)), everywhere)
        )

    def is_hom(self, f: Combination) -> bool:
        return self._examine(*ends(f), [f])[0] == [True]

    def examine(self, space: HomSpace) -> tuple[list[bool], int, int]:
        pair = space.domain, space.codomain
        return *self._examine(*pair, space.basis), self.dimension(space.kind, *pair)

    def dimension(self, kind: str, mu: Partition, la: Partition) -> int:
        return int(SPECHTJUDGE.Dimension(self.specht_module(mu), self.specht_module(la), kind, self.homs(mu, la)))

    def _examine(self, mu: Partition, la: Partition, maps: Sequence[Combination]) -> tuple[list[bool], int]:
        self.take_on(sizes.hom_space(self.ring, mu, la))
        written = [[f.form, write_terms(f)] for f in maps]
        found = SPECHTJUDGE.Examine(self.specht_module(mu), self.specht_module(la), self.homs(mu, la), written)
        return list(map(bool, found["homomorphisms"])), int(found["rank"])


class GapPackage(Judge):
    """The package SpechtHom, which shares the paper's method with the other engines, but none of their code."""

    name = "engine"
    description = "the independent GAP engine, since this is too large for the definitions"

    def agree(self, f: Combination, g: Combination) -> bool:
        self.take_on(sizes.engine_terms(self.ring, len(f) + len(g)))
        return bool(SPECHTRECHECK.Agrees(self.q, write_terms(f), write_terms(g)))

    def is_composite(self, f: Combination, g: Combination, h: Combination, everywhere: bool) -> bool:
        self.take_on(sizes.engine_terms(self.ring, len(f) + len(g) + len(h)))
        return bool(SPECHTRECHECK.IsComposite(self.q, *map(write_terms, (f, g, h)), everywhere))

    def is_hom(self, f: Combination) -> bool:
        solves = f.form == "generator"
        self.take_on(sizes.engine_space(f.ring, "hom", *ends(f)) if solves else sizes.engine_terms(f.ring, len(f)))
        return bool(SPECHTHOM.IsHomInForm(self.q, *ends(f), f.form, write_terms(f)))

    def examine(self, space: HomSpace) -> tuple[list[bool], int, int]:
        self.take_on(sizes.engine_space(self.ring, space.kind, space.domain, space.codomain))
        form = space.basis[0].form if space.basis else sizes.usual_form(self.ring, space.kind, space.domain)
        vectors = list(map(write_terms, space.basis))
        found = SPECHTRECHECK.Examine(self.q, space.domain, space.codomain, space.kind, form, vectors)
        return list(map(bool, found["homomorphisms"])), int(found["rank"]), int(found["dimension"])
