"""Results for notebooks, whose MathJax has no ytableau package.

MathJax expands a macro, such as \\boxed, in a buffer of a few thousand characters that must hold all the rest of the
formula. So no macro is used here. It also stops after a thousand environments, and is slow well before that.
"""

import re
from collections.abc import Sequence
from dataclasses import replace

from gapbridge.notation.coefficients import LATEX
from gapbridge.notation.latex import basis_lines, dimension_latex, map_lines
from gapbridge.notation.style import PLAIN, Document, Rows, Style, cells, count, form, shown
from gapbridge.notation.text import ring_text

_MOST_TERMS = 60
_MOST_ROWS = 300  # in all the tableaux of one formula
_MOST_CHARACTERS = 100_000


def tableau_mathjax(rows: Rows, style: Style = PLAIN) -> str:
    """An array can only be ruled from side to side, so each row is an array of its own."""
    written = cells(rows, style, LATEX.power)
    if len(written) > _MOST_ROWS:
        return rf"\text{{a tableau with {len(written):,} rows}}"
    width = max((len(cell) for row in written for cell in row if "^" not in cell), default=0)
    lines = [
        rf"\begin{{array}}{{{'|c' * len(row)}|}}\hline "
        + "&".join(rf"\!{_blank(width - len(cell))}{cell}\!" for cell in row)
        + r"\\\hline\end{array}"
        if row
        else r"\cdot"
        for row in written
    ]
    return r"\begin{array}{l}" + r"\\[-4pt]".join(lines) + r"\end{array}" if lines else r"\emptyset"


def _blank(digits: int) -> str:
    return rf"\phantom{{{'0' * digits}}}" if digits > 0 else ""


def combination_mathjax(document: Document, style: Style | None = None) -> str:
    """LaTeX for MathJax, without dollar signs."""
    style = style or _summary([document])
    return _aligned(map_lines("&", document, document["ring"], style, tableau_mathjax))


def space_mathjax(document: Document, style: Style | None = None) -> str:
    ring = document["ring"]
    over = re.sub(r"\^([0-9]+)", r"}^{\1}\\text{", ring_text(ring))
    lines = ["&" + dimension_latex(document).replace("&", ""), rf"&\text{{over {over}}}"]
    if document.get("basis"):
        basis, style = shown(document, style or _summary(document["basis"]))
        lines += [rf"&\text{{basis in {form(document)} form:}}", *basis_lines(basis, ring, style, tableau_mathjax)]
        if left := len(document["basis"]) - len(basis):
            lines.append(rf"&\text{{and {count(left, 'more vector')}}}")
    return _aligned(lines)


def _summary(vectors: Sequence[Document]) -> Style:
    """As many terms as are drawn in about a second."""
    terms = [term for vector in vectors for term in vector["terms"][:_MOST_TERMS]][:_MOST_TERMS]
    rows = max((len(term["tableau"]) for term in terms), default=0)
    characters = max(
        (len(tableau_mathjax(term["tableau"])) + 12 * len(term["coefficient"]) for term in terms), default=0
    )
    return replace(PLAIN, most=max(1, min(_MOST_TERMS, _MOST_ROWS // (rows + 1), _MOST_CHARACTERS // (characters + 1))))


def _aligned(lines: Sequence[str]) -> str:
    return r"\begin{aligned}" + r" \\ ".join(lines).replace("operatorname", "mathrm") + r"\end{aligned}"
