"""What the pictures share: the entries of one ring and one n sorted into blocks, labels, colours, and saving."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from matplotlib.figure import Figure

from gapbridge.combinatorics import Partition, core
from gapbridge.errors import InputError, LimitError
from gapbridge.notation.style import runs
from gapbridge.rings import Ring
from gapbridge.sweep.formats import NAMES
from gapbridge.sweep.listing import Listing

MAX_SIDE = 1_600  # partitions on one side: all of n = 24
FORMATS = (".png", ".pdf", ".svg")
LARGE = 5  # dimensions from here on share a colour

# From the palette of Okabe and Ito, which colour-blind readers can tell apart.
COLOURS = {
    "0": "#ececec",
    "1": "#0072b2",
    "2": "#e69f00",
    "3": "#009e73",
    "4": "#cc79a7",
    f"{LARGE} or more": "#000000",
    "skipped": "#d52b00",
    "missing": "#f0e442",
    "not in the sweep": "#cbbfa3",
}


@dataclass(frozen=True)
class Cells:
    ring: Ring
    title: str
    domains: set[Partition]
    codomains: set[Partition]
    values: Mapping[tuple[Partition, Partition], int | str]  # a dimension, or else the status; zeros are left out

    def blocks(self, partitions: Iterable[Partition]) -> dict[Partition, list[Partition]]:
        """By core, the blocks of greatest weight first, each in decreasing lexicographic order."""
        blocks: dict[Partition, list[Partition]] = {}
        for mu in sorted(partitions, reverse=True):
            blocks.setdefault(core(mu, self.ring.e), []).append(mu)
        return dict(sorted(blocks.items(), key=lambda block: (sum(block[0]), [-part for part in block[0]])))


def check_name(path: str | os.PathLike[str]) -> None:
    if Path(path).suffix.lower() not in FORMATS:
        raise InputError(f"the name of a picture must end in {', '.join(FORMATS)}, and {path} does not")
    if not Path(path).parent.is_dir():
        raise InputError(f"cannot write {path}: there is no such folder")


def read_cells(listing: Listing) -> Cells:
    domains, codomains = set(), set()
    for page in listing.selection.pages(MAX_SIDE):
        domains |= {space.domain for space in page}
        codomains |= {space.codomain for space in page}
        if max(len(domains), len(codomains)) > MAX_SIDE:
            raise LimitError(f"a picture has room for {MAX_SIDE:,} partitions; choose some with --block or --max-rows")
    if not domains:
        raise InputError("there are no pairs to draw")
    (ring, *other_rings), (n, *other_sizes) = listing.selection.rings, set(map(sum, domains))
    if other_rings or other_sizes:
        raise InputError("a picture shows one ring and one n; run the sweep again with just those")
    title = rf"$\mathrm{{{NAMES[listing.selection.kind]}}}(S^\mu, S^\lambda)$ for $n={n}$, $e={ring.e}$, $p={ring.p}$"
    values = {(entry.domain, entry.codomain): entry.dimension or entry.status for entry in listing.entries()}
    return Cells(ring, title, domains, codomains, values)


def block_label(core: Partition, e: int) -> str:
    return f"{e}-core {label(core)}" if e else label(core)


def shade(value: int | str) -> str:
    """The key of COLOURS for a value."""
    return str(value) if str(value) in COLOURS else f"{LARGE} or more"


def label(mu: Partition) -> str:
    return "$(" + "{,}".join(runs(mu, True, "{}^{{{}}}")) + ")$" if mu else r"$\varnothing$"


def save(figure: Figure, path: str | os.PathLike[str], dpi: float) -> None:
    check_name(path)
    try:
        figure.savefig(path, dpi=dpi, bbox_inches="tight", pad_inches=0.12)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None
