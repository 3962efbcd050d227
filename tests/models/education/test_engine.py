import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.models.education.axes import AGE_GROUPS
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.edits import Milestone, Rate, RateEdit
from galp_desktop.models.education.leslie import leslie_matrix
from galp_desktop.models.education.levels import Level
from galp_desktop.models.education.projection import CHILDREN, OVER_25, project
from galp_desktop.models.education.rules import (
    EducationRule,
    FertilityRule,
    MigrationRule,
    Mode,
    MortalityRule,
)
from galp_desktop.models.education.scenario import PRESETS, EducationScenario, LevelInput, preset
from tests.models.education import synthetic
from tests.models.education.synthetic import JUST_LITERATE, percents_at, projected, warnings
from tests.synthetic import texts

ALWAYS = (1950, 2100)


def test_a_steady_country_stays_as_it_is():
    result = projected()
    assert result.counts == pytest.approx(np.broadcast_to(result.counts[0], result.counts.shape))
    assert result.births == pytest.approx(10000)
    assert result.deaths == pytest.approx(10000)
    assert result.total_fertility == pytest.approx(2)
    assert result.median_age() == pytest.approx(50.5)
    assert result.age_share(CHILDREN) == pytest.approx(15 / 101)
    assert result.mean_years(ages=OVER_25) == pytest.approx(0.4 * 4 + 0.3 * 10 + 0.1 * 16)
    assert not warnings(result)


def test_indicators_refuse_ages_that_cut_a_group():
    with pytest.raises(ValueError, match="five-year"):
        projected().population(ages=AgeGroup(15, 17))


def single_state_step(people, deaths, fertility, sex_ratio):
    """The textbook's cohort-component step, written without the engine."""
    after, newborn_survival = [], []
    for persons, rates in zip(people, deaths, strict=True):
        alive, lived = 1.0, []
        for width, rate in zip([1, 4] + [5] * 19 + [math.inf], rates, strict=True):
            lived.append(alive * (1 - math.exp(-width * rate)) / rate)
            alive *= math.exp(-width * rate)
        lived[:2] = [lived[0] + lived[1]]
        older = [persons[age] * lived[age + 1] / lived[age] for age in range(19)]
        after.append([0, *older, sum(persons[19:]) * lived[20] / sum(lived[19:])])
        newborn_survival.append(lived[0] / 5)
    births = sum(2.5 * (people[1][a] + after[1][a]) * f for a, f in enumerate(fertility, start=2))
    after[0][0] = births * sex_ratio / (1 + sex_ratio) * newborn_survival[0]
    after[1][0] = births / (1 + sex_ratio) * newborn_survival[1]
    return after


@pytest.mark.parametrize("rule", EducationRule)
def test_equal_rates_give_a_single_state_projection(india, rule):
    result = projected(india, education=rule, migration=MigrationRule.NONE)
    rates, people = result.assumptions.national, india.un_population[0]
    for period in range(len(result.periods)):
        people = single_state_step(
            people, rates.deaths[period], rates.fertility[period], rates.sex_ratio[period]
        )
    assert result.counts[-1].sum(axis=-1) == pytest.approx(np.array(people), rel=1e-9)
    assert result.aggregate[-1] == pytest.approx(np.array(people), rel=1e-9)


def test_the_leslie_matrix_gives_the_engines_result(india):
    result = project(india, replace(preset("sdg+un"), migration=MigrationRule.NONE))
    for period in (0, 3, 16):
        after = leslie_matrix(result, period) @ result.counts[period].ravel()
        assert after == pytest.approx(result.counts[period + 1].ravel(), rel=1e-9)


def test_education_lowers_births_and_the_aggregate_run_misses_it():
    own = [
        RateEdit(Rate.TOTAL_FERTILITY, ALWAYS, children, level=level)
        for level, children in (("illiterate", 4), ("literate", 2))
    ]
    result = projected(synthetic.baseline(JUST_LITERATE), rates=tuple(own))
    # Literate women fill one more of the four groups of mothers in each period.
    expected = np.array([3.75, 3.25, 2.75, 2.25, 2])
    assert result.total_fertility[:5] == pytest.approx(expected)
    assert result.births[:4] == pytest.approx(5000 * expected[:4])
    assert result.aggregate[1:5, :, 0].sum(axis=1) == pytest.approx(5000 * 3.75)
    structure, behaviour = result.fertility_split
    assert structure[:5] == pytest.approx(expected - 3.75)
    assert behaviour == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("name", ["get", "cer", "cen", "ft", "sdg"])
def test_matched_mode_gives_the_uns_population(india, name):
    result = project(india, PRESETS[name])
    in_2051 = india.population.in_year(Sex.FEMALE, 2051)
    assert result.counts[8, 1, 4].sum() == pytest.approx(in_2051[20:25].sum(), rel=1e-9)
    assert result.counts.sum(axis=-1) == pytest.approx(india.un_population, rel=1e-9)
    assert not warnings(result)


