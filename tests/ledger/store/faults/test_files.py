"""A full disk, a read-only copy, a cut-off file and a closed pipe."""

import os
import random
import resource
import shutil
from pathlib import Path

import pytest

from tests.databases import started
from tests.ledger.store.faults.processes import (
    ROUNDS,
    batch_file,
    bound_by_permissions,
    proved_refs,
    revledger,
)


def room_for(size):
    """The kernel refuses to grow any file past this, as it does on a full disk."""
    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


@pytest.mark.parametrize("seed", range(ROUNDS))
def test_a_full_disk_during_an_import(seed, run):
    started("ledger.db")
    room = random.Random(seed).randint(40_000, 400_000)
    result = revledger("import", batch_file("big", 2000), preexec_fn=room_for(room))
    assert result.returncode == 2 and "disk may be full. Nothing was recorded." in result.stderr
    assert proved_refs("ledger.db") == []
    run("import big.json")


def test_a_full_disk_leaves_the_last_dump_as_it_was(demo):
    Path("backup.jsonl").write_text("the last one")
    result = revledger("dump", "backup.jsonl", preexec_fn=room_for(40_000))
    assert result.returncode == 2 and "backup.jsonl cannot be written" in result.stderr
    assert [path.read_text() for path in Path().glob("*backup*")] == ["the last one"]


def test_a_read_only_copy_can_be_audited_and_takes_no_write():
    head = started("source.db")
    copy = Path("archive/ledger.db")
    copy.parent.mkdir()
    shutil.copy("source.db", copy)
    copy.chmod(0o444)
    copy.parent.chmod(0o555)
    under = bound_by_permissions()

    assert head in revledger("--db", copy, "verify", under=under).stdout
    assert "102,000,000" in revledger("--db", copy, "explain", "north", "TAR", "2019", under=under).stdout
    refusal = revledger("--db", copy, "retract", "storm", "--reason", "No", under=under)
    assert refusal.returncode == 2 and "is read-only, so nothing was recorded" in refusal.stderr
    assert copy.read_bytes() == Path("source.db").read_bytes() and list(copy.parent.iterdir()) == [copy]
    copy.parent.chmod(0o755)


@pytest.mark.parametrize("seed", range(ROUNDS))
def test_a_file_cut_off_anywhere_is_refused_and_left_alone(seed, demo_file, run):
    whole, dice = demo_file.read_bytes(), random.Random(seed)
    pages = [16_384 * dice.randrange(1, len(whole) // 16_384) for _ in range(3)]
    for size in (len(whole) - 1, 50, *pages, *(dice.randrange(100, len(whole)) for _ in range(5))):
        Path("cut.db").write_bytes(whole[:size])
        for command in ("show keds", "verify", "retract storm --reason No"):
            said = run(f"--db cut.db {command}", 2).output
            assert "is damaged or cut short" in said or "is not a ledger" in said
        assert Path("cut.db").read_bytes() == whole[:size]


def test_a_closed_pipe_loses_nothing():
    started("ledger.db")
    reader, writer = os.pipe()
    os.close(reader)
    result = revledger("import", batch_file("one", 1), stdout=writer)
    os.close(writer)
    assert (result.returncode, result.stderr.splitlines()) == (
        141,
        ["The output was closed early. The ledger is intact, and anything recorded stays recorded."],
    )
    assert proved_refs("ledger.db") == ["one-0"]
