"""Bases and dimensions: reduce the pair, count the unknowns, and only then call an engine."""

from collections.abc import Sequence
from itertools import product
from math import prod

from gapbridge.combinatorics import Counts, Partition, count_semistandard
from gapbridge.homs.engine import Engine
from gapbridge.homs.generators import needs_generators
from gapbridge.homs.linear import echelon
from gapbridge.homs.reductions import dual, reduce_pair, remove_rows
from gapbridge.homs.space import HomSpace
from gapbridge.limits import Limits
from gapbridge.rings import Ring
from gapbridge.straightening.combination import Combination, Terms


class Solver:
    def __init__(self, ring: Ring, engine: Engine, limits: Limits) -> None:
        self.ring, self.engine, self.limits = ring, engine, limits

    def dimension(self, kind: str, mu: Partition, la: Partition) -> int:
        reason, factors = reduce_pair(self.ring.e, mu, la, kind)
        if reason:
            return 0
        return prod(
            len(self.engine.generator_images(self.ring, m, l))
            if k == "hom"
            else len(self.engine.ehom(self.ring, *min((m, l), dual(m, l), key=lambda x: count_semistandard(*x))))
            for k, m, l in factors
        )

    def space(self, kind: str, mu: Partition, la: Partition) -> HomSpace:
        reason, _ = reduce_pair(self.ring.e, mu, la, kind)
        if reason:
            return HomSpace(self.ring, mu, la, kind, (), reason)
        if kind == "hom" and needs_generators(self.ring.e, mu):
            return HomSpace(self.ring, mu, la, kind, _in_echelon_form(self.engine.generator_images(self.ring, mu, la)))
        return HomSpace(self.ring, mu, la, kind, _in_echelon_form(self.engine.ehom(self.ring, mu, la)))


def _in_echelon_form(basis: Sequence[Combination]) -> tuple[Combination, ...]:
    return tuple(basis[0].with_terms(terms) for terms in echelon(f.to_terms() for f in basis))
