"""What was released stays: a name, argument, command, flag or JSON field may be added, never removed."""

from tests.interface import FIXTURES, interface


def test_nothing_that_was_released_is_gone():
    released = set((FIXTURES / "interface.txt").read_text().splitlines())
    assert len(released) > 1000
    assert sorted(released - interface()) == []
