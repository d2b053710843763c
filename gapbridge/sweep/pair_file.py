"""A CSV file of pairs, as a person types it or a spreadsheet saves it. docs/sweeps.md gives the rules."""

import csv
import io
import logging
import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, islice

from gapbridge.combinatorics.partitions import pair_of_partitions
from gapbridge.errors import InputError, LimitError
from gapbridge.notation.files import encoding_of
from gapbridge.sweep.records import Pair

log = logging.getLogger(__name__)

_TITLE_LINES = 100
_LONGEST_LINE = 100_000
_DELIMITERS = "\t;|,"
_DOMAIN = {"domain"}
_CODOMAIN = {"codomain"}
_MU = {"mu", "μ"}
_LAMBDA = {"lambda", "la", "λ"}


@dataclass(frozen=True)
class _Layout:
    delimiter: str
    skip: int = 0  # lines of title and header
    domain: int = 0
    codomain: int = 1
    width: int = 2

    def pair(self, cells: list[str]) -> Pair:
        advice = '; write each partition as "4,3,1" in quotes, or as [4,3,1]' if self.delimiter == "," else ""
        if len(cells) > self.width:
            raise InputError(f"it is ambiguous: it has {len(cells)} cells, for {self.width} columns{advice}")
        padded = cells + [""] * (self.width - len(cells))
        mu, la = padded[self.domain], padded[self.codomain]
        if not mu or not la:
            raise InputError(f"it has no {'codomain' if mu else 'domain'}")
        for cell in mu, la:
            if re.fullmatch(r"-\d+|\d+\.\d+|\d+[-/.]\w+([-/.]\d+)?", cell):
                raise InputError(f"{cell} looks like a partition turned into a number or a date; write it as [4,3,1]")
        # Under "domain,codomain,note" the row 2,2,4 may be (2) to (2) with a note, or (2,2) to (4).
        if (
            advice
            and mu.isdigit()
            and la.isdigit()
            and any(map(str.isdigit, cells[max(self.domain, self.codomain) + 1 :]))
        ):
            raise InputError(f"it is ambiguous where its partitions end{advice}")
        return pair_of_partitions(mu, la)


def read_pairs(path: str | os.PathLike[str]) -> Iterator[Pair]:
    try:
        with open(path, "rb") as stream:
            # A note in a legacy code page does no harm; in a partition, the replacement character is refused.
            text = io.TextIOWrapper(stream, encoding_of(stream.peek(4)), errors="replace")
            yield from _pairs(_lines(text), str(path))
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None


def _lines(text: io.TextIOWrapper) -> Iterator[str]:
    while line := text.readline(_LONGEST_LINE):
        if line.startswith("PK\x03\x04") or "\0" in line:
            raise InputError(f"{text.name} is not text; save the sheet as CSV")
        if len(line) == _LONGEST_LINE:
            raise LimitError(f"{text.name} has a line longer than the limit of {_LONGEST_LINE:,} characters")
        line = line.lstrip("\ufeff\x1a")
        yield "\n" if line.lstrip().startswith("#") else line


def _pairs(lines: Iterator[str], name: str) -> Iterator[Pair]:
    head = list(islice(lines, _TITLE_LINES))
    layout = _header(head, name) or _Layout(_delimiter(head))
    header = _cells(head[layout.skip - 1], layout.delimiter) if layout.skip else None
    reader = csv.reader(chain(head[layout.skip :], lines), delimiter=layout.delimiter, skipinitialspace=True)
    line, found = layout.skip + 1, False
    try:
        for row in reader:
            if any("\n" in cell for cell in row):
                _refuse_swallowed_rows(row, layout)
            if (cells := _tidied(row, layout.delimiter)) and cells != header:
                yield layout.pair(cells)
                found = True
            line = layout.skip + reader.line_num + 1
    except (InputError, csv.Error) as error:
        hint = "" if header or found else " (a header names the columns domain and codomain)"
        raise InputError(f"line {line} of {name}: {error}{hint}") from None
    except LimitError as error:
        raise LimitError(f"line {line} of {name}: {error}") from None
    if not found:
        raise InputError(f"{name} has no pairs")


def _refuse_swallowed_rows(row: list[str], layout: _Layout) -> None:
    """A quotation mark that is never closed would hide the rows after it."""
    for cell in row:
        if any(_is_pair(line, layout) for line in cell.splitlines()[1:]):
            raise InputError("a quotation mark is not closed before the next pair")


def _header(head: list[str], name: str) -> _Layout | None:
    for number, line in enumerate(head, 1):
        for delimiter in _DELIMITERS:
            names = [re.sub(r"[\W_]", "", cell.casefold()) for cell in _cells(line, delimiter)]
            domains = _places(names, _DOMAIN) or _places(names, _MU)
            codomains = _places(names, _CODOMAIN) or _places(names, _LAMBDA)
            if not domains or not codomains:
                continue
            where = f"line {number} of {name}"
            if len(domains) > 1 or len(codomains) > 1:
                raise InputError(f"{where}: it is ambiguous which columns are the domain and the codomain")
            if names[domains[0]] in _MU and codomains < domains:
                raise InputError(
                    f"{where}: authors differ on whether lambda is the domain; name the columns domain and codomain"
                )
            layout = _Layout(delimiter, number, domains[0], codomains[0], len(names))
            for above, title in enumerate(head[: number - 1], 1):
                if _is_pair(title, layout):
                    raise InputError(f"line {above} of {name}: a pair stands above the header")
            if {"e", "p", "q"} & set(names):
                log.warning("the columns e, p and q of %s are not read: every pair is taken over every ring", name)
            return layout
    return None


def _places(names: list[str], wanted: set[str]) -> list[int]:
    return [place for place, name in enumerate(names) if name in wanted]


def _delimiter(head: list[str]) -> str:
    first = next((line for line in head if re.search(r"\w", line)), "")
    return next((delimiter for delimiter in _DELIMITERS if len(_cells(first, delimiter)) > 1), ",")


def _is_pair(line: str, layout: _Layout) -> bool:
    try:
        layout.pair(_cells(line, layout.delimiter))
    except (InputError, LimitError):
        return False
    return True


def _cells(line: str, delimiter: str) -> list[str]:
    return _tidied(next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), []), delimiter)


def _tidied(row: Iterable[str], delimiter: str) -> list[str]:
    """Without padding and empty cells at the end, and with an unquoted [4,3,1] in one piece again."""
    cells: list[str] = []
    for cell in map(str.strip, row):
        if delimiter == "," and cells and _is_open(cells[-1]):
            cells[-1] += "," + cell
        else:
            cells.append(cell)
    while cells and not cells[-1]:
        cells.pop()
    return [re.sub(r"""^="(.*)"$|^'(?=[^']*$)""", r"\1", cell) for cell in cells]  # a spreadsheet's marks for text


def _is_open(cell: str) -> bool:
    return bool(re.match(r"\$?[(\[]\s*\d", cell)) and sum(map(cell.count, "([")) > sum(map(cell.count, ")]"))
