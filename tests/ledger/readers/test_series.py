"""Index series in the statistics offices' layouts. Every value and code here is invented."""

import json
from datetime import date
from decimal import Decimal

import pytest

from tests.support import value

QUARTERS = {"2019-Q3": "110.5", "2019-Q4": "111.2"}
YEARS = {"2021": "103.5", "2022": "110.5"}
ABS = [
    [None, "Index Numbers ;  All groups CPI ;  Sydney ;", "Index Numbers ;  All groups CPI ;  Australia ;"],
    ["Unit", "Index Numbers", "Index Numbers"],
    ["Frequency", "Quarter", "Quarter"],
    ["Series Start", date(1948, 9, 1), date(1948, 9, 1)],
    ["No. Obs", 2, 2],
    ["Series ID", "A100X", "A200Y"],
    [date(2019, 9, 1), 120.1, 110.5],
    [date(2019, 12, 1), 121.3, 111.2],
]
RBA = """G1 CONSUMER PRICE INFLATION,,
Title,Consumer price index,Inflation – year-ended
Frequency,Quarterly,Quarterly
Units,"Index, 2011/12=100",Per cent
,,
Publication date,30-Jan-2020,30-Jan-2020
Series ID,CPI,CPIYP
30/09/2019,110.5,1.5
31/12/2019,111.2,1.75
31/03/2020,,
""".encode("cp1252")
EUROSTAT_TSV = (
    "freq,unit,geo\\TIME_PERIOD\t2020 \t2021 \t2022 \n"
    "A,RCH_A_AVG,EA\t: \t2.5 \t8.5 p\nA,RCH_A_AVG,EA19\t0.5 \t2.4 \t8.1 \n"
)
SDMX = "DATAFLOW,LAST UPDATE,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\n" + "".join(
    f"ESTAT:X(1.0),17/03/23 11:00:00,{row}\n"
    for row in ("EA,2021,103.5,d", "EA,2022,110.5,", "EA19,2022,99,")
)
EUROSTAT_SHEET = [
    ["Dataset:", "HICP - annual data"],
    ["Last updated:", "17/03/2023 11:00"],
    ["Time frequency", None, "Annual"],
    ["TIME", "2020", None, "2021", None, "2022"],
    ["GEO (Labels)"],
    ["Austria", ":", None, 103.5, "d", 110.5],
    ["Belgium", 100, None, 101, None, 102],
    ["Special value"],
    [":", "not available"],
]
DESTATIS_OLD = (
    "\ufeffStatistik_Code;Zeit;1_Auspraegung_Label;PREIS1__Index__2020=100;PREIS1__Index__q;Index__CH0004\n"
    "61111;2021;Deutschland;103,5;e;.\n61111;2022;Deutschland;110,5;e;6,8\n"
)
DESTATIS_NEW = (
    "statistics_code;time;value;value_unit;value_q\n"
    "61111;2022;6,8;%;e\n61111;2022;110,5;2020=100;e\n61111;2021;103,5;2020=100;e\n"
)
DESTATIS_MONTHS = "time;code;label;value\n2022;MONAT01;Januar;105,5\n2022;MONAT02;Februar;106,0\n"
EURIBOR = (
    "date,rate,maturity_level,granularity\n2019-01-02,0.555,12m,monthly\n2019-02-01,-0.125,12m,monthly\n"
)


@pytest.fixture
def take(ledger, run, saved):
    def take(content, options="", name="cpi", code=0):
        return run(f"series import {saved(content)} {name} {options}", code).output

    return take


@pytest.fixture
def shown(run):
    def shown(options="", name="cpi"):
        rows = json.loads(run(f"series show {name} {options} --format json").stdout)
        return {row["period"]: row["value"] for row in rows}

    return shown


def yearly(first, *values, heading="index"):
    return f"year,{heading}\n" + "".join(f"{year},{number}\n" for year, number in enumerate(values, first))


