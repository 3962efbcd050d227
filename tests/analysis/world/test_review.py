from dataclasses import replace

import pytest

from galp_desktop.analysis.world.review import Concern, review
from galp_desktop.core.ages import Sex
from galp_desktop.models.literacy.baseline import initialize
from galp_desktop.models.literacy.projection import project
from galp_desktop.models.literacy.scenario import Base, Scenario
from tests import synthetic
from tests.synthetic import RATES, YEAR, level, rate_rows

FALLING = RATES | {"15-19": 0.5, "20-24": 0.55, "25-29": 0.6, "30-34": 0.65}


def concerns(baseline, earlier=None, this_year=YEAR):
    trend = project(baseline, Scenario.plain(Base.TREND))
    return {flag.concern for flag in review(trend, earlier, this_year)}


def test_steady_progress_raises_no_flag():
    assert not concerns(synthetic.baseline())


def test_a_falling_trend_is_flagged():
    assert concerns(synthetic.baseline(FALLING)) == {Concern.FALLING}


def test_women_rising_past_stagnant_men_diverge():
    rows = {Sex.MALE: rate_rows(level(0.8)), Sex.FEMALE: rate_rows(RATES)}
    baseline = initialize(replace(synthetic.table(), rows=rows), synthetic.population())
    assert concerns(baseline) == {Concern.DIVERGING}


def test_women_catching_up_do_not_diverge():
    rows = {Sex.MALE: rate_rows(level(0.99)), Sex.FEMALE: rate_rows(RATES)}
    assert not concerns(initialize(replace(synthetic.table(), rows=rows), synthetic.population()))


def test_data_is_old_after_ten_years():
    assert not concerns(synthetic.baseline(), this_year=YEAR + 10)
    assert concerns(synthetic.baseline(), this_year=YEAR + 11) == {Concern.OLD}


@pytest.mark.parametrize("sexes", [(Sex.MALE, Sex.FEMALE), (Sex.BOTH,)])
@pytest.mark.parametrize(
    ("before", "jumps"), [(0.64, True), (0.63, False), (0.51, False), (0.50, True)]
)
def test_in_four_years_adults_may_lose_three_points_or_gain_nine(before, jumps, sexes):
    earlier = replace(synthetic.table(rate_rows(level(before)), sexes), year=YEAR - 4)
    assert (Concern.JUMP in concerns(synthetic.baseline(level(0.6)), earlier)) == jumps


def test_one_sex_is_not_compared_with_both():
    earlier = replace(synthetic.table(rate_rows(level(0.1)), (Sex.FEMALE,)), year=YEAR - 1)
    assert not concerns(synthetic.baseline(level(0.6)), earlier)


def test_a_trend_that_starts_far_from_the_youngest_cohort_jumps():
    kinked = level(0.5) | {"15-19": 0.7, "20-24": 0.9}
    assert Concern.JUMP in concerns(synthetic.baseline(kinked))


def test_a_jump_off_more_than_a_point_from_the_published_adult_rate_is_flagged():
    def flags(published):
        table = synthetic.table(
            synthetic.rate_rows(level(0.6)), published_adults={Sex.MALE: published}
        )
        return concerns(initialize(table, synthetic.population()))

    assert (flags(0.609), flags(0.611)) == (set(), {Concern.OFF_PUBLISHED})
