"""Months and quarters beside a financial year, which does not say what calendar year each lies in."""

import re
from collections.abc import Sequence
from itertools import pairwise

from events.errors import InputError, quoted
from ledger.readers.files.cells import Cell, Sheet
from ledger.readers.series.candidates import Candidate

_HEADING = re.compile(
    r"(?:^|\bby )(?:(?:financial|fiscal|fin\.?)[ _]years?|FY"
    r"|years? end(?:ed|ing) (?:30 )?(?:june?|mar|sep)\w*"
    r"|geschäftsjahr|wirtschaftsjahr|boekjaar|regnskapsår)\b.{0,25}$",
    re.IGNORECASE,
)
_FIX = "Write each period with its calendar year, like 2022-Q1 or 2022-03."


def refuse_financial_years(chosen: Candidate, periods: Sequence[str], sheets: list[Sheet]) -> None:
    pairs = zip(periods, chosen.cells, strict=True)
    apart = [(period, value) for period, (when, value) in pairs if period[4:] and when.written == period[:4]]
    if not apart:
        return
    apart.sort(key=lambda own: (own[1].row, own[1].column))
    start = apart[0][1]
    for cell in (cell for sheet in sheets for row in sheet.rows[:60] for cell in row.values()):
        if cell.sheet == start.sheet and cell.row < start.row and _HEADING.search(cell.text[:200]):
            raise InputError(f"{cell.place}: {quoted(cell.value)} need not be a calendar year. {_FIX}")
    years: dict[tuple[str, bool], list[tuple[str, Cell]]] = {}
    for period, value in apart:
        years.setdefault((period[:4], "Q" in period), []).append((period, value))
    telling = [own for own in years.values() if len(own) > 2]
    if telling and all(_wraps([period for period, _ in own]) for own in telling):
        raise InputError(
            f"{telling[0][0][1].row_place}: the months or quarters of {telling[0][0][0][:4]} run on past "
            f"December, so it seems to be a financial year. {_FIX}"
        )


def _wraps(periods: list[str]) -> bool:
    """True of Sep, Dec, Mar, Jun and of its reverse: in order, but for the turn of a year."""
    falls = sum(later < earlier for earlier, later in pairwise([*periods, periods[0]]))
    return falls in (1, len(periods) - 1) and periods not in (sorted(periods), sorted(periods)[::-1])
