"""Input beyond a limit is refused, and the message states the limit."""

import zipfile
from pathlib import Path

import openpyxl
import pytest

from events import limits

ALIASES = "- &a0 [x, x, x, x, x, x, x, x]\n" + "".join(f"- &a{n + 1} [{f'*a{n}, ' * 8}]\n" for n in range(9))
BEYOND = {
    "rows": ("t.csv", "symbol,value\n" + "I,1\n" * limits.TABLE_ROWS, "500,000 rows"),
    "columns": ("t.csv", "a," * limits.TABLE_COLUMNS + "a\n", "2,000 columns"),
    "cells": ("t.csv", ("," * 999 + "\n") * 3001, "3,000,000 cells"),
    "long cell": ("t.csv", "symbol,value\nI," + "1" * 200_000, "row 2: a cell is longer than"),
    "digits": ("t.csv", "symbol,value\nI,1." + "1" * 40, "more than 34 significant digits"),
    "exponent": ("t.csv", "symbol,value\nI,1e999999999", "beyond the limits of 1e-70 and 1e24"),
    "YAML nesting": ("t.yaml", "[" * 22 + "]" * 22, "limit of 20 levels"),
    "YAML aliases": ("t.yaml", ALIASES, "limit of 100,000 values"),
    "JSON nesting": ("t.json", "[" * 200_000, "nested deeper"),
}


@pytest.mark.parametrize("limit", BEYOND)
def test_text_beyond_a_limit(limit, refused):
    name, text, cause = BEYOND[limit]
    assert cause in refused(text, "--operator north --year 2019" * name.endswith("csv"), name)


def test_a_file_beyond_the_size_limit(ledger, run):
    with Path("big.json").open("wb") as file:
        file.truncate(limits.FILE_BYTES + 1)
    assert "larger than the limit of 64 MB" in run("import big.json", 2).output


def test_a_workbook_that_unpacks_beyond_the_limit(ledger, run):
    with (
        zipfile.ZipFile("big.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/sharedStrings.xml", "w") as member,
    ):
        for _ in range(101):
            member.write(bytes(2**20))
    assert "unpacks to more than the limit of 100 MB" in run("import big.xlsx", 2).output


@pytest.mark.parametrize("address", ["A500001", "BXY1"])
def test_a_workbook_with_a_cell_beyond_the_limits(address, ledger, run):
    book = openpyxl.Workbook()
    book.active[address] = 1
    book.save("far.xlsx")
    assert "500,000 rows, 2,000 columns" in run("import far.xlsx", 2).output
