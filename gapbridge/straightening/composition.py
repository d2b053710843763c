"""Composing tableau homomorphisms.

By (H3) and (H4), phi_B splits each letter into pieces, sorts the pieces, and merges those that B sends to the same
letter. Each of these moves is a change between adjacent letters, for which `change_letters` has a formula.
"""

from gapbridge.combinatorics import Counts
from gapbridge.limits import Meter
from gapbridge.rings import Ring
from gapbridge.straightening.combination import Terms, collect
from gapbridge.straightening.psi import change_letters


def compose(ring: Ring, f: Terms, g: Terms, meter: Meter) -> Terms:
    """f and then g, as maps between permutation modules."""
    return collect((A, x * c) for B, c in g.items() for A, x in _followed_by(ring, f, B, meter).items())


def _followed_by(ring: Ring, terms: Terms, B: Counts, meter: Meter) -> Terms:
    # The columns are: the m new letters, a spare letter for the piece in transit, and the old letters still to do.
    m = len(B[0]) if B else 0
    terms = {tuple((0,) * (m + 1) + row for row in A): c for A, c in terms.items()}
    placed = [0] * m
    for pieces in B:
        for j, piece in enumerate(pieces):
            if piece:
                terms = change_letters(ring, terms, m + 1, m, piece, meter)
                for d in range(m - 1, j, -1):
                    terms = _exchange(ring, terms, d, placed[d], piece, meter)
                terms = change_letters(ring, terms, j + 1, j, piece, meter)
                terms = {
                    tuple((*r[: j + 1], *r[j + 2 : m + 1], 0, *r[m + 1 :]) for r in A): c for A, c in terms.items()
                }
                placed[j] += piece
        terms = {tuple(r[: m + 1] + r[m + 2 :] for r in A): c for A, c in terms.items()}
    return {tuple(r[:m] for r in A): c for A, c in terms.items()}


def _exchange(ring: Ring, terms: Terms, d: int, a: int, b: int, meter: Meter) -> Terms:
    """Follows the terms by the tableau homomorphism that exchanges the a letters d with the b letters d + 1.

    Call X_k the tableau that leaves k of each in place. Raising a - j letters and then lowering b - j gives the sum
    of [k choose j] X_k, and Gauss's inversion formula extracts X_0 from these.
    """
    if a == 0:
        return {tuple((*r[:d], r[d + 1], 0, *r[d + 2 :]) for r in A): c for A, c in terms.items()}
    total = []
    for j in range(min(a, b) + 1):
        raised = change_letters(ring, terms, d, d + 1, a - j, meter)
        sign = (-1) ** j * ring.power(j * (j - 1) // 2)
        total += [(A, c * sign) for A, c in change_letters(ring, raised, d + 1, d, b - j, meter).items()]
    return collect(total)
