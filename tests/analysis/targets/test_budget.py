"""Synthetic tables have 1,000 people of each sex at each adult age, 2000 to 2060."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from galp_desktop.analysis.targets.budget import (
    budget_of,
    first_year_to_act,
    in_unit,
    new_campaign,
    reaches,
)
from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError
from galp_desktop.models.literacy.costs import Costs
from galp_desktop.models.literacy.projection import project
from galp_desktop.models.literacy.scenario import AdultRule, AdultUnit, Scenario
from galp_desktop.models.literacy.study import Study
from galp_desktop.reports.literacy.budget import budget_in_words, budget_table, reach_in_words
from galp_desktop.reports.literacy.scenarios import in_words
from galp_desktop.storage.project.file import Project, read_project, write_project
from galp_desktop.storage.scenario_file import read_scenario, scenario_to_fields, write_scenario
from tests import synthetic
from tests.synthetic_evidence import POOLED, study_to_49

HALF = synthetic.baseline(synthetic.level(0.5))
RISING = synthetic.baseline()
LEARNERS, POINTS, PERCENT, PERSONS = AdultUnit


def rule(amount, unit=LEARNERS, years=(2001, 2003), ages=(15, 49), sex=Sex.BOTH):
    return AdultRule(sex, ages, years, amount, unit)


def having(*rules):
    return Scenario("campaign", adults=rules)


def test_learners_are_one_total_for_all_ages_and_both_sexes():
    result = project(HALF, having(rule(3_500)), 2001)
    # A tenth of the 35,000 illiterate people aged 15 to 49.
    assert [result.rate(2001, sex, "15-49") for sex in Sex] == pytest.approx([55] * 3)
    assert result.rate(2001, ages="50+") == pytest.approx(50)


@given(st.integers(-3_000, 3_000), st.integers(15, 60), st.sampled_from(Sex))
def test_learners_add_just_so_many_and_are_drawn_evenly(count, age, sex):
    campaign = having(rule(count, years=(2001, 2001), ages=(age, age + 30), sex=sex))
    before, after = (project(RISING, each, 2001) for each in (having(), campaign))
    assert after.counts().literate[1] - before.counts().literate[1] == pytest.approx(count)
    assert reaches(RISING, campaign)[0].total == pytest.approx(count)
    one = Sex.MALE if sex == Sex.BOTH else sex
    old, new = (each.rates[one][1, age - 15 : age + 16] for each in (before, after))
    assert np.ptp((new - old) / (1 - old if count > 0 else old)) < 1e-12


def test_a_campaign_runs_out_of_people_and_says_so():
    campaign = having(rule(20_000))
    # 1,000 illiterate people turn 15 each year. In 2002, a 35th of those left have turned 50.
    (reach,) = reaches(HALF, campaign)
    assert reach.people == pytest.approx([20_000, 15_000 * 34 / 35 + 1_000, 1_000])
    assert "Too few people are left" in synthetic.texts(project(HALF, campaign, 2003))
    assert reach_in_words(reach) == "People taught: 20,000 in 2001, 1,000 in 2003, 36,600 in all."


@pytest.mark.parametrize(
    ("amount", "unit", "people"),
    [(100, LEARNERS, 100), (100, PERSONS, 3_500), (2, POINTS, 1_400), (2, PERCENT, 700)],
)
def test_every_unit_has_its_people_and_can_be_turned_into_the_others(amount, unit, people):
    given_rule = rule(amount, unit)
    assert reaches(HALF, having(given_rule))[0].people[0] == pytest.approx(people)
    for other in AdultUnit:
        turned = in_unit(HALF, having(), given_rule, other)
        assert turned.unit == other
        assert reaches(HALF, having(turned))[0].people[0] == pytest.approx(people, abs=6)


def test_totals_cover_a_rules_own_years_as_far_as_they_can_be_projected():
    spans = ((1990, 2000), (1995, 2002), (2055, 2090), (2070, 2080))
    found = reaches(HALF, having(*(rule(10, years=span) for span in spans)))
    assert [each.total for each in found] == pytest.approx([0, 20, 60, 0])
    assert reach_in_words(found[0]) == "No effect in these years."


def test_a_budget_by_hand():
    scenario = having(rule(700), rule(1_400, years=(2003, 2004)), rule(-500))
    budget = budget_of(HALF, scenario, Costs(50, "USD", 70))
    table = budget_table(budget)
    assert [each.heading for each in table.columns][1:] == [
        "Learners",
        "Enrolments",
        "Budget (USD)",
    ]
    assert [row[0] for row in table.rows] == [2001, 2002, 2003, 2004, "Total"]
    assert table.rows[2][1:] == pytest.approx([2_100, 3_000, 150_000])
    assert table.rows[-1][1:] == pytest.approx([4_900, 7_000, 350_000])
    assert budget_in_words(budget) == "Enrolments needed: 7,000. Budget: 350,000 USD."
    assert len(budget_table(replace(budget, costs=Costs())).columns) == 2
    assert budget_of(HALF, having(rule(-500)), Costs(50)) is None
    assert list(in_words(scenario, HALF))[-1].endswith("literacy: 500 a year, 1,500 in all.")


@pytest.mark.parametrize("fields", [(-1,), (math.nan,), (5, "", 0.7), (5, "", 101)])
def test_impossible_costs_are_refused(fields):
    with pytest.raises(InputError, match="must be"):
        Costs(*fields)


def test_people_who_were_never_observed_are_not_counted_without_a_word():
    baseline = study_to_49().baseline
    old = rule(1, PERCENT, ages=(15, 80), sex=Sex.FEMALE)
    assert "unknown" in reach_in_words(reaches(baseline, having(old))[0])
    for ages, is_warned in (((15, 80), True), ((15, 49), False)):
        result = project(baseline, having(rule(10, ages=ages)), 2005)
        assert ("is a guess" in synthetic.texts(result)) == is_warned


def test_a_new_campaign_starts_next_year_with_a_round_number():
    assert first_year_to_act(HALF, 2026, 2050) == 2027
    assert first_year_to_act(HALF, 2026, 2015) == first_year_to_act(HALF, 1990, 2050) == 2001
    women = synthetic.baseline(synthetic.level(0.5), sexes=[Sex.FEMALE])
    expected = rule(200, years=(2027, 2036), sex=Sex.FEMALE)  # 1% is 175
    assert new_campaign(women, having(), (2027, 2050)) == expected


def test_learners_and_costs_are_stored(tmp_path):
    scenario = having(rule(1_250_000))
    write_scenario(scenario, tmp_path / "a.toml")
    assert read_scenario(tmp_path / "a.toml") == scenario
    versions = [
        scenario_to_fields(s)["version"] for s in (scenario, POOLED, having(rule(1, PERSONS)))
    ]
    assert versions == [2, 2, 1]
    study = Study(HALF, (scenario,), costs=Costs(12.5, "₹", 65))
    write_project(Project((study,)), tmp_path / "a.galp")
    (back,) = read_project(tmp_path / "a.galp").studies
    assert (back.scenarios, back.costs) == (study.scenarios, study.costs)
