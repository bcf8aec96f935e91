"""What many tests share. A test's own ledger is written in the test, as YAML."""

import os
import shutil
import textwrap
from decimal import Decimal

import pytest

from events.yaml_text import load_yaml


def events(text, **shared):
    """A YAML list of events; `shared` gives the fields, such as operator, that all but a few would repeat."""
    listed = load_yaml(textwrap.dedent(text))
    return [
        e if "target" in e else {k: v for k, v in shared.items() if k != "operator" or "series" not in e} | e
        for e in listed
    ]


def close(expected, within="1e-9"):
    """Equal to a hand calculation that was carried to fewer digits."""
    return pytest.approx(Decimal(str(expected)), rel=Decimal("1e-13"), abs=Decimal(within))


def value(ledger, operator, symbol, year):
    return ledger.figure(operator, symbol, year).value


def program(*names, search=None, install):
    """The path of a program. Without it the test is skipped and says why, except in CI, where it fails."""
    for name in names:
        if found := shutil.which(name, path=search):
            return found
    reason = f"{names[0]} is not installed (Debian: apt-get install {install})"
    return pytest.fail(reason) if os.environ.get("CI") else pytest.skip(reason)
