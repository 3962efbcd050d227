from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from galp_desktop.core.ages import Sex
from galp_desktop.models.education.edits import InSchool, Intake, Milestone, Rate, RateEdit
from galp_desktop.models.education.levels import Level
from galp_desktop.models.education.projection import project
from galp_desktop.models.education.rules import EducationRule
from galp_desktop.models.education.scenario import PRESETS
from galp_desktop.models.education.transitions import moved, reached_from, transitions_between
from tests.models.education import synthetic
from tests.models.education.synthetic import STEADY, percents_at, projected, warnings
from tests.synthetic import texts
from tools.compare_education import (
    ECKER_FIGURE_10,
    ECKER_FIGURE_11,
    years_for_girls_primary,
)


def transition(result, age, level, sex=Sex.FEMALE):
    return result.rate(Rate.TRANSITION, sex, age, level)[0]


def reaching(result, year, age, sex=Sex.FEMALE):
    return 100 * reached_from(percents_at(result, year, age, sex) / 100)


@given(st.lists(st.tuples(st.floats(0.01, 1), st.floats(0, 1)), min_size=2, max_size=7))
def test_transitions_are_recovered_from_a_cohorts_two_states(pairs):
    shares, chances = np.array(pairs).T
    shares /= shares.sum()
    before, after = reached_from(shares), reached_from(moved(shares, chances[1:]))
    assert (after >= before - 1e-12).all()
    assert transitions_between(before, after) == pytest.approx(chances[1:], abs=1e-9)


def test_neighbouring_cohorts_give_eckers_formulas():
    result = projected()
    assert transition(result, 5, "primary") == pytest.approx(40)
    assert transition(result, 10, "primary") == pytest.approx(100 * (1 - 20 / 60))
    assert transition(result, 15, "secondary") == pytest.approx(100 * 40 / 80)
    assert transition(result, 20, "tertiary") == pytest.approx(100 * 5 / 40)
    assert transition(result, 25, "tertiary") == pytest.approx(100 * 5 / 35)


def test_a_cohort_keeps_its_level_though_the_next_older_has_less(india):
    result = projected(india)
    literate_girls = 100 * (1 - 6356613 / (6356613 + 46168509 + 10765255))
    assert reaching(result, 2051, 50)[0] == pytest.approx(literate_girls)
    assert reaching(result, 2096, 50)[0] == pytest.approx(literate_girls)


def test_adults_do_not_enter_primary_school_because_their_elders_did():
    result = projected(synthetic.baseline({0: (100, 0), 10: (50, 50), 25: (10, 90)}))
    assert reaching(result, 2050, 30) == pytest.approx([50])


def test_eckers_figure_10_gives_her_figure_11():
    edits = tuple(
        RateEdit(Rate.TRANSITION, (2000, 2100), percent, sex, age, level)
        for sex, rows in ECKER_FIGURE_10.items()
        for age, row in zip(range(5, 30, 5), rows, strict=True)
        for level, percent in zip(("primary", "secondary", "tertiary"), row, strict=True)
    )
    result = projected(rates=edits)
    girls, boys = (percents_at(result, 2040, 30, sex) for sex in (Sex.FEMALE, Sex.MALE))
    assert (girls[0], boys[0]) == pytest.approx((6.8, 7.1), abs=0.0501)
    assert boys == pytest.approx(ECKER_FIGURE_11[Sex.MALE], abs=0.1)
    # Her girls' row leaves out the 0.9% who reach secondary school at 20-24.
    assert girls[1] == pytest.approx(93.196 * 0.716 * 0.991)


def test_enrolment_ratios_give_the_transitions_of_technical_note_2():
    # Sudan's boys: 42% enter primary school, 31% of them secondary, and 13% of those tertiary.
    shares = {("primary", 6): 42, ("secondary", 12): 42 * 0.31, ("tertiary", 18): 42 * 0.31 * 0.13}
    intakes = tuple(Intake(Sex.MALE, *key, percent) for key, percent in shares.items())
    result = projected(intakes=intakes)
    assert transition(result, 5, "primary", Sex.MALE) == pytest.approx(0.8 * 42)
    assert transition(result, 10, "primary", Sex.MALE) == pytest.approx(
        100 * 0.2 * 0.42 / (1 - 0.336)
    )
    assert percents_at(result, 2040, 30, Sex.MALE) == pytest.approx([58, 28.98, 11.3274, 1.6926])
    assert percents_at(result, 2040, 30, Sex.FEMALE) == pytest.approx(STEADY[25])


