"""Bases and dimensions: reduce the pair, count the unknowns, and only then call an engine."""

from collections.abc import Iterable, Sequence
from math import prod
from typing import NamedTuple

from gapbridge.combinatorics import Counts, Partition
from gapbridge.errors import LimitError
from gapbridge.homs.engine import Engine
from gapbridge.homs.generators import merged_shape_and_type, needs_generators
from gapbridge.homs.reductions import dual, reduce_pair, remove_rows
from gapbridge.homs.space import HomSpace
from gapbridge.kernel import count_tableaux
from gapbridge.limits import Limits, Meter
from gapbridge.rings import Ring
from gapbridge.straightening.combination import Combination, Terms

_QUICK = 20_000  # unknowns: a system this small is solved without looking for a way round it
_RESIDUE_EFFORT = 30_000_000  # a step of the count costs about 10, and 1 more for each row


class Problem(NamedTuple):
    """One call of an engine. A number of unknowns past the limit is only a lower bound."""

    unknowns: int
    kind: str
    mu: Partition
    la: Partition


class Solver:
    def __init__(self, ring: Ring, engine: Engine, limits: Limits) -> None:
        self.ring, self.engine, self.limits = ring, engine, limits

    def dimension(self, kind: str, mu: Partition, la: Partition) -> int:
        reason, factors = reduce_pair(self.ring.e, mu, la, kind)
        if reason or self._fails_residues(factors):
            return 0
        return self._product_of_dimensions([self._smaller_side(*factor) for factor in factors])

    def space(self, kind: str, mu: Partition, la: Partition) -> HomSpace:
        reason, factors = reduce_pair(self.ring.e, mu, la, kind)
        if reason or self._fails_residues(factors):
            return HomSpace(self.ring, mu, la, kind, (), reason or "residues")
        if kind == "hom" and needs_generators(self.ring.e, mu):
            problems = [self._problem("hom", mu, la)]
        else:
            problems = [self._problem("ehom", *piece) for piece in remove_rows(mu, la)]
        if self._is_zero_by_smaller_problems(max((p.unknowns for p in problems), default=0), factors):
            return HomSpace(self.ring, mu, la, kind, ())
        bases = self._solve_all(problems)
        if bases is None:
            return HomSpace(self.ring, mu, la, kind, ())
        if len(bases) == 1:
            return HomSpace(self.ring, mu, la, kind, tuple(bases[0]))
        stacked: list[Terms] = [{(): self.ring.one}]
        for basis in bases:
            stacked = self._stack(stacked, [f.to_terms() for f in basis])
        return HomSpace(self.ring, mu, la, kind, tuple(Combination.from_terms(self.ring, v, mu, la) for v in stacked))

    def _problem(self, kind: str, mu: Partition, la: Partition, cap: int | None = None) -> Problem:
        # Transposing keeps the number of row-standard tableaux, and few rows are quicker to count.
        shape, type = sorted(merged_shape_and_type(mu, la), key=len) if kind == "hom" else (mu, la)
        meter = Meter(self.limits, "counting")
        unknowns = count_tableaux(shape, type, cap or self.limits.unknowns, meter, semistandard=kind == "ehom")
        return Problem(unknowns, kind, mu, la)

    def _smaller_side(self, kind: str, mu: Partition, la: Partition) -> Problem:
        if kind == "hom":  # the dual system is the transpose
            return self._problem(kind, mu, la)
        # The side with fewer letters is quicker to count, and its count caps the other.
        first, second = sorted([(mu, la), dual(mu, la)], key=lambda pair: len(pair[1]))
        problem = self._problem(kind, *first)
        return min(problem, self._problem(kind, *second, cap=min(problem.unknowns, self.limits.unknowns)))

    def _fails_residues(self, factors: Iterable[tuple[str, Partition, Partition]]) -> bool:
        """The dimension of EHom is at most the number of semistandard tableaux that have the residues of la."""
        meter = Meter(self.limits, "counting")
        return any(
            count_tableaux(shape, type, _RESIDUE_EFFORT // (10 + len(shape)), meter, e=self.ring.e) == 0
            for kind, mu, la in factors
            if kind == "ehom"
            for shape, type in ((mu, la), dual(mu, la))
        )

    def _is_zero_by_smaller_problems(self, unknowns: int, factors: Iterable[tuple[str, Partition, Partition]]) -> bool:
        """Duality and column removal give no basis, but they may show cheaply that none is needed."""
        if unknowns <= min(_QUICK, self.limits.unknowns):
            return False
        problems = [self._smaller_side(*factor) for factor in factors]
        cheap = [p for p in problems if p.unknowns <= min(unknowns // 10, self.limits.unknowns, 10 * _QUICK)]
        return self._solve_all(cheap) is None

    def _product_of_dimensions(self, problems: Sequence[Problem]) -> int:
        bases = self._solve_all(problems)
        return 0 if bases is None else prod(map(len, bases))

    def _solve_all(self, problems: Sequence[Problem]) -> list[Sequence[Combination]] | None:
        """A basis for each, or None as soon as one is zero. Before a refusal, only the quick ones are tried."""
        most = max((problem.unknowns for problem in problems), default=0)
        bases = {}
        for problem in sorted(set(problems)):
            if most > self.limits.unknowns and problem.unknowns > min(_QUICK, self.limits.unknowns):
                raise self._too_many(most)
            bases[problem] = self._solve(problem)
            if not bases[problem]:
                return None
        return [bases[problem] for problem in problems]

    def _too_many(self, unknowns: int) -> LimitError:
        return self.limits.exceeded("unknowns", f"at least {unknowns:,}")

    def _solve(self, problem: Problem) -> Sequence[Combination]:
        _, kind, mu, la = problem
        if kind == "hom":
            return self.engine.generator_images(self.ring, mu, la)
        if mu == la:
            identity = tuple((0,) * r + (part,) + (0,) * (len(mu) - 1 - r) for r, part in enumerate(mu))
            return [Combination.from_terms(self.ring, {identity: self.ring.one}, mu, la)]
        return self.engine.ehom(self.ring, mu, la)

    def _stack(self, upper: list[Terms], lower: list[Terms]) -> list[Terms]:
        """Row removal, backwards: one map set on top of another is a map, and echelon bases give an echelon basis."""
        meter = Meter(self.limits)

        def stacked(A: Counts, B: Counts, terms: int) -> Counts:
            meter.tick(terms)
            left, right = (0,) * len(A[0]) if A else (), (0,) * len(B[0])
            return (*(row + right for row in A), *(left + row for row in B))

        return [
            {stacked(A, B, len(f) * len(g)): x * y for A, x in f.items() for B, y in g.items()}
            for f in upper
            for g in lower
        ]
