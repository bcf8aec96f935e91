"""A table with symbols across, and a row for each operator, year or month."""

import re

from events.errors import quoted
from events.kinds import ADOPTIONS
from ledger.readers.files.amounts import looks_numeric
from ledger.readers.files.cells import Cell, Row, Sheet, column_letters, first_cell, texts
from ledger.readers.files.merged import covered, spread
from ledger.readers.tables.headings import Headings
from ledger.readers.tables.lines import (
    ENVELOPE,
    SIDE_BY_SIDE,
    IsOperator,
    Layout,
    Line,
    column_name,
    overlong_rows,
)
from ledger.readers.tables.total_words import is_total
from ledger.readers.tables.unit_words import bracketed_units, is_unit, without_units
from ledger.readers.tables.year_headings import (
    YEAR,
    basis_of,
    is_period,
    without_basis,
    year_columns,
    year_envelope,
)

_ROLES = frozenset({*ENVELOPE, "period", "item", "unit"})
_OF_REGISTRATIONS = ("name", "group")
_LINE_NUMBERS = ("", "no", "nr", "line", "row")
_ENDS_IN_YEAR = re.compile(rf"(.+?)(?:,? ({YEAR})| ?\(({YEAR})\))")


def _is_time(cell: Cell) -> bool:
    return bool(year_columns({0: cell, 1: cell}, 0))


def _first_data(sheet: Sheet, at: int) -> Row:
    rows = sheet.rows[at + 1 : at + 6]
    return next((row for row in rows if len(row) > 1 and any(map(looks_numeric, row.values()))), {})


def _roles(sheet: Sheet, at: int, is_operator: IsOperator) -> dict[int, str]:
    """The columns that hold fields. The first may have any heading, or none, if its cells show what it is."""
    header, data = sheet.rows[at], _first_data(sheet, at)
    roles = {column: name for column, cell in header.items() if (name := column_name(cell)) in _ROLES}
    leftmost = min(min(row) for row in sheet.rows[at : at + 6] if len(row) > 1 or row is header)
    if not data or (first := first_cell(data)).column in roles or first.column > leftmost:
        return roles
    if looks_numeric(first) and roles.keys() & data.keys():
        return roles  # a line number
    role = "year" if _is_time(first) else "operator" if is_operator(first.text) else ""
    return roles | {first.column: role} if role and role not in roles.values() else roles


def is_across_header(sheet: Sheet, at: int, is_operator: IsOperator, wide: int | None, is_sure: bool) -> bool:
    """With `is_sure`, the first row beneath must bear it out: `Operator | north` may be a title."""
    header, data = sheet.rows[at], _first_data(sheet, at)
    if year_columns(header) or any(map(looks_numeric, header.values())):
        return False
    roles = _roles(sheet, at, is_operator)
    keys = {
        role: data[n] for n, role in roles.items() if n in data and role in ("operator", "year", "period")
    }
    kind = next((data[n].text.lower() for n, role in roles.items() if role == "type" and n in data), "")
    columns = [
        n
        for n, cell in header.items()
        if n not in roles
        and column_name(cell) not in _LINE_NUMBERS
        and not (is_unit(cell.text) or basis_of(cell))
    ]
    if {"symbol", "value"} & set(map(column_name, header.values())):
        return False
    below = sheet.rows[at + 1 : at + 50] if kind in ADOPTIONS and "year" in roles.values() else [data]
    if not keys or (kind in ADOPTIONS and len(below) == 1):
        return False
    if not any(n in row and looks_numeric(row[n]) for row in below for n in columns):
        return False

    def is_data(row: Row) -> bool:
        own = ((role, row[n]) for n, role in roles.items() if n in row and role in keys)
        return any(is_operator(cell.text) if role == "operator" else _is_time(cell) for role, cell in own)

    # What looks like a row of years further down is either a row of this table or the real header.
    if wide is not None and wide > at and not is_data(sheet.rows[wide]):
        return False
    return not is_sure or is_data(data)


