"""Coefficients as text or LaTeX: expanded, factorised, or as products of quantum integers."""

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from gapbridge.notation.documents import PLAIN, Document, Style, is_generic

Polynomial = Sequence[int | Fraction | str]  # from q^0 up; JSON has fractions as strings


class Syntax(NamedTuple):
    power: str
    times: str
    fraction: str
    brackets_in_fractions: bool


TEXT = Syntax("{}^{}", "*", "{}/{}", True)
LATEX = Syntax("{}^{{{}}}", "", r"\frac{{{}}}{{{}}}", False)


class Product(NamedTuple):
    """constant * the product of factor^exponent. A factor is a polynomial, or n for the quantum integer [n]."""

    constant: Fraction
    factors: list[tuple[Polynomial | int, int]]


def coefficient_text(numerator: Polynomial, denominator: Polynomial = (1,)) -> str:
    """
    >>> coefficient_text([1, 1, 0, -1]), coefficient_text([0, "1/2"], [1, 1])
    ('1 + q - q^3', '(1/2*q)/(1 + q)')
    """
    return _quotient(numerator, denominator, TEXT)


def coefficient_mathjax(numerator: Polynomial, denominator: Polynomial = (1,)) -> str:
    return _quotient(numerator, denominator, LATEX)


def multiplier(term: Document, syntax: Syntax, style: Style = PLAIN, ring: Document | None = None) -> tuple[str, str]:
    """The sign of a term, and the rest of its coefficient in a form that can precede a tableau ("" for 1)."""
    numerator, denominator = term["coefficient"], term.get("denominator", [1])
    if style.quantum or style.factorised:
        product = factorise(numerator, denominator)
        quantum = _quantum(product) if style.quantum else None
        # At a root of unity a quantum integer may be zero, so it must not be divided by.
        if quantum and ((ring and is_generic(ring)) or all(k > 0 for _, k in quantum.factors)):
            return _product(quantum, syntax)
        if style.factorised:
            return _product(product, syntax)
    nonzero = [Fraction(c) for c in numerator if c]
    sign = "-" if nonzero and nonzero[0] < 0 else "+"
    text = _quotient([-Fraction(c) for c in numerator] if sign == "-" else numerator, denominator, syntax)
    if len(nonzero) > 1 and list(denominator) == [1]:
        return sign, f"({text})"
    return sign, "" if text == "1" else text


def factorise(numerator: Polynomial, denominator: Polynomial = (1,)) -> Product:
    """Into irreducible polynomials over the integers, each with a positive lowest term."""
    from flint import fmpq, fmpq_poly

    constant = Fraction(1)
    factors: list[tuple[Polynomial | int, int]] = []
    for polynomial, side in ((numerator, 1), (denominator, -1)):
        unit, found = fmpq_poly([fmpq(*Fraction(c).as_integer_ratio()) for c in polynomial]).factor()
        constant *= Fraction(int(unit.p), int(unit.q)) ** side
        lists = [([int(c) for c in factor.numer().coeffs()], int(factor.denom()), k) for factor, k in found]
        for factor, scale, k in sorted(lists, key=lambda item: (len(item[0]), item[0])):
            sign = -1 if factor[0] < 0 else 1
            constant *= Fraction(sign, scale) ** (k * side)
            factors.append(([sign * c for c in factor], k * side))
    return Product(constant, factors)


def cyclotomic_index(polynomial: Polynomial) -> int:
    """n if the polynomial is the n-th cyclotomic polynomial and n > 1, and otherwise 0."""
    from flint import fmpz_poly

    n = int(fmpz_poly([int(c) for c in polynomial]).is_cyclotomic())
    return n if n > 1 else 0


def _quantum(product: Product) -> Product | None:
    """[n] is the product of the cyclotomic polynomials of index d > 1 dividing n: so peel off the largest index."""
    powers_of_q: list[tuple[Polynomial | int, int]] = []
    left: Counter[int] = Counter()
    for factor, k in product.factors:
        assert not isinstance(factor, int)
        if factor == [0, 1]:
            powers_of_q.append((factor, k))
        elif n := cyclotomic_index(factor):
            left[n] += k
        else:
            return None
    integers: list[tuple[Polynomial | int, int]] = []
    for n in range(max(left, default=0), 1, -1):
        if k := left[n]:
            integers.append((n, k))
            left.subtract({d: k for d in range(2, n) if n % d == 0})
    return Product(product.constant, powers_of_q + integers[::-1])


def _product(product: Product, syntax: Syntax) -> tuple[str, str]:
    above, below = ([str(c)] if c != 1 else [] for c in abs(product.constant).as_integer_ratio())
    for factor, k in product.factors:
        text = f"[{factor}]" if isinstance(factor, int) else _polynomial(factor, syntax)
        text = f"({text})" if " " in text else text
        (above if k > 0 else below).append(text if abs(k) == 1 else syntax.power.format(text, abs(k)))
    top, bottom = syntax.times.join(above), syntax.times.join(below)
    if len(below) > 1 and syntax.brackets_in_fractions:
        bottom = f"({bottom})"
    return "-" if product.constant < 0 else "+", syntax.fraction.format(top or "1", bottom) if below else top


def _quotient(numerator: Polynomial, denominator: Polynomial, syntax: Syntax) -> str:
    parts = [_polynomial(numerator, syntax), _polynomial(denominator, syntax)]
    if parts[1] == "1":
        return parts[0]
    if syntax.brackets_in_fractions:
        parts = [f"({part})" if any(c in part for c in " */") else part for part in parts]
    return syntax.fraction.format(*parts)


def _polynomial(coefficients: Polynomial, syntax: Syntax) -> str:
    pieces = []
    for k, c in enumerate(coefficients):
        if c and (value := Fraction(c)):
            top, bottom = abs(value).as_integer_ratio()
            number = str(top) if bottom == 1 else syntax.fraction.format(top, bottom)
            power = "q" if k == 1 else syntax.power.format("q", k)
            monomial = number if k == 0 else power if number == "1" else number + syntax.times + power
            pieces.append(f"{'-' if value < 0 else '+'} {monomial}")
    return signed_sum(pieces)


def signed_sum(pieces: Sequence[str]) -> str:
    """Join pieces that each start with "+ " or "- "."""
    text = " ".join(pieces) or "+ 0"
    return text[2:] if text[0] == "+" else "-" + text[2:]
