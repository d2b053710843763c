"""Straightening with an indeterminate q, on seeded random fillings."""

from itertools import islice
from random import Random
from statistics import median_low

from benchmarks.timing import duration, measure, print_heading, print_row
from gapbridge.combinatorics import Partition
from gapbridge.notation import partition_text

SAMPLES = 5


def random_filling(random: Random, shape: Partition, letters: int) -> list[list[int]]:
    """With every letter as common as can be, which gives the most semistandard tableaux."""
    entries = [1 + i % letters for i in range(sum(shape))]
    random.shuffle(entries)
    supply = iter(entries)
    return [list(islice(supply, part)) for part in shape]


def main() -> None:
    print_heading(["shape"], ["letters", "median terms", "median time", "longest time", "most memory"])
    random = Random(0)
    for shape in (20, 13, 7), (16, 12, 8, 4), (30, 20, 10), (24, 18, 12, 6):
        for letters in (4, 5, 6) if sum(shape) <= 40 else (4, 5):
            timings = [measure({}, "straighten", random_filling(random, shape, letters)) for _ in range(SAMPLES)]
            seconds, megabytes, terms = zip(*timings)
            times = map(duration, (median_low(seconds), max(seconds)))
            print_row(partition_text(shape), letters, median_low(terms), *times, f"{max(megabytes)} MB")
