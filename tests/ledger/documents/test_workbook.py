"""What the workbook holds, and how it looks."""

from datetime import datetime

import openpyxl
import pytest

from tests.ledger.documents import cases
from tests.ledger.documents.spreadsheets import figure_cells, formulas, input_row, texts, values
from tests.support import events


def export(ledger, operator, **options):
    ledger.export(operator, "out.xlsx", **options)
    return openpyxl.load_workbook("out.xlsx")


def about(book):
    return {row[0]: row[1] for row in book["About"].iter_rows(values_only=True)}


def test_figures_are_formulas_and_only_determined_amounts_are_values(demo):
    book = export(demo, "coastal")
    constants = {key for key, cell in figure_cells(book).items() if cell.data_type != "f"}
    assert constants == {("TAR", year, None) for year in range(2019, 2024)}
    assert "Inputs!" in figure_cells(book)["AAR", 2021, None].value
    numbers = [
        cell for row in book["Statement"].iter_rows(min_row=4, min_col=3) for cell in row if cell.value
    ]
    assert len(numbers) > 90 and {cell.data_type for cell in numbers} == {"f"}


def test_the_statement_shows_the_ledgers_statement(demo):
    demo.export("keds", "out.xlsx")
    rows = {row[1]: row[2:] for row in values("out.xlsx")["Statement"].iter_rows(values_only=True)}
    for line in (line for block in demo.statement("keds").blocks for line in block.lines):
        shown = [f and ("#N/A" if f.value is None else pytest.approx(float(f.value))) for f in line.figures]
        assert list(rows[line.symbol]) == shown
    assert any("EURIBOR 2017 is not recorded" in text for text in texts(values("out.xlsx")))


def test_an_input_cites_its_event_and_source(demo):
    row = [cell.value for cell in input_row(export(demo, "nl-a"), "OPEX@2015")]
    assert row[4] == 60_000 and "base-year-audit 'audit-nl-a'" in row[7]
    assert (row[8].date().isoformat(), row[9]) == ("2016-06-30", "CEER 2019, Annex 4.19")
    assert "corrected by" in input_row(export(demo, "coastal"), "DUOS_REVENUE@2020")[7].value


def test_each_kind_of_cell_looks_different(demo):
    book = export(demo, "generator")
    figures = figure_cells(book)
    kinds = [
        input_row(book, "EURIBOR@2014")[4],
        input_row(book, "transmission: MO_CHARGE_GENERATION@2014")[4],
        input_row(book, "IMPACT@2014")[4],
        figures["MAR", 2014, None],
        figures["SO_CHARGE", 2014, None],
    ]
    assert len({cell.fill.fgColor.rgb for cell in kinds}) == len(kinds)
    assert kinds[0].number_format.endswith("%")
    assert all(sheet.freeze_panes for sheet in book if sheet.title != "About")


def test_scaling_changes_the_display_and_says_so_but_no_number(demo):
    whole, scaled = export(demo, "coastal"), export(demo, "coastal", scale="millions")
    assert formulas(whole) == formulas(scaled)
    cap = figure_cells(scaled)["TAR", 2019, None]
    assert (cap.value, cap.number_format) == (1_450_000_000, "#,##0.00,,")
    assert input_row(scaled, "I@2020")[4].number_format == "#,##0.00"
    headings = [scaled["Statement"]["A1"], scaled["Figures"]["C1"], scaled["Determinations"]["A1"]]
    assert all("AUD millions" in cell.value for cell in headings)


def test_a_column_is_wide_enough_for_a_huge_amount(demo):
    book = export(demo.at(scenario=demo.question("harbour", {"AR@2019": 10**16}).events), "harbour")
    for sheet, column in (("Statement", "C"), ("Inputs", "E"), ("Figures", "D")):
        assert book[sheet].column_dimensions[column].width > len(f"{-(10**16):,.2f}")


def test_excel_refuses_a_value_that_the_ledger_would(demo):
    book = export(demo, "coastal")
    cell = input_row(book, "WACC@2020")[4].coordinate
    (rule,) = (rule for rule in book["Inputs"].data_validations.dataValidation if cell in rule.sqref)
    assert float(rule.formula1) <= 0.0549 <= float(rule.formula2) < 5.49


