import gc
import shlex
import shutil

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from cli.main import main
from ledger import Ledger
from ledger.store import sqlite_file
from tests.postgresql import Cluster

settings.register_profile(
    "seeded",
    derandomize=True,
    max_examples=25,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
gc.set_threshold(100_000, 30, 100)  # or a fifth of the run goes on collecting


def pytest_sessionfinish():
    gc.freeze()  # the last collections take so long that xdist interrupts its worker


@pytest.fixture(autouse=True, scope="module")
def _no_waiting_for_the_disk(request):
    """Half of the run would go on fsync. The store's own tests keep it."""

    def hasty(*arguments, connect=sqlite_file.connect):
        connection = connect(*arguments)
        connection.execute("PRAGMA synchronous=OFF")
        return connection

    with pytest.MonkeyPatch.context() as patch:
        if request.path.parent.name not in ("store", "faults"):
            patch.setattr(sqlite_file, "connect", hasty)
        yield


@pytest.fixture(autouse=True)
def _own_folder(tmp_path, monkeypatch):
    """Each test runs in an empty folder, so `ledger.db` is its own."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("REVLEDGER_USER", "analyst")
    for name in ("REVLEDGER_DB", "REVLEDGER_HOLIDAYS"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture
def ledger():
    """An empty ledger at ./ledger.db, where `run` finds it."""
    with Ledger.create() as created:
        yield created


@pytest.fixture(scope="session")
def demo_file(tmp_path_factory):
    path = tmp_path_factory.mktemp("demo") / "demo.db"
    Ledger.demo(path, recorded_by="analyst").close()
    return path


@pytest.fixture
def demo(demo_file):
    """A copy of the worked examples at ./ledger.db."""
    shutil.copy(demo_file, "ledger.db")
    with Ledger() as opened:
        yield opened


@pytest.fixture(scope="session")
def cluster():
    running = Cluster()
    yield running
    running.remove()


@pytest.fixture(params=["sqlite", "postgresql"])
def address(request, monkeypatch):
    """Where no ledger is yet, on each database in turn. Commands look there."""
    where = "ledger.db" if request.param == "sqlite" else request.getfixturevalue("cluster").new_database()
    monkeypatch.setenv("REVLEDGER_DB", where)
    return where


@pytest.fixture
def run():
    """Runs a command line in this process, and checks its exit code."""

    def invoke(line, code=0):
        result = CliRunner().invoke(main, shlex.split(line), prog_name="revledger", catch_exceptions=False)
        assert result.exit_code == code, result.output
        return result

    return invoke
