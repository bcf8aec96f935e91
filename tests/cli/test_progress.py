import os
import select
import sys

import pytest

from cli import progress
from cli.main import main
from ledger.api import Ledger
from ledger.progress import counting, listening

pty = pytest.importorskip("pty")


@pytest.fixture(autouse=True)
def _impatient(monkeypatch):
    monkeypatch.setattr(progress, "PATIENCE", 0.02)
    monkeypatch.setattr(progress, "_TICK", 0.01)


def read_until(screen, wanted):
    seen = b""
    while wanted not in seen:
        assert select.select([screen], [], [], 20)[0], seen
        seen += os.read(screen, 4096)
    return seen


def test_a_slow_command_shows_its_step_and_erases_it_before_printing(ledger, monkeypatch):
    screen, terminal = pty.openpty()

    def slow(_):
        for _ in zip(counting([1, 2, 3], "Operator"), [1], strict=False):
            read_until(screen, b" s] Operator 1 of 3...")
        return []

    monkeypatch.setattr(Ledger, "operators", slow)
    with os.fdopen(terminal, "w", buffering=1) as stream, monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", stream)
        patch.setattr(sys, "stderr", stream)
        main(["operators"], standalone_mode=False)
        assert b"          \rNo operator is registered" in read_until(screen, b"registered")
        assert sys.stdout is stream
    os.close(screen)


def test_nothing_is_shown_off_a_terminal(demo, run):
    assert run("figures --all --symbol TAR").stderr == ""


def test_work_over_all_operators_counts_them(demo):
    steps = []
    with listening(steps.append):
        count = len(list(demo.all_figures(["TAR"])))
    assert steps[-1] == f"Operator {count} of {count}"
