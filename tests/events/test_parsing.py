from datetime import date
from decimal import Decimal

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from pydantic import ValidationError

from events.dates import parse_period, parse_time, parse_year, timestamp
from events.errors import InputError
from events.kinds import TYPES
from events.models import MODELS
from events.numbers import parse_number, plain
from events.parsing import parse_event
from events.spelling import content, parse_content
from events.yaml_text import load_yaml

UPDATE = {"type": "annual-update", "operator": "north", "decided_on": "2020-05-02", "year": "2020-21"}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("75.59m", "75590000"),
        ("1737k", "1737000"),
        ("1.2bn", "1200000000"),
        ("5.5%", "0.055"),
        ("-0.13 %", "-0.0013"),
        ("−7", "-7"),
        ("1_000.50", "1000.5"),
        ("1e3", "1000"),
        ("0.1000000000000000000000000000000001", "0.1000000000000000000000000000000001"),
    ],
)
def test_numbers_keep_every_digit(text, expected):
    assert plain(parse_number(text)) == expected


@pytest.mark.parametrize(
    ("raw", "cause"),
    [
        ("NaN", "not a number"),
        (Decimal("Infinity"), "not a finite number"),
        ("1e999999", "beyond the limits"),
        ("1,000", "no thousands separators"),
        ("1." + "1" * 34, "more than 34 significant digits"),
        ("٣", "not a number"),
        (0.1, "float"),
        (True, "not a number"),
        (None, "has no value"),
    ],
)
def test_bad_numbers_say_why(raw, cause):
    with pytest.raises(InputError, match=cause):
        parse_number(raw)


@given(st.decimals(min_value=-(10**15), max_value=10**15, places=12))
def test_a_number_survives_its_stored_spelling(number):
    assert parse_number(plain(number)) == number


@pytest.mark.parametrize("text", ["2019", "2019-20", "2019/20", "2019–2020", 2019])
def test_a_year_is_named_by_its_start(text):
    assert parse_year(text) == 2019


@pytest.mark.parametrize("text", ["2019-21", "19", "2019-12", "1850"])
def test_bad_years(text):
    with pytest.raises(InputError):
        parse_year(text)


def test_periods_and_times():
    assert [parse_period(p) for p in ("2019", "2019q4", "2019-12")] == ["2019", "2019-Q4", "2019-12"]
    assert timestamp(parse_time("2024-03-01T10:00+10:00")) == "2024-03-01T00:00:00.000000Z"
    assert timestamp(parse_time("2024-03-01")) == "2024-03-01T23:59:59.999999Z"


def test_every_type_has_a_frozen_model():
    assert set(MODELS) == set(TYPES)
    event = parse_event(UPDATE | {"values": {"X": "1%"}})
    assert (event.year, event.decided_on, event.schema_version) == (2020, date(2020, 5, 2), 1)
    with pytest.raises(ValidationError):
        event.year = 2021


def test_one_event_has_one_content_however_it_is_spelt():
    nested = parse_event(UPDATE | {"values": {"X": "1.50%", "PRICE": {"home": {"day": "2k"}}}})
    flat = parse_event(
        UPDATE | {"year": 2020, "note": None, "values": {"PRICE/home/day": 2000, "X": "0.015"}}
    )
    assert content(nested) == content(flat)
    assert content(flat)[0]["values"] == {"X": "0.015", "PRICE": {"home/day": "2000"}}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"type": "anual-update"}, "Did you mean annual-update"),
        ({"vaules": {}}, "Did you mean values"),
        ({"year": None}, "year is missing"),
        ({"decided_on": "2020-02-30"}, "not a day in the calendar"),
        ({"ref": "12"}, "taken for an event's number"),
        ({"operator": "two words"}, "not a short name"),
        ({"values": {}}, "is empty"),
        ({"values": {"C": "1", "C/a": "2"}}, "both as a number and by item"),
    ],
)
def test_bad_events_name_the_field_and_the_fix(change, message):
    with pytest.raises(InputError, match=message):
        parse_event(UPDATE | {"values": {"X": "1%"}} | change)


def test_yaml_scalars_stay_text():
    assert load_yaml("a: 0.10\nb: no\nc: 2020-01-01\nd: 010\ne:\n") == {
        "a": "0.10",
        "b": "no",
        "c": "2020-01-01",
        "d": "010",
        "e": None,
    }


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\nb: 2\na: 3", r"line 3: 'a' is given twice \(first on line 1\)"),
        ("a: !!python/object/apply:os.getcwd []", "tag"),
        ("[" * 30 + "]" * 30, "nested deeper"),
        ("a: 1\n---\nb: 2", "second YAML document"),
        ("a: [1,\n", "not valid YAML"),
        (
            "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 40)),
            "aliases repeat",
        ),
    ],
)
def test_bad_yaml(text, message):
    with pytest.raises(InputError, match=message):
        load_yaml(text)


ODD = st.sampled_from([None, True, 2020.0, "", " ", [], {}, Decimal("1.50"), 10**30, "2020-21", "a b", -5])
NUMBERS = st.one_of(st.integers(), st.sampled_from(["5.50%", "-0", "1e3", "2k", "1,5", {"a/b": 1}]), ODD)


@settings(max_examples=300)
@given(
    kind=st.sampled_from(TYPES),
    values=st.dictionaries(st.sampled_from(["X", "C/storm", "Ä", "X\n", 1]), NUMBERS, max_size=2),
    odd=st.dictionaries(
        st.sampled_from([*UPDATE, "ref", "note", "years", "basis", "other"]), ODD, max_size=1
    ),
)
@example(kind="revenue-report", values={"X": 7, "Y": "5.50%"}, odd={"note": " late "})
@example(kind="period", values={"X": "2k"}, odd={"base_year": "2018"})
def test_the_quick_way_to_an_events_content_agrees_with_the_model(kind, values, odd):
    own = {"period": {"years": "5"}, "revenue-report": {"basis": "actual"}}.get(kind, {})
    record = UPDATE | {"type": kind, "values": values} | own | odd

    def outcome(parse):
        try:
            return parse(record)[0]
        except InputError as error:
            return error.problems

    assert outcome(parse_content) == outcome(lambda given: content(parse_event(given)))
