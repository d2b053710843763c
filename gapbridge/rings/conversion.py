"""Any exact number, as an element of a given ring."""

from collections.abc import Sequence
from typing import Any

from gapbridge.errors import InputError
from gapbridge.notation import Formula, Step, parse_scalar
from gapbridge.rings import foreign
from gapbridge.rings.coefficient import Coefficient, Field
from gapbridge.rings.formulas import characteristic, evaluate, field_for, has_generators
from gapbridge.rings.sage_numbers import sage_field
from gapbridge.rings.standard import in_powers_of


def convert(value: Any, ring: Field) -> Coefficient:
    if isinstance(value, Coefficient):
        return _from_another_ring(value, ring)
    if foreign.has_no_name(value := foreign.plain(value)):
        p, modulus = foreign.field_of(value)
        if (p, list(modulus)) != (ring.p, ring.minimal_polynomial):
            raise InputError(f"there is no standard way to place {value} in {ring}; write it as a polynomial in q")
        return ring.polynomial(map(int, value.to_list()))
    return value_of(foreign.formula(value, ring.setting), ring)


def value_of(formula: Formula, ring: Field) -> Coefficient:
    """The element of the ring that a formula stands for."""
    characteristic(formula, ring.p)
    if not has_generators(formula):
        return evaluate(formula, ring, ring.q)
    # Work in a field that holds both q and the generators, and then write the value in powers of q.
    name = None if ring.q_text == "q" else parse_scalar(ring.q_text)
    field = field_for((*formula, *(name or ())), ring.p)
    if name is None and field.degree == 1:
        return evaluate(tuple(step for old in formula for step in _as_rational(old, field)), ring, ring.q)
    q = None if name is None else evaluate(name, field, None)
    if q is None and any(step.op in ("q", "quantum", "binomial") for step in formula):
        raise InputError(f"these constants do not lie in {ring}")
    value = evaluate(formula, field, q)
    if len(value.numerator) <= 1 or field == ring:
        return ring.polynomial(value.numerator)
    coefficients = None if q is None else in_powers_of(q, ring.degree, value)
    if coefficients is None:
        raise InputError(f"a coefficient does not lie in the field that q generates ({ring})")
    return ring.polynomial(coefficients)


def _as_rational(step: Step, field: Field) -> Formula:
    return foreign.formula(evaluate((step,), field, None).numerator[0]) if has_generators((step,)) else (step,)


def named_formula(x: Coefficient) -> Formula:
    """A formula for x in GAP's constants, if the q of its ring has a name."""
    unit = foreign.formula(f"ZmodpZObj(1, {x.ring.p})" if x.ring.p else 1)
    coefficients = [(*foreign.formula(c), *unit, Step("*", ())) for c in x.numerator or [0]]
    return foreign.polynomial(coefficients, parse_scalar(x.ring.q_text))


def to_sage(elements: Sequence[Coefficient], ring: Field) -> tuple[Any, list[Any]]:
    """Sage's standard field that holds q, and these elements in it."""
    named = ring if ring.q_text == "q" else field_for(parse_scalar(ring.q_text), ring.p)
    field = sage_field(ring.p, named.degree, named.e, named.minimal_polynomial)

    def value(coefficients: list[Any], x: Any) -> Any:
        return sum((field(c.numerator) / c.denominator * x**k for k, c in enumerate(coefficients)), field.zero())

    q = field.gen() if named is ring else value(evaluate(parse_scalar(ring.q_text), named, None).numerator, field.gen())
    return field, [value(c.numerator, q) / value(c.denominator, q) for c in elements]


def _from_another_ring(x: Coefficient, ring: Field) -> Coefficient:
    if x.ring == ring or (x.ring.is_generic and x.ring.p in (0, ring.p)):
        try:
            return ring.polynomial(x.numerator, x.denominator)  # an indeterminate is specialised
        except ZeroDivisionError:
            raise InputError(f"{x} has no value in {ring}") from None
    if x.ring.p != ring.p or x.ring.q_text == "q":
        raise InputError(f"a coefficient lies in {x.ring}, not in {ring}")
    return value_of(named_formula(x), ring)
