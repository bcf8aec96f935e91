"""The errors a user can cause, worded so that they name the place, the cause and the fix."""

from collections.abc import Iterable

SHOWN_PROBLEMS = 200


class LedgerError(Exception):
    """Something the user can put right. Nothing was written."""

    def __init__(self, *problems: str) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        shown = list(self.problems[:SHOWN_PROBLEMS])
        if len(self.problems) > len(shown):
            shown.append(f"... and {len(self.problems) - len(shown)} more")
        return "\n".join(shown)


class InputError(LedgerError, ValueError):
    """A file, option or value is wrong."""

    def at(self, place: str) -> "InputError":
        return InputError(*(f"{place}: {problem}" if place else problem for problem in self.problems))


class StoreError(LedgerError):
    """The database cannot be opened, read or written."""


class NoLedgerError(StoreError):
    """There is no file at the ledger's path."""


def quoted(text: object) -> str:
    """The user's text, short enough for a message."""
    shown = str(text)
    return repr(shown if len(shown) <= 60 else shown[:57] + "...")


def suggestion(word: str, known: Iterable[str]) -> str:
    """A ' Did you mean X?' to append to a message, or nothing."""
    from difflib import get_close_matches

    folded = {name.casefold(): name for name in known}
    close = get_close_matches(word.casefold()[:100], folded, n=1)
    return f" Did you mean {folded[close[0]]}?" if close else ""
