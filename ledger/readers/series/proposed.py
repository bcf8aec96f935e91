"""Checks proposed observations against what their series has gained since, as an import would."""

from collections.abc import Sequence
from decimal import Decimal

from events.errors import InputError
from ledger.readers.drafts import Draft
from ledger.readers.series import links
from ledger.readers.series.candidates import base_named
from ledger.readers.series.revisions import refuse_other_base
from ledger.readers.series.series_file import Published
from ledger.store.snapshot import Snapshot
from projections.timeline.timeline import Timeline


def refuse_mixed_bases(snapshot: Snapshot, drafts: Sequence[Draft], proposed_at: int) -> None:
    """What was already so when they were proposed is no fault: a revision may be recorded by hand."""
    by_series: dict[tuple[str, str | None], list[Draft]] = {}
    for draft in drafts:
        if draft.body["type"] == "index":
            by_series.setdefault((draft.body["series"], draft.body.get("factor")), []).append(draft)
    now, then = Timeline(snapshot), Timeline(snapshot, through=proposed_at)
    for (name, _), own in by_series.items():
        if (fault := _fault(name, own, now.series(name))) and not _fault(name, own, then.series(name)):
            raise InputError(
                f"{name} has changed since this was proposed: {fault} Reject it, and import the file again."
            )


def _fault(name: str, drafts: list[Draft], stored: links.Stored) -> str:
    first = drafts[0].body
    file, factor = first.get("source", "the proposal"), Decimal(first.get("factor", 0))
    values = {p: Decimal(v) for d in drafts for p, v in d.body.get("published", d.body["values"]).items()}
    base = first.get("base") or base_named([draft.body.get("note", "") for draft in drafts])
    published = Published((), values, "", base, False, {})
    if factor:
        link, earlier = links.Link(factor, None, base), links.earlier_link(published, stored)
        if earlier and earlier.factor != factor:
            return f"it now links that base year by {links.shown(earlier.factor)}."
        taken = [period for period in values if period in stored and not link.is_of(stored[period])]
        return f"it now has {taken[0]}, which a link must not move." if taken else ""
    try:
        links.refuse_unlinked(name, file, published, stored)
        refuse_other_base(name, file, published, stored)
    except InputError as error:
        return str(error).partition(" Give --rebase")[0]
    return ""
