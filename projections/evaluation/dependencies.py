"""What a symbol's formulas can reach, in any year, judged from the rulebook alone."""

from projections.rulebook.model import Rulebook


def reached_from(rulebook: Rulebook, *names: str) -> set[str]:
    found: set[str] = set()
    waiting = list(names)
    while waiting:
        symbol = rulebook.symbols.get(waiting.pop())
        fresh = symbol.formula.symbols - found if symbol and symbol.formula else frozenset()
        found |= fresh
        waiting += fresh
    return found
