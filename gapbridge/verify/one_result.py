"""The verdict on one result."""

from collections.abc import Callable
from dataclasses import asdict, dataclass
from functools import partial
from typing import Any, NamedTuple

from gapbridge.bridge.session import limited
from gapbridge.combinatorics import is_partition
from gapbridge.errors import InputError, LimitError
from gapbridge.hecke import Hecke
from gapbridge.homs import HomSpace
from gapbridge.limits import Limits
from gapbridge.modules.matrices import ends
from gapbridge.notation import partition_text
from gapbridge.straightening import Combination
from gapbridge.verify.deadline import within
from gapbridge.verify.judges import Definitions, GapPackage, Judge

SECONDS = 120
MOST_SECONDS = 10**6


@dataclass(frozen=True)
class Verdict:
    """What a judge made of a claim. It is true if the claim was confirmed.

    `judge` is "definitions" or "engine". `claim` is all that was covered, and `fault` is None or what is wrong.
    """

    judge: str
    claim: str
    fault: str | None

    @property
    def passed(self) -> bool:
        return self.fault is None

    def __bool__(self) -> bool:
        return self.passed

    def to_dict(self) -> dict[str, Any]:
        return {"version": 1, "kind": "verdict", "passed": self.passed, **asdict(self)}

    def __str__(self) -> str:
        who = {judge.name: judge.description for judge in (Definitions, GapPackage)}[self.judge]
        outcome = f"Check passed: {self.claim}." if self else f"Check FAILED: {self.fault}."
        return f"{outcome}\nJudged by {who}."


class _Question(NamedTuple):
    claim: str
    fault: Callable[[Judge], str | None]


def check_result(
    result: HomSpace | Combination, limits: Limits | None = None, seconds: float = SECONDS, use_engine: bool = True
) -> Verdict:
    """`Hecke.check`, for those who hold only a result. Pass `use_engine=False` if the GAP engine made it.

    >>> print(check_result(Hecke(p=3).hom([3], [2, 1])))
    Check passed: Hom(S^(3), S^(2,1)) has dimension 1, and this is a basis of it.
    Judged by GAP, from the definitions in the Hecke algebra.
    """
    most = {f"max_{name}": value for name, value in asdict(limits or Limits()).items()}
    return check(Hecke(engine="auto" if use_engine else "gap", **most), result, seconds)


def check(H: Hecke, result: HomSpace | Combination, seconds: float = SECONDS) -> Verdict:
    """The verdict of the first judge that can finish within `seconds` and the limits of H, or else a LimitError."""
    question = _question(result)
    require_seconds(seconds)
    # The definitions leave most of the time for the engine, in case they overrun.
    allowances = [(Definitions, seconds / 8, seconds / 3)] + [(GapPackage, seconds, seconds)] * (
        H._engine_name != "gap"
    )
    excuses = []
    for kind, load, deadline in allowances:
        try:
            fault = within(deadline, partial(_hear, kind(result.ring, load), question, H.limits))
        except TimeoutError:
            excuses.append(f"did not finish in {deadline:.3g} s")
        except LimitError as error:
            excuses.append(str(error))
        else:
            return Verdict(kind.name, question.claim, fault)
    definitions, engine, *_ = *excuses, "made the result, so it cannot judge it"
    raise LimitError(
        f"the result was NOT checked. The definitions: {definitions}. The GAP engine: {engine}. "
        "For more time, save the result and use `gapbridge check FILE --seconds N` (in Python, seconds=)"
    )


def require_seconds(seconds: float) -> None:
    if not (isinstance(seconds, int | float) and 0 < seconds <= MOST_SECONDS):
        raise InputError(f"seconds must be a positive number, at most {MOST_SECONDS:,}, not {seconds!r:.40}")


def _hear(judge: Judge, question: _Question, limits: Limits) -> str | None:
    with limited(limits):
        return question.fault(judge)


def _question(result: HomSpace | Combination) -> _Question:
    match result:
        case HomSpace():
            return _about_space(result)
        case Combination(origin=("straighten", (f,))):
            return _about_straightening(f, result)
        case Combination(origin=("compose", (f, g))):
            return _about_composition(f, g, result)
        case Combination():
            return _about_map(result)
    raise InputError(f"only a Hom space or a combination can be checked, not {result!r:.80}")


def _about_space(space: HomSpace) -> _Question:
    mu, la = space.domain, space.codomain
    name = f"{'Hom' if space.kind == 'hom' else 'EHom'}(S^{partition_text(mu)}, S^{partition_text(la)})"
    claim = f"has dimension {space.dimension}, and this is a basis of it" if space.basis else "is zero"
    return _Question(f"{name} {claim}", lambda judge: judge.basis(space))


def _about_straightening(f: Combination, result: Combination) -> _Question:
    if not is_partition(f.shape):
        raise InputError(f"the shape {partition_text(f.shape)} of the input is not a partition")
    return _Question(
        f"the result is semistandard, and is the same map as the input on S^{partition_text(f.shape or result.shape)}",
        lambda judge: judge.straightening(f, result),
    )


def _about_composition(f: Combination, g: Combination, result: Combination) -> _Question:
    if f and g and f.type != g.shape:
        raise InputError("the type of the first factor is not the shape of the second")
    module = "S" if is_partition(f.shape) and all(A.is_semistandard for A in result) else "M"
    return _Question(
        f"the result is the first map followed by the second, on {module}^{partition_text(f.shape)}",
        lambda judge: judge.composition(f, g, result),
    )


def _about_map(f: Combination) -> _Question:
    mu, la = ends(f)
    if not (is_partition(mu) and is_partition(la)):
        raise InputError("this combination claims nothing: it has no input, and its shape or type is not a partition")
    return _Question(
        f"this is a homomorphism from S^{partition_text(mu)} to S^{partition_text(la)}",
        lambda judge: judge.homomorphism(f),
    )
