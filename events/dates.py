"""Regulatory years, dates and index periods as users write them."""

import re
from datetime import UTC, date, datetime, time

from events import limits
from events.errors import InputError, quoted

_YEAR = re.compile(r"([0-9]{4})(?:\s*[-/–—]\s*([0-9]{2}|[0-9]{4}))?")
_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
_PERIOD = re.compile(r"([0-9]{4})(?:-?(Q[1-4])|-(0[1-9]|1[0-2]))?")


def parse_year(raw: object) -> int:
    """A year is named by the calendar year it starts in: 2019-20 and 2019/20 mean 2019."""
    if type(raw) is int and limits.FIRST_YEAR <= raw <= limits.LAST_YEAR:
        return raw
    match = _YEAR.fullmatch(str(raw).strip())
    if not match:
        raise InputError(f"{quoted(raw)} is not a year. Write 2019, 2019-20 or 2019/20.")
    year = int(match[1])
    if match[2] and not str(year + 1).endswith(match[2]):
        raise InputError(f"{quoted(raw)} is not one year. Write {year} or {year}-{str(year + 1)[2:]}.")
    if not limits.FIRST_YEAR <= year <= limits.LAST_YEAR:
        raise InputError(f"{year} is outside the years {limits.FIRST_YEAR} to {limits.LAST_YEAR}.")
    return year


def parse_years(raw: object) -> range:
    """One year, or a span written `2019..2023`."""
    if isinstance(raw, range):
        return raw
    first, dots, last = str(raw).partition("..")
    years = range(parse_year(first), parse_year(last if dots else first) + 1)
    if not years:
        raise InputError(f"{quoted(raw)} ends before it starts. Write the earlier year first.")
    return years


def parse_date(raw: object) -> date:
    if isinstance(raw, date) and not isinstance(raw, datetime):
        day = raw
    else:
        text = str(raw).strip()
        if not _DATE.fullmatch(text):
            raise InputError(f"{quoted(raw)} is not a date. Write year-month-day, like 2019-05-20.")
        try:
            day = date.fromisoformat(text)
        except ValueError:
            raise InputError(f"{quoted(raw)} is not a day in the calendar. Write year-month-day.") from None
    if not limits.FIRST_YEAR <= day.year <= limits.LAST_YEAR:
        raise InputError(f"{day} is outside the years {limits.FIRST_YEAR} to {limits.LAST_YEAR}.")
    return day


def parse_time(raw: object) -> datetime:
    """A moment in UTC, unless it names its own offset. A bare date means the end of that day."""
    text = str(raw).strip()
    if _DATE.fullmatch(text):
        return datetime.combine(parse_date(text), time.max, UTC)
    try:
        moment = datetime.fromisoformat(text)
    except ValueError:
        raise InputError(f"{quoted(raw)} is not a time. Write 2024-03-01 or 2024-03-01T14:30:00Z.") from None
    parse_date(moment.date())
    return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)


def timestamp(moment: datetime) -> str:
    """Fixed width, so that timestamps sort as text."""
    return moment.astimezone(UTC).strftime("%Y-%m-%dT%H:%M:%S.%fZ")


def parse_period(raw: object) -> str:
    """The period of an index observation: `2019`, `2019-Q4` or `2019-12`."""
    match = _PERIOD.fullmatch(str(raw).strip().upper())
    if not match:
        raise InputError(f"{quoted(raw)} is not a period. Write 2019, 2019-Q4 or 2019-12.")
    part = match[2] or match[3]
    return f"{parse_year(match[1])}-{part}" if part else str(parse_year(match[1]))
