"""An operator that lives on after its last recorded year, and collects each year's cap."""

from collections.abc import Mapping, Sequence
from decimal import Decimal

from events import limits
from events.entry import Entry, series_stream
from events.numbers import plain
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.running import evaluate
from projections.evaluation.viewpoint import Viewpoint
from projections.formulas.gaps import in_order
from projections.formulas.values import ZERO, Missing, Value, number
from projections.timeline.neighbours import upstream
from projections.what_if.prolonging import Body, prolonged

MILLIONTH = Decimal("1e-6")
_LEVELLING_YEARS = 2  # for the last change in a lagged index to pass
_MOST_OPERATORS = 8
Amounts = Mapping[int, Decimal]


class CannotLiveOnError(Exception):
    """Says what the operator's events or rulebook lack."""


class SteadyLife:
    """In its `years` the inputs are level. `calm` is the revenue of each year if nothing happens."""

    def __init__(self, viewpoint: Viewpoint, operator: str, length: int) -> None:
        self.viewpoint, self.operator = viewpoint, operator
        evaluator = viewpoint.evaluator()
        licensee = evaluator.calculation(operator).licensee
        self.rulebook = book = licensee.rulebook()
        # Where costs are added to the regulator's cap, the account names the figure that is to be collected.
        settling = next((account.settling for account in book.accounts.values()), None)
        self.cap = settling.cap if settling and settling.collected == book.revenue else book.cap
        related = list(
            filter(evaluator.find_calculation, sorted(upstream(evaluator.timeline.record, operator)))
        )
        if not (self.cap and book.revenue and book.symbols[book.revenue].is_input):
            raise CannotLiveOnError("The rulebook must name its `cap`, and an input as its `revenue`.")
        if len(related) > _MOST_OPERATORS:
            raise CannotLiveOnError(f"It needs an example of at most {_MOST_OPERATORS} related operators.")
        if not licensee.years or licensee.years[-1] > limits.LAST_YEAR - 100:
            raise CannotLiveOnError(
                f"It needs an example with a period that ends by {limits.LAST_YEAR - 100}."
            )
        start = licensee.years[-1] + 1 + _LEVELLING_YEARS
        self.years = range(start, start + length)
        self._unreported = [
            year
            for year in (*licensee.years, *range(licensee.years[-1] + 1, self.years.stop))
            if not evaluator.in_year(operator, year).is_recorded(book.revenue)
        ]
        streams = [*related, *map(series_stream, book.series)]
        latest = max(int(e.decided_on[:4]) for name in streams for e in viewpoint.record.stream(name))
        # Only the order of dates matters, and all must follow those on record.
        self._delay = max(latest + 2 - self._unreported[0], 0)
        self.outset = f"{latest + 1}-01-01"
        self._prolonging = [
            b | {"decided_on": self.outset} for b in prolonged(evaluator, related, self.years[-1])
        ]
        self.calm: Amounts = {}
        self.calm = self.collected([], {})
        self._undisturbed = self._evaluator(self.reports(self.calm))
        self.rate = self._level_rate()

    def in_year(self, year: int) -> OperatorYear:
        return self._undisturbed.in_year(self.operator, year)

    def day(self, year: int, month_day: str) -> str:
        return f"{year + self._delay}-{month_day}"

    def event(self, kind: str, year: int, values: Mapping[str, Decimal], month_day: str = "01-02") -> Body:
        spelled = {name: plain(amount) for name, amount in values.items()}
        own = {"operator": self.operator, "year": year, "decided_on": self.day(year, month_day)}
        return {"type": kind, "values": spelled, **own}

    def reports(self, revenue: Amounts) -> list[Body]:
        symbol = self.rulebook.symbols[self.rulebook.revenue]
        return [
            self.event(symbol.set_by[0], year, {symbol.recorded_as: amount}, "12-31") | {"basis": "actual"}
            for year, amount in revenue.items()
        ]

    def collected(self, events: Sequence[Body], given: Amounts) -> Amounts:
        """Each year's revenue after these events: its cap, unless it is `given`.

        A cap hangs on earlier revenue. So guess, report the guess, and keep the years that it got right.
        """
        settled = dict(given)
        for _ in range(len(self._unreported) + 1):
            guess = {**_known(self._caps(settled, events)), **settled}
            caps = self._caps(guess, events)
            known = {**_known(caps), **given}
            wrong = [y for y in known if y not in guess or abs(known[y] - guess[y]) > 10 * MILLIONTH]
            if not wrong:
                for year in self.years:
                    _required(caps[year], f"{self.cap} {year}")
                return guess
            settled = {year: amount for year, amount in known.items() if year <= min(wrong) or year in given}
        raise CannotLiveOnError(f"{self.cap} moves with the revenue of its own year or a later one.")

    def _caps(self, revenue: Amounts, events: Sequence[Body]) -> dict[int, Value]:
        evaluator = self._evaluator([*self.reports(revenue), *events])
        return {year: evaluator.in_year(self.operator, year).value(self.cap) for year in self._unreported}

    def _evaluator(self, events: Sequence[Body]) -> Evaluator:
        entries = [
            Entry(
                seq,
                b["type"],
                b.get("operator") or series_stream(b["series"]),
                b["decided_on"],
                b,
                {},
                supposed=True,
            )
            for seq, b in enumerate([*self._prolonging, *events], 10**9)
        ]
        return self.viewpoint.with_scenario(entries).evaluator()

    def _level_rate(self) -> Decimal:
        """Regimes differ in which year's rate they apply, and from when. A level rate makes them alike."""
        account = next(iter(self.rulebook.accounts.values()), None)
        formula = self.rulebook.discount_rate or (account and account.rate)
        if not formula:
            return ZERO
        rates = [_required(evaluate(self.in_year(y), formula), "the interest rate") for y in self.years]
        if max(rates) - min(rates) > MILLIONTH:
            raise CannotLiveOnError("The interest rate keeps changing, though its inputs do not.")
        return rates[0]


def _known(caps: Mapping[int, Value]) -> dict[int, Decimal]:
    return {
        year: cap.quantize(MILLIONTH) for year, value in caps.items() if (cap := number(value)) is not None
    }


def _required(value: Value, what: str) -> Decimal:
    if isinstance(value, Missing):
        lacking = next((gap.what for gap in in_order(value.gaps) if gap.symbol), "an input")
        raise CannotLiveOnError(f"When the example's last year is repeated, {what} lacks {lacking}.")
    assert isinstance(value, Decimal)
    return value
