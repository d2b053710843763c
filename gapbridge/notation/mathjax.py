"""Results for notebooks, whose MathJax has no ytableau package."""

import re
from collections.abc import Sequence

from gapbridge.notation.coefficients import LATEX
from gapbridge.notation.latex import basis_lines, space_latex, sum_lines
from gapbridge.notation.style import PLAIN, Document, Rows, Style, cells, count, form, shown
from gapbridge.notation.text import ring_text

NOTEBOOK = Style(most=60)  # MathJax takes seconds over more


def tableau_mathjax(rows: Rows, style: Style = PLAIN) -> str:
    """An array can only be ruled from side to side, so each cell has a box of its own."""
    written = cells(rows, style, LATEX.power)
    width = max((len(cell) for row in written for cell in row if "^" not in cell), default=0)
    strut = r"\vphantom{1^1}" if any("^" in cell for row in written for cell in row) else r"\vphantom{1}"
    padded = [[r"\phantom{0}" * (width - len(cell)) + cell for cell in row] for row in written]
    lines = ["".join(rf"\boxed{{{strut}\,{cell}\,}}" for cell in row) or r"\cdot" for row in padded]
    return r"\begin{array}{l}" + r" \\[-4pt] ".join(lines) + r"\end{array}" if lines else r"\emptyset"


def combination_mathjax(document: Document, style: Style = NOTEBOOK) -> str:
    """LaTeX for MathJax, without dollar signs."""
    lines = sum_lines("&", document["terms"], document["ring"], style, tableau_mathjax)
    return _aligned([*lines, r"&\text{(generator form)}"] if form(document) == "generator" else lines)


def space_mathjax(document: Document, style: Style = NOTEBOOK) -> str:
    ring = document["ring"]
    over = re.sub(r"\^([0-9]+)", r"}^{\1}\\text{", ring_text(ring))
    lines = [rf"&\dim {space_latex(document)} = {document['dimension']}", rf"&\text{{over {over}}}"]
    basis, style = shown(document, style)
    if basis:
        lines += [rf"&\text{{basis in {form(document)} form:}}", *basis_lines(basis, ring, style, tableau_mathjax)]
    if left := len(document["basis"]) - len(basis):
        lines.append(rf"&\text{{and {count(left, 'more vector')}}}")
    return _aligned(lines)


def _aligned(lines: Sequence[str]) -> str:
    return r"\begin{aligned}" + r" \\ ".join(lines) + r"\end{aligned}"
