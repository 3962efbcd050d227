import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.logits import logit
from galp_desktop.models.literacy.graduation import Graduation, graduate
from galp_desktop.models.literacy.grouping import GroupRate
from tests import synthetic

EVEN = np.full(101, 1000.0)
BROAD = {"15-24": 0.9, "25-64": 0.6, "65+": 0.25}


def profile(rates, method=Graduation.LINEAR, persons=EVEN):
    groups = [GroupRate(AgeGroup.parse(ages), rate) for ages, rate in rates.items()]
    return graduate(groups, persons, method)


def test_the_line_joins_the_middle_ages():
    graduated = profile({"10-14": 0.9} | synthetic.RATES).graduated
    assert graduated[15:23] == pytest.approx([0.84, 0.82, 0.8, 0.78, 0.76, 0.74, 0.72, 0.7])


def test_without_children_ages_15_and_16_take_the_first_rate_and_are_then_adjusted():
    result = profile(synthetic.RATES)
    line = np.array([0.8, 0.8, 0.8, 0.78, 0.76])
    assert result.graduated[15:20] == pytest.approx(line)
    assert result.adjusted[15:20] == pytest.approx(line * 0.8 / 0.788)
    assert np.isnan(result.adjusted[:15]).all()


def test_the_open_group_stands_at_its_mean_age_and_is_flat_after_it():
    persons = EVEN.copy()
    persons[50:] = 0
    persons[[50, 60]] = 100, 400  # a mean age of 58
    graduated = profile(synthetic.RATES, persons=persons).graduated
    assert graduated[57] == pytest.approx(0.1 + 0.1 / 11)
    assert graduated[58:] == pytest.approx(0.1)


def test_what_would_pass_100_percent_goes_to_the_other_ages():
    adjusted = profile({"15-19": 0.99, "20-24": 0.49, "25+": 0.4}).adjusted
    # The line is .99 .99 .99 .89 .79. Four ages reach the cap, and the last carries the rest.
    assert adjusted[15:20] == pytest.approx([1, 1, 1, 1, 0.95])


def test_broad_groups_are_smooth_by_default():
    assert synthetic.baseline(BROAD).graduation is Graduation.SMOOTH
    assert synthetic.baseline().graduation is Graduation.LINEAR


def test_the_smooth_curve_is_straight_in_logits_across_group_borders():
    steps = np.diff(logit(synthetic.baseline(BROAD).profiles[Sex.MALE].adjusted))
    assert steps[20:44] == pytest.approx(steps[20], abs=1e-7)
    assert steps[45:82] == pytest.approx(steps[45], abs=1e-7)


@st.composite
def tables(draw):
    first, open_age = draw(st.sampled_from([10, 15])), draw(st.integers(10, 20)) * 5
    starts = draw(st.sampled_from([range(first, open_age, 5), [15, 25], range(15, open_age, 10)]))
    ends = [*starts[1:], open_age]
    labels = [f"{a}-{b - 1}" for a, b in zip(starts, ends, strict=True)] + [f"{open_age}+"]
    rate = st.sampled_from([0.0, 1.0]) | st.integers(0, 100_000).map(lambda n: n / 100_000)
    return {ages: draw(rate) for ages in labels}


@given(tables(), st.sampled_from(Graduation), st.integers(0, 1000), st.integers(80, 101))
def test_groups_reaggregate_exactly_and_rates_stay_rates(rates, method, seed, nobody_from):
    persons = np.random.default_rng(seed).uniform(1, 1e6, 101)
    persons[nobody_from:] = 0
    result = profile(rates, method, persons)
    assert ((result.adults >= 0) & (result.adults <= 1)).all()
    for group in result.groups:
        ages = group.ages.within()
        weights = persons[ages] if persons[ages].any() else None
        mean = np.average(result.adjusted[ages], weights=weights)
        assert mean == pytest.approx(group.rate, abs=1e-9)


def smooth(rates):
    groups = [
        GroupRate(AgeGroup.parse(ages), rate) for ages, rate in zip(BROAD, rates, strict=True)
    ]
    return graduate(groups, np.linspace(2000, 10, 101), Graduation.SMOOTH).adults


def test_equal_rates_before_a_steep_fall_stay_level():
    assert smooth((0.99, 0.99, 0.7))[:50] == pytest.approx(0.99, abs=1e-6)


@given(st.lists(st.integers(1, 99), min_size=3, max_size=3))
def test_rates_that_fall_with_age_give_no_notable_rise(percents):
    curve = smooth(sorted((each / 100 for each in percents), reverse=True))
    assert (curve - np.minimum.accumulate(curve)).max() < 0.005
