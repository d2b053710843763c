"""Results: a class for each kind, the one writer that they share, and the one loader."""

from gapbridge.notation.result import Result, document
from gapbridge.results.fields import load_basis
from gapbridge.results.loader import load
from gapbridge.results.maps import Diagnosis, Steps
from gapbridge.results.modules import EndomorphismTable, MapMatrix, MapRank, SummandDimensions
from gapbridge.results.spaces import Dimension

__all__ = [
    "Diagnosis",
    "Dimension",
    "EndomorphismTable",
    "MapMatrix",
    "MapRank",
    "Result",
    "Steps",
    "SummandDimensions",
    "document",
    "load",
    "load_basis",
]
