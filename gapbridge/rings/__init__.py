"""The coefficient ring, its element q, and quantum binomials."""

from gapbridge.rings.choice import make_ring
from gapbridge.rings.coefficient import Coefficient
from gapbridge.rings.conversion import value_of
from gapbridge.rings.ring import Ring

__all__ = ["Coefficient", "Ring", "make_ring", "value_of"]
