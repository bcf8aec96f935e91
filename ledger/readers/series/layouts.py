"""The series on a sheet, whether its periods run down a column or across a row."""

import re

from events import limits
from ledger.readers.files.amounts import looks_numeric
from ledger.readers.files.cells import Cell, Row, Sheet, first_cell, header_name
from ledger.readers.files.merged import covered, merged_amount, spread
from ledger.readers.files.periods import coded_period, part_of_year
from ledger.readers.series.candidates import Candidate, base_named
from ledger.readers.series.periods import is_time, not_a_period
from ledger.readers.series.split_periods import (
    holds_parts,
    parts_under_years,
    with_numbered_months,
    with_years_filled,
)
from ledger.readers.series.time_columns import TIME_HEADERS, second_table, times_down

_HEADER_ROWS = 60
_VALUE_HEADERS = ("obs_value", "value", "wert")
_FLAG_HEADER = re.compile(r"(^|_)(q|flags?|status|(foot)?notes?|comments?|remarks?|conf)$")
_NO_VALUE = re.compile(r"(:|\.+|-|–|x|/|n/?a|n\.a\.)( +[a-z]+)?", re.IGNORECASE)
_FLAGGED = re.compile(r"(.*[0-9]) +(?:[a-z]{1,3}|\([a-z]{1,3}\))")
_LIKE_A_PERIOD = re.compile(r"(19|20)[0-9]{2}[-/–]?[A-Z]?[0-9]{1,4}")


def series_down(rows: list[Row]) -> list[Candidate]:
    """One series for each column of numbers, and for each distinct description in the other columns."""
    dated = with_years_filled(rows)
    if (start := _time_column(dated)) is None:
        return []
    time, at = start
    header = _header(dated[:at], time)
    data = [row for row in dated[at:] if is_time(row.get(time))]
    if cut := second_table(dated[at:], header, time):
        sides = (range(cut), range(cut, limits.TABLE_COLUMNS))
        return [found for side in sides for found in series_down(Sheet("", rows).part(side).rows)]
    rows = dated
    _refuse_unreadable_periods(rows, at, time)
    columns = sorted({c for row in data for c in row} - {time})
    columns = [c for c in columns if not _FLAG_HEADER.search(header.get(c, ""))]
    times, used = times_down(data, header, time)
    columns = [c for c in columns if c not in used]
    values = _value_columns(data, columns, header, time)
    keys = [c for c in columns if c not in values and any(_observed(row.get(c)) for row in data)]
    found: dict[tuple[int, tuple[str, ...]], Candidate] = {}
    titles = _titles(rows[:at])
    headings = [spread(row) if len(row) > 1 or min(row) > time else row for row in rows[:at]]
    headings = [with_numbered_months(row, time) for row in headings]
    for column in values:
        above = tuple(row[column].text for row in headings if column in row)
        bases = _bases(rows, time, column)
        above = tuple(label for label in above if not (bases and label in bases))
        for n, (when, row) in enumerate(zip(times, data, strict=True)):
            if value := _observed(row.get(column)):
                own = filter(None, bases[n : n + 1])
                labels = (*own, *above, *(row[key].text for key in keys if key in row))
                found.setdefault((column, labels), Candidate(labels, [], titles)).cells.append((when, value))
    return list(found.values())


def _bases(rows: list[Row], time: int, column: int) -> list[str]:
    """For each row of data, the text above it that names its base year. Empty if all have the same."""
    bases: list[str] = []
    current = ""
    for row in rows:
        if is_time(row.get(time)):
            bases.append(current)
        elif "=" in (text := row.get(column, first_cell(row)).text) and base_named([text]):
            current = current if bases and base_named([text]) == base_named([current]) else text
    return bases if len(set(bases)) > 1 else []


