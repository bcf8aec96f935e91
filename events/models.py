"""Every kind of event, as a frozen model."""

import re
from datetime import date
from decimal import Decimal
from typing import Annotated, ClassVar, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, PlainValidator, model_validator

from events import limits
from events.dates import parse_date, parse_period, parse_year
from events.errors import InputError, quoted
from events.names import parse_document_name, parse_line, parse_name, parse_ref, parse_text
from events.numbers import Percentage, parse_number
from events.rebasing import check_link, parse_base, parse_factor
from events.upcast import SCHEMA_VERSION
from events.values import Values, parse_observations, parse_values


def _currency(raw: object) -> str:
    code = parse_line(raw).upper()
    if not re.fullmatch("[A-Z]{3}", code):
        raise InputError(f"{quoted(raw)} is not a currency code. Write three letters, like EUR or AUD.")
    return code


def parse_length(raw: object) -> int:
    text = str(raw).strip()
    if not re.fullmatch("[0-9]{1,3}", text) or not 1 <= int(text) <= limits.PERIOD_YEARS:
        raise InputError(f"{quoted(raw)} is not a number of years from 1 to {limits.PERIOD_YEARS}.")
    return int(text)


def _target(raw: object) -> str:
    return parse_line(str(raw) if isinstance(raw, int) else raw)


def _sha256(raw: object) -> str:
    digest = parse_line(raw).lower()
    if not re.fullmatch("[0-9a-f]{64}", digest):
        raise InputError(f"{quoted(raw)} is not a SHA-256 hash. `revledger evidence` lists them.")
    return digest


def _share(raw: object) -> Decimal:
    if not 0 < (share := parse_number(raw)) <= 1:
        raise InputError(f"{quoted(raw)} is not a share. Write more than 0% and at most 100%, like 30%.")
    return share


def _exchange(raw: object) -> Decimal:
    if (rate := parse_number(raw)) <= 0 or isinstance(rate, Percentage):
        raise InputError(
            f"{quoted(raw)} is not an exchange rate. Give units of the old currency for one of the new."
        )
    return rate


def _some_values(raw: object) -> Values:
    if values := parse_values(raw):
        return values
    raise InputError("is empty. Give at least one, like WACC=5.5%.")


Name = Annotated[str, PlainValidator(parse_name)]
Text = Annotated[str, PlainValidator(parse_text)]
Year = Annotated[int, PlainValidator(parse_year)]
Day = Annotated[date, PlainValidator(parse_date)]
Difference = Literal["discretion", "timing"]
SomeValues = Annotated[Values, PlainValidator(_some_values)]


class Event(BaseModel):
    # Schemas are built on first use: a command that records one event needs one of them.
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)
    schema_version: ClassVar[int] = SCHEMA_VERSION

    type: str
    ref: Annotated[str, PlainValidator(parse_ref)] | None = None
    source: Text | None = None
    note: Text | None = None


class OperatorEvent(Event):
    operator: Name
    decided_on: Day


class Operator(OperatorEvent):
    """Registers a licensee under a rulebook."""

    type: Literal["operator"] = "operator"
    rulebook: Text
    currency: Annotated[str, PlainValidator(_currency)]
    name: Text | None = None
    group: Name | None = None
    links: dict[Name, Name] = Field(default_factory=dict)
    corrects_currency: bool = False


class RuleChange(OperatorEvent):
    """Another rulebook applies from `year` on."""

    type: Literal["rule-change"] = "rule-change"
    year: Year
    rulebook: Text


class Period(OperatorEvent):
    """A periodic review. Its values hold in each year of the period."""

    type: Literal["period"] = "period"
    year: Year
    years: Annotated[int, PlainValidator(parse_length)]
    base_year: Year | None = None
    values: Annotated[Values, PlainValidator(parse_values)] = Field(default_factory=dict)


class YearEvent(OperatorEvent):
    year: Year
    values: SomeValues


class BaseYearAudit(YearEvent):
    """Audited costs of a base year."""

    type: Literal["base-year-audit"] = "base-year-audit"


class AnnualUpdate(YearEvent):
    """One year's parameters. They override the period's."""

    type: Literal["annual-update"] = "annual-update"


