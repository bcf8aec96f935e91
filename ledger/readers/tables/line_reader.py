"""Gives each line of a file's tables its symbol, unit and event."""

from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from functools import partial
from pathlib import Path

from events.errors import InputError, quoted
from events.kinds import ADOPTIONS
from events.values import path as value_path
from ledger.readers.drafts import Draft
from ledger.readers.files.amounts import Amounts
from ledger.readers.files.cells import Cell, column_letters
from ledger.readers.options import Progress, TableOptions
from ledger.readers.tables.block_titles import BlockTitles
from ledger.readers.tables.directory import Directory
from ledger.readers.tables.envelopes import Envelopes
from ledger.readers.tables.grouping import Group, Groups
from ledger.readers.tables.labels import FIGURE_TYPES
from ledger.readers.tables.lines import Layout, Line
from ledger.readers.tables.meanings import Block, Meanings, Record
from ledger.readers.tables.months import Months
from ledger.readers.tables.own_units import OwnUnits
from ledger.readers.tables.total_words import is_share, is_total, mentions_a_total
from ledger.readers.tables.totals import Totals, Value
from projections.rulebook.model import Symbol

_NEEDING_NO_VALUES = (*ADOPTIONS, "period", "retraction")
_MAY_SAY_TOTAL = ("operator", "year", "period", "type")


