import pytest

from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError
from galp_desktop.importers.typed_rates import typed_table
from galp_desktop.models.literacy.table import Measure

MALE, FEMALE, BOTH = Sex


def typed(*rows, source="Synthetic survey"):
    return typed_table("MLI", 2018, source, Measure.TESTED, rows)


def test_groups_are_put_in_order_and_empty_rows_ignored():
    table, observed = typed(("25 and over", {FEMALE: 30}), ("x", {}), ("15 - 24", {FEMALE: 50}))
    assert [(str(row.ages), row.rate) for row in table.rows[FEMALE]] == [
        ("15-24", 0.5),
        ("25+", 0.3),
    ]
    assert (table.sexes, table.measure, observed) == ((FEMALE,), "tested", None)


def test_overlapping_groups_all_count_as_observed():
    table, observed = typed(("15+", {BOTH: 40}), ("15-24", {BOTH: 60}))
    assert [str(row.ages) for row in table.rows[BOTH]] == ["15-24"]
    assert {str(each.ages): each.rate for each in observed.rates} == {"15+": 0.4, "15-24": 0.6}


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([("15-24", {})], "at least one rate"),
        ([("young", {BOTH: 50})], 'Row 1: "young" is not an age group'),
        ([("15-24", {BOTH: 50}), ("", {BOTH: 50})], "Row 2: Give the age group"),
        ([("15-24", {BOTH: 50}), ("15 to 24", {MALE: 50})], "earlier row too"),
        ([("10-14", {BOTH: 50})], "15 or over"),
        ([("15-24", {BOTH: 0.62})], "Type percentages"),
        ([("15-24", {MALE: 60, FEMALE: 70, BOTH: 50})], "not between"),
    ],
)
def test_slips_are_refused(rows, said):
    with pytest.raises(InputError, match=said):
        typed(*rows)


def test_the_source_must_be_named():
    with pytest.raises(InputError, match="Name the source"):
        typed(("15-24", {BOTH: 50}), source=" ")
