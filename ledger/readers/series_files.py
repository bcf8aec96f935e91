"""Finds the series in a statistics office's file, whether periods run down a column or across a row."""

import re
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from events.errors import InputError, quoted
from events.numbers import EXACT, Percentage
from ledger.readers.amounts import Amounts, looks_numeric
from ledger.readers.days import MONTHS, Days, readings
from ledger.readers.grid import Cell, Row, header_name, read_grid
from ledger.readers.reading import TableOptions

_TIME_HEADERS = ("time_period", "time", "zeit", "date", "period", "year", "jahr", "quarter", "month", "datum")
_VALUE_HEADERS = ("obs_value", "value", "wert")
_FLAG_HEADER = re.compile(r"(^|_)(q|flags?|status|footnotes?|conf)$")
_NO_VALUE = re.compile(r"(:|\.+|-|–|x|/|n/?a|n\.a\.)( +[a-z]+)?", re.IGNORECASE)
_FLAGGED = re.compile(r"(.*[0-9]) +(?:[a-z]{1,3}|\([a-z]{1,3}\))")
_PERIODS = (
    re.compile(
        r"(?P<year>(?:19|20)\d\d)(?:[- ]?(?P<quarter>Q[1-4])|(?:-M?|M)(?P<month>0[1-9]|1[0-2]))?", re.ASCII
    ),
    re.compile(r"(?P<quarter>Q[1-4])[- ](?P<year>(?:19|20)\d\d)", re.ASCII),
    re.compile(rf"(?P<name>{'|'.join(MONTHS)})[a-z]*[- ](?P<year>(?:19|20)\d\d)", re.ASCII | re.IGNORECASE),
)
_PART_OF_YEAR = re.compile(r"MONAT(0[1-9]|1[0-2])|QUART([1-4])")


class Candidate(NamedTuple):
    """`labels` are the cells that describe it; `cells` pair each period's cell with its value's."""

    labels: tuple[str, ...]
    cells: list[tuple[Cell, Cell]]


class Published(NamedTuple):
    labels: tuple[str, ...]
    observations: dict[str, Decimal]
    note: str


def read_series(path: Path, select: Sequence[str], percent: bool, options: TableOptions) -> Published:
    grid = read_grid(path)
    sheets = [
        s for s in grid.sheets if options.sheet is None or s.name.casefold() in ("", options.sheet.casefold())
    ]
    found = [c for sheet in sheets for c in list(_down(sheet.rows)) or _across(sheet.rows, 2)]
    found = found or [c for sheet in sheets for c in _across(sheet.rows, 1)]
    found = [c for c in found if any(looks_numeric(value) for _, value in c.cells)]
    if not found:
        raise InputError(
            f"{path} holds no series: no column or row of periods (2019, 2019-Q4 or dates) with "
            "numbers beside it."
        )
    chosen = _selected(path, found, select)
    amounts = Amounts((value for candidate in found for _, value in candidate.cells), options.decimal_mark)
    observations: dict[str, Decimal] = {}
    problems: list[str] = []
    times = [when for when, _ in chosen.cells]
    for period, (_, cell) in zip(
        _periods(times, chosen.labels, options.date_order), chosen.cells, strict=True
    ):
        try:
            number = amounts.read(cell).number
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
    return Published(chosen.labels, dict(sorted(observations.items())), f"{grid.note}, {amounts.note}")


def _period(cell: Cell) -> str | None:
    for pattern in _PERIODS:
        if match := pattern.fullmatch(cell.text):
            parts = match.groupdict()
            month = f"{MONTHS.index(parts['name'].lower()) + 1:02}" if "name" in parts else parts.get("month")
            return "-".join(filter(None, (parts["year"], parts.get("quarter") or month)))
    return None


def _is_time(cell: Cell | None) -> bool:
    return cell is not None and bool(_period(cell) or readings(cell))


def _observed(cell: Cell | None) -> Cell | None:
    """Without its flag, or None for a publisher's mark of no value."""
    if cell is None or _NO_VALUE.fullmatch(cell.text):
        return None
    flagged = _FLAGGED.fullmatch(cell.text)
    return cell._replace(value=flagged[1]) if flagged else cell


def _time_column(rows: list[Row]) -> tuple[int, int] | None:
    """The column of periods, and the first row that has one."""
    for at, row in enumerate(rows[:60]):
        named = {header_name(cell): column for column, cell in rows[at - 1].items()} if at else {}
        for column in [*(named[name] for name in _TIME_HEADERS if name in named), min(row)]:
            others = [cell for n, cell in row.items() if n != column]
            is_header = len(others) > 1 and all(map(_period, others))
            if _is_time(row.get(column)) and others and not is_header:
                return column, at
    return None


