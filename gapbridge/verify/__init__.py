"""GAP as a judge: of one result, or of everything of one size. docs/checking.md says what each check proves."""

from gapbridge.verify.results import Verdict, check_result
from gapbridge.verify.validation import Report, cross_validate

__all__ = ["Report", "Verdict", "check_result", "cross_validate"]
