"""From a rulebook's text to a `Rulebook`, reporting every problem with its line."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, lru_cache, partial
from typing import TypeVar

from events import limits
from events.errors import InputError
from events.kinds import ADDITIVE, SETTING_INPUTS
from projections.formulas.compiler import compile_formula
from projections.formulas.formula import Formula, Kind, Vocabulary
from projections.formulas.months import FREQUENCIES
from projections.formulas.units import UNITS
from projections.rulebook.accounts.lines import compile_account, declare_lines, holders_of
from projections.rulebook.declaration import Declaration
from projections.rulebook.document import Document
from projections.rulebook.model import Check, Deadline, Rulebook, Section, Symbol

T = TypeVar("T")
_COMMON = ("label", "unit", "source", "ours", "items")
_TESTS = ("at_most", "at_least", "above")
_ITEM: dict[str, Kind] = {"i": "item"}


def symbol_declarations(document: Document) -> dict[str, Declaration]:
    declared = document.named["inputs"] | document.named["figures"]
    for account in document.named["accounts"].values():
        declare_lines(account, document.header, declared)
    return declared


@lru_cache(maxsize=64)
def stored_rulebook(texts: tuple[str, ...]) -> Rulebook:
    return compile_rulebook([("stored rulebook", text) for text in texts])


def compile_rulebook(texts: Sequence[tuple[str, str]], has_transfers: bool = False) -> Rulebook:
    document = Document(texts)
    header, named = document.header, document.named
    for declaration in named["accounts"].values():
        declaration.has_transfers = has_transfers
    declared = symbol_declarations(document)
    frequencies = {name: own for name, d in declared.items() if (own := _frequency(d))}
    if frequencies and header.month_day("year_starts", "01-01")[1] != 1:
        raise header.problem("year_starts", "must be the first of a month, as some values are kept by month.")
    itemised = {name: _is_itemised(d) for name, d in declared.items()}
    vocabulary = Vocabulary(itemised, document.links, frequencies)
    problems: list[str] = []

    def each(build: Callable[[Declaration, Vocabulary], T], group: Mapping[str, Declaration]) -> dict[str, T]:
        built = {}
        for name, declaration in group.items():
            try:
                built[name] = build(declaration, vocabulary)
            except InputError as error:
                problems.extend(error.problems)
        return built

    symbols = each(_input, named["inputs"])
    symbols |= each(_figure, {name: d for name, d in declared.items() if name not in named["inputs"]})
    accounts = each(partial(compile_account, header=header, declared=declared), named["accounts"])
    checks = each(_check, named["checks"])
    deadlines = each(_deadline, named["deadlines"])
    sections = each(_section, {str(index): d for index, d in enumerate(document.statement)})
    if problems:
        raise InputError(*dict.fromkeys(problems))

    for account in accounts.values():
        for line in account.settling.lines if account.settling else ():
            symbols[line] = _never_restated(symbols[line])
    holders = {n: text for d in named["accounts"].values() for n, text in holders_of(d, declared).items()}
    plain = [name for name, symbol in symbols.items() if not symbol.itemised]
    figures = tuple(name for name, symbol in symbols.items() if not symbol.is_input)
    return Rulebook(
        name=header.text("name"),
        title=header.text("title", ""),
        source=header.text("source", ""),
        hash=document.hash,
        year_starts=header.month_day("year_starts", "01-01"),
        valid_until=header.integer("valid_until", range(limits.FIRST_YEAR, limits.LAST_YEAR + 1)),
        holidays=header.text("holidays", ""),
        symbols=symbols,
        recordable=_recordable(symbols, declared),
        constants={
            name: (s.formula.constant, 0)
            for name, s in symbols.items()
            if s.is_input
            and s.formula
            and s.formula.constant is not None
            and s.when is None
            and not s.frequency
        },
        vocabulary=vocabulary,
        accounts=accounts,
        checks=checks,
        deadlines=deadlines,
        statement=tuple(sections.values()) or (Section("Figures", figures, None),),
        cap=next(iter(header.names("cap", plain)), ""),
        cap_parts=header.names("cap_parts", [*symbols, *(f"-{name}" for name in symbols)]),
        revenue=next(iter(header.names("revenue", plain)), ""),
        discount_rate=header.optional_formula("discount_rate", vocabulary),
        series=frozenset(name for s in symbols.values() if s.formula for name in s.formula.series),
        holders={name: compile_formula(text, vocabulary) for name, text in holders.items()},
        with_transfers=None if has_transfers else cache(partial(compile_rulebook, texts, True)),
    )


def _never_restated(line: Symbol) -> Symbol:
    """A regime's own settlement line returns what the figures showed as they stand."""
    if line.formula is None:
        return line
    run = line.formula.run
    return line._replace(formula=line.formula._replace(run=lambda world: world.in_version(False, run)))


def _is_itemised(declaration: Declaration) -> bool:
    return declaration.has("items") or "extraordinary-event" in declaration.names("set_by")


def _frequency(d: Declaration) -> str:
    items = d.fields.get("items")
    return items if isinstance(items, str) and items in FREQUENCIES else ""


def _items(d: Declaration, vocabulary: Vocabulary) -> Formula | None:
    if frequency := _frequency(d):
        return compile_formula(f"{frequency}()", vocabulary, kind="items")
    return d.optional_formula("items", vocabulary, kind="items")


