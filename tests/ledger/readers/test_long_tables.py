"""Tables with one value a row. The figures are invented."""

import pytest

from tests.support import value

CLEAN = """\
type,operator,decided_on,year,basis,source,symbol,item,value
revenue-report,north,2019-08-20,2018,actual,Café report,DUOS_REVENUE,,45779.5
revenue-report,north,2019-08-20,2018,actual,Café report,DPPC_PAYMENTS,tnsp,336
annual-update,north,2019-05-21,2019,,,WACC,,5.5%
annual-update,north,2019-05-21,2019,,,I,,
"""
EVENTS = [
    {"type": "revenue-report", "operator": "north", "decided_on": "2019-08-20", "year": 2018}
    | {"basis": "actual", "source": "Café report"}
    | {"values": {"DUOS_REVENUE": "45779.5", "DPPC_PAYMENTS": {"tnsp": "336"}}},
    {"type": "annual-update", "operator": "north", "decided_on": "2019-05-21", "year": 2019}
    | {"values": {"WACC": "0.055"}},
]
SAVED_AS = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 unmarked": CLEAN.encode("utf-16-le"),
    "Windows": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "German": "Report, final\n" + CLEAN.replace(",", ";").replace(".5", ",5") + "Prices, nominal\n",
    "sep line": "sep=|\n" + CLEAN.replace(",", "|"),
    "headings": CLEAN.replace("type,operator,decided_on", " TYPE , Operator,Decided On"),
    "titles and notes": "Annual return\n\n" + CLEAN + ",,,\n\n(a) Includes a $5 million claim\n",
    "trailing commas": CLEAN.replace("\n", ",\n").replace("value,", "value"),
    "day first": CLEAN.replace("2019-08-20", "20/08/2019").replace("2019-05-21", "21/05/2019"),
    "pasted space": CLEAN.replace("Café report", "Cafe\u0301\xa0report", 1),
}
NORTH = "--operator north --year 2019 --decided-on 2019-05-21"
EAST = NORTH.replace("north", "east")


@pytest.mark.parametrize("name", SAVED_AS)
def test_a_file_as_people_save_it_gives_the_clean_files_events(name, imported):
    assert imported(SAVED_AS[name]) == EVENTS


def test_a_dry_run_shows_the_reading_and_a_second_import_is_skipped(operators, saved, run):
    saved(SAVED_AS["German"])
    shown = run("import table.csv --dry-run").output.replace("\n", " ")
    assert "UTF-8, separated by semicolons, long form (one value a row), decimal comma; 2 events" in shown
    assert "DUOS_REVENUE=45779.5" in shown
    assert "Recorded 2 events" in run("import table.csv").output
    saved(CLEAN)
    assert "Recorded 0 events; skipped 2" in run("import table.csv").output


def test_every_fault_is_reported_at_once_by_cell(refused):
    message = refused(
        "type,decided_on,symbol,value\n"
        "annual-update,2019-05-21,WACC,5.49\n"
        "annual-update,2019-05-21,WAC,#REF!\n"
        "anual-update,03/04/2019,X,-0.0.66962\n"
        "annual-update,2019-05-21,I,€5\n",
        "--operator north --year 2019",
    )
    for expected in (
        "row 2, column D: WACC=5.49 is outside",
        "row 3, column C: 'WAC' is no symbol or label of au-aer-2019. Did you mean WACC?",
        "row 3, column D: '#REF!' is not a number",
        "row 4, column A: 'anual-update' is not a type of event. Did you mean annual-update?",
        "row 4, column B: '03/04/2019' could be",
        "row 4, column D: '-0.0.66962' is not a number",
        "row 5, column D: is in €, but the operator's currency is AUD",
    ):
        assert f"table.csv, {expected}" in message


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("symbol,value\nI,1,026\n", "row 2, column C: '026' is beyond the last column"),
        ("symbol,value,note\nI,1,526\n", "row 2, column C: '526' seems to be the rest of a number"),
        ("symbol,value,item\nC,1,526,\n", "row 2: has 4 cells under 3 headings"),
        ("symbol,,value\nI,5,\nX,,1%\n", "row 2, column B: '5' is in a column with no heading"),
        ("symbol,value,Value\nI,1,2\n", "a second column is headed value"),
        ("symbol,value,operater\nI,1,east\n", "Did you mean operator?"),
        ("symbol,value\nI,1\nI,2\n", "I is given twice for one event (also at table.csv, row 2, column B)"),
        ("symbol,value\nTAR,5\n", "TAR is worked out by formula"),
        ("symbol,value\n,5\n", "row 2: has a value but names no symbol"),
        ("symbol,value\nDUOS_REVENUE,5\n", "or with --basis"),
        (
            "symbol,value,ref,source\nI,5,r1,a\nX,1%,r1,b\n",
            "ref 'r1' of table.csv, row 2, but another source",
        ),
        ('symbol,value\nI,"5\n', "row 2: a quotation mark"),
        ("symbol,value\nI,\n", "holds no values"),
        ("name,amount\nI,5\n", "has no header row"),
        ("", "is empty"),
    ],
)
def test_a_doubtful_table_is_refused(text, cause, refused):
    assert cause in refused(text, NORTH)


