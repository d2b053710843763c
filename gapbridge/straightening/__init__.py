"""The paper in Python: combinations, the two-row relation, straightening, the maps psi and composition."""

from gapbridge.straightening.combination import Combination, Origin
from gapbridge.straightening.straighten import Step

__all__ = ["Combination", "Origin", "Step"]
