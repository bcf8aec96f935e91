"""Merged cells. Each is repeated down the rows it covers; a reader of headings also spreads it across."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable

from events import limits
from events.errors import quoted
from ledger.readers.files.cells import Cell, Row, Span, first_cell, too_big


def with_merged(rows: list[Row], spans: Iterable[Span]) -> list[Row]:
    """A row that has no cell of its own stays empty, and what a merged cell hides is dropped."""
    numbers = [first_cell(row).row for row in rows]
    name = first_cell(rows[0]).sheet if rows else ""
    steps = 0
    for span in spans:
        start, end = bisect_left(numbers, span.top), bisect_right(numbers, span.bottom)
        shown = rows[start].get(span.left) if start < end and numbers[start] == span.top else None
        for at in range(start, end):
            row = rows[at]
            steps += 1 + min(len(row), span.right - span.left + 1)
            if steps > 2 * limits.TABLE_CELLS:
                raise too_big(name)
            columns = range(span.left, span.right + 1)
            for column in [
                n for n in (row if len(row) < len(columns) else columns) if n in row and n in columns
            ]:
                del row[column]
            if shown:
                row[span.left] = shown._replace(row=numbers[at], merged=span)
    return [dict(sorted(row.items())) for row in rows if not all(cell.is_copy for cell in row.values())]


def covered(cell: Cell) -> range:
    last = min(cell.merged.right, limits.TABLE_COLUMNS) if cell.merged else cell.column
    return range(cell.column, last + 1)


def spread(row: Row) -> Row:
    """A row of headings, with each merged one over every column that it covers."""
    return {
        n: cell._replace(column=n) if cell.merged else cell for cell in row.values() for n in covered(cell)
    }


def merged_amount(cell: Cell, over: str) -> Cell:
    """The cell as a fault: nothing says whether the amount is each one's, or their total."""
    return cell._replace(
        fault=f"{quoted(cell.value)} is merged over several {over} ({cell.merged}). "
        "Unmerge it, and give each its own amount."
    )
