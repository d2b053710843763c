"""Coefficients and values of q. They are read into a formula, which a ring evaluates; no text is ever run."""

from collections.abc import Callable
from fractions import Fraction
from operator import add, mul, sub, truediv
from typing import NamedTuple

from gapbridge.limits import MAX_NUMBER_BITS
from gapbridge.notation.scanner import SUPERSCRIPTS, Scanner


class Step(NamedTuple):
    """One instruction for a stack machine.

    These push a value: int (n), q, E (n), Z (p, k), mod (a, p), quantum (n).
    These replace the top one or two: neg, ^ (n), +, -, *, /.
    """

    op: str
    args: tuple[int, ...] = ()


Formula = tuple[Step, ...]

TIMES = r"\*|\\cdot|\\times"
_FRACTION = r"\\[dt]?frac"
FACTOR = rf"[(\[{{]|[qEZ](?![a-pr-zA-DF-Y])|Zmod|{_FRACTION}"  # how a factor that needs no * before it starts
_ARITHMETIC: dict[str, Callable[[Fraction, Fraction], Fraction]] = {"+": add, "-": sub, "*": mul, "/": truediv}


def parse_scalar(text: str) -> Formula:
    """The formula in `text`, in postfix order.

    >>> [tuple(step) for step in parse_scalar("-Z(9)^2")]
    [('Z', (3, 2)), ('^', (2,)), ('neg', ())]
    """
    scanner = Scanner(text, "number")
    steps = scalar(scanner)
    scanner.finish("an operator or nothing more")
    return tuple(steps)


def scalar(scanner: Scanner) -> list[Step]:
    steps = product(scanner)
    while sign := scanner.take("([-+])"):
        steps += [*product(scanner), Step(sign[1])]
    return steps


def product(scanner: Scanner, stop: Callable[[], bool] = lambda: False) -> list[Step]:
    """Factors, up to the first place where `stop` says that something else begins."""
    steps = _signed(scanner)
    while True:
        if scanner.take("/"):
            steps += [*_signed(scanner), Step("/")]
            if scanner.peek(FACTOR) and not stop():
                raise scanner.error("it is ambiguous whether this is in the denominator; use * or brackets")
            continue
        times = scanner.take(TIMES)
        if stop() or not (times or scanner.peek(FACTOR)):
            return steps
        steps += [*_signed(scanner), Step("*")]


def negative(scanner: Scanner) -> bool:
    """Consume any signs, and say whether they come to minus."""
    minus = False
    while sign := scanner.take("([-+])"):
        minus ^= sign[1] == "-"
    return minus


def _signed(scanner: Scanner) -> list[Step]:
    minus = negative(scanner)
    steps = _atom(scanner)
    if raised := scanner.here(f"⁻?[{SUPERSCRIPTS}]++"):
        steps.append(Step("^", (scanner.integer(raised[0]),)))
    elif scanner.take(r"\^|\*\*"):
        with scanner.nested():
            steps.append(Step("^", (_whole(scanner, _signed),)))
    return [*steps, Step("neg")] if minus else steps


def _atom(scanner: Scanner) -> list[Step]:
    start = scanner.skip()
    if scanner.peek("[0-9]"):
        return [Step("int", (scanner.number(),))]
    if scanner.take("q(?![a-pr-zA-DF-Y])"):
        return [Step("q")]
    if scanner.peek("[({]"):
        with scanner.brackets("({"):
            return scalar(scanner)
    if scanner.peek(r"\["):
        with scanner.brackets("["):
            n = _whole(scanner, scalar)
        scanner.here(r"_q|_\{q\}")
        if n < 0:
            raise scanner.error("the quantum integer [n] needs n >= 0", start)
        return [Step("quantum", (n,))]
    if scanner.take(_FRACTION):
        return [*_argument(scanner), *_argument(scanner), Step("/")]
    name = scanner.expect(r"(E|Z|Zmod[pn]ZObj)(?= *\()", "a number, q, [n], E(n) or Z(p^k)")[1]
    with scanner.brackets("("):
        args = [_whole(scanner, scalar)]
        if scanner.take(","):
            args.append(_whole(scanner, scalar))
    match name, args:
        case "E", [n] if n > 0:
            return [Step("E", (n,))]
        case "Z", [size] if field := _prime_power(size):
            return [Step("Z", field)]
        case "Z", [p, k] if k > 0 and _prime_power(p) == (p, 1):
            return [Step("Z", (p, k))]
        case "ZmodpZObj" | "ZmodnZObj", [a, p] if _prime_power(p) == (p, 1):
            return [Step("mod", (a, p))]
    needs = {"E": "a positive integer", "Z": "a power of a prime"}.get(name, "a residue and a prime")
    raise scanner.error(f"{name}(...) needs {needs}", start)


def _argument(scanner: Scanner) -> list[Step]:
    """An argument of a LaTeX command: a group, or one character."""
    if digit := scanner.take("([0-9])"):
        return [Step("int", (int(digit[1]),))]
    with scanner.nested():
        return _atom(scanner)


def _whole(scanner: Scanner, read: Callable[[Scanner], list[Step]]) -> int:
    """Work out what `read` finds, where a whole number is needed: the exponent in Z(9)^((9-1)/4), say."""
    start = scanner.skip()
    stack: list[Fraction] = []
    try:
        for op, args in read(scanner):
            if op == "int":
                value = Fraction(args[0])
            elif op == "neg":
                value = -stack.pop()
            elif op == "^":
                if (_bits(stack[-1]) - 1) * abs(args[0]) > MAX_NUMBER_BITS:
                    raise scanner.too_large()
                value = stack.pop() ** args[0]
            elif op in _ARITHMETIC:
                value = _ARITHMETIC[op](stack.pop(-2), stack.pop())
            else:
                raise scanner.error("expected a whole number", start)
            if _bits(value) > MAX_NUMBER_BITS:
                raise scanner.too_large()
            stack.append(value)
    except ZeroDivisionError:
        raise scanner.error("this divides by zero", start) from None
    if stack[0].denominator != 1:
        raise scanner.error("expected a whole number", start)
    return stack[0].numerator


def _bits(x: Fraction) -> int:
    return max(x.numerator.bit_length(), x.denominator.bit_length())


def _prime_power(n: int) -> tuple[int, int] | None:
    """(p, k) with p prime and n = p^k, if there is such a pair."""
    from flint import fmpz

    if n < 2:
        return None
    exponents = range(n.bit_length(), 0, -1) if fmpz(n).is_perfect_power() else [1]
    p, k = next((root, k) for k in exponents if (root := fmpz(n).root(k)) ** k == n)
    return (int(p), k) if p.is_probable_prime() else None
