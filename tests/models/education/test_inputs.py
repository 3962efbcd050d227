from dataclasses import replace

import numpy as np
import pytest

from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.edits import InSchool, Intake, Milestone, Rate, RateEdit
from galp_desktop.models.education.levels import FOUR_LEVELS, SIX_LEVELS, Level
from galp_desktop.models.education.projection import project
from galp_desktop.models.education.rules import (
    EducationRule,
    FertilityRule,
    MigrationRule,
    Mode,
    MortalityRule,
)
from galp_desktop.models.education.scenario import PRESETS, LevelInput, preset, scenario_grid
from galp_desktop.models.education.study import EducationStudy
from tests.models.education import synthetic
from tests.models.education.synthetic import EQUAL, grouped_table, projected, warnings
from tests.synthetic import texts

SPAN = (2000, 2004)


def based(persons, **fields):
    return EducationBaseline(grouped_table(persons, **fields), synthetic.demography())


def test_odd_groups_are_regrouped_by_single_ages():
    baseline = based({"0-6": (7000, 0), "7-9": (600, 2400), "10+": (45500, 45500)})
    assert baseline.shares[0, :3, 1] == pytest.approx([0, 3 / 5 * 0.8, 0.5])
    assert baseline.own_counts == pytest.approx(baseline.counts)
    assert "Ages 10+ span several" in warnings(baseline)


def test_india_keeps_its_census_shares_and_counts(india):
    assert india.shares[1, 5, 3] == pytest.approx(
        6216022 / (15072101 + 12312814 + 16468820 + 6216022)
    )
    assert india.own_counts.sum() == pytest.approx(india.table.counts.sum())
    assert india.years == range(2011, 2097, 5)
    assert not warnings(india)


def test_a_table_of_adults_leaves_children_without_levels():
    baseline = based({"15-19": (2000, 8000), "20-64": (45000, 45000)})
    assert baseline.first_age == 15
    assert baseline.shares[0, :, 1] == pytest.approx([0, 0, 0, 0.8] + [0.5] * 17)
    assert baseline.own_counts[0, 0].sum() == pytest.approx(10000)
    assert "ends with ages 20-64" in warnings(baseline)
    assert "2 times as many people" in warnings(baseline)


def test_an_empty_group_takes_the_levels_of_the_one_before():
    baseline = based({"15-19": (1000, 4000), "20-24": (0, 0), "25+": (76000, 0)})
    assert baseline.shares[0, 4] == pytest.approx([0.2, 0.8])
    assert "aged 20-24" in warnings(baseline)


def test_a_short_population_ends_the_projection_and_says_so():
    baseline = EducationBaseline(synthetic.table(), synthetic.demography(last_year=2032))
    assert projected(baseline).years[-1] == 2030
    assert "only to 2030" in texts(baseline)


