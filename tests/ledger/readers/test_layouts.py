"""Tables as people lay them out. The figures are invented."""

import json
from pathlib import Path

import pytest

from events.errors import InputError
from events.evidence import cell_of
from events.values import each_value, path
from ledger import TableOptions
from tests.ledger.readers.workbooks import write_xlsx


@pytest.fixture
def read(operators):
    """What a table records, as `north:I@2019=5`, and its warnings."""
    shared = {"operator": "south", "decided_on": "2016-01-15"}
    south = {"type": "operator", "rulebook": "au-aer-2019", "currency": "AUD", "name": "South Grid"}
    operators.append([south | shared, {"type": "period", "year": 2017, "years": 5} | shared])

    def read(content, all_sheets=False, **envelope):
        Path("t").write_bytes(content.encode() if isinstance(content, str) else content)
        given = {"operator": "north", "decided_on": "2022-05-02", "basis": "actual"} | envelope
        receipt = operators.import_files("t", table=TableOptions(given, all_sheets=all_sheets), dry_run=True)
        found = (
            f"{e.stream}:{path(symbol, item)}@{e.year}={number}".removeprefix("north:")
            for e in receipt.recorded
            for symbol, item, number in each_value(e.values)
        )
        return " ".join(sorted(found)), "\n".join(receipt.warnings)

    return read


def check(read, cases):
    """Many small tables share one ledger, which takes longer to make than they do to read."""
    wrong = []
    for content, expected in cases:
        try:
            found = read(content)[0]
        except InputError as error:
            found = expected if "@" not in expected and expected in str(error) else str(error)
        wrong += [f"{content[:99]!r}: expected {expected}, found {found}"] * (found != expected)
    assert not wrong, "\n".join(wrong)


def book(rows, *merged):
    return write_xlsx("made.xlsx", {"T": rows}, {"T": merged})


def test_a_dash_for_the_cents(read):
    whole = [
        "1.250,-",
        "1.250,–",
        "1.250,--",
        "1.250,—",
        "1 250,=",
        "1'250.-",
        "1 250:-",
        "$ 1.250,-",
        "1.250,- AUD",
    ]
    below = ["-1.250,-", "(1.250,-)", "1250-", "1.250,00-"]
    cases = [(a, "I@2019=1250") for a in whole] + [(a, "I@2019=-1250") for a in below]
    check(read, [(f";2019\nI;{a}\n", right) for a, right in [*cases, ("-,50", "could be negative")]])


def test_footnote_marks_on_any_cell(read):
    check(
        read,
        [
            ("symbol¹,year²,value³\nI⁴,2019⁵,1034¹²\n", "I@2019=1034"),
            (";2019¹⁾\n;Actual*\nRewards (I_t)²;1 034¹˒²\n", "I@2019=1034"),
            ("operator,symbol,item,2019\nsouth¹,C,storm*,5⁽ᵃ⁾\n", "south:C/storm@2019=5"),
            ("symbol,item,2019\nC,per m²,5\n", "C/per m²@2019=5"),
            (",unit,2019\nI,10³ AUD,5\n", "I@2019=5000"),
            (",2019\nI,10⁶\n", "'10^6' is not a number"),
            (",2019\nI,1²034\n", "is not a number"),
        ],
    )


