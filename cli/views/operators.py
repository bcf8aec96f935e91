"""The list of licensees."""

from collections import Counter
from collections.abc import Sequence

from cli.output import Output
from cli.tables import table
from cli.views.wording import values_text
from events.errors import InputError, quoted, suggestion
from ledger.api.reading import Licence

_LARGE_GROUP = 25


def show_operators(out: Output, licences: Sequence[Licence], group: str | None) -> None:
    if group is not None:
        groups = sorted({row.group for row in licences if row.group})
        if group not in groups:
            fix = suggestion(group, groups) or f" The groups are: {', '.join(groups) or 'none'}."
            raise InputError(f"no operator is in the group {quoted(group)}.{fix}")
        licences = [row for row in licences if row.group == group]
    rows = (row._asdict() | {"links": values_text(row.links)} for row in licences)
    out.emit(licences, lambda: _operators(out, licences), rows, Licence._fields)


def _operators(out: Output, licences: Sequence[Licence]) -> None:
    if not licences:
        out.say("No operator is registered: revledger record operator NAME --rulebook R --currency C")
        return
    # A large group would bury the others. Where it is all there is, it is the list that was asked for.
    sizes = Counter(row.group for row in licences)
    folded = [group for group, size in sizes.items() if group and _LARGE_GROUP <= size < len(licences)]
    lines = [_line(row.operator, row.name, [row]) for row in licences if row.group not in folded]
    for group in folded:
        members = [row for row in licences if row.group == group]
        lines.append(_line("(a group)", f"{group}: {len(members):,} operators", members))
    table(out, ["Operator", "Name", "Rulebook", "Years", ""], lines)
    if folded:
        out.say(f"To list a group's members: revledger operators --group {folded[0]}", "dim")


def _line(operator: str, name: str, rows: Sequence[Licence]) -> list[str]:
    years = [year for row in rows for year in (row.first_year, row.last_year) if year]
    rulebooks = ", ".join(dict.fromkeys(row.rulebook for row in rows))
    return [operator, name, rulebooks, f"{min(years)}..{max(years)}" if years else "", rows[0].currency]
