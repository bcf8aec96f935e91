"""Tables and series that look as if they said something else. The figures are invented."""

from decimal import Decimal
from zipfile import ZipFile

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from ledger import InputError, TableOptions

NORTH = {"operator": "north", "decided_on": "2022-05-02"}
OLD_BASE = "year,2015=100\n2019,104\n2020,105\n2021,108\n"


@pytest.fixture
def table(operators, saved):
    def read(content, **given):
        name = saved(content) if content else "table.xlsx"
        return operators.import_files(name, table=TableOptions(NORTH | given))

    return read


@pytest.fixture
def series(ledger, saved):
    def read(content, **options):
        return ledger.import_series(saved(content), "prices", decided_on="2024-03-01", **options)

    return read


def merged(saved, rows, cells):
    book = openpyxl.load_workbook(saved(rows))
    book.active.merge_cells(cells)
    book.save("table.xlsx")


@pytest.mark.parametrize(
    ("content", "given", "cause"),
    [
        (
            "Actual\n,2019\nDUOS_REVENUE,1\nForecast\n,2020\nDUOS_REVENUE,2\n",
            {"basis": "actual"},
            "'Forecast'",
        ),
        (";Ist;Plan\n;2019;2020\nDUOS_REVENUE;1;2\n", {"basis": "actual"}, "column C: 'Plan' heads"),
        ("2019\nsymbol,value\nI,1\n2020\nB_OTHER,2\n", {"year": "2019"}, "'2020' heads"),
        ('symbol,2020\nI,"100\n250"\n', {}, "two lines"),
    ],
)
def test_refused(table, content, given, cause):
    with pytest.raises(InputError, match=cause):
        table(content, **given)


def test_a_title_that_agrees_or_heads_nothing_is_no_fault(table):
    assert table("Prepared,2022\n2019\nsymbol,value\nI,1\n", year="2019").recorded[0].year == 2019


def test_struck_digits_are_refused(table, saved):
    book = openpyxl.load_workbook(saved([["symbol", 2019, 2020], ["I", 1, 9]]))
    book.active["B2"] = CellRichText(TextBlock(InlineFont(strike=True), "100 "), "250")
    book.active["C2"].font = Font(strike=True)
    book.save("table.xlsx")
    with pytest.raises(InputError, match=r"(?s)column B: is struck out.*column C: is struck out"):
        table(None)


@pytest.mark.parametrize(
    ("look", "cause"),
    [
        ('text-position="super 58%"', "is raised"),
        ('text-line-through-style="solid"', "struck"),
        ('text-line-through-type="single"', "struck"),
    ],
)
def test_the_font_of_a_whole_cell_in_an_ods(operators, look, cause):
    spaces = " ".join(
        f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"'
        for n in ("office", "table", "text", "style")
    )
    text = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'.format
    two = '<table:table-cell table:style-name="a" office:value-type="float" office:value="2"/>'
    rows = "".join(
        f"<table:table-row>{row}</table:table-row>" for row in (text("symbol") + text(2020), text("I") + two)
    )
    with ZipFile("t.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content {spaces}><style:style style:name="a">'
            f"<style:text-properties style:{look}/>"
            f'</style:style><table:table table:name="S">{rows}</table:table></office:document-content>',
        )
    with pytest.raises(InputError, match=cause):
        operators.import_files("t.ods", table=TableOptions(NORTH))


def test_an_amount_merged_over_two_symbols(table, saved):
    merged(saved, [["operator", "year", "I", "B_OTHER"], ["north", 2020, 5]], "C2:D2")
    with pytest.raises(InputError, match="merged over several columns"):
        table(None)


@pytest.mark.parametrize("row", ["Samlet;4", "Σ;4", "davon Sturm;2", "of which: hail;2", "hvorav flom;2"])
def test_totals_and_shares_are_not_added(table, row):
    receipt = table(f"symbol;item;2020\nC;a;1\nC;b;3\nC;{row}\n")
    assert receipt.recorded[0].values == {"C": {"a": "1", "b": "3"}}
    assert "was skipped" in receipt.warnings[0]


