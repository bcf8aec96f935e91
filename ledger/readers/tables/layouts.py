"""Finds the tables in a file, and the form of each."""

from itertools import pairwise
from pathlib import Path

from events import limits
from events.errors import InputError
from ledger.readers.files.cells import Sheet, first_cell
from ledger.readers.files.days import looks_like_date
from ledger.readers.tables.across_form import is_across_header, read_across
from ledger.readers.tables.lines import TITLE_ROWS, IsOperator, Layout
from ledger.readers.tables.long_form import is_header_without_values, is_long_header, read_long
from ledger.readers.tables.unit_words import stated
from ledger.readers.tables.wide_form import has_own_labels, read_wide, wide_header
from ledger.readers.tables.year_headings import year_columns


def layouts_by_sheet(
    path: Path, sheets: list[Sheet], all_sheets: bool, is_operator: IsOperator
) -> dict[str, list[Layout]]:
    found = {sheet.name: layouts for sheet in sheets if (layouts := _layouts(sheet, is_operator))}
    if len(found) > 1 and not all_sheets:
        raise InputError(
            f"{path} has a table on each of the sheets {', '.join(found)}. "
            "Choose one with --sheet, or give --all-sheets."
        )
    if found:
        return found
    # One date is too little to find a header by, unless it is all that the first row holds.
    for sheet in sheets:
        if (
            sheet.rows[1:]
            and len(row := sheet.rows[0]) <= 2
            and max(row) > 0
            and looks_like_date(row[max(row)])
        ):
            twice = row | {limits.TABLE_COLUMNS: row[max(row)]._replace(column=limits.TABLE_COLUMNS)}
            return {sheet.name: [read_wide(sheet._replace(rows=[twice, *sheet.rows[1:]]), 0, is_operator)]}
    raise InputError(
        f"{path} has no header row with values under it. Head the columns `symbol` and `value`; or put "
        "symbols down the side and years like 2019 or 2019-20 across; or put symbols across, beside "
        "`operator` and `year`. For an index series, use `revledger series import`."
    )


def _layouts(sheet: Sheet, is_operator: IsOperator) -> list[Layout]:
    """Tables that stand side by side share the text around them, so that no stated unit is missed."""
    parts = _side_by_side(sheet, is_operator)
    layouts = [layout for part in parts if (layout := _layout(part, is_operator))]
    titles = [cell for layout in layouts for cell in layout.titles]
    if layouts and (says := stated(sheet.name)).scale and says.currencies and first_cell(sheet.rows[0]).tab:
        titles.append(first_cell(sheet.rows[0])._replace(value=f"the sheet's name, {sheet.name},"))
    for layout in layouts:
        layout.titles = titles
    return layouts


def _side_by_side(sheet: Sheet, is_operator: IsOperator) -> list[Sheet]:
    """Cuts at each empty column that has a whole table on both sides."""
    used = sorted({column for row in sheet.rows if len(row) > 1 for column in row})
    top = sheet._replace(rows=sheet.rows[: 2 * TITLE_ROWS])
    cuts = [0]
    for before, after in pairwise(used[:200]):
        sides = (range(cuts[-1], before + 1), range(before + 1, limits.TABLE_COLUMNS))
        if after > before + 1 and all(_is_whole(top.part(side), is_operator) for side in sides):
            cuts.append(before + 1)
    return (
        [sheet.part(range(*ends)) for ends in pairwise([*cuts, limits.TABLE_COLUMNS])]
        if cuts[1:]
        else [sheet]
    )


def _is_whole(sheet: Sheet, is_operator: IsOperator) -> bool:
    found = _header(sheet, is_operator)
    return found is not None and (found[0] != "wide" or has_own_labels(sheet, found[1]))


def _header(sheet: Sheet, is_operator: IsOperator) -> tuple[str, int] | None:
    """The form of the table, and its header row."""
    top = range(min(len(sheet.rows), TITLE_ROWS))
    for at in top:
        if is_long_header(sheet.rows[at]):
            return "long", at
    wide = wide_header(sheet)
    for at in top:
        row = sheet.rows[at]
        is_typed = is_header_without_values(row)
        if (wide is None or at <= wide + 2) and is_across_header(sheet, at, is_operator, wide, not is_typed):
            return "across", at
        if is_typed:
            return "wide" if year_columns(row) else "long", at
    for at in top:
        is_data = wide is None or (
            at < wide and "year" in (cell.text.lower() for cell in sheet.rows[at].values())
        )
        if is_data and is_across_header(sheet, at, is_operator, wide, is_sure=False):
            return "across", at
    return None if wide is None else ("wide", wide)


def _layout(sheet: Sheet, is_operator: IsOperator) -> Layout | None:
    match _header(sheet, is_operator):
        case ("long", at):
            return read_long(sheet, at)
        case ("wide", at):
            return read_wide(sheet, at, is_operator)
        case ("across", at):
            return read_across(sheet, at, is_operator)
    return None
