"""Spares most of a large import the full validation."""

from collections.abc import Mapping
from math import ceil, floor
from typing import Any

from events.kinds import SETTING_INPUTS
from events.numbers import parse_number
from projections.rulebook.model import Rulebook
from projections.validation.rules import number_problem

_LARGE = 10**15


class Sieve:
    """Passes values that are all known inputs, with no items and each in range."""

    def __init__(self, rulebook: Rulebook) -> None:
        self._inputs = rulebook.recordable
        # For each type of event and input: the whole numbers it takes, and other values found sound.
        self._sound: dict[str, dict[str, tuple[range, set[str]]]] = {kind: {} for kind in SETTING_INPUTS}

    def passes(self, kind: str, typed: Mapping[str, Any]) -> bool:
        known = self._sound.get(kind)
        if known is None:
            return False
        for name, raw in typed.items():
            whole, texts = known.get(name) or known.setdefault(name, (self._whole(kind, name), set()))
            if not (raw in whole if type(raw) is int else type(raw) is str and raw in texts):
                symbol = self._inputs.get((kind, name))
                if symbol is None or type(raw) is dict or not symbol.total_allowed:
                    return False
                if number_problem(symbol, name, parse_number(raw), kind):
                    return False
                texts.add(raw)
        return True

    def _whole(self, kind: str, name: str) -> range:
        symbol = self._inputs.get((kind, name))
        if symbol is None or not symbol.total_allowed:
            return range(0)
        low = -_LARGE if symbol.low is None else ceil(symbol.low)
        return range(low, _LARGE if symbol.high is None else floor(symbol.high) + 1)
