"""What heads the columns of a wide table: a year, a quarter or a month, and perhaps its basis."""

import re

from ledger.readers.files.amounts import looks_numeric
from ledger.readers.files.cells import Cell, Row
from ledger.readers.files.days import RELATIVE_YEAR, looks_like_date
from ledger.readers.files.periods import coded_period, could_be_a_year, named_month, part_of_year
from ledger.readers.tables.lines import TITLE_ROWS
from ledger.readers.tables.unit_words import is_unit

_BASIS = r"\(?(?P<basis>actual|estimate|forecast)[sd]?\)?"
YEAR = r"(?:19|2[0-3])[0-9]{2}(?: ?[-/–—] ?[0-9]{2,4})?"
_HEADING = re.compile(
    rf"(?:year )?(?P<year>{YEAR}|{RELATIVE_YEAR.pattern})(?:[.,]0)? ?(?:{_BASIS})?(?: ?\^[a-z]|\*+)?",
    re.IGNORECASE,
)
_ENDS_IN_BASIS = re.compile(rf"(?<![a-z]){_BASIS}$", re.IGNORECASE)
_BASIS_ALONE = re.compile(rf"{_BASIS}(?: ?\^[a-z]|,? (?P<unit>.+))?", re.IGNORECASE)
_MENTIONS_A_YEAR = re.compile(r"(?:19|20)[0-9]{2}|\bFY ?[0-9]{2}", re.IGNORECASE)


def _heading(cell: Cell) -> re.Match[str] | None:
    return _HEADING.fullmatch(" ".join(cell.text[:100].split()))


def without_basis(cell: Cell) -> tuple[Cell, dict[str, Cell]]:
    """`Jan 2022 (actual)` as `Jan 2022` and its basis."""
    match = _ENDS_IN_BASIS.search(cell.text[:300])
    if match is None or not match.start():
        return cell, {}
    basis = cell._replace(value=match["basis"].lower())
    return cell._replace(value=cell.text[: match.start()].strip(" ,")), {"basis": basis}


def is_period(cell: Cell) -> bool:
    """True of a month or quarter with its year. `2011-12` is taken for a year."""
    if coded := coded_period(cell):
        return "-" in coded and not could_be_a_year(cell)
    return bool(named_month(cell))


def year_columns(row: Row, first: int = 1) -> set[int]:
    """A year that Excel turned into a date counts too, so that it is refused with that cause."""
    cells = {column: without_basis(cell)[0] for column, cell in row.items() if column >= first}
    years = {column for column, cell in cells.items() if _heading(cell) or is_period(cell)}
    dates = {column for column, cell in cells.items() if looks_like_date(cell) or part_of_year(cell.text)}
    return years | dates if years or len(dates) > 1 else set()


def first_year_column(rows: list[Row]) -> int:
    """0 if the labels are on the right. Otherwise a year in the first column is a title."""
    for at, row in enumerate(rows[:TITLE_ROWS]):
        if 0 in (years := year_columns(row, 0)):
            below = (other for other in rows[at + 1 : at + 20] if years & other.keys())
            data = next((r for r in below if any(looks_numeric(r[n]) for n in years & r.keys())), {})
            words = [n for n, cell in data.items() if not looks_numeric(cell) and n not in years]
            if words and words[0] == min(data.keys() - years) > max(years) and not year_columns(data) - years:
                return 0
    return 1


def mentions_a_year(cell: Cell) -> bool:
    return bool(_MENTIONS_A_YEAR.search(cell.text))


def year_envelope(cell: Cell, among_months: bool = False) -> dict[str, Cell]:
    """The fields that a heading gives. A month, a quarter or a date is its `period`."""
    bare, basis = without_basis(cell)
    match = _heading(cell)
    if match is None or is_period(bare) or (among_months and could_be_a_year(bare)):
        return {"period": bare} | basis
    return {name: cell._replace(value=match[name].lower()) for name in ("year", "basis") if match[name]}


def basis_of(cell: Cell) -> Cell | None:
    """A unit that follows the basis becomes the cell's."""
    match = _BASIS_ALONE.fullmatch(cell.text[:100])
    if match is None or (match["unit"] and not is_unit(match["unit"])):
        return None
    return cell._replace(value=match["basis"].lower(), unit=match["unit"] or "")
