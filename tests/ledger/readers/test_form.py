"""A form, filled in, imports as it is. The figures are invented."""

import subprocess
from decimal import Decimal

import openpyxl
import pytest

from ledger.readers.rulebook_files import adoptable_rulebooks
from tests.support import program, value

RULEBOOKS = {book.name: book for book in adoptable_rulebooks()}


def filled(amount, file="form.xlsx"):
    """Puts `amount(row)` in each row's value cell, and returns the rows that got one."""
    book = openpyxl.load_workbook(file)
    headings, *rows = book.active.iter_rows(min_row=5)
    done = []
    for cells in rows:
        row = {heading.value: cell for heading, cell in zip(headings, cells, strict=True)}
        if (number := amount(row)) is not None:
            row["value"].value = number
            done.append({name: cell.value for name, cell in row.items()})
    book.save(file)
    return done


def only(**amounts):
    return lambda row: amounts.get(row["symbol"].value) if row["year"].value == "2019-20" else None


@pytest.mark.parametrize("name", RULEBOOKS)
def test_every_line_of_a_rulebooks_form_is_recorded(name, ledger, run):
    shared = {"operator": "op", "decided_on": "2016-01-15"}
    operator = {"type": "operator", "rulebook": name, "currency": "EUR"}
    ledger.append([operator | shared, {"type": "period", "year": 2017, "years": 5} | shared])
    run("template op 2018 form.xlsx")
    symbols = {symbol.recorded_as: symbol for symbol in RULEBOOKS[name].symbols.values()}

    def plausible(row):
        symbol = symbols.get(row["symbol"].value)
        if symbol is None:
            return 100  # an observation of an index
        if not symbol.total_allowed and not row["item"].value:
            row["item"].value = "a/b/c"
        return next(
            n
            for n in map(Decimal, ("3", "0.02", "0.9", "1", "100", "2017"))
            if symbol.allows(n) and not (symbol.whole and n % 1)
        )

    rows = filled(plausible)
    recorded = [
        (symbol, Decimal(number))
        for entry in ledger.import_files("form.xlsx").recorded
        for symbol, given in entry.values.items()
        for number in (given.values() if isinstance(given, dict) else [given])
    ]
    assert len(rows) > 3 and sorted(recorded) == sorted((row["symbol"], row["value"]) for row in rows)
    assert "Recorded 0 events" in run("import form.xlsx").output


def test_empty_cells_record_nothing(operators, run):
    run("template north 2019 form.xlsx")
    assert "holds no values" in run("import form.xlsx", 2).output
    filled(only(WACC=0.055, I=0))
    assert [e.values for e in operators.import_files("form.xlsx").recorded] == [{"I": "0", "WACC": "0.055"}]


def test_a_bare_rate_pasted_over_the_percent_format_is_refused(operators, run):
    def pasted(row):
        row["value"].number_format = "General"
        return only(X=0.2)(row)

    run("template north 2019 form.xlsx")
    filled(pasted)
    assert "could be 0.2% or 20%" in run("import form.xlsx", 2).output


def test_a_form_saved_by_libreoffice(operators, run, tmp_path):
    office = program("soffice", "libreoffice", install="libreoffice-calc")
    run("template north 2019 form.xlsx")
    filled(only(WACC=0.055, I="=1000+26.5"))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [office, profile, "--headless", "--convert-to", "xlsx", "--outdir", "again", "form.xlsx"]
    subprocess.run(command, check=True, capture_output=True, timeout=120)
    run("import again/form.xlsx")
    assert [value(operators, "north", name, 2019) for name in ("WACC", "I")] == [
        Decimal("0.055"),
        Decimal("1026.5"),
    ]


def test_a_year_outside_every_period_has_no_form(operators, run):
    assert "Record the period first" in run("template north 2030 form.xlsx", 2).output
