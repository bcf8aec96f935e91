"""Keeps database passwords out of anything that is printed, and leaves the rest to be read."""

import re

# A URL taken for a path loses a slash. A bracket opens an IPv6 host, whose colons start no password.
_SCHEME = r"(?:://|postgres[\w+]*:/?)"
_USER = r"[^:/\s\[]*:"
_IN_ADDRESS = re.compile(rf"(?is)({_SCHEME}{_USER})(.*(?=@))")
# In a message a password ends with its word, unless it holds a space or was cut short with "...".
_IN_WORD = re.compile(rf"(?i)({_SCHEME}{_USER})(\S*(?=@))")
_PAST_WORD = re.compile(
    rf"(?i)({_SCHEME}[^:/\s\[@]*:)(?!//|\d+(?:[,/?'\"]|$))"
    r"((?:(?!://)[^@\n])*(?:@[^@\s]*)*(?=@)|[^@\n]*(?=\.\.\.['\"]))"
)
_IN_QUERY = re.compile(r"(?i)(password\s*=\s*)('[^']*'|[^&\s]+)")


def passwords_in(address: str) -> list[str]:
    return [
        match[2] for pattern in (_IN_ADDRESS, _IN_QUERY) for match in pattern.finditer(address) if match[2]
    ]


def redacted_address(address: str) -> str:
    """All of it is one address, so a password may hold anything."""
    return _IN_ADDRESS.sub(r"\1***", _IN_QUERY.sub(r"\1***", address))


def redacted(message: str) -> str:
    for pattern in (_IN_QUERY, _IN_WORD, _PAST_WORD):
        message = pattern.sub(r"\1***", message)
    return message
