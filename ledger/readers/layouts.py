"""Finds a table's header, and turns its long or wide layout into one line for each value."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from events.errors import quoted, suggestion
from ledger.readers.amounts import looks_numeric
from ledger.readers.days import looks_like_date
from ledger.readers.grid import Cell, Row, Sheet, column_letters, header_name

ENVELOPE = (
    *("type", "operator", "decided_on", "year", "basis", "ref", "source", "note", "years", "base_year"),
    *("occurred_on", "series", "target", "reason", "rulebook", "currency", "name", "group", "links"),
)
_COLUMNS = (*ENVELOPE, "symbol", "item", "value", "unit")
_SQUEEZED = {name.replace("_", ""): name for name in _COLUMNS}
_FOR_THE_READER = ("label", "measured_in", "recorded_now", "description", "clause", "status")
_BASIS = r"\(?(actual|estimate|forecast)[a-z]*\)?"
_YEAR_HEADER = re.compile(
    rf"((?:19|2[0-3])[0-9]{{2}}(?:\s*[-/–—]\s*[0-9]{{2,4}})?)(?:[.,]0)?\s*(?:{_BASIS})?", re.IGNORECASE
)
_TITLE_ROWS = 50


class Line(NamedTuple):
    """`names` are the cells that may name the symbol: one in a long table, any label in a wide one."""

    envelope: dict[str, Cell]
    names: tuple[Cell, ...]
    item: str
    unit: str
    value: Cell | None
    place: str


class Layout(NamedTuple):
    is_wide: bool
    titles: list[Cell]
    lines: list[Line]
    problems: list[str]
    ignored: list[str]


def find_layout(sheet: Sheet) -> Layout | None:
    top = sheet.rows[:_TITLE_ROWS]
    for index, row in enumerate(top):
        names = {_column(cell) for cell in row.values()}
        if {"symbol", "value"} <= names or {"type", "operator"} <= names or {"type", "target"} <= names:
            return _long(sheet.rows, index)
    for index, row in enumerate(top):
        # A title may mention a year too; the header is the row that has amounts beneath its years.
        years = _year_columns(row)
        below = next((r for r in top[index + 1 :] if not _is_basis_row(r) and years & r.keys()), {})
        if years and below and (len(_year_columns(below)) <= len(years) or len(years) > 1):
            return _wide(sheet.rows, index, years)
    return None


def _column(cell: Cell) -> str:
    name = header_name(cell)
    return _SQUEEZED.get(name.replace("_", ""), "value" if name.startswith("value_") else name)


def _titles(rows: list[Row], header: int) -> list[Cell]:
    return [cell for row in rows[: header + 1] for cell in row.values()]


def _long(rows: list[Row], at: int) -> Layout:
    layout = Layout(False, _titles(rows, at), [], [], [])
    columns: dict[str, int] = {}
    for column, cell in rows[at].items():
        name = _column(cell)
        if name in columns:
            layout.problems.append(f"{cell.place}: a second column is headed {name}. Keep one.")
        elif name in _COLUMNS:
            columns[name] = column
        elif name not in _FOR_THE_READER:
            close = suggestion(name, set(_COLUMNS) - set(map(_column, rows[at].values())))
            if close:
                layout.problems.append(f"{cell.place}: {quoted(cell.value)} is not a column.{close}")
            layout.ignored.append(f"column {column_letters(column)} ({quoted(cell.value)})")
    header = [cell.text for cell in rows[at].values()]
    for row in rows[at + 1 :]:
        cells = {name: row[column] for name, column in columns.items() if column in row}
        first = next(iter(row.values()))
        if [cell.text for cell in row.values()] == header:
            continue
        if "value" not in cells and len(row) == 1:
            layout.titles.append(first)  # a footnote
        elif stray := [cell for column, cell in row.items() if column > max(rows[at])]:
            layout.problems.append(
                f"{stray[0].place}: {quoted(stray[0].value)} is beyond the last column. "
                "Put a number that holds the separator in quotes."
            )
        else:
            envelope = {name: cell for name, cell in cells.items() if name in ENVELOPE}
            item, unit = (cells[name].text if name in cells else "" for name in ("item", "unit"))
            names = (cells["symbol"],) if "symbol" in cells else ()
            layout.lines.append(
                Line(envelope, names, item, unit, cells.get("value"), f"{first.sheet}, row {first.row}")
            )
    return layout


def _year_columns(row: Row) -> set[int]:
    years = {column for column, cell in row.items() if column and _YEAR_HEADER.fullmatch(cell.text)}
    dates = {column for column, cell in row.items() if column and looks_like_date(cell)}
    return (
        years | dates
        if years or len(dates) > 1 or any(not isinstance(row[c].value, str) for c in dates)
        else set()
    )


def _is_basis_row(row: Row) -> bool:
    cells = [cell for column, cell in row.items() if column]
    return bool(cells) and all(re.fullmatch(_BASIS, cell.text, re.IGNORECASE) for cell in cells)


def _wide(rows: list[Row], at: int, years: set[int]) -> Layout:
    layout = Layout(True, _titles(rows, at), [], [], [])
    header = rows[at]
    envelopes = {column: _year_envelope(header[column]) for column in sorted(years)}
    roles = {column: _column(cell) for column, cell in header.items() if column not in years}
    for row in rows[at + 1 :]:
        if _is_basis_row(row):
            for column in years & row.keys():
                envelopes[column] = envelopes[column] | {
                    "basis": row[column]._replace(value=_basis(row[column].text))
                }
        elif years & row.keys() and [c.text for c in row.values()] != [c.text for c in header.values()]:
            layout.lines.extend(_wide_lines(row, envelopes, roles, layout))
        else:
            layout.titles.extend(row.values())
    return layout


def _basis(text: str) -> str:
    match = re.search(_BASIS, text, re.IGNORECASE)
    return match[1].lower() if match else ""


def _year_envelope(cell: Cell) -> dict[str, Cell]:
    match = _YEAR_HEADER.fullmatch(cell.text)
    if match is None:
        return {"year": cell}
    return {"year": cell._replace(value=match[1])} | (
        {"basis": cell._replace(value=match[2].lower())} if match[2] else {}
    )


def _wide_lines(
    row: Row, envelopes: dict[int, dict[str, Cell]], roles: dict[int, str], layout: Layout
) -> Iterator[Line]:
    others = {column: cell for column, cell in row.items() if column not in envelopes}
    for column, cell in others.items():
        if column > min(envelopes) and looks_numeric(cell):
            if column in roles and "total" in roles[column]:
                continue
            layout.problems.append(
                f"{cell.place}: {quoted(cell.value)} stands under no year. "
                "Head its column with one, or remove it."
            )
    names = tuple(
        cell for column, cell in others.items() if column < min(envelopes) and roles.get(column) != "item"
    )
    item = next((cell.text for column, cell in others.items() if roles.get(column) == "item"), "")
    if not names and item:  # "Item" heads the labels themselves
        names, item = tuple(cell for column, cell in others.items() if roles.get(column) == "item"), ""
    # A unit may have a column of its own, or stand in brackets after the label.
    unit = " ".join(
        [
            *(cell.text for cell in names[1:] if len(cell.text) < 16),
            *(found for cell in names for found in re.findall(r"\(([^()]*)\)", cell.text)),
        ]
    )
    for column, envelope in envelopes.items():
        if column in row:
            yield Line(
                envelope, names, item, unit, row[column], f"{row[column].sheet}, row {row[column].row}"
            )
