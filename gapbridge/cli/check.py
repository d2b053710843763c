"""The command check."""

import json
import sys
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import click

from gapbridge.cli.options import Command, Settings, format_option, hecke_options
from gapbridge.cli.progress import showing_progress
from gapbridge.errors import InputError
from gapbridge.notation.files import parse_json, read_stream, read_text

if TYPE_CHECKING:
    from gapbridge.verify import Verdict


@click.command(cls=Command)
@click.argument("file", required=False)
@click.option("--n", "n", type=int, metavar="N", help="Check everything of this size, not a file.")
@hecke_options
@click.option("--seconds", type=float, metavar="S", help="Time for a file (120), or for each main comparison (60).")
@click.option("--seed", type=int, metavar="N", help="For the samples (0).")
@click.option("--only", multiple=True, metavar="NAME", help="Run just this comparison. It may be repeated.")
@click.option("--case", type=int, metavar="K", help="Run just this case of that comparison.")
@format_option("text", "json")
def check(file: str | None, n: int | None, settings: Settings, output_format: str, **options: Any) -> None:
    """Have GAP judge a result saved with --format json (- for standard input), or everything of one size.

    The exit code is 0 if it passed, 1 if it failed, and 3 if some of it was too large to check.

    \b
    gapbridge check result.json
    gapbridge check --n 6 -e 3 -p 2
    """
    from gapbridge.verify import cross_validate

    given = {name: value for name, value in options.items() if value not in (None, ())}
    if file is not None and n is None:
        verdict = _check_file(file, settings, given)
        click.echo(json.dumps(verdict.to_dict()) if output_format == "json" else verdict)
        sys.exit(0 if verdict else 1)
    if file is not None or n is None:
        raise InputError("give either a saved result or --n N")
    with showing_progress("starting GAP"):
        report = cross_validate(settings.hecke(), n, **given)
    click.echo(json.dumps(report.to_dict()) if output_format == "json" else report)
    sys.exit({"passed": 0, "failed": 1, "incomplete": 3}[report.status])


def _check_file(file: str, settings: Settings, options: dict[str, Any]) -> "Verdict":
    from gapbridge.homs import HomSpace
    from gapbridge.results import load

    if extra := sorted(set(options) - {"seconds"}):
        raise InputError(f"--{extra[0]} goes with --n, not with a saved result")
    name = "standard input" if file == "-" else file
    document = parse_json(read_stream(sys.stdin.buffer, name) if file == "-" else read_text(file), name)
    # A wrong "dimension" is a false claim, not a fault of form, and `hom --dimension` saves it with no basis.
    dimension, basis = document.get("dimension"), document.get("basis", [])
    claims_dimension = type(dimension) is int and type(basis) is list
    result = load(document | {"basis": basis, "dimension": len(basis)} if claims_dimension else document)
    if settings.names_ring and (ring := settings.hecke().ring) != result.ring:
        raise InputError(f"{name} is over {result.ring}, not over {ring}")
    H = replace(settings, e=result.ring.e, p=result.ring.p, q=result.ring.q).hecke()
    with showing_progress("checking in GAP"):
        if isinstance(result, HomSpace) and "basis" not in document:
            result = {"hom": H.hom, "ehom": H.ehom}[result.kind](result.domain, result.codomain)
        verdict = H.check(result, **options)
    if verdict and isinstance(result, HomSpace) and dimension != result.dimension:
        return replace(verdict, fault=f"the dimension is {result.dimension}, not {dimension}")
    if "basis" not in document:
        return replace(verdict, claim=verdict.claim.removesuffix(", and this is a basis of it"))
    return verdict
