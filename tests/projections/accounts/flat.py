"""For each built-in rulebook, an invented operator whose cap never moves unless something happens to it."""

from decimal import Decimal
from typing import NamedTuple

FIRST, RATE = 2003, Decimal("0.08")
YEARS = range(FIRST, FIRST + 14)
EARLY = "2001-06-01"


class Regime(NamedTuple):
    """`cost` is a type of event and a symbol that adds to what is due. `growth` is of an amount booked in a
    year, by its end. `lines` are parts of the cap that can be determined, with their sign."""

    cap: str
    revenue: str
    account: str
    cost: tuple[str, str]
    period: dict
    yearly: dict = {}  # noqa: RUF012
    audit: dict = {}  # noqa: RUF012
    forecast: dict = {}  # noqa: RUF012
    lines: tuple[str, ...] = ()
    sign: int = 1
    growth: Decimal = Decimal(1)
    markup: Decimal = Decimal(1)
    cost_in_cap: bool = True


def zeros(names):
    return dict.fromkeys(names.split(), 0)


def kosovo(period, yearly, **fields):
    given = {"cost": ("pass-through", "PASS_THROUGH"), "lines": ("KREV", "LATE_CORRECTION")} | fields
    return Regime(
        "MAR", "ARR", "SHORTFALL", period={"S": RATE} | period, yearly=zeros("HICP EURIBOR") | yearly, **given
    )


def european(period, cost="PASS_THROUGH", cap="REVENUE_CAP", **fields):
    return Regime(
        cap, "REVENUE", "ACCOUNT", ("pass-through", cost), period, lines=("SETTLEMENT_DUE",), **fields
    )


BLOCKS = {"OPMC_FIRST": "60m"} | zeros("E DEPC_FORECAST RTNC_FORECAST")
NETWORK = kosovo(BLOCKS | zeros("LSSA"), zeros("REUE WHEA"))
SUPPLIER = kosovo(
    zeros("RETM BDTA") | {"EXPF": 1, "IMBF": 1},
    zeros("WHCC IMPC EXPR IMBC LOSS_SALES") | {"RETR": "5m", "GENC": "55m", "ENERGY_PURCHASED": 900},
    cost=("pass-through", "PSTC"),
    markup=1 + RATE / 12,  # working capital
)
REGIMES = {
    "au-aer-2019": Regime(
        *("TAR", "DUOS_REVENUE", "DUOS", ("pass-through", "C"), {"AR": "60m", "X": 0, "WACC": RATE}),
        lines=("B", "DUOS_TRUE_UP", "DUOS_LATE_CORRECTION"),
        sign=-1,
        growth=(1 + RATE).sqrt(),
    ),
    "de-aregv": Regime(
        *("RC", "REVENUE", "ACCOUNT", ("annual-update", "CM"), {"EFFICIENCY": 1, "PF": 0, "INTEREST": RATE}),
        yearly={"CPI": 100},
        audit={"COST": "60m", "CPNC": "5m", "CPI": 100},
        lines=("A", "ANNUITIES_DUE"),
        growth=1 + RATE / 2,
    ),
    "no-rme": Regime(
        *("REVENUE_TARGET", "REVENUE", "ACCOUNT", ("annual-update", "UPSTREAM_COST")),
        zeros("REFERENCE_RATE POWER_PRICE SECTOR_EXCESS SECTOR_ACTUAL_COST")
        | dict.fromkeys(("WAGE_GROWTH", "PRICE_GROWTH", "SECTOR_RAB"), 1)
        | {"NIBOR": RATE - Decimal("0.003")},
        yearly=zeros("PROPERTY_TAX UPSTREAM_COST OUTAGE_COST"),
        # Large enough that no balance reaches the quarter of a year's revenue beyond which the law differs.
        audit=zeros("CENS/local DEPRECIATION/local RAB/local LOSSES/local") | {"OPEX/local": "900m"},
        lines=("ACCOUNT_PLANNED",),
        sign=-1,
        growth=1 + RATE / 2,
    ),
    "xk-ero-dso": NETWORK,
    "xk-ero-tso": NETWORK,
    "xk-ero-generator": kosovo(BLOCKS, {}),
    "xk-ero-pes": SUPPLIER,
    "xk-ero-pes-2011": SUPPLIER,
    "nl-acm-yardstick": european(
        {"WACC": RATE, "CPI": 0}, audit={"OPEX": "60m", "RAB": 0, "LIFE": 30, "VOLUME": {"homes": "1m"}}
    ),
    "at-econtrol-2019": european(
        zeros("NPI XGEN")
        | dict.fromkeys(("WACC", "WACC_NEW", "ACCOUNT_RATE"), RATE)
        | {"EFFICIENCY": 1, "EFFICIENCY_MEAN": 1},
        audit={"OPEX": "55m", "NON_CONTROLLABLE": 0},
        forecast=zeros("RAB_TO_2016 RAB_2017_2018 RAB_FROM_2019 NON_CONTROLLABLE") | {"DEPRECIATION": "5m"},
    ),
    "ro-anre-tso": european(
        zeros("X IPC CC_X") | {"R_REFERENCE": "60m", "WACC": RATE, "CC_REFERENCE": 1},
        cost="OTHER",
        cap="R_CAP",
        cost_in_cap=False,
    ),
    "lt-nerc-gas": european(
        zeros("E TAXES") | {"RD": RATE, "WACC": RATE},
        cost="OTHER_COSTS",
        audit=dict.fromkeys(("OPEX_SET", "OPEX_ACTUAL", "STAFF_SET", "STAFF_ACTUAL"), "25m"),
        yearly=zeros("INFLATION WAGE_GROWTH GAS_PRICE DEPRECIATION") | {"RAB": "50m"},
        forecast=zeros("FIXED_NEED_SET FIXED_NEED_ACTUAL LOSS_RATIO") | {"VOLUME": 1},
    ),
}


def opening_events(rulebook, operator, second_period, **registration):
    """Two periods, so that balances cross a period's end."""
    regime = REGIMES[rulebook]
    if "VOLUME" in regime.audit:
        # A Dutch period starts from the last prices less their settlements, and these prices never move.
        second_period = YEARS[-1]

    def event(kind, year, values, **fields):
        return [{"type": kind, "year": year, "values": values, **fields}] if values else []

    events = [{"type": "operator", "rulebook": rulebook, "currency": "EUR"} | registration]
    for first, after in ((FIRST, second_period), (second_period, YEARS.stop)):
        events += event("base-year-audit", first - 1, regime.audit)
        events += event("period", first, regime.period, years=after - first, base_year=first - 1)
        if "VOLUME" in regime.audit:
            events += event("tariff", first - 1, {"PRICE": {"homes": 60}})
    for year in range(FIRST - 5, YEARS.stop):
        events += event("annual-update", year, regime.yearly if year >= FIRST - 1 else {})
        events += event("base-year-audit", year, regime.audit if "OPEX/local" in regime.audit else {})
        events += event("revenue-report", year, regime.forecast, basis="forecast")
        events += event("pass-through", year, {"PSTC": 0} if regime is SUPPLIER and year in YEARS else {})
    events = [{"operator": operator, "decided_on": EARLY} | own for own in events]
    prices = {f"{year}-Q4": 100 for year in range(FIRST - 2, YEARS.stop)}
    return [*events, {"type": "index", "series": "abs-cpi", "decided_on": EARLY, "values": prices}]
