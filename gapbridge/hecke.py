"""The one object that users hold."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from gapbridge.bridge.session import is_gap_object
from gapbridge.combinatorics import Partition, PartitionLike, Tableau, TableauLike, is_partition, partition
from gapbridge.combinatorics.tableaux import multiset
from gapbridge.errors import InputError
from gapbridge.homs import Engine, GeneratorImage, HomSpace, Obstruction, reduce_pair
from gapbridge.homs.compiled_engine import CompiledEngine, covers
from gapbridge.homs.obstructions import common_factor, obstructions, roots_of_unity
from gapbridge.homs.python_engine import PythonEngine
from gapbridge.homs.solver import Solver
from gapbridge.limits import Limits, Meter, memory_errors_as_limits
from gapbridge.notation import parse_combination, partition_text
from gapbridge.notation.heading import read_heading
from gapbridge.results import Diagnosis, Dimension, EndomorphismTable
from gapbridge.results.maps import Specialisation
from gapbridge.rings import Coefficient, Ring, make_ring, value_of
from gapbridge.straightening import Combination, Origin, Step
from gapbridge.straightening.relation import relation
from gapbridge.straightening.straighten import Straightener

if TYPE_CHECKING:
    from gapbridge.modules.matrices import Rank
    from gapbridge.verify import Verdict

CombinationLike = TableauLike | Mapping[Any, Any]


class Hecke:
    """The Iwahori-Hecke algebras over one field with one q, chosen by e and p or by q.

    `engine` is "auto", "compiled", "python" or "gap"; all give equal results. `max_memory` is in megabytes.

    >>> Hecke().straighten("12234/1333")
    (1 + q - q^3)*11223/3334 - (q^2 + q^3)*11224/3333 + 11233/2334
    >>> Hecke(e=3, p=2).hom([13, 9, 6], [9, 9, 6, 2, 2]).dimension
    2
    """

    def __init__(
        self,
        e: int | None = None,
        p: int | None = None,
        q: Any = None,
        engine: str = "auto",
        *,
        max_unknowns: int | None = None,
        max_terms: int | None = None,
        max_memory: int | None = None,
        threads: int | None = None,
    ) -> None:
        if is_gap_object(q):
            from gapbridge.bridge.from_gap import ring_of

            q = ring_of(q)
        self.ring: Ring = make_ring(e, p, q)
        given = {"unknowns": max_unknowns, "terms": max_terms, "memory": max_memory}
        self.limits = Limits(**{name: value for name, value in given.items() if value is not None})
        if threads is not None and (type(threads) is not int or threads < 1):
            raise InputError(f"threads must be a positive integer, not {threads!r}")
        self.engine, self._threads = engine, threads
        self._engine_name = engine
        self._engine = _choose_engine(engine, self.ring, self.limits, threads)
        self._solver = Solver(self.ring, self._engine, self.limits)

    @property
    def e(self) -> int:
        """The least positive e with 1 + q + ... + q^(e-1) = 0, or 0 if there is none."""
        return self.ring.e

    @property
    def p(self) -> int:
        """The characteristic."""
        return self.ring.p

    @property
    def q(self) -> Coefficient:
        return self.ring.q

    def __repr__(self) -> str:
        return f"<Hecke over {self.ring}>"

    def coefficient(self, value: Any) -> Coefficient:
        """A number, a text such as "1 + q", or an object of sympy, FLINT or GAP, as an element of the ring."""
        if is_gap_object(value):
            from gapbridge.bridge.from_gap import from_gap

            value = from_gap(value, self.ring.element)
        return self.ring(value)

    def combination(self, f: CombinationLike) -> Combination:
        """A tableau, a text such as "(1+q)*1122/23 - 1123/22", or a mapping from tableaux to coefficients.

        A combination with an indeterminate q is specialised to this q.
        """
        if is_gap_object(f):
            from gapbridge.bridge.from_gap import combination_of

            return combination_of(f, self.ring)
        if isinstance(f, Combination):
            if f.ring == self.ring:
                return f
            if not f.ring.is_generic:
                raise InputError(f"this combination is over {f.ring}, not over {self.ring}")
            return Combination(self.ring, f, f.shape, f.type)
        if isinstance(f, str):
            return self.combination(_read(f, self.ring))
        if isinstance(f, Mapping):
            return Combination(self.ring, [(A, self.coefficient(c)) for A, c in f.items()])
        return Combination(self.ring, [(f, 1)])

    @memory_errors_as_limits()
    def straighten(self, f: CombinationLike) -> Combination:
        """The same map from S^shape to M^type, in semistandard tableaux."""
        f = self._on_specht_module(f)
        return self._engine.straighten(f).replacing(_origin=Origin("straighten", (f.replacing(_origin=None),)))

    def steps(self, f: CombinationLike) -> Iterator[Step]:
        """Each use of Theorem 3.1 on the way to `straighten(f)`."""
        return Straightener(self.ring, Meter(self.limits)).steps(self._on_specht_module(f))

    def relation(self, R: Sequence[int], S: Sequence[int], T: Sequence[int], m: int) -> Combination:
        """The combination of shape (m, n - m) that Theorem 3.1 says is zero on the Specht module.

        >>> Hecke().relation([], [1, 1, 2, 2, 3, 4], [3, 3, 3], 5)
        q^3*11223/3334 + (1 + q + q^2 + q^3)*11224/3333 + 11234/2333 + 12234/1333
        """
        rows = Tableau([R, S, T])
        r, s, t = (*rows.shape, 0, 0, 0)[:3]
        if type(m) is not int or not r <= m < s or not t <= r + s + t - m <= m:
            raise InputError("Theorem 3.1 needs a partition (m, n - m) with |R| <= m < |S| and |T| <= n - m")
        meter, terms = Meter(self.limits), {}
        R, S, T = (multiset(C, len(rows.type)) for C in (*rows.rows, (), (), ())[:3])
        for top, bottom, c in relation(self.ring, R, S, T, m):
            terms[top, bottom] = c
            meter.tick(len(terms))
        return Combination.from_terms(self.ring, dict(terms.items()), (m, r + s + t - m), rows.type)

    @memory_errors_as_limits()
    def psi(self, f: CombinationLike, d: int, t: int, straighten: bool = True) -> Combination:
        """f followed by psi(d,t), which turns t entries d + 1 into d."""
        f = self._of_tableaux(f)
        if type(d) is not int or type(t) is not int or not 1 <= d < len(f.type) or not 1 <= t <= f.type[d]:
            raise InputError(f"the type {partition_text(f.type)} has no map psi({d},{t}): t is from 1 to part d + 1")
        return self._engine.psi(f, d - 1, t, straighten and is_partition(f.shape))

    @memory_errors_as_limits()
    def compose(self, f: CombinationLike, g: CombinationLike, straighten: bool = True) -> Combination:
        """f and then g. The result is straightened if its shape is a partition, unless `straighten` is false."""
        f, g = self._of_tableaux(f), self._of_tableaux(g)
        if f.type != g.shape and (f.shape or f) and (g.shape or g):
            first, second = partition_text(f.type), partition_text(g.shape)
            raise InputError(f"the first map has type {first} and the second has shape {second}; these must be equal")
        origin = Origin("compose", (f.replacing(_origin=None), g.replacing(_origin=None)))
        if not (f and g):
            product = Combination(self.ring, (), f.shape, g.type) if f.shape and g.type else Combination(self.ring)
        elif not f.shape:  # n = 0, where a map is a number
            product = f * g[()]
        else:
            product = self._engine.compose(f, g, straighten and is_partition(f.shape))
        return product.replacing(_origin=origin)

    @memory_errors_as_limits()
    def hom(self, domain: PartitionLike, codomain: PartitionLike) -> HomSpace:
        """The whole of Hom(S^domain, S^codomain)."""
        return self._solver.space("hom", *_pair(domain, codomain))

    @memory_errors_as_limits()
    def ehom(self, domain: PartitionLike, codomain: PartitionLike) -> HomSpace:
        """The part of Hom that tableau homomorphisms span: all of it, unless e = 2 and the domain repeats a part."""
        return self._solver.space("ehom", *_pair(domain, codomain))

    @memory_errors_as_limits()
    def hom_dimension(self, domain: PartitionLike, codomain: PartitionLike) -> int:
        """The dimension of `hom`. This can be far quicker, since more reductions apply."""
        return self._solver.dimension("hom", *_pair(domain, codomain))

    @memory_errors_as_limits()
    def ehom_dimension(self, domain: PartitionLike, codomain: PartitionLike) -> int:
        """The dimension of `ehom`."""
        return self._solver.dimension("ehom", *_pair(domain, codomain))

    def dimension(self, domain: PartitionLike, codomain: PartitionLike, kind: str = "hom") -> Dimension:
        """The dimension of `hom` or of `ehom`, as a result that can be printed, saved and checked."""
        mu, la = _pair(domain, codomain)
        found = {"hom": self.hom_dimension, "ehom": self.ehom_dimension}[kind](mu, la)
        return Dimension(self.ring, kind, mu, la, found, reduce_pair(self.e, mu, la, kind).reason)

    @memory_errors_as_limits()
    def is_hom(self, f: CombinationLike) -> bool:
        """Whether f maps S^shape into S^type."""
        return next(obstructions(self.combination(f), self._engine, every_t=False), None) is None

    @memory_errors_as_limits()
    def obstructions(self, f: CombinationLike) -> list[Obstruction]:
        """Each psi(d,t) that does not kill f, with what is left over.

        >>> Hecke().obstructions("112")
        [Obstruction(d=1, t=1, remainder=(1 + q + q^2)*111, side='codomain')]
        """
        return list(obstructions(self.combination(f), self._engine, every_t=True))

    def diagnose(self, f: CombinationLike) -> Diagnosis:
        """Whether f is a homomorphism and why not; with an indeterminate q, also for which e it is one.

        >>> [at.e for at in Hecke().diagnose("1111122").works_at]
        [3, 6]
        """
        f = self.combination(f).replacing(_origin=None)
        if not f.shape and not f:
            raise InputError("0 has no shape or type; it is a homomorphism between any two modules")
        left = tuple(self.obstructions(f))
        common = common_factor(left) if left and self.ring.is_generic else None
        works_at = tuple(self._specialisations(f, roots_of_unity(common))) if common and not self.p else None
        return Diagnosis(f, self._is_zero(f), left, common, works_at)

    def _specialisations(self, f: Combination, orders: list[int]) -> Iterator[Specialisation]:
        """The common factor only suggests where f is a homomorphism. Each suggestion is tried."""
        limits = {f"max_{name}": value for name, value in vars(self.limits).items()}
        for n in orders:
            H = Hecke(q=f"E({n})", engine=self.engine, threads=self._threads, **limits)
            try:
                special = H.combination(f)
            except InputError:  # a denominator of f is zero there
                continue
            if H.is_hom(special):
                yield Specialisation(H.e, H._is_zero(special))

    def _is_zero(self, f: Combination) -> bool:
        return not (self.straighten(f) if f.form == "tableau" else f)

    def check(self, result: HomSpace | Combination, seconds: float = 120) -> Verdict:
        """GAP's verdict on a Hom space, a straightening or a composition. A check that cannot run is a LimitError."""
        from gapbridge.verify import check_result

        # The GAP engine must not be the judge of its own result.
        return check_result(result, self.limits, seconds, use_engine=self.engine != "gap")

    def matrix(self, f: CombinationLike) -> list[list[Coefficient]]:
        """The matrix of a homomorphism between Specht modules, on their standard bases, from GAP."""
        from gapbridge.modules import matrices

        return matrices.matrix(self.combination(f), self.limits)

    def rank(self, f: CombinationLike) -> Rank:
        """The rank of a homomorphism between Specht modules, which also knows if that is injective or surjective."""
        from gapbridge.modules import matrices

        return matrices.rank(self.combination(f), self.limits)

    def endomorphisms(self, mu: PartitionLike) -> EndomorphismTable:
        """The basis of End(S^mu) that `hom` gives, with its multiplication table, from GAP."""
        from gapbridge.modules import matrices

        space = self._endomorphisms(partition(mu))
        return EndomorphismTable(space, matrices.endomorphism_table(space, self.limits))

    def endomorphism_table(self, mu: PartitionLike) -> list[list[list[Coefficient]]]:
        """The multiplication table of End(S^mu) on the basis that `hom` gives, from GAP."""
        return self.endomorphisms(mu).table

    def summands(self, mu: PartitionLike) -> list[int]:
        """The dimensions of the indecomposable summands of S^mu over a finite field, from GAP."""
        from gapbridge.modules import matrices

        return matrices.summands(self._endomorphisms(partition(mu)), self.limits)

    def _endomorphisms(self, mu: Partition) -> HomSpace:
        from gapbridge.modules import matrices

        matrices.require_modest(self.ring, mu)
        return self.hom(mu, mu)

    def _of_tableaux(self, f: CombinationLike) -> Combination:
        if isinstance(f, GeneratorImage):
            raise InputError(
                "this map is in the generator form, so it is not a combination of tableau homomorphisms; "
                "use `ehom` for maps that are, or `matrix` and `endomorphism_table` for this one"
            )
        return self.combination(f)

    def _on_specht_module(self, f: CombinationLike) -> Combination:
        f = self._of_tableaux(f)
        if not is_partition(f.shape):
            raise InputError(f"the shape {partition_text(f.shape)} is not a partition: no row may outrun the one above")
        return f


