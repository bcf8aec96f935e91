"""Events from a long or wide table."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from events.dates import parse_year
from events.errors import InputError, quoted
from events.kinds import ADOPTIONS
from events.values import path as value_path
from ledger.readers.drafts import Draft
from ledger.readers.files.amounts import Amounts
from ledger.readers.files.cells import Cell
from ledger.readers.files.grid import read_grid
from ledger.readers.options import Progress, Reading, TableOptions
from ledger.readers.tables.directory import Directory
from ledger.readers.tables.envelopes import Envelopes
from ledger.readers.tables.grouping import Group, Groups
from ledger.readers.tables.labels import FIGURE_TYPES, Labels
from ledger.readers.tables.layouts import only_layout
from ledger.readers.tables.lines import Layout, Line
from ledger.readers.tables.measures import Measures
from projections.rulebook.model import Symbol

_NEEDING_NO_VALUES = (*ADOPTIONS, "period", "retraction")
Record = dict[str, Any]


def read_table(
    path: Path, options: TableOptions, directory: Directory, progress: Progress | None = None
) -> Reading:
    grid = read_grid(path, options.sheet)
    layout = only_layout(path, grid.sheets)
    table = _Table(path, layout, options, directory)
    drafts = table.read(progress)
    form = "wide form (years across)" if layout.is_wide else "long form (one value a row)"
    scale = f"money in {options.scale}" if options.scale else ""
    note = ", ".join(filter(None, [grid.note, form, table.amounts.note, table.envelopes.days.note, scale]))
    return Reading(path, drafts, [note], list(dict.fromkeys(layout.problems)), tuple(table.warnings(drafts)))


class _Table:
    """Faults go to `layout.problems` and reading goes on, so that one run reports them all."""

    def __init__(self, path: Path, layout: Layout, options: TableOptions, directory: Directory) -> None:
        self.path, self.layout, self.directory = path, layout, directory
        self.amounts = Amounts((line.value for line in layout.lines if line.value), options.decimal_mark)
        self.envelopes = Envelopes(layout.lines, options)
        self.measures = Measures(layout, options.scale)
        self.groups = Groups()

    def read(self, progress: Progress | None) -> list[Draft]:
        lines = [(line, self._envelope(line)) for line in self.layout.lines]
        # Operators first: the other rows need their rulebooks.
        for line, record in lines:
            if record and record.get("type") in ADOPTIONS:
                self.directory.learn(self._drafts([Group(record, line.place)]))
        for count, (line, record) in enumerate(lines):
            if progress and count % 5000 == 0:
                progress(f"Reading {self.path.name}: {count:,} of {len(lines):,} values")
            try:
                self._take(line, record)
            except InputError as error:
                self._report(error, line.value.place if line.value else line.place)
        groups = list(self.groups.by_envelope.values())
        if not groups and not self.layout.problems:
            self.layout.problems.append(
                f"{self.path} holds only figures that formulas work out. "
                "Give --type publication or determination."
                if any(line.value for line in self.layout.lines)
                else f"{self.path} holds no values. Fill some in."
            )
        return self._drafts(groups)

    def warnings(self, drafts: list[Draft]) -> Iterator[str]:
        for what in dict.fromkeys(self.layout.ignored):
            yield f"{self.path}: {what} was not read."
        for name, cell in self.envelopes.overruled.items():
            yield f"{cell.place}: {quoted(cell.value)} is used here, and not --{name.replace('_', '-')}."
        for draft in drafts:
            yield from self.directory.additions(draft)

    def _report(self, error: InputError, place: str) -> None:
        # A fault of a label or a title has its own place, and so is listed once and not for each value.
        placed = all(problem.startswith((f"{self.path},", f"{self.path}:")) for problem in error.problems)
        self.layout.problems += error.problems if placed else error.at(place).problems

    def _envelope(self, line: Line) -> Record | None:
        if line.value is None and self.layout.is_form:
            return {}
        try:
            return self.envelopes.read(line)
        except InputError as error:
            self._report(error, line.place)
            return None

    def _take(self, line: Line, record: Record | None) -> None:
        if record is None:
            if line.value:
                self.amounts.read(line.value)  # for its faults alone
            return
        if "ref" in record:
            self.directory.remember(record["ref"], record)
        if line.value:
            self._take_value(line, line.value, record)
        elif record.get("type") in _NEEDING_NO_VALUES and not (line.names and "years" not in record):
            self._group(record, line)

    def _take_value(self, line: Line, cell: Cell, record: Record) -> None:
        # A correction's symbols belong to its target's operator and year.
        about = self.directory.fields_of(record["target"]) if "target" in record else record
        unit = f"{line.unit} {cell.unit}".strip()
        if "series" in about:
            number = self.measures.observation(self.amounts.read(cell), unit)
            period = line.names[0].text if line.names else line.item
            self._group({"type": "correction" if "target" in record else "index"} | record, line).put(
                period, number, cell
            )
            return
        try:
            labels, currency = self._vocabulary(line, about)
            symbol, item = labels.named(line.names, line.heading)
        except InputError as error:
            self._report(error, line.place)
            self.amounts.read(cell)  # for its faults alone
            return
        if not symbol.is_input and about.get("type") not in FIGURE_TYPES:
            self._pass_over(symbol, line, cell)
            return
        if record.get("type") != "operator" and "currency" in record:
            unit = f"{unit} {record.pop('currency')}"
        number = self.measures.value(self.amounts.read(cell), unit, symbol, currency)
        record.setdefault("type", _usual_type(symbol, record))
        name = symbol.recorded_as if about["type"] in symbol.set_by else symbol.name
        self._group(record, line).put(
            value_path(name, "/".join(filter(None, (item, line.item)))), number, cell
        )

    def _vocabulary(self, line: Line, about: Record) -> tuple[Labels, str]:
        if not line.names:
            raise InputError("has a value but names no symbol. Add one, or remove the row.")
        for needed in ("operator", "year"):
            if needed not in about:
                place = line.place if not self.layout.is_wide else self.path
                raise InputError(f"{place}: no {needed} is given. Give it in a column, or with --{needed}.")
        try:
            licensee = self.directory.licensee(str(about["operator"]))
        except InputError as error:
            raise error.at(
                line.envelope["operator"].place if "operator" in line.envelope else str(self.path)
            ) from None
        return self.directory.labels(
            licensee, parse_year(about["year"]), about.get("type")
        ), licensee.currency

    def _pass_over(self, figure: Symbol, line: Line, cell: Cell) -> None:
        """A printed table mixes its inputs with totals. In a long table, a figure is a mistake."""
        if not self.layout.is_wide:
            raise InputError(
                f"{figure.name} is worked out by formula. "
                "To fix or print it, give a type of determination or publication."
            )
        label = max(line.names, key=lambda name: len(name.text))
        self.layout.ignored.append(f"row {cell.row} ({quoted(label.value)}, which a formula works out)")

    def _group(self, record: Record, line: Line) -> Group:
        if record["type"] != "revenue-report" and (self.layout.is_wide or "basis" not in line.envelope):
            record.pop("basis", None)
        if self.layout.is_wide and "ref" in record:
            # The same in every edition of the table, so that a longer one skips what a shorter one recorded.
            record["ref"] = "-".join(str(record[n]) for n in ("ref", "type", "year", "basis") if n in record)
        return self.groups.of(record, line.place)

    def _drafts(self, groups: list[Group]) -> list[Draft]:
        drafts = []
        for group in groups:
            try:
                drafts.append(group.draft(self.path, self.layout.is_wide))
            except InputError as error:
                self.layout.problems += error.problems
        return drafts


def _usual_type(symbol: Symbol, record: Record) -> str:
    if "target" in record:
        return "correction"
    if "years" in record:
        return "period"
    # An input that is both decided and reported is a report when the table gives its basis.
    if "basis" in record and "revenue-report" in symbol.set_by:
        return "revenue-report"
    return next((kind for kind in symbol.set_by if kind != "period"), "period")
