"""A colleague who may read the owner's file, but not write it or its folder."""

import os
import shutil
import signal
import sqlite3
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from ledger import Ledger
from ledger.store import private_copies, sqlite_file
from tests.databases import approval, sql, started, started_in_wal_mode
from tests.ledger.store.faults.processes import bound_by_permissions, forks, revledger

LEDGER = Path("shared/ledger.db")
READER = """
import sys
from ledger import Ledger
with Ledger(sys.argv[1]) as ledger:
    for _ in sys.stdin:
        proof = ledger.verify()
        print(proof.ok, proof.events, flush=True)
"""


@pytest.fixture(autouse=True)
def _shared_folder():
    LEDGER.parent.mkdir()
    yield
    LEDGER.parent.chmod(0o755)


@pytest.mark.parametrize("start", [started, started_in_wal_mode])
@pytest.mark.parametrize("locked", [LEDGER, LEDGER.parent], ids=["file", "folder"])
def test_a_reader_sees_each_write_and_leaves_nothing(start, locked):
    start(LEDGER)
    command = [*bound_by_permissions(), sys.executable, "-c", READER, LEDGER]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as reader:

        def seen():
            mode = locked.stat().st_mode
            locked.chmod(mode & 0o555)
            print(file=reader.stdin, flush=True)
            answer = reader.stdout.readline().split()
            locked.chmod(mode)
            return answer

        assert seen() == ["True", "6"]
        assert list(LEDGER.parent.iterdir()) == [LEDGER]
        with Ledger(LEDGER) as owner:
            with Ledger(LEDGER):  # which keeps a file in WAL mode, with these events only in its log
                owner.append(approval(f"a{n}") for n in range(300))
                assert seen() == ["True", "306"]
            owner.append([approval("last")])
        assert seen() == ["True", "307"]
    assert list(LEDGER.parent.iterdir()) == [LEDGER]


def test_a_copy_that_the_owner_wrote_during_is_taken_again(monkeypatch, tmp_path):
    def interrupted(source, target, copy=shutil.copyfile):
        copy(source, target)
        if not written:
            written.append(sql(str(LEDGER), "CREATE TABLE later AS SELECT zeroblob(50000)"))

    written = []
    started_in_wal_mode(LEDGER)
    monkeypatch.setattr(shutil, "copyfile", interrupted)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    copy = private_copies.open_copy(LEDGER, 60)
    assert copy.execute("SELECT count(*) FROM later").fetchone() == (1,) and not copy.is_stale()
    assert list(tmp_path.glob("revledger-*")) == []
    copy.close()


def die_while_committing():
    connection = sqlite_file.connect(LEDGER.absolute(), False)
    connection.executescript("PRAGMA cache_spill=2; PRAGMA cache_spill=ON; PRAGMA cache_size=2; BEGIN")
    connection.execute("INSERT INTO documents VALUES ('half', zeroblob(3000000))")
    os.kill(os.getpid(), signal.SIGKILL)


def test_a_reader_is_not_stopped_by_a_commit_that_was_cut_short():
    head, size = started(LEDGER), LEDGER.stat().st_size
    writer = forks.Process(target=die_while_committing)
    writer.start()
    writer.join()
    assert LEDGER.stat().st_size > size
    LEDGER.chmod(0o444)
    assert head in revledger("--db", LEDGER, "verify", under=bound_by_permissions()).stdout
    LEDGER.chmod(0o644)
    with Ledger(LEDGER) as owner:
        assert owner.verify(head).ok and LEDGER.stat().st_size == size


def test_side_files_that_an_earlier_release_left_are_named():
    started_in_wal_mode(LEDGER)
    colleague = sqlite3.connect(f"{LEDGER.absolute().as_uri()}?mode=ro", uri=True)
    colleague.execute("SELECT 1 FROM events").fetchall()
    colleague.close()
    sides = sorted(LEDGER.parent.glob("*.db-*"))
    for side in sides:
        side.chmod(0o444)
    write = ("--db", LEDGER, "retract", "storm", "--reason", "No")
    said = revledger(*write, under=bound_by_permissions()).stderr
    assert "ledger.db-shm, which another user's program left" in said and "delete them" in said
    assert "copy" not in said
    for side in sides:
        side.unlink()
    assert revledger(*write, under=bound_by_permissions()).returncode == 0
