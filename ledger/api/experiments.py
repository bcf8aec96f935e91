"""A figure as a function of one input, for `solve` and `sweep`."""

from collections.abc import Sequence
from decimal import Decimal

from events.entry import Entry
from events.errors import InputError
from events.numbers import parse_number
from ledger.readers.drafts import drafted
from ledger.recording.admission import admit
from ledger.recording.staging import Batch
from ledger.store.snapshot import Snapshot
from projections.evaluation.viewpoint import Viewpoint
from projections.formulas.functions import AGGREGATES
from projections.formulas.gaps import in_order
from projections.formulas.terms import Address
from projections.formulas.values import Missing, Value, apply
from projections.what_if.levers import VALUE, Lever


class Experiment:
    """The lever's events are checked once, then reused with each value put in place."""

    def __init__(
        self, snapshot: Snapshot, baseline: Viewpoint, lever: Lever, addresses: Sequence[Address], unit: str
    ) -> None:
        self.snapshot, self.baseline, self.lever, self.addresses, self.unit = (
            snapshot,
            baseline,
            lever,
            addresses,
            unit,
        )
        self._entries = self._staged(lever.symbol.low or 0)

    def _staged(self, value: object) -> list[Entry]:
        # The ref keeps an event from being skipped as one that the ledger already holds.
        records = [
            record | {"ref": f"{self.lever.text[:60]} ({n})"}
            for n, record in enumerate(self.lever.set_to(value))
        ]
        batch = Batch(
            self.snapshot,
            [draft._replace(place=self.lever.text) for draft in drafted(records)],
            None,
            self.baseline.scenario,
        )
        admit(batch)
        return batch.entries

    def checked(self, value: object) -> Decimal:
        self._staged(value)
        return Decimal(parse_number(value))

    def response(self, value: Value) -> Value:
        entries = []
        for entry, record in zip(self._entries, self.lever.records, strict=True):
            ((name, given),) = entry.values.items()
            if VALUE in record["values"].values():
                values = {name: dict.fromkeys(given, value) if isinstance(given, dict) else value}
                entry = entry._replace(body=entry.body | {"values": values})
            entries.append(entry)
        evaluator = self.baseline.with_scenario(entries).evaluator()
        figures = [
            evaluator.in_year(address.operator, address.year).value(address.symbol, address.item)
            for address in self.addresses
        ]
        return apply("sum", AGGREGATES["sum"], figures)

    def why_missing(self, value: Decimal) -> InputError:
        figure = self.response(value)
        gaps = in_order(figure.gaps) if isinstance(figure, Missing) else ()
        return InputError(
            f"{self.addresses[0].symbol} is missing whatever {self.lever.text} is:",
            *(f"  {gap.message}" for gap in gaps),
        )
