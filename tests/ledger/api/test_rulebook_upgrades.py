"""Comparing rulebooks, and a ledger that holds a text which has since been mended."""

import json
import shutil
from pathlib import Path

import pytest

from events.yaml_text import load_yaml
from ledger import InputError, Ledger
from ledger.readers import known_faults, rulebook_files
from projections.rulebook.document import text_hash
from tests.support import close, events, value

FAULT = "Taxes are left out of the cap."
FAULTY = """
name: plain
cap: CAP
inputs:
  COST: {label: Cost, unit: money, set_by: [base-year-audit]}
  TAX: {label: Tax, unit: money, set_by: [period], default: 0}
  SPARE: {label: Unused, unit: money, set_by: [period], default: 0}
figures:
  CAP: {label: Cap, unit: money, formula: "COST[base]"}
"""
MENDED = FAULTY.replace("COST[base]", "COST[base] + TAX").replace("SPARE", "OTHER")
HISTORY = """
- {type: operator, rulebook: plain, currency: EUR}
- {type: base-year-audit, year: 2018, values: {COST: 100}}
- {type: period, year: 2020, years: 4, base_year: 2018, values: {TAX: 7}}
"""


@pytest.fixture
def shipped(tmp_path, monkeypatch):
    """A release whose built-in rulebooks are in this folder."""
    folder = tmp_path / "regimes"
    folder.mkdir()
    (folder / "plain.yaml").write_text(FAULTY)
    (folder / "double.yaml").write_text(
        "name: double\nextends: plain\nfigures: {CAP: {formula: '2 * COST[base]'}}"
    )
    monkeypatch.setattr(rulebook_files, "BUILT_IN", folder)
    monkeypatch.setattr(known_faults, "_by_hash", lambda: {text_hash(FAULTY): [FAULT]})
    return folder


@pytest.fixture
def old(ledger, shipped):
    """Records events under the faulty text, and then ships the mended one."""

    def record(more="", operators=("o",)):
        for operator in operators:
            ledger.append(events(HISTORY + more, operator=operator, decided_on="2019-06-01"))
        (shipped / "plain.yaml").write_text(MENDED)
        return ledger

    return record


def caps(ledger, operator="o"):
    return [value(ledger, operator, "CAP", year) for year in range(2020, 2024)]


@pytest.mark.parametrize("command", ["status o", "check o", "show o", "show o --format csv"])
def test_the_fault_and_its_mend_are_named_until_the_upgrade(old, run, command):
    ledger = old()
    said = " ".join(run(command).output.split())
    assert FAULT in said and "revledger rulebook upgrade o" in said
    assert caps(ledger) == [100] * 4
    run("rulebook upgrade o")
    assert "upgrade" not in run(command).output
    assert caps(ledger) == [107] * 4


def test_a_dry_run_shows_what_will_move(old, run):
    ledger = old()
    head = ledger.head
    assert "CAP 2023 100.00 107.00 +7.00" in " ".join(run("rulebook upgrade o --dry-run").output.split())
    assert ledger.head == head


def test_an_upgrade_is_a_decision_under_both_clocks(old):
    ledger = old()
    (change,) = ledger.upgrade_rulebook("o", decided_on="2022-03-01").recorded
    assert (change.type, change.year) == ("rule-change", 2018)
    for before in (ledger.at(as_of="2022-02-28"), ledger.at(through=change.seq - 1)):
        assert (caps(before), len(before.rulebook_faults())) == ([100] * 4, 1)
    assert ledger.upgrade_rulebook("o").recorded == ()


def test_an_upgrade_can_be_retracted_and_made_again_on_the_same_day(old):
    ledger = old()
    ledger.retract(ledger.upgrade_rulebook("o").recorded[0].seq, "Too soon")
    assert caps(ledger) == [100] * 4
    ledger.upgrade_rulebook("o")
    assert caps(ledger) == [107] * 4


def test_earlier_years_keep_the_old_text_and_its_notice(old):
    ledger = old()
    ledger.upgrade_rulebook("o", 2022)
    assert caps(ledger) == [100, 100, 107, 107]
    assert [(fault.year, fault.fault) for fault in ledger.rulebook_faults("o")] == [(2020, FAULT)]
    ledger.upgrade_rulebook("o")
    assert (caps(ledger), ledger.rulebook_faults("o")) == ([107] * 4, [])


def test_each_rulebook_keeps_its_own_years(old):
    ledger = old("- {type: rule-change, year: 2022, rulebook: double}")
    with pytest.raises(InputError, match="is dated later"):
        ledger.upgrade_rulebook("o", decided_on="2019-01-01")
    ledger.upgrade_rulebook("o")
    assert (caps(ledger), ledger.rulebook_faults()) == ([107, 107, 200, 200], [])


def test_all_upgrades_in_one_batch_and_leaves_a_users_own_rulebook(old, ledger, run):
    Path("own.yaml").write_text("name: own\nextends: plain")
    ledger.append(events(HISTORY.replace("plain", "own.yaml"), operator="mine", decided_on="2019-06-01"))
    old(operators=("a", "b"))
    assert "mine is under own.yaml" in run("rulebook upgrade --all").stderr
    assert [caps(ledger, name)[0] for name in ("a", "b", "mine")] == [107, 107, 100]
    run("rulebook upgrade mine", 2)
    (fault,) = ledger.rulebook_faults()
    run(fault.fix.removeprefix("revledger "))
    assert (caps(ledger, "mine"), ledger.rulebook_faults()) == ([107] * 4, [])


