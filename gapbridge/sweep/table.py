"""What a sweep returns."""

import json
import os
from collections.abc import Iterator
from typing import Any, TextIO

from gapbridge.errors import InputError
from gapbridge.notation.style import count
from gapbridge.sweep.formats import WRITERS
from gapbridge.sweep.listing import Listing
from gapbridge.sweep.records import Entry


class Table:
    """The pairs of a sweep, read from the store whenever they are asked for, so that none is held in memory.

    Iterating gives an Entry for each pair over each ring, zeros included.
    """

    def __init__(self, listing: Listing) -> None:
        self._listing = listing

    def __len__(self) -> int:
        return self._listing.selection.size

    def __iter__(self) -> Iterator[Entry]:
        return self._listing.entries(zeros=True, bases=True)

    def nonzero(self) -> Iterator[Entry]:
        """The entries that are known not to be zero."""
        return (entry for entry in self._listing.entries(bases=True) if entry.dimension)

    def unfinished(self) -> Iterator[Entry]:
        """The entries that are skipped or missing, or lack a basis that was asked for."""
        return (entry for entry in self._listing.entries() if entry.status != "computed" or entry.message)

    def write(self, file: TextIO, format: str = "text", *, zeros: bool = False) -> None:
        """Write "text", "json", "csv" or "latex". Zeros are left out unless asked for; unfinished pairs never are."""
        if format not in WRITERS:
            raise InputError(f"the format must be one of {', '.join(WRITERS)}, not {format!r:.80}")
        file.writelines(WRITERS[format](self._listing, zeros))

    def to_dict(self) -> dict[str, Any]:
        return dict(json.loads(self._written("json")))

    def plot_table(self, path: str | os.PathLike[str]) -> None:
        """Draw the dimensions, block by block, in a PNG, PDF or SVG file. This needs one ring and one n."""
        from gapbridge.sweep.pictures import draw_table

        draw_table(self._listing, path)

    def plot_graph(self, path: str | os.PathLike[str]) -> None:
        """Draw the non-zero maps of each block as arrows, in a PNG, PDF or SVG file. This needs one ring and one n."""
        from gapbridge.sweep.pictures import draw_graph

        draw_graph(self._listing, path)

    def __str__(self) -> str:
        return self._written("text").rstrip()

    def __repr__(self) -> str:
        return f"<Table of {count(len(self), 'pair')}>"

    def _written(self, format: str) -> str:
        return "".join(WRITERS[format](self._listing, False))
