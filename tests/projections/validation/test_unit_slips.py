"""The cap and revenue of coastal are about 1,500m, its incentive I about 400k, and its storm 19.2m."""

from pathlib import Path

import pytest

from benchmarks.national import national
from ledger import Ledger
from ledger.recording import admission

REVENUE = "- {type: revenue-report, basis: actual, year: 2023, values: {DUOS_REVENUE: %s}}"
NEW = """
- {type: operator, rulebook: au-aer-2019, currency: AUD}
- {type: period, year: 2019, years: 3, values: {AR: 80m, WACC: 5%}}
"""


@pytest.mark.parametrize(
    ("typed", "relation", "fix"),
    [
        ("1590.2", "about a millionth of", "write 1590.2m, or import a table with --in millions"),
        ("1590200", "about a thousandth of", "write 1590200k, or import a table with --in thousands"),
        ("1.59", "about a billionth of", "write 1.59bn"),
        ("1590200m", "about a thousand times", "It may be 1,590,200,000."),
    ],
)
def test_an_amount_off_its_other_years(warnings, typed, relation, fix):
    (warning,) = warnings(REVENUE % typed)
    assert f"{relation} its value for 2022 (1,485,111,816.00)" in warning and fix in warning


@pytest.mark.parametrize("typed", ["1590m", "150m", "9000m", "0"])
def test_ordinary_changes_draw_none(warnings, typed):
    assert warnings(REVENUE % typed) == []


def test_a_first_report_is_held_against_the_cap(warnings):
    (warning,) = warnings(NEW + REVENUE.replace("2023", "2019") % "79500", "new")
    assert "about a thousandth of the cap for 2019 (80,000,000.00)" in warning


def test_a_determined_cap_is_held_against_its_formula(warnings):
    found = warnings(NEW + "- {type: determination, year: 2019, values: {TAR: 80}}", "new")
    assert any("TAR for 2019 is 80, about a millionth of what its formula gives" in text for text in found)


def test_a_sheet_with_more_years_than_the_ledger_does_not_outvote_it(warnings):
    warnings(NEW + "- {type: annual-update, year: 2019, values: {I: 400k}}", "new", keep=True)
    sheet = [f"- {{type: annual-update, year: {year}, values: {{I: 410}}}}" for year in (2020, 2021)]
    (warning,) = warnings("\n".join(sheet), "new")
    assert "I for 2020 is 410, about a thousandth" in warning and "1 more of its values" in warning


def test_within_one_batch_the_odd_one_out_is_named(warnings):
    typed = {2019: "410", 2020: "400k", 2021: "390k"}
    sheet = [f"- {{type: annual-update, year: {year}, values: {{I: {n}}}}}" for year, n in typed.items()]
    (warning,) = warnings(NEW + "\n".join(sheet), "new")
    assert "I for 2019 is 410" in warning


def test_money_with_no_past_is_held_against_the_cap(warnings):
    (warning,) = warnings("- {type: annual-update, year: 2023, values: {B_OTHER: 2.5}}")
    assert "tiny beside the cap for 2023" in warning and "2.5m" in warning
    (warning,) = warnings("- {type: pass-through, year: 2023, values: {C/flood: 19200m}}")
    assert "12 times the cap for 2023" in warning and "It may be 19,200,000." in warning
    assert warnings("- {type: pass-through, year: 2023, values: {C/fee: 15k, TX_PT: 90m}}") == []


def test_amounts_that_add_up_are_held_against_each_of_the_last(warnings):
    (warning,) = warnings("- {type: pass-through, year: 2022, values: {C: 21000}}")
    assert "about a thousandth of its value for 2021 (19,200,000.00)" in warning
    assert warnings("- {type: pass-through, year: 2022, values: {C: 150k}}") == []


def test_a_correction_that_slips_is_caught_and_one_that_mends_is_not(warnings):
    fix = "- {type: correction, target: %s, reason: r, values: {%s}}"
    assert "about a millionth" in warnings(fix % ("actual-2021", "DUOS_REVENUE: 1526.7"))[0]
    assert "the value it replaces" in warnings(fix % ("levy-refund", "TX_PT: 700"))[0]
    warnings(
        NEW + "- {type: revenue-report, ref: r, basis: actual, year: 2019, values: {DUOS_REVENUE: 79}}",
        "new",
        True,
    )
    assert warnings(fix % ("r", "DUOS_REVENUE: 79m")) == []


def test_energy_and_items_are_covered(warnings):
    warnings(
        """
        - {type: operator, rulebook: xk-ero-dso, currency: EUR}
        - {type: period, year: 2019, years: 3}
        - {type: annual-update, year: 2019, values: {REUE: 5100000, PEAK_LOAD: {35kv: 8000, 10kv: 70000}}}
        """,
        "new",
        keep=True,
    )
    peak, energy = warnings(
        "- {type: annual-update, year: 2020, values: {REUE: 5200, PEAK_LOAD/10kv: 71}}", "new"
    )
    assert "Is it in GWh? In MWh it would be 5,200,000." in energy
    assert peak.startswith("PEAK_LOAD/10kv for 2020 is 71") and "Is it in MW?" in peak


def test_months_are_held_against_one_another(warnings):
    months = "{2023-07: 8100000, 2023-08: 7900, 2023-09: 8300000}"
    (warning,) = warnings(REVENUE.replace("DUOS_REVENUE", "DPPC_PAYMENTS") % months)
    assert "DPPC_PAYMENTS/2023-08 for 2023 is 7,900, about a thousandth" in warning


def test_a_table_is_told_the_row(demo, run):
    Path("t.csv").write_text("symbol,2021\nDUOS_REVENUE,1526763946\n")
    options = "--operator coastal --basis actual --decided-on 2024-01-05 --in thousands --dry-run"
    said = run(f"import t.csv {options}").stderr
    assert "t.csv" in said and "row 2" in said and "about a thousand times" in said


def test_a_scenario_is_warned_too(demo, run):
    assert "Is it in millions?" in run("what-if coastal --set DUOS_REVENUE@2021=1526").stderr
    Path("s.yaml").write_text("- {type: correction, target: storm, reason: r, values: {C: 19.2}}")
    assert "write 19.2m" in run("show coastal --scenario s.yaml").stderr


def test_one_slip_in_a_large_import_is_the_only_warning(ledger):
    batch = national(40, determined=False)
    slipped = next(
        e
        for e in batch
        if e.get("operator") == "op-0032" and "CPNC" in e.get("values", ()) and e["year"] == 2012
    )
    slipped["values"]["CPNC"] //= 1000
    (warning,) = ledger.append(batch, dry_run=True).warnings
    assert "CPNC for 2012" in warning and "about a thousandth of its value for 2011" in warning


def test_the_demo_draws_none(monkeypatch):
    found = []
    look = admission.value_cautions
    monkeypatch.setattr(admission, "value_cautions", lambda *given: found.append(list(look(*given))) or ())
    Ledger.demo().close()
    assert found and not any(found)
