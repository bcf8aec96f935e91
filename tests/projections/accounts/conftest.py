from decimal import Decimal

import pytest

from tests.projections.accounts.flat import REGIMES, opening_events


class Flat:
    """An operator `o` with a cap of 60m from 2003, and interest of 8%. Amounts come back in millions."""

    def __init__(self, ledger, rulebook, name="o", **registration):
        self.ledger, self.name, self.regime = ledger, name, REGIMES[rulebook]
        ledger.append(opening_events(rulebook, name, 2008, **registration))

    def event(self, kind, day, year, values=None, **fields):
        return {
            "type": kind,
            "operator": self.name,
            "decided_on": day,
            "year": year,
            "values": values,
            **fields,
        }

    def record(self, *args, **fields):
        return self.ledger.append([self.event(*args, **fields)])

    def report(self, day, year, revenue, **fields):
        return self.record(
            "revenue-report", day, year, {self.regime.revenue: revenue}, basis="actual", **fields
        )

    def cost(self, day, year, amount, **fields):
        return self.record(self.regime.cost[0], day, year, {self.regime.cost[1]: amount}, **fields)

    def fix(self, day, year, values=(), **fields):
        return self.ledger.determine(self.name, year, values, decided_on=day, show_moves=False, **fields)

    def __call__(self, symbol, *years, **clocks):
        view = self.ledger.at(**clocks)
        return [round(view.figure(self.name, symbol, year).value / 10**6, 6) for year in years]

    def caps(self, *years, **clocks):
        return self(self.regime.cap, *years, **clocks)

    def findings(self, kind):
        return [
            (f.symbol, f.year, round(f.value / 10**6, 6))
            for f in self.ledger.status(self.name)
            if f.kind == kind
        ]


def millions(*amounts):
    return [Decimal(str(amount)) for amount in amounts]


@pytest.fixture
def flat(ledger):
    return lambda rulebook="xk-ero-dso", *args, **fields: Flat(ledger, rulebook, *args, **fields)
