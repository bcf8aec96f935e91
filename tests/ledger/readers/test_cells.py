"""Numbers, dates and years as people type them."""

from datetime import date
from decimal import Decimal

import pytest

from events.errors import InputError
from ledger.readers.files.amounts import Amounts
from ledger.readers.files.cells import Cell
from ledger.readers.files.days import Days, read_year
from ledger.readers.tables.unit_words import stated


def cells(*values):
    return [Cell("t.csv", row, 0, value) for row, value in enumerate(values, 1)]


def numbers(*texts, mark=None):
    reader = Amounts(cells(*texts), mark)
    return [reader.read(cell).number for cell in cells(*texts)]


def dates(*texts, order=None):
    reader = Days(cells(*texts), order)
    return [reader.read(cell) for cell in cells(*texts)]


@pytest.mark.parametrize(
    ("expected", "spellings"),
    [
        ("1234.56", ["1.234,56", "1 234,56", "1,234.56", "1'234.56", "€1,234.56", "1.234,56 EUR"]),
        ("45779", ["45 779", "45\xa0779", "45\u202f779", "45779*", "45 779 ^d", "4.5779E+04"]),
        ("-1158", ["(1 158)", "−1158", "1158-", "-$1158", "$(1158)", "-1158^c"]),
        ("0.0488", ["4,88%", "4.88 %", "4.880%", "0,0488"]),
        ("75590000", ["75.59m", "75,59 m", "75 590k", "75,590,000", "75.590.000"]),
    ],
)
def test_spellings_of_a_number(expected, spellings):
    assert [numbers(text)[0] for text in spellings] == [Decimal(expected)] * len(spellings)


@pytest.mark.parametrize(
    "text", ["-0.0.66962", "#REF!", "-", "n/a", "NaN", "12 34", "1,23,456", "(-5)", "10³", "about 5", "026"]
)
def test_what_is_no_number_is_refused(text):
    with pytest.raises(InputError, match="number"):
        numbers(text)


def test_the_whole_file_decides_the_decimal_mark():
    assert numbers("1,000", "2.5") == [1000, Decimal("2.5")]
    assert numbers("1,000", "2,5") == [1, Decimal("2.5")]
    assert numbers("1,000", mark=",") == [1]
    with pytest.raises(InputError, match=r"could be 1000 or 1\.000.*--decimal-mark"):
        numbers("1,000", "25")
    with pytest.raises(InputError, match=r"does not fit a decimal point \(row 1 has '2\.5'\)"):
        numbers("2.5", "3,5")


@pytest.mark.parametrize(
    "text",
    ["2019-05-20", "2019/5/20", "20190520", "20.05.2019", "5/20/19", "20-May-19", "May 20th, 2019 09:30"],
)
def test_spellings_of_a_date(text):
    assert dates(text) == [date(2019, 5, 20)]


def test_the_whole_file_decides_the_date_order():
    assert dates("03/04/2017", "20/05/2017")[0] == date(2017, 4, 3)
    assert dates("03/04/2017", "05/20/2017")[0] == date(2017, 3, 4)
    assert dates("03/04/2017", order="mdy") == [date(2017, 3, 4)]


@pytest.mark.parametrize(
    ("texts", "cause"),
    [
        (["03/04/2017"], "03 April or 04 March.*--date-order"),
        (["20/05/2017", "05/21/2017"], "row 1 has '20/05/2017'"),
        (["19-05-20"], "not a date"),
        (["31/02/2017"], "not a date"),
        (["20 Marble 2017"], "not a date"),
        (["43605"], "Excel's number for a date"),
    ],
)
def test_a_doubtful_date_is_refused(texts, cause):
    with pytest.raises(InputError, match=cause):
        dates(*texts)


def test_years():
    assert {read_year(cell) for cell in cells("2019–20", "2019/20", "2019-2020", "2019.0")} == {2019}
    assert read_year(*cells("2011-12")) == 2011
    for cell in cells(date(2011, 12, 1), "Dec-11", "01/12/2011"):
        with pytest.raises(InputError, match="Excel turns a year such as 2011-12"):
            read_year(cell)


@pytest.mark.parametrize(
    ("scale", "texts"),
    [
        ("thousands", ["($'000, nominal)", "$000", "TEUR", "in 1.000 €", "EUR k", "€ thousand", "000s"]),
        ("millions", ["$m", "€m, real", "Mio. EUR", "MEUR", "$2018–19 million", "EURm", "mil. lei"]),
        ("billions", ["$bn", "Mrd. €"]),
        (
            None,
            [
                "Includes a $5 million claim",
                "For 20,000 customers",
                "Prices of 2000",
                "EUR/MWh",
                "A $3m fine",
            ],
        ),
    ],
)
def test_the_scale_that_a_title_states(scale, texts):
    assert {text: stated(text).scale for text in texts} == dict.fromkeys(texts, scale)
