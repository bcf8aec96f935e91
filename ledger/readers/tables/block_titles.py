"""A year or a basis that a title gives the values under it. An option must not overrule it unseen."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress

from events.dates import parse_year
from events.errors import InputError, quoted
from ledger.readers.files.cells import Cell
from ledger.readers.files.days import read_year
from ledger.readers.tables.lines import Layout, Line
from ledger.readers.tables.year_headings import YEAR

_BASES = {
    "actual": "actuals?|outturn|ist|faktisk|regnskap|werkelijk|realisatie|realizat|faktas|aktuale?",
    "estimate": "estimate[sd]?|schätzung|hochrechnung|estimat|anslag|raming|schatting|vlerësim",
    "forecast": "forecasts?|budget(?:ed)?|plan(?:ned)?|projected|projections?|soll|prognose|budsjett"
    "|begroting|planificat|prognoz[aăė]|planas|parashikim",
}
_BASIS = re.compile(
    "(?:" + "|".join(f"(?P<{basis}>{words})" for basis, words in _BASES.items()) + ")"
    rf"(?:[- ]?(?:values|figures|amounts|data|werte|zahlen|kosten|tall))?(?: {YEAR})?(?: ?\(.*\))?:?",
    re.IGNORECASE,
)
_YEAR = re.compile(rf"(?:(?:regulatory )?(?:year|jahr|jaar|år|anul|viti):? )?({YEAR}):?", re.IGNORECASE)
_FOR_A_YEAR = re.compile(rf".* (?:for|für|voor|pentru|për) ({YEAR})", re.IGNORECASE)
_FIXES = {
    "year": "Give the year in a `year` column, or import each part with its own --year.",
    "basis": "Write actual, estimate or forecast under each year or in a `basis` column, or mend --basis.",
}


def _year(pattern: re.Pattern[str], cell: Cell) -> int | None:
    if match := pattern.fullmatch(cell.text[:200]):
        with suppress(InputError):
            return read_year(cell._replace(value=match[1]))
    return None


class BlockTitles:
    """Of one table. `warnings` are for titles that only mention another year."""

    def __init__(self, layout: Layout, given: Mapping[str, object]) -> None:
        self.warnings: dict[str, None] = {}
        self._given = given
        self._said: dict[str, list[tuple[Cell, object]]] = {"year": [], "basis": [], "mention": []}
        in_row = Counter(cell.row for cell in layout.titles)
        # A row of bases speaks for its own columns alone.
        taken = {line.envelope["basis"][:3] for line in layout.lines if "basis" in line.envelope}
        titles = (cell for cell in layout.titles if cell[:3] not in taken)
        for cell in sorted(titles, key=lambda cell: (cell.row, cell.column)):
            if basis := _BASIS.fullmatch(cell.text[:100]):
                self._said["basis"].append((cell, basis.lastgroup))
            elif year := _year(_YEAR, cell):
                self._said["year"].append((cell, year))
            elif year := _year(_FOR_A_YEAR, cell):
                self._said["mention"].append((cell, year))
        # `Prepared | 2021` heads nothing.
        years = Counter(cell.row for cell, _ in self._said["year"])
        self._said["year"] = [own for own in self._said["year"] if years[own[0].row] == in_row[own[0].row]]

    def check(self, line: Line, value: Cell, kind: str) -> None:
        if "basis" in self._given and "basis" not in line.envelope and kind == "revenue-report":
            self._refuse("basis", value, str(self._given["basis"]))
        if "year" in self._given and not line.envelope.keys() & {"year", "period"}:
            year = parse_year(self._given["year"])
            self._refuse("year", value, year)
            if (title := self._over("mention", value)) and title[1] != year:
                self.warnings[f"{title[0].place}: names {title[1]}, but --year {year} is used."] = None
            if value.tab and _year(_YEAR, value._replace(value=value.tab)) not in (None, year):
                raise InputError(
                    f"{value.sheet}: is named after a year, but --year is {year}. {_FIXES['year']}"
                )

    def _refuse(self, name: str, value: Cell, given: object) -> None:
        if (title := self._over(name, value)) and title[1] != given:
            raise InputError(
                f"{title[0].place}: {quoted(title[0].value)} heads values that --{name} would record as "
                f"{given}. {_FIXES[name]}"
            )

    def _over(self, name: str, value: Cell) -> tuple[Cell, object] | None:
        """The nearest above the value, in its column or to the left."""
        said = self._said[name]
        end = bisect_left(said, value.row, key=lambda own: own[0].row)
        return next((said[n] for n in range(end - 1, -1, -1) if said[n][0].column <= value.column), None)
