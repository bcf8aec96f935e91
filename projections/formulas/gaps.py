"""Why a figure has no value, and what would give it one."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from events.values import path

Kind = Literal["error", "circle", "period", "link", "rule", "series", "input"]
_URGENCY = ("error", "circle", "period", "link", "rule", "input", "series")


class Gap(NamedTuple):
    """For an input, `detail` is the type of event that supplies it; otherwise it is the cause."""

    kind: Kind
    operator: str
    symbol: str
    year: int
    item: str = ""
    detail: str = ""
    instead: str = ""
    period: int | None = None  # the seq of the period that would hold it

    @property
    def what(self) -> str:
        if self.kind == "series":
            return f"{self.symbol} {self.item}"
        return f"{path(self.symbol, self.item)} {self.year}".strip()

    @property
    def advice(self) -> str:
        if self.kind == "series":
            return f"revledger record index {self.symbol} {self.item}=..."
        if self.kind == "period":
            return f"revledger record period {self.operator} --year {self.year} --years N"
        if self.kind != "input":
            return self.detail
        extra = {"revenue-report": " --basis actual", "extraordinary-event": " --occurred-on DATE"}
        setting = f"{path(self.symbol, self.item)}=..."
        if self.detail == "period":
            command = f"revledger correct {self.period or 'PERIOD_EVENT'} {setting} --reason TEXT"
        else:
            options = f"--year {self.year}{extra.get(self.detail, '')}"
            command = f"revledger record {self.detail} {self.operator} {options} {setting}"
        return f"{command} (or supply {self.instead})" if self.instead else command

    @property
    def message(self) -> str:
        if self.kind == "period":
            return f"no period of {self.operator} covers {self.year}: {self.advice}"
        if self.kind in ("input", "series"):
            return f"{self.what} is not recorded: {self.advice}"
        return self.detail if self.kind == "circle" else f"{self.operator} {self.what}: {self.detail}"


def in_order(gaps: Iterable[Gap]) -> tuple[Gap, ...]:
    return tuple(sorted(gaps, key=lambda gap: (_URGENCY.index(gap.kind), gap.year, gap)))
