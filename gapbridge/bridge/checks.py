"""A released import path. The checks live in `gapbridge.verify`."""

from gapbridge.verify import Report, Verdict, check_result, cross_validate

__all__ = ["Report", "Verdict", "check_result", "cross_validate"]
