"""Runs the measures named, or all, and prints each result beside its target."""

import argparse
import os
import platform
import tempfile
from pathlib import Path

from benchmarks.large_measures import assets, assets_tenfold, tariffs, tariffs_tenfold
from benchmarks.ledgers import Ledgers
from benchmarks.national_measures import (
    append,
    figures,
    fold,
    one_operator,
    postgresql,
    scaling,
    serve,
    sweep,
)

MEASURES = {
    measure.__name__.replace("_", "-"): measure
    for measure in (
        *(assets, tariffs, assets_tenfold, tariffs_tenfold),
        *(append, scaling, fold, figures, one_operator, sweep, serve, postgresql),
    )
}


def main():
    parser = argparse.ArgumentParser(
        description=__doc__,
        epilog="measures:\n" + "\n".join(f"  {name:16} {own.__doc__}" for name, own in MEASURES.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("measures", nargs="*", metavar="MEASURE")
    parser.add_argument("--operators", type=int, default=1000, help="in the national ledger")
    options = parser.parse_args()
    if unknown := [name for name in options.measures if name not in MEASURES]:
        parser.error(f"{unknown[0]} is not a measure. They are: {', '.join(MEASURES)}.")
    print(
        f"{options.operators} operators; {os.cpu_count()} cores, {platform.machine()}, "
        f"Python {platform.python_version()}\n"
    )
    print("| measure | from | target | measured |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        ledgers = Ledgers(Path(folder), options.operators)
        for name in options.measures or MEASURES:
            MEASURES[name](ledgers)


if __name__ == "__main__":
    main()
