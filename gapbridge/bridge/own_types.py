"""gapbridge's own types: tableaux, coefficients, combinations and Hom spaces, in the forms that SpechtHom uses."""

from typing import Any

from gapbridge.bridge import scalars
from gapbridge.bridge.coefficients import read_coefficient, read_ring
from gapbridge.bridge.coefficients import write_q as write_q
from gapbridge.bridge.functions import GAP, SPECHTBRIDGE, SPECHTHOM
from gapbridge.bridge.scalars import Readers, Writers, entries, read_integer
from gapbridge.bridge.session import GapObject
from gapbridge.combinatorics import Partition, Tableau, partition
from gapbridge.errors import InputError
from gapbridge.homs import GeneratorImage, HomSpace
from gapbridge.homs.generators import needs_generators
from gapbridge.rings import Coefficient, Ring
from gapbridge.rings.ring import shared_ring
from gapbridge.straightening import Combination


def _read_tableau(x: GapObject) -> Tableau:
    return Tableau([[read_integer(entry) for entry in entries(row)] for row in entries(x)])


def _read_partition(x: GapObject) -> Partition:
    return partition([read_integer(part) for part in entries(x)])


def write_terms(f: Combination) -> GapObject:
    """The list of pairs [coefficient, tableau]."""
    terms = [[scalars.write_quotient(c.numerator, c.denominator), A.rows] for A, c in f.items()]
    return SPECHTBRIDGE.Combination(write_q(f.ring), terms)


def read_terms(x: GapObject, ring: Ring) -> list[tuple[Tableau, Coefficient]]:
    pairs = [entries(term) for term in entries(x)]
    if any(len(pair) != 2 for pair in pairs):
        raise InputError("a list of pairs [coefficient, tableau] is needed")
    return [(_read_tableau(rows), read_coefficient(c, ring)) for c, rows in pairs]


def read_combination(x: GapObject, ring: Ring) -> Combination:
    if SPECHTHOM.IsGeneratorImage(x):
        raise InputError("a map in the generator form is not a combination of tableau homomorphisms")
    return Combination(ring, read_terms(x, ring))


def _write_generator_image(f: GeneratorImage) -> dict[str, Any]:
    """The merged tableaux alone do not tell the domain and the codomain."""
    return {"form": f.form, "domain": f.domain, "codomain": f.codomain, "terms": write_terms(f)}


def _read_generator_image(x: GapObject, ring: Ring) -> GeneratorImage:
    terms, domain, codomain = _components(x, "terms", "domain", "codomain")
    return GeneratorImage(ring, read_terms(terms, ring), _read_partition(domain), _read_partition(codomain))


def _write_vector(f: Combination) -> GapObject:
    """As SpechtHomBasis would return it."""
    terms = write_terms(f)
    return SPECHTHOM.GeneratorImage(terms, f.domain, f.codomain) if isinstance(f, GeneratorImage) else terms


def _write_space(space: HomSpace) -> dict[str, Any]:
    record = {"q": write_q(space.ring), "kind": space.kind, "domain": space.domain, "codomain": space.codomain}
    record |= {"form": _form(space.ring, space.kind, space.domain), "basis": [_write_vector(f) for f in space.basis]}
    if space.reason:
        record["reason"] = space.reason
    if space.ring.q_text == "q" and space.ring.is_finite:
        record["unnamed"] = True  # GAP's q may have a name such as Z(9)^2, which the ring does not have
    return record


def _read_space(x: GapObject) -> HomSpace:
    q, kind, domain, codomain, basis = _components(x, "q", "kind", "domain", "codomain", "basis")
    ring, kind, mu, la = read_ring(q), str(kind), _read_partition(domain), _read_partition(codomain)
    if kind not in ("hom", "ehom") or sum(mu) != sum(la):
        raise InputError('the kind "hom" or "ehom", and partitions of one size, are needed')
    vectors = [read_terms(f, ring) for f in entries(basis)]
    if _has(x, "unnamed"):
        ring = shared_ring(ring.e, ring.p, tuple(ring.minimal_polynomial or ()), "q")
        vectors = [[(A, ring.polynomial(c.numerator)) for A, c in f] for f in vectors]
    build = GeneratorImage if _form(ring, kind, mu) == "generator" else Combination
    reason = str(x["reason"]) if _has(x, "reason") else None
    return HomSpace(ring, mu, la, kind, tuple(build(ring, f, mu, la) for f in vectors), reason)


def _form(ring: Ring, kind: str, domain: Partition) -> str:
    return "generator" if kind == "hom" and needs_generators(ring.e, domain) else "tableau"


def _has(x: GapObject, name: str) -> bool:
    return bool(GAP.IsRecord(x) and GAP.IN(name, GAP.RecNames(x)))


def _components(x: GapObject, *names: str) -> list[GapObject]:
    if not all(_has(x, name) for name in names):
        raise InputError(f"a record with the components {', '.join(names)} is needed")
    return [x[name] for name in names]


def _ring(target: type) -> Ring:
    if not isinstance(ring := getattr(target, "ring", None), Ring):
        raise InputError("that class names no ring; ask for type(x), where x is one over the ring that you mean")
    return ring


WRITERS: Writers = {
    Tableau: lambda A: A.rows,
    Coefficient: lambda c: scalars.write_in(write_q(c.ring), c.numerator, c.denominator),
    Combination: write_terms,
    GeneratorImage: _write_generator_image,
    HomSpace: _write_space,
}

READERS: Readers = {
    Tableau: lambda x, _: _read_tableau(x),
    Coefficient: lambda x, target: read_coefficient(x, _ring(target)),
    Combination: lambda x, target: read_combination(x, _ring(target)),
    GeneratorImage: lambda x, target: _read_generator_image(x, _ring(target)),
    HomSpace: lambda x, _: _read_space(x),
}
