from datetime import date

import pytest
from freezegun import freeze_time

from ledger import InputError
from tests.support import events, value

RULEBOOK = """
    inputs:
      X: {label: X, unit: factor, set_by: [period, annual-update]}
      R: {label: R, unit: money, set_by: [revenue-report], default: assumed(7)}
      COSTS: {label: Costs, unit: money, set_by: [revenue-report], items: optional}
      C: {label: C, unit: money, set_by: [pass-through], default: 0}
      P: {label: P, unit: price, set_by: [tariff], items: required}
    figures:
      TOTAL: {label: Total, unit: money, formula: R + C}
      SPENT: {label: Spent, unit: money, formula: sum(COSTS)}
      PRICES: {label: Prices, unit: money, formula: sum(P)}
"""


def test_the_later_decision_wins_then_the_later_record(regime):
    ledger = regime(
        RULEBOOK,
        """
        - {type: correction, target: 2, reason: Left out, values: {X: 1}}
        - {type: annual-update, decided_on: 2020-03-01, year: 2021, values: {X: 2}}
        - {type: annual-update, decided_on: 2020-03-01, year: 2021, values: {X: 3}}
        - {type: annual-update, decided_on: 2020-02-01, year: 2021, values: {X: 4}}
        """,
    )
    assert [value(ledger, "own", "X", year) for year in (2020, 2021, 2022)] == [1, 3, 1]
    assert [
        value(ledger.at(as_of=day), "own", "X", 2021) for day in ("2020-01-31", "2020-02-01", "2020-03-01")
    ] == [1, 4, 3]


def test_actual_beats_estimate_beats_forecast_symbol_by_symbol(regime):
    ledger = regime(
        RULEBOOK,
        """
        - {type: revenue-report, decided_on: 2021-01-01, year: 2020, basis: actual, values: {R: 10}}
        - {type: revenue-report, decided_on: 2021-02-01, year: 2020, basis: estimate,
           values: {R: 20, COSTS: 5}}
        - {type: revenue-report, decided_on: 2021-03-01, year: 2020, basis: forecast,
           values: {R: 30, COSTS: 6}}
        """,
    )
    found = {(f.symbol, f.year): (f.value, f.status) for f in ledger.figures("own")}
    assert found["TOTAL", 2020] == (10, "actual")
    assert found["SPENT", 2020] == (5, "estimate")
    assert found["TOTAL", 2021] == (7, "assumed")


def test_a_report_replaces_items_but_a_tariff_merges_them_and_says_so(regime):
    ledger = regime(
        RULEBOOK,
        """
        - {type: revenue-report, year: 2020, basis: estimate, values: {COSTS: {all: 100}}}
        - {type: revenue-report, year: 2020, basis: actual, values: {COSTS: {staff: 60, fuel: 30}}}
        - {type: tariff, year: 2020, values: {P: {day: 1, night: 2}}}
        """,
    )
    receipt = ledger.append(
        events("- {type: tariff, year: 2020, values: {P: {day: 5}}}", operator="own", decided_on="2019-07-01")
    )
    assert (value(ledger, "own", "SPENT", 2020), value(ledger, "own", "PRICES", 2020)) == (90, 7)
    assert "still count: P/night" in receipt.warnings[0]


def test_corrections_and_retractions_count_from_their_targets_date(regime):
    ledger = regime(
        RULEBOOK,
        """
        - {type: pass-through, decided_on: 2020-01-10, ref: storm, year: 2020, values: {C: 100}}
        - {type: pass-through, decided_on: 2020-01-20, ref: flood, year: 2020, values: {C: 10}}
        """,
    )

    def amounts():
        return [
            value(ledger.at(as_of=day), "own", "C", 2020)
            for day in ("2020-01-09", "2020-01-10", "2020-01-20")
        ]

    assert amounts() == [0, 100, 110]
    ledger.correct("storm", {"C": 200}, "Slip", ref="fix")
    assert amounts() == [0, 200, 210]
    ledger.retract("flood", "Not ours", ref="undo")
    assert amounts() == [0, 200, 200]
    ledger.retract("undo", "Ours after all")
    ledger.retract("fix", "No slip")
    assert amounts() == [0, 100, 110]
    assert value(ledger.at(through="undo"), "own", "C", 2020) == 200


def test_a_correction_changes_only_the_items_it_names(regime):
    ledger = regime(
        RULEBOOK,
        "- {type: revenue-report, ref: r, year: 2020, basis: actual, values: {R: 1, COSTS: {a: 60, b: 30}}}",
    )
    ledger.correct("r", {"COSTS/a": 70}, "Slip")
    assert (value(ledger, "own", "SPENT", 2020), value(ledger, "own", "R", 2020)) == (100, 1)


def test_known_at_answers_from_what_had_been_recorded(regime, ledger, run):
    with freeze_time("2024-01-10 09:00:00"):
        regime(RULEBOOK, "- {type: pass-through, ref: storm, year: 2020, values: {C: 100}}")
    with freeze_time("2024-02-10 09:00:00"):
        ledger.correct("storm", {"C": 200}, "Slip")
    moments = ("2024-01-10", "2024-02-10T08:59:59", "2024-02-10T09:00:00Z", "2024-02-10T10:30:00+02:00")
    assert [value(ledger.at(known_at=moment), "own", "C", 2020) for moment in moments] == [100, 100, 200, 100]
    assert "own,C,2020,,100," in run("figures own --known-at 2024-01-31 --format csv").stdout
    with pytest.raises(InputError, match="not a registered operator"):
        ledger.at(known_at="2024-01-09").figures("own")


def test_recorded_at_never_goes_back_with_the_clock(regime, ledger):
    with freeze_time("2024-02-10 09:00:00"):
        regime(RULEBOOK)
    with freeze_time("2024-01-01"):
        ledger.correct(2, {"X": 1}, "Left out")
    assert {row.entry.recorded_at for row in ledger.log()} == {"2024-02-10T09:00:00.000000Z"}


def test_the_default_date_is_today(regime, ledger, run):
    regime(RULEBOOK, "- {type: pass-through, decided_on: 2020-06-15, year: 2020, values: {C: 100}}")
    with freeze_time("2020-06-14 12:00:00"):
        assert (ledger.as_of, value(ledger, "own", "C", 2020)) == (date(2020, 6, 14), 0)
        assert "decided 2020-06-14" in run("record pass-through own --year 2020 C=1").stdout
        assert (
            "is in the future"
            in run("record pass-through own --year 2020 --decided-on 2020-06-16 C=1", 2).stderr
        )
    with freeze_time("2020-06-15 12:00:00"):
        assert value(ledger, "own", "C", 2020) == 101


def test_history_can_be_entered_after_registering(ledger):
    ledger.append(
        events(
            """
            - {type: operator, decided_on: 2025-01-01, rulebook: au-aer-2019, currency: AUD}
            - {type: period, decided_on: 2019-01-01, year: 2019, years: 5, values: {AR: 100}}
            """,
            operator="late",
        )
    )
    assert value(ledger.at(as_of="2019-06-01"), "late", "AAR", 2019) == 100
