"""The ledgers that the measures read, each built when first needed."""

import os
from functools import partial
from itertools import count

import orjson

from benchmarks.large_operators import asset_register, tariff_book
from benchmarks.national import dutch_group, national
from benchmarks.timing import revledger


class Ledgers:
    def __init__(self, folder, operators):
        self.folder, self.operators = folder, operators
        self.numbers = count(1)
        self._built = {}
        self._makers = {
            "national": partial(national, operators),
            "national/10": partial(national, operators // 10),
            "group": partial(dutch_group, operators),
            "group/10": partial(dutch_group, operators // 10),
            "assets": partial(asset_register, 50),
            "assets*10": partial(asset_register, 500),
            "tariffs": partial(tariff_book, 600),
            "tariffs*10": partial(tariff_book, 6000),
        }

    def fresh(self, suffix=".db"):
        return self.folder / f"{next(self.numbers)}{suffix}"

    def events_file(self, name):
        file = self.folder / f"events-{list(self._makers).index(name)}.jsonl"
        if not file.exists():
            # Written by another process: a child's peak memory would otherwise start from ours.
            if (pid := os.fork()) == 0:
                file.write_bytes(b"\n".join(map(orjson.dumps, self._makers[name]())))
                os._exit(0)
            os.waitpid(pid, 0)
        return file

    def imported(self, name, db=None):
        """The cost of importing it into an empty ledger. In a file of our own, that ledger is kept."""
        where = db or self.fresh()
        revledger(where, "init")
        cost = revledger(where, "import", self.events_file(name))
        if db is None:
            self._built[name] = where
        return cost

    def __getitem__(self, name):
        if name not in self._built:
            self.imported(name)
        return self._built[name]
