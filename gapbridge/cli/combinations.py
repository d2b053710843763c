"""The commands straighten, compose and is-hom."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import TYPE_CHECKING, Any

import click

from gapbridge.cli.inputs import read_combinations
from gapbridge.cli.options import Command, Settings, hecke_options
from gapbridge.cli.output import Output, check_option, confirm, output_options, text_or_json_options
from gapbridge.cli.progress import showing_progress
from gapbridge.errors import InputError
from gapbridge.notation.coefficients import common_factor, roots_of_unity
from gapbridge.notation.latex import step_latex
from gapbridge.notation.style import Document, is_generic
from gapbridge.notation.text import step_text, verdict_text

if TYPE_CHECKING:
    from gapbridge.hecke import Hecke
    from gapbridge.straightening import Combination

_STEPS_ON_A_TERMINAL = 20


@click.command(cls=Command)
@click.argument("combination")
@hecke_options
@click.option("--steps", is_flag=True, help="Show each use of the two-row relation, with its R, S and T.")
@check_option
@output_options
def straighten(combination: str, settings: Settings, steps: bool, check: bool, output: Output) -> None:
    """Write a tableau homomorphism, or a combination of them, in terms of semistandard ones.

    COMBINATION is typed, or is a file, or is - for standard input.

    \b
    gapbridge straighten 12234/1333 --steps --quantum
    gapbridge straighten '(1+q)*1223/12 - 1222/13' -e 3
    """
    if steps and output.output_format not in ("text", "latex", "json"):
        raise InputError("--steps needs --format text, latex or json")
    H, [f] = read_combinations(settings, combination)
    with showing_progress("straightening"):
        result = H.straighten(f)
        document = result.to_dict()
        if steps and output.output_format == "json":
            document["steps"] = list(_steps(H, f))
    if steps and output.output_format != "json":
        _show_steps(_steps(H, f), document["ring"], output)
    output.show(document)
    if check:
        confirm(H, result)


def _steps(H: "Hecke", f: "Combination") -> Iterator[Document]:
    for A, row, R, S, T, replacement in H.steps(f):
        yield {"tableau": A.rows, "row": row, "R": R, "S": S, "T": T, "terms": replacement.terms_to_json()}


def _show_steps(steps: Iterator[Document], ring: Document, output: Output) -> None:
    write, style = step_text if output.output_format == "text" else step_latex, output.style
    for number, step in enumerate(islice(steps, style.most and _STEPS_ON_A_TERMINAL), 1):
        click.echo(write(number, step, ring, style) + "\n")
    if next(steps, None):
        click.echo("... and more steps, which --all shows\n")


@click.command(cls=Command)
@click.argument("f")
@click.argument("g")
@hecke_options
@click.option("--no-straighten", is_flag=True, help="Give the map on the whole permutation module.")
@check_option
@output_options
def compose(f: str, g: str, settings: Settings, no_straighten: bool, check: bool, output: Output) -> None:
    """Compose two combinations of tableau homomorphisms: F first, then G.

    The type of F must be the shape of G. Each is typed, or is a file, or is - for standard input;
    FILE:2 is the second vector of a saved basis.

    \b
    gapbridge compose 112/2 12/13
    """
    H, [first, second] = read_combinations(settings, f, g)
    with showing_progress("composing"):
        result = H.compose(first, second, straighten=not no_straighten)
    output.show(result.to_dict())
    if check:
        confirm(H, result)


@click.command("is-hom", cls=Command)
@click.argument("combination")
@hecke_options
@text_or_json_options
def is_hom(combination: str, settings: Settings, output: Output) -> None:
    """Say whether a combination maps S^shape into S^type, and if not, which maps psi(d,t) leave something over.

    With q an indeterminate, what is left is factorised, and the values of e for which it vanishes are listed.
    COMBINATION is typed, or is a file, or is - for standard input.

    \b
    gapbridge is-hom 11122
    """
    H, [f] = read_combinations(settings, combination)
    with showing_progress("applying the maps psi"):
        document = _diagnosis(H, f, settings)
    if output.output_format == "json":
        output.show(document)
    else:
        output.show_text(verdict_text(document, output.style))


def _diagnosis(H: "Hecke", f: "Combination", settings: Settings) -> Document:
    if not f.shape and not f:
        raise InputError("0 has no shape or type; it is a homomorphism between any two modules")
    left: list[Document] = [
        {"d": d, "t": t, "side": side, "terms": rest.terms_to_json()} for d, t, rest, side in H.obstructions(f)
    ]
    document: dict[str, Any] = f.to_dict()
    document["input"] = document.pop("terms")
    document |= {"kind": "is-hom", "is_hom": not left, "is_zero": _is_zero(H, f), "obstructions": left}
    if left and is_generic(document["ring"]):
        common = common_factor([term for obstruction in left for term in obstruction["terms"]], H.p)
        document["common_factor"] = common
        if not H.p:
            document["works_at"] = list(_specialisations(f, roots_of_unity(common), settings))
    return document


def _specialisations(f: "Combination", orders: list[int], settings: Settings) -> Iterator[Document]:
    """The common factor only suggests where f is a homomorphism. Each suggestion is tried."""
    for n in orders:
        H = replace(settings, e=None, p=None, q=f"E({n})").hecke()
        try:
            special = H.combination(f)
        except InputError:  # a denominator of f is zero there
            continue
        if H.is_hom(special):
            yield {"e": H.e, "is_zero": _is_zero(H, special)}


def _is_zero(H: "Hecke", f: "Combination") -> bool:
    return not (H.straighten(f) if f.form == "tableau" else f)
