"""The shortcut that a large import takes must pass nothing that full validation would refuse."""

import pytest

from events.numbers import parse_number
from ledger import Ledger
from projections.validation.values import QuickPass, number_problem

TYPED = [-(10**20), -2, -1, 0, 1, 2, 5, 6, 10**6, 10**20, "1", "2.5", "0.05", "5%", "500%", "2k", "-1%"]


@pytest.mark.parametrize("rulebook", Ledger.built_in_rulebooks(), ids=lambda rulebook: rulebook.name)
def test_it_agrees_with_full_validation(rulebook):
    quick = QuickPass(rulebook)
    for (kind, name), symbol in rulebook.recordable.items():
        for typed in TYPED * 2:  # the second time, it answers from memory
            sound = symbol.total_allowed and not number_problem(symbol, name, parse_number(typed), kind)
            assert quick.passes(kind, {name: typed}) == sound, (name, typed)
        assert not quick.passes(kind, {f"{name}_MISTYPED": 0}) and not quick.passes(kind, {name: {"a": 0}})
