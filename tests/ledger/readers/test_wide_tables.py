"""Tables with years across. The figures are invented, except where a test credits them."""

import pytest

NORTH = "--operator north --decided-on 2019-05-21"

# Australian Energy Regulator, Ausgrid 2019-24 draft decision, Attachment 13.
TABLE_13_1 = """\
Table 13.1 Example calculation of DUoS unders and overs account ($'000, nominal)

\tYear t-2 (actual)\tYear t-1 (estimate)\tYear t (forecast)
(A) Revenue from DUoS charges\t45 779\t40 269\t39 510
(B) Less TAR for regulatory year ^a =\t43 039\t41 427\t44 429
+ Adjusted annual smoothed revenues (AAR _t)\t40 189\t41 393\t44 393
+ DMIS carryover amount and demand management incentive scheme amounts (I _t)\t1026\t34\t36
+ Annual adjustments (B _t) ^b\t0\t0\t0
+ Cost pass through amount (C _t)\t1824\t0\t0
(C) Revenue deliberately under-recovered in year\t1000\t0\t0
(A minus B plus C) Under/over recovery of revenue for regulatory year\t3740\t-1158\t-4919^c
DUoS unders and overs account\t\t\t
Nominal WACC (per cent)\t5.00%\t5.50%\t6.00%
Opening balance\t1737\t5656 ^d\t4778
Interest on opening balance\t87\t311\t287
Under/over recovery of revenue for regulatory year\t3740\t-1158\t-4919
Interest on under/over recovery for regulatory year\t92\t-31\t-145
Closing balance\t5656\t4778\t0^e

(c) Approved DUoS revenue under/over recovery for regulatory year t.
"""


def by_year(events):
    return {(e["type"], e["year"], e.get("basis")): e["values"] for e in events}


def test_the_aers_table_as_printed_gives_its_inputs(imported):
    assert by_year(imported(TABLE_13_1, f"{NORTH} --year 2019 --in thousands")) == {
        ("revenue-report", 2017, "actual"): {"DUOS_REVENUE": "45779000", "FORGONE": "1000000"},
        ("revenue-report", 2018, "estimate"): {"DUOS_REVENUE": "40269000", "FORGONE": "0"},
        ("revenue-report", 2019, "forecast"): {"DUOS_REVENUE": "39510000", "FORGONE": "0"},
        ("annual-update", 2017, None): {"I": "1026000", "WACC": "0.05"},
        ("annual-update", 2018, None): {"I": "34000", "WACC": "0.055"},
        ("annual-update", 2019, None): {"I": "36000", "WACC": "0.06"},
        ("pass-through", 2017, None): {"C": "1824000"},
        ("pass-through", 2018, None): {"C": "0"},
        ("pass-through", 2019, None): {"C": "0"},
    }


def test_as_a_publication_its_figures_keep_their_printed_precision(imported):
    values = imported(TABLE_13_1, f"{NORTH} --year 2019 --in thousands --type publication")[1]["values"]
    assert [values[name] for name in ("DUOS_OPENING", "DUOS_FLOW", "DUOS_FLOW_INTEREST", "WACC")] == [
        "5.656E+6",
        "-1.158E+6",
        "-3.1E+4",
        "0.0550",
    ]


def test_rows_that_are_not_read_are_named(operators, saved, run):
    warnings = run(f"import {saved(TABLE_13_1)} {NORTH} --year 2019 --in thousands").stderr
    assert "row 18 ('Closing balance', which a formula works out) was not read" in warnings


def test_it_needs_its_year_and_its_scale(refused):
    assert "Say which with --year" in refused(TABLE_13_1, f"{NORTH} --in thousands")
    assert refused(TABLE_13_1, f"{NORTH} --year 2019").count("Give --in thousands") == 1


