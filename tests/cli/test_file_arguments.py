"""Commands as Windows runs them: its shells expand nothing, and click would expand everything."""

import ntpath
import os
import sys
from pathlib import Path
from types import SimpleNamespace

import click
import pytest

from cli import file_arguments
from cli.main import main


@pytest.fixture
def windows(monkeypatch, demo):
    path = SimpleNamespace(**{**vars(os.path), "expandvars": ntpath.expandvars})
    for module in (click.core, file_arguments):
        monkeypatch.setattr(module, "os", SimpleNamespace(**{**vars(os), "name": "nt", "path": path}))
    monkeypatch.setenv("HOME", str(Path.cwd()))

    def typed(*arguments):
        monkeypatch.setattr(sys, "argv", ["revledger", *arguments])
        main(standalone_mode=False)

    return typed


def pass_through(file, item):
    Path(file).write_text(
        f"- {{type: pass-through, operator: coastal, year: 2023, decided_on: 2023-01-05,"
        f" values: {{C/{item}: 2m}}}}"
    )


@pytest.mark.parametrize("note", ["~/5m deferred", "$HOME", "*", "ledger.d?"])
def test_text_is_recorded_as_typed(windows, demo, note):
    windows("record", "annual-update", "coastal", "--year", "2023", "I=1m", "--note", note, "--ref", "r")
    assert demo.log()[-1].as_record()["note"] == note


def test_wildcards_in_files_match_in_order_without_lock_files(windows, demo):
    for file, item in (("b [2].yaml", "second"), ("a [1].yaml", "first"), ("~$a [1].yaml", "lock")):
        pass_through(file, item)
    before = len(demo.log())
    windows("import", "* [?].yaml")
    assert [list(row.as_record()["values"]["C"]) for row in demo.log()[before:]] == [["first"], ["second"]]


def test_home_and_variables_are_expanded_in_every_kind_of_file_argument(windows, monkeypatch, capsys):
    monkeypatch.setenv("CASE", "flood")
    pass_through("flood.yaml", "flood")
    windows(
        "--db", "~/ledger.db", "figures", "coastal", "--scenario", "%CASE%.yaml", "--output", "~/$CASE.csv"
    )
    assert "coastal,C,2023,flood,2000000" in Path("flood.csv").read_text()
    Path("flood-rules.yaml").write_text("name: own\nextends: [de-aregv]\n")
    windows("rulebook", "show", "~/%CASE%-rules.yaml")
    assert "EFFICIENCY" in capsys.readouterr().out


def test_a_file_that_exists_is_taken_as_named(windows, demo):
    pass_through("$HOME.yaml", "literal")
    windows("import", "$HOME.yaml")
    assert demo.figure("coastal", "C/literal", 2023).value == 2_000_000


def test_several_matches_for_one_file_are_refused(windows):
    pass_through("a.csv", "a")
    pass_through("b.csv", "b")
    with pytest.raises(click.BadParameter, match="matches 2 files"):
        windows("series", "import", "*.csv", "cpi")
