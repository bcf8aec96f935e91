"""A scenario says when its answer cannot be trusted. Kassel's base year, 2021, lies outside its period."""

import pytest


def test_a_scenario_draws_the_rulebooks_own_warnings(demo, run):
    assert "probably on another base" in run("what-if stadtwerk --set CPI_0@2016=107.4").output


@pytest.mark.parametrize("year", [2024, 2025, 2028])
def test_no_present_value_is_given_where_the_scenario_loses_a_cap(demo, year):
    scenario = demo.question("kassel", {f"CPNC_ITEM/no-4@{year}": "30m"}).events
    [compared] = demo.what_if("kassel", scenario)
    assert compared.present_value is None
    assert f"leaves the cap of {year} missing" in compared.note and "CPNC_ITEM" in compared.note


def test_a_base_years_value_is_set_by_the_name_that_it_was_recorded_under(demo):
    scenario = demo.question("kassel", {"CPI@2021": "110.2"}).events
    assert demo.at(scenario=scenario).figure("kassel", "PRICE_FACTOR", 2024).value == 1


def test_a_base_year_within_a_period_names_the_audits_symbol(demo):
    audit = {"type": "base-year-audit", "year": 2021, "values": {"COST": "1m", "CPNC": 0}}
    period = {"type": "period", "year": 2024, "years": 5, "base_year": 2021}
    demo.append([own | {"operator": "stadtwerk", "decided_on": "2023-06-01"} for own in (audit, period)])
    assert "set CPI_0@2021" in demo.question("stadtwerk", {"CPI@2021": 100}).notes[0]


def test_nothing_moving_is_no_present_value_of_zero_across_a_missing_cap(demo):
    [update] = [
        row.entry
        for row in demo.log(operator="elmshorn")
        if (row.entry.type, row.entry.body.get("year")) == ("annual-update", 2027)
    ]
    demo.retract(update.seq, "Its CPI is in no series")
    [compared] = demo.what_if("elmshorn", demo.question("elmshorn", {"Q@2024": 0}).events)
    assert (compared.present_value, compared.note) == (None, "No present value: the cap of 2027 is missing.")
