"""The pure GAP engine against dimensions from the literature."""

import json
from pathlib import Path
from typing import Any

import pytest

from gapbridge.bridge.session import call

KNOWN = json.loads((Path(__file__).parents[1] / "known-values.json").read_text())
FUNCTIONS = {
    "ehom": ("SpechtEHomDimension", "SpechtEHomBasis", "SPECHTHOM.SolveEHom"),
    "hom": ("SpechtHomDimension", "SpechtHomBasis", "SPECHTHOM.SolveGenerators"),
}


@pytest.mark.parametrize(("kind", "case"), [(kind, case) for kind in FUNCTIONS for case in KNOWN[kind]], ids=str)
def test_known_dimension(kind: str, case: dict[str, Any]) -> None:
    q = call("HeckeParameter", case["e"], case["p"])
    dimension, basis, unreduced = (call(name, q, case["domain"], case["codomain"]) for name in FUNCTIONS[kind])
    assert [int(dimension), len(basis), len(unreduced)] == [case["dimension"]] * 3
