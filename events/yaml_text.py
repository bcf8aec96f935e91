"""YAML read as text only: scalars stay strings, so `0.1` loses no digit and `no` is not false."""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from events import limits
from events.errors import InputError, quoted

_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_PASTED_SPACE = re.compile("^[ -]*\xa0|:\xa0")
_TOO_DEEP = f"nested deeper than the limit of {limits.NESTING} levels. Check its brackets."
# The models count an event's values exactly; this stops a huge one before it is read to its end.
_HOPELESS_ENTRY = 10 * limits.VALUES_PER_EVENT
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Fields(dict[str, Any]):
    """A mapping that remembers the line it, and each of its keys, stood on."""

    __slots__ = ("line", "lines")

    def __init__(self, line: int = 1) -> None:
        self.line = line
        self.lines: dict[str, int] = {}


def load_yaml(text: str) -> Any:
    """Raises `InputError` with a message that starts with the line."""
    try:
        return _Builder(yaml.parse(text, _LOADER)).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise InputError(_fault(text, line, error.problem)) from None
    except (yaml.YAMLError, UnicodeError):
        raise InputError("line 1: holds control characters, so it is not YAML text.") from None


def _fault(text: str, line: int, problem: str | None) -> str:
    if "nesting depth" in (problem or ""):  # the parser reads ahead, and has a limit of its own
        return f"line {line}: {_TOO_DEEP}"
    # Pasted text brings no-break spaces, which look right and may trip the parser only on the next line.
    previous = max(line - 1, 1)
    for number, written in enumerate(text.split("\n", line)[previous - 1 : line], previous):
        if _PASTED_SPACE.search(written):
            return f"line {number}: holds a no-break space, which YAML takes for a letter. Retype its spaces."
    return (
        f"line {line}: not valid YAML ({problem}). Indent with spaces, and put text that "
        "holds a colon or starts with a sign in quotes."
    )


class _Builder:
    def __init__(self, events: Iterator[Any]) -> None:
        self.events = events
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.size = 0
        self.repeated = 0
        self.size_at_entry = 0

    def document(self) -> Any:
        found = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                first = next(self.events)
                if (node := self.node(first, 0)) is not None:
                    found.append(node)
                if len(found) > 1:
                    raise _refusal(first, "a second YAML document starts here. Remove the `---`.")
        return found[0] if found else None

    def node(self, event: Any, depth: int) -> Any:
        if type(event) is yaml.AliasEvent:
            return self.alias(event)
        if event.tag and not event.tag.endswith((":str", ":int", ":float")):
            raise _refusal(event, f"the tag {quoted(event.tag)} is not allowed. Remove it.")
        if depth > limits.NESTING:
            raise _refusal(event, _TOO_DEEP)
        if depth <= 1:
            self.size_at_entry = self.size
        elif self.size - self.size_at_entry > _HOPELESS_ENTRY:
            raise _refusal(event, f"this entry holds more than {limits.VALUES_PER_EVENT:,} values. Split it.")
        before = self.size
        self.size += 1
        value: Any
        if type(event) is yaml.ScalarEvent:
            value = None if not event.style and event.value in _NULLS else event.value
        elif type(event) is yaml.MappingStartEvent:
            value = self.mapping(event, depth)
        else:
            value = []
            while type(member := next(self.events)) is not yaml.SequenceEndEvent:
                value.append(self.node(member, depth + 1))
        if event.anchor:
            self.anchors[event.anchor] = (value, self.size - before)
        return value

    def mapping(self, start: Any, depth: int) -> Fields:
        fields = Fields(start.start_mark.line + 1)
        event: Any
        while type(event := next(self.events)) is not yaml.MappingEndEvent:
            if not hasattr(event, "value"):
                raise _refusal(event, "a key must be a plain name.")
            if (key := event.value) in fields:
                raise _refusal(
                    event, f"{quoted(key)} is given twice (first on line {fields.lines[key]}). Keep one."
                )
            fields.lines[key] = event.start_mark.line + 1
            fields[key] = self.node(next(self.events), depth + 1)
        if isinstance(fields.get("<<"), dict):
            for key, value in fields.pop("<<").items():
                fields.setdefault(key, value)
                fields.lines.setdefault(key, fields.line)
        return fields

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise _refusal(event, f"*{event.anchor} names no anchor above it. Put text in quotes.")
        value, size = self.anchors[event.anchor]
        self.size += size
        self.repeated += size
        if self.repeated > limits.YAML_ALIAS_VALUES:
            raise _refusal(
                event, f"aliases repeat more than the limit of {limits.YAML_ALIAS_VALUES:,} values."
            )
        return value


def _refusal(event: Any, cause: str) -> InputError:
    return InputError(f"line {event.start_mark.line + 1}: {cause}")
