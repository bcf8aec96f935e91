from pathlib import Path

import pytest

OWN = """
name: own
inputs:
  BACK: {label: b, unit: money, set_by: [annual-update]}
  LOOPED: {label: l, unit: money, set_by: [annual-update]}
  SOURCE: {label: s, unit: money, set_by: [annual-update]}
  LINKED: {label: d, unit: money, set_by: [annual-update], default: "SOURCE[t-1]"}
  EVER: {label: e, unit: money, set_by: [annual-update]}
figures:
  CAP:
    label: c
    unit: money
    formula: >
      BACK[t-2] + LINKED[t-1] + sum(LOOPED[y] for y in years(first - 4, t))
      + sum(EVER[y] for y in years_of(EVER))
"""


@pytest.mark.parametrize(
    ("symbol", "earliest"),
    [("BACK", 2018), ("LOOPED", 2016), ("LINKED", 2019), ("SOURCE", 2018), ("EVER", 1950)],
)
def test_how_far_back_formulas_reach(warnings, symbol, earliest):
    Path("own.yaml").write_text(OWN)
    warnings(
        "- {type: operator, rulebook: own.yaml, currency: EUR}\n- {type: period, year: 2020, years: 3}",
        "own",
        True,
    )
    update = f"- {{type: annual-update, year: %d, values: {{{symbol}: 5}}}}"
    assert warnings(update % earliest, "own") == []
    for year in [2023] + [earliest - 1] * (symbol != "EVER"):
        (warning,) = warnings(update % year, "own")
        assert f"{symbol} for {year} can affect nothing" in warning and "periods: 2020..2022" in warning


def test_a_year_mistyped_in_a_built_in_regime(warnings):
    (warning,) = warnings(
        "- {type: revenue-report, basis: actual, year: 2012, values: {DUOS_REVENUE: 1500m}}"
    )
    assert "DUOS_REVENUE for 2012 can affect nothing" in warning


def test_a_period_in_the_same_batch_counts(warnings):
    update = "- {type: annual-update, year: 2024, values: {X: 1%}}"
    assert len(warnings(update)) == 1
    assert warnings(update + "\n- {type: period, year: 2024, years: 1, values: {AR: 1600m}}") == []


def test_an_audit_of_no_base_year_unless_its_period_is_yet_to_come(warnings):
    audit = "- {type: base-year-audit, year: %d, values: {CPNC: 1000}}"
    (warning,) = warnings(audit % 2015, "dso-a")
    assert "base years: 2016" in warning
    assert warnings(audit % 2021, "dso-a") == []


def test_a_forecast_that_an_actual_beats(warnings):
    forecast = "- {type: revenue-report, basis: forecast, year: %s, values: {DUOS_REVENUE: 1500m}}"
    (warning,) = warnings(forecast % "2021")
    assert "can affect nothing" in warning and "'actual-2021' beats it" in warning
    (warning,) = warnings(forecast % "2021, decided_on: 2021-01-01")
    assert "counts only in what was known before 2022-10-31" in warning
    assert warnings(forecast % "2023") == []
    assert warnings((forecast % "2021").replace("DUOS_REVENUE: 1500m", "DPPC_REVENUE: 90m")) == []


def test_a_batch_is_judged_by_its_dates(warnings):
    story = """
    - {type: revenue-report, basis: actual, year: 2023, decided_on: 2024-10-01, values: {DUOS_REVENUE: 1510m}}
    - {type: revenue-report, basis: estimate, year: 2023, decided_on: %s, values: {DUOS_REVENUE: 1500m}}
    """
    assert warnings(story % "2024-03-01") == []
    assert len(warnings(story % "2024-10-02")) == 1


def test_correcting_an_update_that_a_later_one_replaced(warnings):
    correction = "- {type: correction, target: update-2022, reason: r, values: {%s}}"
    warnings("- {type: annual-update, year: 2022, ref: later, values: {X: 1%}}", keep=True)
    assert "'later' beats it" in warnings(correction % "X: 2%")[0]
    assert warnings(correction % "WACC: 5%") == []
