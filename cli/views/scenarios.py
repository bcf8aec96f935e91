"""Scenarios beside the baseline, and the results of solving and sweeping."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import groupby

from cli.output import Output
from cli.tables import Row, table
from cli.views.wording import counted
from events.values import path
from ledger.api.scenarios import Solution, Swept
from projections.formulas.units import as_typed, display
from projections.what_if.comparison import Attribution, Compared, Comparison, PresentValue


def show_comparisons(out: Output, comparisons: Sequence[Comparison], everyone: bool) -> None:
    rows = [
        {"operator": own.operator, "name": own.name} | line._asdict()
        for own in comparisons
        for line in own.lines
    ]
    rows += [
        {
            "operator": own.operator,
            "name": own.name,
            "label": f"Present value of {measure}",
            "year": value.first_year,
            "difference": getattr(value, measure),
        }
        for own in comparisons
        if (value := own.present_value)
        for measure in ("caps", "entitlement")
    ]
    view = _overview if everyone else _side_by_side
    out.emit(comparisons, lambda: view(out, comparisons), rows, ("operator", "name", *Compared._fields))


def _side_by_side(out: Output, comparisons: Sequence[Comparison]) -> None:
    out.say(f"{comparisons[0].operator}, in {out.money_in(comparisons[0].currency)}", "bold")
    found = [{(line.symbol, line.year): line for line in own.lines} for own in comparisons]
    lines = {key: line for own in found for key, line in own.items()}
    several = len(comparisons) > 1
    for symbol in dict.fromkeys(symbol for symbol, _ in lines):
        own_lines = sorted(
            (line for line in lines.values() if line.symbol == symbol), key=lambda line: line.year
        )
        out.say()
        out.say(f"{own_lines[0].label} ({symbol})", "bold")
        # Each scenario takes one column, so three fit beside the baseline.
        for start in range(0, len(found), 3):
            rows = []
            for line in own_lines:
                cells = [
                    own.get((symbol, line.year), line._replace(scenario=None, difference=None))
                    for own in found[start : start + 3]
                ]
                values = [out.number(cell.scenario) for cell in cells]
                changes = [out.number(cell.difference, signed=True) for cell in cells]
                if several:
                    rows += [
                        Row([str(line.year), out.number(line.baseline), *values]),
                        Row(["", "difference", *changes], "dim"),
                    ]
                else:
                    rows.append(Row([str(line.year), out.number(line.baseline), *values, *changes]))
            names = (
                [f">{own.name[:17]}" for own in comparisons[start : start + 3]]
                if several
                else [">Scenario", ">Difference"]
            )
            table(out, ["Year", ">Baseline", *names], rows)
    for own in comparisons:
        out.say()
        if own.present_value:
            _present_value(out, own.present_value, f"{own.name}: d" if several else "D")
        else:
            out.say(f"{own.name}: {own.note}")


def _present_value(out: Output, value: PresentValue, lead: str) -> None:
    out.say(
        f"{lead}ifference in present value, {value.first_year} to {value.last_year}, at the start of "
        f"{value.first_year}",
        "bold",
    )
    out.say(f"of the caps: {out.number(value.caps, signed=True)}", first="  ")
    out.say(
        f"of revenue plus the last balance owed: {out.number(value.entitlement, signed=True) or 'missing'}",
        first="  ",
    )
    if value.entitlement is not None and out.number(value.caps) != out.number(value.entitlement):
        out.say(
            "Reported revenue stays as reported, so a change can roll through several caps. "
            "The second figure counts it once.",
            "dim",
            "  ",
        )


def _overview(out: Output, comparisons: Sequence[Comparison]) -> None:
    for name, grouped in groupby(comparisons, lambda own: own.name):
        every = list(grouped)
        rows = []
        for own in every:
            if years := sorted({line.year for line in own.lines if line.baseline != line.scenario}):
                value = own.present_value
                amounts = [
                    out.number(amount, signed=True) or "missing"
                    for amount in ((value.caps, value.entitlement) if value else (None, None))
                ]
                rows.append([own.operator, f"{years[0]}..{years[-1]}", own.currency, *amounts])
        out.say(f"{name}: difference in present value{f', in {out.scale}' if out.scale else ''}", "bold")
        if rows:
            table(out, ["Operator", "Years", "", ">Caps", ">Revenue and\nlast balance"], rows)
        out.say(f"No cap or balance moves for {counted(len(every) - len(rows), 'operator')}.")


def show_causes(out: Output, attributions: Sequence[Attribution]) -> None:
    def text() -> None:
        for own in attributions:
            out.say(f"{own.operator} {path(own.symbol, own.item)} {own.year}, under {own.name}", "bold")
            rows = [
                Row([cause.event, out.number(cause.effect, own.unit, signed=True) or "missing"])
                for cause in own.causes
            ]
            ends = [
                Row([name, out.number(value, own.unit)], "bold")
                for name, value in (("Baseline", own.baseline), ("Scenario", own.scenario))
            ]
            table(
                out,
                ["Cause", ">Effect"],
                [
                    ends[0],
                    *rows,
                    ends[1],
                    Row(["Difference", out.number(own.difference, own.unit, signed=True) or "missing"]),
                ],
            )
            if own.causes[1:]:
                out.say("Causes are laid on in this order; a joint effect falls to the later one.", "dim")

    rows = (own._asdict() | cause._asdict() for own in attributions for cause in own.causes)
    columns = (
        "operator",
        "name",
        "symbol",
        "year",
        "item",
        "baseline",
        "scenario",
        "event",
        "effect",
        "unit",
    )
    out.emit(attributions if attributions[1:] else attributions[0], text, rows, columns)


def _precise(value: Decimal, unit: str) -> str:
    return display(value, unit, places=2 if unit == "money" else 8)


def show_solution(out: Output, solution: Solution, years: str) -> None:
    def text() -> None:
        aim = f"{solution.symbol} {years} to {display(solution.target, solution.unit)}"
        if solution.value is None:
            searched = " and ".join(
                as_typed(end, solution.input_unit) for end in (solution.low, solution.high)
            )
            reached = " to ".join(
                display(end, solution.unit) for end in (solution.lowest_figure, solution.highest_figure)
            )
            jump = " It jumps over the target." if solution.others else ""
            out.say(
                f"No solution: no value of {solution.vary} between {searched} brings {aim}. "
                f"There it runs from {reached}.{jump}"
            )
            return
        out.say(f"{solution.vary} = {_precise(solution.value, solution.input_unit)} brings {aim}.", "bold")
        out.say(
            f"It is now {display(solution.current, solution.input_unit)}. In full: "
            f"{as_typed(solution.value, solution.input_unit)}"
        )
        if solution.others:
            out.say(
                "Other values may do so too; this is the nearest to the present one. "
                "Narrow the search with --between."
            )

    out.emit(
        solution,
        text,
        [solution._asdict() | {"input": solution.value}],
        ("vary", "input", "input_unit", "symbol", "target", "achieved", "unit"),
    )


def show_sweep(out: Output, swept: Swept, years: str) -> None:
    def text() -> None:
        rows = [
            [
                display(p.input, swept.input_unit, places=None if swept.input_unit == "money" else 6),
                out.number(p.value, swept.unit),
            ]
            for p in swept.points
        ]
        table(out, [f">{swept.vary}", f">{swept.symbol} {years}"], rows)

    out.emit(
        swept.points,
        text,
        (swept._asdict() | point._asdict() for point in swept.points),
        ("input", "value", "unit"),
    )
