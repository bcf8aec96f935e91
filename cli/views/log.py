"""The event log, and what events moved."""

from collections.abc import Sequence
from itertools import groupby

from cli.output import Output
from cli.tables import Row, table
from cli.views.figures import FIGURE_COLUMNS, figure_record
from cli.views.held import show_held
from cli.views.wording import event_text, seqs, values_text
from events.entry import Entry
from events.evidence import documents_of
from events.kinds import REVIEW_STREAMS
from events.values import path
from projections.audit.history import Moved, Step
from projections.audit.log import EventDetail, Logged
from projections.statements.figures import Move
from projections.timeline.citations import cite, person

_LOG_COLUMNS = (
    *(
        "seq",
        "type",
        "operator",
        "series",
        "year",
        "decided_on",
        "basis",
        "ref",
        "target",
        "values",
        "source",
        "note",
    ),
    *("reason", "recorded_at", "recorded_by", "corrected_by", "retracted_by", "hash"),
    *("proposal", "proposed_by", "approved_by"),
)
_IN_OWN_COLUMN = (
    "type",
    "operator",
    "series",
    "decided_on",
    "year",
    "values",
    "ref",
    "basis",
    "source",
    "note",
    "target",
    "reason",
    "sha256",
    "events",
    "proposal",
)


def show_log(out: Output, rows: Sequence[Logged]) -> None:
    records = [row.as_record() for row in rows] if out.form != "table" else []
    flat = (record | {"values": values_text(record.get("values", {}))} for record in records)
    out.emit(records, lambda: _log(out, rows), flat, _LOG_COLUMNS)


def _log(out: Output, rows: Sequence[Logged]) -> None:
    if not rows:
        out.say("No events.")
        return
    lines = []
    for row in rows:
        entry, body = row.entry, row.entry.body
        what = entry.title.split(" ", 1)[1] + (
            f" of #{entry.derived['target']}" if "target" in body else f" {body.get('year', '')}"
        )
        if entry.type in REVIEW_STREAMS:
            of = f" of '{body['proposal']}'" if "proposal" in body else ""
            what = f"{what.strip()}{of} by {entry.recorded_by}"
        fields = [
            f"{name}={value}"
            for name, value in body.items()
            if name not in _IN_OWN_COLUMN and not isinstance(value, dict) and name != "name"
        ]
        detail = " ".join([*fields, *entry.values][:8])
        text = ": ".join(filter(None, (what.strip(), detail))) + _fate(row)
        if "proposal" in entry.derived:
            text += f" ({cite(entry).by})"
        subject = "" if entry.stream in REVIEW_STREAMS.values() else entry.stream.rpartition(":")[2]
        seq = "-" if entry.supposed else str(entry.seq)
        lines.append(
            Row(
                [seq, entry.decided_on, subject, text],
                "dim" * bool(row.retracted_by),
            )
        )
    table(out, [">Seq", "Decided", "Operator", "Event"], lines)


def _fate(row: Logged) -> str:
    return f" [{row.fate}]" if row.fate else ""


def show_event(out: Output, detail: EventDetail) -> None:
    figures = [figure_record(figure) for figure in detail.figures]
    result = detail.event.as_record() | {
        "amendments": [row.as_record() for row in detail.amendments],
        "figures": figures,
    }
    out.emit(result, lambda: _event(out, detail), figures, FIGURE_COLUMNS)


def _event(out: Output, detail: EventDetail) -> None:
    entry = detail.event.entry
    out.say(entry.title + _fate(detail.event), "bold")
    fields = {name: value for name, value in entry.body.items() if name not in ("type", "values", "events")}
    fields |= {
        "values": values_text(entry.values),
        "computed then": values_text(entry.derived.get("computed", {})).replace("=None", "=nothing"),
    }
    fields |= {
        "links": values_text(entry.body.get("links", {})),
        "published": values_text(entry.body.get("published", {})),
        **_people(entry),
        "documents": "; ".join(document.name for document in documents_of(entry)),
        "hash": entry.hash,
    }
    for name, value in fields.items():
        if value != "":
            out.say(str(value), first=f"  {name:14}")
    if entry.type == "proposal":
        out.say()
        show_held(out, entry.body["events"])
    for row in detail.amendments:
        later = row.entry
        why = later.body.get("reason") or later.body["name"]
        out.say()
        out.say(later.title + _fate(row), "bold")
        out.say(
            (f"{values_text(later.values)} ({why}), {cite(later).by} on {later.recorded_at[:10]}").strip(),
            first="  ",
        )
    out.say()
    out.say("Figures that rest on it:" if detail.figures else "No figure rests on it.", "bold")
    for (operator, year), figures in groupby(detail.figures, lambda figure: (figure.operator, figure.year)):
        out.say(
            ", ".join(path(figure.symbol, figure.item) for figure in figures),
            first=f"  {operator} {year}: ",
            rest="    ",
        )


def _people(entry: Entry) -> dict[str, str]:
    derived = entry.derived
    recorded = f"{entry.recorded_at} by {person(entry.recorded_by, derived.get('role'))}"
    if "proposal" not in derived:
        return {"recorded": recorded}
    proposer = person(derived["proposed_by"], derived.get("proposed_role"))
    return {"proposed": f"as '{derived['proposal']}' by {proposer}", "approved": recorded}


def show_history(out: Output, steps: Sequence[Step], title: str, unit: str) -> None:
    def text() -> None:
        out.say(title, "bold")
        rows = [
            [
                f"{s.event.title}, {s.event.operator or 'index'}",
                s.event.decided_on,
                out.number(s.value, unit),
                out.number(s.change, unit, signed=True),
            ]
            for s in steps
        ]
        if rows:
            table(out, ["Event", "Decided", ">Value", ">Change"], rows)
        else:
            out.say("It has never had a value. `revledger explain` says what it needs.")

    rows = (step.event._asdict() | step._asdict() | {"unit": unit} for step in steps)
    out.emit(steps, text, rows, ("seq", "type", "ref", "operator", "decided_on", "value", "change", "unit"))


def show_diff(out: Output, moved: Sequence[Moved]) -> None:
    result = (
        move._asdict()
        | {
            "events": [
                step.event.about(move.item)._asdict() | {"value": step.value, "change": step.change}
                for step in steps
            ]
        }
        for move, steps in moved
    )
    rows = (own.move._asdict() | {"events": [step.event for step in own.steps]} for own in moved)
    out.emit(result, lambda: _diff(out, moved), rows, (*Move._fields, "events"))


def _diff(out: Output, moved: Sequence[Moved]) -> None:
    if not moved:
        out.say("No figure moved.")
        return
    rows = [
        [
            f"{path(m.symbol, m.item)} {m.year}",
            out.number(m.before, m.unit),
            out.number(m.after, m.unit),
            " ".join("scenario" if step.seq is None else f"#{step.seq}" for step in steps),
        ]
        for m, steps in moved
    ]
    table(out, ["Figure", ">From", ">To", "Moved by"], rows)
    out.say()
    events = {step.event.title: step.event for own in moved for step in own.steps}
    for event in sorted(events.values(), key=lambda event: (event.seq is None, event.seq)):
        corrected = f"; corrected by {seqs(event.corrections)}" if event.corrections else ""
        out.say(event_text(event) + corrected, first="", rest="    ")