def test_merged_cells(read):
    long = ["operator", "year", "symbol", "value"]
    check(
        read,
        [
            (
                book([long, ["south", 2020, "I", 1], [None, None, "C", 2]], (1, 0, 2, 0), (1, 1, 2, 1)),
                "south:C@2020=2 south:I@2020=1",
            ),
            (
                book([long, [None, 2020, "I", 1], [None, 2020, "C"]], (1, 3, 2, 3)),
                "merged over several rows (D2:D3)",
            ),
            (book([[None, 2019], ["I", 1], ["C"]], (1, 1, 2, 1)), "merged over several rows"),
            (book([[None, 2019], ["I", 1]], (0, 1, 0, 2), (1, 1, 1, 2)), "I@2019=1"),
            (book([[None, 2019], ["I", 1], [], ["C", 2]], (1, 0, 2, 0), (1, 1, 2, 1)), "C@2019=2 I@2019=1"),
            (
                book([["Account"], [None, 2019, 2020], ["Rewards"], ["I", 1, 2]], (0, 0, 0, 2), (2, 0, 2, 2)),
                "I@2019=1 I@2020=2",
            ),
            (
                book(
                    [[None, "$'000"], [None, "Actual"], [None, 2019, 2020], ["I", 1, 2]],
                    (0, 1, 0, 2),
                    (1, 1, 1, 2),
                ),
                "I@2019=1000 I@2020=2000",
            ),
            (
                book(
                    [["Line", 2019, 2020], [None, None, "Estimate"], ["I", 1, 2]], (0, 0, 1, 0), (0, 1, 1, 1)
                ),
                "I@2019=1 I@2020=2",
            ),
            (
                book([["symbol", "item", 2019], ["C", "storm", 1], [None, "fire", 2]], (1, 0, 2, 0)),
                "C/fire@2019=2 C/storm@2019=1",
            ),
            (
                book([[None, 2019], [None, "Actual", "Forecast"], ["FORGONE", 1, 2]], (0, 1, 0, 2)),
                "FORGONE@2019=1 FORGONE@2019=2",
            ),
            (
                book(
                    [[None, 2019, None, 2020], ["operator", "I", "C", "I", "C"], ["south", 1, 2, 3, 4]],
                    (0, 1, 0, 2),
                    (0, 3, 0, 4),
                ),
                "south:C@2019=2 south:C@2020=4 south:I@2019=1 south:I@2020=3",
            ),
        ],
    )


def test_operators_over_the_years(read):
    rows = [[None, "north", None, "south"], [None, 2019, 2020, 2021], ["I", 1, 2, 3]]
    assert read(book(rows, (0, 1, 0, 2)))[0] == "I@2019=1 I@2020=2 south:I@2021=3"
    check(read, [(book(rows), "'2020' has no operator")])
    assert "names south, but no value is recorded for it" in read("south\n,2019\nI,1\n")[1]


def test_a_gap_in_a_row_of_bases_is_pointed_out(read):
    assert (
        "'2020' has no basis of its own" in read(",Estimate,,Forecast\n,2019,2020,2021\nFORGONE,1,2,3\n")[1]
    )


def test_a_later_block_has_its_own_basis_and_unit(read):
    assert read(",2019\nI,1\n,$'000\n,2020\nI,2\n")[0] == "I@2019=1 I@2020=2000"


def test_tables_side_by_side(read):
    both = "C@2020=7 I@2019=5"
    check(
        read,
        [
            (",2019,,,2020\nI,5,,C,7\n", both),
            (",,,,2020\n,2019,,C,7\nI,5\n", both),
            ("symbol,year,value,,symbol,year,value\nI,2019,5,,C,2020,7\n", both),
            ("symbol,year,value,,,2020\nI,2019,5,,C,7\n", both),
            ("2019,line,,2020,line\n5,I,,7,C\n", both),
            (",2019,,2020,,Comment\nI,5,,7,,Approved\n", "I@2019=5 I@2020=7"),
            (",,2019,flag,2020\nI,,5,e,7\n", "I@2019=5 I@2020=7"),
            (",2019,Change,2020\nI,5,Up a little,7\n", "I@2019=5 I@2020=7"),
            ("Rewards,2019,Costs,2020\nI,5,C,7\n", "side by side"),
            (",2019,,2020\nI,5,I,7\n", "I@2019=5 I@2020=7"),
            (",2019,,2020\nI,5,C,7\n", "side by side"),
            ("2019,line,2020,line\n5,I,7,C\n", "side by side"),
            ("symbol,value,symbol,value\nI,5,C,7\n", "side by side"),
            (",2018\nI,1\n,2019,,,2020\nI,5,,Storms,7\n", "Storms"),
            (",2019,,,2019\nI,5,,I,7\n", "given twice"),
            ("$'000\n,2019,,,2020\nI,5,,C,7\n", "Give --in thousands"),
        ],
    )


def test_labels_on_the_right(read):
    check(
        read,
        [
            ("2019,2020,line\n1,2,Incentive scheme amounts\n", "I@2019=1 I@2020=2"),
            ("Account\n2019\n1,I\nSource: the decision\n", "I@2019=1"),
            ("2019,2020,unit,symbol\n1,2,$'000,I\n", "I@2019=1000 I@2020=2000"),
            ("No,2019,,Remark\n1,5,I,Approved\n", "I@2019=5"),
            ("2019,2020,Item\nActual,Forecast\n1,2,FORGONE\n", "FORGONE@2019=1 FORGONE@2020=2"),
            ("2018\n,,2019\n1,I,5\n", "I@2019=5"),
        ],
    )
    assert "not read" not in read("2019,line\n1,I\n")[1]


