"""However an import ends, its batch is whole or absent, and what was acknowledged is there."""

import os
import random
import signal
import time
from collections import Counter
from itertools import count

import pytest
from click.testing import CliRunner
from sqlalchemy import Engine, event

from cli.main import main
from ledger import Ledger, StoreError
from tests.databases import REFUSED, approval, sql, started
from tests.ledger.store.faults.processes import ROUNDS, batch_file, forks, proved_refs

SIZE = 150  # more than one INSERT statement holds


def import_for_ever(name, acknowledge):
    with Ledger(os.environ["REVLEDGER_DB"]) as ledger:
        for number in count():
            ledger.import_files(batch_file(f"{name}.{number}", SIZE))
            acknowledge.send(f"{name}.{number}")


@pytest.mark.parametrize("seed", range(ROUNDS))
def test_kill_9_at_random_moments(seed, address):
    started(address)
    dice, acknowledged = random.Random(seed), set()
    for attempt in range(5):
        heard, acknowledge = forks.Pipe(duplex=False)
        importer = forks.Process(target=import_for_ever, args=(f"try{attempt}", acknowledge))
        began = time.monotonic()
        importer.start()
        assert heard.poll(60)
        time.sleep(dice.random() * (time.monotonic() - began))  # somewhere in the next import
        importer.kill()
        importer.join()
        while heard.poll():
            acknowledged.add(heard.recv())

        batches = Counter(ref.partition("-")[0] for ref in proved_refs(address))
        assert importer.exitcode == -signal.SIGKILL
        assert set(batches.values()) == {SIZE} and acknowledged <= batches.keys()


def after_the_first_insert(do):
    """Chance seldom finds the moment when half a batch is in the database."""

    def listener(connection, cursor, statement, *_):
        if "INTO events" in statement and not done:
            done.append(True)
            do()

    done = []
    event.listen(Engine, "after_cursor_execute", listener)
    return lambda: event.remove(Engine, "after_cursor_execute", listener)


def import_until_signalled(number, report):
    signal.signal(signal.SIGINT, signal.default_int_handler)
    after_the_first_insert(lambda: os.kill(os.getpid(), number))
    result = CliRunner().invoke(main, ["import", batch_file("big", SIZE)])
    report.send((result.exit_code, result.output))


@pytest.mark.parametrize("number", [signal.SIGKILL, signal.SIGINT], ids=["kill", "ctrl-c"])
def test_a_signal_halfway_through_a_batch(number, address, run):
    started(address)
    heard, report = forks.Pipe(duplex=False)
    importer = forks.Process(target=import_until_signalled, args=(number, report))
    importer.start()
    importer.join()
    if number == signal.SIGINT:
        code, said = heard.recv()
        assert code == 130 and said.startswith("Interrupted. A batch is recorded whole or not at all")
    else:
        assert importer.exitcode == -signal.SIGKILL
    assert proved_refs(address) == []
    with pytest.raises(REFUSED, match="append-only"):
        sql(
            address,
            "REPLACE INTO events SELECT * FROM events" if address.endswith(".db") else "TRUNCATE events",
        )
    run("import big.json")
    assert len(proved_refs(address)) == SIZE


def test_postgresql_going_away_halfway_through_a_batch(cluster, run):
    address = cluster.new_database()
    started(address)
    with Ledger(address) as ledger:
        ledger.append([approval("acknowledged")])
        stop_listening = after_the_first_insert(cluster.crash)
        try:
            with pytest.raises(StoreError, match=r"was lost.+whole or not at all"):
                ledger.import_files(batch_file("big", SIZE))
            assert "cannot be used: connection failed" in run(f"--db {address} show north", 2).output
        finally:
            stop_listening()
            cluster.start()
        assert proved_refs(address) == ["acknowledged"]
        assert len(ledger.import_files("big.json").recorded) == SIZE
