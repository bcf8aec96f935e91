"""What the sheets have in common: column widths, and how an event is cited."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import Any

from events.entry import Entry
from ledger.documents.sheets import Book
from projections.formulas.units import display

CITATION = (("Event", 34), ("Decided", 13), ("Source", 36))


def text_width(texts: Iterable[str], least: int = 8) -> int:
    return min(max([least, *(round(len(text) * 1.15) + 2 for text in texts)]), 60)


def number_width(amounts: Iterable[tuple[Decimal | None, str]], scale: str | None = None) -> int:
    """With room to spare, since a number too wide for its column shows as ####."""
    return max(
        [14, *(len(display(value, unit, scale, 6 if unit == "factor" else 2)) + 5 for value, unit in amounts)]
    )


def cited(event: Entry | None) -> list[object]:
    if event is None:
        return ["", "", ""]
    title = "; corrected by ".join(own.title for own in (event, *event.corrections))
    return [title, date.fromisoformat(event.decided_on), event.body.get("source", "")]


def details(book: Book, sheet: Any, row: int, first: int, values: Iterable[object]) -> None:
    for column, value in enumerate(values, first):
        book.put(sheet, row, column, value, "detail")
