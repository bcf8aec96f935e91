import json
from pathlib import Path

import pytest

SETUP = (
    "record operator north --rulebook au-aer-2019 --currency aud --decided-on 2019-04-30",
    "record period north --year 2019-20 --years 5 --decided-on 2019-04-30 AR=100m CAP_FIRST/test=9",
    "record annual-update north --year 2019 --decided-on 2019-05-02 --ref update WACC=21%",
)


@pytest.fixture
def north(ledger, run):
    for line in SETUP:
        run(line)
    return ledger


def words(text):
    return " ".join(text.split())


def test_record_shows_which_figures_moved(north, run):
    printed = words(run("record pass-through north --year 2019 C=2.5m").stdout)
    assert "Recorded #4 pass-through for north 2019" in printed
    assert "TAR 2019 100,000,000.00 102,500,000.00 +2,500,000.00" in printed
    assert north.head in printed


def test_a_dry_run_records_nothing(north, run):
    head = north.head
    receipt = json.loads(
        run(
            "record revenue-report north --year 2019 --basis actual DUOS_REVENUE=110m --dry-run --format json"
        ).stdout
    )
    moved = {(move["symbol"], move["year"]): move["after"] for move in receipt["moves"]}
    assert moved["DUOS_CLOSING", 2019] == "11000000"  # 10m and half a year at 21%
    assert north.head == head


def test_the_same_event_twice_is_skipped(north, run):
    assert "already holds this event" in words(run(SETUP[2]).stdout)
    assert len(north.log()) == 3


@pytest.mark.parametrize(
    ("line", "message"),
    [
        (
            "record annual-update nroth --year 2020 X=1%",
            "'nroth' is not a registered operator. Did you mean north?",
        ),
        ("record annual-update north --year 2020 WAC=5%", "Did you mean WACC?"),
        ("record annual-update north --year 2020 WACC=5.49", "did you mean 5.49%?"),
        ("record annual-update north --year 2020 WACC=NaN", "'NaN' is not a number"),
        ("record annual-update north --year 2020 I=1e999999", "beyond the limits"),
        ("record annual-update north --year 2020 I=5%", "I is not a percentage"),
        ("record annual-update north --year 2020 X=1k", "cannot be in thousands"),
        ("record annual-update north --year 2020 X=1% X=2%", "given twice"),
        ("record annual-update north --year 2020 X = 1%", "is not NAME=VALUE"),
        ("record annual-update north --year 2020 C=1", "Record it with: pass-through"),
        ("record annual-update north --year 2020 TAR=1", "use `revledger determine`"),
        ("record annual-update north --year 2020 X/a=1%", "takes one number"),
        ("record annual-update north --year 2020 SERVICE_ADJUSTMENT/lamp=1", "has no item 'lamp'"),
        ("record annual-update north X=1%", "year is missing"),
        ("record annual-update north --year 2020 --decided-on 2299-01-01 X=1%", "is in the future"),
        ("record annual-update north --year 2020 --ref update X=1%", "already names #3"),
        ("record tariff north --year 2020 PRICE=1", "given by item"),
        ("record revenue-report north --year 2019 DUOS_REVENUE=1", "basis is missing"),
        ("record period north --year 2023 --years 5", "2023..2027 overlaps 2019..2023"),
        ("record period north --year 2024 --years 5 --base-year 2024", "not before the period"),
        ("record operator north --rulebook de-aregv --currency EUR", "already registered"),
        ("record operator south --rulebook au-aer --currency AUD", "Did you mean au-aer-2019?"),
        ("record operator south --rulebook xk-ero-dso --currency EUR --link pse=x", "Did you mean pes?"),
        ("record operator south --rulebook xk-ero-dso --currency EUR --link pes=north", "share a currency"),
        ("record rule-change north --year 2021 --rulebook de-aregv", "starts on another day"),
        ("record index abs-cpi 2018-Q4=0 2019-Q4=116.2", "north CPI_CHANGE 2020: division by zero"),
        ("determine north --year 2030 TAR=1", "no period of north covers 2030"),
        ("determine north --year 2020", "X 2020 is not recorded"),
        ("correct nothing X=1% --reason r", "no event has the ref 'nothing'"),
        ("correct 99 X=1% --reason r", "there is no event #99"),
        ("correct update WACC=5.49 --reason r", "did you mean 5.49%?"),
        ("correct 1 X=1% --reason r", "has no values to correct"),
        ("retract 1 --reason r", "north still has events"),
        ("import absent.yaml", "absent.yaml cannot be read"),
    ],
)
def test_bad_input_gets_a_clear_message_and_changes_nothing(north, run, line, message):
    head = north.head
    assert message in words(run(line, 2).stderr)
    assert north.head == head


def test_a_batch_with_faults_reports_each_by_line_and_records_none(north, run):
    Path("batch.yaml").write_text(
        "- {type: pass-through, operator: north, decided_on: 2020-01-01, year: 2020, values: {C: 1}}\n"
        "- type: annual-update\n  operator: north\n  decided_on: 2020-01-01\n  year: "
        "2020\n  values:\n    X: 1%\n    WACC: 5.49\n"
        "- {type: annual-update, operator: north, decided_on: soon, year: 2021, values: {X: 1%}}\n"
    )
    errors = run("import batch.yaml", 2).stderr
    assert "batch.yaml, line 8: WACC=5.49" in errors and "batch.yaml, line 9: decided_on" in errors
    assert len(north.log()) == 3


def test_an_operator_is_mended_by_retracting_and_registering_it_in_one_file(north, run):
    Path("mend.yaml").write_text(
        "- {type: retraction, target: 1, reason: Wrong currency}\n"
        "- {type: operator, operator: north, decided_on: 2019-04-30, rulebook: au-aer-2019, currency: NZD,\n"
        "   corrects_currency: true}\n"
    )
    run("import mend.yaml")
    assert "Recorded 0 events; skipped 2" in run("import mend.yaml").stdout
    assert [(row.currency, row.first_year) for row in north.operators()] == [("NZD", 2019)]


def test_importing_a_retracted_event_again_says_why_it_is_skipped(north, run):
    run("retract update --reason Wrong")
    assert "which #4 retracted" in run(SETUP[2]).stderr


def test_only_init_demo_and_restore_create_a_ledger(run):
    assert "There is no ledger at ledger.db" in run("operators", 2).stderr
    assert not Path("ledger.db").exists()
    run("init")
    assert "already a ledger" in run("demo", 2).stderr
