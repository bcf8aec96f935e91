"""Dates and years as people type them in tables. Day or month first is decided from the whole file."""

import re
from collections.abc import Iterable
from datetime import date

from events.dates import parse_date, parse_year
from events.errors import InputError, quoted
from ledger.readers.files.cells import Cell

# English, German, Dutch, Norwegian and Romanian names may be cut short; Lithuanian and Albanian may not.
_SHORTENED = (
    "january february march april may june july august september october november december",
    "januar februar märz april mai juni juli august september oktober november dezember",
    "januari februari maart april mei juni juli augustus september oktober november december",
    "jänner februar mars april mai juni juli august september oktober november desember",
    "ianuarie februarie martie aprilie mai iunie iulie august septembrie octombrie noiembrie decembrie",
)
_IN_FULL = (
    "sausis vasaris kovas balandis gegužė birželis liepa rugpjūtis rugsėjis spalis lapkritis gruodis",
    "janar shkurt mars prill maj qershor korrik gusht shtator tetor nëntor dhjetor",
)
_MONTHS = {
    name[:length]: number
    for names in (*_SHORTENED, *_IN_FULL)
    for number, name in enumerate(names.split(), 1)
    for length in range(3 if names in _SHORTENED else len(name), len(name) + 1)
} | {"mrz": 3, "mrt": 3, "maerz": 3}
_TIME = r"(?:[ T,]+[0-9]{1,2}:[0-9]{2}[0-9:.]*(?: ?[AP]M| ?Z| ?UTC|[+-][0-9:]+)?)?"
_YEAR_FIRST = re.compile(
    rf"([0-9]{{4}})(?:[-/.]([0-9]{{1,2}})[-/.]([0-9]{{1,2}})|([0-9]{{2}})([0-9]{{2}})){_TIME}"
)
_YEAR_LAST = re.compile(rf"([0-9]{{1,2}})([-/.]) ?([0-9]{{1,2}})\2 ?([0-9]{{4}}|[0-9]{{2}}){_TIME}")
_DAY, _MONTH, _YEAR = (
    r"(?P<d>[0-9]{1,2})(?:st|nd|rd|th)?",
    r"(?P<m>[^\W\d_]{3,10})",
    r"(?P<y>[0-9]{4}|[0-9]{2})",
)
_NAMED = [re.compile(f"{a}[-/., ]+{b}[-/., ]+{_YEAR}{_TIME}") for a, b in ((_DAY, _MONTH), (_MONTH, _DAY))]
RELATIVE_YEAR = re.compile(r"t(?: ?([-+–−]) ?([0-9]))?", re.IGNORECASE)
_ORDERS = {"dmy": "day first", "mdy": "month first"}


def month_number(name: str) -> int:
    """From a month's name in the regimes' languages; 0 for anything else."""
    return _MONTHS.get(name.lower().removesuffix("."), 0)


def _date(year: str, month: int | str, day: str) -> date | None:
    full = int(year) if len(year) == 4 else int(year) + (2000 if int(year) < 70 else 1900)
    try:
        return date(full, int(month), int(day))
    except ValueError:
        return None


def readings(cell: Cell) -> dict[str, date]:
    """The date that the cell gives under each order in which it gives one."""
    text = cell.text[:100]
    if match := _YEAR_LAST.fullmatch(text):
        a, separator, b, year = match.groups()
        if separator == "-" and len(year) == 2:
            return {}  # 19-05-20 could as well start with its year
        found = {"dmy": _date(year, b, a), "mdy": _date(year, a, b)}
        return {order: day for order, day in found.items() if day}
    day = None
    if match := _YEAR_FIRST.fullmatch(text):
        day = _date(match[1], match[2] or match[4], match[3] or match[5])
    elif match := _NAMED[0].fullmatch(text) or _NAMED[1].fullmatch(text):
        day = _date(match["y"], month_number(match["m"]), match["d"])
    return dict.fromkeys(_ORDERS, day) if day else {}


class Days:
    def __init__(self, cells: Iterable[Cell], order: str | None = None) -> None:
        if order not in (None, *_ORDERS):
            raise InputError(f"the date order must be dmy or mdy, and not {quoted(order)}.")
        self._shown = None if order else next((cell for cell in cells if len(readings(cell)) == 1), None)
        self.order = order or (next(iter(readings(self._shown))) if self._shown else None)

    @property
    def note(self) -> str:
        return f"dates {_ORDERS[self.order]}" if self.order else ""

    def read(self, cell: Cell) -> date:
        found = readings(cell)
        if cell.fault or not found:
            serial = re.fullmatch("[0-9]{5}", cell.text)
            cause = (
                "looks like Excel's number for a date. Format the cell as a date."
                if serial
                else "is not a date. Write it like 2019-05-20."
            )
            raise InputError(cell.fault or f"{quoted(cell.value)} {cause}")
        if self.order is None and found["dmy"] != found["mdy"]:
            either = f"{found['dmy']:%d %B} or {found['mdy']:%d %B}"
            raise InputError(
                f"{quoted(cell.value)} could be {either}, and nothing else in the file decides it. "
                "Give --date-order dmy or mdy."
            )
        if self.order and self.order not in found:
            why = (
                f"row {self._shown.row} has {quoted(self._shown.value)}"
                if self._shown
                else "--date-order says so"
            )
            raise InputError(
                f"{quoted(cell.value)} is not a date with the {_ORDERS[self.order]} ({why}). "
                "Write every date one way."
            )
        return parse_date(found[self.order or "dmy"])


def looks_like_date(cell: Cell) -> bool:
    month_and_year = re.fullmatch(r"([A-Za-z]{3})[-. ]+[0-9]{2,4}|[0-9]{2,4}[-. ]+([A-Za-z]{3})", cell.text)
    return bool(readings(cell) or (month_and_year and month_number(month_and_year[1] or month_and_year[2])))


def read_year(cell: Cell) -> int:
    if cell.fault:
        raise InputError(cell.fault)
    if looks_like_date(cell):
        raise InputError(
            f"{quoted(cell.value)} is a date: Excel turns a year such as 2011-12 into one. "
            "Type the year it starts in, like 2011, or format the cell as text."
        )
    return parse_year(re.sub(r"[.,]0+$", "", cell.text))
