import pytest

from ledger import Ledger


@pytest.fixture(scope="session")
def examples(demo_file):
    """The worked examples, shared by tests that only read them."""
    with Ledger(demo_file) as opened:
        yield opened.at()
