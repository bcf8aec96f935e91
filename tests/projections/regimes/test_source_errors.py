"""`reconcile` on the demo finds where the regulators' documents contradict their own formulas."""

import pytest

from tests.projections.regimes.books import near

NL_SECTOR = (109_500 + 210_000 + 1e6 / 39 + 320_000 + 4e6 / 42) * 1.01
LSSC = 0.2063 * 4_027_080 * 34.01 + 1.3e6 * 1.1487


@pytest.fixture(scope="module")
def rows(examples):
    return {(r.operator, r.symbol, r.year, float(r.printed)): r for r in examples.reconcile()}


@pytest.mark.parametrize(
    ("operator", "symbol", "year", "printed", "derived"),
    [
        ("example-dnsp", "DPPC_FLOW", 2019, -2540e3, 36609e3 - 39200e3),
        ("keds", "KREV", 2016, 4.13e6, 4.13e6 * 1.1487),
        ("keds", "OPMC", 2016, 25.09e6, 26.21e6 * 1.0021 * 0.95),
        ("keds", "LSSC", 2016, 23.63e6, LSSC),
        ("keds", "WHEA", 2016, 34.26, 34.01),
        ("keds", "LSAC", 2015, 35.06e6, 36.06e6),
        ("dso-a", "TOTAL_COST", 2019, 2650, 1500 + 50 + 900 + 100 + 50 + 50 - 100),
        ("dso-b", "RC", 2023, 1985.4, 800 + 1080 * (1.01 - (1.005**5 - 1)) + 100),
        ("nl-a", "CAPITAL_RETURN", 2017, 45_000, 900_000 * 0.03),
        ("nl-c", "CAPITAL_RETURN", 2017, 200_000, 4_000_000 * 0.03),
        ("nl-a", "SECTOR_COST", 2017, 886_962, NL_SECTOR),
        ("ro-tso", "CC_REFERENCE_NEXT", 2007, 101, (100 * 0.99**3 + 89) / 2),
    ],
)
def test_each_error_is_a_gap(rows, operator, symbol, year, printed, derived):
    row = rows[operator, symbol, year, printed]
    assert (row.verdict, float(row.derived)) == ("gap", near(derived))


def test_totals_are_compared_with_the_documents_own_lines(rows):
    mar = rows["keds", "MAR", 2016, 74.94e6]
    assert float(mar.from_printed) == near((25.09 + 8.75 + 14.22 + 23.63 - 5.33 + 4.13) * 1e6)
    assert set(mar.deepest) == {"KREV 2016", "LSSC 2016", "OPMC 2016"}
    assert rows["nl-a", "SECTOR_COST", 2017, 886_962].from_printed == 128_775 + 237_997 + 500_190


def test_sound_tables_show_no_gap(rows):
    sound = [r for r in rows.values() if r.operator == "kostt" or r.symbol.startswith(("DUOS_", "JSA_"))]
    assert {row.verdict for row in sound} == {"agrees", "rounding"}
