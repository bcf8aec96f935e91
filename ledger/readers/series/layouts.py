"""The series on a sheet, whether its periods run down a column or across a row."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ledger.readers.files.amounts import looks_numeric
from ledger.readers.files.cells import Cell, Row, first_cell, header_name
from ledger.readers.files.days import month_number
from ledger.readers.series.periods import coded_period, is_time, not_a_period

_HEADER_ROWS = 60
_TIME_HEADERS = ("time_period", "time", "zeit", "date", "period", "year", "jahr", "quarter", "month", "datum")
_VALUE_HEADERS = ("obs_value", "value", "wert")
_FLAG_HEADER = re.compile(r"(^|_)(q|flags?|status|(foot)?notes?|comments?|remarks?|conf)$")
_NO_VALUE = re.compile(r"(:|\.+|-|–|x|/|n/?a|n\.a\.)( +[a-z]+)?", re.IGNORECASE)
_FLAGGED = re.compile(r"(.*[0-9]) +(?:[a-z]{1,3}|\([a-z]{1,3}\))")
_PART_OF_YEAR = re.compile(r"MONAT(0[1-9]|1[0-2])|QUART([1-4])")
_LIKE_A_PERIOD = re.compile(r"(19|20)[0-9]{2}[-/–]?[A-Z]?[0-9]{1,4}")


class Candidate(NamedTuple):
    """`labels` are the cells that describe it; `cells` pair each period's cell with its value's.

    `titles` are the lines above, which all the sheet's series share.
    """

    labels: tuple[str, ...]
    cells: list[tuple[Cell, Cell]]
    titles: tuple[str, ...]


def series_down(rows: list[Row]) -> list[Candidate]:
    """One series for each column of numbers, and for each distinct description in the other columns."""
    if (start := _time_column(rows)) is None:
        return []
    time, at = start
    header = _header(rows[:at], time)
    _refuse_unreadable_periods(rows, at, time)
    data = [row for row in rows[at:] if is_time(row.get(time))]
    columns = sorted({c for row in data for c in row} - {time})
    columns = [c for c in columns if not _FLAG_HEADER.search(header.get(c, ""))]
    part, part_columns = _part_of_year(data[0], header, time)
    columns = [c for c in columns if c not in part_columns]
    values = _value_columns(data, columns, header, time)
    keys = [c for c in columns if c not in values and any(_observed(row.get(c)) for row in data)]
    found: dict[tuple[int, tuple[str, ...]], Candidate] = {}
    titles = _titles(rows[:at])
    for column in values:
        above = tuple(row[column].text for row in rows[:at] if column in row)
        for row in data:
            if value := _observed(row.get(column)):
                labels = (*above, *(row[key].text for key in keys if key in row))
                when = row[time] if part is None else _with_part(row[time], row.get(part), header.get(part))
                found.setdefault((column, labels), Candidate(labels, [], titles)).cells.append((when, value))
    return list(found.values())


def series_across(rows: list[Row], fewest_periods: int) -> Iterator[Candidate]:
    """One series for each row under the first row of periods."""
    for at, header in enumerate(rows[:_HEADER_ROWS]):
        times = {column: cell for column, cell in header.items() if column and is_time(cell)}
        if len({cell.text for cell in times.values()}) < fewest_periods:
            continue
        for cell in header.values():
            if cell.column not in times and _LIKE_A_PERIOD.fullmatch(cell.text):
                raise not_a_period(cell)
        context = tuple(cell.text for row in rows[:at] for cell in list(row.values())[1:])
        titles, first = _titles(rows[:at]), min(times)
        for row in rows[at + 1 :]:
            names = [cell.text for column, cell in row.items() if column < first]
            # Eurostat packs a row's codes into one cell: A,RCH_A_AVG,CP00,EA19.
            codes = [code for name in names if "," in name and " " not in name for code in name.split(",")]
            cells = [(times[n], value) for n in row if n in times and (value := _observed(row[n]))]
            yield Candidate((*(codes or names), *context), cells, titles)
        return


def _titles(rows: list[Row]) -> tuple[str, ...]:
    return tuple(first_cell(row).text for row in rows if len(row) == 1)


def _observed(cell: Cell | None) -> Cell | None:
    """Without its flag, or None for a publisher's mark of no value."""
    if cell is None or _NO_VALUE.fullmatch(cell.text):
        return None
    flagged = _FLAGGED.fullmatch(cell.text) if len(cell.text) < 100 else None
    return cell._replace(value=flagged[1]) if flagged else cell


