"""How far a figure can be off only because its inputs were typed in from a document that rounded them."""

from collections.abc import Callable, Sequence
from decimal import Decimal, localcontext
from typing import Any, NamedTuple

from events.entry import Entry
from events.numbers import CONTEXT
from events.values import each_value
from projections.evaluation.evaluator import Evaluator
from projections.formulas.terms import Address
from projections.formulas.values import ONE, ZERO, Function, Special, Value
from projections.timeline.licensee import Licensee, years_of
from projections.timeline.timeline import Timeline

_NUDGE = Decimal("1e-15")


def last_digit(number: Decimal) -> Decimal:
    """What its last digit is worth: 10,000 for 25.09m."""
    return ONE.scaleb(int(number.as_tuple().exponent))


class _Input(NamedTuple):
    """It may have been rounded to `step`. If `is_printed`, a publication shows that it was."""

    seq: int
    name: str
    item: str
    step: Decimal
    is_printed: bool


class _Rounded(Special):
    """A number, and how much it moves with each rounded input. One that cancels out does not count."""

    __slots__ = ("slopes", "value")
    priority = 1

    def __init__(self, value: Decimal, slopes: dict[_Input, Decimal]) -> None:
        self.value, self.slopes = value, slopes

    def lift(self, name: str, function: Function, args: Sequence[Value]) -> Value:
        numbers: list[Any] = [arg.value if isinstance(arg, _Rounded) else arg for arg in args]
        value, slopes = function(*numbers), dict[_Input, Decimal]()
        for at, arg in enumerate(args):
            if isinstance(arg, _Rounded):
                slope = ONE if name == "round" else _slope(function, numbers, at, value)
                for source, own in arg.slopes.items() if slope else ():
                    slopes[source] = slopes.get(source, ZERO) + slope * own
        return _Rounded(value, slopes) if slopes else value

    def settle(self) -> Decimal:
        return self.value


def _slope(function: Function, numbers: list[Decimal], at: int, value: Decimal) -> Decimal:
    """The gentler of the two sides, so that a comparison's jump is no slope."""
    nudge = (abs(numbers[at]) or ONE) * _NUDGE
    try:
        up, down = (
            (function(*numbers[:at], numbers[at] + by, *numbers[at + 1 :]) - value) / by
            for by in (nudge, -nudge)
        )
    except ArithmeticError:
        return ZERO
    return min(up, down, key=abs) if up * down > 0 else ZERO


class _RoundedTimeline(Timeline):
    def __init__(self, plain: Evaluator) -> None:
        seen = plain.timeline
        super().__init__(seen.record, seen.as_of, seen.through, seen.last_seq)
        self.plain = plain

    def in_force(self, stream: str) -> list[Entry]:
        entries = self.plain.timeline.in_force(stream)
        calculation = self.plain.find_calculation(stream)
        if calculation is None:
            return entries
        printed = {
            (name, entry.year, item): last_digit(Decimal(text))
            for entry in entries
            if entry.type == "publication"
            for name, item, text in each_value(entry.values)
        }
        return [_marked(entry, calculation.licensee, printed.get) for entry in entries]


def _marked(
    entry: Entry, licensee: Licensee, printed: Callable[[tuple[str, int, str]], Decimal | None]
) -> Entry:
    if entry.type == "publication" or not entry.values:
        return entry
    years = years_of(entry) if entry.type == "period" else [entry.year]

    def mark(name: str, item: str, text: str) -> object:
        symbol = licensee.input_set_by(entry.type, name, entry.year) or licensee.symbol(name, entry.year)
        if symbol is None or not (value := Decimal(text)):
            return text
        own = last_digit(value.normalize(CONTEXT))
        shown = [step for year in years if (step := printed((symbol.name, year, item)))]
        # A regulator decides a rate or an index as it prints it, so those are exact unless shown otherwise.
        if not shown and symbol.unit != "money":
            return text
        return _Rounded(value, {_Input(entry.seq, name, item, min([own, *shown]), bool(shown)): ONE})

    values = {
        name: {item: mark(name, item, text) for item, text in given.items()}
        if isinstance(given, dict)
        else mark(name, "", given)
        for name, given in entry.values.items()
    }
    return entry._replace(body=entry.body | {"values": values})


class InputRounding:
    def __init__(self, plain: Evaluator) -> None:
        self._evaluator = Evaluator(_RoundedTimeline(plain), plain.determinations)

    def allowance(self, address: Address, step: Decimal) -> Decimal:
        """The most that rounding can move the figure, if amounts were rounded to `step` at the coarsest."""
        value = self._evaluator.in_year(address.operator, address.year).value(address.symbol, address.item)
        slopes = value.slopes if isinstance(value, _Rounded) else {}
        with localcontext(CONTEXT):
            moves = (
                abs(by) * (of.step if of.is_printed else min(of.step, step)) for of, by in slopes.items()
            )
            return Decimal(f"{sum(moves, ZERO) / 2:.6g}")
