"""A released import path. Matrices live in `gapbridge.modules`."""

from gapbridge.modules.matrices import standard_tableaux

__all__ = ["standard_tableaux"]
