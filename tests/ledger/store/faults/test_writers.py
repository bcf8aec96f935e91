"""Eight processes writing at once."""

import os
import random
import time

import pytest

from ledger import InputError, Ledger
from tests.databases import approval, rows, started
from tests.ledger.store.faults.processes import ROUNDS, forks, proved_refs

WRITERS = 8


def together(work):
    """What `work(ledger, number)` gives in each process, or the exception it raises."""
    start, results = forks.Barrier(WRITERS), forks.Queue()

    def writer(number):
        try:
            with Ledger(os.environ["REVLEDGER_DB"]) as ledger:
                start.wait(60)
                results.put(work(ledger, number))
        except Exception as error:
            results.put(f"{type(error).__name__}: {error}")

    processes = [forks.Process(target=writer, args=(number,)) for number in range(WRITERS)]
    for process in processes:
        process.start()
    found = [results.get(timeout=120) for _ in processes]
    for process in processes:
        process.join()
    return found


@pytest.mark.parametrize("seed", range(ROUNDS))
def test_nothing_is_lost_or_doubled(seed, address):
    started(address)

    def write(ledger, number):
        dice = random.Random(f"{seed}/{number}")
        for turn in range(5):
            time.sleep(dice.random() / 100)
            ledger.append(
                [approval(f"{number}.{turn}a"), approval(f"{number}.{turn}b"), approval(f"all{turn}")]
            )
        return "done"

    assert together(write) == ["done"] * WRITERS
    refs = proved_refs(address)
    own = [f"{number}.{turn}{half}" for number in range(WRITERS) for turn in range(5) for half in "ab"]
    assert sorted(refs) == sorted([*own, *(f"all{turn}" for turn in range(5))])
    assert all(refs[refs.index(first) + 1] == f"{first[:-1]}b" for first in own[::2])


def test_validation_sees_what_it_appends_to(address):
    started(address)

    def review(ledger, number):
        period = {"type": "period", "operator": "north", "decided_on": "2024-05-01", "year": 2024}
        try:
            return ledger.append([period | {"years": number + 1}]) and "recorded"
        except InputError as error:
            return "overlaps" if "overlaps" in str(error) else str(error)

    assert sorted(together(review)) == ["overlaps"] * (WRITERS - 1) + ["recorded"]
    assert len(rows(address)) == 7