def _read(text: str, default: Ring) -> Combination:
    """What we printed begins with a comment that names its ring; what a user types has none."""
    heading = read_heading(text)
    ring = default if heading.ring is None else Ring.from_dict(heading.ring)
    return Combination(ring, [(rows, value_of(c, ring)) for c, rows in parse_combination(text)])


def _pair(domain: PartitionLike, codomain: PartitionLike) -> tuple[Partition, Partition]:
    mu, la = partition(domain), partition(codomain)
    if sum(mu) != sum(la):
        raise InputError(
            f"the sizes differ: {partition_text(mu)} has size {sum(mu)}, and {partition_text(la)} has size {sum(la)}"
        )
    return mu, la


def _choose_engine(name: str, ring: Ring, limits: Limits, threads: int | None) -> Engine:
    if name == "gap":
        from gapbridge.bridge.gap_engine import GapEngine

        return GapEngine(limits)
    if name == "python" or (name == "auto" and not covers(ring)):
        return PythonEngine(limits)
    if name not in ("auto", "compiled"):
        raise InputError(f'the engine must be "auto", "compiled", "python" or "gap", not {name!r}')
    if not covers(ring):
        raise InputError(f'the compiled engine does not cover {ring}; use the engine "auto"')
    return CompiledEngine(limits, threads)
