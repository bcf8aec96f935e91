"""A series keeps one base year. Values that are published on another are multiplied by a factor."""

from decimal import Context, Decimal

from events.errors import InputError, quoted
from events.names import parse_line
from events.numbers import parse_number, plain

# Fewer digits than the factor has, so that 99 x 120/90 is 132 and not 131.999...
_LINKED = Context(prec=20)


def parse_factor(raw: object) -> Decimal:
    factor = Decimal(parse_number(raw))
    if factor <= 0:
        raise InputError(
            f"{quoted(raw)} is not above zero. Give the old base's value over the new one's, like 1.052."
        )
    return factor


def linked(published: Decimal, factor: Decimal) -> Decimal:
    return _LINKED.multiply(published, factor)


def parse_base(raw: object) -> str:
    return parse_line(str(raw) if isinstance(raw, int) else raw)


def check_link(
    values: dict[str, Decimal], published: dict[str, Decimal] | None, factor: Decimal | None
) -> None:
    if not factor or not published or published.keys() != values.keys():
        raise InputError("a linked index needs a `factor`, and `published` with the periods of `values`.")
    for period, value in values.items():
        if value != (product := linked(published[period], factor)):
            raise InputError(
                f"{period} is {plain(value)}, but its published value times the factor is {plain(product)}. "
                "Mend it, or use `revledger series import --rebase`."
            )
