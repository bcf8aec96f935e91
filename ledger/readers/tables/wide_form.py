"""A table as regulators print them: symbols or labels down, years across."""

import re

from events.errors import quoted
from ledger.readers.files.amounts import looks_numeric
from ledger.readers.files.cells import Cell, Row, Sheet, column_letters, first_cell
from ledger.readers.tables.lines import ENVELOPE, TITLE_ROWS, Layout, Line, column_name, overlong_rows
from ledger.readers.tables.unit_words import is_unit
from ledger.readers.tables.year_headings import basis_of, mentions_a_year, year_columns, year_envelope

# `name` heads labels in a printed table, and a `year` column would contradict the years across.
_FIELDS = frozenset(ENVELOPE) - {"name", "year", "currency"}
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_SUMMARY = re.compile(r"total|sum|average|mean")


def wide_header(sheet: Sheet) -> int | None:
    """A title may mention a year too; the header is the row that has something beneath its years."""
    top = sheet.rows[: TITLE_ROWS + 1]
    for index, row in enumerate(top):
        years = year_columns(row)
        below = next((other for other in top[index + 1 :] if years & other.keys()), None)
        if below and (len(years) > 1 or len(year_columns(below)) <= 1):
            return index
    return None


def read_wide(sheet: Sheet, at: int) -> Layout:
    layout = Layout(True, [cell for row in sheet.rows[:at] for cell in row.values()])
    layout.problems += overlong_rows(sheet, at)
    heading = layout.titles[0].text if layout.titles else ""
    columns = _Columns(sheet.rows[at], layout)
    if at:
        columns.qualify(sheet.rows[at - 1])
    for row in sheet.rows[at + 1 :]:
        if columns.is_next_header(row):
            columns = _Columns(row, layout)
        elif not columns.qualify(row):
            columns.refuse_strays(row)
            if columns.years.keys() & row.keys():
                layout.lines += columns.lines(row, heading)
            else:
                layout.titles += row.values()
                heading = first_cell(row).text
    return layout


class _Columns:
    """What one header row says about the rows beneath it."""

    def __init__(self, header: Row, layout: Layout) -> None:
        self.header, self.layout = header, layout
        self.years = {column: year_envelope(header[column]) for column in sorted(year_columns(header))}
        self.roles = {
            column: column_name(cell) for column, cell in header.items() if column not in self.years
        }
        self.units: dict[int, str] = {}
        self.first = min(self.years)
        layout.titles += (header[column] for column in self.roles)
        for column, role in self.roles.items():
            if column > self.first and role not in (*_FIELDS, "unit", "currency", "item"):
                layout.ignored.append(f"column {column_letters(column)} ({quoted(header[column].value)})")

    def is_next_header(self, row: Row) -> bool:
        """Amounts can look like years, so the row's other cells must be empty or repeat this header's."""
        years = year_columns(row)
        return bool(years) and all(column_name(row[n]) == self.roles.get(n) for n in row.keys() - years)

    def qualify(self, row: Row) -> bool:
        """Takes a row that gives each year's basis or unit, and says whether it was one."""
        cells = [row[column] for column in self.years if column in row]
        if bases := [basis for cell in cells if (basis := basis_of(cell))]:
            for basis in bases:
                self.years[basis.column] = self.years[basis.column] | {"basis": basis}
            self.layout.problems += (
                f"{cell.place}: {quoted(cell.value)} is not a basis. Write actual, estimate or forecast."
                for cell in cells
                if not basis_of(cell)
            )
            return True
        if not cells or not all(is_unit(cell.text) for cell in cells):
            return False
        if len(cells) == len(self.years):
            self.units = {cell.column: cell.text for cell in cells}
        else:  # a merged cell does not say which columns it covers
            self.units = {}
            self.layout.titles += cells
        return True

    def refuse_strays(self, row: Row) -> None:
        for column, cell in row.items():
            role = self.roles.get(column, "")
            if column in self.years or role in _FIELDS or role == "item" or _SUMMARY.search(role):
                continue
            # To the left of the years, a number is a line number unless its heading says otherwise.
            is_amount = column > self.first or (
                column > 0 and bool(role) and mentions_a_year(self.header[column])
            )
            if is_amount and role not in ("unit", "currency") and looks_numeric(cell):
                self.layout.problems.append(
                    f"{cell.place}: {quoted(cell.value)} stands under no year. "
                    "Head its column like 2019, 2019-20 or 2019 (forecast), or remove it."
                )

    def lines(self, row: Row, heading: str) -> list[Line]:
        named = {role: row[column] for column, role in self.roles.items() if column in row}
        labels = [
            cell
            for column, cell in row.items()
            if column < self.first and self.roles.get(column) not in (*_FIELDS, "item", "unit", "currency")
        ]
        item = named.get("item")
        if item and all(looks_numeric(cell) or is_unit(cell.text) for cell in labels):
            labels, item = [*labels, item], None  # `Item` heads the labels themselves
        elif item and looks_numeric(item) and item.column < labels[0].column:
            item = None  # `Item` heads line numbers
        units = [
            *(named[role].text for role in ("unit", "currency") if role in named),
            *(cell.text for n, cell in row.items() if n not in self.years and is_unit(cell.text)),
            *(
                found
                for cell in labels
                for found in _BRACKETS.findall(cell.text)
                if len(found) > 1 or found in "%$€£"
            ),
        ]
        names = (named["symbol"],) if "symbol" in named else tuple(labels)
        fields: dict[str, Cell] = {role: cell for role, cell in named.items() if role in _FIELDS}
        return [
            Line(
                fields | envelope,
                names,
                item.text if item else "",
                " ".join(dict.fromkeys(units)),
                row[column]._replace(unit=f"{row[column].unit} {self.units.get(column, '')}".strip()),
                row[column].row_place,
                heading,
            )
            for column, envelope in self.years.items()
            if column in row
        ]