def test_symbols_across(read):
    check(
        read,
        [
            (
                "operator,year,WACC,I\nnorth,2019,5.5%,2010\nsouth,2019,,2020\n",
                "I@2019=2010 WACC@2019=0.055 south:I@2019=2020",
            ),
            (
                "Year,Nominal WACC (%),Incentive scheme amounts ($'000)\n2019-20,5.5,2\n",
                "I@2019=2000 WACC@2019=0.055",
            ),
            (",I,C/storm\n2019,1,2\n2020,3,\n", "C/storm@2019=2 I@2019=1 I@2020=3"),
            ("Company,I 2019,I (2020)\nsouth,1,2\n", "south:I@2019=1 south:I@2020=2"),
            ("No,operator,name,year,I\n,,,,$m\n1,south,South Grid,2019,2\n", "south:I@2019=2000000"),
            ("type,operator,year,I,TAR\nannual-update,south,2019,1,9\n", "south:I@2019=1"),
            ("Operator,Version\nnorth,2\n\n,2019,2020\nI,1,2\n", "I@2019=1 I@2020=2"),
            ("Prepared,May 2020\nVersion,2\n,2019,2020\nI,1,2\n", "I@2019=1 I@2020=2"),
            ("Operator,north\nItem,2019\nI,5\n", "I@2019=5"),
            ("operator,year,WAC\nnorth,2019,5%\n", "row 1, column C: 'WAC' is no symbol"),
            ("operator,year,I\nnrth,2019,5\n", "nrth"),
            ("operator,year,I\nnorth,2019,5,6\n", "stands under no heading"),
            ("operator,I\nnorth,5\n", "no year is given"),
            (",2019,,2020\noperator,I,C,I\nnorth,1,2,3\n", "'C' has no year above it"),
        ],
    )


def test_a_total_is_skipped_in_each_language(read):
    for word in (
        "Total",
        "TOTAL:",
        "Summe",
        "Insgesamt",
        "Totaal",
        "Iš viso",
        "Total general",
        "Gjithsej",
        "I alt",
    ):
        found, warnings = read(f"symbol,item,2019\nC,storm,100.5\nC,fire,20.5\nC,{word},121\n")
        assert found == "C/fire@2019=20.5 C/storm@2019=100.5"
        assert f"row 4: {word!r} is the sum of its parts, and was skipped." in warnings


def test_totals_of_every_shape(read):
    parts, long = "C/a@2019=100 C/b@2019=250", "symbol,year,item,value\n"
    check(
        read,
        [
            (f"{long}C,2019,Total,350\nC,2019,a,100\nC,2019,b,250\n", parts),
            (f"{long}C,2019,a,100\nC,2019,b,250\nC,2019,,350\n", parts),
            (f"{long}C,2019,a,100\nC,2019,b,250\n,,Total,350\n", parts),
            (f"{long}C,2019,a,100\nC,2019,b,250\nTotal,,,351\n", parts),
            (",2019\nC/a,100\nC/b,250\nTotal pass-throughs,350\n", parts),
            (",2019\nC/a,100\nC/Subtotal 1,100\nC/b,250\nC/Subtotal 2,250\nC/Total,350\n", parts),
            (",2019\nC/x/a,1\nC/x/total,1\nC/y,2\n", "C/x/a@2019=1 C/y@2019=2"),
            (",2019\nI,100\nWACC,5%\nC,250\nSumme,350\n", "C@2019=250 I@2019=100 WACC@2019=0.05"),
            (",unit,2019\nI,$m,1\nC,$'000,250\nTotal,$'000,1250\n", "C@2019=250000 I@2019=1000000"),
            (
                "operator,year,I,C,Total\nnorth,2019,1,2,3\nsouth,2019,4,,4\nTotal,,5,2,7\n",
                "C@2019=2 I@2019=1 south:I@2019=4",
            ),
            (
                "operator,symbol,2019\nnorth,I,1\nnorth,C,2\nsouth,I,4\nTotal,I,5\n",
                "C@2019=2 I@2019=1 south:I@2019=4",
            ),
            ("year,I\n2019,1\n2020,2\nTotal,3\n", "I@2019=1 I@2020=2"),
            (",2019,2020,Gesamt\nI,1,2,3\n", "I@2019=1 I@2020=2"),
            (",2019\nC/Total,350\n", "C/Total@2019=350"),
            ("symbol,item,ref,2019\nC,a,one,5\nC,,two,5\n", "C/a@2019=5 C@2019=5"),
            (
                f"{long}C,2019,a,100\nC,2019,b,250\nC,2019,Total,400\n",
                "total of 400, but its parts add up to 350",
            ),
            (",2019\nI,100\nC,250\nTotal,400\n", "total of 400, but its parts add up to 350"),
            (",2019\nTotal,400\n", "none of its parts"),
        ],
    )
    found, warnings = read(",2019\nC/storm,100\nC/Total loss of a line,250\n")
    assert found == "C/Total loss of a line@2019=250 C/storm@2019=100" and "is not the sum" in warnings


