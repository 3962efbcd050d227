"""The pooled base, on synthetic observations."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from galp_desktop.analysis.accuracy.intervals import interval
from galp_desktop.core.ages import ADULTS, ELDERLY, WORKING_AGE, YOUTH, AgeGroup, Sex
from galp_desktop.core.logits import expit, logit
from galp_desktop.core.messages import InputError
from galp_desktop.core.places import SourceFile
from galp_desktop.models.literacy.baseline import fitted_baseline
from galp_desktop.models.literacy.evidence import ObservedRate, ObservedYear, Standing, in_order
from galp_desktop.models.literacy.pooled.findings import contradictions
from galp_desktop.models.literacy.pooled.fit import fit_pooled
from galp_desktop.models.literacy.pooled.prior import PRIOR
from galp_desktop.models.literacy.projection import project
from galp_desktop.models.literacy.scenario import AdultRule, Base, EntryRule, Scenario
from tests.synthetic import RATES, YEAR, baseline, population, texts

POOLED = Scenario.plain(Base.POOLED)
PEOPLE = population(first_year=1960)
SEXES = (Sex.MALE, Sex.FEMALE)
TO_49 = {ages: rate for ages, rate in RATES.items() if ages != "50+"}


def true_rate(year, sex, ages):
    """A place that follows the prior exactly, worked out age by age. All ages are equally many."""
    age = np.arange(ages.first, ages.stop)
    gain = 0.04 if sex is Sex.MALE else 0.048
    learned = 0.02 * (np.minimum(age, 24) - 15) + 0.006 * np.maximum(age - 55, 0)
    return float(expit(0.3 + gain * (year - age - 1965) + learned).mean())


def survey(year, groups=(YOUTH, WORKING_AGE, ELDERLY), shift=0.0, error=0.0):
    rates = tuple(
        ObservedRate(sex, ages, float(expit(logit(true_rate(year, sex, ages)) + shift)), error)
        for sex in SEXES
        for ages in groups
    )
    return ObservedYear(year, rates, SourceFile(f"synthetic {year}", ""))


def test_a_place_that_follows_the_prior_is_recovered_in_years_never_observed():
    fit = fit_pooled((survey(1990), survey(2010)), PEOPLE)
    for year, ages in [(1975, YOUTH), (2000, ADULTS), (2030, AgeGroup(40, 44))]:
        assert fit.rate(year, Sex.FEMALE, ages) == pytest.approx(
            true_rate(year, Sex.FEMALE, ages), abs=0.001
        )


def test_a_later_rate_of_the_young_alone_moves_the_young_most():
    alone = fit_pooled((survey(1990),), PEOPLE)
    joined = fit_pooled((survey(1990), survey(2010, [YOUTH], shift=0.6)), PEOPLE)
    young, old = (
        logit(joined.rate(2010, Sex.MALE, ages)) - logit(alone.rate(2010, Sex.MALE, ages))
        for ages in (YOUTH, ELDERLY)
    )
    assert 0.45 < young < 0.6
    assert 0 <= old < young / 3


def test_a_small_survey_counts_for_less_than_a_census():
    def pull(error):
        fit = fit_pooled((survey(2000), survey(2002, shift=0.4, error=error)), PEOPLE)
        return fit.rate(2002, Sex.MALE, ADULTS) - true_rate(2002, Sex.MALE, ADULTS)

    assert 0 < pull(0.08) < pull(0) / 2


def test_a_rate_of_both_sexes_beside_those_of_each_does_not_count_twice():
    by_sex = survey(2000, shift=0.2)
    both = replace(by_sex, rates=(*by_sex.rates, ObservedRate(Sex.BOTH, YOUTH, 0.1)))
    assert np.array_equal(
        fit_pooled((both,), PEOPLE).effects, fit_pooled((by_sex,), PEOPLE).effects
    )
    assert len(in_order([by_sex, replace(by_sex, source=SourceFile("copy", ""))])) == 1


def test_only_the_observation_that_the_others_contradict_is_flagged():
    years = (1990, 1995, 2000, 2005, 2010)
    assert not contradictions(fit_pooled(tuple(map(survey, years)), PEOPLE))
    evidence = tuple(survey(year, shift=0.8 * (year == 2000)) for year in years)
    (found,) = contradictions(fit_pooled(evidence, PEOPLE))
    assert found.observed.year == 2000
    assert found.fitted == pytest.approx(true_rate(2000, found.rate.sex, found.rate.ages), abs=0.02)


def test_what_is_left_out_or_only_projected_moves_nothing_and_the_reason_is_told():
    odd, estimate = (
        survey(2005, shift=1),
        replace(survey(2010, shift=1), standing=Standing.PROJECTED),
    )
    start = baseline().with_evidence([odd, estimate])
    without = project(start.with_left_out(odd, "Towns only"), POOLED)
    assert (
        without.rate(2020)
        == project(baseline(), POOLED).rate(2020)
        != project(start, POOLED).rate(2020)
    )
    assert "2005 (synthetic 2005) is left out. Reason: Towns only" in texts(without)
    assert without.baseline.with_evidence([odd]).evidence[-1].left_out == "Towns only"


def test_the_last_observation_cannot_be_left_out():
    with pytest.raises(InputError, match="one observation at least"):
        project(baseline().with_left_out(baseline().observations[0], "No"), POOLED)


def test_without_rules_the_projection_is_the_fit_and_rules_come_on_top():
    start = baseline().with_evidence([survey(1992)])
    plain = project(start, POOLED, 2040, 1990)
    assert np.allclose(plain.rates[Sex.MALE], start.pooled.rates(Sex.MALE, plain.years), atol=1e-9)
    entry, adult = (
        EntryRule(Sex.BOTH, (2005, 2005), 100),
        AdultRule(Sex.BOTH, (30, 30), (2010, 2010), 5),
    )
    ruled = project(start, Scenario("Both", Base.POOLED, (entry,), (adult,)), 2040, 1990)
    gains = ruled.rates[Sex.MALE][20] - plain.rates[Sex.MALE][20]  # in 2010
    assert ruled.rates[Sex.MALE][20, 20 - 15] == 1
    assert gains[30 - 15] == pytest.approx(0.05)
    assert np.count_nonzero(np.abs(gains) > 1e-9) == 2


def test_the_interval_is_narrowest_among_the_observations():
    start = baseline().with_evidence([survey(1995), survey(2005)])
    lower, upper = interval(project(start, POOLED, 2040, 1990), Sex.BOTH, ELDERLY)
    widths = logit(upper / 100) - logit(lower / 100)
    assert widths[10] < widths[0] < widths[-1]


@pytest.mark.parametrize("base", Base)
def test_a_table_to_49_gives_its_cohorts_and_no_adult_rate(base):
    projection = project(baseline(TO_49), Scenario.plain(base), YEAR + 10)
    assert projection.rate(YEAR, Sex.MALE, "15-24") == pytest.approx(75, abs=1)
    assert projection.rate(YEAR + 10, Sex.MALE, "55-59") == pytest.approx(20, abs=2)
    assert np.isnan([projection.rate(YEAR + 10, ages=ages) for ages in ("15+", "60-64")]).all()
    assert "born before 1951 have no rates" in texts(projection)


def test_older_cohorts_come_from_the_places_other_observations():
    projection = project(baseline(TO_49).with_evidence([survey(1992)]), POOLED)
    assert projection.has_all_ages
    assert "2000 (15-49)" in texts(projection)


def test_a_place_with_only_partial_observations_starts_from_the_fit():
    evidence = (survey(1995, [ADULTS]), survey(2005, [YOUTH]))
    projection = project(fitted_baseline("XXX", "", evidence, PEOPLE), POOLED)
    assert projection.years[0] == 2005
    assert projection.rate(2005, Sex.MALE) / 100 == pytest.approx(
        true_rate(2005, Sex.MALE, ADULTS), abs=0.002
    )


@settings(max_examples=25)
@given(
    st.lists(
        st.tuples(
            st.integers(1940, 2030),
            st.sampled_from(Sex),
            st.sampled_from([YOUTH, ELDERLY, ADULTS, AgeGroup(15, 49)]),
            st.sampled_from([0.0, 1.0]) | st.floats(0, 1),
        ),
        min_size=1,
        max_size=8,
    )
)
def test_any_observations_give_rates_and_the_order_does_not_matter(rows):
    source = SourceFile("synthetic", "")
    evidence = tuple(ObservedYear(year, (ObservedRate(*rate),), source) for year, *rate in rows)
    rates = [
        fit_pooled(each, PEOPLE, PRIOR).rates(Sex.BOTH, range(1970, 2051))
        for each in (evidence, evidence[::-1])
    ]
    assert ((rates[0] >= 0) & (rates[0] <= 1)).all()
    assert np.allclose(*rates, atol=1e-5)


def test_one_census_in_two_files_pulls_little_more_than_in_one():
    def pull(*census):
        fit = fit_pooled((survey(1998), *census, survey(2002)), PEOPLE)
        return fit.rate(2000, Sex.MALE, ADULTS) - true_rate(2000, Sex.MALE, ADULTS)

    once, again = survey(2000, shift=0.15), survey(2000, [AgeGroup(15, 39), AgeGroup(40)], 0.15)
    assert pull(once) < pull(once, again) < 1.1 * pull(once)


def test_the_latest_rate_is_called_a_projection_or_a_mean_where_it_is_one():
    estimate = replace(survey(2010, [ADULTS]), standing=Standing.PROJECTED)
    assert "points. That rate is a projection" in texts(
        project(baseline().with_evidence([estimate]), POOLED)
    )
    assert "points. That rate is the mean" in texts(project(baseline(), POOLED))
