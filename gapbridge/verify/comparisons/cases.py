"""The cases of one size: all of them, lazily, or one at random.

A case drawn evenly from a large size is never small enough to judge. So shapes are drawn with a first part that is
anything from typical to nearly everything, and the cases that are too large are then passed over.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise, product
from random import Random

from gapbridge.combinatorics import Composition, Partition, Tableau, conjugate, partitions, row_standard_tableaux


def compositions(n: int) -> Iterator[Composition]:
    """Those without a zero part."""
    for cuts in range(n):
        yield from (_cut(n, places) for places in combinations(range(1, n), cuts))


def weak_compositions(n: int, parts: int) -> Iterator[Composition]:
    for places in combinations(range(n + parts - 1), parts - 1):
        yield tuple(b - a - 1 for a, b in pairwise((-1, *places, n + parts - 1)))


def pairs(n: int) -> Iterator[tuple[Partition, Partition]]:
    return product(partitions(n), partitions(n))


def tableaux_of_shape(shape: Composition) -> Iterator[Tableau]:
    """Those that use every letter up to their largest."""
    for type in compositions(sum(shape)):
        yield from row_standard_tableaux(shape, type)


def _cut(n: int, places: Sequence[int]) -> Composition:
    return tuple(b - a for a, b in pairwise((0, *places, n)))


def _skewed(random: Random, most: int) -> int:
    """From 0 to `most`, and below 5 about half of the time."""
    return random.randint(0, random.choice([most, min(most, 4)]))


def random_composition(random: Random, n: int) -> Composition:
    rest = _skewed(random, n - 1)
    places = random.sample(range(1, rest), random.randrange(rest)) if rest else []
    parts = [n - rest, *(_cut(rest, sorted(places)) if rest else ())]
    random.shuffle(parts)
    return tuple(parts)


def random_weak_composition(random: Random, n: int, parts: int) -> Composition:
    rest = _skewed(random, n)
    sizes = list(_cut(rest, sorted(random.choices(range(rest + 1), k=parts - 1))))
    sizes[random.randrange(parts)] += n - rest
    return tuple(sizes)


def random_partition(random: Random, n: int) -> Partition:
    return tuple(sorted(random_composition(random, n), reverse=True))


def random_pair(random: Random, n: int, e: int) -> tuple[Partition, Partition]:
    """Usually a pair in one block, where the answer is least obvious: one bead moves up its runner, and one down."""
    mu = random_partition(random, n)
    for _ in range(20 if e and random.random() < 0.8 else 0):
        beads = [part + n - 1 - r for r, part in enumerate((*mu, *[0] * (n - len(mu))))]
        beads[random.randrange(len(mu))] -= e
        beads[random.randrange(min(n, len(mu) + e))] += e
        if len(set(beads)) == n and min(beads) >= 0:
            la = tuple(part for r, bead in enumerate(sorted(beads, reverse=True)) if (part := bead - (n - 1 - r)))
            if la != mu:
                return (max(mu, la), min(mu, la)) if random.random() < 0.8 else (min(mu, la), max(mu, la))
    return mu, random.choice([mu, conjugate(mu), random_partition(random, n), random_partition(random, n)])


def random_tableau(random: Random, shape: Composition, type: Composition | None = None) -> Tableau:
    type = random_composition(random, sum(shape)) if type is None else type
    word = [letter for letter, count in enumerate(type, 1) for _ in range(count)]
    random.shuffle(word)
    return Tableau([[word.pop() for _ in range(length)] for length in shape])
