"""Times processes against one another, and prints each ratio beside its target."""

import os
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

REVLEDGER = str(Path(sys.executable).with_name("revledger"))


class Cost(NamedTuple):
    """Wall time, and the peak memory of the process or of its largest worker."""

    seconds: float
    megabytes: float = 0


def process(command, allowed=(0,)):
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    errors = child.stderr.read()
    _, status, usage = os.wait4(child.pid, 0)
    if os.waitstatus_to_exitcode(status) not in allowed:
        sys.exit(f"{command} failed: {errors.decode()[-2000:]}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)


def revledger(db, *arguments):
    """`check` exits 1 on a breach, which invented figures may well be."""
    return process(
        [REVLEDGER, "--db", str(db), *map(str, arguments)], (0, 1) if "check" in arguments else (0,)
    )


def bare_import():
    return process([sys.executable, "-c", "import click, sqlalchemy; from pydantic import BaseModel"])


def workload(name, *arguments):
    command = [sys.executable, "-m", "benchmarks.workloads", name, *map(str, arguments)]
    return Cost(float(subprocess.run(command, check=True, capture_output=True, text=True).stdout))


def on_one_core(work):
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    try:
        return work()
    finally:
        os.sched_setaffinity(0, cores)


def mean_of(rounds, work):
    """For a short yardstick beside a long measure."""
    return Cost(statistics.mean(work().seconds for _ in range(rounds)))


def in_turns(rounds, **contenders):
    """The median cost of each. They take turns, so that a slow spell of the machine falls on all alike."""
    costs = [{name: work() for name, work in contenders.items()} for _ in range(rounds)]
    return {name: statistics.median_low(own[name] for own in costs) for name in contenders}


def note(measure, value, detail, least=None, most=None, unit="x"):
    target = f"at least {least}{unit}" if least else f"at most {most}{unit}" if most else "none"
    missed = " **missed**" if (least and value < least) or (most and value > most) else ""
    shown = f"{value:.0f}" if value >= 100 else f"{value:.3g}"
    print(f"| {measure} | {detail} | {target} | {shown}{unit}{missed} |", flush=True)


def _against(ours, other):
    return f"{ours.seconds:.3g} s against {other.seconds:.3g} s"


def time_over(measure, ours, other, most=None):
    note(measure, ours.seconds / other.seconds, _against(ours, other), most=most)


def speed_over(measure, ours, other, least):
    note(measure, other.seconds / ours.seconds, _against(ours, other), least=least)


def tenfold(measure, large, small):
    time_over(f"{measure}, ten times as many", large, small, most=11)
