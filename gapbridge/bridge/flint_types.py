"""FLINT's numbers, polynomials and matrices. The variable of a polynomial is q."""

import gc
import sys
from collections.abc import Callable
from fractions import Fraction
from typing import Any

import flint

from gapbridge.bridge import scalars
from gapbridge.bridge.functions import GAP, SPECHTBRIDGE
from gapbridge.bridge.scalars import Readers, Writers, one, read_integer, read_residue, write_rational, write_residue
from gapbridge.bridge.session import GapObject
from gapbridge.errors import InputError

_fields: dict[int, tuple[GapObject, Any]] = {}


def _context(x: Any) -> Any:
    """python-flint has no attribute for the context of an fmpz_mod or an fq_default."""
    return next(held for held in gc.get_referents(x) if isinstance(held, flint.fmpz_mod_ctx | flint.fq_default_ctx))


def _generator(field: Any) -> GapObject:
    return scalars.root(int(field.prime()), tuple(map(int, field.modulus().coeffs())))


def _write_field_element(x: Any) -> GapObject:
    return scalars.write_in(_generator(_context(x)), [int(c) for c in x.to_list()])


def _read_in_field(x: GapObject, field: Any) -> Any:
    if (parts := scalars.read_in(_generator(field), x)) is None:
        raise InputError(f"an element of GF({field.prime()}^{field.degree()}) is needed")
    return field(parts[0])


def smallest_field(elements: list[GapObject]) -> Any:
    """FLINT's field for the smallest of GAP's that holds all of these."""
    generator = scalars.taken_apart(SPECHTBRIDGE.Generator, elements, needs="an element of a finite field")
    return scalars.finite_field(*scalars.minimal_polynomial(generator))


def note_field(written: GapObject, x: Any) -> None:
    """GAP forgets which field an element came from, and the type fq_default does not say. So `written` remembers.

    libgap's objects take neither an attribute nor a weak reference, so one that only this table holds is dropped.
    """
    if isinstance(x, flint.fq_default | flint.fq_default_poly):
        if len(_fields) % 1024 == 0:
            for key in [key for key, held in _fields.items() if sys.getrefcount(held[0]) <= 2]:
                del _fields[key]
        _fields[id(written)] = written, _context(x) if isinstance(x, flint.fq_default) else x.context().base_field()


def field_behind(x: GapObject) -> Any:
    return _fields.get(id(x), (x, None))[1]


def _read_field_polynomial(x: GapObject, context: Any) -> Any:
    return context(_read_coefficients(x, lambda c: _read_in_field(c, context.base_field())))


def _write_field_polynomial(f: Any) -> GapObject:
    unit = _write_field_element(f.context().base_field().one())
    return scalars.write_polynomial([_write_field_element(c) for c in f.coeffs()], unit)


def _read_fmpq(x: GapObject) -> Any:
    value = Fraction(scalars.read_rational(x))
    return flint.fmpq(value.numerator, value.denominator)


def _word(modulus: int) -> int:
    if modulus >= 2**64:
        raise InputError("a modulus below 2^64 is needed; the fmpz_mod types have no such limit")
    return modulus


def _read_modular(x: GapObject, context: Any) -> Any:
    a, modulus = read_residue(x)
    if modulus != context.modulus():
        raise InputError(f"a residue modulo {context.modulus()} is needed")
    return context(a)


def _read_coefficients(x: GapObject, read: Callable[[GapObject], Any]) -> list[Any]:
    parts = scalars.read_polynomial(x)
    read(parts["one"])  # or a zero polynomial would pass for one of any characteristic
    return [read(c) for c in parts["numerator"]]


def _read_modular_polynomial(x: GapObject) -> tuple[list[int], int]:
    coefficients = _read_coefficients(x, lambda c: read_residue(c)[0])
    return coefficients, int(GAP.Characteristic(x))


