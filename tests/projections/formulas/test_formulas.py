import json
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from events.errors import InputError
from projections.formulas.bounds import can_fail
from projections.formulas.compiler import compile_formula
from projections.formulas.formula import Vocabulary
from tests.support import close, value

RULEBOOK = """
    inputs:
      A: {{label: A, unit: factor, set_by: [annual-update]}}
      GONE: {{label: Never recorded, unit: factor, set_by: [annual-update]}}
      P: {{label: P, unit: price, set_by: [tariff], items: required}}
    figures:
      F: {{label: F, unit: factor, formula: {formula}}}
"""
EVENTS = """
    - {type: annual-update, year: 2018, values: {A: 1}}
    - {type: annual-update, year: 2020, values: {A: 2}}
    - {type: annual-update, year: 2021, values: {A: 3}}
    - {type: annual-update, year: 2022, values: {A: 5}}
    - {type: tariff, year: 2021, values: {P: {home/day: 10, home/night: 4, homestead: 100}}}
    - {type: index, series: cpi, values: {2020-Q4: 110, 2021: 120}}
"""
VOCABULARY = Vocabulary({"A": False, "P": True}, {"pes": "Supplier"})


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("0.1 + 0.2", "0.3"),
        ("A * 2.5% - -1", "1.075"),
        ("-A ** 2", "-9"),
        ("A[t-1] * 100 + A[last] * 10 + A[base]", "251"),
        ("t * 100 + k * 10 + n", "202123"),
        ("first + start + days", "4405"),
        ("round(2.245, 2) + round(-0.5)", "1.25"),
        ("min(A, 2) + max(A, 2, 7) + abs(-A)", "12"),
        ("1 if 2 < A <= 3 and not A == 4 else 0", "1"),
        ("0 if A > 1 or GONE > 1 else GONE", "0"),
        ("sum(A[y] for y in years(first, last) if A[y] != 3)", "7"),
        ("product(A[y] for y in years(first, t)) + product(A[y] for y in years(t, t-1))", "7"),
        ("mean(A[y] for y in years_of(A))", "2.75"),
        ("sum(P)", "114"),
        ("sum(P['home'])", "14"),
        ("sum(1 for j in items(P, depth=1)) + max(P[j] for j in items(P['home']))", "12"),
        ("sum(P[j] for j in items(P) if prefix(j, 1) == 'home')", "14"),
        ("series('cpi', t) - series('cpi', t-1, 'Q4') + published('cpi', t+1)", "10"),
        ("recorded(A) + recorded(GONE) + ever(P) + forecast(P) + actual(P)", "3"),
        ("add_months(day('2021-01-31'), 1) - first_day", "58"),
        ("group_sum(A) + group_mean(A[t-1])", "5"),
    ],
)
def test_the_language(regime, formula, expected):
    ledger = regime(RULEBOOK.format(formula=json.dumps(formula)), EVENTS)
    assert value(ledger, "own", "F", 2021) == Decimal(expected)


def test_figures_carry_34_digits(regime):
    ledger = regime(RULEBOOK.format(formula="1 / A"), EVENTS)
    assert value(ledger, "own", "F", 2021) == Decimal("0." + "3" * 34)


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("__import__('os').getcwd()", "not a function"),
        ("open('x')", "not a function"),
        ("A.__class__", "not among the rulebook's links"),
        ("(lambda: 1)()", "not a function"),
        ("[y for y in years(1, 2)]", "not allowed"),
        ("A if (b := 1) else 0", "not allowed"),
        ("f'{A}'", "not allowed"),
        ("9**9**9", "too large"),
        ("A / (1 - 1)", "division by zero"),
        ("sum(A[y] for y in years(1, 1000000000))", "limit of 400 years"),
        ("sum(A[y] for y in years(t, t + 10**9))", "limit of 400 years"),
        ("A ^ 2", r"Write \*\*"),
        ("AA + 1", "Did you mean A"),
        ("P * 2", r"write sum\(P\)"),
        ("A['x']", "has none"),
        ("'text'", "a number is needed"),
        ("2j", "not a number"),
        ("1 +", "cannot read"),
        ("+".join("A" * 60), "nested deeper"),
        ("(" * 900 + "1" + ")" * 900, "cannot read"),
        ("A + " * 600 + "A", "longer than"),
    ],
)
def test_forbidden_formulas(formula, message):
    with pytest.raises(InputError, match=message):
        compile_formula(formula, VOCABULARY)


