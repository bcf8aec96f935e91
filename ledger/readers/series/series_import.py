"""The events that one publisher's file adds to a series."""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from pathlib import Path

from ledger.readers.drafts import Draft, drafted
from ledger.readers.series import links
from ledger.readers.series.revisions import (
    announced,
    index_records,
    refuse_other_base,
    refuse_wrong_kind,
    says_percent,
)
from ledger.readers.series.series_file import Published


@dataclass
class SeriesImport:
    """`drafts` fills `notes` and `warnings`, since they depend on what the series holds."""

    name: str
    path: Path
    published: Published
    dated: date
    published_after: int | None
    rebase: bool
    factor: Decimal | None
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def drafts(self, stored: links.Stored) -> list[Draft]:
        name, file, published = self.name, self.path.name, self.published
        self.notes, self.warnings = [], []
        refuse_wrong_kind(name, file, published)
        link = links.find_link(name, file, published, stored, self.factor) if self.rebase else None
        if link:
            given = published._replace(observations=links.linked_values(published, stored, link), base=None)
            self.notes.append(links.link_note(name, link))
            self.warnings += links.link_warnings(published, stored, link)
        else:
            given = published
            links.refuse_unlinked(name, file, published, stored)
            refuse_other_base(name, file, published, stored)
            self.notes += [f"{file} is on the base year of {name}, so it needs no link."] * self.rebase
        records = index_records(name, file, given, stored, self.dated, self.published_after)
        for record in records if link else ():
            own = {period: published.observations[period] for period in record["values"]}
            record |= {"published": own, **(link._asdict() if link else {})}
        if early := announced([period for record in records for period in record["values"]], self.dated):
            span = early[0] + f" to {early[-1]}" * bool(early[1:])
            self.warnings.append(
                f"{span} had not begun on {self.dated}, so it is taken as a rate that was announced ahead. "
                "A forecast belongs in a scenario."
            )
        if says_percent(published):
            self.warnings.append(
                "the file says these are percentages, but --percent was not given, so 2.5 is read as 250%."
            )
        return [
            draft._replace(origins={period: published.origins[period] for period in draft.values})
            for draft in drafted(records)
        ]
