"""Partitions and compositions, as tuples of integers without trailing zeros."""

import operator
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from functools import lru_cache
from itertools import accumulate, islice
from math import factorial, prod
from typing import Any

from gapbridge.errors import InputError
from gapbridge.exact import as_integer, integer
from gapbridge.limits import MAX_N, check_n
from gapbridge.notation import parse_partition, partition_text
from gapbridge.notation.read_lists import compact_reading
from gapbridge.notation.scanner import NO_SETTING, Setting

Partition = tuple[int, ...]
Composition = tuple[int, ...]
PartitionLike = str | Iterable[int]


def integers(items: Any, what: str) -> tuple[int, ...]:
    """The items as Python integers. An endless iterator is read only as far as the limit on n."""
    try:
        if type(items) is not tuple and isinstance(items, str | bytes | Set | Mapping):
            raise TypeError
        values: Any = tuple(islice(items, MAX_N + 1))
        if set(map(type, values)) - {int} and None in (values := tuple(map(as_integer, values))):
            raise TypeError
    except TypeError:
        raise InputError(f"{what} must be a list of integers, not {items!r:.80}") from None
    check_n(len(values), f"the length of {what}", or_more=True)
    return values  # type: ignore[no-any-return]


def trimmed(parts: Sequence[int]) -> Composition:
    length = len(parts)
    while length and not parts[length - 1]:
        length -= 1
    return tuple(parts[:length])


def composition(parts: PartitionLike, what: str = "a composition") -> Composition:
    values = parse_partition(parts) if isinstance(parts, str) else integers(parts, what)
    if min(values, default=0) < 0:
        raise InputError(f"{what} cannot have a negative part")
    check_n(sum(values))
    return trimmed(values)


def partition(parts: PartitionLike) -> Partition:
    """The partition that a sequence or a text stands for.

    >>> partition("(4,3,1^2)")
    (4, 3, 1, 1)
    """
    values = composition(parts, "a partition")
    if not is_partition(values):
        raise InputError(f"{partition_text(values)} is not a partition: its parts must not increase")
    return values


def pair_of_partitions(
    domain: PartitionLike, codomain: PartitionLike, setting: Setting = NO_SETTING
) -> tuple[Partition, Partition]:
    """Two of one size."""
    mu = partition(parse_partition(domain, setting) if isinstance(domain, str) else domain)
    la = partition(parse_partition(codomain, setting) if isinstance(codomain, str) else codomain)
    if isinstance(domain, str) or isinstance(codomain, str):
        _refuse_compact_reading((domain, codomain), mu, la)
    if sum(mu) != sum(la):
        raise InputError(
            f"the sizes differ: {partition_text(mu)} has size {sum(mu)}, and {partition_text(la)} has size {sum(la)}"
        )
    return mu, la


def _refuse_compact_reading(given: tuple[PartitionLike, PartitionLike], mu: Partition, la: Partition) -> None:
    """Some papers write (3,1,1) as (31^2). Where that reading fits the other partition, the text is refused."""
    compact = [isinstance(x, str) and compact_reading(x) for x in given]
    is_doubtful = any(other and not str(x).strip(" ()").isdecimal() for x, other in zip(given, compact))
    if any(compact) and sum(compact[0] or mu) == sum(compact[1] or la) and (is_doubtful or sum(mu) != sum(la)):
        text, meant, read = next(x for x in zip(given, compact, (mu, la)) if x[1])
        spelt = [",".join(map(str, parts)) for parts in (meant or (), read)]
        raise InputError(f"is {str(text).strip()} the partition {spelt[0]} or {spelt[1]}? Put commas between the parts")


def is_partition(parts: Composition) -> bool:
    return all(map(operator.ge, parts, parts[1:]))


def partitions(n: int) -> Iterator[Partition]:
    """The partitions of n, in decreasing lexicographic order.

    >>> list(partitions(4))
    [(4,), (3, 1), (2, 2), (2, 1, 1), (1, 1, 1, 1)]
    """
    n = integer(n, "n", least=0)
    check_n(n)
    parts = [n] if n else []
    while True:
        yield tuple(parts)
        ones = parts.count(1)
        del parts[len(parts) - ones :]
        if not parts:
            return
        largest = parts.pop()
        copies, rest = divmod(largest + ones, largest - 1)
        parts += [largest - 1] * copies + [rest] * bool(rest)


def conjugate(mu: Sequence[int]) -> Partition:
    """
    >>> conjugate((4, 3, 1))
    (3, 2, 2, 1)
    """
    return _conjugate(mu if type(mu) is tuple else integers(mu, "a partition"))


@lru_cache(maxsize=1 << 14)
def _conjugate(parts: Partition) -> Partition:
    mu = integers(parts, "a partition")
    columns: list[int] = []
    for height in range(len(mu), 0, -1):
        columns += [height] * (mu[height - 1] - len(columns))
    return tuple(columns)


def dominates(mu: Sequence[int], la: Sequence[int]) -> bool:
    """Whether mu dominates la, for partitions of the same size.

    >>> dominates([3], [2, 1]), dominates([3, 3], [4, 1, 1])
    (True, False)
    """
    return all(map(operator.ge, accumulate(mu), accumulate(la)))


def core(mu: Sequence[int], e: int) -> Partition:
    """What is left when no more rim hooks of length e can be removed. With e = 0 none can.

    >>> core((4, 3, 1, 1), 2)
    (2, 1)
    """
    return _core(mu if type(mu) is tuple else integers(mu, "a partition"), e)


@lru_cache(maxsize=1 << 14, typed=True)
def _core(parts: Partition, given: int) -> Partition:
    mu, e = integers(parts, "a partition"), integer(given, "e", least=0)
    if e == 0:
        return mu
    lowest_free: dict[int, int] = {}
    beads = []
    for offset, part in enumerate(reversed(mu)):
        runner = (part + offset) % e
        beads.append(lowest_free.get(runner, runner))
        lowest_free[runner] = beads[-1] + e
    return trimmed([bead - offset for offset, bead in enumerate(sorted(beads))][::-1])


def is_regular(mu: Sequence[int], e: int) -> bool:
    """Whether no part of mu occurs e times."""
    return e == 0 or all(mu[i] != mu[i + e - 1] for i in range(len(mu) - e + 1))


def specht_dimension(mu: Partition) -> int:
    """The number of standard tableaux, by the hook length formula.

    >>> specht_dimension((4, 3, 1, 1))
    216
    """
    columns = conjugate(mu)
    return factorial(sum(mu)) // prod(part - c + columns[c] - r - 1 for r, part in enumerate(mu) for c in range(part))


def merged(parts: Partition) -> Composition:
    """The parts, with all those equal to 1 gathered into one last part.

    >>> merged((4, 2, 1, 1, 1))
    (4, 2, 3)
    """
    ones = parts.count(1)
    return trimmed((*parts[: len(parts) - ones], ones))
