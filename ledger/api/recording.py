"""Recording decisions."""

import getpass
import os
from collections.abc import Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import Any, TypedDict, Unpack

from sqlalchemy import Connection

from events.dates import parse_date, parse_year
from events.errors import InputError
from events.names import parse_line, parse_name
from events.rebasing import parse_factor
from ledger import clock
from ledger.api.view import Day, View, Year
from ledger.readers.drafts import Draft, Recordable, drafted
from ledger.readers.options import File, Progress, TableOptions
from ledger.recording.admission import admit
from ledger.recording.effects import ShownMoves
from ledger.recording.evidence import Attach, with_tables
from ledger.recording.files import read_batch
from ledger.recording.formula_amounts import with_formula_amounts
from ledger.recording.garbage_collection import collector_paused
from ledger.recording.receipts import Receipt
from ledger.recording.staging import Batch
from ledger.recording.writing import Compose, append_batch
from ledger.store.snapshot import Snapshot
from projections.timeline.timeline import Timeline


class WriteOptions(TypedDict, total=False):
    """`expect_head` refuses the write if the ledger has moved. `show_moves` lists the figures it moves.

    `attach` names files to keep with each event that is recorded.
    `propose` holds it for review under that name.
    """

    dry_run: bool
    expect_head: str | None
    show_moves: ShownMoves
    attach: Attach
    propose: str | None


def _as_drafted(drafts: list[Draft], _: Snapshot) -> list[Draft]:
    return drafts


def author(given: str | None) -> str:
    try:
        return parse_line(given or os.environ.get("REVLEDGER_USER") or getpass.getuser())
    except (OSError, KeyError, InputError):
        raise InputError(
            "cannot tell who is recording. Give a name of one line with --by or REVLEDGER_USER."
        ) from None


def append(view: View, events: Iterable[Recordable], **options: Unpack[WriteOptions]) -> Receipt:
    """Record events, as models or plain dicts, in one batch. Those already there are skipped."""
    with collector_paused():
        return _write(view, partial(_as_drafted, drafted(events)), **options)


def record(view: View, event: Recordable, **options: Unpack[WriteOptions]) -> Receipt:
    """Record one event, and list the figures it moved."""
    options.setdefault("show_moves", True)
    return append(view, [event], **options)


def correct(
    view: View,
    target: int | str,
    values: Mapping[str, Any],
    reason: str,
    *,
    ref: str | None = None,
    source: str | None = None,
    decided_on: Day | None = None,
    **options: Unpack[WriteOptions],
) -> Receipt:
    event = {
        "type": "correction",
        "target": target,
        "values": values,
        "reason": reason,
        "ref": ref,
        "source": source,
    }
    return record(view, event | {"decided_on": decided_on}, **options)


def retract(
    view: View,
    target: int | str,
    reason: str,
    *,
    ref: str | None = None,
    source: str | None = None,
    decided_on: Day | None = None,
    **options: Unpack[WriteOptions],
) -> Receipt:
    return record(
        view,
        {
            "type": "retraction",
            "target": target,
            "reason": reason,
            "ref": ref,
            "source": source,
            "decided_on": decided_on,
        },
        **options,
    )


def resolve(
    view: View,
    target: int | str,
    reason: str,
    *,
    knew: bool = False,
    difference: str | None = None,
    ref: str | None = None,
    source: str | None = None,
    **options: Unpack[WriteOptions],
) -> Receipt:
    """Say that a determination's difference is "discretion" or "timing", or that it knew late entries."""
    event = {"type": "resolution", "target": target, "reason": reason, "ref": ref, "source": source}
    return record(view, event | {"knew": knew, "difference": difference}, **options)


def determine(
    view: View,
    operator: str,
    year: Year,
    values: Mapping[str, Any] | Sequence[str] = (),
    *,
    decided_on: Day | None = None,
    ref: str | None = None,
    source: str | None = None,
    note: str | None = None,
    difference: str | None = None,
    final: bool = False,
    **options: Unpack[WriteOptions],
) -> Receipt:
    """Fix figures. One with no amount gets its formula's; with none named, the cap is fixed.

    `difference` says whether an amount that differs from its formula is "discretion" or "timing".
    """

    given = (
        dict(values)
        if isinstance(values, Mapping)
        else dict.fromkeys([values] if isinstance(values, str) else values)
    )
    envelope = {
        "type": "determination",
        "operator": operator,
        "year": parse_year(year),
        "decided_on": parse_date(decided_on or clock.today()),
        "ref": ref,
        "source": source,
        "note": note,
        "difference": difference,
        "final": final or None,
    }
    options.setdefault("show_moves", True)
    return _write(
        view, lambda snapshot: drafted([with_formula_amounts(snapshot, envelope, given)]), **options
    )


