import textwrap
from pathlib import Path

import pytest

from tests.support import events


@pytest.fixture
def regime(ledger):
    """Registers the operator `own` under a rulebook written in the test, for 2020 onwards."""

    def adopt(rulebook, more="[]", years=3):
        Path("own.yaml").write_text("name: own\n" + textwrap.dedent(rulebook))
        start = f"""
            - {{type: operator, rulebook: own.yaml, currency: EUR}}
            - {{type: period, year: 2020, years: {years}, base_year: 2018}}
        """
        ledger.append(
            [
                *events(start, operator="own", decided_on="2019-01-01"),
                *events(more, operator="own", decided_on="2019-06-01"),
            ]
        )
        return ledger

    return adopt
