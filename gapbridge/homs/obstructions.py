"""Why a combination does not map one Specht module into another."""

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import dropwhile
from typing import NamedTuple

from gapbridge.combinatorics import conjugate, is_partition
from gapbridge.combinatorics.tableaux import transposed
from gapbridge.errors import InputError
from gapbridge.homs.engine import Engine
from gapbridge.homs.generators import GeneratorImage, conditions
from gapbridge.notation import partition_text
from gapbridge.rings import Coefficient
from gapbridge.straightening.combination import Combination
from gapbridge.straightening.psi import needed_powers


class Obstruction(NamedTuple):
    """The combination followed by psi(d,t) is `remainder`, not zero.

    For a `GeneratorImage`, `side` is "domain" if it is the transpose that fails.
    """

    d: int
    t: int
    remainder: Combination
    side: str = "codomain"


def obstructions(f: Combination, engine: Engine, every_t: bool) -> Iterator[Obstruction]:
    """With `every_t` false, only enough maps psi are tried to tell whether any fails."""
    if isinstance(f, GeneratorImage):
        yield from _of_generator_image(f, engine)
        return
    for name, parts in ("shape", f.shape), ("type", f.type):
        if not is_partition(parts):
            raise InputError(f"the {name} {partition_text(parts)} is not a partition, so it has no Specht module")
    f = engine.straighten(f)
    if every_t and next(_of_tableaux(f, engine, every_t=False), None) is None:
        return  # the few maps that are needed show that none of the others can fail
    yield from _of_tableaux(f, engine, every_t)


def common_factor(left: Sequence[Obstruction]) -> Coefficient:
    """The greatest common divisor of the numerators that are left, without its powers of the indeterminate q."""
    ring = left[0].remainder.ring
    numerators = (c.polynomials[0] for obstruction in left for c in obstruction.remainder.to_terms().values())
    common = reduce(lambda f, g: f.gcd(g), numerators, ring.zero.polynomials[0])
    return ring.polynomial(dropwhile(lambda c: c == 0, map(int, (common if ring.p else common.numer()).coeffs())))


def roots_of_unity(polynomial: Coefficient) -> list[int]:
    """The orders of the complex roots of unity at which a polynomial is zero."""
    factors = polynomial.polynomials[0].numer().factor()[1]
    return sorted({int(f.is_cyclotomic()) for f, _ in factors} - {0})


def _of_tableaux(f: Combination, engine: Engine, every_t: bool) -> Iterator[Obstruction]:
    for d, most in enumerate(f.type[1:]):
        for t in range(1, most + 1) if every_t else needed_powers(f.ring, most):
            if remainder := engine.psi(f, d, t, straighten=True):
                yield Obstruction(d + 1, t, remainder)


def _of_generator_image(f: GeneratorImage, engine: Engine) -> Iterator[Obstruction]:
    transpose = Combination.from_terms(f.ring, {transposed(A): c for A, c in f.to_terms().items()}, f.type, f.shape)
    for side, g, parts in ("codomain", f, f.codomain), ("domain", transpose, conjugate(f.domain)):
        for d, t in conditions(f.ring, parts):
            if remainder := engine.psi(g, d, t, straighten=False):
                yield Obstruction(d + 1, t, remainder, side)
