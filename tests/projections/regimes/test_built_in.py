"""What holds for every rulebook that ships."""

import pytest

from ledger import Ledger
from projections.formulas.units import UNITS
from tests.projections.regimes.books import Books, near

# A demo operator and year for each, in which every part of the cap is known.
SHIPPED = {
    "au-aer-2019": ("harbour", 2020),
    "de-aregv": ("stadtwerk", 2023),
    "at-econtrol-2019": ("at-dso", 2021),
    "lt-nerc-gas": ("lt-dso", 2021),
    "nl-acm-yardstick": ("nl-a", 2019),
    "no-rme": ("no-675", 2026),
    "ro-anre-tso": ("ro-tso", 2008),
    "xk-ero-dso": ("keds", 2016),
    "xk-ero-tso": ("transmission", 2015),
    "xk-ero-generator": ("generator", 2015),
    "xk-ero-pes": ("supplier", 2015),
    "xk-ero-pes-2011": ("supplier", 2014),
}


def test_every_figure_has_a_label_a_unit_and_a_clause():
    books = Ledger.built_in_rulebooks()
    assert {book.name for book in books} == set(SHIPPED)
    lacking = [
        (book.name, entry.name)
        for book in books
        for entry in (*book.symbols.values(), *book.checks.values(), *book.deadlines.values())
        if not (entry.label and entry.source and getattr(entry, "unit", "date") in UNITS)
    ]
    assert lacking == []


@pytest.mark.parametrize("name", SHIPPED)
def test_the_declared_parts_add_up_to_the_cap(examples, name):
    operator, year = SHIPPED[name]
    book = examples.rulebook(operator, year)
    figures = list(examples.figures(operator, years=year))
    total = sum(
        float(figure.value) * (-1 if part.startswith("-") else 1)
        for part in book.cap_parts
        for figure in figures
        if figure.symbol == part.lstrip("-")
    )
    assert (book.name, total) == (name, near(Books(examples, operator)(book.cap, year)))