def test_matched_mode_says_what_it_leaves_unused(india):
    edited = PRESETS["get"].with_rates([RateEdit(Rate.TOTAL_FERTILITY, ALWAYS, 6)])
    result = project(india, edited)
    assert result.counts == pytest.approx(project(india, PRESETS["get"]).counts)
    assert "Choose free mode" in warnings(result)


def test_in_free_mode_more_education_means_fewer_people(india):
    cer, get, fast = (project(india, preset(f"{r}+un")).population() for r in ("cer", "get", "ft"))
    assert get == pytest.approx(india.un_population.sum(axis=(1, 2)))
    assert fast[-1] < 0.97 * get[-1] < get[-1] < 0.97 * cer[-1]


def test_a_shorter_projection_is_the_start_of_a_longer_one(india):
    short, whole = (project(india, PRESETS["modern"], last) for last in (2030, 2100))
    assert short.years == range(2011, 2027, 5)
    assert short.counts == pytest.approx(whole.counts[:4])
    assert short.aggregate == pytest.approx(whole.aggregate[:4])
    assert len(short.rate(Rate.SEX_RATIO)) == 3


def test_life_expectancy_differs_as_asked_and_the_educated_outlive_the_others(india):
    result = project(india, PRESETS["get"])
    years = result.life_expectancy_at_15
    assert years - years[..., 2:3] == pytest.approx(
        np.broadcast_to([-3, -2, 0, 2], years.shape), abs=0.15
    )
    assert np.ptp(result.flows.survival[:, :, :3], axis=-1) == pytest.approx(0, abs=1e-12)
    assert percents_at(result, 2051, 80)[3] > 1.1 * percents_at(result, 2011, 40)[3]


def test_gaps_that_the_death_rates_cannot_give_are_told():
    assert "years from those asked for" in warnings(projected(life_expectancy_gaps=(-3, -2, 0, 2)))


def test_a_constant_death_rate_gives_its_exponential():
    deaths = tuple(RateEdit(Rate.DEATHS, ALWAYS, 20, age=age) for age in Rate.DEATHS.ages)
    result = projected(rates=deaths)
    assert result.counts[1, 0, 8].sum() == pytest.approx(5000 * math.exp(-0.1))
    assert result.rate(Rate.LIFE_EXPECTANCY) == pytest.approx(50)
    assert result.life_expectancy_at_15 == pytest.approx(50, abs=0.03)


def test_constant_mortality_keeps_the_first_period(india):
    later = (RateEdit(Rate.LIFE_EXPECTANCY, (2030, 2050), 90),)
    result = projected(india, mortality=MortalityRule.CONSTANT, rates=later)
    assert np.ptp(result.life_expectancy_at_15, axis=0) == pytest.approx(0)
    assert np.ptp(result.rate(Rate.LIFE_EXPECTANCY)) == 0
    assert "are not used" in warnings(result)


@pytest.mark.parametrize(
    "edit",
    [
        RateEdit(Rate.TRANSITION, (2021, 2025), 77, Sex.FEMALE, 15, "secondary"),
        RateEdit(Rate.TOTAL_FERTILITY, (2021, 2025), 3.3),
        RateEdit(Rate.TOTAL_FERTILITY, (2021, 2025), 3.3, level="primary"),
        RateEdit(Rate.FERTILITY, (2021, 2025), 99, age=30),
        RateEdit(Rate.FERTILITY, (2021, 2025), 99, age=30, level="none"),
        RateEdit(Rate.LIFE_EXPECTANCY, (2021, 2025), 55, Sex.MALE),
        RateEdit(Rate.DEATHS, (2021, 2025), 12, Sex.MALE, 1),
        RateEdit(Rate.MIGRATION, (2021, 2025), -1e6),
        RateEdit(Rate.MIGRATION, (2021, 2025), 5e5, Sex.FEMALE, 0),
        RateEdit(Rate.SEX_RATIO, (2021, 2025), 120),
    ],
    ids=lambda edit: f"{edit.rate}-{edit.age}-{edit.level}",
)
def test_an_edit_is_in_force_in_its_period_and_changes_nothing_before(india, edit):
    plain, edited = (project(india, preset("get+un").with_rates(each)) for each in ([], [edit]))
    assert edited.rate(edit.rate, edit.sex, edit.age, edit.level)[2] == pytest.approx(edit.value)
    assert edited.counts[:3] == pytest.approx(plain.counts[:3])
    assert edited.counts[3] != pytest.approx(plain.counts[3], rel=1e-4)


def test_an_edit_counts_for_the_years_that_it_covers():
    edits = (RateEdit(Rate.TOTAL_FERTILITY, (2003, 2010), 3), RateEdit(Rate.SEX_RATIO, (0, 9), 99))
    result = projected(rates=edits)
    assert result.total_fertility[:4] == pytest.approx([2.4, 3, 2.2, 2])
    assert "outside 2000 to 2100" in texts(result)