TOKENS = [
    *"AP()[],+-*/<.'ijt 019%",
    "**",
    "==",
    " if ",
    " else ",
    " for ",
    " in ",
    " and ",
    "not ",
    "pes",
    "years(",
    "sum(",
    "items(",
    "series(",
    "drift(",
    "depth=",
]


@settings(max_examples=600)
@given(st.lists(st.sampled_from(TOKENS), max_size=14).map("".join) | st.text(max_size=20))
def test_any_text_compiles_or_gets_a_clear_refusal(text):
    try:
        formula = compile_formula(text, VOCABULARY)
    except InputError as error:
        assert str(error).endswith(".") or str(error).endswith("?")
    else:
        assert formula.symbols <= {"A", "P"}


@pytest.mark.parametrize(
    ("formula", "fails"),
    [
        ("(1 + R) ** 0.5 / n", False),
        ("A / (1 + R / 2)", False),
        ("sum(A[y] for y in years(max(start, t-7), t-1))", False),
        ("sum(A[y] for y in years(max(2014, opened(A)), t))", False),
        (
            "sum(sum(A[u] for u in years(y, t)) for y in years(first, t)) + sum(P[j] for j in items(P))",
            False,
        ),
        ("sum(A[y] for y in years(start, t) for u in years(y, t) for w in years(u, t))", True),
        ("A[t + 2014]", True),
        ("A / R", True),
        ("A / (1 - R)", True),
        ("A ** 0.5", True),
        ("A[t - R]", True),
        ("mean(A[y] for y in years(first, t-1))", True),
    ],
)
def test_which_formulas_can_fail(formula, fails):
    assert can_fail(formula, frozenset({("R", Decimal("-0.05"))})) is fails


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("1 / (A - 3)", "division by zero"),
        ("(2 - A) ** 0.5", "no fractional power"),
        ("A ** A ** A ** A", "too large"),
        ("A[t - A / 2]", "whole number"),
        ("sum(1 for y in years(t, t + A * 500))", "limit of 400 years"),
        ("sum(1 for a in years(1, 399) for b in years(1, 399) for c in years(1, 399))", "steps"),
    ],
)
def test_events_that_make_a_formula_fail_are_refused(regime, ledger, formula, cause):
    with pytest.raises(InputError, match=cause):
        regime(RULEBOOK.format(formula=json.dumps(formula)), EVENTS)
    assert ledger.log() == []


def test_a_missing_figure_names_every_input_it_lacks(regime):
    ledger = regime(RULEBOOK.format(formula=json.dumps("0 * GONE + A[t-2] + series('cpi', t-1)")), EVENTS)
    figure = ledger.figure("own", "F", 2021)
    assert (figure.value, figure.status) == (None, "missing")
    assert figure.missing == (
        "A 2019 is not recorded: revledger record annual-update own --year 2019 A=...",
        "GONE 2021 is not recorded: revledger record annual-update own --year 2021 GONE=...",
        "cpi 2020 is not recorded: revledger record index cpi 2020=...",
    )


def test_two_hundred_years_need_no_deep_recursion(regime):
    ledger = regime(
        """
        figures:
          F: {label: F, unit: money, formula: '100 if t == start else G[t-1] * 1.01'}
          G: {label: G, unit: money, formula: F}
        """,
        years=200,
    )
    assert value(ledger, "own", "F", 2219) == close(100 * Decimal("1.01") ** 199)
    assert ledger.explain("own", "F", 2219, depth=100).tree.status == "actual"


def test_a_circle_through_many_years_is_named(regime):
    ledger = regime(
        "figures: {F: {label: F, unit: money, formula: 'F[last] if t == first else F[t-1]'}}", years=60
    )
    (reason,) = ledger.figure("own", "F", 2050).missing
    assert reason.startswith("circular reference: own F 2020 -> own F 2079 -> own F 2078")
    ledger.determine("own", 2020, {"F": 7})
    assert value(ledger, "own", "F", 2050) == 7