def test_a_value_that_the_new_text_does_not_take_is_not_dropped_in_silence(old):
    ledger = old("- {type: period, year: 2024, years: 1, base_year: 2018, values: {SPARE: 1}}")
    assert [text for text in ledger.upgrade_rulebook("o").warnings if "#4" in text and "SPARE" in text]


SETTLED_BY_HAND = """
name: trued
extends: plain
revenue: REVENUE
inputs:
  REVENUE: {label: Revenue, unit: money, set_by: [revenue-report], default: assumed(CAP)}
figures:
  CAP: {formula: "COST[base] + K"}
  K:
    label: Correction
    unit: money
    formula: 0 if t == start else (CAP[t-1] + drift(CAP[t-1]) - REVENUE[t-1]) * 1.1
"""
KEPT_BY_THE_ENGINE = SETTLED_BY_HAND.replace(" + drift(CAP[t-1])", "").replace("+ K", "+ TAX + K") + (
    "accounts:\n  ACCOUNT: {label: Account, cap: CAP, settled_by: [K], rate: 10%, convention: year-end, "
    "positive: owed-to-operator}"
)


@pytest.fixture
def approved(ledger, shipped):
    """Two caps were approved without the tax of 7, and the second year's revenue fell 10 short."""
    (shipped / "trued.yaml").write_text(SETTLED_BY_HAND)
    collected = """
- {type: determination, year: 2020, decided_on: 2019-12-01, values: {CAP: 100}}
- {type: revenue-report, year: 2020, decided_on: 2020-12-31, basis: actual, values: {REVENUE: 100}}
- {type: determination, year: 2021, decided_on: 2021-01-01, values: {CAP: 100}}
- {type: revenue-report, year: 2021, decided_on: 2021-12-31, basis: actual, values: {REVENUE: 90}}
"""
    ledger.append(
        events(HISTORY.replace("plain", "trued") + collected, operator="o", decided_on="2019-06-01")
    )
    (shipped / "trued.yaml").write_text(KEPT_BY_THE_ENGINE)
    return ledger


def test_approved_caps_stay_and_the_difference_is_settled_once(approved):
    approved.upgrade_rulebook("o")
    assert caps(approved) == [100, 100, close(107 + 7 * 1.1**2 + 17 * 1.1), close(107)]
    assert approved.verify().ok


def test_an_account_that_begins_in_a_later_year_asks_for_its_opening_balance(approved):
    (warning,) = approved.upgrade_rulebook("o", 2022).warnings
    assert "revledger determine o --year 2022 ACCOUNT_OPENING=AMOUNT" in warning
    assert caps(approved) == [100, 100, None, None]
    approved.determine("o", 2022, {"ACCOUNT_OPENING": 10})
    assert caps(approved) == [100, 100, close(107 + 11), close(107)]


def test_a_later_upgrade_settles_only_its_own_years(approved, shipped):
    (shipped / "trued.yaml").write_text(KEPT_BY_THE_ENGINE.replace("+ TAX ", ""))
    approved.upgrade_rulebook("o")
    (shipped / "trued.yaml").write_text(KEPT_BY_THE_ENGINE)
    assert approved.upgrade_rulebook("o", 2021).warnings == ()
    assert caps(approved) == [100, 100, close(107 + 17 * 1.1), close(107)]


def test_a_released_ledger_is_told_of_its_faults_and_upgrades_whole(run):
    shutil.copy(Path(__file__).parents[2] / "fixtures" / "format-1" / "ledger.db", "ledger.db")
    with Ledger() as ledger:

        def determined():
            return {f.key: f.value for own in ledger.all_figures() for f in own if f.status == "determined"}

        before = determined()
        assert {"supplier", "coastal", "stadtwerk"} <= {fault.operator for fault in ledger.rulebook_faults()}
        ledger.upgrade_rulebook(show_moves=False)
        assert (determined(), ledger.rulebook_faults(), ledger.verify().ok) == (before, [], True)


def test_diff_compares_an_operator_with_todays_text(old, run):
    old()
    rows = json.loads(run("rulebook diff o --format json").stdout)
    assert {(r["name"], r["change"]) for r in rows} == {
        ("OTHER", "added"),
        ("SPARE", "removed"),
        ("CAP", "changed"),
    }
    assert [(r["before"], r["after"]) for r in rows if r["name"] == "CAP"] == [
        ("COST[base]", "COST[base] + TAX")
    ]
    assert run("rulebook diff o plain").output == run("rulebook diff o").output


def test_diff_needs_no_ledger_and_sees_through_layout(run):
    Path("a.yaml").write_text(MENDED)
    Path("b.yaml").write_text("# A comment\n" + MENDED.replace(" + ", "+"))
    Path("c.yaml").write_text("name: plain\nextends: a.yaml\nfigures: {CAP: {label: Ceiling}}")
    assert run("rulebook diff a.yaml b.yaml").output == "The rules are the same.\n"
    assert "Entries that differ: 1, 1 only in wording." in run("rulebook diff a.yaml c.yaml").output
    assert "Did you mean de-aregv" in run("rulebook diff a.yaml de-aregb", 2).output


@pytest.mark.parametrize("name", rulebook_files.built_in_files())
def test_every_built_in_rulebook_and_part_can_be_shown(run, name):
    assert "\n  = " in run(f"rulebook show {name}").output


def test_a_part_says_what_it_leaves_to_others():
    assert Ledger.rulebook_outline("regulatory-account").needs == ("REVENUE_CAP",)


def test_no_text_of_today_is_listed_as_faulty():
    today = {text_hash(file.read_text(encoding="utf-8")) for file in rulebook_files.built_in_files().values()}
    listed = load_yaml(known_faults.FAULTS.read_text(encoding="utf-8"))
    assert [text["text"] for text in listed if text["faults"] and text["hash"] in today] == []