def _header(above: list[Row], time: int) -> dict[int, str]:
    """The nearest row that names the column of periods, or else the last row above the data."""
    named = [{column: header_name(cell) for column, cell in row.items()} for row in reversed(above)]
    return next((names for names in named if names.get(time) in _TIME_HEADERS), named[0] if named else {})


def _time_column(rows: list[Row]) -> tuple[int, int] | None:
    """The column of periods, and the first row that has one."""
    for at, row in enumerate(rows[:_HEADER_ROWS]):
        named = {header_name(cell): column for column, cell in rows[at - 1].items()} if at else {}
        for column in [*(named[name] for name in _TIME_HEADERS if name in named), min(row)]:
            others = [cell for n, cell in row.items() if n != column]
            is_header = len(others) > 1 and all(map(coded_period, others))
            # Beyond the first column, one period may be a heading or a `Series Start`; a second confirms it.
            below = next((later[column] for later in rows[at + 1 : at + 3] if column in later), None)
            confirmed = column == 0 or below is None or is_time(below)
            if is_time(row.get(column)) and others and confirmed and not is_header:
                return column, at
    return None


def _refuse_unreadable_periods(rows: list[Row], start: int, time: int) -> None:
    """A row of numbers is never dropped because its period is mistyped."""
    for at, row in enumerate(rows):
        cell = row.get(time)
        if cell is None or is_time(cell):
            continue
        meant = _LIKE_A_PERIOD.fullmatch(cell.text) or (at >= start and re.search("[0-9]", cell.text))
        if (meant or cell.fault) and any(looks_numeric(other) for n, other in row.items() if n != time):
            raise not_a_period(cell)


def _value_columns(data: list[Row], columns: list[int], header: dict[int, str], time: int) -> list[int]:
    def holds_amounts(column: int) -> bool:
        seen = (cell for row in data if (cell := _observed(row.get(column))))
        return any(looks_numeric(cell) and not _is_code(cell) for cell in seen)

    # Numbers to the left of the periods are usually a table's own codes.
    return (
        [c for c in columns if header.get(c) in _VALUE_HEADERS]
        or [c for c in columns if c > time and holds_amounts(c)]
        or [c for c in columns if holds_amounts(c)]
    )


def _is_code(cell: Cell) -> bool:
    """`12m` and `EUR6` describe a series; they are not twelve million, or six euros."""
    return isinstance(cell.value, str) and bool(re.search("[A-DF-Za-df-z]", cell.value))


def _part_of_year(first: Row, header: dict[int, str], time: int) -> tuple[int | None, set[int]]:
    """The column that gives the month or quarter beside a column of years, and all that only repeat it."""
    for column, cell in first.items() if len(coded_period(first[time]) or "") == 4 else ():
        if _PART_OF_YEAR.fullmatch(cell.text):
            return column, {column, column + 1}  # Destatis follows each code with its label
        if column != time and header.get(column) in ("month", "quarter"):
            return column, {column}
    return None, set()


def _with_part(year: Cell, part: Cell | None, heading: str | None) -> Cell:
    text = part.text if part else ""
    if coded := _PART_OF_YEAR.fullmatch(text):
        text = f"M{coded[1]}" if coded[1] else f"Q{coded[2]}"
    elif heading == "quarter":
        text = "Q" + text.upper().removeprefix("Q")
    else:
        text = f"M{month_number(text) or text.upper().removeprefix('M'):0>2}"
    when = year._replace(value=f"{coded_period(year)}-{text}")
    if not coded_period(when):
        raise not_a_period(part or when)
    return when
