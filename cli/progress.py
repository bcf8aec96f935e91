"""One line on the terminal while any command is slow: what it is doing, and for how long."""

import io
import os
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import TextIO, cast

from ledger.progress import listening

PATIENCE = 1.5  # seconds of silence; with Python's own start, about two
_TICK = 0.2


class _Line:
    """Drawn by a thread, so no command need do anything. It uses no escape code, which old consoles lack."""

    def __init__(self, terminal: int) -> None:
        self.terminal = terminal
        self.step = ""
        self.lock = threading.RLock()
        self.done = threading.Event()
        self.started = self.last_output = time.monotonic()
        self.mid_line = False
        self._width = 0

    def keep_drawing(self) -> None:
        with suppress(OSError):  # the terminal has gone
            while not self.done.wait(_TICK):
                with self.lock:
                    if not self.mid_line and time.monotonic() - self.last_output >= PATIENCE:
                        self._draw()

    def _draw(self) -> None:
        text = f"[{time.monotonic() - self.started:.0f} s] {self.step or 'Working'}..."
        room = (os.get_terminal_size(self.terminal).columns or 80) - 1
        text = "".join(letter if " " <= letter <= "~" else "?" for letter in text[:room])
        # Not through sys.stderr, whose buffer's lock a forked worker could inherit while it is held.
        os.write(self.terminal, f"\r{text.ljust(self._width)}".encode())
        self._width = len(text)

    def erase(self) -> None:
        if self._width:
            with suppress(OSError):
                os.write(self.terminal, f"\r{' ' * self._width}\r".encode())
            self._width = 0


class _Stream(io.TextIOBase):
    """Erases the line before output. While a write waits, for a pager say, nothing is drawn."""

    def __init__(self, stream: TextIO, line: _Line) -> None:
        self._stream, self._line, self._is_terminal = stream, line, stream.isatty()
        self._may_be_seen = self._is_terminal or not stream.seekable()

    encoding = property(lambda self: self._stream.encoding)
    errors = property(lambda self: self._stream.errors)

    def write(self, text: str) -> int:
        line = self._line
        with line.lock:
            if self._may_be_seen:
                line.erase()
            count = self._stream.write(text)
            if text and self._is_terminal:
                line.last_output, line.mid_line = time.monotonic(), not text.endswith("\n")
            return count

    def flush(self) -> None:
        self._stream.flush()

    def close(self) -> None:
        """The stream itself stays open."""

    def isatty(self) -> bool:
        return self._is_terminal

    def fileno(self) -> int:
        return self._stream.fileno()


@contextmanager
def showing_progress() -> Iterator[None]:
    if not (sys.stderr and sys.stderr.isatty()):
        yield
        return
    line = _Line(sys.stderr.fileno())
    out, err = (cast(TextIO, _Stream(stream, line)) for stream in (sys.stdout, sys.stderr))
    drawing = threading.Thread(target=line.keep_drawing, daemon=True)
    drawing.start()
    try:
        with redirect_stdout(out), redirect_stderr(err), listening(lambda step: setattr(line, "step", step)):
            yield
    finally:
        line.done.set()
        drawing.join()
        line.erase()
