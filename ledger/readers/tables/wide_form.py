"""A table as regulators print them: symbols or labels down, years or months across."""

import re

from events.errors import quoted
from ledger.readers.files.amounts import looks_numeric
from ledger.readers.files.cells import Cell, Row, Sheet, column_letters, first_cell
from ledger.readers.files.merged import spread
from ledger.readers.files.periods import part_of_year
from ledger.readers.tables.headings import Headings
from ledger.readers.tables.lines import (
    ENVELOPE,
    SIDE_BY_SIDE,
    TITLE_ROWS,
    IsOperator,
    Layout,
    Line,
    column_name,
    overlong_rows,
)
from ledger.readers.tables.total_words import mentions_a_total
from ledger.readers.tables.unit_words import bracketed_units, is_unit, may_be_unit
from ledger.readers.tables.year_headings import (
    basis_of,
    first_year_column,
    is_period,
    mentions_a_year,
    year_columns,
    year_envelope,
)

# `name` heads labels in a printed table, and a `year` column would contradict the years across.
_FIELDS = frozenset(ENVELOPE) - {"name", "year", "currency"}
_NOT_LABELS = frozenset({*_FIELDS, "item", "unit", "currency"})
_AVERAGE = re.compile(r"total|sum|average|mean")
_REMARKS = re.compile(r"comment|remark|flag|status|note|explanation|reference")


def wide_header(sheet: Sheet) -> int | None:
    """A title may mention a year too; the header is the row that has something beneath its years."""
    top, first = sheet.rows[: TITLE_ROWS + 1], first_year_column(sheet.rows)
    for index, row in enumerate(top):
        years = year_columns(row, first)
        if len(years) == 1 and is_period(row[min(years)]) and not _heads_one_month(top[index + 1 :], *years):
            continue
        below = next((other for other in top[index + 1 :] if years & other.keys()), None)
        if below and (len(years) > 1 or len(year_columns(below)) <= 1 or (years and row[min(years)].merged)):
            # A year merged over its own months or years is a title.
            if row[min(years)].merged and any(map(is_period, below.values())):
                continue
            return index
    return None


def _heads_one_month(rows: list[Row], column: int) -> bool:
    """False of `Prepared | May 2020` above the real header."""
    cells = [row[column] for row in rows if column in row]
    return all(looks_numeric(c) or c.fault or basis_of(c) or is_unit(c.text) for c in cells[:1]) and not any(
        year_columns(row) - {column} for row in rows
    )


def is_label(cell: Cell) -> bool:
    """Neither a number, a unit nor a flag such as `e`."""
    is_flag = re.fullmatch(r"\(?[a-z]{1,2}\)?|\W+", cell.text)
    return not (is_flag or looks_numeric(cell) or is_unit(cell.text))


def has_own_labels(sheet: Sheet, at: int) -> bool:
    """False of more years, or remarks, that an empty column sets apart from the rest of their table."""
    columns = _Columns(sheet.rows, at, first_year_column(sheet.rows), Layout("wide", []), lambda _: False)
    rows = (row for row in sheet.rows[at + 1 : at + TITLE_ROWS] if columns.years.keys() & row.keys())
    return any(
        is_label(cell) and not _REMARKS.search(columns.roles.get(cell.column, ""))
        for row in rows
        for cell in columns.names(row)[0]
    )


def read_wide(sheet: Sheet, at: int, is_operator: IsOperator) -> Layout:
    layout = Layout("wide", [cell for row in sheet.rows[:at] for cell in row.values()])
    layout.problems += overlong_rows(sheet, at)
    heading = layout.titles[0].text if layout.titles else ""
    edge = first_year_column(sheet.rows)
    columns = _Columns(sheet.rows, at, edge, layout, is_operator)
    for n, row in enumerate(sheet.rows[at + 1 :], at + 1):
        if columns.is_next_header(row):
            columns = _Columns(sheet.rows, n, edge, layout, is_operator)
        elif not columns.headings.qualify(row):
            is_footnote = list(row) == [0] and is_label(row[0]) and not row[0].fault
            has_values = bool(columns.years.keys() & row.keys()) and not is_footnote
            if has_values and columns.refuse_second_table(row):
                continue
            columns.refuse_strays(row)
            if has_values:
                layout.lines += columns.lines(row, heading)
            else:
                layout.titles += row.values()
                heading = first_cell(row).text
    return layout


