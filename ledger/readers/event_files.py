"""Events from YAML, JSON and JSON Lines."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from events import limits
from events.errors import InputError, quoted
from events.spelling import parse_content
from events.yaml_text import Fields, load_yaml
from ledger.readers.drafts import Draft
from ledger.readers.files.text import decode
from ledger.readers.options import Progress, Reading

_SUFFIXES = (".yaml", ".yml", ".json", ".jsonl", ".ndjson")
_JSON = re.compile(rb'\s*(?:\[\s*)?\{\s*"')
_YAML = re.compile(rb"(?:(?:#[^\n]*|---)?\r?\n)*- +\{? ?(?:type|operator|ref|decided_on|series|target): ")
_ENOUGH_PROBLEMS = 1000
_NOT_SPACE = re.compile(r"[^ \t\n]")


def holds_events(data: bytes, path: Path) -> bool:
    """Text that starts as a list of events does, or else is named so."""
    start = _start(data)
    return bool(_JSON.match(start) or _YAML.match(start)) or path.suffix.lower() in _SUFFIXES


def _start(data: bytes) -> bytes:
    return data[:4000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")


def read_event_file(data: bytes, path: Path, progress: Progress | None = None) -> Reading:
    text, encoding = decode(data, path)
    is_yaml = path.suffix.lower() in (".yaml", ".yml") or bool(_YAML.match(_start(data)))
    drafts: list[Draft] = []
    problems: list[str] = []
    folder = path.parent
    try:
        for where, record in _yaml_records(text) if is_yaml else _json_records(text):
            place = f"{path}, {where}"
            try:
                drafts.append(
                    Draft(
                        *parse_content(record), place, folder, _value_lines(path, record) if is_yaml else None
                    )
                )
            except InputError as error:
                problems += error.at(place).problems
                if len(problems) > _ENOUGH_PROBLEMS:
                    break
            if progress and len(drafts) % 1000 == 0:
                progress(f"Reading {path.name}: {len(drafts):,} events")
    except InputError as error:
        problems.append(f"{path}, {error}")
    note = f"{'YAML' if is_yaml else 'JSON'} in {encoding}"
    return Reading(path, drafts, [note], problems, () if drafts else (f"{path} holds no events.",))


def _value_lines(path: Path, record: Any) -> dict[str, str] | None:
    values = record.get("values")
    return (
        {name: f"{path}, line {line}" for name, line in values.lines.items()}
        if isinstance(values, Fields)
        else None
    )


def _yaml_records(text: str) -> Iterator[tuple[str, Any]]:
    document = load_yaml(text)
    for number, record in enumerate(
        document if isinstance(document, list) else [document] if document else [], 1
    ):
        yield (f"line {record.line}" if isinstance(record, Fields) else f"event {number}"), record


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = dict(pairs)
    if len(fields) != len(pairs):
        twice = Counter(key for key, _ in pairs).most_common(1)[0][0]
        raise InputError(f"{quoted(twice)} is given twice. Keep one.")
    return fields


# Numbers stay text: a float would lose digits.
_DECODER = json.JSONDecoder(parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=_unique)


class _Window:
    """Shows the decoder only the next few megabytes, so a huge event is refused before it fills memory."""

    def __init__(self, text: str) -> None:
        self.text = text
        self._move(0)

    def _move(self, start: int) -> None:
        self.start = start
        self.shown = self.text[start : start + 2 * limits.JSON_EVENT_BYTES]

    def decode(self, position: int) -> tuple[Any, int]:
        """The value that starts there, and its end. Every position, an error's too, is in the whole text."""
        if position - self.start > limits.JSON_EVENT_BYTES // 2:
            self._move(position)
        offset = position - self.start
        try:
            record, end = _DECODER.raw_decode(self.shown, offset)
        except json.JSONDecodeError as error:
            end = len(self.shown) if error.msg.startswith("Unterminated") else error.pos
            if end - offset <= limits.JSON_EVENT_BYTES:
                raise json.JSONDecodeError(error.msg, self.text, self.start + error.pos) from None
        if end - offset > limits.JSON_EVENT_BYTES:
            size = limits.JSON_EVENT_BYTES // 2**20
            raise InputError(f"this event is larger than the limit of {size} MB. Split it.")
        return record, self.start + end


def _json_records(text: str) -> Iterator[tuple[str, Any]]:
    """A list, or objects one after another. Either way one event is decoded at a time, to know its line."""
    position, line, counted = _skip(text, 0), 1, 0
    listed = text.startswith("[", position)
    position = _skip(text, position + listed)
    window = _Window(text)
    while position < len(text) and not (listed and text[position] == "]"):
        line += text.count("\n", counted, position)
        counted = position
        try:
            record, position = window.decode(position)
        except json.JSONDecodeError as error:
            raise InputError(
                f"line {error.lineno}: not valid JSON ({error.msg}). Check its commas and quotes."
            ) from None
        except RecursionError:
            raise InputError(f"line {line}: nested deeper than any event. Check its brackets.") from None
        except InputError as error:
            raise error.at(f"line {line}") from None
        yield f"line {line}", record
        position = _skip(text, position)
        if listed and text.startswith(",", position):
            position = _skip(text, position + 1)
    if listed and text[position:].strip() != "]":
        raise InputError(
            f"line {text.count(chr(10), 0, position) + 1}: the list must end here with one `]`. "
            "Is the file cut short?"
        )


def _skip(text: str, position: int) -> int:
    found = _NOT_SPACE.search(text, position)
    return found.start() if found else len(text)
