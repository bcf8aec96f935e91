"""compare, balance --all, and status for many operators. Every figure is invented."""

import json
from pathlib import Path

import pytest

from tests.support import events

RULEBOOK = """
name: plain
title: Plain
cap: CAP
revenue: SOLD
inputs:
  COST: {label: Cost, unit: money, set_by: [annual-update], source: s}
  SOLD: {label: Sold, unit: money, set_by: [revenue-report], source: s}
  RATE: {label: Rate, unit: rate, set_by: [annual-update], source: s, default: "0"}
figures:
  CAP: {label: Cap, unit: money, formula: 2 * COST, source: s}
accounts:
  OWED: {label: Owed, flow: CAP - SOLD, rate: "0", convention: year-end, positive: owed-to-operator,
         source: s}
statement: [{title: Cap, lines: [CAP]}]
"""


@pytest.fixture
def sector(ledger):
    Path("plain.yaml").write_text(RULEBOOK)
    for name, currency, group, costs, sold in [
        ("east", "EUR", "gas", [10, 20], 25),
        ("west", "EUR", "gas", [100], 150),
        ("north", "NOK", "power", [7, 8], 14),
    ]:
        given = f"""
            - {{type: operator, rulebook: plain.yaml, currency: {currency}, group: {group}, ref: {name}}}
            - {{type: period, year: 2020, years: 2}}
            - {{type: revenue-report, year: 2020, basis: actual, values: {{SOLD: {sold}}},
               decided_on: 2021-02-01}}
        """
        shared = {"operator": name, "decided_on": "2019-06-01"}
        updates = [
            shared
            | {"type": "annual-update", "year": year, "values": {"COST": cost}, "ref": f"{name}-{year}"}
            for year, cost in enumerate(costs, 2020)
        ]
        ledger.append([*events(given, **shared), *updates])
    return ledger


def rows(result, *fields):
    return [tuple(row[field] for field in fields) for row in json.loads(result.stdout)]


def test_compare_gives_each_operator_and_year(sector, run):
    result = run("compare CAP --group gas --format json")
    assert rows(result, "operator", "year", "value", "status", "currency") == [
        ("east", 2020, "20", "actual", "EUR"),
        ("east", 2021, "40", "actual", "EUR"),
        ("west", 2020, "200", "actual", "EUR"),
        ("west", 2021, None, "missing", "EUR"),
    ]


def test_totals_keep_to_a_currency_and_never_pass_over_a_missing_figure(sector, run):
    totals = [("EUR", 2020, 220, 2), ("EUR", 2021, None, 2), ("NOK", 2020, 14, 1), ("NOK", 2021, 16, 1)]
    assert list(sector.compare("cap").totals) == totals
    assert "Total 220.00 missing" in " ".join(run("compare cap").output.split())
    assert sector.compare("RATE").totals == ()


def test_compare_follows_corrections_both_clocks_and_scenarios(sector):
    def east(view):
        return view.compare("CAP", 2020, group="gas").figures[0].value

    before = sector.basis.through
    sector.correct("east-2020", {"COST": 11}, reason="typo")
    supposed = [{"type": "correction", "target": "east-2020", "reason": "r", "values": {"COST": 12}}]
    assert [east(sector), east(sector.at(through=before)), east(sector.at(scenario=supposed))] == [22, 20, 24]
    assert [own.value for own in sector.at(as_of="2021-01-31").compare("revenue", 2020).figures] == [None] * 3


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("compare CAPP", "Did you mean CAP?"),
        ("compare CAP --group gaz", "no operator is in the group 'gaz'. Did you mean gas?"),
        ("compare CAP --rulebook x", "In use: plain."),
        ("compare CAP --as-of 2001-01-01", "no operator is registered at that date"),
        ("balance", "Name one OPERATOR, or give --all."),
        ("balance --all --statement", "Name one OPERATOR"),
    ],
)
def test_a_mistake_is_named(sector, run, line, said):
    assert said in run(line, 2).output


def test_balance_of_all_says_who_is_owed(sector, run):
    assert rows(run("balance --all --on 2020-12-31 --format json"), "operator", "balance", "owed_to") == [
        ("east", "-5", "customers"),
        ("north", "0", "nobody"),
        ("west", "50", "operator"),
    ]
    text = " ".join(run("balance --all --on 2021-12-31").output.split())
    assert "east OWED 5.00 EUR customers 2020-12-31" in text and "last known is shown: 3 balances" in text


def test_status_gives_many_operators_a_line_each_the_most_urgent_first(demo, run):
    lines = run("status --as-of 2015-11-01").output.split("\n\n")[0].splitlines()[2:]
    names = [line.split()[0] for line in lines]
    assert sorted(names) == [own.operator for own in demo.at(as_of="2015-11-01").operators()]
    # Both have a filing overdue, but the supplier has another coming; KEDS only lacks inputs.
    assert names.index("supplier") < names.index("kostt") < names.index("keds")
    assert len(rows(run("status --as-of 2015-11-01 --format json"), "kind")) > 3 * len(names)


@pytest.mark.parametrize("operator", ["coastal", "keds"])
def test_a_dossier_holds_what_each_method_gives_alone(demo, operator):
    view = demo.at(as_of="2022-06-30")
    for name, together in view.dossier(operator)._asdict().items():
        assert name == "overview" or together == getattr(view, name)(operator), name


def test_the_register_agrees_with_the_full_list_of_operators(sector):
    late = """
        - {type: operator, rulebook: plain.yaml, currency: EUR, decided_on: 2024-01-01}
        - {type: period, year: 2020, years: 1, decided_on: 2018-01-01}
        - {type: rule-change, rulebook: de-aregv, year: 2021, decided_on: 2020-06-01}
    """
    before = sector.basis.through
    sector.append(events(late, operator="late"))
    sector.append(
        events(
            "- {type: operator, operator: gone, rulebook: de-aregv, currency: EUR, ref: gone}",
            decided_on="2019-01-01",
        )
    )
    sector.retract("gone", reason="a mistake")
    for clocks in ({}, {"as_of": "2017-01-01"}, {"as_of": "2018-06-01"}, {"through": before}):
        view = sector.at(**clocks)
        assert [own[:5] for own in view.register()] == [own[:5] for own in view.operators()]
    assert [own.operator for own in sector.register(rulebook="de-aregv")] == ["late"]


def test_balances_with_opposite_signs_get_no_total(sector, ledger, run):
    other = RULEBOOK.replace("name: plain", "name: other").replace("CAP - SOLD", "SOLD - CAP")
    Path("other.yaml").write_text(other.replace("owed-to-operator", "owed-to-customers"))
    ledger.append(
        events(
            """
            - {type: operator, rulebook: other.yaml, currency: EUR}
            - {type: period, year: 2020, years: 1}
            - {type: annual-update, year: 2020, values: {COST: 10}}
            - {type: revenue-report, year: 2020, basis: actual, values: {SOLD: 15}}
            """,
            operator="south",
            decided_on="2021-02-01",
        )
    )
    assert {own.currency for own in ledger.compare("OWED_CLOSING", 2020).totals} == {"NOK"}
    assert "owed to customers at south" in run("compare OWED_CLOSING --years 2020").output
    assert ledger.compare("cap", 2020).totals[0].value == 20 + 200 + 20


def test_a_warning_for_a_whole_group_is_given_once(demo, run):
    said = run(
        "record annual-update --for-group norway --year 2025 POWER_PRICE=700 --decided-on 2025-06-01"
    ).output
    assert said.count("can affect nothing") == 1 and "Likewise for 82 more: no-116, " in said