def read_across(sheet: Sheet, at: int, is_operator: IsOperator) -> Layout:
    header, rows = sheet.rows[at], sheet.rows[at + 1 :]
    layout = Layout("across", [cell for row in sheet.rows[:at] for cell in row.values()])
    layout.problems += overlong_rows(sheet, at)
    roles = _roles(sheet, at, is_operator)
    if len(set(roles.values())) < len(roles):
        layout.problems.append(f"{first_cell(header).row_place}: a heading that comes twice {SIDE_BY_SIDE}")
        return layout
    layout.titles += (header[n] for n in roles if n in header)
    names, headings = _symbol_columns(sheet, at, roles, layout, is_operator)
    if "rulebook" not in roles.values():
        roles = {n: "" if role in _OF_REGISTRATIONS else role for n, role in roles.items()}
    times = (row[n] for n, role in roles.items() if role == "year" for row in rows if n in row)
    among_months = any(map(is_period, times))
    for row in rows:
        if texts(row) == texts(header) or headings.qualify(row):
            continue
        layout.problems += (
            f"{cell.place}: {quoted(cell.value)} stands under no heading. Head its column with a symbol."
            for n, cell in row.items()
            if n > min(names) and n not in spread(header) and looks_numeric(cell)
        )
        named = {role: row[n] for n, role in roles.items() if role and n in row}
        item, unit = (named.pop(role).text if role in named else "" for role in ("item", "unit"))
        if "year" in named and _is_time(named["year"]):
            named = year_envelope(named.pop("year"), among_months) | named
        place = first_cell(row).row_place
        lines = [
            Line(
                named | headings.fields[n],
                (name._replace(value=without_units(name.text) or name.text),),
                item,
                " ".join(bracketed_units(name.text)),
                headings.amount(row[n]),
                place,
                column_unit=headings.units.get(n, unit),
                unit_cell=unit,
            )
            for n, name in names.items()
            if n in row
        ]
        if not lines and "type" not in named:
            layout.titles += row.values()
        layout.lines += lines or [Line(named, (), "", "", None, place)] * ("type" in named)
    return layout


def _symbol_columns(
    sheet: Sheet, at: int, roles: dict[int, str], layout: Layout, is_operator: IsOperator
) -> tuple[dict[int, Cell], Headings]:
    names: dict[int, Cell] = {}
    fields: dict[int, dict[str, Cell]] = {}
    merged = (cell for row in sheet.rows[at + 1 :] for cell in row.values() if cell.merged)
    under_merged = {
        n for cell in merged if cell.column not in roles and looks_numeric(cell) for n in covered(cell)
    }
    for n, cell in spread({n: cell for n, cell in sheet.rows[at].items() if n not in roles}).items():
        has_numbers = n in under_merged or any(
            n in row and (row[n].fault or looks_numeric(row[n])) for row in sheet.rows[at + 1 :]
        )
        if has_numbers and column_name(cell) not in _LINE_NUMBERS and not is_total(cell.text):
            names[n], fields[n] = without_basis(cell)
            if dated := _ENDS_IN_YEAR.fullmatch(names[n].text[:300]):
                names[n] = cell._replace(value=dated[1])
                fields[n]["year"] = cell._replace(value=dated[2] or dated[3])
        elif any(n in row for row in sheet.rows[at + 1 :]):
            layout.ignored.append(f"column {column_letters(n)} ({quoted(cell.value)})")
    headings = Headings(sheet.rows[at], fields, layout, is_operator)
    above = headings.qualify_from_above(sheet.rows, at)
    years = spread(sheet.rows[above]) if above >= 0 else {}
    if dated_columns := year_columns(years) & fields.keys():
        for n in fields:
            if n in dated_columns:
                fields[n] |= year_envelope(years[n])
            elif len(dated_columns) > 1 or n > min(dated_columns):
                layout.problems.append(
                    f"{names[n].place}: {quoted(names[n].value)} has no year above it, as others have. "
                    "Put its year there."
                )
        headings.qualify_from_above(sheet.rows, above)
    return names, headings
