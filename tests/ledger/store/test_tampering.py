"""`verify` names the first bad event."""

import json
import os
import random
from hashlib import sha256
from pathlib import Path

import pytest

from ledger import Ledger
from ledger.store.chain import Row
from tests.databases import rows, sql, started, tamper


def verdict(address, head=None):
    with Ledger(address) as ledger:
        return ledger.verify(head)


def rehash(address):
    """What a forger who has read docs/integrity.md would do next."""
    previous = "0" * 64
    for row in rows(address):
        previous = sha256("\n".join(map(str, (previous, *row[:6]))).encode()).hexdigest()
        tamper(address, f"UPDATE events SET hash = '{previous}' WHERE seq = {row[0]}")


def test_a_change_to_any_column_of_any_event(address):
    started(address)
    dice = random.Random(1)
    tamper(address, "CREATE TABLE kept AS SELECT * FROM events")
    for column in Row._fields[1:] * int(os.environ.get("FAULT_ROUNDS", 1)):
        seq = dice.randint(1, 6)
        changed = "0" if column == "schema_version" else f"coalesce({column}, '') || ' '"
        tamper(address, f"UPDATE events SET {column} = {changed} WHERE seq = {seq}")
        assert verdict(address).seq == seq, column
        tamper(address, "DELETE FROM events", "INSERT INTO events SELECT * FROM kept")
    assert verdict(address).ok


SWAP = [f"UPDATE events SET seq = {new} WHERE seq = {old}" for old, new in ((3, 99), (5, 3), (99, 5))]
TAMPERING = {
    "an amount": (["UPDATE events SET body = replace(body, '2000000', '2000001') WHERE seq = 3"], 3),
    "a removal": (["DELETE FROM events WHERE seq = 4"], 4),
    "the first event's removal": (["DELETE FROM events WHERE seq = 1"], 1),
    "a reordering": (SWAP, 3),
    "a rulebook's text": (["UPDATE rulebooks SET text = text || '#'"], 1),
    "a rulebook's removal": (["DELETE FROM rulebooks"], 1),
}


@pytest.mark.parametrize("what", TAMPERING)
def test_verify_names_the_first_bad_event(what, address, run):
    started(address)
    statements, seq = TAMPERING[what]
    tamper(address, *statements)
    assert f"BROKEN. Event #{seq} " in run("verify", 1).output
    assert "No dump was written" in run("dump copy.jsonl", 2).output
    assert not Path("copy.jsonl").exists()


def test_only_a_kept_head_shows_a_cut_tail_or_a_rewritten_chain(address, run):
    head = started(address)
    earlier = rows(address)[4][6]
    tamper(address, "DELETE FROM events WHERE seq = 6")
    run(f"verify --head {earlier}")
    assert "tail was cut" in run(f"verify --head {head}", 1).output

    tamper(address, "UPDATE events SET recorded_by = 'someone else' WHERE seq = 2")
    rehash(address)
    run("verify")
    assert "chain was rewritten" in run(f"verify --head {earlier}", 1).output


@pytest.mark.parametrize("digits", [12, 31, 32, 64])
def test_a_short_head_is_checked_with_a_warning(digits, run):
    head = started("ledger.db")
    assert ("Keep and publish all 64" in run(f"verify --head {head[:digits]}").stderr) == (digits < 32)


def test_a_stored_amount_that_the_formula_does_not_give(address):
    started(address)
    # The amount then was AR + C = 100m + 3m, the correction being in the same batch.
    assert json.loads(sql(address, "SELECT derived FROM events WHERE seq = 4")[0][0])["computed"] == {
        "TAR": "103000000"
    }
    tamper(address, "UPDATE events SET derived = replace(derived, '103000000', '104000000') WHERE seq = 4")
    rehash(address)
    assert verdict(address).problem == "Event #4 stored 104000000 for TAR, but its formula gives 103000000."


def test_nonsense_in_a_rehashed_chain_is_named_by_any_command(run):
    started("ledger.db")
    tamper("ledger.db", "UPDATE events SET body = replace(body, '\"years\":5', '\"years\":[]') WHERE seq = 2")
    rehash("ledger.db")
    assert "Event #2 is not a valid event" in run("verify", 1).output
    assert "the ledger is damaged. Event #2" in run("show north", 2).output