class PassThrough(YearEvent):
    """An approved amount. Several add up."""

    type: Literal["pass-through"] = "pass-through"


class RevenueReport(YearEvent):
    """Revenue, costs and volumes. Actual beats estimate beats forecast, whatever their dates."""

    type: Literal["revenue-report"] = "revenue-report"
    basis: Literal["actual", "estimate", "forecast"]


class Tariff(YearEvent):
    """Prices and forecast quantities."""

    type: Literal["tariff"] = "tariff"


class Investment(YearEvent):
    """Assets brought into service or disposed of. Several add up."""

    type: Literal["investment"] = "investment"


class ExtraordinaryEvent(YearEvent):
    """A cost or revenue shock, tested for materiality."""

    type: Literal["extraordinary-event"] = "extraordinary-event"
    occurred_on: Day


class Determination(YearEvent):
    """Fixes derived figures at approved amounts."""

    type: Literal["determination"] = "determination"
    difference: Difference | None = None
    final: bool = False


class Transfer(OperatorEvent):
    """At the start of `year`, a share of each balance passes to another operator."""

    type: Literal["transfer"] = "transfer"
    year: Year
    to: Name
    share: Annotated[Decimal, PlainValidator(_share)] | None = None
    exchange: Annotated[Decimal, PlainValidator(_exchange)] | None = None


class Publication(YearEvent):
    """Figures as a document prints them. Never used in a calculation."""

    type: Literal["publication"] = "publication"


class Index(Event):
    """Published observations of a series such as CPI.

    On a new `base` year, `values` are the `published` ones times `factor`, which `linked_at` may have given.
    """

    type: Literal["index"] = "index"
    decided_on: Day
    series: Name
    values: Annotated[dict[str, Decimal], PlainValidator(parse_observations)]
    published: Annotated[dict[str, Decimal], PlainValidator(parse_observations)] | None = None
    factor: Annotated[Decimal, PlainValidator(parse_factor)] | None = None
    linked_at: Annotated[str, PlainValidator(parse_period)] | None = None
    base: Annotated[str, PlainValidator(parse_base)] | None = None

    @model_validator(mode="after")
    def _is_linked(self) -> Self:
        if self.published or self.factor or self.linked_at or self.base:
            check_link(self.values, self.published, self.factor)
        return self


class Amendment(Event):
    """Counts from its target's date, so its own date and operator are optional."""

    target: Annotated[str, PlainValidator(_target)]
    reason: Text
    operator: Name | None = None
    decided_on: Day | None = None


class Correction(Amendment):
    """The target was recorded wrongly. The named values replace its own."""

    type: Literal["correction"] = "correction"
    values: SomeValues


class Retraction(Amendment):
    """The target should not have been recorded."""

    type: Literal["retraction"] = "retraction"


class Attachment(Event):
    """A document is evidence for an earlier event."""

    type: Literal["attachment"] = "attachment"
    target: Annotated[str, PlainValidator(_target)]
    name: Annotated[str, PlainValidator(parse_document_name)]
    sha256: Annotated[str, PlainValidator(_sha256)]


class ClockReset(Amendment):
    """The target and the events after it were stamped by a clock that ran ahead."""

    type: Literal["clock-reset"] = "clock-reset"


class Resolution(Amendment):
    """Says why a determination differs from its formula, or that the regulator knew a late entry."""

    type: Literal["resolution"] = "resolution"
    knew: bool = False
    difference: Difference | None = None


MODELS: dict[str, type[Event]] = {
    "operator": Operator,
    "rule-change": RuleChange,
    "period": Period,
    "base-year-audit": BaseYearAudit,
    "annual-update": AnnualUpdate,
    "pass-through": PassThrough,
    "revenue-report": RevenueReport,
    "tariff": Tariff,
    "investment": Investment,
    "extraordinary-event": ExtraordinaryEvent,
    "index": Index,
    "determination": Determination,
    "publication": Publication,
    "transfer": Transfer,
    "correction": Correction,
    "retraction": Retraction,
    "resolution": Resolution,
    "attachment": Attachment,
    "clock-reset": ClockReset,
}