def _read_matrix(x: GapObject, read: Callable[[GapObject], Any]) -> list[list[Any]]:
    return [[read(c) for c in row] for row in scalars.read_rows(x)]


def _read_modular_matrix(x: GapObject) -> tuple[list[list[int]], int]:
    rows = _read_matrix(x, read_residue)
    modulus, *others = {modulus for row in rows for _, modulus in row}
    if others:
        raise InputError("entries with one modulus are needed")
    return [[a for a, _ in row] for row in rows], modulus


def _write_rational_polynomial(f: Any) -> GapObject:
    return scalars.write_polynomial([write_rational(c) for c in f.coeffs()], one(0))


def _write_modular_polynomial(f: Any) -> GapObject:
    return scalars.write_polynomial([int(c) for c in f.coeffs()], one(int(f.modulus())))


def _write_rational_matrix(M: Any) -> GapObject:
    return scalars.write_matrix([[write_rational(c) for c in row] for row in M.tolist()])


def _write_modular_matrix(M: Any) -> GapObject:
    return GAP.PROD(scalars.write_matrix([[int(c) for c in row] for row in M.tolist()]), one(int(M.modulus())))


def _with_modulus(read: Callable[[GapObject], tuple[Any, int]], build: Callable[[Any, int], Any]) -> Any:
    return lambda x, _: build(*read(x))


WRITERS: Writers = {
    flint.fmpz: int,
    flint.fmpq: write_rational,
    flint.nmod: lambda x: write_residue(x, x.modulus()),
    flint.fmpz_mod: lambda x: write_residue(x, _context(x).modulus()),
    flint.fq_default: _write_field_element,
    flint.fmpz_poly: _write_rational_polynomial,
    flint.fmpq_poly: _write_rational_polynomial,
    flint.nmod_poly: _write_modular_polynomial,
    flint.fmpz_mod_poly: _write_modular_polynomial,
    flint.fq_default_poly: _write_field_polynomial,
    flint.fmpz_mat: _write_rational_matrix,
    flint.fmpq_mat: _write_rational_matrix,
    flint.nmod_mat: _write_modular_matrix,
    flint.fmpz_mod_mat: _write_modular_matrix,
}

READERS: Readers = {
    flint.fmpz: lambda x, _: flint.fmpz(read_integer(x)),
    flint.fmpq: lambda x, _: _read_fmpq(x),
    flint.nmod: _with_modulus(read_residue, lambda a, n: flint.nmod(a, _word(n))),
    flint.fmpz_mod: _with_modulus(read_residue, lambda a, n: flint.fmpz_mod_ctx(n)(a)),
    flint.fmpz_mod_ctx: _read_modular,
    flint.fq_default_ctx: _read_in_field,
    flint.fmpz_poly: lambda x, _: flint.fmpz_poly(_read_coefficients(x, read_integer)),
    flint.fmpq_poly: lambda x, _: flint.fmpq_poly(_read_coefficients(x, _read_fmpq)),
    flint.nmod_poly: _with_modulus(_read_modular_polynomial, lambda c, n: flint.nmod_poly(c, _word(n))),
    flint.fmpz_mod_poly: _with_modulus(_read_modular_polynomial, lambda c, n: flint.fmpz_mod_poly_ctx(n)(c)),
    flint.fq_default_poly_ctx: _read_field_polynomial,
    flint.fmpz_mat: lambda x, _: flint.fmpz_mat(_read_matrix(x, read_integer)),
    flint.fmpq_mat: lambda x, _: flint.fmpq_mat(_read_matrix(x, _read_fmpq)),
    flint.nmod_mat: _with_modulus(_read_modular_matrix, lambda rows, n: flint.nmod_mat(rows, _word(n))),
    flint.fmpz_mod_mat: _with_modulus(
        _read_modular_matrix, lambda rows, n: flint.fmpz_mod_mat(rows, flint.fmpz_mod_ctx(n))
    ),
}
