"""Reading an exported workbook, typing in it, and having LibreOffice work it out."""

import re
import subprocess
from functools import cache
from pathlib import Path

import openpyxl
import pytest
from openpyxl.utils import range_boundaries

from events.values import path
from tests.support import program

REFERENCE = re.compile(r"(?<![\w.])(?:(\w+)!)?([A-Z]{1,3}\d+(?::[A-Z]{1,3}\d+)?)")


def values(file):
    return openpyxl.load_workbook(file, data_only=True)


@cache
def as_written(file):
    """Loading is slow, so tests share one copy and leave it as they found it."""
    return openpyxl.load_workbook(file)


def figure_cells(book, sheet="Figures"):
    """By symbol, year and item."""
    headings, *rows = book[sheet].iter_rows()
    years = {index: int(cell.value) for index, cell in enumerate(headings) if cell.value.isdigit()}
    return {
        (row[0].value, year, row[1].value): row[index]
        for row in rows
        for index, year in years.items()
        if row[index].value is not None
    }


def input_row(book, name):
    """The row for `SYMBOL/ITEM@YEAR`. Of amounts that add up, their total."""
    rows = book["Inputs"].iter_rows()
    return {f"{path(row[0].value, row[1].value)}@{row[3].value}": row for row in rows}[name]


def without_results(source, target, typed=None):
    """openpyxl saves formulas without their results, so whatever opens the copy must work them all out."""
    book, undo = as_written(source), []
    for name, value in (typed or {}).items():
        cell = input_row(book, name)[4]
        undo.append((cell, cell.value))
        cell.value = value
    book.save(target)
    for cell, value in undo:
        cell.value = value


def recalculate(files, folder):
    soffice = program("soffice", "libreoffice", install="libreoffice-calc")
    profile = f"-env:UserInstallation={Path(folder, 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder, *files]
    subprocess.run(command, check=True, capture_output=True, timeout=600)


def same_as(figure, largest):
    """To 1e-9 of the figure. A balance that cancels out keeps the rounding of the amounts that went in."""
    if figure.value is None:
        return "#N/A"
    noise = largest * 1e-14 if figure.unit == "money" else 1e-14
    return pytest.approx(float(figure.value), rel=1e-9, abs=noise)


def formulas(book):
    return {
        (sheet.title, cell.column, cell.row): cell.value
        for sheet in book
        for row in sheet.iter_rows()
        for cell in row
        if cell.data_type == "f"
    }


def cells_read(sheet, formula):
    for other, span in REFERENCE.findall(formula):
        left, top, right, bottom = range_boundaries(span)
        yield from ((other or sheet, c, r) for c in range(left, right + 1) for r in range(top, bottom + 1))


def texts(book):
    return [
        str(v) for sheet in book for row in sheet.iter_rows(values_only=True) for v in row if v is not None
    ]
