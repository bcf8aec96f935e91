"""One operator as a timeline shows it: its periods, its rulebooks, and its events by year."""

from collections import ChainMap
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from events.entry import Entry
from events.errors import InputError, quoted, suggestion
from projections.rulebook.model import Rulebook, Symbol
from projections.timeline.record import Record

_SPANNING_YEARS = frozenset({"operator", "rule-change", "period"})


class Licensee:
    def __init__(
        self, record: Record, registration: Entry, entries: Sequence[Entry], received: Sequence[Entry] = ()
    ) -> None:
        """`received` are the transfers to it."""
        self.record = record
        self.received = received
        self.registration = registration
        self.operator = registration.stream
        self.name: str = registration.body.get("name", self.operator)
        self.currency: str = registration.body["currency"]
        self.group: str | None = registration.body.get("group")
        self.links: dict[str, str] = registration.body.get("links", {})
        self.clear()
        self.take(entries)

    def clear(self) -> None:
        self.rule_changes: list[Entry] = []
        self.handed_on: list[Entry] = []
        self.closed_from: int | None = None  # the year in which it handed on everything
        self.periods: dict[int, Entry] = {}
        self.years: list[int] = []
        self._by_year: dict[int, list[Entry]] = {}
        self._filed = 0
        self._named: set[str] | None = None
        self.determined: set[str] = set()
        self.entries: list[Entry] = []

    def take(self, entries: Sequence[Entry]) -> None:
        """Events come in order of precedence."""
        self.entries += entries
        self._named = None
        for entry in entries:
            kind = entry.type
            if kind == "period":
                self._take_period(entry)
            elif kind == "transfer":
                self.handed_on.append(entry)
            elif kind == "rule-change":
                self.rule_changes.append(entry)
            elif kind == "determination":
                self.determined.update(entry.body["values"])
        if self.handed_on:
            self.closed_from = min(
                (e.year for e in self.handed_on if self.share_kept(e.year) <= 0), default=None
            )
        if self.closed_from:
            self.periods = {year: period for year, period in self.periods.items() if year < self.closed_from}
            self.years = sorted(self.periods)
        # A balance that passes to a rulebook with the other sign is converted as one that is handed on is.
        books = (
            map(self.record.rulebook, (self.registration, *self.rule_changes)) if self.rule_changes else ()
        )
        signs = {(name, own.positive_owed_to) for book in books for name, own in book.accounts.items()}
        self._changes_sign = len(signs) > len(dict(signs))
        self.first_rulebook = self._adopted(self.registration)

    def _take_period(self, entry: Entry) -> None:
        review = self.periods.get(entry.year)
        if review and changes_length(entry, review):
            self.periods = {year: period for year, period in self.periods.items() if period is not review}
            entry = with_length(review, entry)
        self.periods.update(dict.fromkeys(years_of(entry), entry))
        self.years = sorted(self.periods)

    def _adopted(self, adoption: Entry) -> Rulebook:
        rulebook = self.record.rulebook(adoption)
        converts = self.received or self.handed_on or self._changes_sign
        return rulebook.with_transfers() if converts and rulebook.with_transfers else rulebook

    def share_kept(self, year: int) -> Decimal:
        """Of the balances at the start of that year."""
        return 1 - sum((share_of(entry) for entry in self.handed_on if entry.year == year), Decimal(0))

    @property
    def named(self) -> set[str]:
        """Every name under which its events give a value."""
        if self._named is None:
            self._named = set[str]().union(*[entry.body.get("values", ()) for entry in self.entries])
        return self._named

    @property
    def by_year(self) -> dict[int, list[Entry]]:
        """Filed when first asked for: checking a large import seldom needs it."""
        if self._filed < len(self.entries):
            for entry in self.entries[self._filed :]:
                if entry.type not in _SPANNING_YEARS:
                    self._by_year.setdefault(entry.body["year"], []).append(entry)
            self._filed = len(self.entries)
        return self._by_year

    def adoption(self, year: int) -> Entry:
        return next(
            (change for change in reversed(self.rule_changes) if change.year <= year), self.registration
        )

    def rulebook(self, year: int | None = None) -> Rulebook:
        """With no year, the latest."""
        if not self.rule_changes:
            return self.first_rulebook
        return self._adopted(self.adoption(9999 if year is None else year))

    def rulebooks_from(self, year: int = 0) -> Iterator[Rulebook]:
        yield self.rulebook(year)
        for later in sorted({change.year for change in self.rule_changes if change.year > year}):
            yield self.rulebook(later)

    def recordable(self, year: int) -> Mapping[tuple[str, str], Symbol]:
        """A later rulebook may look back at inputs, such as its base year's, that the year's own lacks."""
        if not self.rule_changes:
            return self.first_rulebook.recordable
        return ChainMap(*(book.recordable for book in self.rulebooks_from(year)))

    def input_set_by(self, kind: str, name: str, year: int) -> Symbol | None:
        return self.recordable(year).get((kind, name))

    def symbol(self, name: str, year: int) -> Symbol | None:
        if own := self.rulebook(year).symbols.get(name):
            return own
        return next(
            (s for book in self.rulebooks_from(year) if (s := book.symbols.get(name)) and s.is_input), None
        )

    def years_recorded(self, name: str) -> list[int]:
        """The years in which an input is given, or a figure determined."""
        symbols = (book.symbols[name] for book in self.rulebooks_from() if name in book.symbols)
        givers = {(kind, s.name_in_events) for s in symbols for kind in s.set_by or ("determination",)}
        years: set[int] = set()
        for kind, key in givers:
            if kind == "period":
                years.update(year for year, period in self.periods.items() if key in period.values)
            else:
                years.update(e.year for e in self.entries if e.type == kind and key in e.values)
        return sorted(years)

    def require_symbol(self, name: str, year: int) -> Symbol:
        if symbol := self.symbol(name, year):
            return symbol
        rulebook = self.rulebook(year)
        fix = suggestion(name, rulebook.symbols) or f" `revledger rulebook show {self.operator}` lists them."
        raise InputError(f"{quoted(name)} is not a symbol of {rulebook.name}.{fix}")


def years_of(period: Entry) -> range:
    return range(period.year, period.year + period.body["years"])


def changes_length(later: Entry, review: Entry) -> bool:
    """A later decision that gives only another number of years extends a period, or cuts it short."""
    is_bare = not later.values and "base_year" not in later.body
    is_other = later.year == review.year and later.body["years"] != review.body["years"]
    return is_bare and is_other and later.decided_on > review.decided_on


def with_length(review: Entry, change: Entry) -> Entry:
    length = {"years": change.body["years"], "reviewed": review.body.get("reviewed", review.body["years"])}
    return review._replace(body=review.body | length, corrections=(*review.corrections, change))


def share_of(transfer: Entry) -> Decimal:
    return Decimal(transfer.body.get("share", 1))
