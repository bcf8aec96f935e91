from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.projections.properties.histories import (
    FIRST,
    LAST,
    REGIMES,
    Life,
    amounts,
    discretions,
    rates,
    yearly_rates,
)
from tests.support import close

each_regime = pytest.mark.parametrize("regime", REGIMES, ids=lambda regime: regime.rulebook)
few = settings(max_examples=4)


@each_regime
@few
@given(yearly_rates, amounts, discretions, amounts)
def test_closing_is_opening_plus_flow_plus_interest(regime, interest, costs, discretion, revenues):
    life = Life(regime, interest, costs).live(discretion, revenues)
    life.ledger.correct("update-2011", {regime.cost: costs[1] + 17}, "Restated")
    found = {
        (f.symbol.removeprefix(f"{regime.account}_"), f.year): f.value for f in life.ledger.figures("own")
    }
    balance = 0
    for year in range(FIRST, LAST + 1):
        assert found["OPENING", year] == close(balance)
        parts = ("OPENING_INTEREST", "FLOW", "FLOW_INTEREST", "SETTLEMENT", "SETTLEMENT_INTEREST")
        balance += sum(found.get((part, year), 0) for part in parts)
        assert found["CLOSING", year] == close(balance)


@each_regime
@few
@given(yearly_rates, amounts, st.integers(-200, 200).filter(bool))
def test_a_true_up_that_is_collected_clears_the_account(regime, interest, costs, miss):
    life = Life(regime, interest, costs)
    for year in range(FIRST, LAST + 1):
        life.update(year)
        life.determine(year)
        life.report(year, life.value(regime.cap, year) + (miss if year == FIRST else 0))
    assert abs(life.value(f"{regime.account}_CLOSING", FIRST)) >= abs(miss) - Decimal("1e-9")
    assert life.value(f"{regime.account}_CLOSING", LAST) == close(0)


def present_value(life, last):
    """Of the caps, each collected in full, when the regime's own account says that it is collected."""
    total, discount = Decimal(0), Decimal(1)
    for year in range(FIRST, last + 1):
        rate = life.rates[min(year - FIRST, 5)]
        discount /= 1 + rate
        growth = {"DUOS": (1 + rate).sqrt(), "ACCOUNT": 1 + rate / 2, "SHORTFALL": 1}[life.regime.account]
        total += life.value(life.regime.cap, year) * growth * discount
    assert life.value(f"{life.regime.account}_CLOSING", last) == close(0)
    return total


@each_regime
@few
@given(
    yearly_rates, rates, amounts, discretions, st.integers(FIRST, FIRST + 1), st.integers(0, 2), st.booleans()
)
def test_present_value_is_the_same_whether_a_restatement_comes_before_or_after(
    regime, interest, constant, costs, discretion, restated, delay, with_part
):
    interest = [constant] * 6 if regime.rulebook == "de-aregv" else interest
    last = LAST + 3  # long enough for the last annuity

    def collected(arrives):
        life = Life(regime, interest, costs, last)
        for year in range(FIRST, last + 1):
            life.update(year)
            if arrives == "before" and year == restated:
                life.ledger.correct(f"update-{restated}", {regime.cost: 333}, "Restated")
            life.determine(year, discretion[year - FIRST] if year < FIRST + 3 else 0, with_part)
            if arrives == "after" and year == restated + delay:
                life.ledger.correct(f"update-{restated}", {regime.cost: 333}, "Restated")
            life.report(year, life.value(regime.cap, year))
        return present_value(life, last)

    before = collected("before")
    assert collected("after") == close(before)
    assert abs(collected("never") - before) > 50
