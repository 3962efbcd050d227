import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from galp_desktop.core.ages import ADULTS, PUBLISHED_GROUPS, YOUTH, Sex
from galp_desktop.core.messages import InputError
from galp_desktop.models.literacy.baseline import initialize
from galp_desktop.models.literacy.entry import entry_rates
from galp_desktop.models.literacy.graduation import AgeProfile
from galp_desktop.models.literacy.indicators import adjusted_parity_index, parity_index
from galp_desktop.models.literacy.projection import project
from galp_desktop.models.literacy.scenario import AdultRule, AdultUnit, Base, EntryRule, Scenario
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.models.literacy.trend import fit_trend
from tests import synthetic
from tests.synthetic import level, texts

MALE, FEMALE, BOTH = Sex
CONSTANT, TREND = Scenario.plain(Base.CONSTANT), Scenario.plain(Base.TREND)
HALF = synthetic.baseline(level(0.5))


def entries(*rules):
    return 100 * entry_rates(HALF, Scenario("test", entries=rules), FEMALE, 2006)


def with_adults(*rules, baseline=HALF):
    return project(baseline, Scenario("test", adults=rules), 2010)


def by_sex(male, female):
    rows = {MALE: synthetic.rate_rows(level(male)), FEMALE: synthetic.rate_rows(level(female))}
    return initialize(LiteracyTable("XXX", 2000, rows), synthetic.population())


def test_the_trend_is_the_line_through_ages_15_to_30_alone():
    rates = 1 / (1 + np.exp(-(2 - 0.1 * (np.arange(101) - 15))))
    rates[:15] = rates[31:] = 0.123
    trend = fit_trend(AgeProfile((), rates, rates, rates), 2000)
    assert trend.at(2010) == pytest.approx(1 / (1 + math.exp(-3)))


def test_a_falling_trend_keeps_falling_and_warns():
    falling = synthetic.RATES | {"15-19": 0.5, "20-24": 0.55}
    result = project(synthetic.baseline(falling), TREND)
    assert (np.diff(result.rates[MALE][1:, 0]) < 0).all()
    assert any(each.warning and "the trend falls" in each.text for each in result.notices)


@pytest.mark.parametrize(("rate", "entry"), [(1.0, 0.9999), (0.0, 0.0001)])
def test_rates_of_exactly_0_or_1_move_just_inside_for_the_trend(rate, entry):
    result = project(synthetic.baseline(level(rate)), TREND)
    assert result.rates[MALE][1:, 0] == pytest.approx(entry)


def test_a_level_holds_in_its_years_only():
    assert entries(EntryRule(FEMALE, (2002, 2003), 90)) == pytest.approx(
        [50, 50, 90, 90, 50, 50, 50]
    )


def test_reach_goes_in_a_straight_line_and_stays():
    rule = EntryRule(BOTH, (2002, 2005), 90, reach=True)
    assert entries(rule) == pytest.approx([50, 50, 60, 70, 80, 90, 90])


def test_rules_leave_the_other_sex_and_the_observed_year_alone():
    rules = EntryRule(MALE, (2001, 2006), 10), EntryRule(FEMALE, (1980, 2001), 90)
    assert entries(*rules, EntryRule(FEMALE, (1990, 1998), 0)) == pytest.approx([50, 90] + [50] * 5)
    assert "changes nothing up to 2000" in texts(project(HALF, Scenario("test", entries=rules)))


@pytest.mark.parametrize(
    ("amount", "unit", "after"),
    [
        (10, AdultUnit.POINTS, 0.6),
        (-10, AdultUnit.POINTS, 0.4),
        (10, AdultUnit.PERCENT_OF_ILLITERATE, 0.55),
        (200, AdultUnit.PERSONS, 0.7),
        (-200, AdultUnit.PERSONS, 0.3),
    ],
)
def test_a_cohort_keeps_an_adult_change_as_it_ages(amount, unit, after):
    result = with_adults(AdultRule(FEMALE, (25, 25), (2003, 2003), amount, unit))
    expected = np.full((11, 86), 0.5)
    for later in range(8):
        expected[3 + later, 10 + later] = after
    assert result.rates[FEMALE] == pytest.approx(expected)
    assert result.rates[MALE] == pytest.approx(0.5)
    assert "was reduced" not in texts(result)


def test_persons_of_both_sexes_are_split_by_their_illiterates():
    rule = AdultRule(BOTH, (25, 25), (2001, 2001), 400, AdultUnit.PERSONS)
    result = with_adults(rule, baseline=by_sex(0.8, 0.4))
    assert [result.rates[sex][1, 10] for sex in (MALE, FEMALE)] == pytest.approx([0.9, 0.7])