def test_children_whom_the_table_leaves_out_are_taken_to_be_enrolled():
    baseline = synthetic.baseline({0: (100, 0), 15: (70, 30)}, first_age=15)
    result = projected(baseline, intakes=(Intake(Sex.BOTH, "literate", 6, 90),))
    assert reaching(result, 2005, 15) == pytest.approx([90])


def test_school_leaving_gives_the_level_by_the_age_of_leaving():
    levels = (Level.of("primary or less", 3), Level.of("secondary or more", 10))
    staying = tuple(InSchool(Sex.BOTH, *each) for each in ((5, 90), (10, 70), (15, 30), (20, 5)))
    result = projected(
        synthetic.baseline({0: (100, 0)}, levels=levels),
        intakes=(Intake(Sex.BOTH, "secondary or more", 13),),
        in_school=staying,
    )
    assert reaching(result, 2030, 20) == pytest.approx([70 + 20 * 2 / 5])
    assert "are not used" in warnings(projected(in_school=staying))


def test_an_intake_above_the_level_below_is_cut_with_a_warning():
    result = projected(intakes=(Intake(Sex.BOTH, "secondary", 15, 95),))
    assert reaching(result, 2040, 30)[:2] == pytest.approx([80, 80])
    assert "They were cut" in warnings(result)


@pytest.mark.parametrize(("children", "percents"), [(4, [40, 20, 5]), (1, [100, 80, 20])])
def test_constant_numbers_share_the_same_places_among_the_cohort(children, percents):
    births = (RateEdit(Rate.TOTAL_FERTILITY, (2000, 2004), children),)
    result = projected(education=EducationRule.CEN, rates=births)
    assert reaching(result, 2030, 25) == pytest.approx(percents)


def test_the_global_trend_takes_girls_40_years_to_90_percent_and_30_more_to_99():
    assert years_for_girls_primary(0.5, 0.9) == pytest.approx(40, abs=0.5)
    assert years_for_girls_primary(0.9, 0.99) == pytest.approx(30, abs=0.5)
    result = projected(synthetic.baseline({0: (100, 0), 15: (50, 50)}), education=EducationRule.GET)
    assert reaching(result, 2040, 15) == pytest.approx([90], abs=0.15)
    assert reaching(result, 2070, 15) == pytest.approx(
        [100 - 100 * (0.5 ** (1 / 3) - 70 * 0.0082) ** 3]
    )


def test_the_global_trend_has_a_slope_for_each_sex_and_stage():
    result = projected(education=EducationRule.GET)
    for sex, slopes in {"male": (54, 52, 27), "female": (82, 74, 49)}.items():
        primary, secondary, tertiary = np.array(slopes) / 1000  # in ten years
        assert reaching(result, 2010, 10, sex)[0] == pytest.approx(
            100 - 100 * (0.2 ** (1 / 3) - primary) ** 3
        )
        assert reaching(result, 2005, 15, sex)[1] == pytest.approx(
            100 * (0.4 ** (1 / 3) + secondary / 2) ** 3
        )
        assert reaching(result, 2010, 25, sex)[2] == pytest.approx(
            100 * (0.1 ** (1 / 3) + tertiary) ** 3
        )


def test_the_fast_track_meets_its_milestones_and_never_trails_the_trend():
    fast, trend = (projected(education=rule) for rule in (EducationRule.FT, EducationRule.GET))
    assert reaching(fast, 2015, 10)[0] == pytest.approx(99)
    assert reaching(fast, 2050, 15, Sex.MALE)[1] == pytest.approx(90)
    assert reaching(fast, 2050, 25)[2] == pytest.approx(60)
    assert (fast.mean_years() >= trend.mean_years()).all()


