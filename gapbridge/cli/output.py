"""Printing a result in the format and the style that the options ask for."""

import json
import sys
from dataclasses import dataclass
from typing import TYPE_CHECKING

import click

from gapbridge.cli.options import format_option, gathered, stacked
from gapbridge.cli.progress import showing_progress
from gapbridge.notation import Style, combination_text, gap_text, latex_text, space_text
from gapbridge.notation.line import line_text
from gapbridge.notation.style import Document, is_space

if TYPE_CHECKING:
    from gapbridge.hecke import Hecke
    from gapbridge.homs import HomSpace
    from gapbridge.straightening import Combination

_TERMS_ON_A_TERMINAL = 100


@dataclass(frozen=True)
class Output:
    output_format: str
    exponents: bool | None
    quantum: bool
    everything: bool

    @property
    def style(self) -> Style:
        summarised = self.output_format == "text" and not self.everything and sys.stdout.isatty()
        return Style(self.exponents, self.quantum, most=_TERMS_ON_A_TERMINAL if summarised else None)

    def show(self, document: Document) -> None:
        match self.output_format:
            case "json":
                click.echo(json.dumps(document))
            case "gap":
                click.echo(gap_text(document))
            case "latex":
                click.echo(latex_text(document, self.style))
            case "line":
                click.echo(line_text(document, self.style))
            case _:
                self.show_text((space_text if is_space(document) else combination_text)(document, self.style))

    def show_text(self, text: str) -> None:
        click.echo(text)
        if "... and " in text:
            click.echo("\nThis is a summary. For all of it, add --all or send the output to a file.")


_style_options = stacked(
    click.option("--exponents/--no-exponents", default=None, help="Write 1 1 1 as 1^3. By default, in long rows."),
    click.option("--quantum", is_flag=True, help="Write coefficients in quantum integers [n] where possible."),
    click.option("--all", "everything", is_flag=True, help="Do not summarise a long answer on a terminal."),
)
output_options = gathered("output", Output, format_option("text", "json", "latex", "gap", "line"), _style_options)
text_or_json_options = gathered("output", Output, format_option("text", "json"), _style_options)
check_option = click.option("--check", is_flag=True, help="Have GAP confirm the result.")


def confirm(H: "Hecke", result: "HomSpace | Combination") -> None:
    """Say on standard error what GAP makes of a result, and exit with 1 unless it passed."""
    with showing_progress("checking in GAP"):
        verdict = H.check(result)
    click.echo(str(verdict), err=True)
    if not verdict:
        sys.exit(1)
