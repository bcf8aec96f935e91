"""Which operator, symbol, item and year a line of a table speaks of."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from events.dates import parse_year
from events.errors import InputError, quoted
from ledger.readers.files.cells import column_letters
from ledger.readers.tables.directory import Directory
from ledger.readers.tables.labels import FIGURE_TYPES, Named
from ledger.readers.tables.lines import SIDE_BY_SIDE, Layout, Line
from ledger.readers.tables.measures import Measures
from ledger.readers.tables.months import Months, check_year, month_of
from projections.timeline.licensee import Licensee

Record = dict[str, Any]


@dataclass
class Block:
    """One table. `sheet` is given if its name may be an operator's, and `operator` if it is."""

    layout: Layout
    measures: Measures
    sheet: str = ""
    operator: str | None = None


@dataclass
class Meanings:
    path: Path
    directory: Directory
    months: Months

    def of(self, block: Block, line: Line, about: Record) -> tuple[Licensee, Named, int]:
        """The operator, the symbol with its item, and the year."""
        if not line.names:
            raise InputError("has a value but names no symbol. Add one, or remove the row.")
        licensee = self._licensee(block, line, about)
        when, own_item = month_of(line)
        period = None
        if when and ("year" not in about or (block.layout.is_wide and "period" in line.envelope)):
            period = self.months.period(when, about, licensee)
        elif "year" not in about:
            raise self._lacking(block, line, "year")
        year = period.year if period else parse_year(about["year"])
        labels = self.directory.labels(licensee, year, about.get("type"))
        symbol, item = named = labels.named(line.names, line.heading)
        for cell in line.between:
            if labels.find(cell) not in (None, named):
                raise InputError(f"{cell.place}: {quoted(cell.value)} {SIDE_BY_SIDE}")
        items = [item, line.item]
        if when and (period or symbol.frequency) and (symbol.is_input or about.get("type") in FIGURE_TYPES):
            period = period or self.months.period(when, about, licensee)
            year, items = period.year, [item, own_item, self.months.item(when, period, symbol)]
            check_year(when, period, line, about)
        elif when and not block.layout.is_wide and "period" in line.envelope:
            block.layout.ignored.append(
                f"column {column_letters(when.column)}, for inputs that have no months,"
            )
        return licensee, Named(symbol, "/".join(filter(None, items))), year

    def _licensee(self, block: Block, line: Line, about: Record) -> Licensee:
        if "operator" not in about:
            raise self._lacking(block, line, "operator")
        try:
            return self.directory.licensee(str(about["operator"]))
        except InputError as error:
            raise error.at(
                line.envelope["operator"].place if "operator" in line.envelope else str(self.path)
            ) from None

    def _lacking(self, block: Block, line: Line, needed: str) -> InputError:
        place = line.place if block.layout.form != "wide" else self.path
        if block.sheet and needed == "operator":
            return InputError(
                f"{self.path}, sheet {quoted(block.sheet)}: is named after no operator. "
                "Rename it, or give the operator in a column or with --operator."
            )
        return InputError(f"{place}: no {needed} is given. Give it in a column, or with --{needed}.")
