"""`Ledger`: a view of one ledger, with each function of the API as a method."""

import copy
from collections.abc import Callable
from datetime import date, datetime
from functools import wraps
from typing import Concatenate, ParamSpec, Self, TypeVar

from ledger.api import (
    auditing,
    breakdowns,
    documents,
    dossiers,
    evidence,
    reading,
    recording,
    reviewing,
    rulebook_tests,
    rulebooks,
    scenarios,
    searching,
    sector,
    sector_decisions,
    storage,
)
from ledger.api.view import Day, Scenario, View
from ledger.readers.options import File, TableOptions
from ledger.store.database import Database
from projections.audit.basis import Basis

P = ParamSpec("P")
R = TypeVar("R")


def _method(function: Callable[Concatenate[View, P], R]) -> Callable[Concatenate["Ledger", P], R]:
    @wraps(function)
    def method(self: "Ledger", /, *args: P.args, **kwargs: P.kwargs) -> R:
        return function(self._view, *args, **kwargs)

    return method


class Ledger:
    """A determination ledger: everything the command line does.

    >>> with Ledger("ledger.db") as ledger:
    ...     ledger.at(as_of="2021-05-10").figure("coastal", "TAR", 2021).value
    """

    def __init__(self, db: File = "ledger.db", *, recorded_by: str | None = None) -> None:
        """Open an existing ledger: a SQLite file, or a `postgresql://` URL."""
        self._view = View(Database(db), recorded_by)

    @classmethod
    def create(cls, db: File = "ledger.db", *, recorded_by: str | None = None) -> Self:
        """A new, empty ledger."""
        storage.create(db)
        return cls(db, recorded_by=recorded_by)

    @classmethod
    def demo(cls, db: File = "ledger.db", *, recorded_by: str | None = None) -> Self:
        """A new ledger that holds the worked examples."""
        storage.create_demo(db, recorded_by)
        return cls(db, recorded_by=recorded_by)

    @classmethod
    def restore(cls, dump: File, db: File = "ledger.db", *, recorded_by: str | None = None) -> Self:
        """A new ledger with every event and hash of a dump."""
        storage.restore(dump, db)
        return cls(db, recorded_by=recorded_by)

    def close(self) -> None:
        self._view.database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def at(
        self,
        *,
        as_of: Day | None = None,
        known_at: datetime | Day | None = None,
        through: int | str | None = None,
        scenario: "Scenario | None" = None,
        table: TableOptions | None = None,
    ) -> Self:
        """A read-only view of the ledger as it is now, under these clocks and this scenario.

        `table` says how to read a scenario that is a table, here or in a later call on the view.
        """
        seen = copy.copy(self)
        seen._view = self._view.at(
            as_of=as_of, known_at=known_at, through=through, scenario=scenario, table=table
        )
        return seen

    @property
    def name(self) -> str:
        """The ledger's path or URL, with no password."""
        return self._view.database.name

    @property
    def head(self) -> str:
        """The hash of the last event, which vouches for every event before it."""
        return self._view.visible().head.hash

    @property
    def as_of(self) -> date:
        """The date that the view was given, or today."""
        return self._view.day

    @property
    def scenario_warnings(self) -> tuple[str, ...]:
        """What recording the view's scenario would warn of."""
        return self._view.scenario_warnings

    @property
    def basis(self) -> Basis:
        return self._view.basis

    operators = _method(reading.operators)
    has_operator = _method(reading.has_operator)
    figures = _method(reading.figures)
    all_figures = _method(reading.all_figures)
    figure = _method(reading.figure)
    statement = _method(reading.statement)
    dossier = _method(dossiers.dossier)
    balances = _method(reading.balances)
    schedule = _method(reading.schedule)
    status = _method(reading.status)
    series = _method(reading.series)
    series_names = _method(reading.series_names)
    rulebook = _method(reading.rulebook)
    rulebook_text = _method(reading.rulebook_text)
    built_in_rulebooks = staticmethod(reading.built_in_rulebooks)
    check_rulebook = staticmethod(reading.check_rulebook)
    rulebook_outline = staticmethod(rulebooks.rulebook_outline)
    test_rulebook = staticmethod(rulebook_tests.test_rulebook)
    diff_rulebook_files = staticmethod(rulebooks.diff_rulebook_files)
    diff_rulebooks = _method(rulebooks.diff_rulebooks)
    rulebook_faults = _method(rulebooks.rulebook_faults)
    upgrade_rulebook = _method(rulebooks.upgrade_rulebook)

    register = _method(sector.register)
    registered = _method(sector.registered)
    compare = _method(sector.compare)
    all_balances = _method(sector.all_balances)
    by_urgency = _method(sector.by_urgency)
    standings = _method(sector.standings)

    explain = _method(auditing.explain)
    explain_check = _method(breakdowns.explain_check)
    explain_as_judged = _method(breakdowns.explain_as_judged)
    explain_posting = _method(breakdowns.explain_posting)
    explain_return = _method(breakdowns.explain_return)
    history = _method(auditing.history)
    diff = _method(auditing.diff)
    postings = _method(auditing.postings)
    check = _method(auditing.check)
    reconcile = _method(auditing.reconcile)
    log = _method(auditing.log)
    event = _method(auditing.event)
    search = _method(searching.search)
    event_record = _method(searching.event_record)

    append = _method(recording.append)
    record = _method(recording.record)
    record_for = _method(sector_decisions.record_for)
    correct = _method(recording.correct)
    retract = _method(recording.retract)
    resolve = _method(recording.resolve)
    determine = _method(recording.determine)
    import_files = _method(recording.import_files)
    import_series = _method(recording.import_series)

    propose = _method(reviewing.propose)
    proposals = _method(reviewing.proposals)
    review = _method(reviewing.review)
    approve = _method(reviewing.approve)
    reject = _method(reviewing.reject)
    policy = _method(reviewing.policy)
    set_policy = _method(reviewing.set_policy)

    question = _method(scenarios.question)
    what_if = _method(scenarios.what_if)
    causes = _method(scenarios.causes)
    save_scenario = _method(scenarios.save_scenario)
    sweep = _method(scenarios.sweep)
    solve = _method(scenarios.solve)

    supposed = _method(documents.supposed)
    template = _method(documents.template)
    export = _method(documents.export)
    report = _method(documents.report)

    verify = _method(storage.verify)
    dump = _method(storage.dump)
    migrate = _method(storage.migrate)
    reset_clock = _method(storage.reset_clock)

    attach = _method(evidence.attach)
    document = _method(evidence.document)
    save_evidence = _method(evidence.save_evidence)
    evidence = _method(evidence.evidence)
