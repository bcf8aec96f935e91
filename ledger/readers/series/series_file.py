"""One series from a statistics office's file, as it was downloaded."""

import re
from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from events.errors import InputError, quoted
from events.numbers import EXACT, Percentage
from ledger.readers.drafts import Origin
from ledger.readers.files.amounts import Amounts, looks_numeric
from ledger.readers.files.cells import Sheet
from ledger.readers.files.days import month_number
from ledger.readers.files.grid import read_grid
from ledger.readers.files.text import read_bytes
from ledger.readers.options import TableOptions
from ledger.readers.series.candidates import Candidate, base_named
from ledger.readers.series.financial_years import refuse_financial_years
from ledger.readers.series.layouts import series_across, series_down
from ledger.readers.series.periods import periods_of
from ledger.readers.series.split_periods import refuse_half_years, with_parts_joined

_LISTED = 60
_SHORT_YEAR = re.compile(r"([^\W\d_]{3,9})[-. ']+[0-9]{2}")


class Published(NamedTuple):
    """`base` is the index's base year, if the file names it. `in_percent`: its values were divided by 100."""

    labels: tuple[str, ...]
    observations: dict[str, Decimal]
    note: str
    base: str | None
    in_percent: bool
    origins: dict[str, Origin]


def read_series(path: Path, select: Sequence[str], percent: bool, options: TableOptions) -> Published:
    grid = read_grid(read_bytes(path), path, options.sheet)
    found = _candidates(path, grid.sheets)
    chosen = _selected(path, found, select)
    refuse_half_years(chosen)
    amounts = Amounts((value for candidate in found for _, value in candidate.cells), options.decimal_mark)
    periods = periods_of([when for when, _ in chosen.cells], chosen.labels, options.date_order)
    refuse_financial_years(chosen, periods, grid.sheets)
    observations: dict[str, Decimal] = {}
    problems: list[str] = []
    signed = False
    for period, (_, cell) in zip(periods, chosen.cells, strict=True):
        try:
            number = amounts.read(cell).number
            signed |= type(number) is Percentage
            number = (
                number.scaleb(-2, EXACT) if percent and type(number) is not Percentage else Decimal(number)
            )
            if observations.setdefault(period, number) != number:
                raise InputError(
                    f"is a second, different value for {period}. A series takes one a month, quarter or year."
                )
        except InputError as error:
            problems += error.at(cell.place).problems
    if problems:
        raise InputError(*problems)
    note = ", ".join(filter(None, (grid.note, amounts.note)))
    base = base_named(chosen.labels) or base_named(chosen.titles)
    cells = zip(periods, chosen.cells, strict=True)
    origins = {period: Origin(path, cell.tab, cell.address) for period, (_, cell) in cells}
    return Published(
        chosen.labels, dict(sorted(observations.items())), note, base, percent or signed, origins
    )


def _candidates(path: Path, sheets: list[Sheet]) -> list[Candidate]:
    def with_numbers(found: list[Candidate]) -> list[Candidate]:
        return [c for c in found if any(looks_numeric(value) for _, value in c.cells)]

    found = [
        candidate
        for s in sheets
        for candidate in with_parts_joined(with_numbers(series_down(s.rows) or series_across(s.rows, 2)))
    ]
    # A single period across is tried last, since any dated title looks like one.
    found = found or [c for s in sheets for c in with_parts_joined(with_numbers(series_across(s.rows, 1)))]
    if not found:
        for cell in (cell for sheet in sheets for row in sheet.rows[:_LISTED] for cell in row.values()):
            if (short := _SHORT_YEAR.fullmatch(cell.text)) and month_number(short[1]):
                raise InputError(
                    f"{cell.place}: {quoted(cell.value)} could end in a day or a year. "
                    "Write the year with four digits, like Mar 2022 or 2022-Q1."
                )
        raise InputError(
            f"{path} holds no series. It needs a column or row of periods (2019, 2019-Q4, 2019-12 or dates) "
            "with numbers beside it. If dates show as numbers such as 43646, format them as dates."
        )
    return found


def _folded(text: str) -> str:
    return " ".join(text.casefold().split())


def _selected(path: Path, found: list[Candidate], select: Sequence[str]) -> Candidate:
    left = found
    for text in select:
        wanted = _folded(text)
        whole = [c for c in left if wanted in map(_folded, c.labels)]
        left = whole or [c for c in left if any(wanted in _folded(label) for label in c.labels)]
        if not left:
            raise InputError(f"{path} has no series that matches {quoted(text)}. It holds:", *_listed(found))
    if len(left) > 1:
        raise InputError(
            f"{path} holds {len(left)} series that match. Choose one with --select (it can be repeated):",
            *_listed(left),
        )
    return left[0]


def _listed(candidates: list[Candidate]) -> list[str]:
    """Each by the labels that tell it from the others."""
    shared = set.intersection(*(set(c.labels) for c in candidates)) if candidates[1:] else set()
    lines = []
    for candidate in candidates[:_LISTED]:
        own = [label for label in candidate.labels if label not in shared]
        told = " | ".join(label[:70] for label in dict.fromkeys(own[:2] + own[-1:]))
        lines.append(f"  {told or candidate.cells[0][1].place}")
    return lines + [f"  ... and {len(candidates) - _LISTED} more"] * (len(candidates) > _LISTED)
