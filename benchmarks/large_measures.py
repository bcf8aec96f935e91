"""Measures on the two large operators."""

from functools import partial

from benchmarks.large_operators import OPERATOR
from benchmarks.timing import bare_import, in_turns, mean_of, note, revledger, tenfold, time_over

TITLES = {"assets": "1,000 assets", "tariffs": "600 tariff components"}
CAPS = {"assets": "MAR", "tariffs": "TAR"}
IN_BARE_IMPORTS = {"import": 12, "show": 5, "history": 20, "diff": 20, "report": 20}


def _commands(ledgers, name):
    cap, supposed = CAPS[name.removesuffix("*10")], ("--set", "WACC@2019=6%")
    arguments = {
        "show": (),
        "history": (cap, 2023),
        "diff": ("--from", "2003-01-01"),
        "report": (ledgers.folder / "report.html",),
        "explain": (cap, 2023),
        "what-if": supposed,
    }

    def run(command):
        return revledger(ledgers[name], command, OPERATOR, *arguments[command])

    return {"import": partial(ledgers.imported, name)} | {own: partial(run, own) for own in arguments}


def _everyday(ledgers, name):
    commands = _commands(ledgers, name)
    cost = in_turns(
        3, bare=lambda: mean_of(3, bare_import), **{own: commands[own] for own in IN_BARE_IMPORTS}
    )
    for command, most in IN_BARE_IMPORTS.items():
        time_over(f"{TITLES[name]}: `{command}`, in bare imports", cost[command], cost["bare"], most)
    size = (ledgers.folder / "report.html").stat().st_size / 10**6
    note(f"{TITLES[name]}: the report's size", size, "", most=3, unit=" MB")


def _tenfold(ledgers, name):
    small, large = _commands(ledgers, name), _commands(ledgers, f"{name}*10")
    peaks = {}
    for command in small:
        cost = in_turns(1, small=small[command], large=large[command])
        tenfold(f"{TITLES[name]}: `{command}`", **cost)
        peaks[command] = cost["large"].megabytes
    largest = max(peaks, key=peaks.get)
    note(
        f"{TITLES[name]}, ten times as many: peak memory",
        peaks[largest],
        f"`{largest}`",
        most=1000,
        unit=" MB",
    )


def assets(ledgers):
    """A Kosovan operator with 50 new assets a year."""
    _everyday(ledgers, "assets")


def tariffs(ledgers):
    """An Australian operator with 600 tariff components."""
    _everyday(ledgers, "tariffs")


def assets_tenfold(ledgers):
    """Ten times the assets."""
    _tenfold(ledgers, "assets")


def tariffs_tenfold(ledgers):
    """Ten times the tariff components."""
    _tenfold(ledgers, "tariffs")
