"""What an operator's charts show: cap and revenue, the gap between them, balances, and the cap's parts."""

from collections.abc import Sequence
from decimal import Decimal

from ledger.documents.pages import charts
from ledger.documents.pages.amounts import rounded
from projections.statements.overview import Amounts, YearInBrief

# A part that ever reaches this share of the largest cap would dwarf the adjustments beside it.
_BASE_SHARE = Decimal("0.15")


def operator_charts(overview: Sequence[YearInBrief], currency: str) -> list[charts.Chart]:
    years, money = [year.name for year in overview], f"in {currency}"
    takings: charts.Series = {
        "Cap": [year.cap for year in overview],
        "Revenue, as reported or forecast": [year.revenue for year in overview],
    }
    gaps = [year.over_cap for year in overview]
    over_and_under: charts.Series = {
        "Under the cap": [gap if gap and gap < 0 else None for gap in gaps],
        "Over the cap": [gap if gap and gap > 0 else None for gap in gaps],
    }
    levels = charts.lines(f"Cap and revenue, {money}", years, takings, with_zero=False)
    balances = _across([year.balances for year in overview])
    drawn = (
        levels and levels._replace(note="The scale fits the lines, and need not start at zero."),
        charts.stack(f"Revenue less the cap, {money}", years, over_and_under),
        charts.lines(f"Closing balances, {money}", years, balances, with_zero=True),
        *_parts(overview, years, money),
    )
    return [chart for chart in drawn if chart]


def _parts(overview: Sequence[YearInBrief], years: list[str], money: str) -> list[charts.Chart | None]:
    """The cap's large parts make one chart, if there are several, and the small ones another."""
    parts = _across([year.parts for year in overview])
    large = max((abs(year.cap) for year in overview if year.cap), default=0) * _BASE_SHARE
    base = {name: values for name, values in parts.items() if any(v and abs(v) >= large for v in values)}
    small = {name: values for name, values in parts.items() if name not in base}
    added = charts.stack(f"Adjustments to the cap, {money}", years, small) if base else None
    if added is None:
        return [charts.stack(f"What makes up the cap, {money}", years, parts)]
    if len(base) > 1:
        main = charts.stack(f"The main parts of the cap, {money}", years, base)
        return [main, added._replace(note="These come on top of the main parts.")]
    ((name, values),) = base.items()
    known = [value for value in values if value is not None]
    span = " to ".join(dict.fromkeys(map(rounded, (min(known), max(known)))))
    return [added._replace(note=f"Not drawn: {name}, {span}.")]


def _across(years: Sequence[Amounts]) -> charts.Series:
    labels = dict.fromkeys(label for year in years for label in year)
    return {label: [year.get(label) for year in years] for label in labels}
