import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from galp_desktop.analysis.accuracy.interval_constants import CONSTANTS
from galp_desktop.analysis.accuracy.intervals import LONGEST_CALIBRATED, interval, interval_note
from galp_desktop.core.ages import ADULTS, ELDERLY, YOUTH, Sex
from galp_desktop.models.literacy.projection import project
from galp_desktop.models.literacy.refined import COMMON_SLOPE, LEARNING
from galp_desktop.models.literacy.scenario import AdultRule, AdultUnit, Base, EntryRule, Scenario
from tests.synthetic import RATES, YEAR, baseline, level, texts

CONSTANT = Scenario.plain(Base.CONSTANT)
REFINED, TREND = Scenario.plain(Base.REFINED), Scenario.plain(Base.TREND)


def test_the_refined_base_by_hand():
    projection = project(baseline(level(0.5)), REFINED, YEAR + 12)
    # At each age in the last year: years of progress before entry, and years of learning.
    for age, progress, learning in [(15, 12, 0), (20, 7, 5), (26, 1, 9), (32, 0, 4), (36, 0, 0)]:
        expected = 1 / (1 + math.exp(-progress * COMMON_SLOPE - learning * LEARNING))
        assert projection.rates[Sex.MALE][-1, age - 15] == pytest.approx(expected)


def test_refined_and_classic_agree_up_to_the_jump_off_year():
    refined, classic = (project(baseline(), each, YEAR + 1, YEAR - 5) for each in (REFINED, TREND))
    assert np.array_equal(refined.rates[Sex.MALE][:-1], classic.rates[Sex.MALE][:-1])
    assert "not part of GALP" in texts(refined)
    assert "not part of GALP" not in texts(classic)


def test_rules_come_on_top_of_the_refined_base():
    entry = EntryRule(Sex.BOTH, (YEAR + 1, YEAR + 1), 100)
    adult = AdultRule(Sex.BOTH, (20, 20), (YEAR + 1, YEAR + 1), 10, AdultUnit.POINTS)
    scenario = Scenario("Both", Base.REFINED, (entry,), (adult,))
    rates = project(baseline(level(0.5)), scenario, YEAR + 2).rates[Sex.FEMALE]
    assert rates[2, 1] == 1
    assert rates[1, 5] == pytest.approx(1 / (1 + math.exp(-LEARNING)) + 0.1)


def test_the_refined_base_warns_where_it_overrules_a_fall():
    falling = project(baseline(RATES | {"15-19": 0.4, "20-24": 0.5}), REFINED)
    assert any(each.warning and "assumes progress" in each.text for each in falling.notices)
    assert "assumes progress" not in texts(project(baseline(), REFINED))


@settings(max_examples=30)
@given(
    st.lists(st.sampled_from([0.0, 1.0]) | st.floats(0.001, 1), min_size=8, max_size=8),
    st.sampled_from(Base),
    st.sampled_from(Sex),
    st.sampled_from([YOUTH, ADULTS]),
)
def test_an_interval_holds_its_rate_and_stays_a_rate(rates, base, sex, ages):
    start = baseline(dict(zip(RATES, rates, strict=True)))
    projection = project(start, Scenario.plain(base), 2060, YEAR - 3)
    lower, upper = interval(projection, sex, ages)
    percent = projection.counts(sex, ages).percent
    assert ((lower >= 0) & (lower <= percent) & (percent <= upper) & (upper <= 100 + 1e-9)).all()
    assert (upper[3] == lower[3]) == (base != Base.POOLED)
    assert (np.delete(upper - lower, 3) > 0).all()


@pytest.mark.parametrize("ages", [YOUTH, ADULTS])
@pytest.mark.parametrize("base", Base)
def test_intervals_widen_with_the_years_and_narrow_near_100(base, ages):
    def widths(rate):
        projection = project(baseline(level(rate)), Scenario.plain(base), YEAR + 10)
        lower, upper = interval(projection, Sex.BOTH, ages)
        return upper - lower

    assert widths(0.6)[1] < widths(0.6)[10]
    assert widths(0.99)[10] < widths(0.9)[10] < widths(0.6)[10]


def test_other_groups_have_no_interval():
    assert interval(project(baseline(), TREND), Sex.BOTH, ELDERLY) is None


def test_the_note_says_what_was_not_tested():
    last = YEAR + LONGEST_CALIBRATED
    assert "untested" not in interval_note(project(baseline(), TREND, last))
    ruled = TREND.with_entry_rates({(Sex.MALE, YEAR + 1): 90})
    note = interval_note(project(baseline(), ruled, last + 1, YEAR - 1))
    assert all(words in note for words in (f"After {last}", f"Before {YEAR}", "own rules"))


def test_a_bound_moves_each_living_cohort_no_more_than_its_constants_allow():
    lower, upper = interval(project(baseline(level(0.5)), CONSTANT, YEAR + 1), Sex.MALE, YOUTH)
    (down, *_), up = CONSTANTS[Base.CONSTANT]
    assert lower[1] == pytest.approx(100 / (1 + math.exp(down)) - 0.5)
    living = up[0] + up[2] + up[3]
    entering = living + up[4] + up[5] * COMMON_SLOPE
    expected = (9 / (1 + math.exp(-living)) + 1 / (1 + math.exp(-entering))) * 10 + 0.5
    assert upper[1] == pytest.approx(expected)


def test_the_lower_bound_of_a_steep_trend_keeps_the_common_pace():
    steep = baseline({"15-24": 0.35, "25-64": 0.09, "65+": 0.01})
    projection = project(steep, TREND, YEAR + 56)
    assert projection.rate(YEAR + 56, Sex.FEMALE, YOUTH) > 98
    assert 65 < interval(projection, Sex.FEMALE, YOUTH)[0][-1] < 90
