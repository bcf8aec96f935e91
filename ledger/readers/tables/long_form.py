"""A table with one value a row, under named columns."""

import re
from difflib import get_close_matches

from events.errors import quoted
from ledger.readers.files.amounts import looks_numeric
from ledger.readers.files.cells import Cell, Row, Sheet, column_letters, first_cell, header_name, texts
from ledger.readers.files.merged import merged_amount
from ledger.readers.tables.lines import (
    COLUMNS,
    ENVELOPE,
    Layout,
    Line,
    column_name,
    overlong_rows,
    split_by_comma,
)
from ledger.readers.tables.unit_words import bracketed_units
from ledger.readers.tables.year_headings import YEAR

_FOR_THE_READER = ("label", "recorded_now", "description", "clause")
_MAY_BE_DIGITS = (
    "period",
    "year",
    "years",
    "base_year",
    "target",
    "item",
    "symbol",
    "decided_on",
    "recorded_now",
)
_DIGITS = re.compile(r"[0-9]+(\.[0-9]+)?[%)]?")


def is_long_header(row: Row) -> bool:
    return {"symbol", "value"} <= set(map(column_name, row.values()))


def is_header_without_values(row: Row) -> bool:
    """Registrations and retractions need no symbol or value."""
    names = set(map(column_name, row.values()))
    return "type" in names and bool(names & {"operator", "target"})


def read_long(sheet: Sheet, at: int) -> Layout:
    header = sheet.rows[at]
    titles = [cell for row in sheet.rows[:at] for cell in row.values()]
    layout = Layout("long", titles, is_form="measured_in" in map(header_name, header.values()))
    layout.problems += overlong_rows(sheet, at)
    columns, headings, last = _columns(header, layout), texts(header), max(header)
    # A heading such as `value ($'000)` gives every row its unit.
    shared_unit = header[columns["value"]].text[len("value") :] if "value" in columns else ""
    bracketed = " ".join(bracketed_units(shared_unit))
    spill = _spill_column(sheet, header, columns)
    for row in sheet.rows[at + 1 :]:
        cells = {name: row[column] for name, column in columns.items() if column in row}
        value = cells.get("value")
        if texts(row) == headings:
            continue
        own = [cell for cell in row.values() if not cell.is_copy]
        if value is None and len(own) == 1 and (not looks_numeric(own[0]) or _is_year_title(own[0])):
            layout.titles += own  # a footnote, or the title of the rows beneath
        elif max(row) > last:
            stray = row[max(row)]
            layout.problems.append(
                f"{stray.place}: {quoted(stray.value)} is beyond the last column. "
                "Head its column, put a number that holds the separator in quotes, or "
                "leave an empty column between tables that stand side by side."
            )
        elif value and spill in row and _DIGITS.fullmatch(row[spill].text) and "." not in value.text:
            layout.problems.append(split_by_comma(row[spill]))
        elif value is None and (astray := _astray(row, header)) is not None:
            layout.problems.append(
                f"{row[astray].place}: {quoted(row[astray].value)} is in a column with no heading, "
                "and the row has no value. Move it under `value`."
            )
        else:
            envelope = {name: cell for name, cell in cells.items() if name in (*ENVELOPE, "period")}
            value = merged_amount(value, "rows") if value and value.is_copy else value
            names = (cells["symbol"],) if "symbol" in cells else ()
            item = cells["item"].text if "item" in cells else ""
            unit = cells["unit"].text if "unit" in cells else shared_unit
            only_unit = unit if "unit" in cells else bracketed
            place = first_cell(row).row_place
            layout.lines.append(Line(envelope, names, item, unit, value, place, unit_cell=only_unit))
    return layout


def _is_year_title(cell: Cell) -> bool:
    return cell.column == 0 and re.fullmatch(YEAR, cell.text) is not None


def _columns(header: Row, layout: Layout) -> dict[str, int]:
    columns: dict[str, int] = {}
    unused = set(COLUMNS) - set(map(column_name, header.values()))
    for column, cell in header.items():
        name = column_name(cell)
        if name in columns and name != "period":
            layout.problems.append(
                f"{cell.place}: a second column is headed {name}. Keep one, or "
                "leave an empty column between tables that stand side by side."
            )
        elif name in (*COLUMNS, "period") and name not in columns:
            columns[name] = column
        elif close := get_close_matches(name, unused, n=1, cutoff=0.8):
            layout.problems.append(
                f"{cell.place}: {quoted(cell.value)} is not a column. Did you mean {close[0]}?"
            )
        elif name not in _FOR_THE_READER:
            layout.ignored.append(f"column {column_letters(column)} ({quoted(cell.value)})")
    return columns


def _spill_column(sheet: Sheet, header: Row, columns: dict[str, int]) -> int:
    """The text column after `value`, where the rest of an unquoted 1,026 would land unnoticed."""
    if sheet.widths is None or "value" not in columns:
        return -1
    after = columns["value"] + 1
    return -1 if after in header and column_name(header[after]) in _MAY_BE_DIGITS else after


def _astray(row: Row, header: Row) -> int | None:
    return next((n for n, cell in row.items() if n and n not in header and looks_numeric(cell)), None)
