"""`rulebook test`: examples, and the law of money."""

import json
from pathlib import Path

import pytest

from ledger import Ledger

# Settles by hand, so that each test can put one leak in it.
RULES = """
name: lagged
cap: CAP
revenue: REVENUE
discount_rate: RATE
inputs:
  BASE: {label: Base revenue, unit: money, set_by: [period]}
  RATE: {label: Interest rate, unit: rate, set_by: [period]}
  REVENUE: {label: Revenue, unit: money, set_by: [revenue-report], default: assumed(CAP)}
figures:
  K:
    label: Correction
    unit: money
    formula: 0 if t == start else (CAP[t-1] - REVENUE[t-1] + drift(CAP[t-1])) * (1 + RATE)
  CAP: {label: Cap, unit: money, formula: BASE + K}
"""
ACCOUNT = """
accounts:
  ACCOUNT:
    {label: Account, cap: CAP, settled_by: [K], rate: RATE, convention: year-end, positive: owed-to-operator}
"""
EXAMPLE = """
- name: A shortfall
  events:
    - {type: period, year: 2020, years: 3, values: {BASE: 100m, RATE: 10%}}
    - {type: revenue-report, year: 2020, basis: actual, decided_on: 2021-06-30, values: {REVENUE: 90m}}
  expect:
    - {year: 2021, values: {CAP: 111m}}
"""


def write(rules=RULES, examples=EXAMPLE):
    Path("lagged.yaml").write_text(rules)
    Path("lagged.examples.yaml").write_text(examples)


def outcomes(kind):
    return {row.test: row.outcome for row in Ledger.test_rulebook("lagged.yaml") if row.kind == kind}


@pytest.fixture
def figures_only():
    return lambda more: write(examples=EXAMPLE + more + "\n  skip_money: Not this test's concern")


def test_figures_are_compared_by_year_and_date(figures_only):
    figures_only("    - {year: 2021..2022, as_of: 2021-01-01, values: {CAP: 100m, K: 0}}")
    assert outcomes("example") == {"5 figures": "pass"}


def test_a_wrong_figure_is_named_with_its_line(figures_only, run):
    figures_only("    - {year: 2021, values: {K: 11000002}}")
    said = " ".join(run("rulebook test lagged.yaml", 1).output.split())
    assert "line 8: example K 2021: expected 11000002, got 11000000 (2 too little)" in said


@pytest.mark.parametrize(("field", "outcome"), [("expect", "fail"), ("printed", "pass")])
def test_only_a_printed_figure_may_be_rounded(field, outcome):
    write(examples=EXAMPLE.replace("111m", "0.1bn").replace("expect", field) + "  skip_money: No need")
    assert outcomes("example") == {"1 figure": outcome}


def test_an_example_can_import_a_file_and_reconcile_it(figures_only):
    Path("printed.yaml").write_text(
        "{type: publication, operator: example, year: 2021, decided_on: 2021-07-01, values: {K: 11.0m}}"
    )
    figures_only("  files: printed.yaml\n  reconciles: true")
    assert outcomes("example") == {"2 figures": "pass"}
    Path("printed.yaml").write_text(Path("printed.yaml").read_text().replace("11.0m", "12.0m"))
    (problem,) = Ledger.test_rulebook("lagged.yaml")[0].problems
    assert "K 2021: expected 12000000" in problem


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("expect:", "expects:", "Did you mean expect?"),
        ("{CAP: 111m}", "{CUP: 111m}", "line 7: 'CUP' is not a symbol"),
        ("BASE: 100m", "BASE: lots", "line 4"),
        ("  events:", "  files: ../lagged.yaml\n  events:", "not a file in the same folder"),
        ("  expect:\n    - {year: 2021, values: {CAP: 111m}}", "", "expects nothing"),
        ("- name: A shortfall", "name: A shortfall\nx:", "not a list of examples"),
    ],
)
def test_a_faulty_example_is_bad_input(run, old, new, message):
    write(examples=EXAMPLE.replace(old, new))
    assert message in " ".join(run("rulebook test lagged.yaml", 2).output.split())


def test_examples_are_no_part_of_the_rules(run):
    Path("lagged.yaml").write_text(RULES)
    before = Ledger.check_rulebook("lagged.yaml").hash
    assert "lagged.examples.yaml" in run("rulebook test lagged.yaml", 2).output
    write()
    assert Ledger.check_rulebook("lagged.yaml").hash == before


@pytest.mark.parametrize(
    ("sound", "leaky", "failing"),
    [
        (
            " + drift(CAP[t-1])",
            "",
            {"revenue is restated after caps were approved", "BASE changes after caps were approved"},
        ),
        ("CAP[t-1] - REVENUE[t-1]", "max(0, CAP[t-1] - REVENUE[t-1])", {"revenue overshoots"}),
        ("t == start", "k == 1", {"revenue falls short"}),
        (" * (1 + RATE)", "", {"revenue falls short"}),
        ("(CAP[t-1] - REVENUE", "(BASE[t-1] - REVENUE", {"revenue falls short", "an appeal raises caps"}),
    ],
    ids=["no drift", "one way only", "lost at a period's end", "no interest", "settled again and again"],
)
def test_a_leak_is_found(sound, leaky, failing, sound_outcomes):
    write(RULES.replace(sound, leaky))
    found = outcomes("money")
    assert {(sound_outcomes[story], found[story]) for story in failing} == {("pass", "fail")}


@pytest.fixture(scope="module")
def sound_outcomes(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sound")
    (folder / "lagged.yaml").write_text(RULES)
    (folder / "lagged.examples.yaml").write_text(EXAMPLE)
    return {row.test: row.outcome for row in Ledger.test_rulebook(folder / "lagged.yaml")}


def test_the_leak_is_given_in_present_value(run):
    write(RULES.replace("BASE + K", "BASE"), EXAMPLE.replace("111m", "100m"))
    rows = json.loads(run("rulebook test lagged.yaml --format json", 1).stdout)
    lost = sum(200_000 / 1.1**year for year in range(5))
    assert f"{lost:,.2f} too little" in rows[1]["problems"][0]


def test_revenue_needs_no_default():
    write(RULES.replace(", default: assumed(CAP)", ""))
    assert outcomes("money")["revenue falls short"] == "pass"


def test_what_cannot_be_tried_is_not_passed():
    write(RULES.replace("revenue: REVENUE", ""))
    assert outcomes("money") == {"the law of money": "untested"}


@pytest.mark.parametrize(("account", "warns"), [("", True), (ACCOUNT, False)])
def test_a_cap_with_no_account_draws_a_warning(run, account, warns):
    write(RULES + account)
    assert ("no account serves the cap CAP" in run("rulebook check lagged.yaml").stderr) == warns


def test_an_account_mends_a_leak():
    write(RULES.replace(" + drift(CAP[t-1])", "").replace("t == start", "k == 1") + ACCOUNT)
    assert list(outcomes("money").values()) == ["pass"] * 6
