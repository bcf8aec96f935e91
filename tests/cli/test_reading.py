import csv
import io
import json
import os
import pty
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pytest

from tests.support import close

READS = [
    "operators",
    "show example-dnsp",
    "show coastal",
    "show supplier",
    "show ro-tso",
    "figures distribution",
    "balance coastal --on 2021-12-31",
    "balance coastal --statement",
    "balance stadtwerk --statement",
    "status",
    "explain supplier MAR 2015",
    "explain harbour PRICE_CAP/lighting 2020",
    "history coastal TAR 2022",
    "diff coastal --from 2021-06-30 --to 2021-12-31",
    "log",
    "log storm",
    "check",
    "reconcile",
    "series show abs-cpi",
    "what-if coastal --without storm",
    "what-if coastal --without storm --set X@2022=1% --symbol TAR --year 2022",
    "what-if --all --set nl-b:OPEX@2015=200k",
    "sweep coastal --vary X@2022 --from 0% --to 1% --symbol TAR --year 2023",
    "solve ro-tso --vary X@2008 --symbol SMOOTHING_GAP --year 2010",
    "rulebook list",
    "rulebook show xk-ero-pes",
    "rulebook show keds",
]


@pytest.mark.parametrize("line", READS)
def test_each_reading_fits_80_plain_columns_and_has_csv_and_json(demo, run, line):
    code = int(line in ("check", "reconcile"))
    text = run(line, code).stdout
    assert text.strip() and "\x1b" not in text
    assert [row for row in text.splitlines() if len(row) > 80] == []
    rows = list(csv.reader(io.StringIO(run(f"{line} --format csv", code).stdout)))
    assert rows[1:] and {len(row) for row in rows} == {len(rows[0])}

    def no_floats(text):
        raise AssertionError(f"{text} is a JSON float")

    assert json.loads(run(f"{line} --format json", code).stdout, parse_float=no_floats)


def test_show_cuts_no_digit_however_large_the_amounts(ledger, run):
    run("record operator big --rulebook au-aer-2019 --currency AUD")
    run("record period big --year 2019 --years 5 AR=123456789012345678.91 WACC=5% X=0%")
    text = run("show big").stdout
    assert "123,456,789,012,345,678.91" in text and max(map(len, text.splitlines())) <= 80


def test_show_reads_like_the_regulators_table(demo, run):
    lines = [
        " ".join(line.split())
        for line in run("show example-dnsp --years 2017..2019 --in thousands").stdout.splitlines()
    ]
    for expected in (
        "2017-18 2018-19 2019-20",
        "actual estimate forecast",
        "Under/over recovery 3,740 -1,158 -4,919",
        "Closing balance 5,656 4,778 0",
    ):
        assert expected in lines


def test_the_json_fields_that_scripts_rely_on(demo, run):
    def first(line, **wanted):
        return next(
            row for row in json.loads(run(f"{line} --format json").stdout) if wanted.items() <= row.items()
        )

    cap = first("figures harbour", symbol="PRICE_CAP", year=2020, item="meter-test")
    assert (cap["operator"], cap["value"], cap["status"]) == (
        "harbour",
        "25.4",
        "actual",
    )  # 23.28 * 116.2 / 114.1 * 1.07125
    assert first("figures keds", symbol="MAR", year=2017, item=None, value=None)["status"] == "missing"
    assert first("figures --all", operator="keds", symbol="KREV", year=2016)["value"] == "4744131"
    assert (
        first("balance keds --on 2016-03-31", account="SHORTFALL", owed_to="operator")["balance"] == "4130000"
    )
    assert first("log --operator keds", type="operator")["seq"] == demo.log(operator="keds")[0].entry.seq
    assert first("series show abs-cpi", period="2019-Q4")["value"] == "116.2"
    assert first("history coastal C 2021", value="16800000")["change"] == "-2400000"
    split = json.loads(run("what-if coastal --without storm --symbol TAR --year 2021 --format json").stdout)
    assert [(cause["event"], Decimal(cause["effect"])) for cause in split["causes"]] == [
        ("retraction of storm", close(-19200000))
    ]
    assert (split["baseline"], Decimal(split["scenario"])) == ("1498296316", close(1479096316))


