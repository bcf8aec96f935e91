import os
import sys

import pytest

from cli.commands import reading
from cli.workers import shared_out
from ledger import InputError, LedgerError

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="workers are forked, on Linux alone")


@pytest.mark.parametrize("options", ["--format json", "--format csv --in thousands", "--as-of 2016-01-01"])
def test_workers_list_what_one_process_lists(options, demo, run, monkeypatch):
    alone, counts = run(f"figures --all {options}").output, []
    monkeypatch.setattr(reading, "WORTH_SHARING", 0)
    monkeypatch.setattr(reading, "worker_count", lambda: 3)
    monkeypatch.setattr(reading, "shared_out", lambda work, n: counts.append(n) or shared_out(work, n))
    assert run(f"figures --all {options}").output == alone
    assert counts == [3]


def test_a_workers_error_or_death_is_never_a_short_list():
    def refusing(share):
        yield "a", "text"
        raise InputError("one fault.", "another.")

    def dying(share):
        yield "a", "text"
        os._exit(1)

    with pytest.raises(InputError) as raised:
        list(shared_out(refusing, 2))
    assert list(raised.value.problems) == ["one fault.", "another."]
    with pytest.raises(LedgerError, match="incomplete"):
        list(shared_out(dying, 2))
