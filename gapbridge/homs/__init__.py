"""Spaces of homomorphisms: their equations, the reductions, and the engines that solve them."""

from gapbridge.homs.degrees import GradedDimension
from gapbridge.homs.engine import Engine
from gapbridge.homs.generators import GeneratorImage
from gapbridge.homs.klr_maps import KlrMap
from gapbridge.homs.obstructions import Obstruction
from gapbridge.homs.reductions import Reduction, reduce_pair
from gapbridge.homs.space import HomSpace

__all__ = [
    "Engine",
    "GeneratorImage",
    "GradedDimension",
    "HomSpace",
    "KlrMap",
    "Obstruction",
    "Reduction",
    "reduce_pair",
]
