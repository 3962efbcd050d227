"""The examples of docs/education-method.md: the model gives each number, and the page says it."""

from dataclasses import replace

import numpy as np
import pytest

from galp_desktop.core.ages import Sex
from galp_desktop.models.education import engine, life_tables
from galp_desktop.models.education.axes import FEMALE
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.edits import InSchool, Intake, Milestone, Rate, RateEdit
from galp_desktop.models.education.expansion import global_trend
from galp_desktop.models.education.fertility_patterns import gamma_smoothed, relational_gompertz
from galp_desktop.models.education.levels import FOUR_LEVELS
from galp_desktop.models.education.migration import Migration
from galp_desktop.models.education.projection import OVER_25, project
from galp_desktop.models.education.rules import EducationRule, FertilityRule
from galp_desktop.models.education.scenario import PRESETS
from galp_desktop.models.education.transitions import moved
from tests.models.education import synthetic
from tests.models.education.synthetic import percents_at, projected

ALWAYS = (1950, 2100)
HALF_LITERATE = {0: (100, 0), 10: (50, 50)}


@pytest.fixture
def says(request):
    text = (request.config.rootpath / "docs" / "education-method.md").read_text(encoding="utf-8")
    page = " ".join(text.replace("−", "-").split())

    def check(*phrases):
        assert [phrase for phrase in phrases if phrase not in page] == []

    return check


def cells(values):
    return "| " + " | ".join(f"{value:,.0f}" for value in values) + " |"


def with_people(**by_first_age):
    """The made-up country, with other numbers in some five-year groups in 2005."""
    persons = np.full((151, 101), 1000.0)
    for name, count in by_first_age.items():
        first = int(name.removeprefix("aged_"))
        persons[55, first : first + 5] = count / 5
    return EducationBaseline(synthetic.table(), synthetic.demography(persons))


def test_one_step(says):
    before, survival = np.zeros((2, 21, 3)), np.ones((1, 2, 21, 3))
    transitions, fertility = np.zeros((1, 2, 7, 2)), np.zeros((1, 9, 3))
    leaving = np.zeros((1, 2, 21))
    before[FEMALE, 2:4] = (4000, 6000, 0), (2157, 5414, 1119)
    transitions[0, FEMALE, 3] = 0.5, 0.25
    survival[0, FEMALE, 3], survival[0, :, 0] = (0.97, 0.98, 0.99), 0.95
    leaving[0, FEMALE, 3] = 0.05
    fertility[0, 1] = 0.10, 0.06, 0.02
    plan = engine.Plan(
        before,
        *map(engine.fixed, (transitions, survival, fertility)),
        np.array([[1.05, 1]]) / 2.05,
        Migration(np.zeros_like(leaving), leaving),
        np.ones(3),
        np.full((2, 2, 21, 3), 1 / 3),
    )
    after, flows = engine.step(plan, 0, before)
    cohort = after[FEMALE, 3]
    rows = (moved(before[FEMALE, 2], flows.transitions[FEMALE, 3]), cohort - flows.migrants[1, 3])
    says(
        *(cells([*row, row.sum()]) for row in (*rows, cohort)),
        cells((before[FEMALE, 3] + cohort) / 2),
        f"= {flows.births:,.0f} births",
        f"{after[FEMALE, 0, 0] / 0.95:,.0f} of them are girls",
        f"{after[FEMALE, 0, 0]:,.0f} of these girls",
    )


def test_the_start_and_todays_transitions(says):
    def primary_at_10(**changes):
        return projected(**changes).rate(Rate.TRANSITION, age=10, level="primary")[0]

    table = synthetic.grouped_table({"15-19": (1, 1), "20-24": (3000, 1000), "25+": (1, 1)})
    start = EducationBaseline(table, synthetic.demography()).counts
    shares = tuple(InSchool(Sex.BOTH, *each) for each in ((5, 90), (10, 70), (15, 30), (20, 5)))
    leavers = projected(intakes=(Intake(Sex.BOTH, "secondary", 13),), in_school=shares)
    says(
        f"= {start[FEMALE, 4, 1]:,.0f} literate women",
        f"= {projected().mean_years(ages=OVER_25)[0]:.1f} years",
        f"(1 - 0.40) = {primary_at_10():.1f}%",
        f"(100 - 33.6) = {primary_at_10(intakes=(Intake(Sex.BOTH, 'primary', 6, 42),)):.1f}%",
        f"+ 70 = {percents_at(leavers, 2040, 30)[2:].sum():.0f}%",
    )


