"""The work that is timed inside a process of its own. Each prints the seconds it took."""

import gc
import sqlite3
import sys
import time
from datetime import date
from decimal import Decimal
from importlib import import_module
from typing import Any
from uuid import NAMESPACE_URL, uuid5

import orjson

from benchmarks.national import national


def _plain_records(operators, determined=False):
    """As a JSON file would give them."""
    return orjson.loads(orjson.dumps(national(int(operators), determined)))


def ledger_append(db, operators, determined):
    from ledger import Ledger

    (
        import_module("ledger.recording.writing"),
        import_module("events.spelling"),
    )
    records, ledger = _plain_records(operators, determined == "yes"), Ledger.create(db)
    return lambda: ledger.append(records)


def ledger_fold(db):
    """Every event read, corrected, ordered, and folded into the value that stands for each input."""
    from ledger.store.database import Database
    from ledger.store.snapshot import Snapshot
    from projections.timeline.facts import fold_year
    from projections.timeline.licensee import Licensee
    from projections.timeline.timeline import Timeline

    database = Database(db)

    def fold():
        snapshot = Snapshot(database.reading)
        snapshot.load(entry.stream for entry in snapshot.registrations())
        timeline = Timeline(snapshot)
        for name in timeline.operators():
            licensee = Licensee(snapshot, timeline.registration(name), timeline.in_force(name))
            for year in {*licensee.by_year, *licensee.years}:
                fold_year(licensee, year)

    return fold


def bare_read(db):
    from pydantic import BaseModel

    class Stored(BaseModel):
        type: str
        operator: str | None = None
        decided_on: date
        year: int | None = None
        basis: str | None = None
        values: dict[str, Decimal | dict[str, Decimal]] = {}

    return lambda: [
        Stored.model_validate_json(body) for (body,) in sqlite3.connect(db).execute("SELECT body FROM events")
    ]


def _application(db):
    from eventsourcing.application import Application
    from eventsourcing.domain import Aggregate, event

    class Licensee(Aggregate):
        def __init__(self, name: str):
            self.name = name
            self.facts: dict[Any, Any] = {}

        @staticmethod
        def create_id(name: str):
            return uuid5(NAMESPACE_URL, name)

        @event("Decided")
        def decide(self, record: dict):
            for symbol, value in record.get("values", {}).items():
                self.facts[symbol, record.get("year")] = value

    # The package finds a stored event's class again by its importable name.
    for kind in (Licensee, Licensee.Decided, Licensee.Created):
        kind.__qualname__ = kind.__qualname__.rpartition("<locals>.")[2]
    globals()["Licensee"] = Licensee
    return Application(env={"PERSISTENCE_MODULE": "eventsourcing.sqlite", "SQLITE_DBNAME": db}), Licensee


def eventsourcing_append(db, operators):
    records, (application, licensee) = _plain_records(operators), _application(db)

    def append():
        aggregates = {}
        for record in records:
            name = record.get("operator") or record["series"]
            if name in aggregates:
                aggregates[name].decide(record)
            else:
                aggregates[name] = licensee(name)
        application.save(*aggregates.values())

    return append


def eventsourcing_replay(db, operators):
    application, licensee = _application(db)
    return lambda: [
        application.repository.get(licensee.create_id(f"op-{n:04}")) for n in range(int(operators))
    ]


if __name__ == "__main__":
    # Every side gets the collector setting that the command line runs with.
    gc.set_threshold(300_000, 30, 100)
    work = globals()[sys.argv[1]](*sys.argv[2:])
    start = time.perf_counter()
    work()
    print(time.perf_counter() - start)
