"""Finds new values that can affect nothing: no formula reaches their year, or another value beats them."""

import re
from collections.abc import Iterator

from events.entry import Entry
from events.kinds import ADDITIVE, SETTING_INPUTS
from events.values import each_value, path
from projections.timeline.licensee import Licensee, years_of
from projections.timeline.timeline import precedence
from projections.validation.additions import Additions, Caution, listed
from projections.validation.years_read import formulas_of, is_read

_FOR_ONE_YEAR = frozenset(SETTING_INPUTS) - {"period"}
_STRENGTH = {"forecast": 0, "estimate": 1, "actual": 2}


def out_of_reach(additions: Additions) -> Iterator[Caution]:
    licensee = additions.licensee
    periods = licensee.periods
    if not periods:
        return  # nothing can be said until the first is recorded
    base_years = {period.body.get("base_year") for period in periods.values()}
    for written, event in additions.written():
        if event.type not in _FOR_ONE_YEAR:
            continue
        year, is_audit = event.body["year"], event.type == "base-year-audit"
        if year in (base_years if is_audit else periods) or (
            is_audit and _awaits_its_period(licensee, event)
        ):
            continue
        symbols = {name: additions.symbol(event, name) for name in written.values}
        idle = [
            name
            for name, symbol in symbols.items()
            if symbol
            and not is_read(licensee, symbol.name, year)
            and not _is_linked_to(licensee, symbol.name)
        ]
        if idle:
            cause = "has it as its base year" if is_audit else "covers that year"
            yield (
                written,
                f"{listed(idle)} for {year} can affect nothing: no period of {licensee.operator} {cause} "
                f"({_periods(licensee, is_audit)}), and no formula looks back to it. "
                "Check the year, or record the period.",
            )


def _awaits_its_period(licensee: Licensee, audit: Entry) -> bool:
    """A base year is audited once it is over, and before the period that it serves is decided."""
    latest = licensee.periods[licensee.years[-1]]
    return latest.year <= audit.year <= int(audit.decided_on[:4])


def _periods(licensee: Licensee, as_base_years: bool) -> str:
    periods = {period.year: period for period in licensee.periods.values()}
    if as_base_years:
        years = sorted({str(p.body["base_year"]) for p in periods.values() if "base_year" in p.body})
        return f"base years: {', '.join(years) or 'none'}"
    return "periods: " + ", ".join(f"{year}..{years_of(periods[year])[-1]}" for year in sorted(periods))


def _is_linked_to(licensee: Licensee, name: str) -> bool:
    """An operator that links to this one reads it in years of its own."""
    return any(
        re.search(rf"\b{re.escape(link)}\.{name}\b", formula.text)
        for registration in licensee.record.registrations()
        for link, other in registration.body.get("links", {}).items()
        if other == licensee.operator
        for _, formula in formulas_of(licensee.record.rulebook(registration))
    )


def beaten(additions: Additions) -> Iterator[Caution]:
    """A batch that tells a year's story in order, forecast and then actual, draws no warning."""
    for written, event in [*_possibly_beaten(additions), *additions.corrections]:
        if (
            event.type not in _FOR_ONE_YEAR
            or event.type in ADDITIVE
            or (written is not event and written.supposed)
        ):
            continue
        facts = additions.calculation.in_year(event.year).facts
        winners: dict[str, Entry] = {}
        for name, item, _ in each_value(written.values):
            symbol = additions.symbol(event, name)
            standing = facts.get(symbol.name, {}) if symbol else {}
            if fact := standing.get(item) or next(iter(standing.values()), None):
                winner = fact.events[0]
                known = winner.seq < additions.first or precedence(winner) < precedence(event)
                if winner.seq != event.seq and known:
                    winners[path(name, item)] = winner
        if winners:
            winner = next(iter(winners.values()))
            if precedence(winner) < precedence(event):
                fate = "can affect nothing"
            else:
                fate = f"counts only in what was known before {winner.decided_on}"
            fix = (
                "Correct that one"
                if winner.supposed or written is not event
                else "If that is wrong, correct it"
            )
            yield written, f"{listed(list(winners))} for {event.year} {fate}: {winner.title} beats it. {fix}."


def _possibly_beaten(additions: Additions) -> Iterator[tuple[Entry, Entry]]:
    """Those decided after a stronger report, or before an event of their year that was already there."""
    entries, first = additions.licensee.entries, additions.first
    stored = {(e.type, e.body.get("year")) for e in entries if e.seq < first}
    strongest: dict[int, int] = {}
    for entry in additions.events:
        body = entry.body
        weaker = False
        if "basis" in body:
            strength = _STRENGTH[body["basis"]]
            weaker = strength < strongest.get(body["year"], 0)
            if not weaker:
                strongest[body["year"]] = strength
        if weaker or (stored and (entry.type, body.get("year")) in stored):
            yield entry, entry
