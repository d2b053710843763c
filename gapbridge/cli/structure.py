"""The commands matrix, rank, endomorphisms and summands."""

import json
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

import click

from gapbridge.cli.inputs import read_combinations
from gapbridge.cli.options import Command, Settings, format_option, hecke_options, stacked
from gapbridge.cli.progress import showing_progress
from gapbridge.notation import partition_text

if TYPE_CHECKING:
    from gapbridge.hecke import Hecke
    from gapbridge.homs import HomSpace
    from gapbridge.rings import Coefficient
    from gapbridge.straightening import Combination

_options = stacked(hecke_options, format_option("text", "json"))


@click.command(cls=Command)
@click.argument("homomorphism")
@_options
def matrix(homomorphism: str, settings: Settings, output_format: str) -> None:
    """Print the matrix of a homomorphism between Specht modules, on their standard bases. Rows are images.

    HOMOMORPHISM is a combination, a file, or FILE:2 for the second vector of a saved basis.

    \b
    gapbridge matrix 112 -p 3
    """
    from gapbridge.modules.matrices import standard_tableaux

    H, [f] = read_combinations(settings, homomorphism)
    with showing_progress("building the matrix"):
        rows = H.matrix(f)
    heading = _heading("matrix", f)
    domain, codomain = standard_tableaux(heading["domain"]), standard_tableaux(heading["codomain"])
    if output_format == "json":
        labels = {"rows": [t.rows for t in domain], "columns": [t.rows for t in codomain]}
        click.echo(json.dumps(heading | labels | {"matrix": _written(rows, _coefficient_to_json)}))
        return
    click.echo(f"{_arrow(heading)} over {H.ring}\n")
    for line in _aligned([["", *codomain], *([t, *row] for t, row in zip(domain, rows))]):
        click.echo(line)


@click.command(cls=Command)
@click.argument("homomorphism")
@_options
def rank(homomorphism: str, settings: Settings, output_format: str) -> None:
    """Find the rank of a homomorphism between Specht modules, and whether it is injective or surjective.

    HOMOMORPHISM is a combination, a file, or FILE:2 for the second vector of a saved basis.

    \b
    gapbridge hom 6,3 4,3,1,1 -p 2 --format json | gapbridge rank -
    """
    H, [f] = read_combinations(settings, homomorphism)
    with showing_progress("finding the rank"):
        r = H.rank(f)
    heading = _heading("rank", f)
    if output_format == "json":
        dimensions = {"domain_dimension": r.domain_dimension, "codomain_dimension": r.codomain_dimension}
        click.echo(json.dumps(heading | dimensions | {"rank": r, "injective": r.injective, "surjective": r.surjective}))
        return
    click.echo(f"{_arrow(heading)} over {H.ring}")
    click.echo(f"rank {r}, from dimension {r.domain_dimension} to dimension {r.codomain_dimension}: ", nl=False)
    click.echo(f"{'' if r.injective else 'not '}injective, {'' if r.surjective else 'not '}surjective")


@click.command(cls=Command)
@click.argument("mu")
@_options
def endomorphisms(mu: str, settings: Settings, output_format: str) -> None:
    """Print the multiplication table of End(S^MU), on the basis f1, f2, ... that `hom MU MU` prints.

    \b
    gapbridge endomorphisms 5,1,1 -p 2
    """
    from gapbridge.modules.matrices import endomorphism_table

    H = settings.hecke()
    with showing_progress("multiplying"):
        space = _endomorphisms(H, mu)
        table = endomorphism_table(space, H.limits)
    if output_format == "json":
        document = space.to_dict() | {"kind": "endomorphisms", "table": table}
        click.echo(json.dumps(document, default=_coefficient_to_json))
        return
    names = [f"f{i}" for i in range(1, space.dimension + 1)]
    click.echo(f"End(S^{partition_text(space.domain)}) has dimension {space.dimension} over {H.ring}")
    click.echo("Each entry is the map of its row, then the map of its column.\n")
    for line in _aligned([["", *names], *([f, *(_sum(c, names) for c in row)] for f, row in zip(names, table))]):
        click.echo(line)


@click.command(cls=Command)
@click.argument("mu")
@_options
def summands(mu: str, settings: Settings, output_format: str) -> None:
    """Find the dimensions of the indecomposable summands of S^MU, over a finite field.

    \b
    gapbridge summands 5,1,1 -p 2
    """
    from gapbridge.combinatorics import partition

    H, shape = settings.hecke(), partition(mu)
    with showing_progress("decomposing"):
        found = H.summands(shape)
    if output_format == "json":
        heading = {"version": 1, "kind": "summands", "ring": H.ring.to_dict()}
        click.echo(json.dumps(heading | {"partition": shape, "dimension": sum(found), "summands": found}))
        return
    click.echo(f"S^{partition_text(shape)} has dimension {sum(found)} over {H.ring}")
    parts = " + ".join(map(str, found))
    click.echo(f"Its indecomposable summands have the dimensions {parts}." if found[1:] else "It is indecomposable.")


def _endomorphisms(H: "Hecke", mu: str) -> "HomSpace":
    from gapbridge.combinatorics import partition
    from gapbridge.modules.matrices import require_modest

    require_modest(H.ring, partition(mu))
    return H.hom(mu, mu)


def _heading(kind: str, f: "Combination") -> dict[str, Any]:
    from gapbridge.modules.matrices import ends

    return {"version": 1, "kind": kind, "ring": f.ring.to_dict()} | dict(zip(("domain", "codomain"), ends(f)))


def _arrow(heading: dict[str, Any]) -> str:
    return f"S^{partition_text(heading['domain'])} -> S^{partition_text(heading['codomain'])}"


def _coefficient_to_json(c: "Coefficient") -> Any:
    """The list of its coefficients; or, if it has a denominator, an object with the two keys of a term."""
    keys = c.to_dict()
    return keys if "denominator" in keys else keys["coefficient"]


def _sum(coordinates: Sequence["Coefficient"], names: Sequence[str]) -> str:
    """Only at q = -1 can End have a dimension above 1, so each coefficient is a number."""
    terms = [{"1": name, "-1": f"-{name}"}.get(str(c), f"{c}*{name}") for c, name in zip(coordinates, names) if c]
    return " + ".join(terms).replace("+ -", "- ") or "0"


def _written(table: Sequence[Sequence[Any]], write: Callable[[Any], Any]) -> list[list[Any]]:
    """A large matrix holds the same few objects many times, so each is written once."""
    written = {key: write(cell) for key, cell in {id(cell): cell for row in table for cell in row}.items()}
    return [[written[id(cell)] for cell in row] for row in table]


def _aligned(table: Sequence[Sequence[object]]) -> Iterator[str]:
    texts = _written(table, str)
    widths = [max(map(len, column)) for column in zip(*texts)]
    for row in texts:
        yield "  ".join(map(str.rjust, row, widths))
