"""Invented lives of one operator under three regimes, told a year at a time."""

import itertools
from dataclasses import dataclass
from decimal import Decimal

from hypothesis import strategies as st

from events.numbers import CONTEXT
from ledger import Ledger

FIRST, LAST = 2010, 2015
_names = itertools.count()


@dataclass(frozen=True)
class Regime:
    rulebook: str
    cap: str
    part: str  # a figure within the cap that can be determined too
    cost: str  # an input of the annual update that moves the cap
    revenue: str
    account: str
    period: dict
    update: dict
    rate: str


REGIMES = [
    Regime("au-aer-2019", "TAR", "B", "I", "DUOS_REVENUE", "DUOS", {"AR": 1000, "X": "1%"}, {}, "WACC"),
    Regime(
        "xk-ero-dso",
        "MAR",
        "RTNC",
        "RTNC_FORECAST",
        "ARR",
        "SHORTFALL",
        {"S": 0, "E": "2%", "OPMC_FIRST": 600, "LSSA": "10%", "DEPC_FORECAST": 200},
        {"HICP": "1.5%", "REUE": 100, "WHEA": 10},
        "EURIBOR",
    ),
    Regime(
        "de-aregv",
        "RC",
        "VC_CHANGE",
        "VC",
        "REVENUE",
        "ACCOUNT",
        {"EFFICIENCY": "90%", "PF": "1%", "SETTLEMENT_LAG": 1},
        {"CPI": 102},
        "INTEREST",
    ),
]

rates = st.integers(0, 900).map(lambda points: Decimal(points) / 10_000)
yearly_rates = st.lists(rates, min_size=6, max_size=6)
amounts = st.lists(st.integers(0, 200), min_size=6, max_size=6)
discretions = st.lists(st.integers(-9, 9), min_size=6, max_size=6)


class Life:
    """Each year is updated in January, determined in February, and reported the next November."""

    def __init__(self, regime, rates, costs, last=LAST):
        self.regime, self.rates, self.costs = regime, rates, costs
        self.ledger = Ledger.create(f"life-{next(_names)}.db")
        self.add("operator", "2009-01-01", rulebook=regime.rulebook, currency="EUR")
        self.add(
            "period", "2009-01-01", year=FIRST, years=last - FIRST + 1, base_year=2007, values=regime.period
        )
        if regime.rulebook == "de-aregv":
            self.add(
                "base-year-audit", "2009-01-01", year=2007, values={"COST": 1000, "CPNC": 100, "CPI": 100}
            )
        levels = {f"{year}-Q4": 100 + 2 * (year - FIRST) for year in range(FIRST - 2, last)}
        self.ledger.append(
            [{"type": "index", "series": "abs-cpi", "decided_on": "2009-01-01", "values": levels}]
        )

    def add(self, kind, day, **fields):
        self.ledger.append([{"type": kind, "operator": "own", "decided_on": day, **fields}])

    def update(self, year):
        index = min(year - FIRST, 5)
        values = self.regime.update | {
            self.regime.rate: self.rates[index],
            self.regime.cost: self.costs[index],
        }
        self.add("annual-update", f"{year}-01-10", year=year, ref=f"update-{year}", values=values)

    def determine(self, year, discretion=0, with_part=False):
        day, cap = f"{year}-02-10", self.regime.cap
        figures = {self.regime.part: None} if with_part else {}
        amount = self.ledger.at(as_of=day).figure("own", cap, year).value
        self.ledger.determine(
            "own", year, figures | {cap: CONTEXT.add(amount, discretion)}, decided_on=day, show_moves=False
        )

    def report(self, year, revenue):
        self.add(
            "revenue-report",
            f"{year}-11-10",
            year=year,
            basis="actual",
            ref=f"report-{year}",
            values={self.regime.revenue: revenue},
        )

    def value(self, symbol, year):
        return self.ledger.figure("own", symbol, year).value

    def live(self, discretions, revenues, with_part=False):
        for index, year in enumerate(range(FIRST, LAST + 1)):
            self.update(year)
            self.determine(year, discretions[index], with_part)
            self.report(year, 900 + revenues[index])
        return self
