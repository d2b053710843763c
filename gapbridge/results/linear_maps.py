"""Results in the standard bases of Specht modules."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self

from gapbridge.combinatorics import Partition, Tableau, partition, specht_dimension
from gapbridge.notation import Style, partition_text
from gapbridge.notation.gap import coefficient_gap, in_terms_of_q
from gapbridge.notation.result import Result
from gapbridge.notation.tables import aligned, cell_by_cell, sum_text
from gapbridge.results.fields import Json, entry_to_json, field, load_array, load_multiplicities, load_pair, load_ring
from gapbridge.rings import Coefficient, Ring

_SHOWN = 20  # rows and columns, at a prompt


class Matrix(list[list[Coefficient]]):
    """A list of rows. Over a prime field, `numpy.array(matrix, dtype=int)` holds its entries.

    >>> from gapbridge import Hecke
    >>> Hecke(p=3).matrix("112").latex()
    '\\\\left(\\\\begin{array}{cc}1 & 1\\\\end{array}\\\\right)'
    """

    def to_sage(self) -> Any:
        """A matrix of Sage's, over the field of `Coefficient.to_sage`. It needs passagemath-modules, or Sage."""
        from sage.matrix.constructor import matrix

        distinct = list({c for row in self for c in row})
        ring: Any = distinct[0].ring
        field, values = ring.to_sage(distinct)
        return matrix(field, cell_by_cell(self, dict(zip(distinct, values)).get))

    def latex(self, most: int | None = None) -> str:
        rows = cell_by_cell([row[:most] for row in self[:most]], Coefficient.latex)
        if most and self and len(self[0]) > most:
            rows = [[*row, r"\cdots"] for row in rows]
        rows += [[r"\vdots"]] * bool(most and len(self) > most)
        body = r" \\ ".join(map(" & ".join, rows))
        return rf"\left(\begin{{array}}{{{'c' * max(map(len, rows), default=1)}}}{body}\end{{array}}\right)"

    def _repr_latex_(self) -> str:
        return rf"${self.latex(_SHOWN)}_{{{len(self)} \times {len(self[0]) if self else 0}}}$"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        columns = len(self[0]) if self else 0
        is_small = max(len(self), columns) <= _SHOWN
        printer.text(repr(self) if is_small else f"<matrix with {len(self)} rows and {columns} columns>")


def _gap_matrix(rows: Sequence[Sequence[Coefficient]]) -> str:
    written = cell_by_cell(rows, lambda c: coefficient_gap(c.to_dict()))
    return "[" + ",".join(f"\n  [{', '.join(row)}]" for row in written) + "\n]"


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
        return super().fields() | labels | {"matrix": cell_by_cell(self.matrix, entry_to_json)}

    @classmethod
    def load(cls, document: Json) -> Self:
        ring = load_ring(document)
        rows, columns = (list(map(Tableau, field(document, key, list))) for key in ("rows", "columns"))
        matrix = load_array(field(document, "matrix", list), [len(rows), len(columns)], ring)
        return cls(ring, *load_pair(document), rows, columns, Matrix(matrix))

    def _as_text(self, style: Style) -> str:
        table = aligned([["", *self.columns], *([t, *row] for t, row in zip(self.rows, self.matrix))])
        return f"{self._title()}\n\n{table}"

    def _as_gap(self, style: Style) -> str:
        return f"# {self._title()}\n{in_terms_of_q(_gap_matrix(self.matrix), self.ring.to_dict())}"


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
class Submodule(_AboutMap):
    """The kernel or the image of a map. `basis` is in reduced echelon form, on the standard basis.

    `composition_factors` gives the multiplicity of each D^nu, the head of S^nu for an e-regular nu.
    """

    part: str
    basis: Matrix
    composition_factors: Mapping[Partition, int]

    @property
    def kind(self) -> str:
        return self.part

    @property
    def dimension(self) -> int:
        return len(self.basis)

    def fields(self) -> dict[str, Any]:
        factors = [[list(nu), count] for nu, count in self.composition_factors.items()]
        found = {"dimension": self.dimension, "composition_factors": factors}
        return super().fields() | found | {"vectors": cell_by_cell(self.basis, entry_to_json)}

    @classmethod
    def load(cls, document: Json) -> Self:
        ring, (mu, la), part = load_ring(document), load_pair(document), document["kind"]
        sizes = [field(document, "dimension", int), specht_dimension(mu if part == "kernel" else la)]
        basis = Matrix(load_array(field(document, "vectors", list), sizes, ring))
        return cls(ring, mu, la, part, basis, load_multiplicities(document, "composition_factors"))

    def _as_text(self, style: Style) -> str:
        factors = sum_text((count, f"D^{partition_text(nu)}") for nu, count in self.composition_factors.items())
        listed = f", and the composition factors {factors}" if self.basis else ""
        return f"{self._title()}\nThe {self.part} has dimension {self.dimension}{listed}."

    def _as_gap(self, style: Style) -> str:
        return f"# the {self.part} of {self._title()}\n{in_terms_of_q(_gap_matrix(self.basis), self.ring.to_dict())}"


@dataclass(frozen=True)
class ModuleMatrices(Result):
    """The matrices of T_1, ..., T_(n-1) on a Specht module."""

    kind = "module"
    ring: Ring
    partition: Partition
    matrices: Sequence[Matrix]

    def fields(self) -> dict[str, Any]:
        matrices = [cell_by_cell(matrix, entry_to_json) for matrix in self.matrices]
        return {"ring": self.ring.to_dict(), "partition": list(self.partition), "matrices": matrices}

    @classmethod
    def load(cls, document: Json) -> Self:
        ring, mu = load_ring(document), partition(field(document, "partition", list))
        sizes = [max(sum(mu) - 1, 0), *[specht_dimension(mu)] * 2]
        return cls(ring, mu, list(map(Matrix, load_array(field(document, "matrices", list), sizes, ring))))

    def _as_text(self, style: Style) -> str:
        blocks = (f"T_{i} =\n{aligned(matrix)}" for i, matrix in enumerate(self.matrices, 1))
        return "\n\n".join([f"S^{partition_text(self.partition)} over {self.ring}", *blocks])

    def _as_gap(self, style: Style) -> str:
        value = f"[{', '.join(map(_gap_matrix, self.matrices)) or '[[q^0]]'}]"
        value = f"GModuleByMats({value}, DefaultField(q))" if self.ring.is_finite else value
        return f"# S^{partition_text(self.partition)} over {self.ring}\n{in_terms_of_q(value, self.ring.to_dict())}"
