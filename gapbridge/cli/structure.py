"""The commands matrix, rank, endomorphisms and summands."""

import click

from gapbridge.cli.inputs import read_combinations
from gapbridge.cli.options import Command, Settings, hecke_options, stacked
from gapbridge.cli.output import Output, format_options
from gapbridge.cli.progress import showing_progress

_options = stacked(hecke_options, format_options("text", "json"))


@click.command(cls=Command)
@click.argument("homomorphism")
@_options
def matrix(homomorphism: str, settings: Settings, output: Output) -> None:
    """Print the matrix of a homomorphism between Specht modules, on their standard bases. Rows are images.

    HOMOMORPHISM is a combination, a file, or FILE:2 for the second vector of a saved basis.

    \b
    gapbridge matrix 112 -p 3
    """
    from gapbridge.modules.matrices import standard_tableaux
    from gapbridge.results import MapMatrix

    H, [f] = read_combinations(settings, homomorphism)
    with showing_progress("building the matrix"):
        rows = H.matrix(f)
    output.show(
        MapMatrix(H.ring, f.domain, f.codomain, standard_tableaux(f.domain), standard_tableaux(f.codomain), rows)
    )


@click.command(cls=Command)
@click.argument("homomorphism")
@_options
def rank(homomorphism: str, settings: Settings, output: Output) -> None:
    """Find the rank of a homomorphism between Specht modules, and whether it is injective or surjective.

    HOMOMORPHISM is a combination, a file, or FILE:2 for the second vector of a saved basis.

    \b
    gapbridge hom 6,3 4,3,1,1 -p 2 --format json | gapbridge rank -
    """
    from gapbridge.results import MapRank

    H, [f] = read_combinations(settings, homomorphism)
    with showing_progress("finding the rank"):
        r = H.rank(f)
    output.show(MapRank(H.ring, f.domain, f.codomain, int(r), r.domain_dimension, r.codomain_dimension))


@click.command(cls=Command)
@click.argument("mu")
@_options
def endomorphisms(mu: str, settings: Settings, output: Output) -> None:
    """Print the multiplication table of End(S^MU), on the basis f1, f2, ... that `hom MU MU` prints.

    \b
    gapbridge endomorphisms 5,1,1 -p 2
    """
    with showing_progress("multiplying"):
        result = settings.hecke().endomorphisms(mu)
    output.show(result)


@click.command(cls=Command)
@click.argument("mu")
@_options
def summands(mu: str, settings: Settings, output: Output) -> None:
    """Find the dimensions of the indecomposable summands of S^MU, over a finite field.

    \b
    gapbridge summands 5,1,1 -p 2
    """
    from gapbridge.combinatorics import partition
    from gapbridge.results import SummandDimensions

    H, shape = settings.hecke(), partition(mu)
    with showing_progress("decomposing"):
        found = H.summands(shape)
    output.show(SummandDimensions(H.ring, shape, found))
