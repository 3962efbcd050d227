"""`frozen` against the standard library's frozen dataclass, which it stands in for."""

import copy
import dataclasses
from dataclasses import FrozenInstanceError, asdict, field, replace
from functools import cached_property

import pytest
from hypothesis import given
from hypothesis import strategies as st

from galp_desktop.records import frozen, mutable


def declare(decorator):
    @decorator
    class Row:
        country: str
        year: int = 2001
        notes: tuple = field(default_factory=tuple)
        label: str = field(default="", compare=False, repr=False)
        cache: dict = field(default_factory=dict, init=False, compare=False)

        def __post_init__(self):
            if self.year < 0:
                raise ValueError(self.year)

        @cached_property
        def key(self):
            return [self.country, self.year]

    return Row


Ours, Standard = declare(frozen), declare(dataclasses.dataclass(frozen=True))
small = st.integers(-1, 2)
names = st.sampled_from(["country", "year", "notes", "label", "cache", "misspelt"])
calls = st.tuples(st.lists(small, max_size=5), st.dictionaries(names, small, max_size=3))


def outcome(cls, first, second):
    try:
        one, other = (cls(*in_order, **by_name) for in_order, by_name in (first, second))
    except (TypeError, ValueError) as error:
        return type(error)
    return repr(one), asdict(one), one == other, len({one, other}), repr(replace(one, year=9))


@given(calls, calls)
def test_any_call_ends_as_with_a_standard_dataclass(first, second):
    assert outcome(Ours, first, first) == outcome(Standard, first, first)
    assert outcome(Ours, first, second) == outcome(Standard, first, second)


def test_equality_is_by_class_and_compared_fields():
    assert Ours("IND", label="a") == Ours("IND", label="b")
    assert Ours("IND") != Ours("IND", 2011)
    assert Ours("IND") != Standard("IND")


def test_without_eq_an_instance_equals_only_itself():
    row = declare(frozen(eq=False))("IND")
    assert len({row, row, replace(row)}) == 2


def test_a_mutable_one_can_be_changed_and_equals_only_itself():
    row = declare(mutable)("IND")
    row.year = 2011
    assert (row.year, len({row, row, replace(row)})) == (2011, 2)


def test_nothing_can_be_set_or_deleted():
    row = Ours("IND")
    with pytest.raises(FrozenInstanceError):
        row.year = 2011
    with pytest.raises(FrozenInstanceError):
        del row.year
    assert copy.deepcopy(row) == row


def test_what_an_instance_remembers_is_its_own():
    row = Ours("IND")
    row.cache["seen"] = row.key
    assert row.key is row.cache["seen"]
    assert (replace(row, year=2011).key, replace(row).cache) == (["IND", 2011], {})
