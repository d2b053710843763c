"""Answers a GAP process's calls to SpechtHom. lib/bridge/kernel.gi there is the other end, with the protocol."""

import json
import os
import select
import signal
import sys
import threading
from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache
from typing import Any

import flint

from gapbridge import Combination, GapBridgeError, Hecke, HomSpace, InputError, LimitError
from gapbridge.rings import Ring

GREETING = "gapbridge kernel 1"

# What GAP may ask for. Each takes a Hecke and the arguments of the request.
OPERATIONS: dict[str, Callable[..., Any]] = {
    "straighten": Hecke.straighten,
    "compose": Hecke.compose,
    "is_hom": Hecke.is_hom,
    "hom": Hecke.hom,
    "ehom": Hecke.ehom,
    "hom_dimension": Hecke.hom_dimension,
    "ehom_dimension": Hecke.ehom_dimension,
}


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
        if self._options.get("engine") == "gap":
            return None
        try:
            return Hecke(**_parameters(p, _numbers(minimal)), **self._options)
        except LimitError:  # GAP has this field already, so it can do the work
            return None


def _parameters(p: int, minimal: list[Any]) -> dict[str, Any]:
    """Hecke's e, p and q for a q with this minimal polynomial. Answers are polynomials in q, so any root will do."""
    if len(minimal) <= 2:
        return {"p": p, "q": -minimal[0]} if minimal else {"e": 0, "p": p}
    if p:
        return {"q": flint.fq_default_ctx(modulus=flint.fmpz_mod_poly_ctx(p)(minimal)).gen()}
    if all(isinstance(c, int) for c in minimal) and (e := flint.fmpz_poly(minimal).is_cyclotomic()):
        return {"e": int(e)}
    return {"q": Ring(0, 0, minimal, "q")}


def _answer(H: Hecke, name: str, arguments: list[Any]) -> Any:
    if name not in OPERATIONS:
        raise InputError(f"the kernel has no function {name}")
    return OPERATIONS[name](H, *(_map(H, **x) if isinstance(x, dict) else x for x in arguments))


def _numbers(items: Any) -> list[int | Fraction]:
    return [c if type(c) is int else Fraction(c) for c in items]


def _map(H: Hecke, terms: list[Any]) -> Combination:
    return Combination(H.ring, [(rows, H.ring.polynomial(*map(_numbers, c))) for c, rows in terms])


def _literal(x: Any) -> str:
    """Numbers, booleans and nested lists are written alike in JSON and GAP, once a rational has lost its quotes."""
    match x:
        case HomSpace():
            return f"[{','.join(map(_literal, x.basis))}]"
        case Combination():
            return f"rec(terms:={_literal([((c.numerator, c.denominator), A.rows) for A, c in x.items()])})"
    return json.dumps(x, default=str, separators=(",", ":")).replace('"', "")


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
