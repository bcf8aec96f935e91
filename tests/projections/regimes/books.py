"""One operator's books, written and read in few words, so that a test is mostly its arithmetic."""

import pytest

LATE = "2025-06-02"


def near(expected, within=1e-7):
    """Hand calculations are in floats, so that they read as plain arithmetic."""
    return pytest.approx(expected, rel=1e-11, abs=within)


class Books:
    """Keywords in capitals are an event's values, and the others its fields."""

    def __init__(self, ledger, operator, rulebook=None, *, beside=None, **fields):
        self._ledger, self.operator = ledger, operator
        # Events wait here and land as one batch, which operators that refer to each other share.
        self._waiting = beside._waiting if beside else []
        if rulebook:
            own = {"operator": operator, "rulebook": rulebook, "currency": "EUR", "decided_on": "2000-01-03"}
            self._waiting.append({"type": "operator", **own, **fields})

    @property
    def ledger(self):
        if self._waiting:
            self.land()
        return self._ledger

    def land(self):
        batch = list(self._waiting)
        self._waiting.clear()
        return self._ledger.append(batch)

    def record(self, kind, year, **given):
        values = {name: given.pop(name) for name in list(given) if name.isupper()}
        event = {"type": kind, "operator": self.operator, "year": year, "decided_on": LATE, **given}
        self._waiting.append(event | {"values": values} if values else event)

    def warnings(self):
        """Those of the write that lands the waiting events."""
        return " ".join(self.land().warnings)

    def period(self, year, years, **given):
        self.record("period", year, years=years, **given)

    def update(self, year, **given):
        self.record("annual-update", year, **given)

    def report(self, year, basis="actual", **given):
        self.record("revenue-report", year, basis=basis, **given)

    def index(self, series, values, decided_on=LATE):
        self._waiting.append({"type": "index", "series": series, "decided_on": decided_on, "values": values})

    def determine(self, year, *symbols, **amounts):
        self.ledger.determine(self.operator, year, amounts or symbols, decided_on=LATE)

    def correct(self, ref, **values):
        self.ledger.correct(ref, values, "Recorded wrongly")

    def figure(self, symbol, year):
        return self.ledger.figure(self.operator, symbol, year)

    def __call__(self, symbol, year):
        figure = self.figure(symbol, year)
        assert figure.value is not None, figure.missing
        return float(figure.value)

    def over(self, symbol, first, last):
        return [self(symbol, year) for year in range(first, last + 1)]

    def outcomes(self, check):
        """By year, or by (year, item)."""
        return {
            (result.year, result.item) if result.item else result.year: result.outcome
            for result in self.ledger.check(self.operator)
            if result.check == check
        }
