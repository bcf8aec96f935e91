"""Finds the one table in a file, and whether it is long or wide."""

from pathlib import Path

from events.errors import InputError
from ledger.readers.files.cells import Sheet
from ledger.readers.files.days import looks_like_date, read_year
from ledger.readers.tables.lines import TITLE_ROWS, Layout
from ledger.readers.tables.long_form import is_header_without_values, is_long_header, read_long
from ledger.readers.tables.wide_form import read_wide, wide_header
from ledger.readers.tables.year_headings import year_columns


def only_layout(path: Path, sheets: list[Sheet]) -> Layout:
    found = {sheet.name: layout for sheet in sheets if (layout := _layout(sheet))}
    if len(found) > 1:
        raise InputError(
            f"{path} has a table on each of the sheets {', '.join(found)}. Choose one with --sheet."
        )
    if found:
        return next(iter(found.values()))
    # A lone year that Excel made a date is too little to find a header by, but it is the likely cause.
    for row in (sheet.rows[0] for sheet in sheets if sheet.rows):
        if len(row) <= 2 and max(row) > 0 and looks_like_date(heading := row[max(row)]):
            try:
                read_year(heading)
            except InputError as error:
                raise error.at(heading.place) from None
    raise InputError(
        f"{path} has no header row with values under it. Head the columns `symbol` and `value`, or put "
        "symbols down the side and years like 2019 or 2019-20 across. "
        "For an index series, use `revledger series import`."
    )


def _layout(sheet: Sheet) -> Layout | None:
    for at, row in enumerate(sheet.rows[:TITLE_ROWS]):
        if is_long_header(row):
            return read_long(sheet, at)
        if is_header_without_values(row):
            return read_wide(sheet, at) if year_columns(row) else read_long(sheet, at)
    header = wide_header(sheet)
    return None if header is None else read_wide(sheet, header)