LAYOUTS = {
    "ABS by code": (ABS, "--select A200Y", QUARTERS),
    "ABS by label": (ABS, "--select 'all groups' --select australia", QUARTERS),
    "RBA": (RBA, "--select CPI", QUARTERS),
    "Eurostat TSV": (EUROSTAT_TSV, "--select EA --percent", {"2021": "0.025", "2022": "0.085"}),
    "SDMX": (SDMX, "--select EA", YEARS),
    "Eurostat sheet": (EUROSTAT_SHEET, "--select Austria", YEARS),
    "Destatis old": (DESTATIS_OLD, "--select 2020=100", YEARS),
    "Destatis new": (DESTATIS_NEW, "--select 2020=100", YEARS),
    "Destatis months": (DESTATIS_MONTHS, "", {"2022-01": "105.5", "2022-02": "106"}),
    "Euribor": (EURIBOR, "--percent", {"2019-01": "0.00555", "2019-02": "-0.00125"}),
    "named months": ("Quarter,CPI\nSep 2019,110.5\nDecember 2019,111.2\n", "", QUARTERS),
    "quarter column": ("year,quarter,CPI\n2019,3,110.5\n2019,Q4,111.2\n", "", QUARTERS),
    "periods last": ("CPI,period\n110.5,2019Q3\n111.2,Q4 2019\n", "", QUARTERS),
    "notes": ("year,CPI,note\n2021,103.5,\n2022,110.5,provisional\nTotal,214,\n", "", YEARS),
    "empty corner": (",2021,2022\nCPI,103.5,110.5\n", "", YEARS),
    "signed": ("year,rate\n2021,2.5%\n", "--percent", {"2021": "0.025"}),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_publishers_layout(layout, take, shown):
    content, options, expected = LAYOUTS[layout]
    take(content, options)
    assert shown() == expected


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        (SDMX, "", "Choose one with --select (it can be repeated):\n  EA\n  EA19"),
        (SDMX, "--select XK", "no series that matches 'XK'"),
        ("year,CPI\n2021,103.5\n2O22,110.5\n", "", "row 3, column A: '2O22' is not a period"),
        ("year,CPI\n2021,103.5\n2022,#REF!\n", "", "row 3, column B: '#REF!' is not a number"),
        ("year,CPI\n2010-11,97.5\n2011-12,100\n", "", "could be a month or a financial year"),
        (",2010-11,2011-12,2012-13\nCPI,97.5,100,102\n", "", "'2012-13' is not a period"),
        (
            "date,rate\n2019-01-02,0.5\n2019-01-03,0.6\n2019-02-01,0.7\n",
            "",
            "second, different value for 2019-01",
        ),
        ("date,CPI\n2019-12-31,111.2\n", "", "do not show whether the series is monthly"),
        ("date,CPI\n01/03/2019,110.5\n01/06/2019,111.2\n", "", "--date-order"),
        (yearly(2021, "103.5", "110.5"), "--decided-on 2021-06-01", "2022, which had not begun"),
        ("just,text\n", "", "holds no series"),
    ],
)
def test_a_doubtful_file_is_refused(content, options, cause, take, ledger):
    assert cause in take(content, options, code=2)
    assert ledger.series_names() == []


def test_rates_and_indices_are_not_confused(take):
    assert "would be 55.5%. If the file is in percent, give --percent" in take(
        EURIBOR, name="euribor", code=2
    )
    assert "abs-cpi is an index" in take(RBA, "--select CPIYP", "abs-cpi", 2)
    assert "de-vpi is an index" in take(DESTATIS_NEW, "--select 2020=100 --percent", "de-vpi", 2)
    assert "--percent was not given" in take(RBA, "--select CPIYP")


def test_back_filled_history_is_known_from_its_publication(take, shown):
    take(RBA, "--select CPI --published-after 30")
    assert shown("--as-of 2020-01-29") == {"2019-Q3": "110.5"}
    assert shown("--as-of 2020-01-30") == QUARTERS


def test_a_later_file_records_only_what_is_new_or_revised(take, shown):
    take(yearly(2018, 100, 102, 104), "--published-after 20")
    later = yearly(2018, 100, 102, "104.2", 107)
    output = take(later, "--published-after 20 --decided-on 2022-03-01")
    assert "Revises 2020 from 104 (#3) to 104.2." in output and "Recorded 2 observations; skipped 2" in output
    assert shown("--as-of 2022-02-01") == {"2018": "100", "2019": "102", "2020": "104", "2021": "107"}
    assert shown()["2020"] == "104.2"
    assert "Recorded 0 observations; skipped 4" in take(later)
    assert "Give a later --decided-on" in take(yearly(2018, 100, 102, 105), "--decided-on 2021-06-01", code=2)


def test_a_revision_can_be_revised_back_on_the_same_day(take, shown):
    for number in ("104", "104.2", "104", "104.2"):
        take(yearly(2019, 102, number))
        assert shown()["2020"] == number


@pytest.mark.parametrize(
    ("later", "cause"),
    [
        (yearly(2022, 111, heading="2020=100"), "new base year: 2020=100, where cpi has 2015=100"),
        ("Prices (2020=100)\n" + yearly(2022, 111), "new base year: 2020=100"),
        (yearly(2019, "98.1", 100, "103.8"), "new base year, or is another series: 2021 is 103.8"),
        (yearly(2022, "103.5"), "new base year: 2022 is 103.5, after 110 for 2021"),
        (yearly(2017, 120, 122), "new base year: 2019 is 104, after 122 for 2018"),
        (yearly(2022, "0.05"), "one is an index and one a rate"),
    ],
)
def test_two_bases_are_never_mixed(later, cause, take, shown):
    take(yearly(2019, 104, 106, 110, heading="2015=100"))
    assert cause in take(later, code=2)
    assert shown() == {"2019": "104", "2020": "106", "2021": "110"}


def test_another_countrys_rates_are_no_revision(take):
    take(yearly(2018, 1, 2, 3, 4), "--percent")
    assert "seems to be another series" in take(yearly(2018, 2, 3, 4, 5), "--percent", code=2)


def test_kosovo_falls_back_on_the_series(operators, take, run):
    take(yearly(2018, 100, 102), name="ea-hicp")
    take(EURIBOR, "--percent", "euribor")
    assert value(operators, "east", "HICP", 2019) == Decimal("0.02")
    assert value(operators, "east", "EURIBOR", 2019) == Decimal("-0.00125")
    take(yearly(2019, "1.9"), "--percent", "ea-hicp-rate")
    assert value(operators, "east", "HICP", 2019) == Decimal("0.019")
    run("record annual-update east --year 2019 --decided-on 2020-02-01 HICP=1.5%")
    assert value(operators, "east", "HICP", 2019) == Decimal("0.015")
