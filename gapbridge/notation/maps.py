"""The formats that a map, a basis and a dimension all have."""

import textwrap
from typing import Any

from gapbridge.notation.gap import gap_text
from gapbridge.notation.latex import latex_text
from gapbridge.notation.line import line_text
from gapbridge.notation.mathjax import combination_mathjax, space_mathjax
from gapbridge.notation.result import Result
from gapbridge.notation.style import Style, is_space
from gapbridge.notation.text import combination_text, space_text

_LONGEST = 10_000  # characters, at a prompt


class MapsResult(Result):
    def _as_text(self, style: Style) -> str:
        document = self.to_dict()
        return (space_text if is_space(document) else combination_text)(document, style)

    def _as_latex(self, style: Style) -> str:
        return latex_text(self.to_dict(), style)

    def _as_gap(self, style: Style) -> str:
        return gap_text(self.to_dict())

    def _as_line(self, style: Style) -> str:
        return line_text(self.to_dict(), style)

    def _latex_(self) -> str:  # Sage's `show` asks for this
        document = self.to_dict()
        return (space_mathjax if is_space(document) else combination_mathjax)(document)

    def _repr_latex_(self) -> str:
        return f"${self._latex_()}$"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(textwrap.shorten(repr(self)[: 2 * _LONGEST], _LONGEST, placeholder=" ... (print shows it all)"))
