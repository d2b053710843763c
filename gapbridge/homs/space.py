"""A space of homomorphisms between two Specht modules."""

from dataclasses import dataclass, field
from typing import Any

from gapbridge.combinatorics import Partition
from gapbridge.notation import partition_text
from gapbridge.notation.maps import MapsResult
from gapbridge.rings import Ring
from gapbridge.straightening.combination import Combination


@dataclass(frozen=True, repr=False)
class HomSpace(MapsResult):
    """Hom(S^domain, S^codomain), or its part EHom, with a basis in reduced echelon form.

    If a theorem shows the space to be zero, `reason` names it: "dominance", "blocks", "removal" or "residues".
    """

    ring: Ring
    domain: Partition
    codomain: Partition
    kind: str = field()  # "hom" or "ehom"
    basis: tuple[Combination, ...]
    reason: str | None = field(default=None, compare=False)

    @property
    def dimension(self) -> int:
        return len(self.basis)

    def __bool__(self) -> bool:
        return bool(self.basis)

    def fields(self) -> dict[str, Any]:
        return space_fields(self) | {"basis": [{"form": f.form, "terms": f.terms_to_json()} for f in self.basis]}

    def __repr__(self) -> str:
        name = "Hom" if self.kind == "hom" else "EHom"
        modules = f"S^{partition_text(self.domain)}, S^{partition_text(self.codomain)}"
        return f"<{name}({modules}) of dimension {self.dimension} over {self.ring}>"


def space_fields(space: Any) -> dict[str, Any]:
    """What is written of a space, with or without its basis."""
    pair = {"domain": list(space.domain), "codomain": list(space.codomain)}
    reason = {"reason": space.reason} if space.reason else {}
    return {"ring": space.ring.to_dict(), **pair, "dimension": space.dimension, **reason}
