"""The workbook's formulas, worked out by LibreOffice, give the ledger's figures."""

import re
from decimal import Decimal
from graphlib import TopologicalSorter
from typing import NamedTuple

import pytest
from openpyxl.styles.numbers import is_date_format
from openpyxl.utils.datetime import to_excel

from ledger import Ledger
from tests.ledger.documents import cases
from tests.ledger.documents.cases import CASES
from tests.ledger.documents.spreadsheets import (
    as_written,
    cells_read,
    figure_cells,
    formulas,
    recalculate,
    same_as,
    values,
    without_results,
)


class Change(NamedTuple):
    """`moves` must move. If `recorded`, determinations intervene, so the ledger records it as a late fact."""

    case: str
    typed: dict
    moves: str
    recorded: bool = False


CHANGES = {
    "austria": Change("at-dso", {"NPI@2020": 0.04}, "REVENUE_CAP"),
    "australia": Change("harbour", {"X@2020": 0.03, "SERVICE_X/meter-test@2020": 0.01}, "PRICE_CAP"),
    "germany": Change(
        "stadtwerk", {"EFFICIENCY@2019..2023": 0.85, "de-vpi@2019": 101, "REVENUE@2023": 4e7}, "RC"
    ),
    "lithuania": Change("lt-dso", {"ERP@2019..2023": 0.06, "RAB@2021": 9000}, "REVENUE_CAP"),
    "dutch-own-cost": Change("nl-a", {"OPEX@2015": 90_000, "SETTLEMENT_LAG@2017": 3}, "X"),
    "norway": Change("no-675", {"PROPERTY_TAX@2026": 1_000_000}, "ALLOWED_REVENUE"),
    "romania": Change("ro-tso", {"IPC@2007": 0.09}, "R_CAP"),
    "kosovo-dso": Change(
        "distribution", {"LSSA@2015": 0.2, "BILLED_ENERGY/10kv@2015": 250_000}, "DUOS_CHARGE"
    ),
    "kosovo-tso": Change("transmission", {"PROFILED@2014..2015": 0}, "MAR"),
    "kosovo-generator": Change("generator", {"RAB@2015": 150_000_000, "E@2015": 0.05}, "MAR"),
    "kosovo-supplier-both-rules": Change("supplier", {"RETR@2014": 8_000_000, "RETR@2015": 9_000_000}, "MAR"),
    "missing-supplied": Change("missing", {"X@2020": 0.01}, "DUOS_CLOSING"),
    "monthly": Change("avista", {"DEFERRED/2010-05@2010": 1, "RATE@2010..2010": 0.02}, "GAS_MONTH_CLOSING"),
    "decisions": Change("decisions", {"REVENUE@2020": 4e7}, "ACCOUNT_CLOSING", recorded=True),
    "one-of-many-items": Change("awkward", {"COST/line-7@2020": 5000}, "WEIGHED"),
    "drift": Change("drift", {"X@2021": 0.01, "C@2021": 3_000_000}, "DUOS_CLOSING", recorded=True),
    "restated-default": Change(
        "assets", {"RAB@2011": 70_000_000, "HICP@2010": 0.01}, "LATE_CORRECTION", True
    ),
}
# Changes that the formulas cannot follow, and the figures that each must turn into an error.
REFUSED = {
    "moves-the-peers": Change("nl-a", {"VOLUME/g4@2015": 2000}, "X"),
    "moves-a-linked-operator": Change("supplier", {"IMPC@2015": 50_000_000}, "MAR"),
    "adds-a-vintage": Change("assets", {"INVESTMENT/it@2012": 1_000_000}, "ASSET_VALUE"),
    "picks-a-year-a-circle-or-an-item": Change(
        "awkward", {"LAG@2020..2020": 0, "GROSS@2020..2020": 0, "COST/line-1@2020": 9}, "LAGGED UP WEIGHED"
    ),
    "cleared": Change("nl-a", {"OPEX@2015": None}, "X"),
    "text": Change("nl-a", {"PASS_THROUGH@2018": "about 5k"}, "REVENUE_CAP"),
}
FUNCTIONS = {
    *("ABS", "AND", "AVERAGE", "EDATE", "IF", "ISBLANK", "ISNUMBER", "MAX", "MIN", "NA", "NOT", "PRODUCT"),
    *("ROUND", "SUM"),
}


@pytest.fixture(scope="module")
def exported(demo_file, tmp_path_factory):
    """A folder with each case's ledger and workbook."""
    folder = tmp_path_factory.mktemp("exported")
    for name, case in CASES.items():
        with cases.opened(name, demo_file, folder) as ledger:
            cases.view(name, ledger).export(case.operator, folder / f"{name}.xlsx")
    return folder


@pytest.fixture(scope="module")
def recalculated(exported, tmp_path_factory):
    """Every workbook, as exported and as changed, after one run of LibreOffice."""
    bare, done = tmp_path_factory.mktemp("bare"), tmp_path_factory.mktemp("recalculated")
    for name in CASES:
        without_results(exported / f"{name}.xlsx", bare / f"{name}.xlsx")
    for name, change in (CHANGES | REFUSED).items():
        without_results(exported / f"{change.case}.xlsx", bare / f"changed-{name}.xlsx", change.typed)
    assert figure_cells(values(bare / "nl-a.xlsx")) == {}
    recalculate(sorted(bare.iterdir()), done)
    return done


