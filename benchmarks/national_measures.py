"""Measures on the national ledger. Their docstrings are what `--help` prints."""

import re
import shutil
import subprocess
import time
from functools import partial
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

from benchmarks.timing import (
    REVLEDGER,
    Cost,
    bare_import,
    in_turns,
    mean_of,
    note,
    on_one_core,
    process,
    revledger,
    speed_over,
    tenfold,
    time_over,
    workload,
)
from cli.workers import worker_count

FIGURES = ("figures", "--all", "--format")
FORMATS = ("table", "csv", "json")
ONE_OPERATOR = {
    "show": ["show", "op-0000"],
    "explain": ["explain", "op-0000", "TAR", "2023"],
    "what-if": ["what-if", "op-0000", "--set", "X@2015=1%"],
    "record": ["record", "pass-through", "op-0000", "--year", "2020", "C=1000"],
}


def append(ledgers):
    """Bulk append, with and without determinations, against `eventsourcing`."""
    cost = in_turns(
        3,
        theirs=lambda: workload("eventsourcing_append", ledgers.fresh(), ledgers.operators),
        plain=lambda: workload("ledger_append", ledgers.fresh(), ledgers.operators, "no"),
        determined=lambda: workload("ledger_append", ledgers.fresh(), ledgers.operators, "yes"),
    )
    speed_over("bulk append: speed over `eventsourcing`'s", cost["plain"], cost["theirs"], 1.5)
    speed_over("the same, working out a determination in every year", cost["determined"], cost["theirs"], 0.5)


def fold(ledgers):
    """Reading and folding every event, against `eventsourcing` and a bare read."""
    theirs, db = ledgers.fresh(), ledgers["national"]
    workload("eventsourcing_append", theirs, ledgers.operators)
    cost = in_turns(
        3,
        bare=lambda: workload("bare_read", db),
        fold=lambda: workload("ledger_fold", db),
        replay=lambda: workload("eventsourcing_replay", theirs, ledgers.operators),
    )
    speed_over("read and fold: speed over `eventsourcing`'s replay", cost["fold"], cost["replay"], 2)
    time_over("read and fold, in bare reads", cost["fold"], cost["bare"], 2.5)


def figures(ledgers):
    """`figures --all` in each format, and on one core."""
    large, small = ledgers["national"], ledgers["national/10"]
    cost = in_turns(
        3,
        bare=lambda: mean_of(3, lambda: workload("bare_read", large)),
        small=lambda: on_one_core(lambda: revledger(small, *FIGURES, "table")),
        alone=lambda: on_one_core(lambda: revledger(large, *FIGURES, "table")),
        **{form: partial(revledger, large, *FIGURES, form) for form in FORMATS},
    )
    for form in FORMATS:
        time_over(f"`figures --all` as {form}, in bare reads", cost[form], cost["bare"], 12)
    time_over("`figures --all` as table on one core, in bare reads", cost["alone"], cost["bare"], 10)
    largest, processes = max(cost[form].megabytes for form in FORMATS), worker_count() + 1
    detail = f"{processes} processes of at most {largest:.0f} MB"
    note("`figures --all`: peak memory", largest * processes, detail, most=500, unit=" MB")
    # The small ledger never gets workers, so only one core compares like with like.
    tenfold("`figures --all` on one core", cost["alone"], cost["small"])


def scaling(ledgers):
    """`import`, `verify` and a Dutch group, at full size against a tenth."""

    def group(name):
        return Cost(ledgers.imported(name).seconds + revledger(ledgers[name], *FIGURES, "json").seconds)

    for measure, name, work, rounds in (
        ("`import`", "national", ledgers.imported, 1),
        ("`verify`", "national", lambda name: revledger(ledgers[name], "verify"), 1),
        ("Dutch group members: `import` and `figures --all`", "group", group, 3),
    ):
        tenfold(measure, **in_turns(rounds, large=partial(work, name), small=partial(work, f"{name}/10")))


