"""Reading back the JSON that `to_dict` writes."""

from typing import Any

from gapbridge.combinatorics import Tableau, partition
from gapbridge.errors import InputError
from gapbridge.homs.generators import GeneratorImage
from gapbridge.homs.space import HomSpace
from gapbridge.rings import Coefficient, Ring
from gapbridge.rings.coefficient import scalars_from_json
from gapbridge.straightening.combination import JSON_VERSION, Combination, Origin


def load(document: Any) -> HomSpace | Combination:
    """The result that a parsed JSON document holds. Nothing is checked but its form.

    >>> from gapbridge import Hecke
    >>> space = Hecke(p=3).hom([3], [2, 1])
    >>> load(space.to_dict()) == space
    True
    """
    version = _field(document, "version", int)
    if version != JSON_VERSION:
        raise InputError(f"this result has format version {version}, and this gapbridge reads version {JSON_VERSION}")
    ring = Ring.from_dict(_field(document, "ring", dict))
    kind = document.get(
        "kind", "hom" if "basis" in document else "straighten" if "input" in document else "combination"
    )
    if kind in ("hom", "ehom"):
        return _space(document, ring, kind)
    if kind not in ("straighten", "compose", "combination"):
        raise InputError(f"{kind!r:.40} is not a kind of result that can be read")
    f = _vector(document, ring, document.get("shape"), document.get("type"))
    if kind == "combination":
        return f
    given = _field(document, "input", list)
    if kind == "compose" and len(given) != 2:
        raise InputError('the "input" of a composition must be two lists of terms')
    inputs = tuple(Combination(ring, _terms(terms, ring)) for terms in (given if kind == "compose" else [given]))
    return f.replacing(_origin=Origin(kind, inputs))


def _space(document: dict[str, Any], ring: Ring, kind: str) -> HomSpace:
    mu, la = (partition(_field(document, key, list)) for key in ("domain", "codomain"))
    if sum(mu) != sum(la):
        raise InputError("the domain and the codomain must have the same size")
    if "dimension" in document and "basis" not in document:
        raise InputError("this result has only a dimension, and no basis")
    entries = _field(document, "basis", list)
    if _field(document, "dimension", int) != len(entries):
        raise InputError(f'"dimension" is {document["dimension"]}, but the length of "basis" is {len(entries)}')
    for entry in entries:
        _field(entry, "terms", list)
    basis = tuple(_vector(entry | {"domain": list(mu), "codomain": list(la)}, ring, mu, la) for entry in entries)
    reason = document.get("reason")
    return HomSpace(ring, mu, la, kind, basis, reason if isinstance(reason, str) else None)


def _vector(entry: dict[str, Any], ring: Ring, shape: Any, type: Any) -> Combination:
    terms, form = _terms(_field(entry, "terms", list), ring), entry.get("form", "tableau")
    if form == "generator":
        return GeneratorImage(ring, terms, _field(entry, "domain", list), _field(entry, "codomain", list))
    if form != "tableau":
        raise InputError(f'"form" must be "tableau" or "generator", not {form!r:.40}')
    return Combination(ring, terms, shape, type)


def _terms(listed: Any, ring: Ring) -> list[tuple[Tableau, Coefficient]]:
    if not isinstance(listed, list):
        raise InputError(f"expected a list of terms, not {listed!r:.40}")
    return [(Tableau(_field(term, "tableau", list)), _coefficient(term, ring)) for term in listed]


def _coefficient(term: dict[str, Any], ring: Ring) -> Coefficient:
    numerator = scalars_from_json(_field(term, "coefficient", list))
    try:
        return ring.polynomial(numerator, scalars_from_json(term["denominator"]) if "denominator" in term else None)
    except ZeroDivisionError:
        raise InputError('a "denominator" is zero') from None


def _field(document: Any, key: str, kind: type) -> Any:
    if not isinstance(document, dict) or type(document.get(key)) is not kind:
        what = {int: "an integer", list: "a list", dict: "an object"}[kind]
        raise InputError(f'this is not a result of gapbridge: expected an object whose key "{key}" holds {what}')
    return document[key]
