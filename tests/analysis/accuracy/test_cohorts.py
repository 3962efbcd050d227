import csv

import numpy as np
import pytest

from galp_desktop.analysis.accuracy.age_period_cohort import fit_age_period_cohort
from galp_desktop.analysis.accuracy.cohorts import compare_cohorts
from galp_desktop.api import literacy
from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.logits import expit
from galp_desktop.core.messages import InputError
from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.projection import project
from galp_desktop.models.literacy.scenario import AdultUnit, Base, EntryRule, Scenario
from tests import synthetic
from tests.locations import CENSUS
from tests.synthetic_censuses import by_cohort, census

CONSTANT = Scenario.plain(Base.CONSTANT)
BROAD = {"15-24": 0.8, "25-64": 0.6, "65+": 0.4}


def samples(*names):
    return [literacy.initialize(SAMPLES / f"{name}.xlsx") for name in names]


def women_in_indias_census(year, first_age):
    path = CENSUS / f"india_{year}.csv"
    rows = csv.DictReader(path.read_text(encoding="utf-8").splitlines())
    [row] = (each for each in rows if (each["sex"], each["age_from"]) == ("female", str(first_age)))
    return 100 * int(row["literate"]) / int(row["total"])


def test_indias_cohorts_have_the_censuses_own_rates():
    comparison = compare_cohorts(*samples("india_2011", "india_2001"))
    changes = comparison.changes[Sex.FEMALE]
    assert comparison.years == (2001, 2011)
    assert [str(changes[0].ages), str(changes[-1].ages)] == ["15-19", "65-69"]
    assert changes[0].born == (1982, 1986)
    for change in changes:
        assert change.before == pytest.approx(women_in_indias_census(2001, change.ages.first))
        assert change.after == pytest.approx(women_in_indias_census(2011, change.ages.first + 10))


@pytest.mark.parametrize(
    "names", [("india_2001", "india_2011"), ("honduras_2001", "honduras_2013")]
)
def test_the_transitions_carry_the_first_census_toward_the_second(names):
    first, second = samples(*names)
    comparison = compare_cohorts(first, second)

    def miss(scenario):
        projection = project(first, scenario, second.year)
        misses = []
        for sex in first.sexes:
            for change in comparison.changes[sex]:
                aged = AgeGroup(
                    change.ages.first + comparison.gap, change.ages.last + comparison.gap
                )
                misses.append(projection.rate(second.year, sex, aged) - change.after)
        return np.abs(misses).mean()

    assert miss(comparison.as_scenario(first, CONSTANT, second.year)) < 0.55 * miss(CONSTANT)


@pytest.mark.parametrize("gap", [5, 10, 12])
def test_cohorts_that_keep_their_rate_show_no_change(gap):
    comparison = compare_cohorts(census(2000), census(2000 + gap))
    assert [each.points for each in comparison.changes[Sex.BOTH]] == pytest.approx(
        [0] * len(comparison.changes[Sex.BOTH]), abs=0.05
    )
    assert ("not a multiple of five" in synthetic.texts(comparison)) == (gap == 12)


@pytest.mark.parametrize(
    ("before", "after", "amount", "unit"),
    [
        (0.6, 0.8, 100 * (1 - 0.5**0.1), AdultUnit.PERCENT_OF_ILLITERATE),
        (0.6, 0.5, -1, AdultUnit.POINTS),
        (0.99, 1, 0.1, AdultUnit.POINTS),
    ],
)
def test_an_even_change_is_reproduced(before, after, amount, unit):
    first = census(2000, lambda *_: before)
    comparison = compare_cohorts(first, census(2010, lambda *_: after))
    scenario = comparison.as_scenario(first, CONSTANT, 2010)
    assert {(rule.amount, rule.unit) for rule in scenario.adults} == {(round(amount, 3), unit)}
    rate = project(first, scenario, 2010).rate(2010, "female", "25-74")
    assert rate == pytest.approx(100 * after, abs=0.01)


def test_full_literacy_gives_no_rules():
    first, second = (census(year, lambda *_: 1.0) for year in (2000, 2012))
    assert compare_cohorts(first, second).as_scenario(first, CONSTANT, 2010).adults == ()


def test_the_scenario_keeps_entry_rules_and_does_not_count_learning_twice():
    first, second = samples("india_2001", "india_2011")
    like = Scenario("Mine", Base.REFINED, (EntryRule(Sex.FEMALE, (2015, 2020), 99),))
    made = compare_cohorts(first, second).as_scenario(second, like, 2021)
    assert (made.base, made.entries) == (Base.TREND, like.entries)
    assert {rule.years for rule in made.adults} == {(2012, 2021)}


def test_a_table_by_sex_meets_one_for_both_sexes():
    first = census(2000)
    comparison = compare_cohorts(first, census(2010, lambda *_: 0.9, sexes=[Sex.BOTH]))
    assert list(comparison.changes) == [Sex.BOTH]
    assert {rule.sex for rule in comparison.as_scenario(first, CONSTANT, 2010).adults} == {Sex.BOTH}