def _down(rows: list[Row]) -> Iterator[Candidate]:
    if (start := _time_column(rows)) is None:
        return
    time, at = start
    header = {column: header_name(cell) for column, cell in rows[at - 1].items()} if at else {}
    data = [row for row in rows[at:] if _is_time(row.get(time))]
    _refuse_unreadable_periods(rows[at:], time)
    columns = sorted(
        {c for row in data for c in row if c != time and not _FLAG_HEADER.search(header.get(c, ""))}
    )
    numeric = [
        c
        for c in columns
        if c > time
        and any(
            (seen := _observed(row.get(c))) and looks_numeric(seen) and not _is_code(seen) for row in data
        )
    ]
    values = [c for c in columns if header.get(c) in _VALUE_HEADERS] or numeric
    parts = [c for c in columns if c in data[0] and _PART_OF_YEAR.fullmatch(data[0][c].text)]
    keys = [
        c
        for c in columns
        if c not in (*values, *parts, *(p + 1 for p in parts)) and any(_observed(row.get(c)) for row in data)
    ]
    found: dict[tuple[str, ...], Candidate] = {}
    for column in values:
        above = tuple(row[column].text for row in rows[:at] if column in row)
        for row in data:
            if value := _observed(row.get(column)):
                labels = (*above, *(row[key].text for key in keys if key in row))
                when = _with_part(row[time], row.get(parts[0]) if parts else None)
                found.setdefault((str(column), *labels), Candidate(labels, [])).cells.append((when, value))
    yield from found.values()


def _is_code(cell: Cell) -> bool:
    """`12m` and `EUR6` describe a series; they are not twelve million, or six euros."""
    return isinstance(cell.value, str) and bool(re.search("[A-DF-Za-df-z]", cell.value))


def _refuse_unreadable_periods(rows: list[Row], time: int) -> None:
    for row in rows:
        cell = row.get(time)
        if (
            cell
            and not _is_time(cell)
            and cell.text[:1].isdigit()
            and any(looks_numeric(c) for n, c in row.items() if n > time)
        ):
            raise InputError(
                f"{cell.place}: {quoted(cell.value)} is not a period. Write 2019, 2019-Q4, 2019-12 or a date."
            )


def _with_part(year: Cell, part: Cell | None) -> Cell:
    match = _PART_OF_YEAR.fullmatch(part.text) if part else None
    return year._replace(value=f"{year.text}-{match[1] or 'Q' + match[2]}") if match else year


def _across(rows: list[Row], fewest: int) -> Iterator[Candidate]:
    for at, header in enumerate(rows[:60]):
        times = {column: cell for column, cell in header.items() if column and _is_time(cell)}
        if len({cell.text for cell in times.values()}) >= fewest:
            context = tuple(cell.text for row in rows[:at] for cell in list(row.values())[1:])
            for row in rows[at + 1 :]:
                names = [cell.text for column, cell in row.items() if column < min(times)]
                codes = [
                    code for name in names if "," in name and " " not in name for code in name.split(",")
                ]
                cells = [
                    (when, value) for column, when in times.items() if (value := _observed(row.get(column)))
                ]
                yield Candidate((*(codes or names), *context), cells)
            return


def _selected(path: Path, found: list[Candidate], select: Sequence[str]) -> Candidate:
    def folded(text: str) -> str:
        return " ".join(text.casefold().split())

    left = found
    for text in select:
        wanted = folded(text)
        whole = [c for c in left if wanted in map(folded, c.labels)]
        left = whole or [c for c in left if any(wanted in folded(label) for label in c.labels)]
        if not left:
            raise InputError(f"{path} has no series that matches {quoted(text)}. It holds:", *_listed(found))
    if len(left) > 1:
        raise InputError(
            f"{path} holds {len(left)} series that match. Choose one with --select (it can be repeated):",
            *_listed(left),
        )
    return left[0]


def _listed(candidates: list[Candidate]) -> list[str]:
    shared = set.intersection(*(set(c.labels) for c in candidates)) if candidates[1:] else set()
    telling = [[label for label in c.labels if label not in shared] for c in candidates]
    lines = ["  " + " | ".join(label[:70] for label in dict.fromkeys(own[:2] + own[-1:])) for own in telling]
    return lines[:60] + [f"  ... and {len(lines) - 60} more"] * (len(lines) > 60)


def _periods(times: list[Cell], labels: Sequence[str], date_order: str | None) -> list[str]:
    """Dates become months, quarters or years, by how far apart they are."""
    named = [_period(cell) for cell in times]
    if all(named) and not any(cell.text[0].isalpha() and cell.text[0] != "Q" for cell in times):
        return [str(period) for period in named]
    days, dates = Days(times, date_order), []
    for cell, period in zip(times, named, strict=True):
        try:
            dates.append(
                date.fromisoformat(f"{period}-01") if period and period[5:].isdigit() else days.read(cell)
            )
        except InputError as error:
            raise error.at(cell.place) from None
    months = sorted({day.year * 12 + day.month for day in dates})
    steps = {later - earlier for earlier, later in pairwise(months)}
    stated = {label.casefold()[:5] for label in labels}
    step = (
        3
        if "quart" in stated
        else 1
        if "month" in stated
        else 12
        if "annua" in stated
        else min(steps, default=0)
    )
    if step not in (1, 3, 12):
        raise InputError(
            f"{times[0].place}: its dates do not show whether the series is monthly, quarterly or "
            "yearly. Write periods like 2019-Q4."
        )
    return [
        str(d.year) if step == 12 else f"{d.year}-Q{(d.month + 2) // 3}" if step == 3 else f"{d:%Y-%m}"
        for d in dates
    ]
