"""The workbook's sheets that say where it came from: Events and About."""

from datetime import date

from events.entry import Entry
from events.evidence import documents_of
from events.values import each_value, path
from ledger.documents.sheets import Book
from projections.audit.basis import Basis
from projections.audit.log import own_events
from projections.evaluation.evaluator import Evaluator
from projections.timeline.citations import cite
from projections.timeline.licensee import Licensee

_EVENT_COLUMNS = (
    *(("Seq", 9), ("Type", 24), ("Ref", 18), ("Year", 7), ("Decided", 12), ("Values", 70), ("Source", 32)),
    *(("Note or reason", 32), ("Amended", 18), ("Recorded at", 30), ("Recorded by", 14), ("Hash", 72)),
    ("Documents, with their SHA-256", 100),
)
_MOST_VALUES = 40
_KEY = (
    (
        "input",
        "An input. Change it on the Inputs sheet, and the figures follow.",
    ),
    ("formula", "A formula, translated from the rulebook. #N/A means that something it needs is missing."),
    ("determined", "A determined amount. It stays fixed; a change to its inputs is settled later, as drift."),
    ("external", "Another operator's figure, as a value. It gives #N/A if a change made here would move it."),
    ("frozen", "Fixed at export. To change it, put the change in a scenario and export that."),
)
_SHEETS = {
    "Statement": "The regulator's layout. The word under each year says how firm its revenue was at export.",
    "Inputs": "Type in the Value column. Formulas read the Used column beside it.",
    "Figures": "Every figure by year, with its clause and the rulebook's formula.",
    "Restated": "Figures had each determination been made on today's facts. Drift is the difference.",
    "Determinations": "Each approved amount, beside what its formula gave then and gives now.",
    "Workings": "Steps that other formulas use, such as pieces too long for one cell.",
    "Events": "This operator's events as they were recorded, and the index releases that it uses.",
}


def write_events(book: Book, evaluator: Evaluator, operator: str, releases: list[Entry]) -> None:
    sheet = book.table("Events", _EVENT_COLUMNS)
    events = own_events(evaluator, operator, releases)
    sheet.autofilter(0, 0, len(events), len(_EVENT_COLUMNS) - 1)
    sheet.print_area(0, 0, len(events), len(_EVENT_COLUMNS) - 3)
    for row, event in enumerate(events, 1):
        entry, body = event.entry, event.entry.body
        named = ["scenario" if entry.supposed else entry.seq, _kind(entry), entry.ref, body.get("year")]
        said = [_values(entry), body.get("source"), body.get("reason") or body.get("note"), event.fate]
        by = cite(entry).by.removeprefix("recorded by ")
        stored = [entry.recorded_at, by, entry.hash, _documents(entry)]
        book.line(sheet, row, [*named, date.fromisoformat(entry.decided_on), *said, *stored], "listed")


def _kind(entry: Entry) -> str:
    body = entry.body
    target = f"of #{entry.derived['target']}" if "target" in body else None
    return " ".join(filter(None, (body.get("basis"), entry.type, body.get("series"), target)))


def _documents(entry: Entry) -> str | None:
    """Named, never embedded: a table may hold other operators' figures."""
    return "; ".join(f"{own.name} ({own.sha256})" for own in documents_of(entry)) or None


def _values(entry: Entry) -> str:
    """A cell holds only so much, so a long list says how much is left out."""
    fields = [
        f"{name}={entry.body[name]}" for name in ("years", "base_year", "occurred_on") if name in entry.body
    ]
    values = fields + [f"{path(symbol, item)}={value}" for symbol, item, value in each_value(entry.values)]
    more = f", and {len(values) - _MOST_VALUES:,} more" if values[_MOST_VALUES:] else ""
    return ", ".join(values[:_MOST_VALUES]) + more


def write_about(book: Book, licensee: Licensee, basis: Basis) -> None:
    present = [sheet.name for sheet in book.workbook.worksheets()]
    sheet = book.sheet("About", [22, 110])
    facts = [("Operator", f"{licensee.name} ({licensee.operator})")]
    for rulebook in {own.hash: own for own in licensee.rulebooks_from()}.values():
        facts += [("Rulebook", f"{rulebook.name}: {rulebook.title}"), ("Rulebook hash", rulebook.hash)]
    known = f", as known at {basis.known_at}" if basis.known_at else ""
    supposed = f"Supposed events: {len(basis.scenario)}. These are not the ledger's figures."
    facts += [
        ("Decided by (as of)", basis.as_of or "any date"),
        ("Recorded through", f"#{basis.through}{known}"),
        ("Head hash", basis.head),
        ("Scenario", supposed if basis.scenario else "none"),
    ]
    blocks = (
        [(name, "section", text) for name, text in facts],
        [(style.capitalize(), style, meaning) for style, meaning in _KEY],
        [(name, "section", _SHEETS[name]) for name in present],
    )
    row = 0
    for block in blocks:
        for name, style, text in block:
            book.put(sheet, row, 0, name, style)
            book.put(sheet, row, 1, text, "listed")
            row += 1
        row += 1
