"""One kind of comparison between gapbridge and GAP, and the choice of its cases."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from itertools import islice
from random import Random
from typing import Any, ClassVar, Generic, NamedTuple, Protocol, TypeVar

from gapbridge.combinatorics import Partition
from gapbridge.homs import HomSpace
from gapbridge.limits import Limits
from gapbridge.rings import Ring
from gapbridge.straightening import Combination
from gapbridge.verify import costs
from gapbridge.verify.judges import Definitions

Case = TypeVar("Case")

_SECONDS_A_CASE = 1e-3  # for the work on our side, and the crossing
_DRAWS_A_SECOND = 100


class Subject(Protocol):
    """What is put to the test: a `Hecke`."""

    ring: Ring
    limits: Limits
    _engine_name: str

    def straighten(self, f: Any) -> Combination: ...
    def relation(self, R: Sequence[int], S: Sequence[int], T: Sequence[int], m: int) -> Combination: ...
    def psi(self, f: Any, d: int, t: int, straighten: bool = True) -> Combination: ...
    def compose(self, f: Any, g: Any, straighten: bool = True) -> Combination: ...
    def hom(self, domain: Partition, codomain: Partition) -> HomSpace: ...
    def ehom(self, domain: Partition, codomain: Partition) -> HomSpace: ...
    def hom_dimension(self, domain: Partition, codomain: Partition) -> int: ...
    def ehom_dimension(self, domain: Partition, codomain: Partition) -> int: ...


class Selection(NamedTuple, Generic[Case]):
    cases: list[Case]
    complete: bool
    too_large: int = 0  # cases that were drawn and passed over


class Comparison(ABC, Generic[Case]):
    name: ClassVar[str]
    title: ClassVar[str]
    share: ClassVar[float] = 1 / 12  # of the time that a main comparison is allowed

    def __init__(self, H: Subject, judge: Definitions) -> None:
        self.H, self.ring, self.judge = H, H.ring, judge

    def excuse(self) -> str | None:
        """Why this comparison does not apply to the ring, if it does not."""
        return None

    def every(self, n: int) -> Iterable[Case] | None:
        """All the cases of size n, or None if there is no end to them."""
        return None

    @abstractmethod
    def draw(self, random: Random, n: int) -> Case: ...

    def work(self, case: Case) -> costs.Work:
        return {}

    @abstractmethod
    def fault(self, case: Case) -> str | None: ...

    def describe(self, case: Case) -> str:
        return str(case)

    def select(self, n: int, seconds: float, seed: int) -> Selection[Case]:
        """Every case, if the estimate for them fits this comparison's share of the time, and otherwise a sample."""
        budget = seconds * self.share
        every = self.every(n)
        if every is not None:
            listed = list(islice(every, int(budget / _SECONDS_A_CASE) + 1))
            account = _Account()
            if len(listed) * _SECONDS_A_CASE <= budget and all(account.pay(self.work(case), budget) for case in listed):
                return Selection(listed, complete=True)
        return self._sample(Random(f"{seed} {n} {self.name}"), n, budget)

    def _sample(self, random: Random, n: int, budget: float) -> Selection[Case]:
        """No one case may take more than a tenth of the time."""
        account, chosen, too_large = _Account(), [], 0
        for case in dict.fromkeys(self.draw(random, n) for _ in range(100 + int(budget * _DRAWS_A_SECOND))):
            if account.pay(self.work(case), min(budget, account.spent + budget / 10 + _SECONDS_A_CASE)):
                chosen.append(case)
            elif account.spent < 0.9 * budget:
                too_large += 1
            else:
                break
        return Selection(chosen, complete=False, too_large=too_large)


class _Account:
    def __init__(self) -> None:
        self.spent = 0.0
        self._done: costs.Work = {}

    def pay(self, work: costs.Work, limit: float) -> bool:
        """Takes on the work of one more case, unless the total would then pass the limit."""
        total = self.spent + _SECONDS_A_CASE + sum(time for piece, time in work.items() if piece not in self._done)
        if total <= limit:
            self.spent = total
            self._done |= work
        return total <= limit
