"""A table as text, JSON, CSV or LaTeX, a line at a time.

Each format reads the store once. So while another sweep writes to it, a pair is still listed exactly once, and one
that is not listed is zero.
"""

import json
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from tempfile import SpooledTemporaryFile
from typing import IO, Any

from gapbridge.notation import partition_text, space_text
from gapbridge.notation.style import count
from gapbridge.notation.text import ring_text
from gapbridge.sweep.listing import Listing
from gapbridge.sweep.records import Entry
from gapbridge.sweep.store import compact

NAMES = {"hom": "Hom", "ehom": "EHom"}


def text(listing: Listing, zeros: bool) -> Iterator[str]:
    selection = listing.selection
    yield f"dim {NAMES[selection.kind]}(S^domain, S^codomain)\n"
    for ring in selection.rings:
        yield f"over {ring_text(ring.to_dict())}\n"
    tally: Counter[str] = Counter()
    header = ["e", "p", "domain", "codomain", "dimension"]
    widths = list(map(len, header))
    with _spool() as rows:  # the widths of the columns are known only at the end
        for entry in listing.entries(zeros, bases=True):
            tally[_group(entry)] += 1
            cells = [str(entry.ring.e), str(entry.ring.p), *map(partition_text, entry[1:3]), _value(entry)]
            widths = list(map(max, widths, map(len, cells)))
            basis = space_text(entry.space.to_dict()) if entry.space else ""
            rows.write(json.dumps([cells, entry.message, basis]) + "\n")
        if tally:
            yield "\n" + _aligned(header, widths, None)
        for cells, message, basis in map(json.loads, _rewound(rows)):
            yield _aligned(cells, widths, message)
            if basis:
                yield "".join(f"    {line}".rstrip() + "\n" for line in ["", *basis.splitlines(), ""])
    yield f"\n{_summary(selection.size, tally)}\n"


def json_text(listing: Listing, zeros: bool) -> Iterator[str]:
    selection = listing.selection
    rings = [ring.to_dict() for ring in selection.rings]
    head = {"version": 1, "kind": "sweep", "space": selection.kind, "rings": rings, "pairs": selection.size}
    yield json.dumps(head)[:-1]
    with ExitStack() as stack:
        groups = {name: stack.enter_context(_spool()) for name in ["nonzero", "skipped", "missing", *["zero"] * zeros]}
        for entry in listing.entries(zeros, bases=True):
            groups[_group(entry)].write(json.dumps(_record(entry)) + "\n")
        for name, lines in groups.items():
            yield f',\n "{name}": ['
            for number, line in enumerate(_rewound(lines)):
                yield f"{',' if number else ''}\n  {line.rstrip()}"
            yield "]"
    yield "}\n"


def csv_text(listing: Listing, zeros: bool) -> Iterator[str]:
    # Square brackets keep a partition as text: a spreadsheet reads 3,1 as a decimal and (4) as minus four.
    yield "e,p,space,domain,codomain,dimension,status\n"
    for entry in listing.entries(zeros):
        e, p = (str(number) if number < 10**15 else f"[{number}]" for number in (entry.ring.e, entry.ring.p))
        pair = f'"{compact(entry.domain)}","{compact(entry.codomain)}"'
        dimension = "" if entry.dimension is None else entry.dimension
        yield f"{e},{p},{listing.selection.kind},{pair},{dimension},{entry.status}\n"


def latex(listing: Listing, zeros: bool) -> Iterator[str]:
    space = rf"\dim\mathrm{{{NAMES[listing.selection.kind]}}}(S^\mu, S^\lambda)"
    yield "% needs \\usepackage{longtable}\n\\begin{longtable}{rrllr}\n"
    yield rf"$e$ & $p$ & $\mu$ & $\lambda$ & ${space}$ \\ \hline \endhead" + "\n"
    tally: Counter[str] = Counter()
    for entry in listing.entries(zeros):
        tally[_group(entry)] += 1
        mu, la = (partition_text(side, "{}^{{{}}}") for side in entry[1:3])
        yield rf"{entry.ring.e} & {entry.ring.p} & ${mu}$ & ${la}$ & {_value(entry)} \\" + "\n"
    yield f"\\end{{longtable}}\n% {_summary(listing.selection.size, tally)}\n"


WRITERS: dict[str, Callable[[Listing, bool], Iterator[str]]] = {
    "text": text,
    "json": json_text,
    "csv": csv_text,
    "latex": latex,
}


def _group(entry: Entry) -> str:
    return entry.status if entry.dimension is None else "nonzero" if entry.dimension else "zero"


def _value(entry: Entry) -> str:
    return entry.status if entry.dimension is None else str(entry.dimension)


def _record(entry: Entry) -> dict[str, Any]:
    record = {
        "e": entry.ring.e,
        "p": entry.ring.p,
        "domain": entry.domain,
        "codomain": entry.codomain,
        "dimension": entry.dimension,
        "message": entry.message,
        "basis": entry.space.to_dict()["basis"] if entry.space else None,
    }
    return {key: value for key, value in record.items() if value is not None}


def _summary(pairs: int, tally: Counter[str]) -> str:
    zero = pairs - tally["nonzero"] - tally["skipped"] - tally["missing"]
    unknown = "".join(f", {tally[name]:,} {name}" for name in ("skipped", "missing") if tally[name])
    return f"{count(pairs, 'pair')}: {tally['nonzero']:,} non-zero, {zero:,} zero{unknown}"


def _aligned(cells: list[str], widths: list[int], message: str | None) -> str:
    return "  ".join([*map(str.ljust, cells, widths), message or ""]).rstrip() + "\n"


def _spool() -> "SpooledTemporaryFile[str]":
    return SpooledTemporaryFile(max_size=1 << 20, mode="w+", encoding="utf-8")


def _rewound(file: IO[str]) -> IO[str]:
    file.seek(0)
    return file