def series_across(rows: list[Row], fewest_periods: int) -> list[Candidate]:
    """One series for each row under a row of periods. A later row of periods carries the same series on."""
    for at in range(min(len(rows), _HEADER_ROWS)):
        times = _times_across(rows, at)
        if len({cell.text for cell in times.values()}) >= fewest_periods:
            break
    else:
        return []
    parts_above = at and holds_parts(rows[at - 1])
    context = tuple(cell.text for row in rows[: at - parts_above] for cell in list(row.values())[1:])
    titles, first = _titles(rows[:at]), min(times)
    corner = [cell.text for column, cell in rows[at].items() if column < first]
    found: list[Candidate] = []
    earlier: dict[tuple[str, ...], Candidate] = {}
    sections = {
        n: text for n, row in enumerate(rows) if len(row) == 1 and base_named([text := first_cell(row).text])
    }
    last = max(n for n, row in enumerate(rows) if len(row) > 1 or n == at)
    sections = {n: text for n, text in sections.items() if n < last}
    has_sections = len({base_named([text]) for text in sections.values()}) > 1 and max(sections) > at
    for n, row in enumerate(rows[at:], at):
        names = [cell.text for column, cell in row.items() if column < first]
        is_header = names in (corner, []) and len(row) > len(names)
        if n == at or (is_header and all(is_time(c) for column, c in row.items() if column >= first)):
            _refuse_near_periods(row)
            later = _times_across(rows, n)
            is_sequel = not {c.text for c in times.values()} & {c.text for c in later.values()}
            times, earlier = later, {c.labels: c for c in found} if is_sequel else {}
        elif not holds_parts(row):
            # Eurostat packs a row's codes into one cell: A,RCH_A_AVG,CP00,EA19.
            codes = [code for name in names if "," in name and " " not in name for code in name.split(",")]
            base = [text for start, text in sections.items() if start < n][-1:] if has_sections else []
            labels = (*base, *(codes or names), *context)
            cells = [
                (times[c], _alone(value, times)) for c in row if c in times and (value := _observed(row[c]))
            ]
            if labels in earlier:
                earlier.pop(labels).cells.extend(cells)
            else:
                found.append(Candidate(labels, cells, titles))
    return found


def _alone(value: Cell, times: Row) -> Cell:
    return merged_amount(value, "periods") if len(times.keys() & covered(value)) > 1 else value


def _times_across(rows: list[Row], at: int) -> Row:
    times = {column: cell for column, cell in rows[at].items() if column and is_time(cell)}
    for row in (*rows[at + 1 : at + 2], *rows[max(at - 1, 0) : at]) if times else ():
        if holds_parts(row) and all(len(coded_period(cell) or "") == 4 for cell in times.values()):
            return parts_under_years(times, row)
    return times


def _refuse_near_periods(header: Row) -> None:
    for cell in header.values():
        if not is_time(cell) and _LIKE_A_PERIOD.fullmatch(cell.text):
            raise not_a_period(cell)


def _titles(rows: list[Row]) -> tuple[str, ...]:
    return tuple(first_cell(row).text for row in rows if len(row) == 1)


def _observed(cell: Cell | None) -> Cell | None:
    """Without its flag, or None for a publisher's mark of no value."""
    if cell is None or _NO_VALUE.fullmatch(cell.text):
        return None
    if cell.is_copy and looks_numeric(cell):
        return merged_amount(cell, "rows")
    flagged = _FLAGGED.fullmatch(cell.text) if len(cell.text) < 100 else None
    return cell._replace(value=flagged[1]) if flagged else cell


def _header(above: list[Row], time: int) -> dict[int, str]:
    """The nearest row that names the column of periods, or else the last row above the data."""
    named = [{column: header_name(cell) for column, cell in row.items()} for row in reversed(above)]
    return next((names for names in named if names.get(time) in TIME_HEADERS), named[0] if named else {})


def _time_column(rows: list[Row]) -> tuple[int, int] | None:
    """The column of periods, and the first row that has one."""
    for at, row in enumerate(rows[:_HEADER_ROWS]):
        named = {header_name(cell): column for column, cell in rows[at - 1].items()} if at else {}
        after_month = list(row)[1:2] if part_of_year(first_cell(row).text) else []
        for column in [*(named[name] for name in TIME_HEADERS if name in named), min(row), *after_month]:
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
