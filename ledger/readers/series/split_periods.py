"""Periods whose year stands in one place and whose month or quarter in another."""

import re
from collections.abc import Iterable

from events.errors import InputError, quoted
from ledger.readers.files.amounts import looks_numeric
from ledger.readers.files.cells import Cell, Row
from ledger.readers.files.merged import spread
from ledger.readers.files.periods import ROMAN, coded_period, named_month, part_of_year
from ledger.readers.series.candidates import Candidate
from ledger.readers.series.periods import is_time, not_a_period

_WHOLE_YEAR = re.compile(
    r"(?:(?:annual|ann|year(?:ly)?) ?)?(?:average|avg|ave?|mean)\.?|annual|year(?:ly)?|M13"
    r"|jahr(?:es(?:durchschnitt|mittel))?|jaar(?:gemiddelde)?|år(?:sgj\.?(?:ennom)?snitt)?",
    re.IGNORECASE,
)
_HALF_YEAR = re.compile(
    r"(?:H|S0|HALF ?)[12]|(?:[12]\.|1st|2nd|first|second) (?:half(?:.year)?|halbjahr)", re.IGNORECASE
)
_QUARTER_ENDS = {"03", "06", "09", "12"}
_LEADING_CELLS = 3


def is_whole_year(text: str) -> bool:
    return _WHOLE_YEAR.fullmatch(text[:40]) is not None


def joined(year: Cell, part: str) -> Cell:
    """`part` is `Q1` or `01`, or empty for the whole year. `written` keeps the year that stood apart."""
    return year._replace(value=_year(year) + (f"M{part}" if part.isdigit() else part), written=_year(year))


def _year(cell: Cell) -> str:
    return (coded_period(cell) or str(named_month(cell) or ""))[:4]


def _part(text: str) -> str | None:
    return f"Q{ROMAN.index(text) + 1}" if text in ROMAN else part_of_year(text[:30])


class _Running:
    """A year that is written once, and holds while its months or quarters run on."""

    def __init__(self, year: Cell) -> None:
        self.year = year
        self._seen: dict[bool, list[int]] = {True: [], False: []}

    def take(self, cell: Cell, part: str) -> None:
        seen = self._seen[part.isdigit()]
        seen.append(int(part.lstrip("Q")))
        rising = sorted(set(seen))
        if seen != rising and (seen != rising[::-1] or seen[-2] - seen[-1] > (3 if part.isdigit() else 1)):
            raise InputError(
                f"{cell.place}: {quoted(cell.value)} has no year, and does not follow on in "
                f"{_year(self.year)}. Write the year beside it."
            )


def with_years_filled(rows: list[Row]) -> list[Row]:
    """Gives its year to each row that has only a month or a quarter."""
    filled: list[Row] = []
    running: _Running | None = None
    for row in rows:
        leading = list(row.values())[:_LEADING_CELLS]
        named = next((cell for cell in leading if _part(cell.text)), None)
        when = next(
            (cell for cell in leading if is_time(cell) and not (named and named.column < cell.column)), None
        )
        has_numbers = named is not None and any(looks_numeric(row[n]) for n in row if n > named.column)
        if when:
            is_header = sum(map(is_time, row.values())) > 1 and not named
            running = _Running(when) if _year(when) and not is_header else None
            month = named_month(when)
            own = f"{month.month:02}" if month else (coded_period(when) or "")[5:]
            if running and (part := own or (named and has_numbers and _part(named.text))):
                running.take(when, part)
        elif running and named and has_numbers and named.column >= (column := running.year.column):
            part = _part(named.text) or ""
            year = running.year._replace(row=named.row, value=_year(running.year))
            if column == named.column or column not in row:
                running.take(named, part)
                # Named as the first was, so that `Mar 2020`, `Jun` are still seen to be quarters.
                period = f"{year.value} {named.text}" if part.isdigit() else joined(year, part).text
                row = dict(
                    sorted(
                        (
                            row | {column: year._replace(value=period) if column == named.column else year}
                        ).items()
                    )
                )
        elif (
            running
            and leading[1:]
            and is_whole_year(leading[0].text)
            and running.year.column < leading[0].column
        ):
            row = {running.year.column: running.year._replace(value=_year(running.year))} | row
        filled.append(row)
    return filled


