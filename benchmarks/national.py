"""A seeded, invented national ledger: 100 events over 20 years for each operator."""

import random

YEARS = range(2004, 2024)
EVENTS_EACH = 100


def percent(dice, low, high):
    return f"{dice.uniform(low, high):.2f}%"


def _australian(dice, size, year):
    update = {"WACC": percent(dice, 4, 7), "X": percent(dice, -1, 2), "S": percent(dice, -0.5, 0.5)}
    return update, "DUOS_REVENUE", "TAR", ("pass-through", {"C": size // 100})


def _german(dice, size, year):
    update = {"CPNC": size // 4, "CM": size // 50, "KKAB": size // 60, "INTEREST": percent(dice, 0.5, 3)}
    return update, "REVENUE", "RC", ("annual-update", {"Q": dice.randint(-9999, 9999)})


def _kosovan(dice, size, year):
    update = {
        "EURIBOR": percent(dice, 0, 3),
        "HICP": percent(dice, 0, 3),
        "DEPC_FORECAST": size // 8,
        "RTNC_FORECAST": size // 6,
        "REUE": size // 30,
        "WHEA": dice.randint(28, 40),
    }
    return update, "ARR", "MAR", ("pass-through", {"PASS_THROUGH": size // 100})


# Two in five are Australian, two German and one Kosovan.
REGIMES = [
    *[("au-aer-2019", "AUD", _australian, lambda size: {"AR": size})] * 2,
    *[("de-aregv", "EUR", _german, lambda size: {"EFFICIENCY": "93%", "PF": "0.9%"})] * 2,
    (
        "xk-ero-dso",
        "EUR",
        _kosovan,
        lambda size: {"S": "12%", "E": "2%", "LSSA": "20%", "OPMC_FIRST": size // 3},
    ),
]


def _operator(number, dice, determined):
    rulebook, currency, yearly, of_period = REGIMES[number % len(REGIMES)]
    size, events, extras = dice.randint(20, 900) * 10**6, [], []

    def event(kind, day, **fields):
        return {"type": kind, "operator": f"op-{number:04}", "decided_on": day, **fields}

    events.append(event("operator", "2002-01-10", rulebook=rulebook, currency=currency))
    for year in YEARS:
        before = year - 1
        if year % 5 == 4:
            base = {"base_year": year - 3} if rulebook == "de-aregv" else {}
            if base:
                audit = {"COST": {"opex": size // 2, "capex": size // 2}, "CPNC": size // 4}
                events.append(event("base-year-audit", f"{before}-06-30", year=year - 3, values=audit))
            events.append(
                event("period", f"{before}-09-30", year=year, years=5, values=of_period(size), **base)
            )
        update, revenue, cap, (extra, values) = yearly(dice, size, year)
        events.append(event("annual-update", f"{before}-12-01", year=year, values=update))
        extras.append(event(extra, f"{before}-12-02", year=year, values=values))
        earned = [{revenue: int(size * dice.uniform(0.97, 1.03))} for _ in range(3)]
        if determined:
            events.append(
                event("determination", f"{year}-02-{dice.randint(10, 28)}", year=year, values={cap: size})
            )
        else:
            events.append(
                event("revenue-report", f"{year}-02-10", year=year, basis="forecast", values=earned[0])
            )
        events.append(event("revenue-report", f"{year}-11-15", year=year, basis="estimate", values=earned[1]))
        events.append(
            event("revenue-report", f"{year + 1}-10-31", year=year, basis="actual", values=earned[2])
        )
    return events + extras[: EVENTS_EACH - len(events)]


def national(operators, determined=True):
    """In order of decision. Without determinations, a forecast report takes the place of each."""
    dice = random.Random(1)
    events = [event for number in range(operators) for event in _operator(number, dice, determined)]
    return sorted(events + index_releases(), key=lambda event: event["decided_on"])


def index_releases():
    return [
        {
            "type": "index",
            "series": series,
            "decided_on": f"{year + 1}-01-29",
            "values": {period: f"{80 * 1.02 ** (year - 2000):.1f}"},
        }
        for year in range(YEARS[0] - 4, YEARS[-1])
        for series, period in (("abs-cpi", f"{year}-Q4"), ("de-vpi", str(year)))
    ]


def dutch_group(members):
    dice, events = random.Random(1), []
    for number in range(members):
        own = {"operator": f"nl-{number:04}", "decided_on": "2016-09-15"}
        volumes = {category: dice.randint(100, 5000) for category in ("g4", "g6", "g10")}
        audit = {
            "OPEX": dice.randint(50_000, 200_000),
            "RAB": dice.randint(10**6, 4 * 10**6),
            "LIFE": 40,
            "VOLUME": volumes,
        }
        events += [
            {"type": "operator", **own, "rulebook": "nl-acm-yardstick", "currency": "EUR", "group": "gas"},
            {
                "type": "tariff",
                **own,
                "year": 2016,
                "values": {"PRICE": {c: dice.randint(80, 200) for c in volumes}},
            },
            {"type": "base-year-audit", **own, "year": 2015, "values": audit},
            {
                "type": "period",
                **own,
                "year": 2017,
                "years": 5,
                "base_year": 2015,
                "values": {"WACC": "3%", "CPI": "1%"},
            },
            {"type": "annual-update", **own, "year": 2016, "values": {"CPI": "1%"}},
        ]
    return events
