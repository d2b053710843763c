"""Combinations on the command line: typed, in a file, or on standard input."""

import os
import re
import sys
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from gapbridge.cli.options import Settings
from gapbridge.errors import InputError
from gapbridge.notation.files import parse_json, read_stream, read_text
from gapbridge.notation.heading import read_heading
from gapbridge.notation.read_combination import parse_combinations
from gapbridge.notation.style import count

if TYPE_CHECKING:
    from gapbridge.hecke import Hecke
    from gapbridge.rings import Ring
    from gapbridge.straightening import Combination

Vector = TypeVar("Vector")


class _Source(NamedTuple):
    name: str  # of a file; "-" for standard input, and "" for what was typed
    text: str
    vector: int | None  # which one of a basis, from 1

    @property
    def title(self) -> str:
        return {"": "the input", "-": "standard input"}.get(self.name, self.name)

    def choose(self, vectors: Sequence[Vector]) -> Vector:
        holds = f"{self.title} holds {count(len(vectors), 'combination')}"
        if self.vector is None and len(vectors) > 1:
            raise InputError(f"{holds}; choose one, as in {self.name}:1" if self.name else f"{holds}; give only one")
        number = 1 if self.vector is None else self.vector
        if not 1 <= number <= len(vectors):
            raise InputError(f"{holds}, so there is no number {number}")
        return vectors[number - 1]

    def read(self, ring: "Ring") -> "Combination":
        from gapbridge.rings import value_of
        from gapbridge.straightening import Combination

        try:
            vectors = parse_combinations(self.text)
        except InputError as error:
            raise InputError(f"in {self.title}, {error}") if self.name else error from None
        return Combination(ring, [(rows, value_of(formula, ring)) for formula, rows in self.choose(vectors)])


def read_combinations(settings: Settings, *arguments: str) -> "tuple[Hecke, list[Combination]]":
    """The algebra, and a combination in it for each argument. Without -e, -p or -q, the ring is that of the files."""
    texts: dict[str, str] = {}  # standard input can be read only once, but may be named twice
    sources = [_source(argument.strip(), texts) for argument in arguments]
    saved = [_saved(source) for source in sources]
    rings = sorted((f.ring for f in saved if f is not None), key=lambda ring: (ring.is_generic, not ring.p))
    if rings and not settings.names_ring:
        settings = replace(settings, e=rings[0].e, p=rings[0].p, q=rings[0].q)
    H = settings.hecke()
    return H, [source.read(H.ring) if f is None else _moved(H, f, source) for source, f in zip(sources, saved)]


def _source(argument: str, texts: dict[str, str]) -> _Source:
    numbered = re.fullmatch(r"(.+):f?([0-9]{1,9})", argument)
    name, vector = (numbered[1], int(numbered[2])) if numbered else (argument, None)
    has_extension = re.fullmatch(r"[^\n]*[\w)]\.[a-zA-Z][a-zA-Z0-9]*", name)
    if name != "-" and not has_extension and not (re.search(r"[^0-9/]", name) and os.path.exists(name)):
        return _Source("", argument, None)
    if name not in texts:
        texts[name] = read_stream(sys.stdin.buffer, "standard input") if name == "-" else read_text(name)
    return _Source(name, texts[name], vector)


def _saved(source: _Source) -> "Combination | None":
    """The combination in a result that we printed, over the ring that the result names."""
    from gapbridge.homs import GeneratorImage, HomSpace
    from gapbridge.results import load
    from gapbridge.rings import Ring

    if not source.text.strip():
        raise InputError(f"{source.title} is empty")
    if re.match(r'\s*\{\s*"', source.text):
        result = load(_maps_in(parse_json(source.text, source.title)))
        return source.choose(result.basis if isinstance(result, HomSpace) else [result])
    heading = read_heading(source.text)
    if heading.ring is None and heading.form != "generator":
        return None
    f = source.read(Ring.from_dict(heading.ring))
    return GeneratorImage(f.ring, f, *heading.pair) if heading.pair and heading.form == "generator" else f


def _maps_in(document: dict[str, Any]) -> dict[str, Any]:
    """A report on some maps holds those maps too."""
    if document.get("kind") == "is-hom":
        return document | {"kind": "combination", "terms": document.get("input")}
    return document | {"kind": "hom"} if document.get("kind") == "endomorphisms" else document


def _moved(H: "Hecke", f: "Combination", source: _Source) -> "Combination":
    """An indeterminate q can be given a value. Any other change of ring would change what the terms mean."""
    if f.ring == H.ring:
        return f
    if not f.ring.is_generic or f.ring.p not in (0, H.p):
        raise InputError(f"{source.title} is over {f.ring}, not over {H.ring}")
    return H.combination(f)
