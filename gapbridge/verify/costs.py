"""How long a check will take, estimated from sizes alone, so that nothing is begun that cannot be finished.

The constants are seconds on one core of an ordinary machine, fitted to measured runs. They decide only which judge
speaks and how many cases a sample has, and do so in the same way on every machine.
"""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from functools import lru_cache
from itertools import combinations
from math import comb, exp, inf, lgamma, log, prod, sqrt

from gapbridge.combinatorics import Composition, Partition, conjugate, core, count_semistandard, dominates, merged
from gapbridge.homs.generators import needs_generators
from gapbridge.rings import Ring
from gapbridge.straightening import Combination

Work = dict[Hashable, float]  # seconds for each piece; a piece that several cases share is done once

_LONGEST_WORD = 200  # GAP lists arrangements by recursion
_MOST_EFFORT = 1_000_000  # bounds the estimate itself


def seconds(work: Work) -> float:
    return sum(work.values())


def own(time: float) -> Work:
    """A piece of work that nothing shares."""
    return {object(): time}


def arrangements(content: Iterable[int]) -> float:
    """The multinomial coefficient: the dimension of M^content."""
    parts = list(content)
    return _bounded_exp(lgamma(sum(parts) + 1) - sum(lgamma(part + 1) for part in parts))


def specht_dimension(mu: Partition) -> float:
    columns = conjugate(mu)
    hooks = (part - c + columns[c] - r - 1 for r, part in enumerate(mu) for c in range(part))
    return _bounded_exp(lgamma(sum(mu) + 1) - sum(map(log, hooks)))


def _bounded_exp(x: float) -> float:
    return exp(min(x, 100))  # far past any budget, and safe to multiply


def tables(rows: Sequence[int], columns: Sequence[int]) -> float:
    """A bound on the number of row-standard tableaux of one shape and type."""

    def one_way(first: list[int], second: list[int]) -> float:
        choices = (comb(size + len(second) - 1, size) for size in sorted(first)[:-1])
        return min(arrangements(first), _bounded_exp(sum(map(log, choices))))

    shape, type = ([part for part in parts if part] for parts in (rows, columns))
    return min(one_way(shape, type), one_way(type, shape))


def slowness(ring: Ring) -> float:
    """The time for GAP's arithmetic in this ring, against that for small integers."""
    if ring.is_generic:
        return 40
    if ring.p == 0:
        return 1 + ring.degree**2 / 2 if ring.e else 1 + 2 * log(sum(map(abs, ring.q.numerator[0].as_integer_ratio())))
    if ring.p**ring.degree <= 2**16:
        return 1
    return 20 * sqrt(ring.degree) * (10 if ring.q_text == "q" else 1) * (1 + ring.degree * ring.p.bit_length() / 500)


def permutation_module(la: Composition) -> Work:
    n = sum(la)
    return {("M", la): inf if n > _LONGEST_WORD else 1.5e-6 * arrangements(la) * n * (1 + n / 50)}


def _steps(ring: Ring, la: Composition, steps: float) -> float:
    """For applying that many generators to a vector of M^la."""
    return steps * (5e-6 + 5e-8 * arrangements(la) * slowness(ring))


def image_of_generator(ring: Ring, la: Composition) -> Work:
    return permutation_module(la) | own(_steps(ring, la, sum(la) ** 2 / 2) + 3e-6 * arrangements(la))


def writes_out_vectors(ring: Ring, la: Composition) -> bool:
    """The plainest route is taken whenever it is quick; the other goes by columns."""
    return arrangements(la) < 4000 and seconds(image_of_generator(ring, la)) < 0.5


def agreement(ring: Ring, mu: Partition, la: Composition) -> Work:
    return image_of_generator(ring, la) if writes_out_vectors(ring, la) else by_columns(ring, mu, la)


def by_columns(ring: Ring, mu: Partition, la: Composition) -> Work:
    spreading = 0.25 if ring.q == 1 else 1  # at q = 1 a letter is carried past a row unchanged
    return own(5e-6 * spreading * _column_states(mu, la) * (1 + slowness(ring) / 10))


