"""Excel's own kinds of cell. The figures are invented."""

from datetime import date
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

NORTH = "--operator north --year 2019 --decided-on 2019-05-21"


def test_date_percent_and_number_cells(imported):
    day = date(2019, 4, 3)
    rows = [
        ["Annual update"],
        [],
        [None, "Decided on", "Year", "Symbol", "Value"],
        [None, day, 2019, "WACC", (0.0549, "0.00%")],
        [None, day, 2019, "X", (0.21, '0.00"%"')],
        [None, day, 2019, "I", (0.1 + 0.2, '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\)')],
        [None, day, 2019, "B_OTHER", (1234567.891, "[$-409]#,##0;[Red]-#,##0")],
    ]
    (event,) = imported(rows, "--operator north")
    assert event["decided_on"] == "2019-04-03"
    assert event["values"] == {"WACC": "0.0549", "X": "0.0021", "I": "0.3", "B_OTHER": "1234567.891"}


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("=1+1", "is a formula with no saved result"),
        ("#REF!", "holds the error #REF!"),
        (date(2019, 5, 1), "holds the date 2019-05-01"),
        (True, "'True' is not a number"),
        ((5, "[$€-407]#,##0"), "is in €"),
        ((5, '#,##0 "USD"'), "is in USD"),
        ((0.05, "0%"), "I is not a percentage"),
    ],
)
def test_a_faulty_cell_is_refused_by_its_address(cell, cause, refused):
    message = refused([["symbol", "value"], ["I", cell]], NORTH)
    assert f"table.xlsx, sheet 'Sheet', row 2, column B: {cause}" in message


@pytest.mark.parametrize("later", [[], ["2012-13"]])
def test_a_year_that_excel_made_a_date(later, refused):
    rows = [[None, (date(2011, 12, 1), "mmm-yy"), *later], ["I", 5]]
    assert "Excel turns a year such as 2011-12 into one" in refused(rows, NORTH)


def test_amounts_that_a_format_shows_in_thousands_are_not_scaled_again(refused, imported):
    rows = [["$'000", 2019], ["I", (1026000, "#,##0,")]]
    assert "give --in units" in refused(rows, f"{NORTH} --in thousands")
    assert imported(rows, f"{NORTH} --in units")[0]["values"] == {"I": "1026000"}


def formula_book(result):
    with xlsxwriter.Workbook("made.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["symbol", "value"])
        sheet.write(1, 0, "I")
        sheet.write_formula(1, 1, "=2+3", None, result)
    return Path("made.xlsx").read_bytes()


def test_a_formula_gives_its_saved_result_but_never_a_placeholder_zero(refused, imported):
    assert "no saved result" in refused(formula_book(0), NORTH, "table.xlsx")
    assert imported(formula_book(5), NORTH, "table.xlsx")[0]["values"] == {"I": "5"}


def test_one_of_several_sheets_is_chosen(operators, run):
    book = openpyxl.Workbook()
    for name, amount in (("Draft", 5), ("Final", 6)):
        sheet = book.create_sheet(name)
        sheet.append(["symbol", "value"])
        sheet.append(["I", amount])
    book.save("two.xlsx")
    assert "Draft, Final. Choose one with --sheet" in run(f"import two.xlsx {NORTH}", 2).output
    assert "has no sheet 'Last'" in run(f"import two.xlsx {NORTH} --sheet Last", 2).output
    assert "I=6" in run(f"import two.xlsx {NORTH} --sheet final --dry-run").output


@pytest.mark.parametrize(
    ("data", "cause"),
    [(b"PK\x03\x04cut short", "not a readable workbook"), (b"\xd0\xcf\x11\xe0", "not a readable workbook")],
)
def test_what_is_no_workbook(data, cause, refused):
    assert cause in refused(data, NORTH, "table.xlsx")
