"""Answers a GAP process's calls to SpechtHom. lib/kernel.gi of that package is the other end, and has the protocol."""

import json
import os
import select
import signal
import sys
import threading
from fractions import Fraction
from functools import lru_cache
from typing import Any

import flint

from gapbridge.errors import GapBridgeError, LimitError
from gapbridge.hecke import Hecke
from gapbridge.rings import Ring, make_ring
from gapbridge.rings.ring import shared_ring
from gapbridge.straightening import Combination

GREETING = "gapbridge kernel 1"
ON_COMBINATIONS = ("straighten", "compose", "is_hom")
ON_PARTITIONS = ("hom", "ehom", "hom_dimension", "ehom_dimension")


def serve(options: dict[str, Any]) -> None:
    """Answer until standard input ends. `options` are keyword arguments of Hecke."""
    server = Server(options)
    _share_fate_with_gap()
    print(GREETING, flush=True)
    try:
        for request in sys.stdin:
            signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C ends the work; GAP starts a new server later
            reply = server.reply(request)
            signal.signal(signal.SIGINT, signal.SIG_IGN)
            print(reply, flush=True)
    except OSError:  # how a pseudo-terminal ends
        os._exit(0)


class Server:
    def __init__(self, options: dict[str, Any]) -> None:
        self._options = options
        self._algebra = lru_cache(maxsize=64)(self._new_algebra)

    def reply(self, request: str) -> str:
        try:
            name, (p, minimal, arguments) = json.loads(request)
            H = self._algebra(p, tuple(minimal))
            return "?" if H is None else "=" + _literal(_answer(H, name, arguments))
        except LimitError as error:
            return f"L{error}"
        except MemoryError:
            return "Lthis needs more memory than the system gives it"
        except (GapBridgeError, ValueError, TypeError) as error:
            return "!" + " ".join(str(error).split())

    def _new_algebra(self, p: int, minimal: tuple[int | str, ...]) -> Hecke | None:
        try:
            ring = None if self._options.get("engine") == "gap" else _ring(p, _numbers(minimal))
        except LimitError:  # GAP has this field already, so it can do the work
            return None
        return None if ring is None else Hecke(q=ring, **self._options)


def _ring(p: int, minimal: list[Any]) -> Ring:
    """A ring whose q has this minimal polynomial. Answers are polynomials in q, so it may be any of the roots."""
    if len(minimal) <= 2:
        return make_ring(p=p, q=-minimal[0]) if minimal else make_ring(e=0, p=p)
    if p:
        return make_ring(q=flint.fq_default_ctx(modulus=flint.fmpz_mod_poly_ctx(p)(minimal)).gen())
    if all(isinstance(c, int) for c in minimal) and (e := flint.fmpz_poly(minimal).is_cyclotomic()):
        return make_ring(e=int(e))
    return shared_ring(0, 0, tuple(minimal), "q")


def _answer(H: Hecke, name: str, arguments: list[Any]) -> Any:
    if name in ON_COMBINATIONS:
        arguments = [_combination(H.ring, terms) for terms in arguments]
    elif name not in ON_PARTITIONS:
        raise ValueError(f"the kernel has no function {name}")
    result = getattr(H, name)(*arguments)
    return getattr(result, "basis", result)


def _numbers(items: Any) -> list[int | Fraction]:
    return [c if type(c) is int else Fraction(c) for c in items]


def _combination(ring: Ring, terms: list[Any]) -> Combination:
    return Combination(ring, [(rows, ring.polynomial(*map(_numbers, c))) for c, rows in terms])


def _literal(x: Any) -> str:
    """Numbers, booleans and nested lists are written alike in JSON and GAP, once a rational has lost its quotes."""
    return json.dumps(x, default=_plain, separators=(",", ":")).replace('"', "")


def _plain(x: Combination | Fraction) -> Any:
    return str(x) if isinstance(x, Fraction) else [((c.numerator, c.denominator), A.rows) for A, c in x.items()]


def _share_fate_with_gap() -> None:
    """GAP starts its children in a process group of their own, where neither Ctrl-C nor its death would reach us."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if not sys.stdin.isatty():
        return
    parent = os.getppid()
    if os.getsid(parent) == os.getsid(0):
        os.setpgid(0, os.getpgid(parent))

    def exit_at_hangup() -> None:
        poll = select.poll()
        poll.register(sys.stdin, select.POLLHUP)
        poll.poll()
        os._exit(0)

    threading.Thread(target=exit_at_hangup, daemon=True).start()
