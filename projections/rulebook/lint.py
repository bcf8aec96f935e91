"""Checks made when a rulebook is adopted. One already in a ledger is never refused."""

from collections.abc import Sequence
from graphlib import CycleError, TopologicalSorter

from events.errors import InputError, quoted
from projections.formulas.syntax import Source
from projections.rulebook.compile import compile_rulebook, stored_rulebook, symbol_declarations
from projections.rulebook.document import Document
from projections.rulebook.model import Rulebook

_PROSE = ("title", "label", "source", "ours", "warning")


def check_rulebook(texts: Sequence[tuple[str, str]]) -> Rulebook:
    document = Document(texts)
    if document.header.flag("part"):
        raise document.header.problem(
            "part", "this is a part for rulebooks to build on. Use one that extends it."
        )
    try:
        rulebook = stored_rulebook(tuple(text for _, text in texts))  # the ledger is about to ask for it
    except InputError:
        rulebook = compile_rulebook(texts)  # fails again, and names the files
    _refuse_commas_in_numbers(document)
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


def _refuse_commas_in_numbers(document: Document) -> None:
    declarations = [own for named in document.named.values() for own in named.values()]
    for declaration in (document.header, *declarations):
        for field, text in declaration.fields.items():
            if field in _PROSE or not isinstance(text, str) or "," not in text:
                continue
            try:
                split = Source(text).split_number()
            except InputError:
                continue  # it compiled, so this field is no formula
            if split:
                cause = (
                    f"{quoted(split)} would be read as separate numbers. Write one like 2000000 or 2.5, "
                    "or put a space after a comma that separates two."
                )
                raise declaration.problem(field, cause)