def test_future_education(says):
    raised = projected(milestones=(Milestone(Sex.BOTH, "tertiary", 2020, 30),))
    pupils = np.zeros((2, 7, 4))
    pupils[..., 0] = 6250
    progression = projected().assumptions.progression
    numbers = progression.with_constant_numbers(0, pupils, np.full((2, 7), 5000.0))
    rising = {0: (100, 0, 0, 0), 15: (20, 60, 20, 0), 20: (25, 35, 40, 0), 25: (30, 35, 35, 0)}
    trend = projected(synthetic.baseline(rising), education=EducationRule.EXTRAPOLATED)
    says(
        f"30 × 5 / 10 = {percents_at(raised, 2015, 20)[3]:.0f}% at 20-24",
        f"F is {percents_at(raised, 2010, 25)[3]:.0f}% in 2010",
        f"6,250 children, or {numbers[FEMALE, 1, 0]:.0%}",
        f"0.682³ = {global_trend(np.array(0.216), np.array(0.082)):.1%}",
        f"20 × 20 / 25 = {percents_at(trend, 2005, 15)[0]:.0f}%",
        f"the next has {percents_at(trend, 2005, 20)[2]:.0f}%",
    )


def test_fertility_by_level(says, india):
    scaled = projected(with_people(aged_0=4500, aged_5=5200)).total_fertility[0]
    national = np.array([[0, 50, 150, 80, 90, 20, 10, 0, 0]]) / 1000
    tertiary = relational_gompertz(national, np.full((1, 4), 0.8), FOUR_LEVELS)[0, :, 3]
    by_25 = tertiary[:3].sum() / tertiary.sum()
    result = project(india, PRESETS["get"])
    says(
        f"k is {scaled / 2:.3f}, and a total fertility of 2.00 becomes {scaled:.2f}",
        f"= {-np.log(-np.log(by_25)):.3f}, and {by_25:.1%} of their fertility",
        f"the country's total is {result.total_fertility[0]:.2f}",
        "{:.2f}, {:.2f}, {:.2f} and {:.2f}".format(*result.total_fertility_by_level[0]),
        "After " + cells(1000 * gamma_smoothed(national[..., None])[0, 1:, 0]),
    )


def test_fertility_rules(says):
    def after_ten_years(rule, *edits, **changes):
        own = [
            RateEdit(Rate.TOTAL_FERTILITY, (2000, 2004), children, level=level)
            for level, children in (("illiterate", 4), ("literate", 2))
        ]
        baseline = synthetic.baseline(HALF_LITERATE)
        result = projected(baseline, fertility=rule, rates=(*own, *edits), **changes)
        return result.total_fertility_by_level[2]

    falling, wish = {"fertility_changes": (-2,)}, {"desired_children": (3, 2)}
    target = RateEdit(Rate.TOTAL_FERTILITY, ALWAYS, 2.4)
    entered = projected(rates=(RateEdit(Rate.TOTAL_FERTILITY, (2003, 2100), 3),))
    says(
        f"= {after_ten_years(FertilityRule.RAPID, **falling)[0]:.2f} under `rapid`",
        f"to {after_ten_years(FertilityRule.SLOW, **falling)[0]:.2f} under `slow`",
        f"a factor of {after_ten_years(FertilityRule.DESIRED_NOW, **wish)[0] / 4:.2f} under",
        f"= {after_ten_years(FertilityRule.TOWARDS_DESIRED, **wish)[0]:.1f} children",
        "levels have {:.1f} and {:.1f}".format(*after_ten_years(FertilityRule.TARGET, target)),
        f"/ 5 = {entered.total_fertility[0]:.1f}",
    )


def test_structure_and_behaviour(says):
    result = projected()
    flows = result.flows._replace(
        women=np.array([[[0.5, 0.5]], [[0.25, 0.75]]]),
        fertility=np.array([[[4, 2]], [[3.6, 2]]]) / 5,
    )
    structure, behaviour = replace(result, flows=flows).fertility_split
    says(f"= {structure[1]:.2f} children, and behaviour is {behaviour[1]:.2f}")


def test_mortality(says):
    deaths = np.full(22, 0.02)
    (longer,) = life_tables.deaths_by_level(deaths, np.array([2.0]))
    level, country = (np.exp(-5 * each[4:11].sum()) for each in (longer, deaths))
    remaining = engine.remaining_by_level(np.array([0.12, 0.04]), np.full(2, 0.5), np.array([0.1]))
    says(
        f"= {life_tables.survival_ratios(deaths)[5]:.4f}, and life expectancy is "
        f"{life_tables.life_expectancy(deaths):.0f} years",
        f"h = {(1 / level - 1) / (1 / country - 1):.3f}",
        f"{level:.1%} then reach age 50, against {country:.1%}",
        "become {:.2f} and {:.2f}".format(*1 - remaining),
    )


def test_migration(says):
    residual = projected(with_people(aged_40=5500, aged_60=4500)).assumptions.plan.migration
    arrivals = RateEdit(Rate.MIGRATION, ALWAYS, 1300 / 5, Sex.FEMALE, 40)
    weighted = projected(rates=(arrivals,), migration_weights=(1, 1, 1, 4)).flows.migrants
    says(
        f"then {residual.persons[0, FEMALE, 8]:.0f} arrive",
        f"then {residual.leaving[0, FEMALE, 12]:.0%} leave",
        "get {:.0f}, {:.0f}, {:.0f} and {:.0f}".format(*weighted[0, FEMALE, 8]),
    )
