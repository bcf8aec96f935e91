"""An operator's years to come, if revenue equals the cap and whatever is not yet known stays as it was."""

from events.entry import Entry
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import Calculation, Key, OperatorYear
from projections.formulas.values import ZERO, Missing
from projections.formulas.world import ASSUMED, Outcome
from projections.rulebook.model import Symbol
from projections.timeline.licensee import Licensee


class Projection(Evaluator):
    """The years after `reported` are projected, and `years` more are added after the last period."""

    def __init__(self, base: Evaluator, operator: str, reported: int, years: int) -> None:
        super().__init__(base.timeline, base.determinations)
        own = base.calculation(operator).licensee
        self.operator, self.reported = operator, reported
        books = list(own.rulebooks_from())
        self._caps = {book.revenue: book.cap for book in books if book.revenue and book.cap}
        accounts = [account for book in books for account in book.accounts.values()]
        self._caps |= {s.collected: s.cap for a in accounts if (s := a.settling) and s.collected != s.cap}
        self._never_held = {f"{a.name}_{part}" for a in accounts for part in ("OPENING", "FLOW", "CLOSING")}
        entries = [*map(self._without_forecast, own.entries), _further_period(base, operator, years)]
        self.calculations[operator] = Calculation(
            self, Licensee(own.record, own.registration, entries, own.received)
        )

    def _without_forecast(self, entry: Entry) -> Entry:
        if entry.type != "revenue-report" or entry.year <= self.reported:
            return entry
        values = {name: value for name, value in entry.values.items() if name not in self._caps}
        return entry._replace(body=entry.body | {"values": values})

    def work_out(self, here: OperatorYear, symbol: Symbol, item: str, key: Key) -> Outcome:
        if here.operator != self.operator or here.year <= self.reported or key in here.outcomes:
            return super().work_out(here, symbol, item, key)
        if symbol.name in self._caps:
            outcome = here.standing().outcome(self._caps[symbol.name])
        else:
            outcome = super().work_out(here, symbol, item, key)
        value, _ = outcome
        if type(value) is Missing and not symbol.by_engine and symbol.name not in self._never_held:
            outcome = self._last_known(here, symbol, item) or outcome
        here.outcomes[key] = outcome
        return outcome

    def _last_known(self, here: OperatorYear, symbol: Symbol, item: str) -> Outcome | None:
        for year in reversed(here.licensee.years):
            value = (
                here.calculation.standing.in_year(year).value(symbol.name, item) if year < here.year else None
            )
            if value is not None and not isinstance(value, Missing):
                return value, ASSUMED
        # A balance returns in the same amounts whatever the rest of the cap is.
        return (ZERO, ASSUMED) if symbol.name in self._caps.values() else None


def _further_period(base: Evaluator, operator: str, years: int) -> Entry:
    licensee = base.calculation(operator).licensee
    last = base.in_year(operator, licensee.years[-1])
    assert last.period
    values = {
        symbol.recorded_as: given[""].value
        for name, given in last.facts.items()
        if "" in given and (symbol := last.rulebook.symbols.get(name)) and "period" in symbol.set_by
    }
    body = {"year": last.year + 1, "years": years, "reviewed": years, "values": last.period.values | values}
    return last.period._replace(body=last.period.body | body)
