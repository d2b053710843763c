"""Combinations of tableaux: typed sums, the LaTeX that we print, and GAP's lists of pairs."""

import re

from gapbridge.errors import InputError
from gapbridge.notation.heading import Heading, read_heading
from gapbridge.notation.read_lists import LABEL, parse_partition
from gapbridge.notation.read_scalar import FACTOR, TIMES, Formula, Step, negative, product, scalar
from gapbridge.notation.read_tableau import BARE, MARKED, Rows, tableau
from gapbridge.notation.scanner import PUNCTUATION, Scanner

Terms = list[tuple[Formula, Rows]]

# What lays out a displayed equation, and means nothing.
_LAYOUT = (
    r"&|\{\}|\\\\(?:\[[0-9.]++[a-z]++\])?|\\(?:begin|end)\{(?:align|aligned|equation|gather|multline|split)\*?\}"
    r"|\\ytableausetup\{[^}]*+\}|\\Yvcentermath1|\\allowdisplaybreaks|\\begingroup|\\endgroup"
)
_PAIRS = r"\[[ \n]*+\[[ \n]*+[^\[\]]++\["  # unlike in a tableau, a third list opens before any closes
_GAP_FUNCTION = r"CallFuncList\( *+q *+->"
_GAP_GENERATOR_IMAGE = r"SpechtGeneratorImage\( *+q, *+(\[[0-9, ]*+\]), *+(\[[0-9, ]*+\]),"
_MORE_COEFFICIENT = rf"{TIMES}|/|\^|⁻|\.[0-9]|{FACTOR}|{MARKED}"
_FRACTION_TIMES_NUMBER = re.compile(rf"\(?([0-9]++/[0-9/]++)\)? *+(?:{TIMES}) *+([0-9]++)\s*+")


def parse_combination(text: str) -> Terms:
    """The terms in `text`, each a formula and the rows of a tableau.

    >>> [(len(formula), rows) for formula, rows in parse_combination("(1+q)*112/2 - 122/1")]
    [(3, [[1, 1, 2], [2]]), (2, [[1, 2, 2], [1]])]
    """
    if read_heading(text).form == "generator":
        raise InputError("this is in generator form, so its terms are not homomorphisms; load the JSON instead")
    found = parse_combinations(text)
    if len(found) != 1:
        raise InputError(f"expected one combination, but this is a list of {len(found)}")
    return found[0]


def parse_combinations(text: str) -> list[Terms]:
    """Every combination in `text`: one, or the vectors of a basis. Of a saved equation, the last side is read."""
    scanner = Scanner(text, "combination")
    heading = read_heading(text)
    found: list[Terms] = []
    if heading.lists_nothing:
        return found
    _skip_layout(scanner)
    while scanner.take(LABEL) or not found:
        if scanner.take(_GAP_FUNCTION):
            found += _gap_value(scanner, heading) or [[]]
            scanner.expect(r",[ \n]*+\[[^\n]*\] *+\)", "the value of q")
        elif scanner.peek(rf"{_PAIRS}|\[[ \n]*+{_PAIRS}"):
            found += _gap_value(scanner, heading)
        else:
            terms = _sum(scanner)
            # Someone who types an equation wants it tested, and its right side given back would look like a proof.
            if heading.ring is None and scanner.peek("="):
                raise scanner.error("this is an equation; give one side, or the difference", scanner.skip())
            while scanner.take("="):
                terms = _sum(scanner)
            found.append(terms)
        scanner.take(PUNCTUATION)
        _skip_layout(scanner)
    scanner.finish("'+', '-' or nothing more")
    return found


def looks_reversed(term: str) -> bool:
    """Whether a fraction times a tableau of one row is more likely a tableau times a number, as 122/1*3 is."""
    match = _FRACTION_TIMES_NUMBER.fullmatch(term)
    return match is not None and len(match[1].replace("/", "")) > len(match[2])


def _skip_layout(scanner: Scanner) -> None:
    while scanner.take(_LAYOUT):
        pass


def _sum(scanner: Scanner) -> Terms:
    terms: Terms = []
    size = None
    while True:
        _skip_layout(scanner)
        minus = negative(scanner)
        start = scanner.skip()
        if not scanner.take(r"0(?=[ \n$]*+(?:[-+=;&]|\.(?![0-9])|\\\\|\\end|\\\]|\Z)|\n[a-z])"):
            steps = [Step("int", (1,))] if _at_tableau(scanner) else _coefficient(scanner)
            rows = tableau(scanner)
            if looks_reversed(scanner.text[start : scanner.at]):
                raise scanner.error("put the coefficient first; if it is, write the tableau as in [[1,2]]", start)
            if size not in (None, cells := sum(map(len, rows))):
                problem = f"this tableau has size {cells} and the one before has size {size}"
                raise scanner.error(f"{problem}; a coefficient with + or - in it needs brackets", start)
            size = cells
            terms.append(((*steps, Step("neg")) if minus else tuple(steps), rows))
        _skip_layout(scanner)
        if not scanner.peek("[-+]"):
            return terms


def _coefficient(scanner: Scanner) -> list[Step]:
    steps = product(scanner, stop=lambda: _at_tableau(scanner))
    if scanner.text[scanner.at - 1] == "q" and scanner.here("(?=[0-9])"):
        raise scanner.error("is a ^ or a * missing here?")
    if not _at_tableau(scanner):
        rule = "each term is a coefficient and then one tableau, so multiply out any bracket that holds several"
        raise scanner.error(f"expected a tableau; {rule}", scanner.skip())
    return steps


def _at_tableau(scanner: Scanner) -> bool:
    """Digits and slashes could be a fraction. They are a tableau if no factor or tableau follows them."""
    if scanner.peek(MARKED):
        return True
    start = scanner.at
    found = scanner.take(rf"\( *+{BARE}\)|{BARE}") and (scanner.peek(LABEL) or not scanner.peek(_MORE_COEFFICIENT))
    scanner.at = start
    return bool(found)


def _gap_value(scanner: Scanner, heading: Heading) -> list[Terms]:
    """A list of pairs [coefficient, tableau], or a list of such lists."""
    if scanner.peek(_PAIRS):
        return [_gap_pairs(scanner)]
    vectors = []
    with scanner.brackets("[") as closer:
        while not scanner.peek(closer):
            vectors.append(_gap_vector(scanner, heading))
            scanner.take(",")
    return vectors


def _gap_vector(scanner: Scanner, heading: Heading) -> Terms:
    """Callers learn the form and the partitions from the heading, so a vector that names them must agree with it."""
    start = scanner.skip()
    if not (named := scanner.take(_GAP_GENERATOR_IMAGE)):
        return _gap_pairs(scanner)
    if heading.form != "generator" or heading.pair != tuple(map(parse_partition, named.groups())):
        raise scanner.error("a vector in generator form needs the comment lines that were printed above it", start)
    terms = _gap_pairs(scanner)
    scanner.expect(r"\)", "')'")
    return terms


def _gap_pairs(scanner: Scanner) -> Terms:
    terms: Terms = []
    with scanner.brackets("[") as closer:
        while not scanner.peek(closer):
            with scanner.brackets("["):
                formula = tuple(scalar(scanner))
                scanner.expect(",", "a comma")
                terms.append((formula, tableau(scanner)))
            scanner.take(",")
    return terms