@pytest.mark.parametrize(("amount", "unit"), [(60, AdultUnit.POINTS), (501, AdultUnit.PERSONS)])
def test_an_amount_that_is_too_large_is_cut_with_a_notice(amount, unit):
    result = with_adults(AdultRule(MALE, (25, 25), (2004, 2005), amount, unit))
    assert result.rates[MALE][4, 10] == 1
    assert "was reduced, first in 2004" in texts(result)


def test_a_table_of_both_sexes_gives_no_male_or_female_figures():
    baseline = synthetic.baseline(level(0.5), sexes=[BOTH])
    result = project(baseline, TREND)
    assert result.sexes == (BOTH,)
    assert result.counts(BOTH, YOUTH).literate[0] == pytest.approx(10_000)
    with pytest.raises(InputError, match="no results"):
        result.counts(FEMALE)
    with pytest.raises(InputError, match="rule for one sex"):
        project(baseline, Scenario("girls", entries=(EntryRule(FEMALE, (2005, 2010), 100),)))


@pytest.mark.parametrize(
    ("male", "female", "index", "adjusted"), [(0.8, 0.4, 0.5, 0.5), (0.4, 0.8, 2.0, 1.5)]
)
def test_parity_indices(male, female, index, adjusted):
    result = project(by_sex(male, female), CONSTANT)
    assert parity_index(result, ADULTS) == pytest.approx(index)
    assert adjusted_parity_index(result, ADULTS) == pytest.approx(adjusted)


def test_cohorts_are_carried_backward_too():
    baseline = synthetic.baseline()
    result = project(baseline, CONSTANT, 1997, first_year=1995)
    assert result.years == range(1995, 1998)
    assert result.rate(1995, MALE, "15-19") == pytest.approx(70)


@pytest.mark.parametrize(
    ("last_year", "fault"),
    [
        (1999, "between 2000 and 2100"),
        (2101, "between 2000 and 2100"),
        (2070, "covers 1990 to 2060"),
    ],
)
def test_impossible_last_years_are_refused(last_year, fault):
    with pytest.raises(InputError, match=fault):
        project(HALF, CONSTANT, last_year)


def spans(first, last):
    return st.lists(st.integers(first, last), min_size=2, max_size=2).map(sorted).map(tuple)


SEXES, YEARS = st.sampled_from(Sex), spans(1995, 2035)
ENTRY_RULES = st.builds(EntryRule, SEXES, YEARS, st.integers(0, 100), st.booleans())
ADULT_RULES = st.builds(
    AdultRule, SEXES, spans(15, 100), YEARS, st.integers(-100, 100), st.sampled_from(AdultUnit)
)
BASES = st.sampled_from([Base.CONSTANT, Base.TREND])


def some(rules):
    return st.lists(rules, max_size=4).map(tuple)


@given(BASES, some(ENTRY_RULES), some(ADULT_RULES), st.integers(0, 1000))
def test_rates_stay_rates_and_people_sum_to_the_population(base, entry, adult, seed):
    population = synthetic.population(np.random.default_rng(seed).integers(0, 300, (71, 101)))
    baseline = initialize(synthetic.table(), population)
    result = project(baseline, Scenario("test", base, entry, adult), 2030)
    for sex in result.sexes:
        for ages in PUBLISHED_GROUPS:
            counts = result.counts(sex, ages)
            persons = population.of(sex)[10:41, ages.within()].sum(axis=1)
            assert np.allclose(counts.literate + counts.illiterate, persons, rtol=1e-12)
            assert ((counts.percent >= 0) & (counts.percent <= 100)).all()


@given(BASES, some(ENTRY_RULES))
def test_cohorts_keep_their_rate(base, entry):
    for rates in project(synthetic.baseline(), Scenario("test", base, entry), 2030).rates.values():
        assert (rates[1:, 1:] == rates[:-1, :-1]).all()


@given(some(ENTRY_RULES), st.dictionaries(st.integers(2001, 2030), st.integers(0, 100), min_size=1))
def test_setting_single_years_leaves_every_other_year_alone(rules, edits):
    before = Scenario("test", entries=rules)
    after = before.with_entry_rates({(FEMALE, year): rate for year, rate in edits.items()})
    expected = entry_rates(HALF, before, FEMALE, 2040)
    for year, percent in edits.items():
        expected[year - 2000] = percent / 100
    assert (entry_rates(HALF, after, FEMALE, 2040) == expected).all()
    assert (entry_rates(HALF, after, MALE, 2040) == entry_rates(HALF, before, MALE, 2040)).all()
