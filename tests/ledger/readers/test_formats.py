"""Every format of workbook gives the same values. The figures are invented."""

import re
import shutil
import zipfile
from pathlib import Path

import pytest

from events.errors import InputError
from ledger import TableOptions
from ledger.readers.files.grid import read_grid
from tests.ledger.readers.workbooks import RAISED, rewritten, write_strict, write_xlsb, write_xlsx

SAVED = Path(__file__).parent / "saved"
NORTH = {"operator": "north", "decided_on": "2021-05-21"}
FORMATS = {
    "xlsx": write_xlsx,
    "strict": write_strict,
    "xlsb": write_xlsb,
    "xls": lambda name: shutil.copy(SAVED / "looks.xls", name),
    "ods": lambda name: shutil.copy(SAVED / "looks.ods", name),
}


@pytest.mark.parametrize("kind", FORMATS)
def test_a_format_keeps_all_that_bears_on_a_value(kind, operators):
    FORMATS[kind]("named.csv")

    def read(sheet, scale=None):
        options = TableOptions(NORTH, scale, sheet=sheet)
        return operators.import_files("named.csv", table=options, dry_run=True).recorded

    assert {(e.year, e.body.get("basis")): e.values for e in read("Table")} == {
        (2018, "actual"): {"DUOS_REVENUE": "100000"},
        (2019, "actual"): {"DUOS_REVENUE": "1034000"},
        (2020, "estimate"): {"DUOS_REVENUE": "300500"},
        (2018, None): {"I": "7000", "WACC": "0.055"},
        (2019, None): {"WACC": "0.06"},
        (2020, None): {"WACC": "0.065"},
    }
    assert read("Dated")[0].decided_on == "2019-04-03"
    assert read("Shown", "units")[0].values == {"I": "1026000"}
    for sheet, cause in {
        "Error": "row 2, column C: holds the error #DIV/0!",
        "Euros": "is in EUR",
        "Shown": "give --in units",
        "Merged": "'500' is merged over several columns (B2:C2)",
        "Hidden": "has no sheet 'Hidden'",
    }.items():
        with pytest.raises(InputError, match=re.escape(cause)):
            read(sheet)


@pytest.mark.parametrize("write", [write_xlsx, write_xlsb])
def test_a_cell_that_is_all_raised_is_no_amount(write, imported, refused):
    options = "--operator north --decided-on 2021-05-21"
    beside = write("t", {"T": [[None, 2019], ["I", 5, (2, RAISED)]]})
    assert imported(beside, options)[0]["values"] == {"I": "5"}
    assert "is raised, like a footnote" in refused(
        write("t", {"T": [[None, 2019], ["I", (2, RAISED)]]}), options
    )


def test_a_line_break_in_a_cell(imported):
    rows = [["symbol", "item", "value", "note"], ["C", "storm\r\ndamage", 5, "First\r\nsecond¹"]]
    (event,) = imported(write_xlsx("t", {"T": rows}), "--operator north --year 2019 --decided-on 2019-05-21")
    assert (event["values"], event["note"]) == ({"C": {"storm damage": "5"}}, "First\nsecond¹")


@pytest.mark.parametrize(
    "repeated", ['table:number-rows-repeated="600000"', 'table:number-rows-repeated="2000000000"']
)
def test_an_ods_row_that_is_repeated_past_the_limit(repeated):
    shutil.copy(SAVED / "looks.ods", "t.ods")
    data = rewritten(
        "t.ods", lambda xml: xml.replace(b"<table:table-row ", f"<table:table-row {repeated} ".encode(), 1)
    )
    with pytest.raises(InputError, match="500,000 rows"):
        read_grid(data, Path("t.ods"))


def test_an_xlsb_cell_past_the_limit():
    with pytest.raises(InputError, match="2,000 columns"):
        read_grid(write_xlsb("t.xlsb", {"T": [[None] * 2000 + [1]]}), Path("t.xlsb"))


@pytest.mark.parametrize("kind", ["xls", "ods", "xlsb"])
def test_a_workbook_that_is_cut_short(kind):
    FORMATS[kind]("t")
    with pytest.raises(InputError, match="not a readable workbook"):
        read_grid(Path("t").read_bytes()[:3000], Path("t"))


@pytest.mark.parametrize("name", ["t.xls", "t.xlsx", "t.dat", "t"])
def test_text_is_read_whatever_its_name(name, imported):
    assert imported("\t2019\nI\t5\n", "--operator north --decided-on 2019-05-21", name)[0]["values"] == {
        "I": "5"
    }


@pytest.mark.parametrize(
    "text",
    [
        '[{"type": "index", "series": "cpi", "decided_on": "2020-01-30", "values": {"2019": 104}}]',
        "# Prices\n- type: index\n  series: cpi\n  decided_on: 2020-01-30\n  values: {2019: 104}\n",
    ],
)
def test_events_are_read_whatever_their_name(text, imported):
    assert imported(text, name="events.txt")[0]["values"] == {"2019": "104"}


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\xef\xbb\xbf<!DOCTYPE html><table><tr><td>I", "is an HTML page"),
        ("<table><tr><td>I".encode("utf-16"), "is an HTML page"),
        (b'<?xml version="1.0"?>\n<Workbook>', "is an XML spreadsheet"),
        (b"%PDF-1.7", "is a PDF"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "protected by a password"),
    ],
)
def test_what_only_has_a_workbooks_name(data, cause):
    with pytest.raises(InputError, match=cause):
        read_grid(data, Path("t.xls"))


def test_a_zipped_table_is_to_be_unpacked():
    with zipfile.ZipFile("t.xlsx", "w") as archive:
        archive.writestr("t.csv", "symbol,value")
    with pytest.raises(InputError, match="is a zip archive"):
        read_grid(Path("t.xlsx").read_bytes(), Path("t.xlsx"))
