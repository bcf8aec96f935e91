"""Two seeded, invented operators with few events and many items, each determined in all of 20 years."""

import random

from benchmarks.national import YEARS, index_releases, percent
from events.limits import VALUES_PER_EVENT

OPERATOR = "large"
LIVES = {"lines": 40, "substations": 30, "buildings": 50, "meters": 12, "software": "4.5"}
CLASSES = ("residential", "business", "high-voltage", "lighting")


def _event(kind, day, **fields):
    return {"type": kind, "operator": OPERATOR, "decided_on": day, **fields}


def _within_limit(values):
    """The values of one event, or of one for each symbol where they are too many."""
    fits = sum(map(len, values.values())) <= VALUES_PER_EVENT
    return [values] if fits else [{name: items} for name, items in values.items()]


def asset_register(lines=50, years=YEARS):
    """A Kosovan distributor that brings `lines` new assets into service each year."""
    dice, size = random.Random(1), lines * 2 * 10**6
    events = [_event("operator", "2002-01-10", rulebook="xk-ero-dso", currency="EUR")]
    terms = {"S": "5%", "E": "2%", "LSSA": "20%", "WACC": "8%", "OPMC_FIRST": size // 3, "ASSET_LIFE": LIVES}
    for year in years:
        if year % 5 == 4:
            events.append(_event("period", f"{year - 1}-09-30", year=year, years=5, values=terms))
        assets = {
            f"{dice.choice(list(LIVES))}/{year}-{line:03}": dice.randint(10_000, 900_000)
            for line in range(lines)
        }
        update = {"EURIBOR": percent(dice, 0, 3), "HICP": percent(dice, 0, 3), "REUE": size // 30, "WHEA": 34}
        earned = {"ARR": int(size * dice.uniform(0.97, 1.03))}
        events += [
            _event("investment", f"{year}-01-15", year=year, values={"INVESTMENT": assets}),
            _event("annual-update", f"{year}-02-01", year=year, values=update),
            _event("determination", f"{year}-03-10", year=year, values={"MAR": size}),
            _event("revenue-report", f"{year + 1}-06-30", year=year, basis="actual", values=earned),
        ]
    return sorted(events, key=lambda event: event["decided_on"])


def tariff_book(components=600, years=YEARS):
    """An Australian distributor that prices `components` tariff components each year."""
    dice, size = random.Random(1), components * 10**6
    items = [f"{CLASSES[n % 4]}/tariff-{n // 12:03}/part-{n // 4 % 3}" for n in range(components)]
    events = [_event("operator", "2002-01-10", rulebook="au-aer-2019", currency="AUD"), *index_releases()]
    for year in years:
        if year % 5 == 4:
            events.append(_event("period", f"{year - 1}-09-30", year=year, years=5, values={"AR": size}))
        update = {"WACC": percent(dice, 4, 7), "X": percent(dice, -1, 2)}
        tariff = {
            "PRICE": {item: f"{dice.uniform(5, 15):.4f}" for item in items},
            "QUANTITY": {item: dice.randint(50_000, 150_000) for item in items},
        }
        earned = {"DUOS_REVENUE": int(size * dice.uniform(0.97, 1.03))}
        events += [
            _event("annual-update", f"{year}-03-01", year=year, values=update),
            *(
                _event("tariff", f"{year}-04-01", year=year, values=values)
                for values in _within_limit(tariff)
            ),
            _event("determination", f"{year}-05-10", year=year, values={"TAR": size}),
            _event("revenue-report", f"{year + 1}-10-31", year=year, basis="actual", values=earned),
        ]
    return sorted(events, key=lambda event: event["decided_on"])