def test_balance_says_who_owes_whom(demo, run):
    assert "example-dnsp owes customers" in run("balance example-dnsp --on 2018-06-30").stdout
    assert "customers owe stadtwerk" in run("balance stadtwerk --on 2019-12-31").stdout


def test_scaling_applies_to_money_alone(demo, run):
    rows = {
        row["symbol"]: row["value"]
        for row in csv.DictReader(
            io.StringIO(run("figures keds --year 2016 --in millions --format csv").stdout)
        )
    }
    assert (rows["KREV"], rows["WHEA"], rows["REUE"], rows["I"]) == ("4.744131", "34.01", "4027080", "0.1487")


def test_users_text_stays_text(demo, run):
    run(
        "record pass-through coastal --year 2023 C=1 --ref note --note '=1+1 [bold]x\x1b[2J' --source "
        "'@SUM(A1)'"
    )
    assert "=1+1 [bold]x\\x1b[2J" in run("log note").stdout
    row = next(csv.DictReader(io.StringIO(run("log --last 1 --format csv").stdout)))
    assert (row["note"][:5], row["source"]) == ("'=1+1", "'@SUM(A1)")


def test_a_terminal_gets_a_rich_table_in_which_markup_is_text(demo, run):
    run("record operator z --rulebook de-aregv --currency EUR --name '[bold]Z[/red]'")
    ours, theirs = pty.openpty()
    child = subprocess.Popen(
        [sys.executable, "-m", "cli", "operators"],
        stdout=theirs,
        env=os.environ | {"COLUMNS": "80", "TERM": "xterm"},
    )
    os.close(theirs)
    shown = b""
    try:
        while chunk := os.read(ours, 65536):
            shown += chunk
    except OSError:  # how a terminal reports its end
        os.close(ours)
    assert child.wait() == 0
    assert "[bold]Z[/red]" in shown.decode() and "───" in shown.decode()


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("show costal", "Did you mean coastal?"),
        ("show coastal --years 2030", "Its years: 2019..2023"),
        ("show coastal --as-of 2001-01-01", "was not registered until 2019-04-30"),
        ("explain coastal TAX 2020", "not a symbol of au-aer-2019"),
        ("explain harbour PRICE_CAP 2020", "name one as PRICE_CAP/ITEM"),
        ("figures", "Name one OPERATOR, or give --all"),
        ("figures coastal --through stormy", "Did you mean storm?"),
        ("diff coastal --from 2021-01-01 --to storm", "not one of each"),
        ("diff coastal --from 2022-01-01 --to 2021-01-01", "starts after it ends"),
        ("what-if coastal", "Say what to suppose"),
        ("what-if coastal --set X=1%", "names no year"),
        ("what-if coastal --set WACC@2022=5", "did you mean 5%?"),
        ("sweep coastal --vary X@2022 --from 1 --to 2 --symbol TAR --year 2023", "did you mean 1%?"),
        ("solve keds --vary E@2017 --symbol MAR --year 2017", "is missing whatever"),
        ("rulebook show de-areg", "Did you mean de-aregv?"),
        ("shwo", "Did you mean show?"),
    ],
)
def test_bad_questions(demo, run, line, message):
    assert message in run(line, 2).stderr


def test_help_loads_no_heavy_library_and_show_only_what_it_needs(demo):
    def loaded(*arguments):
        script = (
            "import sys; from cli.main import main; main(sys.argv[1:], standalone_mode=False); "
            "print(*sys.modules)"
        )
        return set(
            subprocess.run(
                [sys.executable, "-c", script, *arguments], capture_output=True, text=True, check=True
            ).stdout.split()
        )

    heavy = {"pydantic", "rich", "openpyxl", "xlsxwriter", "jinja2", "pygal", "holidays", "psycopg"}
    assert loaded("--help") & {*heavy, "sqlalchemy", "yaml"} == set()
    assert loaded("show", "keds") & {*heavy, "sqlalchemy"} == {"sqlalchemy"}


def test_a_saved_scenario_imports_as_it_is(demo, run):
    run("what-if coastal --set X@2022=1% --without storm --save adopted.yaml")
    assert "Suppose" in Path("adopted.yaml").read_text()
    assert "Recorded 2 events" in run("import adopted.yaml").stdout
    assert [demo.figure("coastal", name, year).value for name, year in (("X", 2022), ("C", 2021))] == [
        Decimal("0.01"),
        -2400000,
    ]
