"""Compliance tests."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby

from cli.output import Output
from cli.tables import Row, table
from ledger.api.rulebook_faults import FAULT_CHECK
from projections.statements.compliance import CheckResult

_STYLES = {"breach": "red", "notice": "yellow", "untested": "yellow"}


def tally(outcomes: Iterable[str]) -> str:
    return ", ".join(f"{outcome}: {count}" for outcome, count in sorted(Counter(outcomes).items()))


def show_checks(out: Output, results: Sequence[CheckResult]) -> None:
    out.emit(results, lambda: _checks(out, results), columns=CheckResult._fields)


def _checks(out: Output, results: Sequence[CheckResult]) -> None:
    for operator, grouped in groupby(results, lambda result: result.operator):
        own = list(grouped)
        rows = [
            Row(
                [
                    f"{r.outcome.upper() if r.outcome == 'breach' else r.outcome}: "
                    f"{r.label}, {' '.join(filter(None, (r.item, str(r.year))))}",
                    *_amounts(out, r),
                ],
                _STYLES.get(r.outcome, ""),
            )
            for r in own
            if r.check != FAULT_CHECK
        ]
        table(out, [operator, ">Actual", ">Limit", ">Headroom"], rows)
        for fault in (result.label for result in own if result.check == FAULT_CHECK):
            out.say(fault, "yellow", "  notice: ")
        for reason in dict.fromkeys(reason for result in own for reason in result.missing[:2]):
            out.say(reason, first="  untested: ")
        for (note, year), noted in groupby(own, lambda result: (result.note, result.year)):
            if note:
                out.say(note, first=f"  {next(noted).label}, {year}: ", rest="    ")
        out.say()
    out.say(
        tally(result.outcome for result in results) or "No compliance test applies to what is recorded.",
        "bold",
    )


def _amounts(out: Output, result: CheckResult) -> list[str]:
    if result.unit == "flag":
        return [
            *(
                "missing" if side is None else "yes" if side else "no"
                for side in (result.value, result.limit)
            ),
            "",
        ]
    return [
        out.number(result.value, result.unit),
        out.number(result.limit, result.unit),
        out.number(result.headroom, result.unit, signed=True),
    ]