def test_a_lump_sum_is_no_total(table):
    assert table("symbol;item;2020\nC;a;2\nC;lump sum;2\n").recorded[0].values["C"]["lump sum"] == "2"


def test_a_share_of_nothing_is_an_item(table):
    assert table("symbol;item;2020\nC;of which hail;2\n").recorded[0].values == {"C": {"of which hail": "2"}}


@pytest.mark.parametrize("row", ["C,flood*", "C,flood¹", "C/flood¹,"])
def test_an_item_that_was_stored_with_its_mark_is_a_repeat(operators, table, row):
    item = row.strip("C,/")
    operators.append([NORTH | {"type": "pass-through", "year": 2020, "values": {"C": {item: 100}}}])
    assert table(f"symbol,item,year,value\n{row},2020,100\n")[:2] == ((), 1)
    assert table(f"symbol,item,year,value\n{row},2020,101\n").recorded


def test_rows_that_were_stored_apart_under_a_merged_source_are_repeats(operators, table, saved):
    shared = NORTH | {"type": "pass-through", "year": 2020}
    operators.append([shared | {"values": {"C/a": 9}, "source": "Letter"}, shared | {"values": {"C/b": 5}}])
    rows = [["symbol", "year", "value", "source"], ["C/a", 2020, 9, "Letter"], ["C/b", 2020, 5]]
    merged(saved, rows, "D2:D3")
    assert table(None)[:2] == ((), 2)
    rows[1][3] = "Another letter"
    merged(saved, rows, "D2:D3")
    assert table(None).recorded


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Year,Sep,Dec,Mar,Jun\n2021,101,102,103,104\n", "seems to be a financial year"),
        ("Year,Quarter,CPI\n2021,Q3,101\n2021,Q4,102\n2021,Q1,103\n2021,Q2,104\n", "financial year"),
        ("Financial year,Q1,Q2,Q3,Q4\n2021,101,102,103,104\n", "need not be a calendar year"),
        ("Quarter,CPI\nMar-22,101\nJun-22,102\n", "four digits"),
        ("Year,2015=100\n2018,104\n2019,105\n2020=100,\n2020,100\n2021,103\n", "holds 2 series"),
        ("2015=100\n,2018,2019\nCPI,104,105\n2020=100\n,2020,2021\nCPI,100,103\n", "holds 2 series"),
    ],
)
def test_series_refused(series, content, cause):
    with pytest.raises(InputError, match=cause):
        series(content)


def test_a_section_is_chosen_by_its_base(series):
    sections = "Year,CPI\n2015=100,\n2018,104\n2019,105\n2020=100,\n2020,100\n2021,103\n"
    (event,) = series(sections, select="2020=100").recorded
    assert (event.values, event.body["note"]) == ({"2020": "100", "2021": "103"}, "Base 2020=100")


@pytest.mark.parametrize(
    ("heading", "factor", "warning"),
    [("2020=100", "0.95", "would give 1.05"), ("CPI", "0.95", "104.5, after 108"), ("CPI", "1.5", "be 165")],
)
def test_a_wrong_factor_is_pointed_out_and_can_be_replaced(series, run, ledger, heading, factor, warning):
    series(OLD_BASE)
    later = f"year,{heading}\n2022,110\n"
    wrong = series(later, factor=factor)
    assert warning in wrong.warnings[0]
    seq = wrong.recorded[0].seq
    with pytest.raises(InputError, match=f"retract #{seq} "):
        series(later, factor="1.05")
    run(f"retract {seq} --reason slip")
    right = series(later, factor="1.05")
    assert (Decimal(right.recorded[0].values["2022"]), right.warnings) == (Decimal("115.5"), ())
