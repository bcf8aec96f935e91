"""Finds the item that another is a misspelling of."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator

_WORD = re.compile(r"[^\W\d_]+|\d+")
_SHORTEST_SLIPPED = 5  # letters: hv and lv, or east and last, are different words


def words_of(item: str) -> list[str]:
    letters = unicodedata.normalize("NFKD", item.casefold())
    return _WORD.findall("".join(letter for letter in letters if not unicodedata.combining(letter)))


def _joined(words: Iterable[str]) -> str:
    return "".join(f"<{word}>" if word.isdigit() else word for word in words)


def folded(item: str) -> str:
    """The same for items that differ only in case, accents, spaces and punctuation."""
    return _joined(words_of(item)) or item


def _slips(item: str) -> Iterator[str]:
    """Two items share one of these if a letter was changed, or two were swapped. Digits never slip."""
    words = words_of(item)
    for index, word in enumerate(words):
        before, after = _joined(words[:index]), _joined(words[index + 1 :])
        for at in range(len(word)) if not word.isdigit() else ():
            if len(word) >= _SHORTEST_SLIPPED:
                yield f"{before}{word[:at]}?{word[at + 1 :]}{after}"
            if len(word) > 2 and at:
                pair = "".join(sorted(word[at - 1 : at + 1]))
                yield f"{before}{word[: at - 1]}[{pair}]{word[at + 1 :]}{after}"


def _shortened(item: str) -> Iterator[str]:
    words = words_of(item)
    for index, word in enumerate(words):
        for at in range(len(word)) if len(word) >= _SHORTEST_SLIPPED - 1 and not word.isdigit() else ():
            yield _joined([*words[:index], word[:at] + word[at + 1 :], *words[index + 1 :]])


class Spellings:
    """An index, because an asset register has thousands of items."""

    def __init__(self, items: Collection[str] = ()) -> None:
        self.items: set[str] = set()
        self._folded: dict[str, str] = {}
        self._slipped: dict[str, str] = {}
        self._shortened: dict[str, str] = {}
        self._waiting: list[str] = []
        self.add(items)

    def add(self, items: Collection[str]) -> None:
        self._waiting += [item for item in items if item not in self.items]
        self.items.update(items)

    def like(self, item: str) -> str | None:
        """A known item, if this one is new and differs from it by case, punctuation or one slip."""
        if item in self.items or not self.items:
            return None
        for known in self._waiting:
            self._folded.setdefault(folded(known), known)
            self._slipped.update(dict.fromkeys(_slips(known), known))
            self._shortened.update(dict.fromkeys(_shortened(known), known))
        self._waiting.clear()
        own = folded(item)
        found = [self._folded.get(own), self._shortened.get(own)]
        found += [*map(self._folded.get, _shortened(item)), *map(self._slipped.get, _slips(item))]
        return next(filter(None, found), None)
