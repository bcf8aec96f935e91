"""The period of each row, where several columns give it or a part of it."""

import re
from itertools import pairwise

from events.errors import InputError, quoted
from ledger.readers.files.amounts import looks_numeric
from ledger.readers.files.cells import Cell, Row
from ledger.readers.files.days import readings
from ledger.readers.files.periods import (
    MONTH_HEADINGS,
    QUARTER_HEADINGS,
    ROMAN,
    coded_period,
    named_month,
    part_of_year,
    quarter_of,
)
from ledger.readers.series.periods import is_time, not_a_period
from ledger.readers.series.split_periods import is_whole_year, joined

TIME_HEADERS = (
    *("time_period", "time", "zeit", "date", "period", "year", "jahr", "quarter", "month", "datum"),
    *("ref_date", "jaar", "perioden", "år", "metai", "anul", "viti"),
)
_OF_PUBLICATION = re.compile("publi|releas|updat|stand|note|comment|remark")


def _holds_times(cells: list[Cell], is_headed_so: bool = False) -> bool:
    """An index may pass through 2019 too, but not in steps of one."""
    cells = [cell for cell in cells if re.search("[0-9]", cell.text)][:200]
    if not cells or sum(map(is_time, cells)) * 10 < len(cells) * 9:
        return False
    years = [int(cell.text) for cell in cells if cell.text.isascii() and cell.text.isdigit()]
    in_steps = bool(years[1:]) and all(abs(later - earlier) <= 1 for earlier, later in pairwise(years))
    return is_headed_so or in_steps or len(years) < len(cells)


def second_table(rows: list[Row], header: dict[int, str], time: int) -> int | None:
    """Where a table starts that stands beside the first, with periods and numbers of its own."""
    top = rows[:200]
    cells = {c: [row[c] for row in top if c in row] for c in sorted({c for row in top for c in row})}
    times = [
        c
        for c, own in cells.items()
        if c == time
        or (
            _holds_times(own, header.get(c) in TIME_HEADERS) and not _OF_PUBLICATION.search(header.get(c, ""))
        )
    ]
    values = [
        c
        for c, own in cells.items()
        if c not in times and header.get(c) not in TIME_HEADERS and any(map(looks_numeric, own))
    ]
    for left, right in pairwise(times):
        between = [c for c in values if left < c < right]
        if between and values[-1] > right:
            pairs = [
                (row.get(left), row.get(right)) for row in rows if is_time(row.get(left)) or right in row
            ]
            varies = all(len({cell.text for cell in cells[c]}) > 1 for c in (left, right))
            is_own = varies or right - 1 not in cells or header.get(left) == header.get(right)
            if is_own and not all(one and other and _agree(one, other) for one, other in pairs):
                return between[-1] + 1
    return None


def times_down(data: list[Row], header: dict[int, str], time: int) -> tuple[list[Cell], set[int]]:
    """Each row's period, and the other columns that have nothing more to say."""
    times, used = [row[time] for row in data], set()
    for column in sorted({c for row in data[:200] for c in row} - {time}):
        cells, heading = [row.get(column) for row in data], header.get(column, "")
        if all(cells) and _holds_times(list(filter(None, cells)), heading in ("year", "jahr")):
            others = list(filter(None, cells))
            if _OF_PUBLICATION.search(heading):
                used |= {column} if _once_each(times) else set()
            elif _is_same_period(times, others):
                times = _more_exact(times, others)
                used.add(column)
        elif heading in (*MONTH_HEADINGS, *QUARTER_HEADINGS):
            times = [_with_part(when, cell, heading) for when, cell in zip(times, cells, strict=True)]
            used.add(column)
    return times, used


def _once_each(times: list[Cell]) -> bool:
    return len({cell.text for cell in times}) == len(times)


def _more_exact(times: list[Cell], others: list[Cell]) -> list[Cell]:
    """Beside dates, years are the periods if no year comes twice."""
    for years, dates in ((times, others), (others, times)):
        if all(_exactness(cell) == 0 for cell in years) and _once_each(years) and all(map(readings, dates)):
            return years
    return [max(pair, key=_exactness) for pair in zip(times, others, strict=True)]


def _exactness(cell: Cell) -> int:
    """A date does not say how long its period is, and a year beside a month is only its year."""
    coded = coded_period(cell) or ""
    return 4 if coded[5:].isdigit() else 3 if named_month(cell) else 2 if coded[4:] else 0 if coded else 1


def _within(cell: Cell) -> set[str]:
    """The periods that the cell may name, or that it lies in."""
    coded = coded_period(cell) or ""
    days = [day] if (day := named_month(cell)) else list(readings(cell).values())
    if coded[5:].isdigit():
        return {coded, coded[:4], f"{coded[:4]}-Q{(int(coded[5:]) + 2) // 3}"}
    return (
        {coded, coded[:4]} if coded else {p for d in days for p in (f"{d:%Y-%m}", quarter_of(d), str(d.year))}
    )


def _agree(one: Cell, other: Cell) -> bool:
    if readings(one) and readings(other):  # the first and last day
        return bool(_within(one) & _within(other))
    coarse, fine = sorted((one, other), key=lambda cell: len(_within(cell)) + bool(readings(cell)))
    if named_month(coarse):
        return _within(coarse) <= _within(fine)
    return coded_period(coarse) in _within(fine)


def _is_same_period(times: list[Cell], others: list[Cell]) -> bool:
    """If few rows agree, the column says something else, such as the edition."""
    differing = [pair for pair in zip(times, others, strict=True) if not _agree(*pair)]
    is_constant = len({cell.text for cell in others}) == 1 and others[1:]
    if differing and len(differing) * 2 <= len(times) and not is_constant:
        one, other = differing[0]
        raise InputError(
            f"{other.place}: {quoted(other.value)} is another period than {quoted(one.value)}, in the same "
            "row. Mend one, or remove a column."
        )
    return not differing


def _with_part(year: Cell, cell: Cell | None, heading: str) -> Cell:
    coded = coded_period(year) or ""
    if cell is None or is_whole_year(cell.text) or not coded or coded[5:].isdigit():
        return year
    number = cell.text.removesuffix(".0").rstrip(".")
    number = str(ROMAN.index(number) + 1) if number in ROMAN else number
    part = part_of_year(cell.text) or part_of_year(
        f"Q{number}" if heading in QUARTER_HEADINGS else f"M{number:0>2}"
    )
    if part is None:
        raise not_a_period(cell)
    if heading in QUARTER_HEADINGS and part.isdigit():  # named by its last month
        part = f"Q{(int(part) + 2) // 3}"
    return joined(year, part)