def test_the_goals_bring_all_to_school_and_the_newcomers_go_on_as_the_whole_cohort_does():
    goals, trend = (projected(education=rule) for rule in (EducationRule.SDG, EducationRule.GET))
    assert reaching(goals, 2025, 10)[0] == pytest.approx(100)
    assert reaching(goals, 2015, 15, Sex.MALE)[1] == pytest.approx(70)
    assert reaching(goals, 2030, 15)[1] == pytest.approx(100)
    _, secondary, tertiary = reaching(trend, 2050, 25)
    assert reaching(goals, 2050, 25)[2] == pytest.approx(tertiary * (2 - secondary / 100))
    assert reaching(projected(education=EducationRule.SDG_FAST), 2050, 25, "male")[
        2
    ] == pytest.approx(60)


def test_the_fast_track_names_its_levels_and_warns_where_it_empties_one():
    few = {0: (100, 0, 0, 0), 10: (50, 50, 0, 0), 15: (50, 49, 1, 0), 25: (50, 49, 0.9, 0.1)}
    baseline = replace(synthetic.baseline(), table=synthetic.table(few))
    far_ahead = (Milestone(Sex.BOTH, "tertiary", 2020, 70),)
    result = projected(baseline, education=EducationRule.FT, milestones=far_ahead)
    assert "at least these levels: Primary; Secondary" in texts(result)
    assert 'stop at "Secondary"' in warnings(result)
    assert "stop at" not in warnings(projected(education=EducationRule.FT))


def test_a_milestone_already_past_is_met_at_once_with_a_notice():
    baseline = replace(synthetic.baseline(), table=replace(synthetic.table(), year=2022))
    result = projected(baseline, education=EducationRule.SDG)
    assert reaching(result, 2027, 10)[0] == pytest.approx(100)
    assert "Milestones for 2025" in texts(result)


def test_the_modern_rule_closes_the_gap_and_then_brings_all_to_primary_school():
    girls = {0: (100, 0, 0, 0), 10: (50, 50, 0, 0), 15: (50, 40, 10, 0), 25: (50, 40, 9, 1)}
    result = projected(synthetic.baseline(girls=girls), education=EducationRule.MODERN)
    assert reaching(result, 2015, 10)[0] == pytest.approx(92)
    assert reaching(result, 2015, 10, Sex.MALE)[0] == pytest.approx(92)
    assert reaching(result, 2040, 25) == pytest.approx([100, 50, 5])
    assert reaching(result, 2040, 25, Sex.MALE) == pytest.approx([100, 50, 12.5])


def test_courbages_extrapolation_is_relative_for_the_unschooled_and_absolute_above():
    percents = {0: (100, 0, 0, 0), 15: (40, 25, 35, 0), 20: (50, 20, 30, 0)}
    result = projected(synthetic.baseline(percents), education=EducationRule.EXTRAPOLATED)
    assert percents_at(result, 2005, 15) == pytest.approx([32, 28, 40, 0])
    assert percents_at(result, 2030, 35) == pytest.approx([25.6, 29.4, 45, 0])


def test_an_extrapolation_that_empties_a_level_gets_a_warning(india):
    assert 'stop at "Primary"' in warnings(project(india, PRESETS["rapid"]))
    assert "runs too far" not in warnings(project(india, PRESETS["rapid"], 2041))


def test_a_users_milestone_is_approached_in_a_line_and_lifts_the_level_below():
    goal = (Milestone(Sex.FEMALE, "secondary", 2020, 100),)
    result = projected(milestones=goal)
    assert reaching(result, 2010, 15)[1] == pytest.approx(70)
    assert reaching(result, 2030, 25) == pytest.approx([100, 100, 25])
    assert reaching(result, 2030, 25, Sex.MALE) == pytest.approx([80, 40, 10])
    assert "Milestones are not used" in warnings(projected(education="cen", milestones=goal))


def test_a_level_that_nobody_has_yet_can_start():
    result = projected(synthetic.baseline({0: (100, 0)}), education=EducationRule.GET)
    assert reaching(result, 2050, 15) == pytest.approx([100 * (50 * 0.0082) ** 3])