def test_all_sheets(read, run):
    table = [[None, 2019], ["I", 5]]
    sheets = {"Cover": [["Annual submission"]], "NORTH": table, "South Grid": [[None, 2019], ["I", 7]]}
    found, warnings = read(write_xlsx("all.xlsx", sheets), all_sheets=True)
    assert found == "I@2019=5 south:I@2019=7" and "sheet 'Cover' has no table" in warnings
    options = "all.xlsx --decided-on 2020-05-02 --all-sheets"
    assert "give --all-sheets" in run("import all.xlsx", 2).output
    recorded = json.loads(run(f"import {options} --ref r --format json").stdout)["recorded"]
    assert [e["ref"] for e in recorded] == ["r-north-annual-update-2019", "r-south-annual-update-2019"]
    with pytest.raises(InputError, match="sheet 'suoth': is named after no operator"):
        read(write_xlsx("t.xlsx", {"north": table, "suoth": table}), all_sheets=True, operator=None)
    with pytest.raises(InputError, match="I is given twice"):
        read(write_xlsx("t.xlsx", {"Draft": table, "Final": table}), all_sheets=True)
    with pytest.raises(InputError, match="names north, on south's sheet"):
        read(
            write_xlsx("t.xlsx", {"south": [["operator", "symbol", 2019], ["north", "I", 5]]}),
            all_sheets=True,
        )


def test_a_broken_footnote_but_no_broken_row(read):
    table = "symbol,year,value\nI,2019,5\n"
    check(
        read,
        [
            (f'{table}"Source: the "final" decision, page 4"\n', "I@2019=5"),
            (f'{table}\n1,"As "approved", in May 2020, by the board"\n2,"Unclosed\n', "I@2019=5"),
            (f"{table}\"Amounts in $'000\n", "Give --in thousands"),
            (f'{table}"C,2019,7\n', "quotation mark"),
            (f'{table}"A note\nC,2019,7\n', "quotation mark"),
            ('symbol, year, value, note\nI, 2019, 5\nC, 2019, 7, "a "b" c"\n', "quotation mark"),
        ],
    )


def test_each_value_keeps_its_sheet_and_cell(operators):
    write_xlsx("filed.xlsx", {"north": [[None, 2019], [], ["I", 5]]})
    options = TableOptions({"decided_on": "2019-05-02"}, all_sheets=True)
    (entry,) = operators.import_files("filed.xlsx", table=options).recorded
    assert cell_of(entry, "I") == "filed.xlsx, north!B3"


def test_a_wide_table_as_a_scenario(operators, run, saved):
    saved("Plan ($'000)\n;2019;2020\nI;1.500;2.000\nTAR;1;2\n", "plan.csv")
    saved(
        "- {type: annual-update, operator: north, decided_on: 2020-05-02, year: 2021, values: {I: 9}}",
        "more.yaml",
    )
    shown = "explain north I 2019 --format json --scenario plan.csv --scenario more.yaml --decimal-mark ,"
    assert "Give --scenario-in thousands" in run(f"{shown} --decided-on 2019-05-02", 2).output
    result = run(f"{shown} --scenario-decided-on 2019-05-02 --scenario-in thousands --in millions")
    assert json.loads(result.stdout)["value"] == "1500000" and "'TAR', which a formula" in result.stderr
    options = "--scenario plan.csv --decimal-mark , --decided-on 2019-05-02 --scenario-in thousands"
    run(f"what-if --all {options} --operator north --save saved.yaml")
    assert "I: '2000000'" in Path("saved.yaml").read_text()
    assert "No such option here: --sheet" in run("figures north --sheet Final", 2).output
