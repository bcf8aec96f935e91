"""Real processes to kill, starve and interrupt. FAULT_ROUNDS lengthens the seeded tests."""

import json
import multiprocessing
import os
import subprocess
import sys
from pathlib import Path

from ledger import Ledger
from tests.databases import START, approval, rows
from tests.support import program

ROUNDS = int(os.environ.get("FAULT_ROUNDS", 1))
REVLEDGER = [sys.executable, "-m", "cli"]
# A fork starts at once, so a random moment falls in the work and not in Python's start-up.
forks = multiprocessing.get_context("fork")


def revledger(*arguments, under=(), **options):
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.run([*under, *REVLEDGER, *arguments], text=True, timeout=60, **streams | options)


def bound_by_permissions():
    """Root ignores them, unless it gives up that right."""
    return [] if os.geteuid() else [program("setpriv", install="util-linux"), "--bounding-set=-dac_override"]


def batch_file(name, size):
    Path(f"{name}.json").write_text(json.dumps([approval(f"{name}-{n}", "2m") for n in range(size)]))
    return f"{name}.json"


def proved_refs(address):
    """The refs of the events after the starting ones, once the chain has been proved."""
    with Ledger(address) as ledger:
        assert ledger.verify().ok
    return [row[-1] for row in rows(address)[len(START) :]]
