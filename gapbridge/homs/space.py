"""A space of homomorphisms between two Specht modules."""

from dataclasses import dataclass, field
from typing import Any

from gapbridge.combinatorics import Partition
from gapbridge.notation import partition_text, space_mathjax, space_text
from gapbridge.rings import Ring
from gapbridge.straightening.combination import JSON_VERSION, Combination


@dataclass(frozen=True, repr=False)
class HomSpace:
    """Hom(S^domain, S^codomain), or its part EHom, with a basis in reduced echelon form.

    If a theorem shows the space to be zero, `reason` names it: "dominance", "blocks", "removal" or "residues".
    """

    ring: Ring
    domain: Partition
    codomain: Partition
    kind: str  # "hom" or "ehom"
    basis: tuple[Combination, ...]
    reason: str | None = field(default=None, compare=False)

    @property
    def dimension(self) -> int:
        return len(self.basis)

    def __bool__(self) -> bool:
        return bool(self.basis)

    def to_dict(self) -> dict[str, Any]:
        """This space in the JSON format of docs/commands.md."""
        return {
            "version": JSON_VERSION,
            "kind": self.kind,
            "ring": self.ring.to_dict(),
            "domain": list(self.domain),
            "codomain": list(self.codomain),
            "dimension": self.dimension,
            **({"reason": self.reason} if self.reason else {}),
            "basis": [{"form": f.form, "terms": f.terms_to_json()} for f in self.basis],
        }

    def __repr__(self) -> str:
        name = "Hom" if self.kind == "hom" else "EHom"
        modules = f"S^{partition_text(self.domain)}, S^{partition_text(self.codomain)}"
        return f"<{name}({modules}) of dimension {self.dimension} over {self.ring}>"

    def __str__(self) -> str:
        return space_text(self.to_dict())

    def _repr_latex_(self) -> str:
        return f"${space_mathjax(self.to_dict())}$"
