import json
from decimal import Decimal
from pathlib import Path

import pytest

from ledger import InputError
from tests.support import close, events, value


def test_what_if_gives_caps_balances_and_present_values(demo):
    (compared,) = demo.what_if("coastal", demo.question("coastal", without=["storm"]).events)
    differences = {(line.symbol, line.year): line.difference for line in compared.lines}
    assert [differences["TAR", year] for year in (2020, 2021)] == [0, close(-19200000)]
    assert differences["DUOS_CLOSING", 2021] == close(19200000 * Decimal("1.0521").sqrt())
    # However it rolls through later caps, the operator loses the amount once, at mid-year.
    assert compared.present_value.first_year == 2021
    assert compared.present_value.entitlement == close(-19200000 / Decimal("1.0521").sqrt())


def test_a_joint_effect_falls_to_the_later_cause(demo):
    aar, cpi = value(demo, "coastal", "AAR", 2022), Decimal("130.8") / Decimal("121.3")
    scenario = demo.question("coastal", {"X@2023": "11.1%", "S@2023": "5%"}).events
    first, second = demo.causes("coastal", scenario, "AAR", 2023).causes
    assert first.effect == close(aar * cpi * Decimal("-0.1"))
    assert second.effect == close(aar * cpi * Decimal("0.889") * Decimal("0.05"))


@pytest.mark.parametrize(
    ("operator", "setting", "symbol", "year"),
    [
        ("coastal", "C@2021", "C", 2021),  # several that add up
        ("coastal", "C@2023", "C", 2023),  # none recorded
        ("coastal", "DUOS_REVENUE@2020", "DUOS_REVENUE", 2020),  # already corrected once
        ("coastal", "DUOS_REVENUE@2023", "DUOS_REVENUE", 2023),  # assumed
        ("coastal", "AR@2020", "AR", 2019),  # the whole period
        ("coastal", "TAR@2022", "TAR", 2022),  # determined
        ("coastal", "AAR@2022", "AAR", 2022),  # not determined
        ("harbour", "PRICE/residential/flat/fixed@2020", "PRICE/residential/flat/fixed", 2020),
        ("stadtwerk", "CPNC_0@2016", "CPNC_0", 2016),
    ],
)
def test_set_makes_it_so(demo, operator, setting, symbol, year):
    assert (
        value(demo.at(scenario=demo.question(operator, {setting: 1234}).events), operator, symbol, year)
        == 1234
    )


def test_set_changes_one_year_of_a_value_that_the_period_gave(demo):
    supposed = demo.at(scenario=demo.question("coastal", {"TX_X@2021": "9%"}).events)
    assert [value(supposed, "coastal", "TX_X", year) for year in (2021, 2022)] == [
        Decimal("0.09"),
        Decimal("0.015"),
    ]


def test_all_shows_who_a_revision_or_a_peers_audit_reaches(demo):
    def reached(setting):
        compared = demo.what_if(None, demo.question(None, setting).events)
        return [own.operator for own in compared if any(line.difference for line in own.lines)]

    assert reached({"abs-cpi@2019-Q4": 117}) == ["coastal", "harbour"]
    assert reached({"nl-b:OPEX@2015": "200k"}) == ["nl-a", "nl-b", "nl-c"]


def test_a_scenario_may_swap_the_rulebook_and_run_into_the_future(demo):
    Path("flat.yaml").write_text("name: flat\nextends: au-aer-2019\nfigures: {AAR: {formula: 'AAR[t-1]'}}")
    scenario = events(
        """
        - {type: rule-change, decided_on: 2023-01-01, year: 2023, rulebook: flat.yaml}
        - {type: period, decided_on: 2099-01-01, year: 2024, years: 2, values: {WACC: 5%}}
        """,
        operator="coastal",
    )
    assert value(demo.at(scenario=scenario), "coastal", "AAR", 2025) == value(demo, "coastal", "AAR", 2022)
    assert value(demo.at(scenario=scenario, as_of="2030-01-01"), "coastal", "AAR", 2025) is None
    with pytest.raises(InputError, match="for reading"):
        demo.at(scenario=scenario).retract("storm", "No")


def test_several_scenarios_stand_side_by_side(demo, run):
    for name, target in (("calm", "storm"), ("kept", "levy-refund")):
        Path(f"{name}.yaml").write_text(f"- {{type: retraction, target: {target}, reason: Suppose}}")
    line = "what-if coastal --scenario calm.yaml --scenario kept.yaml"
    assert "difference -19.20 +2.40" in " ".join(run(f"{line} --in millions").stdout.split())
    assert [own["name"] for own in json.loads(run(f"{line} --format json").stdout)] == ["calm", "kept"]


def test_solve_finds_the_revenue_that_clears_an_account(demo):
    opening = value(demo, "example-dnsp", "DUOS_OPENING", 2019)
    solution = demo.solve("example-dnsp", "DUOS_REVENUE@2019", "DUOS_CLOSING", 2019)
    assert solution.value == close(44429000 - opening * Decimal("1.06").sqrt())


def test_solve_over_a_range_of_years(demo):
    # Two years at x: 96m * c1 * (1 - x) * (1 + c2 * (1 - x)), aimed at its value for x = 10%.
    c1, c2 = Decimal("116.2") / Decimal("114.1"), Decimal("117.2") / Decimal("116.2")
    target = round(96000000 * c1 * Decimal("0.9") * (1 + c2 * Decimal("0.9")), 12)
    assert demo.solve("coastal", "TX_X@2020..2021", "TX_AR", "2020..2021", target).value == close("0.1")


def test_solve_says_when_there_is_no_solution(demo, run):
    printed = run(
        "solve coastal --vary X@2022 --symbol AAR --year 2022 --target 1m --between 0% 5%", 1
    ).stdout
    assert printed.startswith("No solution")
    # A price cap is rounded to cents, so it steps over any target between two of them.
    assert (
        demo.solve("harbour", "SERVICE_X/lighting@2020", "PRICE_CAP/lighting", 2020, "150.005").value is None
    )


def test_a_sweep_follows_each_value_down_its_own_branch(demo):
    # The review passes its threshold of 5% * 229m * 183 / 366 = 5.725m only beyond that amount.
    points = demo.sweep(
        "supplier", "IMPACT@2015", "-8m", "8m", "EXTRAORDINARY_ADJUSTMENT", 2015, steps=9
    ).points
    assert [point.value / 1000000 for point in points] == [8, 6, 0, 0, 0, 0, 0, -6, -8]


def test_a_sweep_leaves_out_only_the_values_that_fail(demo):
    points = demo.sweep("supplier", "ENERGY_PURCHASED@2015", 0, "2m", "WHEA", 2015, steps=3).points
    cost = value(demo, "supplier", "WHEC", 2015)
    assert [point.value for point in points] == [None, close(cost / 1000000), close(cost / 2000000)]
