"""Reads the fields of one entry of a rulebook, keeping the file and line of every problem."""

import re
from collections.abc import Collection, Mapping
from datetime import date
from decimal import Decimal
from typing import Any

from events.errors import InputError, quoted, suggestion
from events.numbers import parse_number
from events.yaml_text import Fields
from projections.formulas.compiler import compile_formula
from projections.formulas.formula import Formula, Kind, Vocabulary


class Declaration:
    """Fields by name, each with its place. One that builds on another overrides it field by field."""

    def __init__(self, name: str, place: str) -> None:
        self.name = name
        self.place = place
        self.fields: dict[str, Any] = {}
        self.places: dict[str, str] = {}
        self.by_engine = False
        self.has_transfers = False

    @classmethod
    def read(cls, name: str, raw: object, file: str, line: int) -> "Declaration":
        declaration = cls(name, f"{file}, line {line}")
        if not isinstance(raw, Fields):
            raise declaration.problem("", "must be a set of fields, like `label: ...` on the next line.")
        declaration.fields = dict(raw)
        declaration.places = {field: f"{file}, line {at}" for field, at in raw.lines.items()}
        return declaration

    def over(self, base: "Declaration | None") -> "Declaration":
        if base:
            self.fields = base.fields | self.fields
            self.places = base.places | self.places
        return self

    def problem(self, field: str, cause: str) -> InputError:
        subject = " ".join(filter(None, (self.name, field)))
        return InputError(cause).at(subject).at(self.places.get(field, self.place))

    def only(self, known: Collection[str]) -> None:
        for field in self.fields:
            if field not in known:
                fix = suggestion(field, known) or f" The fields are {', '.join(known)}."
                raise self.problem(field, f"is not a field here.{fix}")

    def has(self, field: str) -> bool:
        return self.fields.get(field) is not None

    def text(self, field: str, default: str | None = None) -> str:
        value = self.fields.get(field)
        if value is None:
            if default is None:
                raise self.problem(field, "is missing. Add it.")
            return default
        if not isinstance(value, str):
            raise self.problem(field, "must be text. Put it in quotes if it starts with a bracket.")
        return " ".join(value.split())

    def choice(self, field: str, options: Collection[str], default: str | None = None) -> str:
        if (value := self.text(field, default)) not in options:
            raise self.problem(field, f"{quoted(value)} is not one of: {', '.join(options)}.")
        return value

    def flag(self, field: str, default: bool = False) -> bool:
        return self.choice(field, ("true", "false"), str(default).lower()) == "true"

    def names(self, field: str, options: Collection[str] | None = None) -> tuple[str, ...]:
        value = self.fields.get(field) or []
        names = tuple(value) if isinstance(value, list) else (value,)
        for name in names:
            if not isinstance(name, str):
                raise self.problem(field, "must be a list of names, like [A, B].")
            if options is not None and name not in options:
                raise self.problem(field, f"{quoted(name)} is not known here.{suggestion(name, options)}")
        return names

    def number(self, field: str, default: Decimal | None = None) -> Decimal | None:
        if not self.has(field):
            return default
        if (text := self.text(field)) == "none":
            return None
        try:
            return Decimal(parse_number(text))
        except InputError as error:
            raise self.problem(field, str(error)) from None

    def integer(self, field: str, allowed: range) -> int | None:
        number = self.number(field)
        if number is not None and (number != int(number) or int(number) not in allowed):
            raise self.problem(field, f"must be a whole number from {allowed[0]} to {allowed[-1]}.")
        return None if number is None else int(number)

    def month_day(self, field: str, default: str | None = None) -> tuple[int, int]:
        text = self.text(field, default)
        try:
            day = date.fromisoformat("2001-" + text if re.fullmatch(r"\d\d-\d\d", text) else "")
        except ValueError:
            raise self.problem(field, f"{quoted(text)} is not a month and day, like 07-01.") from None
        return day.month, day.day

    def formula(
        self,
        field: str,
        vocabulary: Vocabulary,
        names: Mapping[str, Kind] | None = None,
        kind: Kind = "number",
    ) -> Formula:
        text = self.text(field)
        try:
            return compile_formula(text, vocabulary, names, kind)
        except InputError as error:
            raise self.problem(field, str(error)) from None

    def optional_formula(
        self,
        field: str,
        vocabulary: Vocabulary,
        names: Mapping[str, Kind] | None = None,
        kind: Kind = "number",
    ) -> Formula | None:
        return self.formula(field, vocabulary, names, kind) if self.has(field) else None
