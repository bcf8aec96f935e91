"""The one place the clock is read."""

from datetime import UTC, date, datetime


def now() -> datetime:
    return datetime.now(UTC)


def today() -> date:
    """The user's own date: in Sydney a decision made this morning is not yet dated in UTC."""
    return now().astimezone().date()
