"""Whatever a file holds, a reader gives a result or a `LedgerError`. Any other exception is a failure."""

import csv
import io
import json
from contextlib import suppress
from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st

from events.errors import LedgerError
from ledger import TableOptions
from ledger.readers.files.amounts import Amounts
from ledger.readers.files.cells import Cell
from ledger.readers.files.days import Days, read_year

PIECES = [*"0123456789.,' -−+()%€$ekm/:^T\xa0٣²", "000", "2019", "May", "EUR", "e99999"]
TYPED = st.lists(st.sampled_from(PIECES), max_size=10).map("".join) | st.text(max_size=8)
WORDS = st.sampled_from(
    [
        *(
            "",
            "",
            "",
            "5",
            "1,000",
            "5%",
            "1e23",
            "2019",
            "2019-20",
            "2019-Q4",
            "2019-05-21",
            "0001-01-01",
            "t-1",
        ),
        *(
            "I",
            "C/storm",
            "C//",
            "WACC",
            "TAR",
            "Opening balance",
            "north",
            "east",
            "#3",
            "north-period",
            "1",
        ),
        *(
            "operator",
            "period",
            "index",
            "correction",
            "retraction",
            "determination",
            "rule-change",
            "actual",
        ),
        *("au-aer-2019", "AUD", "$'000", "GWh", "symbol", "value", "MONAT01", "Dec 2019", "a=b"),
        *("Total", "C/Total", "Jan", "Q1", "1.250,-", "5²", "year"),
    ]
)
HEADERS = st.sampled_from(
    [
        *(
            "symbol,value",
            "symbol,item,value,unit",
            "type,symbol,value,year,ref",
            "type,target,reason,symbol,value",
        ),
        *(
            "series,symbol,value",
            "target,symbol,value",
            "type,operator,rulebook,currency,links",
            ",2019,2020",
        ),
        *(
            "item,unit,2019 actual,t",
            "type,operator,symbol,2019",
            "target,symbol,2019",
            "year,month,value",
            "date,a,b",
            "operator,year,I,C/x",
            "2019,2020,line",
            ",2019,,,2020",
            "year,Jan,Feb",
        ),
    ]
)
OPTIONS = TableOptions({"operator": "north", "year": 2019, "decided_on": "2019-05-21"})
EVENT = {
    "type": "annual-update",
    "operator": "north",
    "year": 2019,
    "decided_on": "2019-05-21",
    "values": {"I": 5},
}
ANYTHING = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | WORDS | TYPED,
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(WORDS, inner, max_size=2),
    max_leaves=4,
)


@st.composite
def tables(draw):
    header = draw(HEADERS).split(",")
    row = st.lists(st.one_of(WORDS, WORDS, WORDS, TYPED), min_size=len(header), max_size=len(header))
    text = io.StringIO()
    csv.writer(text, escapechar="\\").writerows([header, *draw(st.lists(row, min_size=1, max_size=3))])
    return text.getvalue().encode()


@settings(max_examples=300)
@given(TYPED)
def test_numbers_dates_and_years(text):
    cell = Cell("t.csv", 1, 0, text)
    with suppress(LedgerError):
        assert Amounts([cell]).read(cell).number.is_finite()
    with suppress(LedgerError):
        assert 1900 <= Days([cell]).read(cell).year <= 2300
    with suppress(LedgerError):
        assert 1900 <= read_year(cell) <= 2300


@given(st.decimals(-(10**12), 10**12, places=2), st.sampled_from([",.", ".,", " ,", "'."]))
def test_a_grouped_number_reads_back(number, marks):
    cell = Cell("t.csv", 1, 0, f"{number:,f}".translate(str.maketrans(",.", marks)))
    assert Amounts([cell]).read(cell).number == number


@settings(max_examples=120)
@given(data=tables() | tables() | st.binary(max_size=40))
def test_tables_and_series(data, operators):
    Path("t.csv").write_bytes(data)
    with suppress(LedgerError):
        receipt = operators.import_files("t.csv", table=OPTIONS, dry_run=True)
        assert receipt.recorded or receipt.skipped
    with suppress(LedgerError):
        assert operators.import_series("t.csv", "cpi", dry_run=True).recorded


@settings(max_examples=60)
@given(
    changes=st.dictionaries(st.sampled_from([*EVENT, "ref", "note", "target"]), ANYTHING, max_size=2),
    cut=st.integers(0, 400),
    name=st.sampled_from(["e.json", "e.jsonl", "e.yaml"]),
)
def test_event_files(changes, cut, name, operators):
    text = json.dumps([EVENT | changes])
    Path(name).write_text(text[:cut] + text[cut + 1 :])
    with suppress(LedgerError):
        assert len(operators.import_files(name, dry_run=True).recorded) == 1