@lru_cache(maxsize=1024)
def _column_states(mu: Partition, la: Composition) -> float:
    """A bound on the states that columns.gi handles: finished columns, times the ways to fill what is left."""
    rows, ways, total, effort = list(mu), Counter([la]), 0.0, 0
    for height in (height for height in conjugate(mu) if height > 1):
        before = ways
        for r in range(1, height + 1):
            rows[r - 1] -= 1
            ways = Counter()
            for content, count in before.items():
                letters = [i for i, left in enumerate(content) if left]
                effort += comb(len(letters), r) * len(la)
                if effort > _MOST_EFFORT:
                    return inf
                for column in combinations(letters, r):
                    ways[tuple(left - (i in column) for i, left in enumerate(content))] += count
            total += r * sum(min(count, 1e40) * tables(rows, content) for content, count in ways.items())
    return total


def composite(ring: Ring, f: Combination, g: Combination) -> Work:
    steps = sum(A.length() + 2 * sum(map(arrangements, A.counts)) for A in f)
    return image_of_generator(ring, g.type) | own(_steps(ring, g.type, steps))


def specht_module(ring: Ring, mu: Partition) -> Work:
    n, dimension = sum(mu), specht_dimension(mu)
    building = _steps(ring, mu, n * n / 2 + 3 * n * dimension) + 4e-7 * n * dimension**2 * slowness(ring) ** 0.5
    return permutation_module(mu) | {("S", mu): building}


def hom_space(ring: Ring, mu: Partition, la: Partition) -> Work:
    """Between blocks the first few equations leave nothing, and within one they leave a few vectors to follow."""
    n, domain, codomain = sum(mu), specht_dimension(mu), specht_dimension(la)
    solving = 2e-8 * codomain**3 + 4e-7 * n * codomain**2
    if core(mu, ring.e) == core(la, ring.e):
        solving += 1e-7 * n * domain * codomain * (10 + codomain / 10)
    work = specht_module(ring, mu) | specht_module(ring, la)
    return work | {("Hom", mu, la): 1e-3 + solving * slowness(ring) ** 0.75} | image_of_generator(ring, la)


def meataxe(ring: Ring, mu: Partition, la: Partition) -> Work:
    size = max(specht_dimension(mu), specht_dimension(la))
    return specht_module(ring, mu) | specht_module(ring, la) | own(3e-3 + 1e-5 * size**2 + 2e-8 * size**3)


def in_algebra(ring: Ring, counts: Sequence[Sequence[int]]) -> Work:
    """For (H1) to (H4), whose terms are the elements of a double coset."""
    rows = [sum(row) for row in counts]
    size = prod(map(arrangements, counts)) * _bounded_exp(sum(lgamma(sum(column) + 1) for column in zip(*counts)))
    return own(2e-3 + size * sum(rows) ** 2 * (2e-6 + 2e-7 * slowness(ring)))


def usual_form(ring: Ring, kind: str, mu: Partition) -> str:
    return "generator" if kind == "hom" and needs_generators(ring.e, mu) else "tableau"


def engine_terms(ring: Ring, *maps: Combination) -> Work:
    """Only the length of the answer hints at the work in between, so this is the roughest of the estimates."""
    return own(3e-4 * sum(map(len, maps)) * slowness(ring) ** 0.5)


def engine_space(ring: Ring, kind: str, mu: Partition, la: Partition) -> Work:
    if core(mu, ring.e) != core(la, ring.e):
        return {}
    if usual_form(ring, kind, mu) == "generator":
        unknowns = tables(merged(conjugate(mu)), merged(la)) ** 0.75  # the bound is generous
    else:
        unknowns = min(count_semistandard(mu, la), 10**40) if dominates(mu, la) else 0
    return own(2e-3 + 2e-4 * unknowns * len(la) * slowness(ring) ** 0.5)
