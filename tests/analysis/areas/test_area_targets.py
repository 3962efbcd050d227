import numpy as np
import pytest

from galp_desktop.analysis.areas.seeking import AreaTarget
from galp_desktop.analysis.targets.seeking import seek
from galp_desktop.analysis.targets.seeking_levers import Lever
from galp_desktop.core.ages import YOUTH, Sex
from galp_desktop.core.messages import InputError
from galp_desktop.models.literacy.target import Goal, Target
from tests.synthetic_areas import (
    assert_adds_up,
    counts,
    figure,
    four_districts,
    notice,
    study,
    two_halves,
)


def test_a_national_target_takes_the_learners_that_the_country_alone_does():
    target = Target(Goal.RATE, 2020, Sex.FEMALE, percent=60)
    made = study(four_districts()).with_target(AreaTarget(target))
    answer, alone = made.answer, seek(made.assumptions.start.national, target, Lever.ADULT)
    assert answer.efforts == pytest.approx(alone.effort, abs=1e-4)
    assert answer.total_learners[0] == pytest.approx(alone.total_to_teach, rel=1e-5)
    assert answer.total_learners[made.hierarchy.at_level()].sum() == pytest.approx(
        alone.total_to_teach, rel=1e-5
    )
    assert figure(answer.results, "", 2020, sex=Sex.FEMALE) == pytest.approx(60, abs=1e-5)
    assert_adds_up(answer.results)


def test_no_area_below_by_hand():
    # One year of classes at all ages: East needs 30 of its 80 illiterates in 100, and West none.
    question = AreaTarget(Target(Goal.RATE, 2011, percent=50), True, ages=(15, 100))
    made = study(two_halves()).with_target(question)
    answer, adults = made.answer, figure(made.results, "East", 2011, "population")
    np.testing.assert_allclose(answer.efforts, [np.nan, 37.5, 0], atol=0.01)
    np.testing.assert_allclose(answer.total_learners, [0.3 * adults, 0.3 * adults, 0], rtol=1e-3)
    np.testing.assert_allclose(answer.reached, [55, 50, 60], atol=0.01)
    assert figure(made.results, "East", 2011) == pytest.approx(20, abs=0.01)


def test_the_level_says_which_areas_must_meet_it():
    made = study(four_districts())
    target = Target(Goal.RATE, 2025, percent=55)
    by_province = made.with_target(AreaTarget(target, True, level=1)).answer.results
    assert figure(by_province, "North", 2025) == pytest.approx(55, abs=1e-5)
    assert figure(by_province, "Hill", 2025) < 54
    by_district = made.with_target(AreaTarget(target, True)).answer.results
    assert figure(by_district, "Hill", 2025) == pytest.approx(55, abs=1e-5)
    with pytest.raises(InputError, match="no level 3"):
        made.with_target(AreaTarget(target, True, level=3))


def test_the_entry_lever_and_what_is_out_of_its_reach():
    made = study(two_halves())
    youth = AreaTarget(Target(Goal.RATE, 2025, ages=YOUTH, percent=50), True, lever=Lever.ENTRY)
    np.testing.assert_allclose(made.with_target(youth).answer.efforts[1:], [50, 0], atol=1e-4)
    adults = made.with_target(
        AreaTarget(Target(Goal.RATE, 2012, percent=61), True, lever=Lever.ENTRY)
    )
    assert adults.answer.out_of_reach == (1,)
    assert notice(adults, "area_target.out_of_reach").warning


def test_parity_teaches_the_sex_that_is_behind_in_each_area():
    made = study({"East": counts(0.5, 0.6, 0.4), "West": counts(0.5, 0.5, 0.6)})
    answer = made.with_target(AreaTarget(Target(Goal.PARITY, 2020), True)).answer
    np.testing.assert_allclose(answer.reached[1:], 0, atol=1e-4)
    assert (answer.learners.total(Sex.MALE).sum(axis=1) > 0).tolist() == [True, False, True]


def test_each_area_halves_its_own_illiteracy_and_the_study_reaches_the_year():
    made = study(two_halves(), to=2015).with_target(AreaTarget(Target(Goal.HALVE, 2025), True))
    np.testing.assert_allclose(made.answer.reached[1:], [60, 80], atol=0.01)
    assert made.years[-1] == 2025
    goal = AreaTarget(Target(Goal.HALVE_NUMBER, 2025), True)
    illiterate = made.with_target(goal).answer.results.counts().illiterate
    np.testing.assert_allclose(illiterate[:, -1], illiterate[:, 0] / 2, rtol=1e-3)
