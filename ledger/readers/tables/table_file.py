"""Events from the tables of one file."""

from collections.abc import Iterator
from pathlib import Path

from events.errors import InputError, quoted
from ledger.readers.drafts import Draft
from ledger.readers.files.grid import Grid, read_grid
from ledger.readers.options import Progress, Reading, TableOptions
from ledger.readers.tables.directory import Directory
from ledger.readers.tables.earlier_imports import EarlierImports
from ledger.readers.tables.layouts import layouts_by_sheet
from ledger.readers.tables.line_reader import LineReader
from ledger.readers.tables.lines import TITLE_ROWS
from ledger.readers.tables.meanings import Block
from ledger.readers.tables.measures import Measures

_FORMS = {
    "long": "long form (one value a row)",
    "wide": "wide form (years across)",
    "across": "symbols across",
}


def read_table(
    data: bytes, path: Path, options: TableOptions, directory: Directory, progress: Progress | None = None
) -> Reading:
    if options.all_sheets and options.sheet:
        raise InputError("give --sheet or --all-sheets, and not both.")
    grid = read_grid(data, path, options.sheet)
    by_sheet = layouts_by_sheet(path, grid.sheets, options.all_sheets, directory.is_operator)
    names_operators = options.all_sheets and grid.is_workbook
    blocks = [
        Block(layout, Measures(layout, options.scale), sheet if names_operators else "")
        for sheet, layouts in by_sheet.items()
        for layout in layouts
    ]
    reader = LineReader(path, blocks, options, directory)
    earlier = EarlierImports(grid.sheets, blocks, reader.envelopes.given)
    drafts = earlier.as_stored(reader.read(progress), directory.snapshot)
    problems = [*(problem for block in blocks for problem in block.layout.problems), *reader.problems]
    if not drafts and not problems:
        problems.append(
            f"{path} holds only figures that formulas work out. Give --type publication or determination."
            if any(line.value for block in blocks for line in block.layout.lines)
            else f"{path} holds no values. Fill some in."
        )
    note = [
        grid.note,
        *dict.fromkeys(_form(block) for block in blocks),
        "tables side by side" * (len(blocks) > len(by_sheet)),
        _sheets(blocks) if names_operators else "",
        reader.amounts.note,
        reader.envelopes.days.note,
        f"money in {options.scale}" if options.scale else "",
    ]
    warnings = [*_unread_sheets(path, grid, blocks), *_warnings(path, reader, drafts)]
    return Reading(
        path,
        drafts,
        [", ".join(filter(None, note))],
        list(dict.fromkeys(problems)),
        tuple(dict.fromkeys(warnings)),
    )


def _form(block: Block) -> str:
    by_month = block.layout.form == "wide" and any("period" in line.envelope for line in block.layout.lines)
    return "wide form (months or quarters across)" if by_month else _FORMS[block.layout.form]


def _sheets(blocks: list[Block]) -> str:
    named = dict.fromkeys(
        f"{quoted(b.sheet)} for {b.operator}" if b.operator else quoted(b.sheet) for b in blocks
    )
    return f"sheets {', '.join(list(named)[:12])}" + f" and {len(named) - 12} more" * (len(named) > 12)


def _unread_sheets(path: Path, grid: Grid, blocks: list[Block]) -> Iterator[str]:
    read = {block.sheet for block in blocks}
    for sheet in grid.sheets if any(read) else ():
        if sheet.rows and sheet.name not in read:
            yield f"{path}: sheet {quoted(sheet.name)} has no table, and was not read."


def _warnings(path: Path, reader: LineReader, drafts: list[Draft]) -> Iterator[str]:
    given = reader.envelopes.given
    some_are_named = any(block.operator for block in reader.blocks)
    for block in reader.blocks:
        place = f"{path}, sheet {quoted(block.sheet)}" if block.sheet else path
        yield from (f"{place}: {what} was not read." for what in block.layout.ignored)
        for cell in block.layout.without_basis if "basis" in given else ():
            yield f"{cell.place}: {quoted(cell.value)} has no basis of its own, so is {given['basis']}."
        lacks_operator = any("operator" not in line.envelope for line in block.layout.lines)
        if some_are_named and not block.operator and "operator" in given and lacks_operator:
            yield f"{place} is named after no operator, so it is {given['operator']}'s."
    for name, cell in reader.envelopes.overruled.items():
        yield f"{cell.place}: {quoted(cell.value)} is used here, and not --{name.replace('_', '-')}."
    yield from _other_operators(reader, drafts)
    yield from reader.warnings
    yield from reader.totals.warnings()
    for draft in drafts:
        yield from reader.directory.additions(draft)


def _other_operators(reader: LineReader, drafts: list[Draft]) -> Iterator[str]:
    """A title does not say whose table it is, though its reader would think so."""
    recorded = {draft.body.get("operator") for draft in drafts}
    titles = {cell.text: cell for block in reader.blocks for cell in block.layout.titles[:TITLE_ROWS]}
    for name, cell in titles.items() if recorded - {None} else ():
        if name not in recorded and " " not in name and reader.directory.is_operator(name):
            yield f"{cell.place}: names {name}, but no value is recorded for it. Check the operator."
