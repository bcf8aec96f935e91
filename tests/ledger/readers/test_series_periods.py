"""Series whose periods take more than one cell. Every value is invented."""

from pathlib import Path

import pytest

from events.errors import InputError
from ledger import TableOptions
from ledger.readers.series.series_file import read_series
from tests.ledger.readers.workbooks import write_xlsx

MONTHS = "2020-11=101 2020-12=102 2021-01=103"
QUARTERS = "2020-Q3=101 2020-Q4=102 2021-Q1=103"


def read(content, *select):
    Path("t").write_bytes(content.encode() if isinstance(content, str) else content)
    found = read_series(Path("t"), select, False, TableOptions()).observations
    return " ".join(f"{period}={value}" for period, value in found.items())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (";;Index\n2020;November;101\n2020;December;102\n2021;January;103\n", MONTHS),
        ("2020;November;101\n;Dezember;102\n2021;Januar;103\n", MONTHS),
        ("Monat;Jahr;Wert\n11;2020;101\n12;2020;102\n1;2021;103\n", MONTHS),
        ("Nov,2020,101\nDec,2020,102\nJan,2021,103\n", MONTHS),
        ("year,period,value\n2020,M11,101\n2020,M12,102\n2021,M01,103\n", MONTHS),
        ("2020 Nov,101\nDec,102\n2021 Jan,103\n", MONTHS),
        ("2020\nNov,101\nDec,102\n2021\nJan,103\n", MONTHS),
        ("Year,Jan,Nov,Dec\n2020,,101,102\n2021,103,,\n", MONTHS),
        (",2015=100,,\nYear,Jan,Nov,Dec\n2020,,101,102\n2021,103,,\n", MONTHS),
        (",2020,2021\njanuari,,103\nnovember,101,\ndecember,102,\n", MONTHS),
        (",2020,,2021\n,Nov,Dec,Jan\nCPI,101,102,103\n", MONTHS),
        (",Nov,Dec,Jan\n,2020,2020,2021\nCPI,101,102,103\n", MONTHS),
        ("year,1,2,3,4,5,6,7,8,9,10,11,12\n2020,,,,,,,,,,,101,102\n2021,103\n", MONTHS),
        (
            "DATE,TIME PERIOD,x\n2020-11-30,2020Nov,101\n2020-12-31,2020Dec,102\n2021-01-31,2021Jan,103\n",
            MONTHS,
        ),
        ("year,period,x\n2020,2020-11,101\n2020,2020-12,102\n2021,2021-01,103\n", MONTHS),
        (
            "from,to,x\n2020-07-01,2020-09-30,101\n2020-10-01,2020-12-31,102\n2021-01-01,2021-03-31,103\n",
            QUARTERS,
        ),
        ("date,period,x\n2020-09-30,2020Q3,101\n2020-12-31,2020Q4,102\n2021-03-31,2021Q1,103\n", QUARTERS),
        (
            "period,published,x\n2020Q3,2020-10-28,101\n2020Q4,2021-01-27,102\n2021Q1,2021-04-28,103\n",
            QUARTERS,
        ),
        ("2020;3. Quartal;101\n;4. Quartal;102\n2021;1. Quartal;103\n", QUARTERS),
        ("year,I,II,III,IV\n2020,,100,101,102\n2021,103\n", f"2020-Q2=100 {QUARTERS}"),
        ("year,Mar,Jun,Sep,Dec\n2020,,100,101,102\n2021,103\n", f"2020-Q2=100 {QUARTERS}"),
        ("Year,Jan,Feb,Annual\n2020,101,102,104\n", "2020=104 2020-01=101 2020-02=102"),
        ("2020;Januar;101\n;Februar;102\n;Jahresdurchschnitt;104\n", "2020=104 2020-01=101 2020-02=102"),
        ("2020,104\n2020 Q1,102\n2020 JAN,101\n", "2020=104 2020-01=101 2020-Q1=102"),
        ("year,January\n2020,101\n2021,103\n", "2020-01=101 2021-01=103"),
        ("January 2020,101\nJanuary 2021,103\n", "2020-01=101 2021-01=103"),
        ("2010M11,101\n2011M12,102\n", "2010-11=101 2011-12=102"),
        (",2018,2019\nCPI,101,102\n,2020,2021\nCPI,103,104\n", "2018=101 2019=102 2020=103 2021=104"),
    ],
)
def test_a_period_in_pieces(text, expected):
    assert read(text) == expected


def test_one_series_of_several():
    side_by_side = "year,CPI,,year,Wages\n2019,101,,2021,201\n2020,102,,2022,202\n"
    assert read(side_by_side, "Wages") == "2021=201 2022=202"
    assert read(side_by_side, "CPI") == "2019=101 2020=102"
    assert read("geo,year,Jan,Feb\nAT,2020,1,2\nBE,2020,3,4\n", "BE") == "2020-01=3 2020-02=4"
    assert read("geo,2019,2020\nMAR,101,102\nFRA,1,2\n", "MAR") == "2019=101 2020=102"


def test_merged_years_and_headings():
    rows = [[None, None, "Index"], [None, None, "Food", "All"], [2020, "Nov", 1, 101], [None, "Dec", 2, 102]]
    book = write_xlsx("t.xlsx", {"T": rows}, {"T": [(0, 2, 0, 3), (2, 0, 3, 0)]})
    assert read(book, "Index", "All") == "2020-11=101 2020-12=102"
    with pytest.raises(InputError, match="merged over several periods"):
        read(write_xlsx("t.xlsx", {"T": [[None, 2019, 2020], ["CPI", 101]]}, {"T": [(1, 1, 1, 2)]}))


@pytest.mark.parametrize(
    ("text", "select", "cause"),
    [
        ("2020,Nov,101\n,Dec,102\n,Jan,103\n", (), "'Jan' has no year"),
        (",,2020\n,Nov,Dec\nCPI,101,102\n", (), "'Nov' has no year"),
        ("2020,Jan,101\n2020,Feb,102\n2020,Mxr,103\n", (), "Choose one"),
        ("2020,Jan,101\n2020,Feb,102\n", ("Jan",), "no series that matches"),
        ("date,period,x\n2020-01-31,2020Jan,1\n2020-02-29,2020Mar,2\n", (), "'2020Mar' is another period"),
        ("2020,H1,101\n2020,H2,102\n", ("H1",), "half a year"),
    ],
)
def test_a_doubtful_period_is_refused(text, select, cause):
    with pytest.raises(InputError, match=cause):
        read(text, *select)
