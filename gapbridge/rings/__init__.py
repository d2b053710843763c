"""The coefficient ring, its element q, and quantum binomials."""

from gapbridge.rings.coefficient import Coefficient, Field
from gapbridge.rings.conversion import value_of
from gapbridge.rings.ring import Ring, make_ring

__all__ = ["Coefficient", "Field", "Ring", "make_ring", "value_of"]
