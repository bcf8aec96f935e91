import pytest

from tests.support import events


@pytest.fixture
def warnings(demo):
    """What recording these events for a demo operator would warn of."""

    def of(text, operator="coastal", keep=False):
        batch = events(text, operator=operator, decided_on="2024-11-01")
        return list(demo.append(batch, dry_run=not keep).warnings)

    return of
