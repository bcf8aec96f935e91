"""what-if, solve and sweep."""

import click

from cli.options import YEAR, YEARS, comparing, one_or_all, reading, settings, together
from cli.output import Output
from cli.views.scenarios import show_causes, show_comparisons, show_solution, show_sweep
from cli.views.wording import counted
from ledger.api import Ledger
from ledger.api.scenarios import scenario_name
from ledger.api.view import Scenario

experiment = together(
    click.argument("operator"),
    click.option(
        "--vary",
        required=True,
        metavar="SYMBOL@YEARS",
        help="The input to change, like X@2022 or X@2020..2023.",
    ),
    click.option("--symbol", required=True, help="The figure to watch."),
    click.option(
        "--year",
        "--years",
        "years",
        type=YEARS,
        required=True,
        help="Its year. With a span like 2020..2023, its total.",
    ),
)


def _span(years: range) -> str:
    return f"{years[0]}..{years[-1]}" if years[1:] else str(years[0])


@click.command("what-if")
@click.argument("operator", required=False)
@click.option("--all", "everyone", is_flag=True, help="Show the effect on every operator.")
@click.option(
    "--set",
    "values",
    metavar="SYMBOL@YEAR=VALUE",
    multiple=True,
    help="Suppose this value. Also OPERATOR:SYMBOL@YEAR and SERIES@PERIOD.",
)
@click.option(
    "--without", metavar="SEQ_OR_REF", multiple=True, help="Suppose this event had not been decided."
)
@click.option("--symbol", help="Split this figure's difference by cause.")
@click.option("--year", type=YEAR, help="The year of that figure.")
@click.option("--save", metavar="FILE", help="Write the scenario as events, ready to import.")
@comparing
def what_if(
    ledger: Ledger,
    out: Output,
    operator: str | None,
    everyone: bool,
    scenarios: tuple[str, ...],
    values: tuple[str, ...],
    without: tuple[str, ...],
    symbol: str | None,
    year: int | None,
    save: str | None,
) -> None:
    """A scenario beside the baseline. Nothing is recorded.

    Several --scenario files are shown side by side; --set and --without apply on top of each.
    Determinations are made again on what was known at the time, with the same discretion.

    \b
    Examples:
      revledger what-if coastal --set X@2022=1% --without storm
      revledger what-if coastal --without storm --symbol TAR --year 2022
      revledger what-if --all --set abs-cpi@2021-Q4=122
    """
    if not (scenarios or values or without):
        raise click.UsageError("Say what to suppose, with --scenario, --set or --without.")
    if (symbol is None) != (year is None) or (symbol and everyone):
        raise click.UsageError("Give --symbol and --year together, for one operator.")
    if save and scenarios[1:]:
        raise click.UsageError("--save takes one scenario at a time.")
    named = None if everyone else one_or_all(operator, everyone)
    cases: list[tuple[str, Scenario]] = []
    for files in [[file] for file in scenarios] or [[]]:
        question = ledger.at(scenario=files or None).question(
            operator, settings(values, "X@2022=1%"), without
        )
        cases.append((scenario_name(files[0]) if files else "scenario", [*files, *question.events]))
        out.warn_of([*question.notes, *ledger.at(scenario=cases[-1][1]).scenario_warnings])
    if named and symbol and year:
        show_causes(out, [ledger.causes(named, case, symbol, year, name) for name, case in cases])
    else:
        show_comparisons(
            out, [own for name, case in cases for own in ledger.what_if(named, case, name)], everyone
        )
    if save:
        count = ledger.save_scenario(cases[0][1], save)
        click.echo(
            f"Saved {counted(count, 'event')} to {save}. Once imported, they do not rewrite past "
            "determinations: the difference is settled as drift.",
            err=True,
        )


@click.command()
@experiment
@click.option("--target", default="0", show_default=True, help="What the figure should come to.")
@click.option(
    "--between", nargs=2, metavar="LOW HIGH", help="Where to search. [default: the input's plausible range]"
)
@reading
def solve(
    ledger: Ledger,
    out: Output,
    operator: str,
    vary: str,
    symbol: str,
    years: range,
    target: str,
    between: tuple[str, str] | None,
) -> None:
    """Find the value of one input that brings a figure to a target. Exits 1 if there is none.

    \b
    Examples:
      revledger solve ro-tso --vary X@2008 --symbol SMOOTHING_GAP --year 2010
      revledger solve example-dnsp --vary DUOS_REVENUE@2019 \\
          --symbol DUOS_CLOSING --year 2019
    """
    solution = ledger.solve(operator, vary, symbol, years, target, *(between or ()))
    show_solution(out, solution, _span(years))
    click.get_current_context().exit(int(solution.value is None))


@click.command()
@experiment
@click.option("--from", "low", required=True, metavar="VALUE", help="The first value.")
@click.option("--to", "high", required=True, metavar="VALUE", help="The last value.")
@click.option("--steps", type=int, default=11, show_default=True, help="How many values, both ends included.")
@reading
def sweep(
    ledger: Ledger,
    out: Output,
    operator: str,
    vary: str,
    symbol: str,
    years: range,
    low: str,
    high: str,
    steps: int,
) -> None:
    """A figure over a range of one input.

    \b
    Example:
      revledger sweep coastal --vary X@2022 --from -1% --to 2% --steps 7 \\
          --symbol TAR --year 2023
    """
    show_sweep(out, ledger.sweep(operator, vary, low, high, symbol, years, steps), _span(years))
