"""Checks of one result, or of everything of one size. docs/checking.md says what each check proves."""

from gapbridge.verify.one_result import Verdict, check, check_result
from gapbridge.verify.report import Report
from gapbridge.verify.whole_size import cross_validate

__all__ = ["Report", "Verdict", "check", "check_result", "cross_validate"]