def _described(d: Declaration) -> Symbol:
    unit = d.choice("unit", UNITS)
    return Symbol(
        d.name,
        d.text("label"),
        unit,
        d.text("source", ""),
        d.text("ours", ""),
        itemised=_is_itemised(d),
        frequency=_frequency(d),
    )


def _input(d: Declaration, vocabulary: Vocabulary) -> Symbol:
    d.only((*_COMMON, "set_by", "default", "default_when", "min", "max", "whole", "recorded_as"))
    symbol, set_by, items = _described(d), d.names("set_by", SETTING_INPUTS), d.text("items", "optional")
    if not set_by:
        raise d.problem("set_by", f"is missing. List the events that supply it: {', '.join(SETTING_INPUTS)}.")
    if len(set_by) > 1 and ADDITIVE.intersection(set_by):
        raise d.problem("set_by", "mixes events that add up with others. Make two inputs.")
    unit = UNITS[symbol.unit]
    return symbol._replace(
        formula=d.optional_formula("default", vocabulary, _ITEM if symbol.itemised else None),
        items=None if items in ("optional", "required") else _items(d, vocabulary),
        when=d.optional_formula("default_when", vocabulary, _ITEM if symbol.itemised else None),
        total_allowed=items == "optional",
        set_by=set_by,
        recorded_as=d.text("recorded_as", d.name),
        low=d.number("min", unit.low),
        high=d.number("max", unit.high),
        whole=d.flag("whole", unit.whole),
    )


def _figure(d: Declaration, vocabulary: Vocabulary) -> Symbol:
    d.only((*_COMMON, "formula", "when", "hard_value", "any_year"))
    symbol = _described(d)
    return symbol._replace(
        formula=d.formula("formula", vocabulary, _ITEM if symbol.itemised else None),
        items=_items(d, vocabulary),
        total_allowed=not symbol.itemised,
        when=d.optional_formula("when", vocabulary),
        hard_value=d.flag("hard_value"),
        any_year=d.flag("any_year"),
        by_engine=d.by_engine,
    )


def _check(d: Declaration, vocabulary: Vocabulary) -> Check:
    d.only((*_COMMON, "value", *_TESTS, "when", "binding", "judged_on", "warning"))
    tests = [test for test in _TESTS if d.has(test)]
    if len(tests) != 1:
        raise d.problem("", f"needs one of {', '.join(_TESTS)}.")
    names = _ITEM if d.has("items") else None
    return Check(
        name=d.name,
        label=d.text("label"),
        unit=d.choice("unit", UNITS),
        source=d.text("source", ""),
        ours=d.text("ours", ""),
        value=d.formula("value", vocabulary, names),
        limit=d.formula(tests[0], vocabulary, names),
        test=tests[0].replace("_", " "),
        when=d.optional_formula("when", vocabulary),
        items=_items(d, vocabulary),
        binding=d.flag("binding", not d.has("warning")),
        judged_on=d.names("judged_on", vocabulary.itemised),
        warning=d.text("warning", ""),
    )


def _deadline(d: Declaration, vocabulary: Vocabulary) -> Deadline:
    counts = ("business_days_before", "business_days_after")
    d.only(("label", "source", "met", "when", "items", "date", "years_after", "day", *counts))
    counted = sum(map(d.has, counts))
    if d.has("date") == (d.has("day") or d.has("business_days_before")):
        raise d.problem("", "needs either date or business_days_before, or else a formula for its day.")
    if counted > 1 or (d.has("business_days_after") and not d.has("day")):
        raise d.problem("business_days_after", "counts on from `day`, and goes with no other count.")
    if d.has("day") and d.has("years_after"):
        raise d.problem("years_after", "does not move a formula's day. Use add_months() in it.")
    names = _ITEM if d.has("items") else None
    return Deadline(
        name=d.name,
        label=d.text("label"),
        source=d.text("source", ""),
        met=d.formula("met", vocabulary, names),
        business_days_before=d.integer("business_days_before", range(1, 501)),
        month_day=d.month_day("date") if d.has("date") else None,
        years_after=d.integer("years_after", range(-10, 11)) or 0,
        day=d.optional_formula("day", vocabulary, names),
        business_days_after=d.integer("business_days_after", range(1, 501)),
        when=d.optional_formula("when", vocabulary),
        items=_items(d, vocabulary),
    )


def _section(d: Declaration, vocabulary: Vocabulary) -> Section:
    d.only(("title", "lines", "when"))
    return Section(
        d.text("title"), d.names("lines", vocabulary.itemised), d.optional_formula("when", vocabulary)
    )


def _recordable(
    symbols: dict[str, Symbol], declared: dict[str, Declaration]
) -> dict[tuple[str, str], Symbol]:
    recordable: dict[tuple[str, str], Symbol] = {}
    for symbol in symbols.values():
        for kind in symbol.set_by:
            if (other := recordable.setdefault((kind, symbol.recorded_as), symbol)) is not symbol:
                cause = (
                    f"{symbol.recorded_as} in a {kind} event already sets {other.name}. Choose another name."
                )
                raise declared[symbol.name].problem("recorded_as", cause)
    return recordable
