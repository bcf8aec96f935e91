import csv
import io
import sys
from contextlib import nullcontext
from datetime import datetime
from pathlib import Path
from types import SimpleNamespace

import click
import openpyxl
import pytest

from cli.main import main
from ledger.documents import listing


def sheet_rows(file, sheet=0):
    return list(openpyxl.load_workbook(file).worksheets[sheet].iter_rows())


@pytest.mark.parametrize(
    "line",
    [
        *("operators", "show coastal --in millions", "figures keds", "balance coastal --statement"),
        *("log --operator coastal", "explain keds KREV 2016", "series show abs-cpi", "rulebook list"),
        *("status coastal", "what-if coastal --set X@2022=1%", "log --operator coastal --year 1999"),
    ],
)
def test_both_files_hold_the_table_that_csv_prints(demo, run, line):
    printed = list(csv.reader(io.StringIO(run(f"{line} --format csv").stdout)))
    assert "to t.csv" in run(f"{line} --output t.csv").stdout
    assert list(csv.reader(io.StringIO(Path("t.csv").read_text("utf-8-sig")))) == printed
    run(f"{line} --output t.xlsx")
    rows = sheet_rows("t.xlsx")
    assert ([cell.value for cell in rows[0]], len(rows)) == (printed[0], len(printed))


def test_every_command_that_reads_under_the_clocks_takes_it():
    commands = [main.get_command(None, name) for name in main.list_commands(None)]
    commands += [
        inner for group in commands if isinstance(group, click.Group) for inner in group.commands.values()
    ]
    flags = {command.name: {flag for param in command.params for flag in param.opts} for command in commands}
    reading = [name for name, own in flags.items() if {"--as-of", "--format"} <= own]
    assert len(reading) > 12 and [name for name in reading if "--output" not in flags[name]] == []


def test_a_workbook_has_numbers_dates_and_text(demo, run):
    demo.record(
        {"type": "pass-through", "operator": "coastal", "year": 2023, "decided_on": "2023-01-05"}
        | {"values": {"C": {"=1+1": "2.5m"}}}
    )
    run("figures coastal --symbol C --year 2023 --in millions --output f.xlsx")
    _, _, year, item, value, _, unit = sheet_rows("f.xlsx")[1]
    assert (year.value, value.value, unit.value) == (2023, 2.5, "money in millions")
    assert (item.value, item.data_type, value.number_format) == ("=1+1", "s", "#,##0.00")
    run("log --last 1 --output l.xlsx")
    event = {name.value: cell.value for name, cell in zip(*sheet_rows("l.xlsx"), strict=True)}
    assert event["decided_on"] == datetime.fromisoformat("2023-01-05")


def test_a_csv_file_follows_windows_regional_settings(demo, run, monkeypatch):
    german = {"sList": ";", "sDecimal": ","}
    registry = SimpleNamespace(
        HKEY_CURRENT_USER=0, OpenKey=lambda *_: nullcontext(), QueryValueEx=lambda _, name: (german[name], 1)
    )
    monkeypatch.setitem(sys.modules, "winreg", registry)
    monkeypatch.setattr(listing, "sys", SimpleNamespace(platform="win32"))
    run("record pass-through coastal --year 2023 C/Prishtinë=2.5m")
    run("figures coastal --symbol C --year 2023 --in millions --output f.csv")
    written = Path("f.csv").read_bytes()
    assert written.startswith(b"\xef\xbb\xbfoperator;symbol")
    assert written.endswith("coastal;C;2023;Prishtinë;2,5;actual;money in millions\r\n".encode())


def test_rows_beyond_a_sheet_go_on_to_the_next(monkeypatch):
    monkeypatch.setattr(listing, "SHEET_ROWS", 2)
    assert listing.write_xlsx(Path("t.xlsx"), ["n"], ([(n, "")] for n in range(3))) == 3
    assert [[row[0].value for row in sheet_rows("t.xlsx", n)] for n in (0, 1)] == [["n", 0, 1], ["n", 2]]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--output t.txt", "must end in .csv or .xlsx"),
        ("--output t.csv --format json", "not JSON"),
        ("--output nowhere/t.xlsx", "cannot be written"),
    ],
)
def test_refusals(demo, run, options, cause):
    assert cause in run(f"operators {options}", 2).stderr
    assert not list(Path().glob("*t.*"))
