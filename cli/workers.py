"""Shares a long listing among the processor's cores."""

import heapq
import os
import signal
import sys
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import suppress
from typing import TYPE_CHECKING

from events.errors import LedgerError

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

# Gives (name, text) for one share of the names, in their order.
Produce = Callable[[slice], Iterable[tuple[str, str]]]
_MOST_WORKERS = 4  # each holds its own memory


def worker_count() -> int:
    """Workers are forked, which is safe only on Linux."""
    return min(len(os.sched_getaffinity(0)), _MOST_WORKERS) if sys.platform == "linux" else 1


def shared_out(produce: Produce, count: int) -> Generator[str, None, None]:
    """The texts of all shares, in order of name. No database connection may be open."""
    from multiprocessing import get_context

    forks = get_context("fork")
    lines: list[Connection] = []
    workers = []
    try:
        for number in range(count):
            ours, theirs = forks.Pipe()
            lines.append(ours)
            workers.append(
                forks.Process(target=_work, args=(produce, slice(number, None, count), theirs, lines))
            )
            workers[-1].start()
            theirs.close()
        yield from (text for _, text in heapq.merge(*map(_received, lines)))
    finally:
        for worker in filter(lambda worker: worker.pid, workers):
            worker.kill()
            worker.join()
        for line in lines:
            line.close()


def _work(produce: Produce, share: slice, line: "Connection", others: list["Connection"]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent reports it
    for other in others:
        other.close()  # so that sending fails, and the worker ends, if the parent dies
    with suppress(ConnectionError):
        try:
            for piece in produce(share):
                line.send(piece)
            line.send(None)
        except Exception as error:
            line.send(error)


def _received(line: "Connection") -> Iterator[tuple[str, str]]:
    while True:
        try:
            piece = line.recv()
        except (EOFError, OSError):
            raise LedgerError(
                "A worker process was killed, so the list is incomplete. Run it again."
            ) from None
        if piece is None:
            return
        if isinstance(piece, Exception):
            raise piece
        yield piece
