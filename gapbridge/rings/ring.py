"""The field that q generates over the prime field, with its quantum binomials."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from math import comb
from typing import Any

from gapbridge.errors import InputError
from gapbridge.notation import coefficient_text
from gapbridge.rings.coefficient import Coefficient, scalars_to_json
from gapbridge.rings.prime_field import Scalar, prime_field


class Ring:
    """The prime field with q adjoined. `make_ring` builds one.

    `q_text` says, in GAP's notation, which element q is. It is "q" for an indeterminate, and for a root of
    `minimal_polynomial` that has no standard name.
    """

    def __init__(self, e: int, p: int, minimal_polynomial: Sequence[Scalar] | None, q_text: str) -> None:
        self.e, self.p, self.q_text = e, p, q_text
        self.prime_field = prime_field(p)
        self.modulus = None if minimal_polynomial is None else self.prime_field.polynomial(minimal_polynomial)
        self.degree: int = 0 if self.modulus is None else self.modulus.degree()
        self._key = (p, q_text, tuple(self.minimal_polynomial or ()))
        self.element: type[Coefficient] = type("Coefficient", (Coefficient,), {"ring": self, "__slots__": ()})
        self.zero, self.one, self.q = self.polynomial([]), self.polynomial([1]), self.polynomial([0, 1])
        self.power = lru_cache(maxsize=1 << 12)(self._power)
        self.binomial = lru_cache(maxsize=1 << 14)(self._binomial)

    @property
    def is_generic(self) -> bool:
        return self.modulus is None

    @property
    def is_finite(self) -> bool:
        return self.p > 0 and not self.is_generic

    @property
    def minimal_polynomial(self) -> list[Scalar] | None:
        return None if self.modulus is None else self.prime_field.coefficients(self.modulus)

    @property
    def name(self) -> str:
        if self.is_finite:
            size = self.p**self.degree
            return f"GF({size})" if self.degree == 1 or size < 1000 else f"GF({self.p}^{self.degree})"
        base = f"GF({self.p})" if self.p else "Q"
        return base if self.degree == 1 else f"{base}(E({self.e}))" if self.e else f"{base}(q)"

    def polynomial(self, numerator: Iterable[Scalar], denominator: Iterable[Scalar] | None = None) -> Coefficient:
        """The element whose numerator and denominator have these coefficients, from q^0 up."""
        read = self.prime_field.polynomial
        return self.element.quotient(read(numerator), None if denominator is None else read(denominator))

    def __call__(self, value: Any) -> Coefficient:
        """The element that a number, a text, or a sympy or FLINT object stands for."""
        if type(value) is self.element:
            return value
        if type(value) is int:
            return self.polynomial([value])
        from gapbridge.rings.conversion import convert  # which builds rings itself

        return convert(value, self)

    @staticmethod
    def understands(value: Any) -> bool:
        """Whether a value is of a kind that may be mixed with coefficients in arithmetic."""
        from gapbridge.rings.foreign import is_number

        return isinstance(value, Coefficient) or is_number(value)

    def _power(self, k: int) -> Coefficient:
        return self.q ** (k % self.e if self.e else k)

    def quantum(self, n: int) -> Coefficient:
        """[n] = 1 + q + ... + q^(n-1)."""
        return self(n) if self.q == self.one else (self.power(n) - self.one) / (self.q - self.one)

    def _binomial(self, n: int, r: int) -> Coefficient:
        """The quantum binomial coefficient (Section 2.3)."""
        if not 0 <= r <= n:
            return self.zero
        if 0 < self.e <= n:  # the q-Lucas theorem
            return self.binomial(n % self.e, r % self.e) * comb(n // self.e, r // self.e)
        value = self.one
        for i in range(min(r, n - r)):  # below e no quantum integer is zero, so it is safe to divide
            value = value * self.quantum(n - i) / self.quantum(i + 1)
        return value

    def to_dict(self) -> dict[str, Any]:
        minimal = self.minimal_polynomial
        polynomial = None if minimal is None else scalars_to_json(minimal)
        return {"e": self.e, "p": self.p, "field": self.name, "q": self.q_text, "minimal_polynomial": polynomial}

    @staticmethod
    def from_dict(document: Any) -> "Ring":
        from gapbridge.rings.choice import ring_from_dict

        if not isinstance(document, dict):
            raise InputError('"ring" must be an object with the keys "e" and "p"')
        return ring_from_dict(document)

    def __eq__(self, other: object) -> bool:
        return self is other or (isinstance(other, Ring) and self._key == other._key)

    def __hash__(self) -> int:
        return hash(self._key)

    def __reduce__(self) -> tuple[Any, ...]:
        return shared_ring, (self.e, self.p, self._key[2] or None, self.q_text)

    def __str__(self) -> str:
        if self.is_generic:
            return f"{self.name}, q an indeterminate"
        if self.degree == 1:
            return f"{self.name}, q = {self.q}, e = {self.e}"
        if self.q_text == "q":
            return f"{self.name}, q a root of {coefficient_text(self._key[2])}, e = {self.e}"
        return f"{self.name}, q = {self.q_text}, e = {self.e}"

    def __repr__(self) -> str:
        return f"<Ring {self}>"


@lru_cache(maxsize=256)
def shared_ring(e: int, p: int, minimal_polynomial: tuple[Scalar, ...] | None, q_text: str) -> Ring:
    """One object for equal rings, so that they share their caches."""
    return Ring(e, p, minimal_polynomial, q_text)
