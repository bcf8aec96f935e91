"""A figure over many values of one input, and the value that brings it to a target."""

from collections.abc import Callable, Sequence
from decimal import Decimal, localcontext
from itertools import pairwise
from typing import NamedTuple

from events.numbers import CONTEXT
from projections.formulas.spread import Diverged, Spread
from projections.formulas.values import ZERO, Value, number

# From a value of the input, which may be a `Spread`, to the figure.
Response = Callable[[Value], Value]
_GRID = 41
_ROUNDS = 200
_CLOSE = Decimal("1e-22")


class Point(NamedTuple):
    input: Decimal
    value: Decimal | None


def evenly(low: Decimal, high: Decimal, count: int) -> list[Decimal]:
    with localcontext(CONTEXT):
        return [low + (high - low) * step / (count - 1) for step in range(count - 1)] + [high]


def sweep_input(response: Response, inputs: Sequence[Decimal]) -> list[Point]:
    """All inputs go through the formulas together, splitting only where a condition tells them apart."""
    results: dict[int, Decimal | None] = {}
    waiting = [list(range(len(inputs)))]
    while waiting:
        batch = waiting.pop()
        try:
            with localcontext(CONTEXT):
                value = response(Spread([inputs[n] for n in batch]) if batch[1:] else inputs[batch[0]])
        except Diverged as split:
            parts: dict[object, list[int]] = {}
            for key, index in zip(split.keys, batch, strict=True):
                parts.setdefault(key, []).append(index)
            waiting += parts.values()
            continue
        results.update(
            zip(
                batch,
                value.values if isinstance(value, Spread) else [number(value)] * len(batch),
                strict=True,
            )
        )
    return [Point(given, results[index]) for index, given in enumerate(inputs)]


class Search(NamedTuple):
    """`found` is None if there is no solution. `others` counts further crossings of the target."""

    found: Point | None
    scanned: list[Point]
    others: int


def solve_for_input(response: Response, target: Decimal, inputs: Sequence[Decimal], near: Decimal) -> Search:
    """Scan `inputs` for crossings of the target, and close in on the one nearest the present value."""
    scanned = sweep_input(response, inputs)
    with localcontext(CONTEXT):
        misses = [(point.input, point.value - target) for point in scanned if point.value is not None]
        exact = [(hit, hit) for hit in misses if not hit[1]]
        crossings = exact + [(a, b) for a, b in pairwise(misses) if a[1] * b[1] < 0]
        crossings.sort(key=lambda pair: min(abs(pair[0][0] - near), abs(pair[1][0] - near)))
        for low, high in crossings:
            if found := _close_in(response, target, low, high):
                return Search(found, scanned, len(crossings) - 1)
    return Search(None, scanned, len(crossings))


def grid(low: Decimal | None, high: Decimal | None, near: Decimal) -> list[Decimal]:
    """Where a side has no bound, the steps grow geometrically from the present value."""
    if low is not None and high is not None:
        return evenly(low, high, _GRID)
    with localcontext(CONTEXT):
        reach = [near + sign * Decimal(10) ** power for power in range(-3, 14) for sign in (1, -1)]
    ends = [end for end in (low, high) if end is not None]
    return sorted(
        {x for x in (near, *reach, *ends) if (low is None or x >= low) and (high is None or x <= high)}
    )


def _close_in(
    response: Response, target: Decimal, a: tuple[Decimal, Decimal], b: tuple[Decimal, Decimal]
) -> Point | None:
    """The Illinois method, in `Decimal`. None if the figure jumps over the target."""
    (x0, f0), (x1, f1) = a, b
    tolerance = max(abs(f0), abs(f1), ZERO) * _CLOSE
    for _ in range(_ROUNDS):
        if abs(f1) <= tolerance:
            return Point(x1, f1 + target)
        x = x1 - f1 * (x1 - x0) / (f1 - f0)
        value = number(response(x))
        if value is None or x0 == x1:
            return None
        if (value - target) * f1 < 0:
            x0, f0 = x1, f1
        else:
            f0 /= 2
        x1, f1 = x, value - target
    return None
