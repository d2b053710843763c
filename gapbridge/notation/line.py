"""Tableaux and combinations on one line, as they are typed."""

from collections.abc import Sequence

from gapbridge.notation.coefficients import TEXT, graded_text, multiplier, signed_sum
from gapbridge.notation.heading import heading
from gapbridge.notation.read_combination import looks_reversed
from gapbridge.notation.style import Document, Rows, Style, cells, is_space, marked

_IN_FULL = Style(exponents=False)


def tableau_text(rows: Rows, style: Style = _IN_FULL) -> str:
    """
    >>> tableau_text([[1, 2, 2], [3]]), tableau_text([[1, 10], [3]]), tableau_text([[10], [11]])
    ('122/3', '1,10/3', '[[10],[11]]')
    """
    written = cells(rows, style)
    if written and all(written):
        if all(len(cell) == 1 for row in written for cell in row):
            return "/".join("".join(row) for row in written)
        if any(len(row) > 1 for row in written):
            return "/".join(",".join(row) for row in written)
    return "[" + ",".join(f"[{','.join(row)}]" for row in written) + "]"


def combination_line(terms: Sequence[Document], style: Style = _IN_FULL, ring: Document | None = None) -> str:
    """
    >>> combination_line([{"tableau": [[1, 1], [2]], "coefficient": [0, -1, -1]}])
    '-(q + q^2)*11/2'
    """
    pieces = []
    for term in terms:
        sign, factor = multiplier(term, TEXT, style, ring)
        tableau = tableau_text(term["tableau"], style)
        if looks_reversed(f"{factor}*{tableau}"):
            tableau = f"[[{','.join(tableau)}]]"
        pieces.append(f"{sign} {factor}{'*' if factor else ''}{tableau}")
    return signed_sum(pieces)


def line_text(document: Document, style: Style = _IN_FULL) -> str:
    """A comment that names the ring, and then one line for each combination."""
    if is_space(document) and "basis" not in document:
        return graded_text(document["degrees"]) if "degrees" in document else str(document["dimension"])
    lines = [f"# {line}" for line in heading(document)]
    for i, vector in enumerate(document.get("basis", [document]), 1):
        line = marked(vector, combination_line(vector["terms"], style, document["ring"]))
        lines.append(f"f{i} = {line}" if is_space(document) else line)
    return "\n".join(lines)
