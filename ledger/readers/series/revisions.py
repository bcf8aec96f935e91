"""Which of a file's observations are new or revised, and the index events that record them."""

import re
from collections.abc import Iterable, Mapping
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise
from statistics import median
from typing import Any

from events.entry import Entry
from events.errors import InputError
from events.numbers import plain
from ledger.readers.series.links import INDEX_FLOOR, base_of
from ledger.readers.series.periods import period_end, period_start
from ledger.readers.series.series_file import Published

REVISES = "Revises "
_SAYS_PERCENT = re.compile(
    r"^%$|\(%\)|\bin %|^per ?cent$|^RCH_|^(annual average |monthly |annual )rate of change$", re.IGNORECASE
)
# The series that built-in rulebooks read. Nothing in a Euribor file says that 0.555 is in percent.
_INDICES = ("abs-cpi", "de-vpi", "ea-hicp", "no-cpi", "no-wages")
_INFLATION = "ea-hicp-rate"
_RATES = (_INFLATION, "euribor", "no-reference-rate")
_LOWEST_RATE, _HIGHEST_RATE = Decimal("-0.05"), Decimal("0.2")
_CHECK = "Check --percent and --select."
Observations = Mapping[str, Decimal]


def says_percent(published: Published) -> bool:
    """True if the file calls its values percentages, and they were read as they stand."""
    return not published.in_percent and any(_SAYS_PERCENT.search(label) for label in published.labels)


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
    # A rate of interest can be set ahead. Prices are measured, so a future index or inflation is a forecast.
    may_be_announced = name not in (*_INDICES, _INFLATION) and not any(
        v > INDEX_FLOOR for v in published.observations.values()
    )
    by_day: dict[date, dict[str, Decimal]] = {}
    for period, value in published.observations.items():
        if known.get(period) == value:
            continue
        if period_start(period) > dated and not may_be_announced:
            raise InputError(
                f"{file} has a value for {period}, which had not begun on {dated}. "
                "Give a later --decided-on, or remove forecasts from the file."
            )
        day = dated
        if period in known and stored[period].decided_on > dated.isoformat():
            raise InputError(
                f"{file} revises {period}, which {stored[period].title} published on "
                f"{stored[period].decided_on}. Give a later --decided-on."
            )
        if period not in known and published_after is not None:
            day = min(period_end(period) + timedelta(days=published_after), dated)
        by_day.setdefault(day, {})[period] = value
    return [
        {"type": "index", "series": name, "source": file, "decided_on": day, "values": values}
        | {"note": _note(published.base, values, stored)}
        for day, values in sorted(by_day.items())
    ]


def announced(periods: Iterable[str], dated: date) -> list[str]:
    return sorted(period for period in periods if period_start(period) > dated)


def _note(base: str | None, values: Observations, stored: Mapping[str, Entry]) -> str | None:
    """Naming the event it revises also keeps a revision that repeats an earlier one from being skipped."""
    revised = [
        f"{period} from {stored[period].values[period]} (#{stored[period].seq}) to {plain(value)}"
        for period, value in values.items()
        if period in stored
    ]
    more = f" and {len(revised) - 8} more" if revised[8:] else ""
    parts = [f"Base {base}=100" if base else "", REVISES + ", ".join(revised[:8]) + more if revised else ""]
    return ". ".join(filter(None, parts)) or None


def refuse_wrong_kind(name: str, file: str, published: Published) -> None:
    given = published.observations
    if name in _INDICES and (says_percent(published) or max(given.values()) <= INDEX_FLOOR):
        raise InputError(f"{file}: {name} is an index, and these values are rates. {_CHECK}")
    for period, value in given.items() if name in _RATES else ():
        if not _LOWEST_RATE <= value <= _HIGHEST_RATE:
            fix = "Check --select." if published.in_percent else "If the file is in percent, give --percent."
            raise InputError(f"{file}: {name} is a rate, and {period} would be {plain(value * 100)}%. {fix}")


def refuse_other_base(name: str, file: str, published: Published, stored: Mapping[str, Entry]) -> None:
    known = {period: Decimal(entry.values[period]) for period, entry in stored.items()}
    if not known:
        return
    given, base = published.observations, published.base
    stored_base = base_of(stored)
    if base and stored_base and base != stored_base:
        cause = f"has moved to a new base year: {base}=100, where {name} has {stored_base}=100."
    elif shared := [period for period in given if known.get(period) and given[period]]:
        cause = _overlap_fault(name, given, known, shared)
    else:
        cause = _join_fault(name, given, known, same_base=bool(base and stored_base))
    if cause:
        fix = (
            f" Two bases are never mixed. Give --rebase to link it to {name}, or import it under a new name."
        )
        raise InputError(f"{file} {cause}{fix * ('base year' in cause)}")


def _is_index(observations: Observations) -> bool:
    return max(observations.values()) > INDEX_FLOOR


def _overlap_fault(name: str, given: Observations, known: Observations, shared: list[str]) -> str:
    ratios = [given[period] / known[period] for period in shared]
    typical, several = median(ratios), len(ratios) > 3
    moved = [period for period in shared if given[period] != known[period]]
    # A revision moves a few values. A new base, or another series, moves nearly all of them.
    if len(moved) * 5 < len(shared) * 4:
        return ""
    example = f"{moved[-1]} is {plain(given[moved[-1]])}, where {name} has {plain(known[moved[-1]])}"
    if not Decimal("0.02") < abs(typical) < 50:
        return f"is in another unit: {example}. {_CHECK}"
    if not _is_index(known):
        return f"seems to be another series: nearly every value differs. {example}. {_CHECK}" * several
    if abs(typical - 1) > Decimal("0.003" if several else "0.02"):
        return f"has moved to a new base year, or is another series: {example}."
    return ""


def _join_fault(name: str, given: Observations, known: Observations, same_base: bool) -> str:
    """With no period in common, only the step from one to the other can tell."""
    if _is_index(known) != _is_index(given) and min(max(known.values()), max(given.values())) < 1:
        return f"is in another unit than {name}: one is an index and one a rate. {_CHECK}"
    if same_base or not _is_index(known):
        return ""
    both = {**known, **given}
    for before, after in pairwise(sorted(both, key=period_end)):
        # A price index does not fall by a twentieth from one period to the next; a fresh base does.
        if (before in known) != (after in known) and both[after] < both[before] * Decimal("0.95"):
            example = f"{after} is {plain(both[after])}, after {plain(both[before])} for {before}"
            return f"seems to have moved to a new base year: {example}."
    return ""