class LineReader:
    """Faults go to `problems` and reading goes on, so that one run reports them all."""

    def __init__(self, path: Path, blocks: list[Block], options: TableOptions, directory: Directory) -> None:
        self.path, self.blocks, self.options, self.directory = path, blocks, options, directory
        lines = [line for block in blocks for line in block.layout.lines]
        self.amounts = Amounts((line.value for line in lines if line.value), options.decimal_mark)
        self.envelopes = Envelopes(lines, options)
        periods = (line.envelope["period"] for line in lines if "period" in line.envelope)
        self.meanings = Meanings(path, directory, Months(periods, self.envelopes.days))
        self.groups, self.totals = Groups(), Totals()
        self.own_units = OwnUnits(blocks, options.scale)
        self._titles = {id(block): BlockTitles(block.layout, self.envelopes.given) for block in blocks}
        self.problems: list[str] = []
        self.warnings: list[str] = []
        # What waits until every part is known: items that may be totals, and rows that are.
        self._doubtful: dict[tuple[object, ...], list[tuple[Value, Callable[[], None]]]] = {}
        self._shares: list[tuple[Value, Callable[[], None]]] = []
        self._total_rows: list[tuple[Cell, Callable[[], None]]] = []

    def read(self, progress: Progress | None) -> list[Draft]:
        lines = [(b, line, self._envelope(b, line)) for b in self.blocks for line in b.layout.lines]
        # Operators first: the other rows need their rulebooks.
        for _, line, record in lines:
            if record and record.get("type") in ADOPTIONS:
                self.directory.learn(self._drafts([Group(record, line.place)]))
        for block in self.blocks:
            block.operator = self.directory.operator_called(block.sheet) if block.sheet else None
        for count, (block, line, record) in enumerate(lines):
            if progress and count % 5000 == 0:
                progress(f"Reading {self.path.name}: {count:,} of {len(lines):,} values")
            try:
                self._take(block, line, record)
            except InputError as error:
                self._report(error, line.value.place if line.value else line.place)
        problems, self.warnings = self.own_units.findings()
        self.problems += problems
        self.warnings += (warning for titles in self._titles.values() for warning in titles.warnings)
        self._settle_shares()
        self._settle_totals()
        groups = self.groups.by_envelope.values()
        return self._drafts([g for g in groups if g.values or g.record["type"] in _NEEDING_NO_VALUES])

    def _report(self, error: InputError, place: str) -> None:
        # A fault of a label or a title has its own place, and so is listed once and not for each value.
        placed = all(problem.startswith((f"{self.path},", f"{self.path}:")) for problem in error.problems)
        self.problems += error.problems if placed else error.at(place).problems

    def _envelope(self, block: Block, line: Line) -> Record | None:
        if line.value is None and block.layout.is_form:
            return {}
        if over := self._totalled_fields(line):
            line = line._replace(envelope={n: cell for n, cell in line.envelope.items() if n not in over})
        try:
            return self.envelopes.read(line)
        except InputError as error:
            self._report(error, line.place)
            return None

    def _totalled_fields(self, line: Line) -> list[str]:
        """Those that say `Total` in place of an operator or a year."""
        said = [n for n in _MAY_SAY_TOTAL if n in line.envelope and mentions_a_total(line.envelope[n].text)]
        if "operator" in said:
            name = line.envelope["operator"].text
            if (
                self.directory.is_operator(name)
                or "rulebook" in line.envelope
                or not (is_total(name) or " " in name)
            ):
                said.remove("operator")
        return said

    def _take(self, block: Block, line: Line, record: Record | None) -> None:
        if record is None:
            if line.value:
                self.amounts.read(line.value)  # for its faults alone
            return
        self._name_operator(block, line, record)
        if "ref" in record:
            self.directory.remember(record["ref"], record)
        if line.value and (over := self._totalled_fields(line)):
            self._take_total(block, line, line.value, record, line.envelope[over[0]].text, over)
        elif line.value:
            self._take_value(block, line, line.value, record)
        elif record.get("type") in _NEEDING_NO_VALUES and not (line.names and "years" not in record):
            self._group(block, record, line)

    def _name_operator(self, block: Block, line: Line, record: Record) -> None:
        if "series" in record or "target" in record:
            return
        if block.operator and "operator" not in line.envelope:
            record["operator"] = block.operator
        elif block.operator and record.get("operator", block.operator) != block.operator and line.value:
            if not self._totalled_fields(line):
                raise InputError(
                    f"{line.envelope['operator'].place}: names {record['operator']}, on {block.operator}'s "
                    "sheet. Rename the sheet, or move the row."
                )
        elif self.options.usual_operator:
            record.setdefault("operator", self.options.usual_operator)

    def _take_value(self, block: Block, line: Line, cell: Cell, record: Record) -> None:
        # A correction's symbols belong to its target's operator and year.
        about = self.directory.fields_of(record["target"]) if "target" in record else record
        unit = f"{line.unit} {cell.unit}".strip()
        if "series" in about:
            number = block.measures.observation(self.amounts.read(cell), f"{unit} {line.column_unit}")
            period = line.names[0].text if line.names else line.item
            kind = "correction" if "target" in record else "index"
            self._group(block, {"type": kind} | record, line).put(period, number, cell)
            return
        try:
            licensee, (symbol, item), year = self.meanings.of(block, line, about)
        except InputError as error:
            said = [
                text for text in (*(name.text for name in line.names), line.item) if mentions_a_total(text)
            ]
            if said and (not line.names or said[0] != line.item):
                self._take_total(block, line, cell, record, said[0], ["symbol"])
                return
            self._report(error, line.place)
            self.amounts.read(cell)  # for its faults alone
            return
        if not symbol.is_input and about.get("type") not in FIGURE_TYPES:
            self._pass_over(block.layout, symbol, line, cell)
            return
        if record.get("type") != "operator" and "currency" in record:
            unit = f"{unit} {record.pop('currency')}"
        if symbol.unit == "money":
            self.own_units.take(block, line, cell)
        unit, is_whole = f"{unit} {line.currency}".strip(), self.own_units.is_whole(line)
        number = block.measures.value(
            self.amounts.read(cell), unit, line.column_unit, symbol, licensee.currency, is_whole
        )
        if about is record:
            record["year"] = year
        record.setdefault("type", _usual_type(symbol, record))
        self._titles[id(block)].check(line, cell, record["type"])
        name = symbol.recorded_as if about["type"] in symbol.set_by else symbol.name
        group = self._group(block, record, line)
        value = Value(record, symbol, item, number, cell, id(block))
        # A quarter's rate may stand under each of its months.
        put = partial(
            group.put,
            value_path(name, item),
            number,
            cell,
            symbol.frequency == "quarters" and block.layout.is_wide,
        )
        if item and is_share(item.rpartition("/")[2]):
            self._shares.append((value, put))
        elif mentions_a_total(item.rpartition("/")[2]) if item else symbol.itemised:
            self._doubtful.setdefault(value.key, []).append((value, put))
        else:
            put()
            self.totals.parts.append(value)

    def _pass_over(self, layout: Layout, figure: Symbol, line: Line, cell: Cell) -> None:
        """A printed table mixes its inputs with totals. In a long table, a figure is a mistake."""
        if not layout.is_wide:
            raise InputError(
                f"{figure.name} is worked out by formula. "
                "To fix or print it, give a type of determination or publication."
            )
        label = max(line.names, key=lambda name: len(name.text))
        place = f"row {cell.row}" if layout.form == "wide" else f"column {column_letters(cell.column)}"
        layout.ignored.append(f"{place} ({quoted(label.value)}, which a formula works out)")

    def _take_total(
        self, block: Block, line: Line, cell: Cell, record: Record, name: str, over: list[str]
    ) -> None:
        """A total over symbols, operators or years, which is never recorded."""
        fields: dict[str, str] = {
            n: str(record[n])
            for n in ("operator", "year")
            if n in line.envelope and n in record and n not in over
        }

        def read(symbol: Symbol) -> Decimal:
            amount = self.amounts.read(cell)._replace(currency="")
            unit, is_whole = f"{line.unit} {cell.unit}".strip(), self.own_units.is_whole(line)
            return block.measures.value(amount, unit, line.column_unit, symbol, None, is_whole)

        def check() -> None:
            own = dict(fields)
            if "symbol" not in over and line.names and block.layout.form != "across":
                like = next((p.record for p in self.totals.parts if p.block == id(block)), record)
                with suppress(InputError):
                    own["symbol"] = self.meanings.of(block, line._replace(envelope={}), like)[1].symbol.name
                own |= {"item": line.item} if line.item and not mentions_a_total(line.item) else {}
            self.totals.check_row(name, cell, id(block), own, read)

        self._total_rows.append((cell, check))

    def _settle_shares(self) -> None:
        """An `of which` row is within a row above it. With none above, it is an item like any other."""
        first: dict[tuple[object, ...], int] = {}
        doubtful = (value for own in self._doubtful.values() for value, _ in own)
        for value in (*self.totals.parts, *doubtful) if self._shares else ():
            first[value.key] = min(first.get(value.key, value.cell.row), value.cell.row)
        for value, put in self._shares:
            try:
                if first.get(value.key, value.cell.row + 1) <= value.cell.row:
                    self.totals.skip(value.cell, value.item, "part of an amount before it")
                else:
                    put()
                    self.totals.parts.append(value)
            except InputError as error:
                self._report(error, value.cell.place)

    def _settle_totals(self) -> None:
        kept: list[Value] = []
        for doubtful in self._doubtful.values():
            others = [value for value, _ in doubtful]
            for value, put in doubtful:
                try:
                    if self.totals.is_item(value, others):
                        put()
                        kept.append(value)
                except InputError as error:
                    self._report(error, value.cell.place)
        # With a part unread, every total would seem wrong.
        if self.problems or not self._total_rows:
            return
        self.totals.parts = sorted([*self.totals.parts, *kept], key=lambda part: part.cell.row)
        for cell, check in self._total_rows:
            try:
                check()
            except InputError as error:
                self._report(error, cell.place)

    def _group(self, block: Block, record: Record, line: Line) -> Group:
        is_wide = block.layout.is_wide
        if record["type"] != "revenue-report" and (is_wide or "basis" not in line.envelope):
            record.pop("basis", None)
        if "ref" in record and (is_wide or (block.sheet and "ref" not in line.envelope)):
            # The same in every edition of the table, so that a longer one skips what a shorter one recorded.
            many = ("operator",) if block.sheet or block.layout.form == "across" else ()
            names = ("ref", *many, "type", "year", "basis")
            record["ref"] = "-".join(str(record[n]) for n in names if n in record)
        return self.groups.of(record, line.place, is_wide)

    def _drafts(self, groups: list[Group]) -> list[Draft]:
        drafts = []
        for group in groups:
            try:
                drafts.append(group.draft(self.path))
            except InputError as error:
                self.problems += error.problems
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