def holds_parts(row: Row) -> bool:
    cells = [cell for column, cell in row.items() if column]
    parts = sum(bool(_part(cell.text)) for cell in cells)
    return parts * 2 > len(cells) and not any(map(looks_numeric, cells))


def parts_under_years(years: Row, parts: Row) -> Row:
    """The period of each column. A year holds until the next one."""
    years = spread(years)
    found = {n: (parts[n], _part(parts[n].text)) for n in parts if n}
    quarters = _are_quarter_ends(part for _, part in found.values() if part)
    times, running = dict(years), None
    for column in sorted(years.keys() | found.keys()):
        running = _Running(years[column]) if column in years else running
        cell, part = found.get(column, (None, ""))
        if cell is None or (running is None and part is None):
            continue
        if running is None:
            raise InputError(f"{cell.place}: {quoted(cell.value)} has no year. Write the year above it.")
        if part:
            running.take(cell, part)
        elif not is_whole_year(cell.text):
            raise not_a_period(cell)
        times[column] = joined(running.year._replace(column=column), _as_kept(part or "", quarters))
    return times


def with_numbered_months(header: Row, time: int) -> Row:
    """Columns that are numbered from 1 to 12, and no further, are the months."""
    numbered = [
        cell for n, cell in header.items() if n > time and cell.text.isascii() and cell.text.isdigit()
    ]
    if [cell.text.lstrip("0") for cell in numbered] != [str(n) for n in range(1, 13)]:
        return header
    return header | {cell.column: cell._replace(value=f"M{n:02}") for n, cell in enumerate(numbered, 1)}


def _are_quarter_ends(parts: Iterable[str]) -> bool:
    return set(parts) == _QUARTER_ENDS


def _as_kept(part: str, are_quarter_ends: bool) -> str:
    return f"Q{int(part) // 3}" if part and are_quarter_ends else part


def with_parts_joined(found: list[Candidate]) -> list[Candidate]:
    """A yearly series that is labelled January is the Januaries of a monthly one."""
    yearly = [all(len(coded_period(when) or "") == 4 for when, _ in c.cells) for c in found]
    labels = {label for c, is_yearly in zip(found, yearly, strict=True) if is_yearly for label in c.labels}
    parts = {label: part for label in labels if (part := _part(label))}
    if len(set(parts.values())) < 2 or not {*ROMAN[:2]} <= labels or "V" in labels:
        # Alone, MAR is Morocco; and roman numerals may number anything.
        is_lone = len(set(parts.values())) < 2
        parts = {
            a: p
            for a, p in parts.items()
            if a not in ROMAN and not (is_lone and a.isalpha() and a.isupper() and not a[3:])
        }
    if not parts:
        return found
    quarters = _are_quarter_ends(parts.values())
    series: list[tuple[Candidate, set[str]]] = []
    for candidate, is_yearly in zip(found, yearly, strict=True):
        own = {parts[label] for label in candidate.labels if label in parts} if is_yearly else set()
        if len({part.isdigit() for part in own}) < len(own):
            raise InputError(
                f"{candidate.cells[0][1].place}: its headings name several months or quarters. Keep one."
            )
        part = min(own, default="")
        rest = tuple(a for a in candidate.labels if not (is_yearly and (a in parts or is_whole_year(a))))
        cells = [
            (joined(when, _as_kept(part, quarters)) if part else when, value)
            for when, value in candidate.cells
        ]
        # A heading over all the months stands in the first one's column alone.
        open_series = [s for s in series[::-1][:500] if part not in s[1] and is_yearly]
        same = next((s for s in open_series if s[0].labels == rest), None) or next(
            (s for s in open_series if len(rest) < len(candidate.labels) and set(rest) <= set(s[0].labels)),
            None,
        )
        if same is None:
            series.append(same := (Candidate(rest, [], candidate.titles), set()))
        same[0].cells.extend(cells)
        same[1].add(part)
    return [candidate for candidate, _ in series]


def refuse_half_years(chosen: Candidate) -> None:
    halves = [label for label in chosen.labels if _HALF_YEAR.fullmatch(label)]
    if halves and len(coded_period(chosen.cells[0][0]) or "") == 4:
        raise InputError(
            f"{chosen.cells[0][1].place}: {quoted(halves[0])} is half a year. "
            "A series takes months, quarters or years."
        )
