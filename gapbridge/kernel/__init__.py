"""The hot loops in Cython. docs/architecture.md gives the method, and each .pxi file begins with its share of it."""

try:
    from gapbridge.kernel._kernel import (
        Field,
        Span,
        count_tableaux,
        exact_sum_of_images,
        is_killed_exactly,
        kernel_of_single_moves,
        row_standard_span,
        sum_of_images,
    )
    from gapbridge.kernel._klr import RewritingModule
    from gapbridge.kernel._weyl import Solutions, TooFewPrimes, WeylModule, count_chains
except ModuleNotFoundError as error:
    raise ImportError("gapbridge's compiled kernel is not built: run `make install`, or install with pip") from error

__all__ = [
    "Field",
    "RewritingModule",
    "Solutions",
    "Span",
    "TooFewPrimes",
    "WeylModule",
    "count_chains",
    "count_tableaux",
    "exact_sum_of_images",
    "is_killed_exactly",
    "kernel_of_single_moves",
    "row_standard_span",
    "sum_of_images",
]