def test_migrants_have_the_residents_levels_tilted_by_their_weights():
    def cohort(yearly, weights):
        edit = RateEdit(Rate.MIGRATION, ALWAYS, yearly, Sex.MALE, 40)
        return projected(rates=(edit,), migration_weights=weights).counts[1, 0, 8]

    assert cohort(200, ()) == pytest.approx([1200, 2400, 1800, 600])
    assert cohort(-260, (1, 1, 1, 4)) == pytest.approx([800, 1600, 1200, 100])
    assert cohort(260, (1, 1, 1, 4)) == pytest.approx([1200, 2400, 1800, 900])
    assert cohort(-800, (1, 1, 1, 100)) == pytest.approx(np.array([2, 4, 3, 0]) / 9 * 1000)


def test_no_more_leave_than_there_are():
    result = projected(rates=(RateEdit(Rate.MIGRATION, (2000, 2004), -1200, Sex.MALE, 40),))
    assert result.counts[1, 0, 8].sum() == 0
    assert "1,000 could not" in warnings(result)


def test_residual_migration_is_what_the_rates_leave_unexplained():
    persons = np.full((151, 101), 1000.0)
    persons[55:, 60:65] = 1100  # from 2005 on, people stay for five years from the age of 60
    baseline = EducationBaseline(synthetic.table(), synthetic.demography(persons))
    result = projected(baseline)
    assert result.rate(Rate.MIGRATION, age=60)[:2] == pytest.approx([200, 200])
    assert result.rate(Rate.MIGRATION, age=65)[:2] == pytest.approx([0, -200], abs=1e-6)
    assert projected(baseline, migration=MigrationRule.NONE).population() == pytest.approx(202000)


def test_fertility_is_scaled_to_the_populations_children():
    demography = synthetic.demography()
    too_high = replace(demography, fertility=1.5 * demography.fertility)
    result = projected(EducationBaseline(synthetic.table(), too_high))
    assert result.total_fertility == pytest.approx(2)
    assert result.net_migrants == pytest.approx(0, abs=1e-4)


def test_a_population_whose_children_jump_gets_a_warning():
    persons = np.full((151, 101), 1000.0)
    persons[60, 5:10] = 1300
    result = projected(EducationBaseline(synthetic.table(), synthetic.demography(persons)))
    assert "from 2005, the population's young children change by 30%" in warnings(result)


@st.composite
def edits(draw, names):
    rate = draw(st.sampled_from(Rate))
    first = draw(st.integers(2000, 2060))
    levels = names[1:] if rate == Rate.TRANSITION else ["", *names] if rate.by_level else [""]
    return RateEdit(
        rate,
        (first, first + draw(st.integers(0, 60))),
        draw(st.floats(*rate.limits, allow_subnormal=False)),
        draw(st.sampled_from(Sex)) if rate.by_sex else Sex.BOTH,
        draw(st.sampled_from(rate.ages)),
        draw(st.sampled_from(levels)),
    )


@st.composite
def tables_and_scenarios(draw):
    years = sorted(draw(st.lists(st.integers(0, 20), min_size=2, max_size=7)))
    levels = tuple(Level.of(f"level {place}", each) for place, each in enumerate(years))
    names = [level.name for level in levels]
    random = np.random.default_rng(draw(st.integers(0, 999)))
    counts = random.integers(0, 3, (2, 21, len(levels))) * random.uniform(1, 1e7, len(levels))
    counts[:, 3, 0] += 1
    first_age = draw(st.sampled_from([0, 10, 15]))
    table = {"levels": levels, "ages": AGE_GROUPS, "counts": counts, "first_age": first_age}
    by_level = {
        what.value: tuple(random.uniform(*what.limits, len(levels)))
        for what in draw(st.sets(st.sampled_from(LevelInput)))
    }
    milestones = st.builds(
        Milestone,
        st.sampled_from(Sex),
        st.sampled_from(names[1:]),
        st.integers(1990, 2150),
        st.floats(0, 100),
    )
    rules = (EducationRule, Mode, FertilityRule, MortalityRule, MigrationRule)
    return table, EducationScenario(
        "random",
        *(draw(st.sampled_from(each)) for each in rules),
        own_counts=draw(st.booleans()),
        smooth_fertility=draw(st.booleans()),
        milestones=tuple(draw(st.lists(milestones, max_size=3))),
        rates=tuple(draw(st.lists(edits(names), max_size=4))),
        **by_level,
    )


@given(tables_and_scenarios())
def test_people_are_conserved_and_never_negative(india, drawn):
    fields, scenario = drawn
    result = project(replace(india, table=replace(india.table, **fields)), scenario)
    totals = result.population()
    assert (result.counts >= 0).all()
    accounted = totals[:-1] + result.births - result.deaths + result.net_migrants
    assert totals[1:] == pytest.approx(accounted, rel=1e-9, abs=1e-9 * totals.max())
    assert ((result.flows.transitions >= 0) & (result.flows.transitions <= 1 + 1e-12)).all()
    assert np.isfinite(result.aggregate).all()
    assert np.isfinite(list(result.inputs.values())).all()
    assert "nan" not in texts(result).split()
    if scenario.mode == Mode.MATCHED:
        assert result.counts.sum(axis=-1) == pytest.approx(india.un_population, rel=1e-6)
