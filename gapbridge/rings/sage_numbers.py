"""Sage's field elements and polynomials, in and out. Its modules are imported only once one of its objects is met."""

from typing import Any

import flint

from gapbridge.errors import InputError
from gapbridge.exact import as_rational
from gapbridge.notation import coefficient_text


def is_sage(value: Any) -> bool:
    return type(value).__module__.startswith("sage.") and hasattr(value, "parent")


def is_sage_number(value: Any) -> bool:
    """Its vectors and matrices are not, so they keep their own arithmetic."""
    return is_sage(value) and not hasattr(value, "nrows") and not hasattr(value, "dot_product")


def simplified(x: Any) -> Any:
    """The same number as a rational, an element of FLINT or sympy, or a text in the grammar of docs/input.md."""
    parent, kind = x.parent(), type(x).__name__
    if (number := as_rational(x)) is not None:
        return number
    if kind.startswith("GapElement") or kind == "UniversalCyclotomicFieldElement":
        return str(x)  # both print as GAP does
    if kind == "Expression":
        return x._sympy_()
    if not getattr(parent, "is_exact", bool)():
        raise InputError(f"{x!r:.80} is not an exact number; use a rational such as 1/2")
    if kind.startswith("IntegerMod"):
        return f"ZmodpZObj({int(x)}, {x.modulus()})"
    if "FiniteField" in kind:
        modulus = flint.fmpz_mod_poly_ctx(int(parent.characteristic()))(list(map(int, parent.modulus().list())))
        return flint.fq_default_ctx(modulus=modulus)(flint.fmpz_poly(list(map(int, x.polynomial().list()))))
    if "cyclotomic" in type(parent).__name__ and parent is sage_field(0, 2, parent._n(), []):  # its generator is E(n)
        return coefficient_text(list(map(str, x.list()))).replace("q", f"E({parent._n()})")
    if "NumberField" in kind and parent.gen_embedding() is not None and hasattr(x, "_sympy_"):
        return x._sympy_()
    raise InputError(f"there is no standard way to place {x!r:.60}, of {parent!s:.80}, in the field of q")


def as_quotient(x: Any) -> list[dict[int, Any]] | None:
    """For a polynomial or a rational function in q: the terms of its numerator and its denominator."""
    if not any(word in type(x).__name__ for word in ("Polynomial", "FractionField", "FpT")):
        return None
    if (names := x.parent().variable_names()) != ("q",):
        raise InputError(f"the only variable that may be used is q, not {', '.join(names)}")
    parts = (x.numerator(), x.denominator()) if x.parent().is_field() else (x, x.parent().one())
    return [{int(k) if hasattr(k, "__index__") else int(k[0]): c for k, c in part.dict().items()} for part in parts]


def sage_field(p: int, degree: int, order: int, modulus: list[Any] | None) -> Any:
    """The rational functions in q if there is no modulus; else GF(p^degree), or the field of an order-th root of 1."""
    try:
        import sage.all__sagemath_categories  # noqa: F401
        from sage.rings.finite_rings.finite_field_constructor import GF
        from sage.rings.rational_field import QQ

        base = GF(p) if p else QQ
        if modulus is None:
            return base["q"].fraction_field()
        if degree == 1:
            return base
        if p:
            return GF(p**degree, f"z{degree}", modulus=base["x"](modulus))
        from sage.rings.number_field.number_field import CyclotomicField

        return CyclotomicField(order)
    except ImportError as error:
        raise InputError(f"this field needs more of Sage: install passagemath-flint and -pari ({error})") from None
