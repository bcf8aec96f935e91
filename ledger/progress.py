"""Long work says how far it has come, to whoever is listening. Usually nobody is."""

from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

T = TypeVar("T")
_listener: ContextVar[Callable[[str], None] | None] = ContextVar("listener", default=None)


@contextmanager
def listening(listener: Callable[[str], None]) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def report(step: str) -> None:
    if listener := _listener.get():
        listener(step)


def counting(things: Collection[T], step: str) -> Iterable[T]:
    """The things in turn, each reported like `Checking operator 3 of 40`."""
    return _counted(things, step) if _listener.get() and len(things) > 1 else things


def _counted(things: Collection[T], step: str) -> Iterator[T]:
    for number, thing in enumerate(things, 1):
        report(f"{step} {number:,} of {len(things):,}")
        yield thing
    report("")
