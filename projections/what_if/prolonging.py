"""Events that let an operator live on unchanged: its last period again and again, on its last inputs."""

from collections.abc import Iterator
from typing import Any

from projections.evaluation.evaluator import Evaluator
from projections.rulebook.model import Rulebook
from projections.timeline.licensee import Licensee
from projections.timeline.timeline import Timeline

Body = dict[str, Any]
# An investment or an extraordinary event happens once.
_YEARLY = ("base-year-audit", "annual-update", "pass-through", "revenue-report", "tariff")


def prolonged(evaluator: Evaluator, operators: list[str], until: int) -> Iterator[Body]:
    """Undated. Revenue is left for the caller to report."""
    licensees = [evaluator.calculation(name).licensee for name in operators]
    for licensee in licensees:
        if licensee.years:
            yield from _periods(licensee, until)
            yield from _inputs(licensee, until)
    for series in sorted({name for licensee in licensees for name in licensee.rulebook().series}):
        yield from _observations(evaluator.timeline, series, until)


def _periods(licensee: Licensee, until: int) -> Iterator[Body]:
    last = licensee.periods[licensee.years[-1]].body
    for shift in range(last["years"], until - last["year"] + 1, last["years"]):
        moved = {field: last[field] + shift for field in ("year", "base_year") if field in last}
        yield {field: value for field, value in last.items() if field != "ref"} | moved


def _inputs(licensee: Licensee, until: int) -> Iterator[Body]:
    book = licensee.rulebook()
    # Prices and volumes that only stand in for unreported revenue would keep it from following the cap.
    left_out = _behind(book, book.revenue) - _behind(book, book.cap, book.revenue) | {book.revenue}
    for kind in _YEARLY:
        given = sorted((entry for entry in licensee.entries if entry.type == kind), key=lambda e: e.year)
        latest = {
            name: (e.year, value) for e in given for name, value in e.values.items() if name not in left_out
        }
        for year in range(given[0].year, until + 1) if given else ():
            if values := {name: value for name, (last, value) in latest.items() if last < year}:
                basis = {"basis": given[-1].body["basis"]} if "basis" in given[-1].body else {}
                yield {"type": kind, "operator": licensee.operator, "year": year, "values": values, **basis}


def _behind(book: Rulebook, start: str, stop: str = "") -> set[str]:
    found = [start]
    for name in found:
        if name != stop and (symbol := book.symbols.get(name)):
            formulas = filter(None, (symbol.formula, symbol.when, symbol.items))
            found += {read for formula in formulas for read in formula.symbols}.difference(found)
    return set(found)


def _observations(timeline: Timeline, series: str, until: int) -> Iterator[Body]:
    """A year, quarter or month with no value takes that of a year before."""
    known = {period: release.values[period] for period, release in timeline.series(series).items()}
    added = {}
    for period in sorted(known):
        year, part = int(period[:4]) + 1, period[4:]
        while year <= until and f"{year}{part}" not in known:
            added[f"{year}{part}"] = known[period]
            year += 1
    if added:
        yield {"type": "index", "series": series, "values": added}
