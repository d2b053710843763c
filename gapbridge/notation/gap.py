"""Results as one GAP expression, equal to what the functions of SpechtHom return."""

from collections.abc import Sequence

from gapbridge.notation.coefficients import coefficient_text
from gapbridge.notation.heading import heading
from gapbridge.notation.style import Document, form, is_generic, is_space


def gap_text(document: Document) -> str:
    """A function of q applied to the value of q, so that reading it sets no variable and needs none."""
    comments = [f"# {line}" for line in heading(document)]
    if is_space(document) and "basis" not in document:
        return "\n".join([*comments, str(document["dimension"])])
    if is_space(document):
        value = _list([_vector(document, vector["terms"], "  ") for vector in document["basis"]], "")
    else:
        value = _vector(document, document["terms"], "")
    return "\n".join([*comments, f"CallFuncList(q -> {value}, [{_parameter(document['ring'])}])"])


def _parameter(ring: Document) -> str:
    if is_generic(ring):
        return f"HeckeParameter(0, {ring['p']})"
    if ring["q"] == "q":
        field = f"GF({ring['p']})"
        polynomial = f"UnivariatePolynomial({field}, {list(ring['minimal_polynomial'])} * One({field}))"
        return f"RootOfDefiningPolynomial(AlgebraicExtension({field}, {polynomial}))"
    return str(ring["q"])


def _vector(document: Document, terms: Sequence[Document], indent: str) -> str:
    """In the generator form it names its partitions, since its terms alone would read as another map."""
    pairs = _list([f"[{_coefficient(term)}, {[list(row) for row in term['tableau']]}]" for term in terms], indent)
    if form(document) == "generator":
        return f"SpechtGeneratorImage(q, {list(document['domain'])}, {list(document['codomain'])}, {pairs})"
    return pairs


def _coefficient(term: Document) -> str:
    """GAP does not take the integer 1 as equal to the 1 of another ring, so a constant is a multiple of q^0."""
    text = coefficient_text(term["coefficient"], term.get("denominator", [1]))
    return text if "q" in text else {"1": "q^0", "-1": "-q^0"}.get(text, f"{text}*q^0")


def _list(items: Sequence[str], indent: str) -> str:
    return "[\n" + ",\n".join(f"{indent}  {item}" for item in items) + f"\n{indent}]" if items else "[]"
