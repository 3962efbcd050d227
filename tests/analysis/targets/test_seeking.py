"""Synthetic tables have 1,000 people of each sex at each of the 86 adult ages, 2000 to 2060."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from galp_desktop.analysis.targets.comparison import compare
from galp_desktop.analysis.targets.seeking import Verdict, seek
from galp_desktop.analysis.targets.seeking_levers import Lever
from galp_desktop.core.ages import ADULTS, ELDERLY, YOUTH, AgeGroup, Sex
from galp_desktop.core.messages import InputError
from galp_desktop.models.literacy.baseline import initialize
from galp_desktop.models.literacy.costs import Costs
from galp_desktop.models.literacy.projection import project
from galp_desktop.models.literacy.scenario import AdultUnit, Base, EntryRule, Scenario
from galp_desktop.models.literacy.study import Study
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.models.literacy.target import Goal, Target
from galp_desktop.reports.literacy.seeking_words import explanation, headline
from tests import synthetic

HALF = synthetic.baseline(synthetic.level(0.5))
RISING = synthetic.baseline()


def women(percent, year=2010, ages=ADULTS):
    return Target(Goal.RATE, year, Sex.FEMALE, ages, percent)


def unequal(male, female):
    levels = {Sex.MALE: male, Sex.FEMALE: female}
    rows = {sex: synthetic.rate_rows(synthetic.level(rate)) for sex, rate in levels.items()}
    return initialize(LiteracyTable("XXX", 2000, rows), synthetic.population())


def test_the_entry_rate_matches_a_calculation_by_hand():
    answer = seek(HALF, women(55), Lever.ENTRY)
    # Ten cohorts must give 5 x 86 points.
    assert (answer.verdict, answer.effort) == (Verdict.REACHED, pytest.approx(93))
    assert answer.people_to_teach() == pytest.approx([0] + [430] * 10)
    assert not answer.people_to_teach(Sex.MALE).any()
    assert answer.scenario.entries == (EntryRule(Sex.FEMALE, (2001, 2100), answer.effort),)


def test_a_campaign_matches_a_calculation_by_hand():
    answer = seek(HALF, women(60), Lever.ADULT, years=(2005, 2005))
    # 8,600 of the 17,500 illiterate women aged 15 to 49.
    assert answer.effort == pytest.approx(100 * 8_600 / 17_500)
    assert answer.people_to_teach() == pytest.approx([0] * 5 + [8_600] + [0] * 5)
    assert answer.people_to_teach(Sex.FEMALE, YOUTH)[5] == pytest.approx(8_600 * 10 / 35)
    assert "teach 49.14%" in " ".join(explanation(answer))


def test_by_default_a_campaign_is_for_ages_15_to_49_on_top_of_the_trend():
    answer = seek(RISING, women(50), Lever.ADULT)
    (rule,) = answer.scenario.adults
    assert (answer.scenario.base, rule.ages, rule.years) == (Base.TREND, (15, 49), (2001, 2010))
    # Nobody dies here, so all who were taught are there in the target year.
    assert answer.total_to_teach == pytest.approx(860 * (50 - answer.value_without))


def test_out_of_reach_gives_the_best_value_and_the_first_year():
    answer = seek(HALF, women(60), Lever.ENTRY)
    assert answer.verdict is Verdict.OUT_OF_REACH
    # 860 points at 50 a cohort take 17.2 years.
    assert (answer.value, answer.first_year) == (pytest.approx(50 + 500 / 86), 2018)
    assert "out of reach" in headline(answer)
    assert seek(HALF, women(60, 2017), Lever.ENTRY).verdict is Verdict.OUT_OF_REACH
    assert seek(HALF, women(60, 2018), Lever.ENTRY).verdict is Verdict.REACHED


def test_a_campaign_runs_on_to_the_first_year_unless_its_years_were_given():
    # One cohort a year gains 50 points, as above.
    assert seek(HALF, women(60), Lever.ADULT, ages=(25, 25)).first_year == 2018
    limited = seek(HALF, women(60), Lever.ADULT, ages=(25, 25), years=(2001, 2010))
    assert limited.first_year is None
    assert "up to 2060" in explanation(limited)[-1]


def test_a_lever_that_cannot_touch_the_group_says_so():
    answer = seek(HALF, women(51, ages=ELDERLY), Lever.ENTRY)
    assert (answer.value, answer.first_year) == (pytest.approx(50), 2051)
    assert "changes nothing for those aged 65+" in synthetic.texts(answer)


def test_teaching_people_outside_the_group_gets_a_notice():
    youth = women(60, ages=YOUTH)
    assert "not aged 15-24" in synthetic.texts(seek(HALF, youth, Lever.ADULT))
    aimed = seek(HALF, youth, Lever.ADULT, ages=(15, 20), years=(2006, 2010))
    assert "not aged" not in synthetic.texts(aimed)


def test_a_target_that_is_met_anyway_needs_nobody():
    answer = seek(HALF, women(0.74), Lever.ADULT)
    assert (answer.verdict, answer.total_to_teach) == (Verdict.ALREADY_MET, 0)
    assert answer.scenario == Scenario.plain(Base.TREND)
    assert "95, not 0.95" in synthetic.texts(answer)


@pytest.mark.parametrize(("rates", "behind"), [((0.8, 0.6), Sex.FEMALE), ((0.6, 0.8), Sex.MALE)])
def test_parity_teaches_the_sex_that_is_behind(rates, behind):
    answer = seek(unequal(*rates), Target(Goal.PARITY, 2010, ages=YOUTH), Lever.ENTRY)
    assert (answer.plan.sex, answer.effort) == (behind, pytest.approx(80))
    assert answer.value == pytest.approx(0, abs=1e-4)
    # 20 x 86 points at 40 a cohort.
    assert seek(unequal(*rates), Target(Goal.PARITY, 2010), Lever.ENTRY).first_year == 2043


def test_an_entry_rate_never_lowers_the_scenario_under_it():
    start = Scenario("Later", entries=(EntryRule(Sex.BOTH, (2006, 2060), 100),))
    answer = seek(HALF, women(80, ages=YOUTH), Lever.ENTRY, start)
    assert answer.effort == pytest.approx(60)
    assert answer.people_to_teach() == pytest.approx([0] + [100] * 5 + [0] * 5)


def test_everyone_can_be_made_literate():
    answer = seek(HALF, women(100), Lever.ADULT, ages=(15, 100), years=(2010, 2010))
    assert (answer.verdict, answer.total_to_teach) == (Verdict.REACHED, pytest.approx(43_000))


def test_a_table_for_both_sexes_has_targets_for_both_alone():
    together = synthetic.baseline(synthetic.level(0.5), (Sex.BOTH,))
    answer = seek(together, Target(Goal.RATE, 2010, percent=55), Lever.ENTRY)
    assert answer.total_to_teach == pytest.approx(8_600)
    for target in (women(55), Target(Goal.PARITY, 2010)):
        with pytest.raises(InputError, match="males and females separately"):
            seek(together, target, Lever.ENTRY)


@pytest.mark.parametrize(
    ("year", "lever", "keywords", "fault"),
    [
        (2000, Lever.ENTRY, {}, "after the jump-off year, 2000"),
        (2061, Lever.ENTRY, {}, "no later than 2060"),
        (2010, Lever.ENTRY, {"ages": (15, 20)}, "Only a campaign"),
        (2010, Lever.ADULT, {"ages": (10, 20)}, "between 15 and 100"),
        (2010, Lever.ADULT, {"years": (1990, 2000)}, "must end between 2001"),
        (2010, Lever.ENTRY, {"years": (2008, 2004)}, "backwards"),
    ],
)
def test_a_question_without_an_answer_is_refused(year, lever, keywords, fault):
    with pytest.raises(InputError, match=fault):
        seek(HALF, women(55, year), lever, **keywords)


@settings(max_examples=30)
@given(
    st.sampled_from(Lever),
    st.sampled_from(Base),
    st.sampled_from(Sex),
    st.sampled_from([ADULTS, YOUTH, AgeGroup(15, 49)]),
    st.integers(2001, 2030),
    st.floats(0.05, 1),
)
def test_whatever_lies_between_no_effort_and_the_most_is_met(lever, base, sex, ages, year, share):
    start = Scenario.plain(base)
    most = seek(RISING, Target(Goal.RATE, year, sex, ages, 100), lever, start)
    percent = min(most.value_without + share * (most.value - most.value_without), 100)
    answer = seek(RISING, Target(Goal.RATE, year, sex, ages, percent), lever, start)
    assert answer.verdict is not Verdict.OUT_OF_REACH
    reached = project(RISING, answer.scenario, 2060).rate(year, sex, ages)
    assert reached == pytest.approx(percent, abs=0.01)


def test_the_answer_in_learners_is_the_same_whole_number_each_year():
    answer = seek(HALF, women(60), Lever.ADULT, starting=2007, unit=AdultUnit.LEARNERS)
    # Nobody dies here, so 10% of 86,000 women are 2,150 in each of four years.
    (rule,) = answer.scenario.adults
    assert (rule.amount, rule.unit, rule.years) == (2_150, AdultUnit.LEARNERS, (2007, 2010))
    budget = answer.budget(Costs(10, completion=50))
    assert (budget.years, budget.spending.tolist()) == (range(2007, 2011), [43_000] * 4)


def test_out_of_reach_is_the_same_in_learners():
    in_percent = seek(HALF, women(95), Lever.ADULT)
    answer = seek(HALF, women(95), Lever.ADULT, unit=AdultUnit.LEARNERS)
    assert (answer.verdict, answer.scenario) == (Verdict.OUT_OF_REACH, in_percent.scenario)


def test_an_effort_cannot_start_after_the_target_year():
    with pytest.raises(InputError, match="starts in 2011 comes too late"):
        seek(HALF, women(60), Lever.ENTRY, starting=2011)


def test_halving_the_number_takes_more_than_halving_the_rate_where_people_multiply():
    population = HALF.population
    growth = np.interp(population.years, (2000, 2010), (1, 1.25))[:, None]
    growing = replace(population, male=population.male * growth, female=population.female * growth)
    baseline = replace(HALF, population=growing)
    rate, number = (Target(goal, 2010) for goal in (Goal.HALVE, Goal.HALVE_NUMBER))
    # 43,000 illiterate people are 20% of 215,000.
    assert [rate.level(baseline), number.level(baseline)] == pytest.approx([75, 80])
    answer = seek(baseline, number, Lever.ADULT, ages=(15, 100), unit=AdultUnit.LEARNERS)
    assert answer.projection.counts().illiterate[-1] == pytest.approx(43_000, abs=15)
    (outcome,) = compare(Study(baseline, (answer.scenario,), target=number)).outcomes
    assert outcome.first_met == 2010