def import_files(
    view: View,
    *files: File,
    table: TableOptions | None = None,
    progress: Progress | None = None,
    attach_tables: bool = True,
    **options: Unpack[WriteOptions],
) -> Receipt:
    """Record YAML, JSON, JSON Lines, CSV, TSV and workbooks as one batch."""
    options["attach"] = with_tables(options.get("attach", ()), files if attach_tables else ())
    readings = read_batch(view.snapshot(), files, table, progress)
    drafts = [draft for reading in readings for draft in reading.drafts]
    if problems := [problem for reading in readings for problem in reading.problems]:
        raise InputError(*problems, *_further_problems(view, drafts))
    if progress:
        progress(f"Checking and recording {len(drafts):,} events")
    options.setdefault("show_moves", "headlines")
    receipt = append(view, drafts, **options)
    notes = tuple(
        f"{r.path}: {note}; {len(r.drafts):,} event{'s' * (len(r.drafts) != 1)}"
        for r in readings
        for note in r.notes
    )
    return receipt._replace(
        notes=(*notes, *receipt.notes),
        warnings=(*(w for r in readings for w in r.warnings), *receipt.warnings),
    )


def _further_problems(view: View, drafts: list[Draft]) -> list[str]:
    """What is wrong with the values that could be read, so that one run reports all it can."""

    try:
        admit(Batch(view.snapshot(), drafts, clock.today().isoformat()))
    except InputError as error:
        knock_on = ("is not a registered operator", "no period of", "target: ")
        return [problem for problem in error.problems if not any(sign in problem for sign in knock_on)]
    return []


def import_series(
    view: View,
    file: File,
    name: str,
    *,
    select: Sequence[str] = (),
    percent: bool = False,
    decided_on: Day | None = None,
    published_after: int | None = None,
    rebase: bool = False,
    factor: Decimal | int | str | None = None,
    table: TableOptions | None = None,
    attach_tables: bool = True,
    **options: Unpack[WriteOptions],
) -> Receipt:
    """Record the new and revised observations of one series in a publisher's file.

    `rebase` links a new base year to the series' own: at the latest period that both have, or by `factor`.
    """
    from ledger.readers.series.series_file import read_series
    from ledger.readers.series.series_import import SeriesImport

    path, name, dated = Path(file), parse_name(name), parse_date(decided_on or clock.today())
    options["attach"] = with_tables(options.get("attach", ()), [file] if attach_tables else ())
    select = [select] if isinstance(select, str) else select
    published = read_series(path, select, percent, table or TableOptions())
    given = None if factor is None else parse_factor(factor)
    new = SeriesImport(name, path, published, dated, published_after, rebase or bool(given), given)
    options.setdefault("show_moves", "headlines")
    receipt = _write(view, lambda snapshot: new.drafts(Timeline(snapshot).series(name)), **options)
    periods = list(published.observations)
    matching = [label for label in published.labels if any(t.casefold() in label.casefold() for t in select)]
    chosen = " | ".join(dict.fromkeys([*sorted(matching, key=len)[:1], *published.labels[:1]]))
    note = f"{path}: {published.note}; {chosen[:150]}; {periods[0]} to {periods[-1]}"
    unchanged = len(periods) - sum(len(entry.values) for entry in receipt.held or receipt.recorded)
    return receipt._replace(
        notes=(note, *new.notes, *receipt.notes),
        skipped=unchanged,
        warnings=(*receipt.warnings, *new.warnings),
    )


def write_lock(view: View, dry_run: bool) -> AbstractContextManager[Connection]:
    if view.pinned:
        raise InputError("a view made by at() is for reading. Record through the ledger it came from.")
    return view.database.reading() if dry_run else view.database.writing()


def _write(view: View, compose: Compose, **options: Unpack[WriteOptions]) -> Receipt:
    with write_lock(view, options.get("dry_run", False)) as connection:
        return append_batch(connection, compose, author(view.recorded_by), **options)