def result(cell):
    return (
        to_excel(cell.value) if is_date_format(cell.number_format) and cell.data_type == "d" else cell.value
    )


def assert_matches(book, ledger, operator, whole=True):
    """Every figure is in the workbook. After a change, those that exist on both sides are compared."""
    listed = ledger.figures(operator)
    largest = float(max((abs(f.value) for f in listed if f.value and f.unit == "money"), default=0))
    view = ledger.at()
    books = {year: view.rulebook(operator, year).symbols for year in {f.year for f in listed}}
    derived = [f for f in listed if f.symbol in books[f.year] and not books[f.year][f.symbol].is_input]
    expected = {(f.symbol, f.year, f.item): same_as(f, largest) for f in derived}
    found = {key: result(cell) for key, cell in figure_cells(book).items() if key in expected}
    if not whole:
        # It compares the generator's charge with a linked operator's figure, which the generator moves.
        expected = {key: "#N/A" if key[:2] == ("SO_CHARGE_GAP", 2015) else expected[key] for key in found}
    assert found == expected


def results(book):
    return {
        (sheet.title, cell.coordinate): cell.value
        for sheet in book
        for row in sheet.iter_rows()
        for cell in row
        if cell.data_type in "ne" and cell.value is not None
    }


def test_the_cases_cover_every_rulebook(exported):
    with Ledger(exported / "coastal.db") as ledger:
        licences = {own.operator: own for own in ledger.operators()}
        built_in = {book.name for book in Ledger.built_in_rulebooks()}
        for names in (set(CASES), {change.case for change in CHANGES.values()}):
            used = [licences[name] for name in names if name in licences]
            years = [(own.operator, year) for own in used for year in (own.first_year, own.last_year)]
            assert {ledger.rulebook(*pair).name for pair in years} >= built_in


@pytest.mark.parametrize("name", CASES)
def test_from_scratch_it_gives_the_ledgers_figures_and_the_saved_results(name, exported, recalculated):
    fresh, saved = values(recalculated / f"{name}.xlsx"), values(exported / f"{name}.xlsx")
    with Ledger(exported / f"{name}.db") as ledger:
        assert_matches(fresh, cases.view(name, ledger), CASES[name].operator)
    cached = results(saved)
    noise = 1e-14 * max(abs(value) for value in cached.values() if value != "#N/A")
    assert results(fresh) == {
        cell: value if value == "#N/A" else pytest.approx(value, rel=1e-9, abs=noise)
        for cell, value in cached.items()
    }


@pytest.mark.parametrize("name", ["drift", "assets"])
def test_the_drift_cases_have_drift(name, exported):
    book = values(exported / f"{name}.xlsx")
    drifts = [row[6] for row in book["Determinations"].iter_rows(min_row=2, values_only=True)]
    assert sum(abs(drift) > 1000 for drift in drifts) >= 2 and figure_cells(book, "Restated")


@pytest.mark.parametrize("name", CHANGES)
def test_changing_an_input_gives_the_same_as_the_what_if(name, exported, recalculated, demo_file):
    change = CHANGES[name]
    operator, book = CASES[change.case].operator, values(recalculated / f"changed-{name}.xlsx")
    with cases.opened(change.case, demo_file, ".") as ledger:
        before = ledger.figures(operator, [change.moves])
        asked = ledger.question(operator, {key: Decimal(str(value)) for key, value in change.typed.items()})
        if change.recorded:
            ledger.append(asked.events)
        supposed = ledger if change.recorded else ledger.at(scenario=asked.events)
        assert supposed.figures(operator, [change.moves]) != before
        assert_matches(book, supposed, operator, whole=False)


@pytest.mark.parametrize("name", REFUSED)
def test_a_change_that_cannot_be_followed_gives_an_error_not_a_number(name, exported, recalculated):
    change = REFUSED[name]
    before, after = (
        {key for key, cell in figure_cells(values(file)).items() if cell.data_type == "e"}
        for file in (exported / f"{change.case}.xlsx", recalculated / f"changed-{name}.xlsx")
    )
    assert set(change.moves.split()) <= {symbol for symbol, _, _ in after - before}


@pytest.mark.parametrize("name", CASES)
def test_formulas_are_within_what_excel_takes(name, exported):
    written = formulas(as_written(exported / f"{name}.xlsx"))
    assert bool(written) == (name != "no-periods")
    for formula in written.values():
        assert len(formula) <= 8192
        assert set(re.findall(r"([\w.]+)\(", formula)) <= FUNCTIONS
        arguments = []
        for mark in re.findall(r"[(),]", formula):
            if mark == "(":
                arguments.append(1)
                assert len(arguments) <= 64
            elif mark == ",":
                arguments[-1] += 1
            else:
                assert arguments.pop() <= 255
    # Excel finds a circle even in a branch that is not taken. This raises if there is one.
    TopologicalSorter({cell: list(cells_read(cell[0], text)) for cell, text in written.items()}).prepare()