def test_in_scales_money_alone(imported):
    (event,) = imported("symbol,value\nLICC,12.5\nWHEA,34.01\nREUE,4027\nE,0.05\n", f"{EAST} --in thousands")
    assert event["values"] == {"LICC": "12500", "WHEA": "34.01", "REUE": "4027", "E": "0.05"}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("symbol,value,unit\nLICC,1.5,€m\n", {"LICC": "1500000"}),
        ("symbol,value,Unit of measure\nREUE,4.5,GWh\n", {"REUE": "4500"}),
        ("symbol,value,unit\nREUE,4.5,'000 MWh\n", {"REUE": "4500"}),
        ("symbol,value,unit\nS,150,bp\n", {"S": "0.015"}),
        ("symbol,value (%)\nHICP,0.2\n", {"HICP": "0.002"}),
        ("symbol,value (€'000)\nLICC,7\n", {"LICC": "7000"}),
        ("symbol,value,currency\nLICC,7,EUR\n", {"LICC": "7"}),
    ],
)
def test_a_rows_own_unit_is_applied(text, expected, imported):
    assert imported(text, EAST)[0]["values"] == expected


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("In €'000\nsymbol,value\nLICC,7\n", "", "Give --in thousands"),
        ("In €m\nsymbol,value\nLICC,7\n", "--in thousands", "says that amounts are in millions"),
        ("Amounts in USD\nsymbol,value\nLICC,7\n", "", "is not in the operator's currency, EUR"),
        ("Rates in per cent\nsymbol,value\nHICP,0.2\n", "", "could be 0.2% or 20%"),
        ("Energy in GWh\nsymbol,value\nREUE,4\n", "", "names another unit than MWh"),
        ("symbol,value\nLICC,7k\n", "--in thousands", "is scaled by its own k"),
        ("symbol,value,currency\nLICC,7,USD\n", "", "is in USD"),
        ("symbol,value,unit\nLICC,7,%\n", "", "the unit of LICC is money"),
        ("symbol,value,unit\nWHEA,3.4,c/kWh\n", "", "Convert it to EUR"),
        ("symbol,value,unit\nWHEA,0.03,€/kWh\n", "", "per MWh"),
        ("symbol,value,unit\nREUE,4,MW\n", "", "not in a multiple of MWh"),
    ],
)
def test_a_stated_unit_is_never_read_past(text, options, cause, refused):
    assert cause in refused(text, f"{EAST} {options}")


def test_one_table_can_hold_a_whole_history(ledger, saved, run):
    saved(
        "type,operator,decided_on,year,years,rulebook,currency,ref,target,reason,series,symbol,value,unit\n"
        "annual-update,west,2019-05-21,2019,,,,u1,,,,I,5,\n"
        "operator,west,2019-01-15,,,au-aer-2019,AUD,,,,,,,\n"
        "period,west,2019-01-15,2019,5,,,,,,,AR,100,\n"
        "correction,,,,,,,,u1,Typing error,,I,6,\n"
        "index,,2019-02-01,,,,,,,,own-rate,2018-Q4,1.5,%\n"
    )
    run("import table.csv --in thousands")
    assert (value(ledger, "west", "AR", 2019), value(ledger, "west", "I", 2019)) == (100_000, 6000)
    assert [(row.period, str(row.value)) for row in ledger.series("own-rate")] == [("2018-Q4", "0.015")]


def test_what_is_not_used_is_said(operators, saved, run):
    saved("symbol,value,year,Remarks\nI,5,2020,checked\n")
    warnings = run(f"import table.csv {NORTH}").stderr
    assert "column D ('Remarks') was not read" in warnings
    assert "'2020' is used here, and not --year" in warnings


def test_an_edited_pass_through_is_said_to_add_up(operators, saved, run):
    saved("symbol,item,value\nC,storm,5\n")
    assert [run(f"import table.csv {NORTH}").stderr for _ in range(2)] == ["", ""]
    saved("symbol,item,value\nC,storm,6\n")
    assert "C/storm adds to #5" in run(f"import table.csv {NORTH}").stderr
