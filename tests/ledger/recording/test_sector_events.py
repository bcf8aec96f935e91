from pathlib import Path

import pytest

from tests.ledger.recording.test_proposals import RULES
from tests.support import events

SECTOR = events(
    """
    - {type: operator, operator: east, rulebook: au-aer-2019, currency: AUD, group: coast}
    - {type: operator, operator: west, rulebook: au-aer-2019, currency: AUD, group: coast}
    - {type: operator, operator: isle, rulebook: au-aer-2019, currency: NZD}
    - {type: operator, operator: gone, rulebook: au-aer-2019, currency: AUD, group: coast, ref: gone}
    - {type: retraction, target: gone, reason: A slip}
    - {type: rule-change, operator: west, year: 2022, rulebook: own.yaml}
    """,
    decided_on="2019-01-01",
)


@pytest.fixture
def sector(ledger):
    Path("own.yaml").write_text(RULES + "year_starts: 07-01\n")
    ledger.append(SECTOR)
    return ledger


def updated(ledger):
    return [row.entry.operator for row in ledger.log(type="annual-update")]


@pytest.mark.parametrize(
    ("who", "expected"),
    [
        ("--for-group coast --year 2020", ["east", "west"]),
        ("--for-rulebook au-aer-2019 --year 2020", ["east", "isle", "west"]),
        ("--for-rulebook au-aer-2019 --year 2022", ["east", "isle"]),
        ("--for-rulebook au-aer-2019 --for-group coast --year 2022", ["east"]),
    ],
)
def test_one_decision_reaches_each_operator_once(sector, run, who, expected):
    for _ in range(2):
        run(f"record annual-update {who} WACC=5% X=1% --ref rate")
    assert updated(sector) == expected
    assert sector.event("rate-east").event.entry.values == {"WACC": "0.05", "X": "0.01"}


@pytest.mark.parametrize(
    ("line", "problem"),
    [
        ("annual-update --for-group coast --year 2022 WACC=5%", "west: 'WACC' is not a symbol"),
        ("annual-update --for-group cost --year 2020 WACC=5%", "Did you mean coast?"),
        (
            "annual-update --for-rulebook own --year 2020 WACC=5%",
            "under the rulebook 'own' in 2020",
        ),
        ("annual-update east --for-group coast --year 2020 WACC=5%", "not both"),
        ("annual-update --for-group coast WACC=5%", "year is missing"),
        ("annual-update --year 2020", "Missing argument"),
        ("index --for-group coast 2020=100", "cannot be recorded for a sector"),
    ],
)
def test_nothing_lands_unless_all_does(sector, run, line, problem):
    assert run(f"record {line}", 2).output.count(problem) == 1
    assert updated(sector) == []


def test_one_amount_in_two_currencies_is_remarked_on(sector, run):
    assert "AUD and NZD" in run("record pass-through --for-rulebook au-aer-2019 --year 2020 C=1m").stderr
    assert not run("record annual-update --for-rulebook au-aer-2019 --year 2020 WACC=5%").stderr


def test_an_operator_is_left_out_from_the_year_it_closes(sector, run):
    run("record period --for-rulebook au-aer-2019 --year 2019 --years 3 AR=100m WACC=5%")
    run("record transfer east --to isle --year 2021 --exchange 1")
    for year in (2020, 2021):
        run(f"record annual-update --for-group coast --year {year} X=1%")
    assert updated(sector) == ["east", "west", "west"]
    assert (
        "For west."
        in run("record rule-change --for-group coast --year 2021 --rulebook own.yaml --dry-run").output
    )
    run("record transfer west --to isle --year 2021 --exchange 1")
    assert "is closed" in run("record annual-update --for-group coast --year 2021 X=2%", 2).output