class _Columns:
    """What one header row says about the rows beneath it."""

    def __init__(self, rows: list[Row], at: int, edge: int, layout: Layout, is_operator: IsOperator) -> None:
        self.header, self.edge, self.layout = rows[at], edge, layout
        headed = spread({column: self.header[column] for column in sorted(year_columns(self.header, edge))})
        among_months = any(map(is_period, headed.values()))
        self.years = {column: year_envelope(cell, among_months) for column, cell in headed.items()}
        self.roles = {n: column_name(cell) for n, cell in self.header.items() if n not in self.years}
        self.first, self.last = min(self.years), max(self.years)
        self.headings = Headings(self.header, self.years, layout, is_operator)
        self.headings.qualify_from_above(rows, at)
        beneath = [row for row in rows[at + 1 : at + TITLE_ROWS] if self.years.keys() & row.keys()]
        self.labels_last = not any(
            n < self.first and self.roles.get(n) not in _NOT_LABELS - {"item"} and is_label(cell)
            for row in beneath
            for n, cell in row.items()
        ) and any(self._may_hold_labels(n) for row in beneath for n in row if n > self.last)
        layout.titles += (self.header[column] for column in self.roles)
        for column, role in self.roles.items():
            is_read = role in (*_NOT_LABELS, "symbol") or (self.labels_last and self._may_hold_labels(column))
            if column > self.first and not is_read:
                layout.ignored.append(
                    f"column {column_letters(column)} ({quoted(self.header[column].value)})"
                )

    def _may_hold_labels(self, column: int) -> bool:
        role = self.roles.get(column, "")
        is_other = role in _NOT_LABELS or _REMARKS.search(role) or self._is_summary(role)
        return column > self.last and not is_other

    def _is_summary(self, role: str) -> bool:
        return bool(_AVERAGE.search(role)) or mentions_a_total(role.replace("_", " "))

    def is_next_header(self, row: Row) -> bool:
        """Amounts can look like years, so the row's other cells must be empty or repeat this header's."""
        years = year_columns(row, self.edge)
        if any(part_of_year(row[n].text) for n in years) and not any(
            "period" in y for y in self.years.values()
        ):
            return False  # the months under this header's years
        others = row.keys() - years
        is_own = all(row[n].is_copy for n in years)
        return not is_own and all(column_name(row[n]) == self.roles.get(n) for n in others)

    def _is_between(self, cell: Cell) -> bool:
        role = self.roles.get(cell.column, "")
        is_other = cell.column in self.years or role in _NOT_LABELS - {"item"} or _REMARKS.search(role)
        return self.first < cell.column < self.last and not is_other and is_label(cell)

    def refuse_second_table(self, row: Row) -> bool:
        """Its amounts would otherwise go to the first table's labels."""
        own = [cell.text for column, cell in row.items() if column < self.first]
        label_headings = [role for n, role in self.roles.items() if n < self.first or n > self.last]
        for column, cell in row.items():
            role = self.roles.get(column, "")
            if column in self.years or role in _NOT_LABELS - {"item"} or _REMARKS.search(role):
                continue
            is_cut_off = column == 0 and column in self.header and year_columns({0: self.header[0]}, 0)
            is_between = self._is_between(cell) and cell.text not in own and role in ("", *label_headings)
            if is_between or (is_cut_off and looks_numeric(cell) and any(map(is_label, row.values()))):
                self.layout.problems.append(f"{cell.place}: {quoted(cell.value)} {SIDE_BY_SIDE}")
                return True
        return False

    def refuse_strays(self, row: Row) -> None:
        for column, cell in row.items():
            role = self.roles.get(column, "")
            if column in self.years or role in _FIELDS or role == "item" or self._is_summary(role):
                continue
            # To the left of the years, a number is a line number unless its heading says otherwise.
            is_amount = column > self.first or (
                column > 0 and bool(role) and mentions_a_year(self.header[column])
            )
            if is_amount and role not in ("unit", "currency") and looks_numeric(cell):
                beside = row.get(column - 1)
                follows_label = (
                    beside and beside.column > self.last and is_label(beside) and not self.labels_last
                )
                self.layout.problems.append(
                    f"{cell.place}: {quoted(cell.value)} {SIDE_BY_SIDE}"
                    if follows_label
                    else f"{cell.place}: {quoted(cell.value)} stands under no year. "
                    "Head its column like 2019, 2019-20 or 2019 (forecast), or remove it."
                )

    def names(self, row: Row) -> tuple[list[Cell], Cell | None]:
        """The cells that may name the row's symbol, and its item."""
        named = {role: row[column] for column, role in self.roles.items() if column in row}
        labels = [
            cell
            for n, cell in row.items()
            if (n < self.first and self.roles.get(n) not in _NOT_LABELS)
            or (self.labels_last and self._may_hold_labels(n))
        ]
        item = named.get("item")
        if item and all(looks_numeric(cell) or is_unit(cell.text) for cell in labels):
            return [*labels, item], None  # `Item` heads the labels themselves
        if item and looks_numeric(item) and item.column < labels[0].column:
            return labels, None  # `Item` heads line numbers
        return labels, item

    def _is_unit(self, cell: Cell) -> bool:
        role = self.roles.get(cell.column, "")
        if cell.column in self.years or role == "currency":
            return False
        is_label_side = cell.column < self.first and role not in _NOT_LABELS and not self._is_summary(role)
        return may_be_unit(cell.text) if is_label_side else is_unit(cell.text)

    def lines(self, row: Row, heading: str) -> list[Line]:
        named = {role: row[column] for column, role in self.roles.items() if column in row}
        labels, item = self.names(row)
        unit_cell, currency = (named[role].text if role in named else "" for role in ("unit", "currency"))
        units = [
            unit_cell,
            *(cell.text for cell in row.values() if self._is_unit(cell)),
            *(found for cell in labels for found in bracketed_units(cell.text)),
        ]
        between = tuple(filter(self._is_between, row.values()))
        names = (named["symbol"],) if "symbol" in named else tuple(labels)
        fields: dict[str, Cell] = {role: cell for role, cell in named.items() if role in _FIELDS}
        return [
            Line(
                fields | envelope,
                names,
                item.text if item else "",
                " ".join(dict.fromkeys(units)).strip(),
                self.headings.amount(row[column]),
                row[column].row_place,
                heading,
                self.headings.units.get(column, ""),
                between,
                unit_cell,
                currency,
            )
            for column, envelope in self.years.items()
            if column in row
        ]
