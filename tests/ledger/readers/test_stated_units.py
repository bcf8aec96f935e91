"""Units in the regimes' languages. The figures are invented."""

from decimal import Decimal

import pytest

from ledger import InputError, TableOptions
from ledger.readers.tables.unit_words import is_unit, stated


@pytest.fixture
def read(ledger, saved):
    """The amounts that a table gives a Norwegian operator, and the warnings."""
    own = {"operator": "fjord", "decided_on": "2022-05-02"}
    ledger.append([own | {"type": "operator", "rulebook": "no-rme", "currency": "NOK"}])

    def amounts(content, scale=None):
        options = TableOptions(own | {"basis": "actual"}, scale)
        receipt = ledger.import_files(saved(content), table=options, dry_run=True)
        return [Decimal(v) for e in receipt.recorded for v in e.values.values()], " ".join(receipt.warnings)

    return amounts


@pytest.mark.parametrize(
    ("scale", "texts"),
    [
        (None, "kroner|Alle beløp i kroner|inkl. Teuerung|paper mill|Konto 4 000|Et krav på 5 mill. kr"),
        (
            "thousands",
            "Tsd. €|1000 kr|1 000 NOK|tusen kr|kkr|TEuro|në mijë euro|tūkst. Eur|mii lei|x € 1.000",
        ),
        ("millions", "MNOK|Mkr|mill. kr|NOK mill.|millioner kroner|in Millionen Euro|Mill. EUR|mil. lei"),
        ("millions", "në milionë euro|x 1 miljoen|milioane lei|mln. Eur|1 000 000 kr"),
        ("billions", "mrd. kr|Milliarden Euro|miljard|mlrd. Eur"),
    ],
)
def test_words_of_scale(scale, texts):
    assert {text: stated(text).scale for text in texts.split("|")} == dict.fromkeys(texts.split("|"), scale)


def test_a_symbol_with_its_unit_is_no_unit():
    assert not any(map(is_unit, ["I (€)", "I ($'000)", "K (EUR)", "1000 kr", "$1,000"]))


@pytest.mark.parametrize(
    ("table", "amount"),
    [
        ("symbol;unit;2021\nREVENUE;kroner;7\n", 7),
        ("symbol;2021\nRevenue (kroner);7\n", 7),
        ([["symbol", 2021], ["REVENUE", (7, '0" kroner"')]], 7),
        ("symbol;2021\nREVENUE;kr 1 250,-\n", 1250),
        ("symbol;2021\nREVENUE;1000 kr\n", 1000),
        ("Post;Enhet;2021\nREVENUE;1000 kr;7\n", 7000),
        ("Post;Oppgitt i;2021\nREVENUE;1000 kr;7\n", 7000),
        ("symbol;year;value;Maßeinheit\nREVENUE;2021;7;mill. kr\n", 7_000_000),
        ("symbol;2021\n;1000 kr\nREVENUE;7\n", 7000),
        ("symbol;2021\n;'000\n;NOK\nREVENUE;7\n", 7000),
        ("operator;year;REVENUE (1000 kr)\nfjord;2021;7\n", 7000),
        ("Rounded to the nearest cent\nsymbol;unit;2021\nREVENUE;NOK, 2021 prices, excl. VAT;7\n", 7),
    ],
)
def test_a_stated_unit_is_applied(read, table, amount):
    assert read(table)[0] == [amount]


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("symbol;unit;2021\nREVENUE;lakh NOK;7\n", "'lakh NOK' is not understood"),
        ("symbol;year;value (lakh)\nREVENUE;2021;7\n", "'lakh' is not understood"),
        ("symbol;unit;2021\nREVENUE;10 000 kr;7\n", "not understood"),
        ("symbol;unit;2021\nREVENUE;kr 100 mill.;7\n", "not understood"),
        ("symbol;unit;2021\nREVENUE;øre;7\n", "Convert it to NOK"),
        ("symbol;unit;2021\nREVENUE;TEUR;7\n", "is in EUR"),
        ("Tall i øre\nsymbol;2021\nREVENUE;7\n", "in cents"),
        ("Tall i mill. kr\nsymbol;2021\nREVENUE;7\n", "Give --in millions"),
        ("symbol;2021\n;'000\n;MNOK\nREVENUE;7\n", "both head this column"),
    ],
)
def test_a_unit_is_not_read_past(read, table, cause):
    with pytest.raises(InputError, match=cause):
        read(table)


def test_the_option_says_what_an_unknown_unit_means(read):
    amounts, warnings = read("symbol;unit;2021\nREVENUE;grand;7\n", "thousands")
    assert amounts == [7000]
    assert "'grand' is not understood in full, and is read as thousands" in warnings


def test_a_bare_currency_and_the_option(read):
    table = "symbol;unit;2021\nREVENUE;{};7\nPROPERTY_TAX;kr;5\n"
    assert read(table.format("tusen kr"), "thousands")[0] == [7000, 5]
    amounts, warnings = read(table.format("kr"), "thousands")
    assert amounts == [7000, 5000]
    assert "taken to name only the currency" in warnings
    for mixed in (
        "Tall i tusen kr\n" + table.format(""),
        "tusen kr;;;kr\nsymbol;2021;;symbol;2021\nREVENUE;7;;PROPERTY_TAX;5\n",
    ):
        with pytest.raises(InputError, match="some amounts are whole"):
            read(mixed, "thousands")


def test_a_unit_that_is_written_once_is_pointed_out(read):
    amounts, warnings = read("symbol;unit;2021\nREVENUE;tusen kr;7\nPROPERTY_TAX;;5\n")
    assert amounts == [7000, 5]
    assert "row 3: has no unit, though other rows have" in warnings
