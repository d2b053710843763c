"""The one loader: from what `to_dict` writes, back to a result."""

from collections.abc import Callable
from typing import Any

from gapbridge.errors import InputError
from gapbridge.notation.result import VERSION, Result
from gapbridge.results.algebras import Decomposition, EndomorphismTable
from gapbridge.results.fields import Json, field
from gapbridge.results.linear_maps import MapMatrix, MapRank, ModuleMatrices, Submodule
from gapbridge.results.maps import Diagnosis, load_combination
from gapbridge.results.occurrences import Occurrences, WeylExt
from gapbridge.results.spaces import Dimension, load_space

_KINDS: dict[str, Callable[[Json], Result]] = {
    "combination": load_combination,
    "straighten": load_combination,
    "compose": load_combination,
    "is-hom": Diagnosis.load,
    "hom": load_space,
    "ehom": load_space,
    "matrix": MapMatrix.load,
    "rank": MapRank.load,
    "endomorphisms": EndomorphismTable.load,
    "summands": Decomposition.load,
    "kernel": Submodule.load,
    "image": Submodule.load,
    "module": ModuleMatrices.load,
    "where": Occurrences.load,
    "ext": WeylExt.load,
}


def load(document: Any) -> Any:
    """The result that a parsed JSON document holds. Nothing is checked but its form.

    >>> from gapbridge import Hecke
    >>> space = Hecke(p=3).hom([3], [2, 1])
    >>> load(space.to_dict()) == space
    True
    """
    result = load_claim(document)
    if isinstance(result, Dimension) and result.space is not None:
        raise result.lacks_basis()
    return result


def load_claim(document: Any) -> Result:
    """As `load`, but a "dimension" that its basis contradicts is left for a check to find false."""
    version = field(document, "version", int)
    if version != VERSION:
        raise InputError(f"this result has format version {version}, and this gapbridge reads version {VERSION}")
    kind = document.get(
        "kind", "hom" if "basis" in document else "straighten" if "input" in document else "combination"
    )
    if not isinstance(kind, str) or kind not in _KINDS:
        raise InputError(f"{kind!r:.40} is not a kind of result that can be read")
    return _KINDS[kind](document | {"kind": kind})
