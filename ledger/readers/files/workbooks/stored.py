"""What every format of workbook comes down to: stored values, and how they look."""

import re
from collections.abc import Iterable
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from events import limits
from events.numbers import EXACT, Percentage, Scaled
from ledger.readers.files.cells import Cell, Row, Sheet, Span, tidy, too_big
from ledger.readers.files.marks import LOWER, RAISE, STRIKE, Font, with_text
from ledger.readers.files.merged import with_merged

UNSAVED = "is a formula with no saved result. Open the workbook in Excel and save it."
_ALL_RAISED = "is raised, like a footnote mark. Remove it, or lower it if it is the amount."
_STRUCK = "is struck out, wholly or in part. Delete what no longer holds, or remove the line through it."
_ONLY_NUMBERS = re.compile(r"[^\w]*(?:[A-Za-z]{1,3}\W*)?[0-9][\W0-9]*(?:[A-Za-z]{1,3}[\W0-9]*){0,2}")
_RAISED_NUMBER = re.compile(f"{RAISE}-?[0-9][0-9.,]*{LOWER}")
# In a number format: quoted text, an escaped character, a currency, other brackets and padding, a bare sign.
_PRINTED = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|([€£¥$])')
_SHOWN_IN_THOUSANDS = re.compile(r"[0#],+(?![0#?,])")


class Stored(NamedTuple):
    """`row` counts from 1 and `column` from 0. `font` is the whole cell's."""

    row: int
    column: int
    value: object
    number_format: str = ""
    fault: str = ""
    font: Font = Font()


def error_fault(error: object) -> str:
    return f"holds the error {error}. Mend the formula, or type the number."


def sheet_of(path: Path, title: str, cells: Iterable[Stored], merged: Iterable[Span]) -> Sheet:
    """`cells` come row by row."""
    name = f"{path}, sheet '{title}'"
    rows: dict[int, Row] = {}
    for stored in cells:
        cell = _cell(Cell(name, stored.row, stored.column, "", tab=title), stored)
        if not cell.is_empty:
            if cell.row > limits.TABLE_ROWS or cell.column >= limits.TABLE_COLUMNS:
                raise too_big(name)
            rows.setdefault(cell.row, {})[cell.column] = cell
    spans = list(merged)
    return Sheet(title, with_merged(list(rows.values()), spans) if spans else list(rows.values()))


def _cell(blank: Cell, stored: Stored) -> Cell:
    value = stored.value
    if stored.fault or value is None:
        return blank._replace(value=str(value or ""), fault=stored.fault)
    if isinstance(value, date):
        return blank._replace(value=value.date() if isinstance(value, datetime) else value)
    if isinstance(value, bool) or not isinstance(value, int | float):
        text = tidy(str(value))
    else:
        # Excel keeps 15 digits; any beyond them are binary noise.
        number = Decimal(value) if isinstance(value, int) else Decimal(f"{value:.15g}")
        if not any(stored.font):
            return _as_shown(blank, number, stored.number_format)
        text = str(number)
    if STRIKE in text or stored.font.is_struck:
        text = tidy(text.replace(STRIKE, ""))
        if _ONLY_NUMBERS.fullmatch(text[:200]) and not stored.font.is_raised:
            return blank._replace(value=text, fault=_STRUCK)
    if stored.font.is_raised and RAISE not in text:
        text = f"{RAISE}{text}{LOWER}"
    if _RAISED_NUMBER.fullmatch(text):  # a mark beside the table does no harm, but it is no amount
        return blank._replace(value="*", fault=_ALL_RAISED)
    return with_text(blank._replace(value=text))


def _as_shown(blank: Cell, number: Decimal, number_format: str) -> Cell:
    """A format can change what a reader takes a number for, so it is part of the value."""
    code = _PRINTED.sub("", number_format).partition(";")[0]
    printed = "".join("".join(found) for found in _PRINTED.findall(number_format.partition(";")[0])).strip()
    if "%" in code:
        return blank._replace(value=Percentage(number))
    if "%" in printed:
        return blank._replace(value=Percentage(number.scaleb(-2, EXACT)))
    return blank._replace(value=Scaled(number) if _SHOWN_IN_THOUSANDS.search(code) else number, unit=printed)