def one_operator(ledgers):
    """`show`, `explain`, `what-if` and `record` of one operator, and `--help`."""

    def on(db, arguments):
        unique = ["--ref", f"bench-{next(ledgers.numbers)}"] if arguments[0] == "record" else []
        return revledger(db, *arguments, *unique)

    # `record` writes, and the other measures must find the ledgers as they were.
    large, small = (shutil.copy(ledgers[name], ledgers.fresh()) for name in ("national", "national/10"))
    for name, arguments in ONE_OPERATOR.items():
        cost = in_turns(
            11, bare=bare_import, large=partial(on, large, arguments), small=partial(on, small, arguments)
        )
        time_over(f"`{name}`: time over a ledger a tenth the size", cost["large"], cost["small"], 1.15)
        time_over(f"`{name}`, in bare imports", cost["large"], cost["bare"], 1.5)
    cost = in_turns(11, bare=bare_import, help=lambda: process([REVLEDGER, "--help"]))
    time_over("`--help`, in bare imports", cost["help"], cost["bare"], 0.3)


def sweep(ledgers):
    """A sweep of 1,000 values, against one recalculation by LibreOffice."""
    office = shutil.which("soffice")
    if office is None:
        print("| `sweep` | LibreOffice is not installed | | not measured |")
        return
    db, folder, workbook = ledgers["national"], ledgers.folder, ledgers.fresh(".xlsx")
    revledger(db, "export", "op-0000", workbook)
    profile = f"-env:UserInstallation={(folder / 'office').as_uri()}"
    convert = [office, profile, "--headless", "--convert-to", "csv", "--outdir", str(folder), str(workbook)]
    vary = ("--vary", "X@2005..2023", "--from", "-1%", "--to", "2%", "--steps", 1000)
    cost = in_turns(
        4,
        office=lambda: process(convert),
        ours=lambda: revledger(db, "sweep", "op-0000", *vary, "--symbol", "TAR", "--year", 2023),
    )
    time_over("`sweep` of 1,000 values: time over LibreOffice's", cost["ours"], cost["office"], 1)


def serve(ledgers):
    """An operator's page and the sector's, from `serve`."""
    db, browser = ledgers["national"], build_opener(ProxyHandler({}))
    command = [REVLEDGER, "--db", str(db), "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]

            def page(path):
                start = time.perf_counter()
                with browser.open(address + path) as response:
                    response.read()
                return Cost(time.perf_counter() - start)

            pages = iter(range(1, 6))  # the server remembers the operators of a page that it has shown
            cost = in_turns(
                5,
                show=lambda: revledger(db, "show", "op-0002"),
                operator=lambda: page("/operators/op-0002"),
                sector=lambda: page(f"/?page={next(pages)}"),
            )
        finally:
            server.terminate()
    time_over("`serve`: an operator's page, over its `show`", cost["operator"], cost["show"], 1)
    note("`serve`: a page of the sector", cost["sector"].seconds, "", most=2, unit=" s")


def postgresql(ledgers):
    """`import`, `show` and `figures --all` on PostgreSQL over loopback, against SQLite."""
    from tests.postgresql import Cluster

    if not (shutil.which("initdb") or Path("/usr/lib/postgresql").is_dir()):
        print("| PostgreSQL | it is not installed | | not measured |")
        return
    cluster = Cluster(durable=True)
    try:
        address = cluster.new_database()
        costs = {
            "import": in_turns(
                1,
                server=lambda: ledgers.imported("national", address),
                file=lambda: ledgers.imported("national"),
            )
        }
        for arguments, rounds in ((ONE_OPERATOR["show"], 11), (FIGURES[:2], 1)):
            costs[" ".join(arguments).removesuffix(" op-0000")] = in_turns(
                rounds,
                server=partial(revledger, address, *arguments),
                file=partial(revledger, ledgers["national"], *arguments),
            )
    finally:
        cluster.remove()
    for name, cost in costs.items():
        time_over(f"`{name}` on PostgreSQL: time over SQLite's", cost["server"], cost["file"], 1.5)
