"""Every built-in rulebook gives its examples' figures, and conserves money on them."""

import pytest

from ledger import Ledger


@pytest.mark.parametrize("name", [book.name for book in Ledger.built_in_rulebooks()])
def test_its_examples_pass_and_it_leaks_nothing(name):
    results = Ledger.test_rulebook(name, quick=True)
    assert [result for result in results if result.outcome != "pass"] == []
    assert {result.kind for result in results} == {"example", "money"}