def test_an_area_is_never_given_the_whole_countrys_people():
    table = synthetic.table(area="North")
    baseline = EducationBaseline(replace(table, counts=table.counts / 10), synthetic.demography())
    result = projected(baseline, mode=Mode.MATCHED)
    assert result.population() == pytest.approx(20200)
    assert "no figures for North" in warnings(result)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: grouped_table({"15-19": (1, 1), "25+": (1, 1)}), "no gap"),
        (lambda: grouped_table({"25+": (1, 1)}), "from age 15"),
        (lambda: grouped_table({"15+": (1, -1)}), "negative"),
        (lambda: grouped_table({"15+": (1, np.nan)}), "must be a number"),
        (lambda: based({"15-19": (0, 0), "20+": (1, 1)}), "no men or no women"),
        (lambda: synthetic.table(levels=FOUR_LEVELS[::-1]), "less schooling"),
        (lambda: synthetic.table(levels=FOUR_LEVELS[:1] * 4), "its own name"),
        (lambda: Level.of("long", 99), "between 0 and 30"),
        (
            lambda: replace(synthetic.baseline(), table=replace(synthetic.table(), year=2098)),
            "2095",
        ),
        (lambda: RateEdit(Rate.TOTAL_FERTILITY, SPAN, 40), "between 0 and 15"),
        (lambda: RateEdit(Rate.TOTAL_FERTILITY, SPAN, 2, age=15), "not given by age"),
        (lambda: RateEdit(Rate.TOTAL_FERTILITY, SPAN, 2, Sex.MALE), "not given by sex"),
        (lambda: RateEdit(Rate.TOTAL_FERTILITY, SPAN[::-1], 2), "backwards"),
        (lambda: RateEdit(Rate.FERTILITY, SPAN, 2, age=17), "first of a group"),
        (lambda: RateEdit(Rate.DEATHS, SPAN, 2, age=0, level="none"), "not given by level"),
        (lambda: RateEdit(Rate.TRANSITION, SPAN, 2, age=5), "needs the level"),
        (lambda: InSchool(Sex.BOTH, 25, 10), "first of a group"),
        (lambda: Milestone(Sex.BOTH, "primary", 9999, 10), "cannot be later"),
        (lambda: replace(EQUAL, fertility_ratios=(np.nan,)), "must be between"),
        (lambda: projected(desired_children=(3, 2)), "2 numbers, but the table has 4"),
        (lambda: projected(intakes=(Intake(Sex.BOTH, "college", 18, 5),)), "only these"),
        (lambda: projected(intakes=(Intake(Sex.BOTH, "none", 6, 5),)), "Everyone starts"),
        (lambda: projected(intakes=(Intake(Sex.BOTH, "primary", 6),)), "needs an enrolment"),
        (lambda: project(synthetic.baseline(), EQUAL, 2004), "2005 or later"),
        (lambda: preset("get+nothing"), "no scenario called"),
    ],
)
def test_bad_input_is_refused_in_words(make, words):
    with pytest.raises(InputError, match=words):
        make()


def test_six_levels_fall_into_the_papers_four_stages():
    assert [level.stage.rank for level in SIX_LEVELS] == [0, 1, 1, 2, 2, 3]


def test_every_choice_has_its_own_words():
    for choices in (Mode, EducationRule, FertilityRule, MortalityRule, MigrationRule):
        assert len({each.label for each in choices}) == len(choices)
        assert len({each.description for each in choices}) == len(choices)


def test_a_presets_name_tells_of_edits():
    get = preset("get")
    assert (get.label, get.identifier) == ("Global education trend", "get")
    assert replace(get, mode=Mode.FREE).identifier == "get, free"
    assert replace(get, fertility_ratios=(1,)).label == "Global education trend, edited"
    assert replace(get, name="Mine", fertility_ratios=(1,)).label == "Mine"


def test_the_grid_has_24_named_scenarios_that_keep_the_users_inputs():
    grid = scenario_grid()
    assert len({each.label for each in grid}) == 24
    assert all(preset(each.name) == each for each in grid)
    assert {each.fertility_ratios for each in scenario_grid(EQUAL)} == {(1,)}


def test_a_scenario_knows_which_inputs_it_uses():
    assert preset("rapid").uses(LevelInput.FERTILITY_CHANGES)
    assert not preset("rapid").uses(LevelInput.MIGRATION_WEIGHTS)
    assert not replace(preset("rapid"), mode=Mode.MATCHED).uses(LevelInput.FERTILITY_CHANGES)


def test_a_new_edit_replaces_the_old_one_of_its_cell():
    old, other = RateEdit(Rate.SEX_RATIO, SPAN, 110), RateEdit(Rate.TOTAL_FERTILITY, SPAN, 3)
    new = replace(old, value=120)
    assert EQUAL.with_rates([old, other]).with_rates([new]).rates == (other, new)


def test_a_study_edits_its_scenarios_and_levels():
    study = EducationStudy(synthetic.baseline(), last_year=2030).with_added(PRESETS["get"])
    assert study.scenario.name == "Global education trend (2)"
    assert study.projections[1] is study.projection
    assert [each.years[-1] for each in study.grid] == [2030] * 24
    longer = study.with_levels(tuple(replace(e, years=e.years * 1.5) for e in FOUR_LEVELS))
    assert longer.projection.mean_years() == pytest.approx(1.5 * study.projection.mean_years())
