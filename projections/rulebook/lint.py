"""Checks made when a rulebook is adopted. One already in a ledger is never refused."""

from collections.abc import Sequence
from graphlib import CycleError, TopologicalSorter

from projections.rulebook.compile import compile_rulebook, symbol_declarations
from projections.rulebook.document import Document
from projections.rulebook.model import Rulebook


def check_rulebook(texts: Sequence[tuple[str, str]]) -> Rulebook:
    document = Document(texts)
    if document.header.flag("part"):
        raise document.header.problem(
            "part", "this is a part for rulebooks to build on. Use one that extends it."
        )
    rulebook = compile_rulebook(texts)
    needs = {
        name: sorted(
            other for formula in (s.formula, s.when, s.items) if formula for other in formula.same_year
        )
        for name, s in rulebook.symbols.items()
    }
    try:
        TopologicalSorter(needs).prepare()
    except CycleError as error:
        circle = error.args[1][::-1]
        cause = (
            f"depends on itself within one year: {' -> '.join(circle)}. Refer to an earlier year, like [t-1]."
        )
        raise symbol_declarations(document)[circle[0]].problem("", cause) from None
    return rulebook
