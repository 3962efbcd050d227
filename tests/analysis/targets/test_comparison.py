"""Synthetic tables have 1,000 people of each sex at each of the 86 adult ages."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from galp_desktop.analysis.targets.comparison import compare
from galp_desktop.core.ages import BROAD_GROUPS, YOUTH, Sex
from galp_desktop.core.messages import InputError
from galp_desktop.models.literacy.scenario import AdultRule, Base, EntryRule, Scenario
from galp_desktop.models.literacy.study import Study
from galp_desktop.models.literacy.target import Figure, Goal, Target
from tests import synthetic

HALF = synthetic.baseline(synthetic.level(0.5))
RISING = synthetic.baseline()
CONSTANT = Scenario.plain(Base.CONSTANT)
GIRLS = Scenario("Girls", entries=(EntryRule(Sex.FEMALE, (2001, 2060), 100),))
BOTH_LEVERS = replace(
    GIRLS, name="Both", adults=(AdultRule(Sex.FEMALE, (40, 40), (2001, 2005), 10),)
)


def test_figures_and_split_match_a_calculation_by_hand():
    target = Target(Goal.RATE, 2010, Sex.FEMALE, percent=60)
    comparison = compare(Study(HALF, (CONSTANT, BOTH_LEVERS), target=target))
    first, second = comparison.outcomes
    # Ten cohorts gain 50 points at entry, and five gain 10 at age 40.
    assert second.split == pytest.approx((0, 500 / 86, 50 / 86), abs=1e-9)
    assert second.value == pytest.approx(50 + 550 / 86)
    assert second.difference == second.change == pytest.approx(550 / 86)
    assert second.from_target == pytest.approx(550 / 86 - 10)
    assert second.illiterate == pytest.approx(43_000 - 5_500)
    # 860 points are needed: 50 from the adults, and 16.2 cohorts' worth at entry.
    assert (first.first_met, second.first_met, comparison.level) == (None, 2017, 60)


def test_momentum_is_the_young_replacing_the_old():
    (outcome,) = compare(Study(RISING), Figure(2010, Sex.MALE)).outcomes
    rates = 100 * RISING.profiles[Sex.MALE].adults
    assert outcome.split == pytest.approx(((10 * rates[0] - rates[-10:].sum()) / 86, 0, 0))
    assert outcome.from_target is None


@given(
    st.sampled_from(Base),
    st.floats(0, 100),
    st.floats(-30, 30),
    st.builds(
        Figure,
        st.integers(2000, 2060),
        st.sampled_from(Sex),
        st.sampled_from(BROAD_GROUPS),
        st.booleans(),
    ),
)
def test_the_parts_sum_to_the_whole(base, entry, points, figure):
    entries = (EntryRule(Sex.FEMALE, (2003, 2012), entry, reach=True),)
    adults = (AdultRule(Sex.BOTH, (15, 30), (2005, 2008), points),)
    study = Study(RISING, (Scenario("Any", base, entries, adults),), last_year=2020)
    (outcome,) = compare(study, figure).outcomes
    whole = outcome.by_year[figure.year - 2000] - outcome.by_year[0]
    assert sum(outcome.split) == pytest.approx(whole, abs=1e-9)
    assert outcome.change == whole


def test_halving_is_of_the_jump_off_years_rate():
    comparison = compare(Study(HALF, (GIRLS,), target=Target(Goal.HALVE, 2010, Sex.FEMALE, YOUTH)))
    assert (comparison.level, comparison.outcomes[0].first_met) == (pytest.approx(75), 2005)


def test_parity_is_judged_by_the_gap_in_either_direction():
    comparison = compare(Study(HALF, (GIRLS,), target=Target(Goal.PARITY, 2010, ages=YOUTH)))
    assert (comparison.level, comparison.outcomes[0].from_target) == (0, pytest.approx(50))
    assert not comparison.target.is_met(50, 0)


def test_a_target_past_the_last_year_extends_the_lines():
    comparison = compare(Study(HALF, last_year=2010, target=Target(Goal.HALVE, 2030)))
    assert comparison.years == range(2000, 2031)


@pytest.mark.parametrize("target", [Target(Goal.PARITY, 2010), Target(Goal.HALVE, 2000)])
def test_a_target_that_no_longer_fits_the_table_is_left_out_with_a_warning(target):
    comparison = compare(Study(synthetic.baseline(sexes=(Sex.BOTH,)), target=target))
    assert comparison.target is None
    assert any("target is left out" in each.text and each.warning for each in comparison.notices)


def test_a_notice_names_its_scenario():
    typo = Scenario("Typo", entries=(EntryRule(Sex.BOTH, (2001, 2060), 0.95),))
    assert 'Scenario "Typo": An entry rate' in synthetic.texts(compare(Study(HALF, (GIRLS, typo))))


def test_scenarios_keep_distinct_names():
    study = Study(HALF).with_added(GIRLS).with_added(GIRLS).with_added(CONSTANT)
    labels = [each.label for each in study.scenarios]
    assert labels == ["Constant", "Girls", "Girls (2)", "Constant (2)"]
    for name in ("Girls", " Girls  (2)", "constant", "Constant", "  "):
        with pytest.raises(InputError):
            study.with_renamed(name)


def test_the_last_scenario_stays():
    study = Study(HALF).with_added(GIRLS).without_chosen()
    assert study.scenario == CONSTANT
    with pytest.raises(InputError, match="only scenario"):
        study.without_chosen()
