"""Items are paths, such as `lines/north`, and one may lie under another."""

import re
from bisect import bisect_left


def prefix(item: str, depth: int) -> str:
    return "/".join(item.split("/")[:depth])


def prefixes(item: str) -> list[str]:
    """Every item that this one is under, from the first part to itself."""
    return [prefix(item, depth) for depth in range(1, item.count("/") + 2)]


def is_under(item: str, parent: str) -> bool:
    return not parent or item == parent or item.startswith(parent + "/")


def items_under(ordered: list[str], parent: str) -> list[str]:
    """Found by halving, as each of a register's thousands of items may ask."""
    if not parent:
        return ordered
    # "0" is the character after "/", so everything under the parent sorts before this.
    near = ordered[bisect_left(ordered, parent) : bisect_left(ordered, parent + "0")]
    return [item for item in near if is_under(item, parent)]


def as_people_sort(item: str) -> list[tuple[int, str]]:
    """For display: the numbers in an item count as numbers, so 2 comes before 10."""
    return [
        (len(part.lstrip("0")), part.lstrip("0")) if part.isdigit() else (0, part)
        for part in re.split("([0-9]+)", item)
    ]
