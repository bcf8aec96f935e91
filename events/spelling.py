"""What the user gave, in one spelling, so that the same event is recognised from any file.

`content` is the full path. `parse_content` is its quick twin for large imports, and tests hold them equal.
"""

from collections.abc import Callable, Mapping
from datetime import date
from functools import cache, lru_cache
from typing import Any, get_args

from pydantic_core import SchemaValidator, ValidationError
from pydantic_core import core_schema as schema

from events import limits
from events.dates import parse_date, parse_year
from events.kinds import SETTING_INPUTS
from events.models import MODELS, Event, parse_length
from events.names import parse_name, parse_ref, parse_text
from events.numbers import parse_number, plain
from events.parsing import parse_event
from events.values import spelled

# The body that is stored, and its values as they were typed: with a % sign, say, or to some precision.
Content = tuple[dict[str, Any], Mapping[str, Any]]


def content(event: Event) -> Content:
    body: dict[str, Any] = {
        field: value.isoformat() if isinstance(value, date) else value
        for field, value in event.__dict__.items()
        if value
    }
    values = body.get("values", {})
    if values:
        body["values"] = spelled(values, event.type == "publication")
    if event.type == "transfer":
        body |= {field: plain(body[field]) for field in ("share", "exchange") if field in body}
        if body.get("share") == "1":
            del body["share"]
    if "factor" in body:
        body |= {"factor": plain(body["factor"]), "published": spelled(body["published"])}
    return body, values


def parse_content(record: Any) -> Content:
    """As `content(parse_event(record))`, but a sound event of plain numbers needs no model."""
    try:
        return _everyday(record["type"])(record), record["values"]
    except (ValidationError, LookupError, TypeError):
        return content(parse_event(record))  # which names every fault


def _by(parse: Callable[[Any], object]) -> schema.CoreSchema:
    """A batch repeats a few names, dates and rates many thousands of times."""
    return schema.no_info_plain_validator_function(lru_cache(maxsize=20_000, typed=True)(parse))


_EVERYDAY = {*SETTING_INPUTS, "determination"} - {"extraordinary-event"}
_RARE = ("difference", "final")  # an event with one of these takes the full path
_WHOLE = schema.int_schema(strict=True, gt=-(10**18), lt=10**18)
_NUMBER = schema.union_schema(
    [schema.no_info_after_validator_function(str, _WHOLE), _by(lambda raw: plain(parse_number(raw)))],
    mode="left_to_right",
)
_SYMBOL = schema.str_schema(strict=True, pattern="^[A-Za-z_][A-Za-z0-9_]*$")
_FIELDS = {
    "operator": _by(parse_name),
    "decided_on": _by(lambda raw: parse_date(raw).isoformat()),
    "year": _by(parse_year),
    "years": _by(parse_length),
    "base_year": _by(parse_year),
    "ref": schema.no_info_plain_validator_function(parse_ref),
    "source": _by(parse_text),
    "note": _by(parse_text),
    "values": schema.dict_schema(
        _SYMBOL, _NUMBER, min_length=1, max_length=limits.VALUES_PER_EVENT, strict=True
    ),
}


@cache
def _everyday(kind: str) -> Callable[[Any], dict[str, Any]]:
    """The model's fields and parsers, giving the stored spelling at once."""
    model = MODELS[kind]
    if kind not in _EVERYDAY:
        raise LookupError(kind)
    fields = {
        name: schema.typed_dict_field(
            _FIELDS.get(name) or schema.literal_schema(list(get_args(field.annotation))),
            required=field.is_required(),
        )
        for name, field in model.model_fields.items()
        if name not in _RARE
    }
    return SchemaValidator(
        schema.typed_dict_schema(fields, extra_behavior="forbid", strict=True)
    ).validate_python