@pytest.mark.parametrize(
    ("year", "sex", "reason"),
    [(1990, Sex.MALE, "different years"), (2000, Sex.FEMALE, "no sex"), (2055, Sex.MALE, "apart")],
)
def test_tables_that_cannot_be_compared_are_refused(year, sex, reason):
    with pytest.raises(InputError, match=reason):
        compare_cohorts(census(1990, sexes=[Sex.MALE]), census(year, lambda *_: 0.5, [sex]))


def test_broad_groups_and_short_gaps_are_warnings():
    comparison = compare_cohorts(synthetic.baseline(BROAD), census(2002))
    warnings = " ".join(each.text for each in comparison.notices if each.warning)
    assert "broad age groups" in warnings
    assert "close in time" in warnings


def test_both_sexes_are_weighted_by_the_population():
    [india] = samples("india_2001")
    male, female, both = (india.percent_literate(sex, AgeGroup(15, 19)) for sex in Sex)
    assert (male + female) / 2 < both < male  # there are more boys than girls


def fit(logit_of, years=(1990, 2000, 2010)):
    censuses = [census(year, lambda *at: float(expit(logit_of(*at)))) for year in years]
    return fit_age_period_cohort(censuses, Sex.FEMALE)


def progress(age, year):
    return 0.03 * (year - age - 1950)


@pytest.mark.parametrize("years", [(1990, 2000, 2010), (1991, 2001, 2013, 2018)])
def test_a_pure_cohort_effect_is_found_as_one(years):
    found = fit(progress, years)
    assert found.cohort.slope == pytest.approx(0.03, abs=1e-6)
    assert np.abs([*found.age.logits, *found.period.logits, found.miss]).max() < 1e-5


def test_a_census_that_counted_generously_is_a_bend_in_the_period_effect():
    found = fit(lambda age, year: progress(age, year) + 0.3 * (year == 2000))
    assert found.period.logits == pytest.approx([-0.1, 0.2, -0.1], abs=1e-6)
    assert found.miss < 0.01 < 2 < found.miss_of_cohorts_alone


def test_a_bend_by_age_is_found():
    found = fit(lambda age, year: progress(age, year) - 0.0002 * (age - 47) ** 2)
    assert np.polyfit(found.age.at, found.age.logits, 2)[0] == pytest.approx(-0.0002, rel=0.02)


def test_a_steady_period_trend_cannot_be_identified_and_the_fit_says_so():
    found = fit(lambda age, year: progress(age, year) + 0.01 * (year - 2000))
    slopes = [effect.slope for effect in (found.age, found.period, found.cohort)]
    assert slopes == pytest.approx([0.01, 0, 0.04], abs=1e-6)
    assert "No data can tell" in synthetic.texts(found)
    assert "zigzag" in synthetic.texts(found)
    assert "zigzag" not in synthetic.texts(fit(progress, (1990, 1995, 2000)))


def rough(age, year):
    """With a bend by age, none by period or cohort, and errors that repeat in every run."""
    return progress(age, year) - 0.0002 * (age - 47) ** 2 + 0.05 * np.sin(age * year)


@pytest.mark.parametrize(
    ("years", "tests", "period_errors"),
    [
        (
            (1990, 1995, 2000, 2010),
            [
                (7.31676, 11, 21, 5.37564e-05),
                (0.02748, 2, 21, 0.972925),
                (2.79255, 15, 21, 0.0153967),
                (5.78179, 14, 21, 0.000179927),
            ],
            [0.005688, 0.007331, 0.007706, 0.003737],
        ),
        (
            (1990, 2000, 2010),
            [
                (6.04474, 10, 10, 0.00440258),
                (0.04038, 1, 10, 0.844773),
                (1.24493, 14, 10, 0.370353),
                (5.06991, 12, 10, 0.00759513),
            ],
            [0.004108, 0.008216, 0.004108],
        ),
    ],
)
def test_tests_and_standard_errors_are_those_of_statsmodels(years, tests, period_errors):
    """From version 0.15.0: `wls` with a dummy for each age, year and cohort, `compare_f_test`,
    and `t_test` of the period effects less their straight line. It has no smoothing."""
    found = fit(rough, years)
    ours = [(each.statistic, *each.freedom, each.p) for each in found.tests.values()]
    np.testing.assert_allclose(np.array(ours)[:, :3], np.array(tests)[:, :3], rtol=0, atol=1e-5)
    np.testing.assert_allclose(np.array(ours)[:, 3], np.array(tests)[:, 3], rtol=1e-5)
    assert found.period.standard_errors == pytest.approx(period_errors, rel=0.005)


def test_an_exact_fit_has_no_tests_and_says_so():
    found = fit(progress)
    assert found.tests == {}
    assert np.isnan(found.age.standard_errors).all()
    assert "no tests" in synthetic.texts(found)


def test_the_fit_needs_three_tables_in_five_year_groups():
    tables = [census(1990, by_cohort), synthetic.baseline(BROAD), census(2010)]
    with pytest.raises(InputError, match="three or more"):
        fit_age_period_cohort(tables, Sex.MALE)
    assert "left out" in synthetic.texts(fit_age_period_cohort([*tables, census(2020)], Sex.MALE))
