"""A rulebook's examples: events, and the figures that they must give.

They stand in a file beside the rulebook, so that they are no part of the text that a ledger adopts.
"""

from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

from events import limits
from events.dates import parse_date, parse_year, parse_years
from events.errors import InputError, quoted, suggestion
from events.kinds import ADOPTIONS, AMENDMENTS
from events.values import each_value, parse_values, path
from events.yaml_text import Fields, load_yaml
from ledger.readers.drafts import Draft
from ledger.readers.files.text import read_text
from ledger.readers.rulebook_files import DEMO, EXAMPLES_SUFFIX
from projections.rulebook.declaration import Declaration

OPERATOR = "example"
_FIRST_DAY = "2000-01-01"
_FIELDS = (
    *("name", "source", "operator", "demo", "files", "events"),
    *("expect", "printed", "reconciles", "skip_money"),
)


class Expectation(NamedTuple):
    """A `printed` figure may be off by half of its last digit, however coarse that is."""

    operator: str
    symbol: str
    year: int
    value: Decimal
    printed: bool
    as_of: str | None
    place: str


class Example(NamedTuple):
    """With `reconciles`, every publication among its events must agree too."""

    name: str
    place: str
    files: tuple[Path, ...]
    drafts: tuple[Draft, ...]
    expectations: tuple[Expectation, ...]
    reconciles: bool
    skip_money: str  # why the law of money is not to be tried on it


def examples_file(rulebook: Path) -> Path:
    return rulebook.with_name(rulebook.stem + EXAMPLES_SUFFIX)


def read_examples(file: Path, rulebook: str) -> list[Example]:
    """`rulebook` is what an operator adopts unless it names another."""
    text = read_text(file, limits.RULEBOOK_BYTES)
    try:
        listed = load_yaml(text)
    except InputError as error:
        raise InputError(f"{file}, {error}") from None
    if not isinstance(listed, list) or not listed:
        raise InputError(
            f"{file}, line 1: not a list of examples. "
            "Start each with `- name:`; see docs/testing-a-rulebook.md."
        )
    return [_example(file, _declared(raw, file, "example"), rulebook) for raw in listed]


def _declared(raw: object, file: Path, what: str, line: int = 1) -> Declaration:
    return Declaration.read(what, raw, str(file), raw.line if isinstance(raw, Fields) else line)


def _listed(example: Declaration, field: str, file: Path) -> list[Declaration]:
    raw = example.fields.get(field) or []
    if not isinstance(raw, list) or not all(isinstance(member, Fields) for member in raw):
        raise example.problem(field, "must be a list, each like `- {year: 2020, values: {CAP: 100m}}`.")
    return [_declared(member, file, field) for member in raw]


def _example(file: Path, example: Declaration, rulebook: str) -> Example:
    example.only(_FIELDS)
    operator = example.text("operator", OPERATOR)
    expectations = [
        found
        for field in ("expect", "printed")
        for row in _listed(example, field, file)
        for found in _expectations(row, operator, field == "printed")
    ]
    if not expectations and not example.flag("reconciles"):
        raise example.problem("", "expects nothing. Add `expect`, `printed` or `reconciles: true`.")
    return Example(
        example.text("name"),
        example.place,
        (*_demo_files(example), *_own_files(example, file.parent)),
        tuple(_drafts(_listed(example, "events", file), operator, rulebook, file.parent)),
        tuple(expectations),
        example.flag("reconciles"),
        example.text("skip_money", ""),
    )


def _demo_files(example: Declaration) -> list[Path]:
    known = {file.stem: file for file in DEMO.glob("*.yaml")}
    return [known[name] for name in example.names("demo", known)]


def _own_files(example: Declaration, folder: Path) -> Iterator[Path]:
    for name in example.names("files"):
        # Examples come with a rulebook, and are as untrusted.
        if Path(name).name != name or (folder / name).is_symlink() or not (folder / name).is_file():
            fix = suggestion(name, (file.name for file in folder.iterdir()))
            raise example.problem("files", f"{quoted(name)} is not a file in the same folder.{fix}")
        yield folder / name


def _drafts(events: list[Declaration], operator: str, rulebook: str, folder: Path) -> Iterator[Draft]:
    from events.spelling import parse_content  # it loads pydantic, which reading commands need not wait for

    day = _FIRST_DAY
    for event in events:
        record: dict[str, Any] = dict(event.fields)
        kind = event.text("type")
        if kind not in AMENDMENTS:
            day = record.setdefault("decided_on", day)
            if kind != "index":
                record.setdefault("operator", operator)
        if kind in ADOPTIONS:
            record.setdefault("rulebook", rulebook)
        if kind == "operator":
            record.setdefault("currency", "EUR")
        try:
            spans = ".." in str(record.get("year"))
            for each in [record | {"year": y} for y in parse_years(record["year"])] if spans else [record]:
                yield Draft(*parse_content(each), event.place, folder)
        except InputError as error:
            raise error.at(event.place) from None


def _expectations(row: Declaration, operator: str, printed: bool) -> list[Expectation]:
    row.only(("operator", "year", "as_of", "values"))
    operator, year, as_of = row.text("operator", operator), row.text("year"), row.text("as_of", "")
    if not row.fields.get("values"):
        raise row.problem("values", "is missing. Give at least one, like {CAP: 100m}.")
    try:
        day = parse_date(as_of).isoformat() if as_of else None
        return [
            Expectation(operator, path(symbol, item), parse_year(each), value, printed, day, row.place)
            for each in parse_years(year)
            for symbol, item, value in each_value(parse_values(row.fields["values"]))
        ]
    except InputError as error:
        raise error.at(row.place) from None
