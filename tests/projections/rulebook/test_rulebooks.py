import shutil
from pathlib import Path

import pytest

from ledger import InputError, Ledger
from ledger.readers import rulebook_files
from tests.support import close, events, value

FIGURE = "{label: F, unit: money, formula: %s}"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            f"name: x\nfigures:\n  A: {FIGURE % 1}\n  B: {FIGURE % 'AA'}",
            "line 4: B formula: 'AA' is not a symbol.*Did you mean A",
        ),
        (
            f"name: x\nfigures:\n  A: {FIGURE % 'B'}\n  B: {FIGURE % 'A + 1'}",
            r"line \d: . ?: depends on itself within one year: . -> . -> .",
        ),
        (
            "name: x\nfigures:\n  A:\n    label: A\n    unit: money\n    formula: 9**9**9",
            "line 6: A formula.*too large",
        ),
        (
            "name: x\ninputs:\n  A: {label: A, unit: euro, set_by: [period]}",
            "line 3: A unit: 'euro' is not one of",
        ),
        ("name: x\ninputs:\n  A: {label: A, unit: money}", "set_by: is missing"),
        (
            "name: x\ninputs:\n  A: {label: A, unit: money, set_by: [period, pass-through]}",
            "mixes events that add up",
        ),
        ("name: x\nfigure: {}", "line 2.*Did you mean figures"),
        ("name: x\ncap: NOPE", "'NOPE' is not known"),
        ("name: x\nstatement: [{title: T, lines: [NOPE]}]", "'NOPE' is not known"),
        ("name: x\nyear_starts: 02-29", "not a month and day"),
        ("name: x\nextends: ../other.yaml", "neither built in nor a .yaml file in the same folder"),
        ("name: x\nextends: notes.txt", "neither built in nor"),
        ("name: x\nextends: mine.yaml", "builds on itself"),
        ("title: no name", "name: is missing"),
        ("- a list", "not a rulebook"),
    ],
)
def test_rulebook_check_gives_the_line(run, text, message):
    Path("mine.yaml").write_text(text)
    with pytest.raises(InputError, match=message):
        Ledger.check_rulebook("mine.yaml")
    assert "mine.yaml" in run("rulebook check mine.yaml", 2).stderr


def test_a_part_cannot_be_adopted():
    with pytest.raises(InputError, match="a part for rulebooks to build on"):
        Ledger.check_rulebook("asset-base")


def test_a_rulebook_overrides_its_base_field_by_field(regime):
    Path("base.yaml").write_text(
        f"name: base\nfigures:\n  F: {FIGURE % 1}\n  G: {FIGURE % 'F * 10'}\n  H: {FIGURE % 5}"
    )
    ledger = regime("extends: base.yaml\ndrop: [H]\nfigures: {F: {formula: 2}}")
    assert {f.symbol: (f.value, f.label) for f in ledger.figures("own", years=2020)} == {
        "F": (2, "F"),
        "G": (20, "F"),
    }


def test_editing_a_built_in_rulebook_moves_no_figure_in_an_existing_ledger(ledger, monkeypatch, tmp_path):
    folder = Path(shutil.copytree(rulebook_files.BUILT_IN, tmp_path / "built-in"))
    monkeypatch.setattr(rulebook_files, "BUILT_IN", folder)
    text = """
        - {type: operator, rulebook: au-aer-2019, currency: AUD}
        - {type: period, year: 2019, years: 5, values: {AR: 1000, S: 1%}}
    """
    ledger.append(events(text, operator="old", decided_on="2019-01-01"))
    file = folder / "au-aer-2019.yaml"
    file.write_text(file.read_text().replace("AR * (1 + S) if", "AR * 2 if"))

    again = ledger.append(events(text, operator="old", decided_on="2019-01-01"))
    ledger.append(events(text, operator="new", decided_on="2019-01-01"))
    with Ledger() as reopened:
        assert (value(reopened, "old", "AAR", 2019), value(reopened, "new", "AAR", 2019)) == (1010, 2000)
    assert "record a rule-change" in again.warnings[0]


def test_a_rule_change_applies_from_its_year_and_its_date(regime):
    Path("next.yaml").write_text(
        f"name: next\ninputs: {{N: {{label: N, unit: money, set_by: [base-year-audit]}}}}\nfigures:\n  "
        f"F: {FIGURE % repr('F[t-1] + N[base]')}"
    )
    ledger = regime(
        f"figures: {{F: {FIGURE % 100}}}",
        """
        - {type: rule-change, decided_on: 2020-09-01, year: 2021, rulebook: next.yaml}
        - {type: base-year-audit, year: 2018, values: {N: 5}}
        """,
    )
    assert [value(ledger, "own", "F", year) for year in (2020, 2021, 2022)] == [100, 105, 110]
    assert value(ledger.at(as_of="2020-08-31"), "own", "F", 2022) == 100


ACCOUNT = """
    inputs:
      FLOW: {label: Flow, unit: money, set_by: [revenue-report]}
    accounts:
      ACC: {label: Account, flow: FLOW, rate: 21%%, convention: %s, positive: owed-to-operator}
"""
FLOWS = """
    - {type: revenue-report, year: 2020, basis: actual, values: {FLOW: 100}}
    - {type: revenue-report, year: 2021, basis: estimate, values: {FLOW: -500}}
"""


@pytest.mark.parametrize(
    ("convention", "first", "second"),
    [("mid-year", "110", "-416.9"), ("mean-balance", "110.5", "-418.795"), ("year-end", "100", "-379")],
)
def test_account_conventions(regime, convention, first, second):
    ledger = regime(ACCOUNT % convention, FLOWS)
    rows = [ledger.balances("own", day)[0] for day in ("2020-12-31", "2021-12-31")]
    assert [(row.balance, row.owed_to, row.status, row.indicative) for row in rows] == [
        (close(first), "operator", "actual", False),
        (close(second), "customers", "estimate", False),
    ]


@pytest.mark.parametrize(
    ("convention", "expected"),
    [("mid-year", 50 * 1.21**0.25), ("mean-balance", 50 * 1.0525), ("year-end", 50)],
)
def test_a_balance_accrues_within_the_year(regime, convention, expected):
    # 1 July is day 183 of the 366 in 2020.
    (row,) = regime(ACCOUNT % convention, FLOWS).balances("own", "2020-07-01")
    assert (row.balance, row.indicative) == (close(expected), True)


def test_a_missing_balance_gives_the_last_one_known(regime):
    (row,) = regime(ACCOUNT % "year-end", FLOWS).balances("own", "2022-03-01")
    assert (row.balance, row.owed_to, row.last_known.balance) == (None, None, -379)
    assert "FLOW 2022 is not recorded" in row.missing[0]
