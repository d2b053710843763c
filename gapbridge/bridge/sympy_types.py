"""sympy's numbers, expressions in one symbol, polynomials, matrices, permutations and partitions."""

from collections.abc import Iterator
from typing import Any

import sympy
from sympy.combinatorics import IntegerPartition, Permutation
from sympy.polys.domains.modularinteger import ModularInteger

from gapbridge.bridge import scalars
from gapbridge.bridge.functions import GAP, SPECHTBRIDGE
from gapbridge.bridge.scalars import Q_NUMBER, Readers, Writers, one, read_residue, write_rational
from gapbridge.bridge.session import GapObject
from gapbridge.combinatorics import partition
from gapbridge.errors import InputError
from gapbridge.rings.foreign import formula

_Q = sympy.Symbol("q")
_symbols = [_Q]  # those sent so far; the one at index i is GAP's indeterminate number Q_NUMBER + i
_domains: list[Any] = [None]  # of the polynomials sent so far; None lets sympy choose


def _number(item: Any, known: list[Any]) -> int:
    if item not in known:
        known.append(item)
    return known.index(item)


def _write_polynomial(coefficients: list[Any], modulus: int, symbol: Any) -> GapObject:
    return scalars.write_polynomial(coefficients, one(modulus), symbol.name, Q_NUMBER + _number(symbol, _symbols))


def _read_symbol(parts: GapObject) -> Any:
    index = int(parts["number"]) - Q_NUMBER
    return _symbols[index] if 0 <= index < len(_symbols) else sympy.Symbol(str(parts["name"]))


def _write_expression(x: Any) -> GapObject:
    if x.is_Rational:
        return write_rational(x)
    symbol, *others = x.free_symbols or [_Q]
    if others or not symbol.is_Symbol:
        raise InputError("an expression in at most one symbol is needed")
    return scalars.evaluate(formula(x.xreplace({symbol: _Q})), _write_polynomial([0, 1], 0, symbol))


def _read_expression(x: GapObject, target: Any = sympy.Expr) -> Any:
    """sympy compares the forms of expressions, not their values, so this looks for a form of the type asked for."""
    forms = _rational_function_forms(x) if GAP.IsRationalFunction(x) else _cyclotomic_forms(x)
    first = next(forms)
    if isinstance(first, target):
        return first
    if issubclass(target, sympy.Atom):
        raise InputError(f"its value is {first!s:.60}")
    return next((form for form in forms if isinstance(form, target)), first)


def _cyclotomic_forms(x: GapObject) -> Iterator[Any]:
    n, coefficients = scalars.taken_apart(
        SPECHTBRIDGE.Cyclotomic, x, needs="a number or a function of characteristic 0"
    )
    terms = [(k, sympy.Rational(c)) for k, c in enumerate(scalars.read_numbers(coefficients)) if c]
    if int(n) > 1 and not scalars.is_fail(root := SPECHTBRIDGE.RootOfUnity(x)):
        yield _root_of_unity(*map(int, root))
    if int(n) > 1 and not scalars.is_fail(quadratic := SPECHTBRIDGE.Quadratic(x)):
        a, b, radicand, d = map(sympy.Rational, scalars.read_numbers(quadratic))
        yield a / d + b / d * sympy.sqrt(radicand)
    yield sympy.Add(*(c * _root_of_unity(int(n), k) for k, c in terms))


def _root_of_unity(n: int, k: int) -> Any:
    return sympy.exp(2 * sympy.pi * sympy.I * sympy.Rational(k, n))


def _rational_function_forms(x: GapObject) -> Iterator[Any]:
    parts = scalars.read_rational_function(x)
    _read_expression(parts["one"])  # refuses a positive characteristic, even for zero
    symbol = _read_symbol(parts)
    top, bottom = (
        sympy.Add(*(_read_expression(c) * symbol**i for i, c in enumerate(parts[name]) if not GAP.IsZero(c)))
        for name in ("numerator", "denominator")
    )
    yield top / bottom
    yield sympy.expand(top / bottom)
    yield sympy.factor(top / bottom)


def _write_poly(f: Any) -> GapObject:
    if not f.is_univariate or not f.gen.is_Symbol or any(c.free_symbols for c in f.coeffs()):
        raise InputError("a polynomial in one symbol is needed")
    coefficients = [_write_expression(c) for c in reversed(f.all_coeffs())]
    result = _write_polynomial(coefficients, int(f.get_modulus()) if f.domain.is_FiniteField else 0, f.gen)
    SPECHTBRIDGE.SetDomain(result, _number(f.domain, _domains))
    return result


def _read_poly(x: GapObject, target: Any) -> Any:
    parts = scalars.read_polynomial(x)
    symbol, coefficients = _read_symbol(parts), list(parts["numerator"])[::-1]
    if modulus := int(GAP.Characteristic(x)):
        return target([read_residue(c)[0] for c in coefficients] or [0], symbol, modulus=modulus)
    domain = _domains[int(parts["domain"])]
    return target([_read_expression(c) for c in coefficients] or [0], symbol, domain=domain)


def _read_modular_integer(x: GapObject, target: Any) -> Any:
    a, modulus = read_residue(x)
    if modulus != target.mod:
        raise InputError(f"a residue modulo {target.mod} is needed")
    return target(a)


def _read_matrix(x: GapObject, target: Any) -> Any:
    return target([[_read_expression(c) for c in row] for row in scalars.read_rows(x)])


def _read_partition(x: GapObject, target: Any) -> Any:
    return target(list(partition([scalars.read_integer(part) for part in scalars.entries(x)])))


WRITERS: Writers = {
    sympy.Expr: _write_expression,
    sympy.Poly: _write_poly,
    sympy.MatrixBase: lambda M: scalars.write_matrix([[_write_expression(c) for c in row] for row in M.tolist()]),
    ModularInteger: lambda x: scalars.write_residue(x.val, x.mod),
    Permutation: lambda w: GAP.PermList([i + 1 for i in w.array_form]),
    IntegerPartition: lambda la: [int(part) for part in la.partition],
}

READERS: Readers = {
    sympy.Expr: _read_expression,
    sympy.Poly: _read_poly,
    sympy.MatrixBase: _read_matrix,
    ModularInteger: _read_modular_integer,
    Permutation: lambda x, target: target([i - 1 for i in scalars.read_images(x)]),
    IntegerPartition: _read_partition,
}
