"""One computer's wrong clock must not spoil `--known-at`."""

import json
from datetime import UTC, datetime

import pytest
from freezegun import freeze_time

from ledger import InputError, Ledger
from ledger.store import postgresql
from tests.databases import approval, rows, started, tamper
from tests.ledger.store.test_tampering import rehash


def written(address, when, ref):
    with freeze_time(when), Ledger(address) as ledger:
        return " ".join(text for text in ledger.append([approval(ref)]).warnings if "clock" in text)


def test_postgresql_stamps_by_the_servers_clock(cluster):
    address, before = cluster.new_database(), datetime.now(UTC)
    started(address)
    assert "this computer's clock says 2136-03-01" in written(address, "2136-03-01", "wrong")
    assert before <= datetime.fromisoformat(rows(address)[-1][1]) <= datetime.now(UTC)


@pytest.mark.parametrize(
    ("when", "warning"),
    [
        ("2026-03-01 11:57", ""),
        ("2027-04-01", ""),
        ("2026-03-01 11:00", "but event #6 was recorded at 2026-03-01 12:00 UTC"),
        ("2036-03-01", "says 2036-03-01 00:00 UTC, long after the last event"),
    ],
)
def test_sqlite_says_when_the_clock_looks_wrong(when, warning):
    with freeze_time("2026-03-01 12:00"):
        started("ledger.db")
    said = written("ledger.db", when, "next")
    assert warning in said and bool(said) == bool(warning)


@pytest.fixture
def spoilt(address, monkeypatch):
    """Event 7 was written by a clock that said 2036, as the first release allowed on both databases."""
    monkeypatch.setattr(postgresql, "server_time", lambda _: None)
    with freeze_time("2026-03-01"):
        started(address)
    written(address, "2036-03-01", "wrong")
    assert "revledger reset-clock 7 " in written(address, "2026-03-03", "dragged")
    return address


def test_a_reset_mends_known_at_and_changes_no_event(spoilt, run):
    before = rows(spoilt)
    with freeze_time("2026-03-04 12:00"):
        run("reset-clock wrong --reason 'A flat battery'")
    assert written(spoilt, "2026-03-06", "later") == ""
    assert rows(spoilt)[:8] == before and rows(spoilt)[-1][1].startswith("2026-03-06")
    with Ledger(spoilt) as ledger:
        known = [ledger.at(known_at=f"2026-03-0{day}").figure("north", "C", 2020).value for day in (3, 5, 7)]
        assert known == [0, 2, 3]
        with pytest.raises(InputError, match="cannot be undone"):
            ledger.retract(9, "No")
    assert (
        "at event #9 the ledger's clock was set back, from 2036-03-01 to 2026-03-04" in run("verify").stderr
    )
    assert len(json.loads(run("log --type clock-reset --format json").stdout)) == 1
    run("log wrong")
    run("dump all.jsonl")
    run("--db copy.db restore all.jsonl")


def test_a_reset_needs_a_clock_that_agrees_with_the_user(spoilt, run):
    with freeze_time("2021-01-01"):
        assert "would be #1, not #7" in run("reset-clock 7 --reason Wrong", 2).output
    with freeze_time("2036-03-02"):
        assert "nothing to reset" in run("reset-clock 7 --reason Wrong", 2).output


def test_time_that_goes_back_without_a_reset_is_still_a_break(spoilt, run):
    tamper(spoilt, "UPDATE events SET recorded_at = '2026-03-03T00:00:00.000000Z' WHERE seq = 8")
    rehash(spoilt)
    assert "Event #8 was recorded before the event it follows" in run("verify", 1).output


@pytest.mark.parametrize("address", ["sqlite"], indirect=True)
def test_a_reset_can_pass_through_approval(spoilt, run):
    with freeze_time("2026-03-04"):
        run("policy --approval required")
        assert "requires approval" in run("reset-clock 7 --reason Wrong", 2).output
        run("reset-clock 7 --reason Wrong --propose mend")
    with freeze_time("2026-03-05"):
        run("--by checker approve mend")
    assert [row[1][:10] for row in rows(spoilt)[-3:]] == ["2036-03-01", "2026-03-05", "2026-03-05"]
    run("verify")