def test_it_states_the_head_hash_and_both_clocks(demo):
    assert about(export(demo, "coastal"))["Head hash"] == demo.head
    view = demo.at(as_of="2021-06-30", through="actual-2022", known_at="2200-01-01")
    book = export(view, "coastal")
    facts = about(book)
    assert facts["Head hash"] == view.head != demo.head
    assert facts["Decided by (as of)"] == "2021-06-30"
    assert facts["Recorded through"].startswith(f"#{view.basis.through}, as known at 2200-01-0")
    decided = [row[4] for row in book["Events"].iter_rows(min_row=2, values_only=True)]
    assert max(decided) == datetime.fromisoformat("2021-05-20")


def test_a_scenario_says_so_on_the_first_sheet(demo):
    assert "scenario" not in export(demo, "coastal")["Statement"]["A2"].value
    book = export(cases.view("scenario", demo), "coastal")
    assert "not the ledger's figures" in book["Statement"]["A2"].value
    assert [cell.value for cell in book["Events"]["A"]].count("scenario") == 3


@pytest.mark.parametrize(
    ("operator", "other", "given"),
    [
        ("nl-a", "nl-b", "type: base-year-audit, year: 2015, values: {OPEX: 187654, VOLUME: {g4: 187654}}"),
        ("distribution", "supplier", "type: annual-update, year: 2015, values: {IMPC: 187654}"),
    ],
)
def test_it_holds_no_event_or_input_of_another_operator(demo, operator, other, given):
    demo.append(events(f"- {{{given}, operator: {other}, decided_on: 2016-07-01, note: confidential}}"))
    demo.export(other, "other.xlsx")
    demo.export(operator, "out.xlsx")
    for file, holds in (("other.xlsx", True), ("out.xlsx", False)):
        everything = " ".join(texts(values(file)) + texts(openpyxl.load_workbook(file)))
        assert ("187654" in everything, "confidential" in everything) == (holds, holds)
    listed = {cell.value for cell in values("out.xlsx")["Events"]["A"][1:]}
    assert listed and not listed & {row.entry.seq for row in demo.log(operator=other) if row.entry.operator}


def test_a_sum_within_a_sum_over_the_group_shows_no_peer(ledger, tmp_path):
    (tmp_path / "shares.yaml").write_text(
        "name: shares\ntitle: Shares\n"
        "inputs: {COST: {label: Cost, unit: money, set_by: [period], source: s}}\n"
        "figures: {TOP: {label: Top, unit: share, source: s, formula: group_max(COST / group_sum(COST))}}"
    )
    shared = {"decided_on": "2020-01-01"}
    for name, cost in (("a", 100), ("b", 187654), ("c", 300)):
        ledger.append(
            events(
                f"""
                - {{type: operator, rulebook: shares.yaml, currency: EUR, group: all}}
                - {{type: period, year: 2020, years: 1, values: {{COST: {cost}}}}}
                """,
                operator=name,
                **shared,
            )
        )
    typed = [cell.value for cell in export(ledger, "a")["Inputs"]["E"][1:]]
    assert typed == pytest.approx([100, 187954, 187654 / 188054])


@pytest.mark.parametrize("text", ["=1+1", "{=SUM(1,1)}", "https://example.invalid/", "+1", "@SUM(1)"])
def test_text_stays_text(ledger, text):
    said = {"operator": "x", "decided_on": "2020-01-01", "source": text, "note": text}
    ledger.append(
        [
            said | {"type": "operator", "rulebook": "au-aer-2019", "currency": "AUD", "name": text},
            said | {"type": "period", "year": 2020, "years": 1, "values": {"AR": 1000}},
        ]
    )
    book = export(ledger, "x")
    cells = [c for sheet in book for row in sheet.iter_rows() for c in row if str(c.value).startswith(text)]
    assert {cell.parent.title for cell in cells} == {"Statement", "Inputs", "Events", "About"}
    assert {(cell.data_type, cell.hyperlink) for cell in cells} == {("s", None)}


def test_an_operator_with_no_period_says_so(demo_file):
    with cases.opened("no-periods", demo_file, ".") as ledger:
        assert "No period is recorded, so there are no figures yet." in texts(export(ledger, "new"))


def test_the_command_writes_it(demo, run):
    assert "Wrote out.xlsx" in run("export coastal out.xlsx --in millions").output
    assert values("out.xlsx").sheetnames[:3] == ["Statement", "Inputs", "Figures"]
