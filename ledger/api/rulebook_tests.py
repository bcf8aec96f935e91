"""Runs a rulebook's examples, each in a ledger of its own that is then thrown away."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from events.errors import InputError
from events.kinds import ADOPTIONS, AMENDMENTS
from events.numbers import EXACT, plain
from events.values import path
from ledger.api import auditing, reading, recording, storage
from ledger.api.view import View
from ledger.progress import report
from ledger.readers.drafts import Draft, drafted
from ledger.readers.example_files import Example, Expectation, examples_file, read_examples
from ledger.readers.options import File
from ledger.readers.rulebook_files import (
    adoptable_rulebooks,
    built_in_files,
    checked,
    rulebook_path,
    rulebook_texts,
)
from ledger.recording.files import drafts_of, read_batch
from ledger.store.database import Database
from projections.audit.reconciliation import Reconciled
from projections.rulebook.document import read_header
from projections.rulebook.model import Rulebook
from projections.what_if.money_trial import Trial, try_the_law


class Tested(NamedTuple):
    """`kind` is example or money. `outcome` is pass, fail or untested, and `problems` say why."""

    rulebook: str
    example: str
    kind: str
    test: str
    outcome: str
    problems: tuple[str, ...] = ()


def test_rulebook(name_or_file: File, *, quick: bool = False) -> list[Tested]:
    """Run a rulebook's examples, and try the law of money on each, or with `quick` on one.

    A built-in part is tested through the rulebooks that build on it.
    """
    name = str(name_or_file)
    source, texts = rulebook_path(name), rulebook_texts(name)
    if name in built_in_files() and read_header(*texts[-1]).flag("part"):
        built_on = (book.name for book in adoptable_rulebooks() if texts[-1] in rulebook_texts(book.name))
        return [result for other in built_on for result in test_rulebook(other, quick=quick)]
    book, file = checked(texts), examples_file(source)
    if not file.exists():
        raise InputError(
            f"{book.name} has no examples. Write them in {file}; see docs/testing-a-rulebook.md."
        )
    results: list[Tested] = []
    tried = False
    for example in read_examples(file, source.name):
        results += _run(example, book, source, tries_money=not (quick and tried))
        tried = any(result.kind == "money" and result.outcome != "untested" for result in results)
    # An example that only pins a printed table need not live on, so long as another does.
    return [result for result in results if not (tried and result.outcome == "untested")]


def _run(example: Example, book: Rulebook, source: Path, tries_money: bool) -> Iterator[Tested]:
    report(f"Example: {example.name}")
    with _scratch_ledger() as view:
        recording.append(view, _events(view, example, book.name, source))
        view = view.at()
        count, problems = _compare(view, example)
        test, outcome = f"{count:,} figure{'s' * (count != 1)}", "fail" if problems else "pass"
        yield Tested(book.name, example.name, "example", test, outcome, tuple(problems))
        if not tries_money:
            return
        under = [licence.operator for licence in reading.operators(view) if licence.rulebook == book.name]
        named = [expected.operator for expected in example.expectations if expected.operator in under]
        if example.skip_money or not under:
            reason = example.skip_money or "No operator ends its life under this rulebook."
            trials = [Trial("the law of money", "untested", reason)]
        else:
            trials = try_the_law(view.viewpoint(open_ended=True), [*named, *under][0])
        for story, outcome, detail in trials:
            yield Tested(book.name, example.name, "money", story, outcome, (detail,) if detail else ())


@contextmanager
def _scratch_ledger() -> Iterator[View]:
    with TemporaryDirectory() as folder:
        storage.create(file := Path(folder) / "example.db")
        with closing(Database(file)) as database:
            yield View(database, "example")


def _events(view: View, example: Example, name: str, source: Path) -> list[Draft]:
    """Whoever adopts a rulebook of this name adopts the file under test, and so does anyone unregistered."""
    drafts = [*drafts_of(read_batch(view.snapshot(), example.files)), *example.drafts]
    drafts = [
        draft._replace(body=draft.body | {"rulebook": source.name}, folder=source.parent)
        if draft.body["type"] in ADOPTIONS and draft.body["rulebook"] == name
        else draft
        for draft in drafts
    ]
    bodies = [
        draft.body for draft in drafts if "operator" in draft.body and draft.body["type"] not in AMENDMENTS
    ]
    registered = {body["operator"] for body in bodies if body["type"] == "operator"}
    first = {body["operator"]: body["decided_on"] for body in reversed(bodies)}
    adoption = {"type": "operator", "rulebook": source.name, "currency": "EUR"}
    implied = drafted(
        adoption | {"operator": operator, "decided_on": day}
        for operator, day in first.items()
        if operator not in registered
    )
    drafts = [*(draft._replace(place=example.place, folder=source.parent) for draft in implied), *drafts]
    if not any(draft.body.get("rulebook") == source.name for draft in drafts):
        raise InputError(f"{example.place}: no operator in this example is under {name}. Add its events.")
    return drafts


def _compare(view: View, example: Example) -> tuple[int, list[str]]:
    """How many figures the example expects, and a line for each that is wrong."""
    problems = [problem for expected in example.expectations if (problem := _wrong(view, expected))]
    published = auditing.reconcile(view) if example.reconciles else []
    if example.reconciles and not published:
        problems.append(f"{example.place}: it is to reconcile, but has no publication events.")
    problems += [_unreconciled(row) for row in published if row.verdict in ("gap", "missing")]
    return len(example.expectations) + len(published), problems


def _wrong(view: View, expected: Expectation) -> str | None:
    view = view.at(as_of=expected.as_of)
    try:
        figure = reading.figure(view, expected.operator, expected.symbol, expected.year)
    except InputError as error:
        raise error.at(expected.place) from None
    what = f"{expected.place}: {expected.operator} {expected.symbol} {expected.year}"
    if figure.value is None:
        return f"{what} is missing: {figure.missing[0]}"
    last_digit = int(expected.value.as_tuple().exponent)
    if not expected.printed:  # 100m and 3% are meant exactly, unless a document rounded to them
        last_digit = min(last_digit, -4 if figure.unit in ("rate", "share", "factor") else 0)
    allowed = Decimal(5).scaleb(last_digit - 1)
    if abs(EXACT.subtract(figure.value, expected.value)) <= allowed:
        return None
    return f"{what}: {_expected_but_got(expected.value, figure.value)}"


def _unreconciled(row: Reconciled) -> str:
    what = f"{row.operator} {path(row.symbol, row.item)} {row.year}"
    return (
        f"{what} is missing"
        if row.derived is None
        else f"{what}: {_expected_but_got(row.printed, row.derived)}"
    )


def _expected_but_got(expected: Decimal, got: Decimal) -> str:
    shown = EXACT.quantize(got, Decimal(1).scaleb(min(int(expected.as_tuple().exponent), 0) - 2))
    excess = EXACT.subtract(shown, expected)
    way = "much" if excess > 0 else "little"
    return f"expected {plain(expected)}, got {plain(shown)} ({plain(abs(excess))} too {way})"
