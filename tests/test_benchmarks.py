"""A determination that lacks an input works nothing out, and would flatter the benchmark."""

import pytest

from benchmarks.large_operators import asset_register, tariff_book
from benchmarks.national import national


@pytest.mark.parametrize(
    ("events", "count"), [(national(5), 100), (asset_register(2), 20), (tariff_book(4), 20)], ids=range(3)
)
def test_every_determination_computes(ledger, events, count):
    stored = [entry for entry in ledger.append(events).recorded if entry.type == "determination"]
    assert sum(None not in entry.derived["computed"].values() for entry in stored) == count
