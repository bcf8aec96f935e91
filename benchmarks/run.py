"""Builds a national ledger and a tenth of it, and prints each measure beside its target."""

import argparse
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import orjson

from benchmarks.national import dutch_group, national
from cli.workers import worker_count

REVLEDGER = str(Path(sys.executable).with_name("revledger"))
BARE_IMPORT = [sys.executable, "-c", "import click, sqlalchemy; from pydantic import BaseModel"]
FORMATS = ("table", "csv", "json")
ONE_OPERATOR = {
    "show": ["show", "op-0000"],
    "explain": ["explain", "op-0000", "TAR", "2023"],
    "what-if": ["what-if", "op-0000", "--set", "X@2015=1%"],
    "record": ["record", "pass-through", "op-0000", "--year", "2020", "C=1000"],
}


def process(command):
    """Wall seconds of a whole process, and the peak megabytes of it or its largest worker."""
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    errors = child.stderr.read()
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        sys.exit(f"{command} failed: {errors.decode()[-2000:]}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def ledger(db, *arguments):
    return process([REVLEDGER, "--db", str(db), *map(str, arguments)])


def on_one_core(work):
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    try:
        return work()
    finally:
        os.sched_setaffinity(0, cores)


def workload(name, *arguments):
    command = [sys.executable, "-m", "benchmarks.workloads", name, *map(str, arguments)]
    return float(subprocess.run(command, check=True, capture_output=True, text=True).stdout)


def in_turns(rounds, **contenders):
    """The median time of each. They take turns, so that a slow spell of the machine falls on all alike."""
    times = [{name: work() for name, work in contenders.items()} for _ in range(rounds)]
    return {name: statistics.median_low(own[name] for own in times) for name in contenders}


class Bench:
    def __init__(self, folder, operators):
        self.folder, self.operators, self.count, self.rows = folder, operators, 0, []
        self.large, self.small = folder / "large.db", folder / "small.db"

    def fresh(self):
        self.count += 1
        return self.folder / f"{self.count}.db"

    def note(self, measure, value, detail, least=None, most=None, unit="x"):
        target = f"at least {least}{unit}" if least else f"at most {most}{unit}" if most else "none"
        missed = (least and value < least) or (most and value > most)
        self.rows.append(
            f"| {measure} | {detail} | {target} | {value:.3g}{unit}{' **missed**' if missed else ''} |"
        )
        print(self.rows[-1], flush=True)

    def tenfold(self, measure, large, small):
        self.note(
            f"{measure}, ten times as many", large / small, f"{large:.2f} s against {small:.2f} s", most=11
        )

    def events_file(self, name, make):
        # Written by another process: a child's peak memory would otherwise start from ours.
        file = self.folder / f"{name}.jsonl"
        if (pid := os.fork()) == 0:
            file.write_bytes(b"\n".join(map(orjson.dumps, make())))
            os._exit(0)
        os.waitpid(pid, 0)
        return file

    def imported(self, db, file):
        db.unlink(missing_ok=True)
        ledger(db, "init")
        return ledger(db, "import", file)[0]

    def appending(self):
        took = in_turns(
            7,
            theirs=lambda: workload("eventsourcing_append", self.fresh(), self.operators),
            ours=lambda: workload("ledger_append", self.fresh(), self.operators, "no"),
        )
        determined = workload("ledger_append", self.fresh(), self.operators, "yes")
        for measure, ours, least in (
            ("bulk append: events a second, over `eventsourcing`'s", took["ours"], 1.5),
            ("the same, working out a determination for every operator and year", determined, None),
        ):
            self.note(measure, took["theirs"] / ours, f"{ours:.2f} s against {took['theirs']:.2f} s", least)
        files = {
            "large": self.events_file("large", lambda: national(self.operators)),
            "small": self.events_file("small", lambda: national(self.operators // 10)),
        }
        took = in_turns(3, **{n: lambda n=n: self.imported(getattr(self, n), files[n]) for n in files})
        self.tenfold("`import`", **took)

    def reading(self):
        theirs = self.fresh()
        workload("eventsourcing_append", theirs, self.operators)
        figures = ("figures", "--all", "--format")
        took = in_turns(
            5,
            bare=lambda: statistics.mean(workload("bare_read", self.large) for _ in range(3)),
            fold=lambda: workload("ledger_fold", self.large),
            replay=lambda: workload("eventsourcing_replay", theirs, self.operators),
            small=lambda: on_one_core(lambda: ledger(self.small, *figures, "table")),
            alone=lambda: on_one_core(lambda: ledger(self.large, *figures, "table")),
            **{form: lambda form=form: ledger(self.large, *figures, form) for form in FORMATS},
        )
        bare, fold, replay = took["bare"], took["fold"], took["replay"]
        self.note(
            "read and fold: speed over `eventsourcing`'s replay",
            replay / fold,
            f"{fold:.2f} s against {replay:.2f} s",
            least=2,
        )
        self.note(
            "read and fold: time over a bare read",
            fold / bare,
            f"{fold:.2f} s against {bare:.2f} s",
            most=2.5,
        )
        for form in FORMATS:
            detail = f"{took[form][0]:.2f} s against {bare:.2f} s"
            self.note(
                f"`figures --all` as {form}: time over a bare read", took[form][0] / bare, detail, most=12
            )
        alone = took["alone"][0]
        self.note("the same as a table, on one core", alone / bare, f"{alone:.2f} s against {bare:.2f} s")
        largest, processes = max(took[form][1] for form in FORMATS), worker_count() + 1
        detail = f"{processes} processes of at most {largest:.0f} MB"
        self.note("`figures --all`: peak memory", largest * processes, detail, most=500, unit=" MB")
        # The small ledger never gets workers, so only one core compares like with like.
        self.tenfold("`figures --all` on one core", alone, took["small"][0])
        took = in_turns(
            3, large=lambda: ledger(self.large, "verify")[0], small=lambda: ledger(self.small, "verify")[0]
        )
        self.tenfold("`verify`", **took)

    def grouping(self):
        def work(members):
            db = self.fresh()
            loading = self.imported(db, self.events_file("dutch", lambda: dutch_group(members)))
            return loading + ledger(db, "figures", "--all", "--format", "json")[0]

        took = in_turns(3, large=lambda: work(self.operators), small=lambda: work(self.operators // 10))
        self.tenfold("Dutch group members: `import` and `figures --all`", **took)

    def one_operator(self):
        def on(db, arguments):
            self.count += 1
            unique = ["--ref", f"bench-{self.count}"] if arguments[0] == "record" else []
            return ledger(db, *arguments, *unique)[0]

        for name, arguments in ONE_OPERATOR.items():
            took = in_turns(
                25,
                bare=lambda: process(BARE_IMPORT)[0],
                large=lambda arguments=arguments: on(self.large, arguments),
                small=lambda arguments=arguments: on(self.small, arguments),
            )
            for other, against, most in (
                ("small", "a ledger a tenth the size", 1.15),
                ("bare", "the bare import", 1.5),
            ):
                detail = f"{took['large']:.3f} s against {took[other]:.3f} s"
                self.note(f"`{name}`: time over {against}", took["large"] / took[other], detail, most=most)
        took = in_turns(
            15, bare=lambda: process(BARE_IMPORT)[0], help=lambda: process([REVLEDGER, "--help"])[0]
        )
        self.note(
            "`--help`: time over the bare import",
            took["help"] / took["bare"],
            f"{took['help']:.3f} s against {took['bare']:.3f} s",
            most=0.3,
        )

    def sweeping(self):
        office = shutil.which("soffice")
        if office is None:
            print("| `sweep` | LibreOffice is not installed | | not measured |")
            return
        workbook = self.folder / "operator.xlsx"
        ledger(self.large, "export", "op-0000", workbook)
        profile = f"-env:UserInstallation={(self.folder / 'office').as_uri()}"
        convert = [
            office,
            profile,
            "--headless",
            "--convert-to",
            "csv",
            "--outdir",
            str(self.folder),
            str(workbook),
        ]
        sweep = [
            "--vary",
            "X@2005..2023",
            "--from",
            "-1%",
            "--to",
            "2%",
            "--steps",
            1000,
            "--symbol",
            "TAR",
            "--year",
            2023,
        ]
        took = in_turns(
            4,
            office=lambda: process(convert)[0],
            ours=lambda: ledger(self.large, "sweep", "op-0000", *sweep)[0],
        )
        detail = f"{took['ours']:.2f} s against {took['office']:.2f} s"
        self.note(
            "`sweep` of 1,000 values: time over LibreOffice's", took["ours"] / took["office"], detail, most=1
        )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--operators", type=int, default=1000)
    operators = parser.parse_args().operators
    print(
        f"{operators} operators; {os.cpu_count()} cores, {platform.machine()}, Python "
        f"{platform.python_version()}\n"
    )
    print("| measure | from | target | measured |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), operators)
        for part in (bench.appending, bench.reading, bench.grouping, bench.one_operator, bench.sweeping):
            part()


if __name__ == "__main__":
    main()
