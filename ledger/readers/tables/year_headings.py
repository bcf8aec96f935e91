"""What heads the columns of a wide table: a year, and perhaps its basis."""

import re

from ledger.readers.files.cells import Cell, Row
from ledger.readers.files.days import RELATIVE_YEAR, looks_like_date

_BASIS = r"\(?(?P<basis>actual|estimate|forecast)[sd]?\)?"
_YEAR = r"(?:19|2[0-3])[0-9]{2}(?: ?[-/–—] ?[0-9]{2,4})?"
_HEADING = re.compile(
    rf"(?:year )?(?P<year>{_YEAR}|{RELATIVE_YEAR.pattern})(?:[.,]0)? ?(?:{_BASIS})?(?: ?\^[a-z]|\*+)?",
    re.IGNORECASE,
)
_MENTIONS_A_YEAR = re.compile(r"(?:19|20)[0-9]{2}|\bFY ?[0-9]{2}", re.IGNORECASE)


def _heading(cell: Cell) -> re.Match[str] | None:
    return _HEADING.fullmatch(" ".join(cell.text[:100].split()))


def year_columns(row: Row) -> set[int]:
    """A year that Excel turned into a date counts too, so that it is refused with that cause."""
    years = {column for column, cell in row.items() if column and _heading(cell)}
    dates = {column for column, cell in row.items() if column and looks_like_date(cell)}
    return years | dates if years or len(dates) > 1 else set()


def mentions_a_year(cell: Cell) -> bool:
    return bool(_MENTIONS_A_YEAR.search(cell.text))


def year_envelope(cell: Cell) -> dict[str, Cell]:
    match = _heading(cell)
    if match is None:
        return {"year": cell}
    return {name: cell._replace(value=match[name].lower()) for name in ("year", "basis") if match[name]}


def basis_of(cell: Cell) -> Cell | None:
    match = re.fullmatch(_BASIS, cell.text, re.IGNORECASE)
    return cell._replace(value=match["basis"].lower()) if match else None