@pytest.mark.parametrize(
    "text",
    [
        "symbol,2018,2019\nI,1500,2500\n",
        ",2018–19,2019/20\nIncentive scheme amounts,1500,2500\n",
        "Line,Item,2018,2019,Total\n1,Incentive scheme amounts,1500,2500,4000\n",
        "Item,Description,2018,2019\n1,Incentive scheme amounts,1500,2500\n",
        "Description,Symbol,2018,2019\nRewards,I,1500,2500\n",
        ",2018,2019\nIncentive scheme amounts ($'000),1.5,2.5\n",
        ',Unit,2018,2019\nI,"$\'000, nominal, to June",1.5,2.5\n',
        ",2018,2019,Unit\nI,1.5,2.5,$'000\n",
        ",2018,2019\n,$'000,$m\nI,1.5,0.0025\n",
        ",$'000,$'000\n,2018,2019\nI,1.5,2.5\n",
        "Prepared,2020\n,2018,2019\nI,1500,2500\n",
        ",2018\nI,1500\n\n,2019\nI,2500\n",
    ],
)
def test_ways_to_lay_out_the_same_values(text, imported):
    assert by_year(imported(text, NORTH)) == {
        ("annual-update", 2018, None): {"I": "1500"},
        ("annual-update", 2019, None): {"I": "2500"},
    }


@pytest.mark.parametrize(
    "head", [",2018,2019\n,Actual,Forecast", ",Actual,Forecast\n,2018,2019", ",2018 actual,2019 (Forecast)"]
)
def test_the_tables_basis_beats_the_option(head, imported):
    events = imported(f"{head}\nDPPC payments: tnsp,5,6\n", f"{NORTH} --basis estimate")
    assert by_year(events) == {
        ("revenue-report", 2018, "actual"): {"DPPC_PAYMENTS": {"tnsp": "5"}},
        ("revenue-report", 2019, "forecast"): {"DPPC_PAYMENTS": {"tnsp": "6"}},
    }


def test_columns_beside_the_labels_give_the_envelope(imported):
    text = "type,operator,symbol,2019,2020\nannual-update,north,I,2000,2010\nannual-update,east,LICC,7,\n"
    assert [(e["operator"], e["year"], e["values"]) for e in imported(text, "--decided-on 2019-05-21")] == [
        ("north", 2019, {"I": "2000"}),
        ("north", 2020, {"I": "2010"}),
        ("east", 2019, {"LICC": "7"}),
    ]


def test_a_longer_edition_skips_what_a_shorter_one_recorded(imported):
    assert [e["ref"] for e in imported(",2018\nC,5\n", f"{NORTH} --ref t")] == ["t-pass-through-2018"]
    assert [e["ref"] for e in imported(",2018,2019\nC,5,6\n", f"{NORTH} --ref t")] == ["t-pass-through-2019"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (",2019\n(C) Storm damage,5\n", "row 2, column A: '(C) Storm damage' is no symbol or label"),
        (",2019\nStorm damage (C),5\n", "is no symbol or label"),
        (",,2019\nC,Storm damage,5\n", "row 2, column B: 'Storm damage' is no symbol or label"),
        (",,2019\nWACC,X factor,5%\n", "could be WACC or X"),
        (",2018 budget,2019\nI,5,6\n", "row 2, column B: '5' stands under no year"),
        (",2018,FY20\nI,5,6\n", "row 2, column C: '6' stands under no year"),
        (",2018,2019,2020\nI,1,526,34,\n", "row 2: has 5 cells under 4 headings"),
        (",2018,2019\n,Actual,Budget\nFORGONE,5,6\n", "'Budget' is not a basis"),
        (",2018,2019\n,$'000,\nI,5,6\n", "Give --in thousands"),
        (",2018,2019\nI,5,-\n", "row 2, column C: '-' is not a number"),
        (",Dec-11,2012-13\nI,5,6\n", "row 1, column B: 'Dec-11' is a date"),
        (",Dec-11\nI,5\n", "row 1, column B: 'Dec-11' is a date"),
        (",2019\nTAR,5\n", "Give --type publication or determination"),
    ],
)
def test_a_doubtful_table_is_refused(text, cause, refused):
    assert cause in refused(text, NORTH)


def test_a_label_that_several_accounts_share_needs_its_heading(refused):
    message = refused(",2019\nOpening balance,5\n", f"{NORTH} --type determination")
    assert "could be DPPC_OPENING or DUOS_OPENING or JSA_OPENING" in message
