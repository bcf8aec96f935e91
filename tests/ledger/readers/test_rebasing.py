"""New base years, and rates that are announced ahead. Every value is invented."""

import json
from decimal import Decimal

import pytest

from events.errors import InputError
from events.evidence import cell_of
from tests.support import value

OLD = "year,2015=100\n2017,110\n2018,115\n2019,120\n"
# 120/90 links the bases, so 99 is 132 and 108 is 144.
NEW = "year,2021=100\n2016,80\n2018,86.3\n2019,90\n2020,99\n"
HISTORY = {"2017": 110, "2018": 115, "2019": 120}


@pytest.fixture
def take(operators, run, saved):
    def take(text, options="", code=0):
        return run(f"series import {saved(text)} ea-hicp {options}", code).output

    take(OLD, "--decided-on 2020-01-20")
    return take


def held(ledger):
    return {row.period: row.value for row in ledger.series("ea-hicp")}


def test_a_new_base_is_linked_at_the_latest_shared_period(take, operators, run):
    assert "Give --rebase" in take(NEW, code=2)
    assert "Linked 2021=100 to ea-hicp at 2019" in take(NEW, "--rebase --decided-on 2021-01-20")
    assert held(operators) == HISTORY | {"2020": 132}
    assert value(operators, "east", "HICP", 2020) == Decimal("0.1")
    event = json.loads(run("log --format json").stdout)[-1]
    assert (event["published"], event["factor"]) == ({"2020": "99"}, "1." + "3" * 33)
    explained = " ".join(run("explain east HICP 2020").output.replace("|", "").split())
    assert (
        "99 as published on 2021=100, times 1.333333333, the factor that links the bases at 2019" in explained
    )
    assert cell_of(operators.log()[-1].entry, "2020") == "table.csv, B5"
    assert "Recorded 0 observations" in take(NEW, "--rebase")
    assert operators.verify().ok


@pytest.mark.parametrize("heading", ["2021=100", "index"])
def test_later_files_keep_the_factor_even_if_the_link_is_revised(heading, take, operators):
    take(NEW, "--rebase --decided-on 2021-01-20")
    later = f"year,{heading}\n2019,90.1\n2020,99.3\n2021,108\n"
    assert "Give --rebase" in take(later, code=2)
    assert "Revises 2020 from 132" in take(later, "--rebase")
    assert held(operators) == HISTORY | {"2020": Decimal("132.4"), "2021": 144}
    assert held(operators.at(as_of="2021-06-01"))["2020"] == 132


def test_a_third_base_is_linked_through_the_second(take, operators):
    take(NEW, "--rebase")
    take("year,2025=100\n2019,60\n2020,66\n2021,70\n", "--rebase")
    assert held(operators) == HISTORY | {"2020": 132, "2021": 140}


def test_a_given_factor(take, operators):
    alone = "year,index\n2020,99\n"
    assert "no period in common" in take(alone, "--rebase", 2)
    assert "is not above zero" in take(alone, "--rebase --factor 0", 2)
    assert "2019 would give 1.333333. Check --factor" in take(NEW, "--rebase --factor 1.2 --dry-run")
    take(alone, "--rebase --factor 1.25")
    assert "--rebase --factor 1.25" in take("year,index\n2021,108\n", code=2)
    take("year,index\n2021,108\n", "--factor 1.25")
    assert held(operators) == HISTORY | {"2020": Decimal("123.75"), "2021": 135}


def test_a_file_on_the_series_own_base_needs_no_link(take, operators):
    assert "needs no link" in take("year,2015=100\n2019,121\n2020,125\n", "--rebase")
    assert held(operators) == HISTORY | {"2019": 121, "2020": 125}


def test_what_cannot_be_linked(ledger, run, saved):
    rates = saved("year,rate\n2019,2.5\n")
    assert "has no values to link" in run(f"series import {rates} rate --rebase", 2).output
    run(f"series import {rates} rate --percent")
    assert "a rate cannot be linked" in run(f"series import {rates} rate --percent --rebase", 2).output


def test_a_corrected_value_is_no_longer_shown_as_linked(take, operators, run):
    take(NEW, "--rebase")
    operators.correct(operators.series("ea-hicp")[-1].seq, {"2020": 130}, "Misprint")
    assert "as published" not in run("explain east HICP 2020").output


def test_an_event_must_agree_with_its_own_link(ledger):
    event = {"type": "index", "series": "cpi", "decided_on": "2021-01-20", "values": {"2020": 132}}
    with pytest.raises(InputError, match="published value times the factor is 120"):
        ledger.append([event | {"published": {"2020": 100}, "factor": "1.2"}])
    with pytest.raises(InputError, match="needs a `factor`"):
        ledger.append([event | {"published": {"2020": 100}}])
    ledger.append([event | {"published": {"2020": 110}, "factor": "1.20"}])
    assert ledger.append([event | {"published": {"2020": "110.0"}, "factor": "1.2"}]).skipped == 1


def test_a_rate_may_be_announced_before_its_period(ledger, run, saved):
    rates = "series import " + saved("quarter,rate\n2021-Q4,3.25\n2022-Q1,3.5\n")
    options = "--percent --decided-on 2021-12-10 --published-after 5"
    assert "2022-Q1 had not begun on 2021-12-10" in run(f"{rates} prime {options}").output
    assert [(o.period, o.value) for o in ledger.at(as_of="2021-12-10").series("prime")][1] == (
        "2022-Q1",
        Decimal("0.035"),
    )
    assert "had not begun" in run(f"{rates} ea-hicp-rate {options}", 2).output
