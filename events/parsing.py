"""From a plain record to an event."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from pydantic import ValidationError

from events.errors import InputError, quoted, suggestion
from events.models import MODELS, Event

if TYPE_CHECKING:
    from pydantic_core import ErrorDetails


def parse_event(record: object) -> Event:
    if type(record) is not dict and not isinstance(record, Mapping):
        raise InputError(
            f"{quoted(record)} is not an event. An event is a set of fields, starting `- type:`."
        )
    kind = record.get("type")
    model = MODELS.get(kind) if isinstance(kind, str) else None
    if model is None:
        cause = "the field `type` is missing." if kind is None else f"{quoted(kind)} is not a type of event."
        raise InputError(cause + (suggestion(str(kind), MODELS) or f" Use one of: {', '.join(MODELS)}."))
    if None in record.values():
        record = {field: value for field, value in record.items() if value is not None}
    try:
        event: Event = model.__pydantic_validator__.validate_python(record)
    except ValidationError as error:
        problems = [line for detail in error.errors() for line in _worded(detail, model, str(kind))]
        raise InputError(*problems) from None
    return event


def _worded(detail: "ErrorDetails", model: type[Event], kind: str) -> tuple[str, ...]:
    field = str(detail["loc"][0]) if detail["loc"] else ""
    cause = detail.get("ctx", {}).get("error")
    if isinstance(cause, InputError):
        return cause.at(field).problems
    if detail["type"] == "missing":
        return (f"{field} is missing. Every {kind} event needs it.",)
    if detail["type"] == "extra_forbidden":
        fix = suggestion(field, model.model_fields) or f" Its fields are {', '.join(model.model_fields)}."
        return (f"{quoted(field)} is not a field of {kind} events.{fix}",)
    return (f"{field}: {quoted(detail['input'])} is not allowed. {detail['msg']}.",)
