"""Bases of Hom: the kernel beside the other engines and the MeatAxe, and then alone on larger pairs."""

from benchmarks.meataxe import pair_seconds
from benchmarks.timing import duration, in_fresh_process, measure, print_heading, print_row
from gapbridge import Hecke, count_semistandard, partition
from gapbridge.combinatorics import Partition
from gapbridge.notation import partition_text

_MEATAXE_N = 12  # past this, the modules are too large for it


def lyle(e: int) -> tuple[Partition, Partition]:
    return (6 * e - 5, 4 * e - 3, 3 * e - 3), (4 * e - 3, 4 * e - 3, 3 * e - 3, e - 1, e - 1)


def pair_text(mu: Partition, la: Partition) -> str:
    return f"{partition_text(mu)} → {partition_text(la)}"


def engines() -> None:
    print_heading(["pair"], ["p", "dimension", "kernel", "Python engine", "GAP engine", "MeatAxe"])
    small = [
        (2, (4, 3, 1, 1), (4, 3, 1, 1)),
        (3, (3, 3, 1, 1), (2, 2, 1, 1, 1, 1)),
        (3, (4, 3, 2, 1), (2, 2, 2, 1, 1, 1, 1)),
    ]
    for p, mu, la in [*small, *((p, *lyle(p)) for p in (3, 5, 7))]:
        timings = [
            measure({"p": p, "engine": engine, "method": "straightening"}, "hom", mu, la)
            for engine in ("compiled", "python", "gap")
        ]
        (dimension,) = {timing.size for timing in timings}
        meataxe = duration(in_fresh_process(pair_seconds, mu, la, p, p)) if sum(mu) <= _MEATAXE_N else "–"
        print_row(pair_text(mu, la), p, dimension, *(", ".join(timing.cells) for timing in timings), meataxe)


def larger() -> None:
    print_heading(["pair", "field"], ["e", "semistandard tableaux", "dimension", "time", "memory"])
    cases = [
        (7, 2, *lyle(7)),
        (7, 0, *lyle(7)),
        (13, 0, *lyle(13)),
        (3, 3, "63,9,9", "27,9^6"),
        (3, 3, "5,4,4,1^5", "4,2^3,1^8"),
        (2, 2, "51,1^50", "51,1^50"),
        (2, 2, "20,3,1^18", "20,3,1^18"),
        (2, 2, "6,4,4,2,2", "6,4,4,2,2"),
    ]
    for e, p, *pair in cases:
        mu, la = map(partition, pair)
        timing = measure({"e": e, "p": p}, "hom", mu, la)
        tableaux = "–" if e == 2 else count_semistandard(mu, la)
        print_row(pair_text(mu, la), Hecke(e=e, p=p).ring.name, e, tableaux, timing.size, *timing.cells)
