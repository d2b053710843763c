"""Results for papers, with the ytableau package, and for notebooks, whose MathJax has no such package."""

import re
from collections.abc import Callable, Sequence

from gapbridge.notation.coefficients import LATEX, multiplier
from gapbridge.notation.documents import (
    PLAIN,
    Document,
    Rows,
    Style,
    cells,
    count,
    form,
    is_space,
    partition_text,
    shown,
)
from gapbridge.notation.heading import heading
from gapbridge.notation.text import ring_text

Draw = Callable[[Rows, Style], str]

NOTEBOOK = Style(most=60)  # MathJax takes seconds over more
_LINE = 21  # the width of a page, in boxes


def tableau_latex(rows: Rows, style: Style = PLAIN) -> str:
    body = r" \\ ".join(" & ".join(row) or r"\none" for row in cells(rows or [[]], style, LATEX.power))
    # The braces hide & from the alignment outside.
    return rf"{{\begin{{ytableau}} {body} \end{{ytableau}}}}"


def tableau_mathjax(rows: Rows, style: Style = PLAIN) -> str:
    """An array can only be ruled from side to side, so each row is an array of its own."""
    written = cells(rows, style, LATEX.power)
    if list(map(len, written)) != list(map(len, rows)):
        lines = [r"\;".join(row) for row in written]
        return r"\left|\begin{array}{l}" + r" \\ ".join(lines) + r"\end{array}\right."
    width = max((len(cell) for row in written for cell in row), default=0)
    lines = []
    for row in written:
        padded = " & ".join(r"\phantom{0}" * (width - len(cell)) + cell for cell in row)
        lines.append(
            rf"\begin{{array}}{{|{'c|' * len(row)}}} \hline {padded} \\ \hline \end{{array}}" if row else r"\cdot"
        )
    return r"\begin{array}{l}" + r" \\[-4pt] ".join(lines) + r"\end{array}" if lines else r"\varnothing"


def latex_text(document: Document, style: Style = PLAIN) -> str:
    """A display to paste into a paper that loads amsmath and ytableau."""
    ring = document["ring"]
    if is_space(document) and not document.get("basis"):
        lines = [rf"\dim {_space_name(document)} &= {document['dimension']}"]
    elif is_space(document):
        lines = _basis(document["basis"], ring, style, tableau_latex)
    else:
        given = document["input"] if document["kind"] == "straighten" else None
        lines = _equation(given, document["terms"], ring, style)
    comments = [f"% {line}" for line in [*heading(document), r"needs \usepackage{amsmath,ytableau}"]]
    return "\n".join([*comments, _display(lines)])


def step_latex(number: int, step: Document, ring: Document, style: Style = PLAIN) -> str:
    written = {name: ",".join(cells([step[name]], style, LATEX.power)[0]) for name in "RST"}
    sets = ", ".join(rf"${name}=\{{{text}\}}$" if text else rf"${name}=\emptyset$" for name, text in written.items())
    lines = _equation([{"tableau": step["tableau"], "coefficient": [1]}], step["terms"], ring, style)
    return f"Step {number}. Rows {step['row']} and {step['row'] + 1}, with {sets}:\n{_display(lines)}"


def combination_mathjax(document: Document, style: Style = NOTEBOOK) -> str:
    """LaTeX for MathJax, without dollar signs."""
    lines = _sum("&", document["terms"], document["ring"], style, tableau_mathjax)
    return _aligned([*lines, r"&\text{(generator form)}"] if form(document) == "generator" else lines)


def space_mathjax(document: Document, style: Style = NOTEBOOK) -> str:
    ring = document["ring"]
    over = re.sub(r"\^([0-9]+)", r"}^{\1}\\text{", ring_text(ring))
    lines = [rf"&\dim {_space_name(document)} = {document['dimension']}", rf"&\text{{over {over}}}"]
    basis, style = shown(document, style)
    if basis:
        lines += [rf"&\text{{basis in {form(document)} form:}}", *_basis(basis, ring, style, tableau_mathjax)]
    if left := len(document["basis"]) - len(basis):
        lines.append(rf"&\text{{and {count(left, 'more vector')}}}")
    return _aligned(lines)


def _space_name(document: Document) -> str:
    mu, la = (partition_text(document[side], LATEX.power) for side in ("domain", "codomain"))
    return rf"\operatorname{{{'Hom' if document['kind'] == 'hom' else 'EHom'}}}(S^{{{mu}}}, S^{{{la}}})"


def _basis(basis: Sequence[Document], ring: Document, style: Style, draw: Draw) -> list[str]:
    return [line for i, f in enumerate(basis, 1) for line in _sum(f"f_{{{i}}} &=", f["terms"], ring, style, draw)]


def _equation(left: Sequence[Document] | None, right: Sequence[Document], ring: Document, style: Style) -> list[str]:
    if left is None:
        return _sum("&", right, ring, style, tableau_latex)
    return _sum("&", left, ring, style, tableau_latex) + _sum("&=", right, ring, style, tableau_latex)


def _sum(start: str, terms: Sequence[Document], ring: Document, style: Style, draw: Draw) -> list[str]:
    """Lines of an alignment, broken where the next term would be likely to overrun the page."""
    lines, room = [start], float(_LINE)
    for i, term in enumerate(terms[: style.most]):
        sign, factor = multiplier(term, LATEX, style, ring)
        width = 1 + len(factor) / 4 + max(map(len, cells(term["tableau"], style)), default=0)
        if i and width > room:
            lines.append(r"&\quad")
            room = _LINE
        room -= width
        pieces = [sign if i or sign == "-" else "", factor and factor + r"\,", draw(term["tableau"], style)]
        lines[-1] += " " + " ".join(filter(None, pieces))
    if style.most is not None and len(terms) > style.most:
        lines.append(rf"&\quad + \text{{{count(len(terms) - style.most, 'more term')}}}")
    return lines if terms else [f"{start} 0"]


def _display(lines: Sequence[str]) -> str:
    opening = [r"\begingroup\allowdisplaybreaks\ytableausetup{centertableaux}", r"\begin{align*}"]
    return "\n".join([*opening, " \\\\\n".join(lines), r"\end{align*}", r"\endgroup"])


def _aligned(lines: Sequence[str]) -> str:
    return r"\begin{aligned}" + r" \\ ".join(lines) + r"\end{aligned}"
