import os
import shutil
import sqlite3
import subprocess
import sys
import threading
from contextlib import closing
from pathlib import Path, PurePosixPath, PureWindowsPath

import pytest

from ledger import Ledger
from ledger.store import drives, sqlite_paths
from ledger.store.database import Database
from tests.databases import approval, rows, sql, started, started_in_wal_mode


def test_writes_are_durable():
    started("ledger.db")
    with closing(Database("ledger.db")) as database, database.writing() as connection:
        names = ("journal_mode", "synchronous", "fullfsync", "checkpoint_fullfsync")
        settings = [connection.exec_driver_sql(f"PRAGMA {name}").scalar() for name in names]
    assert settings == ["delete", 3, 1, 1]  # 3 is EXTRA


def test_a_reader_does_not_wait_for_a_batch_larger_than_the_cache():
    started("ledger.db")
    with closing(Database("ledger.db")) as database, database.writing() as connection:
        connection.exec_driver_sql("PRAGMA cache_size=10")
        connection.exec_driver_sql("INSERT INTO documents VALUES ('large', zeroblob(3000000))")
        with closing(sqlite3.connect("ledger.db", timeout=0)) as reader:
            assert reader.execute("SELECT count(*) FROM documents").fetchone() == (0,)


def test_opening_the_ledger_again_does_not_give_up_the_write_lock():
    """On POSIX, closing any handle to a file drops all of a process's locks on it."""
    started("ledger.db")
    rival = "import sqlite3; sqlite3.connect('ledger.db', timeout=0).execute('BEGIN IMMEDIATE')"
    with closing(Database("ledger.db")) as database, database.writing():
        Ledger().close()
        assert (
            b"is locked" in subprocess.run([sys.executable, "-IS", "-c", rival], capture_output=True).stderr
        )


def test_a_commit_outwaits_a_query():
    started("ledger.db")
    reader = sqlite3.connect("ledger.db", isolation_level=None, check_same_thread=False)
    reader.execute("BEGIN").execute("SELECT * FROM events").fetchone()
    with Ledger() as ledger:
        threading.Timer(0.5, reader.close).start()
        ledger.append([approval("patient")])
    assert rows("ledger.db")[-1][-1] == "patient"


def test_a_file_in_wal_mode_leaves_it_at_a_write_but_not_at_a_read(run):
    started_in_wal_mode("ledger.db")
    before = Path("ledger.db").read_bytes()
    run("verify")
    run("retract storm --reason No --dry-run")
    run("retract nothing --reason No", 2)
    assert Path("ledger.db").read_bytes() == before
    run("retract storm --reason No")
    assert sql("ledger.db", "PRAGMA journal_mode") == [("delete",)]


def test_no_checkpoint_runs_while_another_connection_could_commit():
    """The WAL-reset bug needs one that does. By default SQLite starts one after 1,000 pages."""
    started_in_wal_mode("ledger.db")
    with Ledger() as other, Ledger() as ledger:
        before = Path("ledger.db").stat().st_size
        Path("scan.pdf").write_bytes(bytes(1100 * 16_384))
        ledger.attach("storm", "scan.pdf")
        assert Path("ledger.db").stat().st_size == before
        assert other.verify().documents == 1
    assert Path("ledger.db").stat().st_size > 1100 * 16_384 and not Path("ledger.db-wal").exists()


@pytest.mark.parametrize("command", ["init", "log"])
def test_a_database_of_something_else_is_left_alone(command, run):
    sql("ledger.db", "CREATE TABLE recipes (name)")
    before = Path("ledger.db").read_bytes()
    assert "ledger.db is " in run(command, 2).output
    assert Path("ledger.db").read_bytes() == before


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        (r"\\server\share\ledger.db", "file:////server/share/ledger.db"),
        (r"\\?\UNC\server\share\ledger.db", "file:////server/share/ledger.db"),
        (r"C:\Büro 1\#2 100%.db", "file:///C:/B%C3%BCro%201/%232%20100%25.db"),
        (r"\\?\C:\ledger.db", "file:///C:/ledger.db"),
    ],
)
def test_a_windows_path_as_a_uri(path, expected):
    assert sqlite_paths.uri(PureWindowsPath(path), "mode=ro") == f"{expected}?mode=ro"


def test_sqlite_takes_the_uri_of_a_unc_path():
    started("a #1?.db")
    # Here a path that starts with two slashes is an ordinary one.
    unc = PureWindowsPath("/" + str(Path("a #1?.db").absolute()))
    with closing(sqlite3.connect(sqlite_paths.uri(unc, "mode=ro"), uri=True)) as connection:
        assert connection.execute("SELECT count(*) FROM events").fetchone() == (6,)


@pytest.mark.parametrize("refused", ["file", "folder", "nothing"])
def test_on_windows_only_trying_tells_what_may_be_written(refused, monkeypatch):
    def guarded(path, flags, open_file=os.open):
        if refused == ("folder" if flags & os.O_CREAT else "file"):
            raise PermissionError
        return open_file(path, flags)

    Path("ledger.db").touch()
    with monkeypatch.context() as patch:
        patch.setattr(sqlite_paths, "IS_WINDOWS", True)
        patch.setattr(os, "access", lambda *_: True)
        patch.setattr(os, "open", guarded)
        assert sqlite_paths.may_write(Path("ledger.db")) == (refused == "nothing")
    assert list(Path().iterdir()) == [Path("ledger.db")]


@pytest.mark.parametrize(
    ("path", "risk"),
    [
        (PureWindowsPath(r"\\server\share\ledger.db"), "network drive"),
        (PureWindowsPath(r"\\?\UNC\server\share\ledger.db"), "network drive"),
        (PureWindowsPath(r"Z:\ledger.db"), "network drive"),
        (PureWindowsPath(r"C:\Users\analyst\OneDrive - Regulator\ledger.db"), "synchronised"),
        (PureWindowsPath(r"c:\users\analyst\sync\ledger.db"), "synchronised folder (OneDrive)"),
        (PurePosixPath("/Users/analyst/Library/Mobile Documents/ledger.db"), "synchronised"),
        (PurePosixPath("/mnt/our share/caps/ledger.db"), "network drive"),
        (PurePosixPath("/mnt/our share/local/ledger.db"), None),
        (PureWindowsPath(r"\\?\C:\Dropbox notes\ledger.db"), None),
    ],
)
def test_a_network_drive_or_synchronised_folder_is_recognised(path, risk, monkeypatch):
    Path("mounts").write_text(
        "disk / ext4 rw\nfiles:/x /mnt/our\\040share nfs4 rw\ndisk /mnt/our\\040share/local ext4 rw\n"
    )
    monkeypatch.setattr(drives, "_MOUNTS", Path("mounts"))
    monkeypatch.setattr(drives, "_drive_type", lambda root: 4 if root == "Z:\\" else 3)
    monkeypatch.setenv("OneDrive", r"C:\Users\analyst\Sync")
    warning = drives.drive_warning(path)
    assert risk in warning if risk else warning is None


def test_writers_are_warned_of_such_a_folder_and_readers_are_not(run):
    Path("Dropbox").mkdir()
    assert "in a synchronised folder (Dropbox)" in run("--db Dropbox/new.db init").stderr
    started("ledger.db")
    shutil.copy("ledger.db", "Dropbox")
    assert "synchronised" in run("--db Dropbox/ledger.db retract storm --reason No").stderr
    assert run("--db Dropbox/ledger.db show north").stderr == ""
    assert "synchronised" not in run("retract storm --reason No").stderr
