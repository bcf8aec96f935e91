"""The columns of a table that hold values, and what the rows of headings say about each."""

from events.errors import quoted
from ledger.readers.files.amounts import looks_numeric
from ledger.readers.files.cells import Cell, Row
from ledger.readers.files.merged import covered, merged_amount, spread
from ledger.readers.files.periods import part_of_year
from ledger.readers.tables.lines import IsOperator, Layout, column_name
from ledger.readers.tables.unit_words import is_unit, may_be_unit, stated
from ledger.readers.tables.year_headings import basis_of


class Headings:
    """`fields` holds, for each column of values, the fields that its headings give."""

    def __init__(
        self, header: Row, fields: dict[int, dict[str, Cell]], layout: Layout, is_operator: IsOperator
    ) -> None:
        self._is_operator = is_operator
        self.fields, self.layout = fields, layout
        self.units: dict[int, str] = {}
        self._header = spread(header)
        self._has_amounts = False  # since the last row of units, so that another replaces it

    def qualify_from_above(self, rows: list[Row], at: int) -> int:
        """Returns the nearest row above the header that gives no basis or unit, or -1."""
        return next((n for n in range(at - 1, -1, -1) if not self.qualify(rows[n])), -1)

    def qualify(self, row: Row) -> bool:
        """Takes a row of bases, units, months or operators, and says whether it was one."""
        own = spread(row)
        cells = [own[n] for n in self.fields if n in own and not self._is_of_header(own[n])]
        if not cells:
            return False
        if any(map(basis_of, cells)):
            self._take_bases(cells)
        elif self._are_units(cells, row):
            is_whole = len(cells) == len(self.fields)
            self.units = {} if self._has_amounts else self.units
            self._has_amounts = False
            for cell in (cell for cell in cells if is_whole or cell.merged):
                self._add_unit(cell)
            if not is_whole:  # saved as CSV, a merged cell no longer says which columns it covers
                self.layout.titles += cells
        elif sum(bool(part_of_year(cell.text)) for cell in cells) * 2 > len(cells):
            for cell in cells:
                self.fields[cell.column] = self.fields[cell.column] | {"period": cell}
        elif (len(cells) == len(self.fields) or cells[1:] or cells[0].merged) and self._name_operators(cells):
            self._take_operators(cells)
        else:
            return False
        return True

    def amount(self, cell: Cell) -> Cell:
        """A merged amount is sound only under headings that are merged with it."""
        self._has_amounts = True
        if cell.is_copy:
            return merged_amount(cell, "rows")
        if cell.merged and len({self._said(n) for n in covered(cell) if n in self.fields}) > 1:
            return merged_amount(cell, "columns")
        return cell

    def _are_units(self, cells: list[Cell], row: Row) -> bool:
        """Beside a label, `1000 kr` is an amount."""
        labels = (cell for n, cell in row.items() if n not in self.fields and column_name(cell) != "unit")
        return all(is_unit(cell.text) for cell in cells) or (
            all(may_be_unit(cell.text) for cell in cells) and not any(labels)
        )

    def _add_unit(self, cell: Cell) -> None:
        """`'000` and `EUR` may each have a row."""
        other = self.units.get(cell.column, "")
        if len({stated(other).scale, stated(cell.text).scale} - {None}) > 1:
            self.layout.problems.append(
                f"{cell.place}: {quoted(cell.value)} and {quoted(other)} both head this column. Keep one."
            )
        self.units[cell.column] = f"{other} {cell.text}".strip()

    def _said(self, column: int) -> tuple[str, ...]:
        return (self._header[column].text, *(cell.text for cell in self.fields[column].values()))

    def _is_of_header(self, cell: Cell) -> bool:
        heading = self._header.get(cell.column)
        return bool(cell.merged and heading and heading.merged == cell.merged)

    def _name_operators(self, cells: list[Cell]) -> bool:
        return all(not looks_numeric(cell) and self._is_operator(cell.text) for cell in cells)

    def _take_operators(self, cells: list[Cell]) -> None:
        for cell in cells:
            self.fields[cell.column] = self.fields[cell.column] | {"operator": cell}
        self.layout.problems += (
            f"{self._header[n].place}: {quoted(self._header[n].value)} has no operator as others have. "
            "Write one over each column."
            for n, own in self.fields.items()
            if "operator" not in own
        )

    def _take_bases(self, cells: list[Cell]) -> None:
        for cell in cells:
            if basis := basis_of(cell):
                self.fields[cell.column] = self.fields[cell.column] | {"basis": basis}
                if basis.unit:
                    self.units |= {cell.column: ""} if self._has_amounts else {}
                    self._add_unit(cell._replace(value=basis.unit))
            else:
                self.layout.problems.append(
                    f"{cell.place}: {quoted(cell.value)} is not a basis. Write actual, estimate or forecast."
                )
        self.layout.without_basis += (self._header[n] for n, own in self.fields.items() if "basis" not in own)
