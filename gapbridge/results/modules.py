"""Results about the modules themselves."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Self

from gapbridge.combinatorics import Partition, Tableau
from gapbridge.errors import InputError
from gapbridge.homs import HomSpace
from gapbridge.notation import Style, partition_text
from gapbridge.notation.result import Result
from gapbridge.results.fields import Json, field, load_coefficient, load_pair, load_ring
from gapbridge.results.spaces import Dimension, load_space
from gapbridge.rings import Coefficient, Ring


@dataclass(frozen=True)
class _AboutMap(Result):
    ring: Ring
    domain: Partition
    codomain: Partition

    def fields(self) -> dict[str, Any]:
        return {"ring": self.ring.to_dict(), "domain": list(self.domain), "codomain": list(self.codomain)}

    def _title(self) -> str:
        return f"S^{partition_text(self.domain)} -> S^{partition_text(self.codomain)} over {self.ring}"


@dataclass(frozen=True)
class MapMatrix(_AboutMap):
    kind = "matrix"
    rows: Sequence[Tableau]
    columns: Sequence[Tableau]
    matrix: Sequence[Sequence[Coefficient]]

    def fields(self) -> dict[str, Any]:
        labels = {"rows": [t.rows for t in self.rows], "columns": [t.rows for t in self.columns]}
        return super().fields() | labels | {"matrix": _written(self.matrix, _entry_to_json)}

    @classmethod
    def load(cls, document: Json) -> Self:
        ring = load_ring(document)
        rows, columns = (list(map(Tableau, field(document, key, list))) for key in ("rows", "columns"))
        matrix = _load_array(field(document, "matrix", list), [len(rows), len(columns)], ring)
        return cls(ring, *load_pair(document), rows, columns, matrix)

    def _as_text(self, style: Style) -> str:
        table = _aligned([["", *self.columns], *([t, *row] for t, row in zip(self.rows, self.matrix))])
        return f"{self._title()}\n\n{table}"


@dataclass(frozen=True)
class MapRank(_AboutMap):
    kind = "rank"
    rank: int
    domain_dimension: int
    codomain_dimension: int

    def fields(self) -> dict[str, Any]:
        r, m, n = self.rank, self.domain_dimension, self.codomain_dimension
        found = {"domain_dimension": m, "codomain_dimension": n, "rank": r, "injective": r == m, "surjective": r == n}
        return super().fields() | found

    @classmethod
    def load(cls, document: Json) -> Self:
        sizes = (field(document, key, int) for key in ("rank", "domain_dimension", "codomain_dimension"))
        return cls(load_ring(document), *load_pair(document), *sizes)

    def _as_text(self, style: Style) -> str:
        r, m, n = self.rank, self.domain_dimension, self.codomain_dimension
        verdict = f"{'not ' * (r != m)}injective, {'not ' * (r != n)}surjective"
        return f"{self._title()}\nrank {r}, from dimension {m} to dimension {n}: {verdict}"


@dataclass(frozen=True)
class EndomorphismTable(Result):
    """table[i][j] holds the coordinates of basis vector i, then basis vector j."""

    kind = "endomorphisms"
    space: HomSpace
    table: list[list[list[Coefficient]]]

    @property
    def ring(self) -> Ring:
        return self.space.ring

    def fields(self) -> dict[str, Any]:
        return self.space.fields() | {"table": [_written(row, _entry_to_json) for row in self.table]}

    @classmethod
    def load(cls, document: Json) -> Self:
        space = load_space(document | {"kind": "hom"})
        if isinstance(space, Dimension):
            raise space.lacks_basis()
        return cls(space, _load_array(field(document, "table", list), [space.dimension] * 3, space.ring))

    def _as_text(self, style: Style) -> str:
        names = [f"f{i}" for i in range(1, self.space.dimension + 1)]
        table = _aligned([["", *names], *([f, *(_sum(c, names) for c in row)] for f, row in zip(names, self.table))])
        title = f"End(S^{partition_text(self.space.domain)}) has dimension {len(names)} over {self.ring}"
        return f"{title}\nEach entry is the map of its row, then the map of its column.\n\n{table}"


@dataclass(frozen=True)
class SummandDimensions(Result):
    kind = "summands"
    ring: Ring
    partition: Partition
    summands: list[int]

    def fields(self) -> dict[str, Any]:
        found = {"partition": list(self.partition), "dimension": sum(self.summands), "summands": self.summands}
        return {"ring": self.ring.to_dict()} | found

    def _as_text(self, style: Style) -> str:
        parts = f"Its indecomposable summands have the dimensions {' + '.join(map(str, self.summands))}."
        title = f"S^{partition_text(self.partition)} has dimension {sum(self.summands)} over {self.ring}"
        return f"{title}\n{parts if self.summands[1:] else 'It is indecomposable.'}"


def _entry_to_json(c: Coefficient) -> Any:
    """The list of its coefficients; or, if it has a denominator, an object with the two keys of a term."""
    keys = c.to_dict()
    return keys if "denominator" in keys else keys["coefficient"]


def _load_array(listed: Any, sizes: Sequence[int], ring: Ring) -> Any:
    if not sizes:
        return load_coefficient(listed if isinstance(listed, dict) else {"coefficient": listed}, ring)
    if not isinstance(listed, list) or len(listed) != sizes[0]:
        raise InputError(f"expected a list of length {sizes[0]}, not {listed!r:.40}")
    return [_load_array(item, sizes[1:], ring) for item in listed]


def _sum(coordinates: Sequence[Coefficient], names: Sequence[str]) -> str:
    """Only at q = -1 can End have a dimension above 1, so each coefficient is a number."""
    terms = [{"1": name, "-1": f"-{name}"}.get(str(c), f"{c}*{name}") for c, name in zip(coordinates, names) if c]
    return " + ".join(terms).replace("+ -", "- ") or "0"


def _written(table: Sequence[Sequence[Any]], write: Callable[[Any], Any]) -> list[list[Any]]:
    """A large matrix holds the same few objects many times, so each is written once."""
    written = {key: write(cell) for key, cell in {id(cell): cell for row in table for cell in row}.items()}
    return [[written[id(cell)] for cell in row] for row in table]


def _aligned(table: Sequence[Sequence[object]]) -> str:
    texts = _written(table, str)
    widths = [max(map(len, column)) for column in zip(*texts)]
    return "\n".join("  ".join(map(str.rjust, row, widths)) for row in texts)
