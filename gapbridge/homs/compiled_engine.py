"""The engine that runs on the kernel: directly over finite fields, and through the integers otherwise."""

from collections.abc import Callable
from functools import cache, lru_cache, partial
from itertools import count
from math import lcm

from gapbridge import kernel
from gapbridge.combinatorics import Partition
from gapbridge.homs.generators import GeneratorImage
from gapbridge.homs.lifting import lift
from gapbridge.homs.python_engine import PythonEngine
from gapbridge.homs.systems import System
from gapbridge.homs.threads import available_cores
from gapbridge.limits import MAX_N, Limits, Meter
from gapbridge.rings import Coefficient, Ring
from gapbridge.rings.finite_fields import prime_factors
from gapbridge.straightening.combination import Combination, Terms


def covers(ring: Ring) -> bool:
    return not ring.is_finite or (ring.p < 1 << 62 if ring.degree == 1 else ring.p**ring.degree <= 1 << 20)


class CompiledEngine:
    def __init__(self, limits: Limits, threads: int | None) -> None:
        self.limits, self.threads = limits, threads or available_cores()

    def straighten(self, f: Combination) -> Combination:
        meter = Meter(self.limits, "straightening")
        if not f.ring.is_finite:
            return f.with_terms(_straighten_through_integers(f, meter))
        residues = {A: _to_digits(c) for A, c in f.to_terms().items()}
        return f.with_terms(kernel.straighten(_field(f.ring), residues, f.shape, f.type, meter, _reader(f.ring)))

    def compose(self, f: Combination, g: Combination) -> Combination:
        return PythonEngine(self.limits).compose(f, g)

    def ehom(self, ring: Ring, mu: Partition, la: Partition) -> list[Combination]:
        if ring.e == 0:  # the reductions leave nothing to solve here, so there is nothing to speed up
            return PythonEngine(self.limits).ehom(ring, mu, la)
        return [Combination.from_terms(ring, v, mu, la) for v in self._solve(ring, System.for_ehom(ring, mu, la))]

    def generator_images(self, ring: Ring, mu: Partition, la: Partition) -> list[GeneratorImage]:
        return [
            GeneratorImage.of(ring, v, mu, la) for v in self._solve(ring, System.for_generator_images(ring, mu, la))
        ]

    def _solve(self, ring: Ring, system: System) -> list[Terms]:
        meter = Meter(self.limits)
        if ring.p == 0:
            return lift(ring, system, self.threads, meter)
        return system.solve(_field(ring), self.threads, meter, _reader(ring))


@lru_cache(maxsize=16)
def _field(ring: Ring) -> kernel.Field:
    generator = _primitive_element(ring).numerator if ring.degree > 1 else []
    return kernel.Field(ring.p, ring.e, list(map(int, ring.minimal_polynomial or ())), list(map(int, generator)), MAX_N)


def _primitive_element(ring: Ring) -> Coefficient:
    units = ring.p**ring.degree - 1
    elements = (_from_digits(ring, digits) for digits in count(ring.p))
    return next(x for x in elements if all(x ** (units // r) != ring.one for r in prime_factors(units)[0]))


def _to_digits(c: Coefficient) -> int:
    return sum(int(digit) * c.ring.p**i for i, digit in enumerate(c.numerator))


def _from_digits(ring: Ring, digits: int) -> Coefficient:
    return ring.polynomial([digits // ring.p**i % ring.p for i in range(ring.degree)])


def _reader(ring: Ring) -> Callable[[int], Coefficient]:
    return cache(partial(_from_digits, ring))


def _straighten_through_integers(f: Combination, meter: Meter) -> Terms:
    """Straightening is linear over Z[q], so denominators are cleared first and restored afterwards."""
    ring, scale = f.ring, f.ring.one
    for c in f.values():
        scale *= ring.polynomial((c * scale).denominator)
    scale *= lcm(*(x.denominator for c in f.values() for x in (c * scale).numerator))
    integers = {A: list(map(int, (c * scale).numerator)) for A, c in f.to_terms().items()}
    order = 1 if ring.q == ring.one else ring.e
    straightened = kernel.straighten_exactly(order, integers, f.shape, f.type, meter)
    terms: Terms = {}
    inverse = None if scale == ring.one else 1 / scale
    while straightened:
        A, coefficients = straightened.popitem()
        meter.tick(len(terms))
        if c := ring.polynomial(coefficients):
            terms[A] = c if inverse is None else c * inverse
    return terms
