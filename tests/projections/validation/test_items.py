"""In the demo, dso-a's audit has COST/staff 1000 among items that add up to 2550."""

import pytest

from projections.validation.spellings import Spellings
from tests.support import value


@pytest.fixture
def audit(demo):
    return demo.log(operator="dso-a", type="base-year-audit")[0].as_record()["seq"]


@pytest.mark.parametrize(
    ("known", "typed"),
    [
        *(("staff", typed) for typed in ("Staff", "staf", "stafff", "satff", "stuff")),
        ("cost-of-debt", "Cost of debt"),
        ("Prishtinë/10kv", "prishtine/10 kV"),
        ("residential/flat/energy", "residental/flat/energy"),
    ],
)
def test_alike(known, typed):
    assert Spellings([known, "other"]).like(typed) == known


@pytest.mark.parametrize(
    ("known", "typed"),
    [
        *(("line-01", "line-02"), ("line-1", "line-11"), ("1.1", "11"), ("2022-01", "2022-10")),
        *(("zone-a", "zone-b"), ("hv-lines", "lv-lines"), ("opex", "capex"), ("import", "export")),
        *(("peak", "off-peak"), ("north", "south"), ("staff", "staff"), ("phase-ii", "phase-iii")),
    ],
)
def test_different(known, typed):
    assert Spellings([known]).like(typed) is None


def test_a_correction_that_misses_by_case_is_refused(demo, run, audit):
    assert "Write COST/staff" in run(f"correct {audit} COST/Staff=62 --reason r", 2).stderr
    assert value(demo, "dso-a", "TOTAL_COST", 2019) == 2550


def test_one_that_misses_by_a_slip_is_warned(run, audit):
    assert "write COST/staff" in run(f"correct {audit} COST/staf=62 --reason r").stderr
    assert run(f"correct {audit} COST/pensions=62 --reason r").stderr == ""


@pytest.mark.parametrize(
    ("operator", "event", "meant"),
    [
        (
            "harbour",
            "type: tariff, year: 2020, values: {PRICE/Residential/flat/fixed: 140}",
            "residential/flat/fixed",
        ),
        ("dso-a", "type: base-year-audit, year: 2021, values: {COST/materials: 2000}", "COST/material."),
        (
            "harbour",
            "type: period, year: 2021, years: 1, values: {CAP_FIRST/ligthing: 150}",
            "CAP_FIRST/lighting",
        ),
        ("harbour", "type: publication, year: 2020, values: {PRICE_CAP/Lighting: 143}", "PRICE_CAP/lighting"),
        ("coastal", "type: pass-through, year: 2023, values: {C: {flood: 1m, Flood: 1m}}", "C/flood"),
    ],
)
def test_every_kind_of_event(warnings, operator, event, meant):
    assert any("is a new item" in text and meant in text for text in warnings(f"- {{{event}}}", operator))


def test_a_total_on_top_of_its_items_in_either_order(warnings):
    items = "- {type: pass-through, year: 2023, values: {C: {flood: 3m, fire: 2m}}}\n"
    total = "- {type: pass-through, year: 2023, values: {C: 5m}}\n"
    assert "they count twice" in warnings(items + total)[0]
    assert "If that is their total, retract it" in warnings(total + items)[0]
    assert warnings(total.replace("5m", "7m") + items) == []
    warnings(items, keep=True)
    assert "fire, flood" in warnings(total)[0]


@pytest.mark.parametrize(
    ("items", "total"),
    [
        ("a: 600, b: 400, Gesamtkosten: 1000", "Gesamtkosten"),
        ("a: 611, b: 420, c: 3, all: 1034", "all"),
        ("staff: 1000, staff/wages: 900", "staff"),
        ("a: 500, b: 300, c: 200, lump-sum: 1000", None),
    ],
)
def test_a_total_among_the_items(warnings, items, total):
    found = warnings(f"- {{type: base-year-audit, year: 2021, values: {{COST: {{{items}}}}}}}", "dso-a")
    assert [text.partition(" is added")[0] for text in found] == [f"COST/{total}"] * bool(total)


def test_a_total_that_replaces_items(warnings, run, audit):
    (warning,) = warnings("- {type: base-year-audit, year: 2016, values: {COST: 2650}}", "dso-a")
    assert "no longer count" in warning
    assert "replaces every item" in run(f"correct {audit} COST=2650 --reason r").stderr
    assert "was one amount, 2,650" in run(f"correct {audit} COST/staff=900 --reason r").stderr
