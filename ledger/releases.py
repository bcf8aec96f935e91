"""Which of a file's observations are new or revised, and the index events that record them."""

import calendar
import re
from collections.abc import Mapping
from datetime import date, timedelta
from decimal import Decimal
from statistics import median
from typing import Any

from events.entry import Entry
from events.errors import InputError
from events.numbers import plain
from ledger.readers.series_files import Published

_BASE = re.compile(r"([0-9]{4}(?:[/–-][0-9]{2,4})?)\s*=\s*100")
_SAYS_PERCENT = re.compile(
    r"^%$|^per ?cent$|^RCH_|^(annual average |monthly |annual )rate of change$", re.IGNORECASE
)
_INDEX_FLOOR = 20


def period_end(period: str) -> date:
    year, _, part = period.partition("-")
    month = 12 if not part else int(part[1]) * 3 if part.startswith("Q") else int(part)
    return date(int(year), month, calendar.monthrange(int(year), month)[1])


def _base_of(texts: list[str]) -> str | None:
    return next((re.sub("[/–]", "-", match[1]) for text in texts if (match := _BASE.search(text))), None)


def says_percent(published: Published) -> bool:
    return any(_SAYS_PERCENT.search(label) for label in published.labels)


def index_records(
    name: str,
    file: str,
    published: Published,
    stored: Mapping[str, Entry],
    dated: date,
    published_after: int | None,
) -> list[dict[str, Any]]:
    """A revision was not known when the period was first published, so it always takes `dated`."""
    known = {period: Decimal(entry.values[period]) for period, entry in stored.items()}
    base = _base_of(list(published.labels))
    _refuse_other_base(
        name,
        file,
        published.observations,
        known,
        base,
        _base_of([e.body.get("note", "") for e in stored.values()]),
    )
    by_day: dict[date, dict[str, Decimal]] = {}
    for period, value in published.observations.items():
        day = dated
        if period not in known and published_after is not None:
            day = min(period_end(period) + timedelta(days=published_after), dated)
        elif period in known and known[period] != value and stored[period].decided_on > dated.isoformat():
            raise InputError(
                f"{file} revises {period}, which {stored[period].title} published on "
                f"{stored[period].decided_on}. Give a later --decided-on."
            )
        if known.get(period) != value:
            by_day.setdefault(day, {})[period] = value
    envelope = {"type": "index", "series": name, "source": file, "note": f"Base {base}=100" if base else None}
    return [envelope | {"decided_on": day, "values": values} for day, values in sorted(by_day.items())]


def _refuse_other_base(
    name: str,
    file: str,
    given: Mapping[str, Decimal],
    known: Mapping[str, Decimal],
    base: str | None,
    stored_base: str | None,
) -> None:
    fix = f"Two bases are never mixed. Import the series on the base of {name}, or under a new name."
    if base and stored_base and base != stored_base:
        raise InputError(
            f"{file} has moved to a new base year: {base}=100, where {name} has {stored_base}=100. {fix}"
        )
    shared = [period for period in given if known.get(period) and given[period]]
    ratios = [given[period] / known[period] for period in shared]
    is_index = bool(known) and max(known.values()) > _INDEX_FLOOR
    if ratios:
        typical = median(ratios)
        example = f"{shared[-1]} is {plain(given[shared[-1]])}, where {name} has {plain(known[shared[-1]])}"
        if not Decimal("0.02") < abs(typical) < 50:
            raise InputError(f"{file} is in another unit: {example}. Check --percent and --select.")
        # A revision moves a few values. A new base moves nearly all of them, by one factor.
        moved = sum(ratio != 1 for ratio in ratios) * 5 >= len(ratios) * 4
        if is_index and moved and abs(typical - 1) > Decimal("0.003" if len(ratios) > 3 else "0.02"):
            raise InputError(f"{file} has moved to a new base year, or is another series: {example}. {fix}")
    elif known and given:
        if is_index != (max(given.values()) > _INDEX_FLOOR) and (
            max(known.values()) < 1 or max(given.values()) < 1
        ):
            raise InputError(
                f"{file} is in another unit than {name}: one is an index and one a rate. "
                "Check --percent and --select."
            )
        last, first = max(known, key=period_end), min(given, key=period_end)
        # Prices do not fall by a twelfth from one period to the next; a fresh base does.
        if is_index and period_end(first) > period_end(last) and given[first] < known[last] * Decimal("0.92"):
            example = f"{first} is {plain(given[first])}, after {plain(known[last])} for {last}"
            raise InputError(f"{file} seems to have moved to a new base year: {example}. {fix}")
