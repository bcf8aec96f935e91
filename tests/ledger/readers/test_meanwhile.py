"""Imports that meet what the ledger has gained meanwhile. The figures are invented."""

import pytest

OLD_BASE = "year,2015=100\n2020,105\n2021,108\n"
NEW_BASE = "year,2020=100\n2021,103\n2022,110\n"
NORTH = "--operator north --decided-on 2022-05-02"


def test_approval_does_not_mix_base_years(ledger, run, saved):
    run(f"series import {saved(OLD_BASE)} prices --propose old")
    run(f"series import {saved(NEW_BASE)} prices --propose new")
    run("approve old")
    assert "new base year: 2020=100, where prices has 2015=100" in run("approve new", 2).stderr
    assert [str(own.value) for own in ledger.series("prices")] == ["105", "108"]


@pytest.mark.parametrize(("meanwhile", "code"), [("2022,117", 2), ("2019,104", 0)])
def test_an_approved_link_does_not_move_history(ledger, run, saved, meanwhile, code):
    run(f"series import {saved(OLD_BASE)} prices")
    run(f"series import {saved(NEW_BASE)} prices --rebase --propose link")
    run(f"series import {saved(OLD_BASE + meanwhile)} prices")
    assert ("it now has 2022" in run("approve link", code).stderr) == bool(code)


def test_a_document_of_an_open_proposal_reaches_its_events(operators, run, saved):
    run("record pass-through north --year 2020 C/storm=5 --ref storm --propose claim")
    run(f"attach claim {saved('Dear regulator', 'letter.txt')}")
    run(f"attach claim {saved('Not this one', 'slip.txt')} --ref slip")
    run("retract slip --reason wrong")
    run("approve claim")
    assert [own.name for own in operators.evidence("storm")] == ["letter.txt"]
    assert "letter.txt" in run("explain north C/storm 2020").stdout
    run("verify")


def test_a_repeat_that_no_longer_stands_is_pointed_out(operators, run, saved):
    def imported(amount):
        result = run("import " + saved(f"symbol,2020\nB_OTHER,{amount}\n") + f" {NORTH}")
        return " ".join((result.stdout + result.stderr).split())

    imported(100)
    assert "now stands" not in imported(100)
    imported(200)
    assert "B_OTHER now stands at 200, by #6" in imported(100)
    assert "now stands" not in imported(200)
    run("correct 6 B_OTHER=300 --reason slip")
    assert "now stands at 300, by #7" in imported(200)


def test_a_history_that_is_imported_again_draws_no_warning(operators, run, saved):
    history = saved("operator,decided_on,symbol,2020\nnorth,2021-01-05,I,1\nnorth,2021-02-05,I,2\n")
    operators.import_files(history)
    assert operators.import_files(history).warnings == ()
