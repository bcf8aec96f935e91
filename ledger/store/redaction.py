"""Keeps database passwords out of anything that is printed."""

import re

# A URL taken for a path loses a slash, and a message may cut one short with "...".
_IN_AUTHORITY = re.compile(r"(?is)((?:://|postgres[\w+]*:/?)[^:/\s]*:)(.*(?=@)|[^@]*(?=\.\.\.['\"]))")
_IN_QUERY = re.compile(r"(?i)(password\s*=\s*)('[^']*'|[^&\s]+)")


def passwords_in(text: str) -> list[str]:
    return [
        match[2] for pattern in (_IN_AUTHORITY, _IN_QUERY) for match in pattern.finditer(text) if match[2]
    ]


def redacted(text: str) -> str:
    return _IN_AUTHORITY.sub(r"\1***", _IN_QUERY.sub(r"\1***", text))
