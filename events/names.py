"""The names users give to operators, events and items."""

import re
import unicodedata

from events import limits
from events.errors import InputError, quoted

_NAME = re.compile(r"\w[\w.-]*")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff]")
_SURROGATE = re.compile("[\ud800-\udfff]")


def parse_text(raw: object) -> str:
    if not isinstance(raw, str):
        raise InputError(f"{quoted(raw)} is not text. Put it in quotes.")
    if len(raw) > limits.TEXT_LENGTH:
        raise InputError(f"is longer than {limits.TEXT_LENGTH:,} characters. Shorten it.")
    if not raw.strip():
        raise InputError("is empty. Give some text, or leave the field out.")
    if raw.isascii():
        return raw.strip()
    if _SURROGATE.search(raw):
        raise InputError(f"{quoted(raw)} holds bytes that are not text. Type it again.")
    return unicodedata.normalize("NFC", raw.strip())


def parse_line(raw: object, longest: int = limits.NAME_LENGTH) -> str:
    text = parse_text(raw)
    if len(text) > longest or _CONTROL.search(text):
        raise InputError(f"{quoted(raw)} must be one line of at most {longest} characters.")
    return text


def parse_name(raw: object) -> str:
    """An operator, group, link or series: typed on command lines, so no spaces."""
    name = parse_line(raw)
    if not _NAME.fullmatch(name):
        raise InputError(
            f"{quoted(raw)} is not a short name. Use letters, digits and hyphens, like north-grid."
        )
    return name


def parse_ref(raw: object) -> str:
    ref = parse_line(str(raw) if isinstance(raw, int) else raw)
    if ref.isdigit():
        raise InputError(f"{quoted(raw)} would be taken for an event's number. Add a letter, like d-{ref}.")
    return ref


def parse_document_name(raw: object) -> str:
    return parse_line(raw, limits.DOCUMENT_NAME_LENGTH)


def parse_item(raw: object) -> str:
    """A name, or a path such as `residential/flat/energy`."""
    text = parse_line(str(raw) if isinstance(raw, int) else raw, limits.ITEM_LENGTH)
    parts = [part.strip() for part in text.split("/")]
    if not all(parts) or text == "*":
        raise InputError(f"{quoted(raw)} is not an item. Write a name, or a path like residential/flat.")
    return "/".join(parts)
