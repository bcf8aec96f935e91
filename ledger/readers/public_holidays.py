"""The public holidays of the country that a rulebook names."""

from collections.abc import Container
from datetime import date
from functools import cache

from events.errors import InputError, quoted


@cache
def public_holidays(country: str, place: str = "") -> Container[date]:
    """An unknown country is refused: without its holidays, deadlines would come out late."""
    if not country:
        return ()
    import holidays  # slow to load, and few commands need it

    try:
        return holidays.country_holidays(country)
    except (NotImplementedError, TypeError):
        raise InputError(
            f"holidays: no public holidays are known for {quoted(country)}. "
            "Give the rulebook an ISO country code in capitals, like DE or XK, or leave `holidays` out."
        ).at(place) from None
