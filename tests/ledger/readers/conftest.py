import json
from pathlib import Path

import openpyxl
import pytest

# Invented operators, with no values yet.
_OPERATORS = [
    {"operator": "north", "rulebook": "au-aer-2019", "currency": "AUD"},
    {"operator": "east", "rulebook": "xk-ero-dso", "currency": "EUR"},
]


@pytest.fixture
def operators(ledger):
    for own in _OPERATORS:
        shared = {"operator": own["operator"], "decided_on": "2016-01-15"}
        period = {"type": "period", "year": 2017, "years": 5, "ref": f"{own['operator']}-period"}
        ledger.append([{"type": "operator"} | own | shared, period | shared])
    return ledger


@pytest.fixture
def saved():
    """Writes text or bytes as a file, or rows as a workbook whose cells may be (value, number format)."""

    def save(content, name="table.csv"):
        if isinstance(content, str | bytes):
            Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
            return name
        book = openpyxl.Workbook()
        for r, row in enumerate(content, 1):
            for c, given in enumerate(row, 1):
                value, style = given if isinstance(given, tuple) else (given, None)
                cell = book.active.cell(r, c, value)
                cell.number_format = style or cell.number_format
        book.save("table.xlsx")
        return "table.xlsx"

    return save


@pytest.fixture
def imported(operators, run, saved):
    """The events that a file records."""

    def read(content, options="", name="table.csv"):
        output = run(f"import {saved(content, name)} {options} --format json").stdout
        return [{k: v for k, v in e.items() if k != "seq"} for e in json.loads(output)["recorded"]]

    return read


@pytest.fixture
def refused(operators, run, saved):
    """The message for a file that is refused, having checked that nothing was written."""

    def read(content, options="", name="table.csv"):
        before = operators.head
        message = run(f"import {saved(content, name)} {options}", 2).stderr
        assert operators.head == before
        return message

    return read
