from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from galp_desktop.analysis.world.imputation import MORE_DEVELOPED, Imputation, impute
from galp_desktop.analysis.world.regions import sum_regions, tally_of, tally_without_data
from galp_desktop.core.ages import ADULTS, PUBLISHED_GROUPS, AgeGroup, Sex
from galp_desktop.core.messages import InputError
from galp_desktop.models.literacy.baseline import initialize
from galp_desktop.models.literacy.projection import project
from galp_desktop.models.literacy.scenario import Base, Scenario
from tests import synthetic

YEARS = range(1995, 2006)
BY_SEX = (Sex.MALE, Sex.FEMALE)


def projected(rates, persons, sexes=BY_SEX):
    table = synthetic.table(synthetic.rate_rows(rates), sexes)
    baseline = initialize(table, synthetic.population(persons))
    return project(baseline, Scenario.plain(Base.TREND), YEARS[-1], YEARS[0])


def country(rate, persons, sexes=BY_SEX):
    return tally_of(projected(synthetic.level(rate), persons, sexes), YEARS)


def missing(persons):
    return tally_without_data(synthetic.population(persons), YEARS)


def region(tallies):
    return sum_regions({"All": list(tallies)}, tallies, YEARS)[0]


def imputed(tallies, circles=None, percent=None):
    circles = circles or dict.fromkeys(tallies, ("Near",))
    return region(impute(tallies, circles, Imputation(percent))[0])


def test_a_region_sums_counts_and_does_not_average_rates():
    total = region({"A": country(0.9, 300), "B": country(0.5, 100), "C": missing(100)})
    assert total.counts().percent == pytest.approx(80)
    assert total.counts().population == pytest.approx(2 * 86 * 400)
    assert total.coverage() == pytest.approx(80)
    assert (total.with_data, total.imputed, total.left_out) == (("A", "B"), (), ("C",))
    assert not total.imputes


def test_a_country_listed_twice_counts_once_and_a_region_without_data_has_no_results():
    tallies = {"A": country(0.9, 100), "C": missing(100)}
    (only,) = sum_regions({"Twice": ["A", "A", "C"], "Empty": ["C"]}, tallies, YEARS)
    assert only.coverage() == pytest.approx(50)


def test_a_table_for_both_sexes_covers_neither_alone():
    total = region({"A": country(0.9, 300), "B": country(0.5, 100, (Sex.BOTH,))})
    assert total.counts(Sex.FEMALE).percent == pytest.approx(90)
    assert total.coverage(Sex.FEMALE) == pytest.approx(75)
    assert total.counts(Sex.BOTH).percent == pytest.approx(80)
    assert total.coverage(Sex.BOTH) == pytest.approx(100)


def test_a_table_for_women_does_not_stand_for_both_sexes():
    tallies = {"A": country(0.9, 300), "B": country(0.5, 100, (Sex.FEMALE,))}
    assert region(tallies).counts(Sex.BOTH).percent == pytest.approx(90)
    total = imputed(tallies)
    assert total.counts(Sex.BOTH).percent == pytest.approx((700 * 90 + 100 * 50) / 800)
    assert total.coverage(Sex.BOTH) == pytest.approx(100 * 700 / 800)


def test_groups_that_split_five_years_are_refused():
    with pytest.raises(InputError, match="no results"):
        region({"A": country(0.9, 1)}).counts(Sex.BOTH, AgeGroup(15, 17))


def test_the_nearest_circle_with_data_gives_the_rates():
    tallies = {"A": country(0.9, 100), "B": country(0.5, 100), "C": missing(100)}
    tallies |= {"D": missing(100), "E": missing(100)}
    circles = {"A": ("East", "All"), "B": ("West", "All"), "C": ("West", "All")}
    circles |= {"D": ("North", "All"), "E": ("Far",)}
    total = imputed(tallies, circles)
    assert total.counts().percent == pytest.approx((90 + 50 + 50 + 70) / 4)
    assert total.coverage() == pytest.approx(40)
    assert (total.imputed, total.left_out) == (("C", "D"), ("E",))
    assert total.imputes


def test_a_fixed_rate_applies_only_to_developed_countries_without_data():
    tallies = {"A": country(0.9, 100), "B": missing(100)}
    total = imputed(tallies, dict.fromkeys(tallies, (MORE_DEVELOPED,)), percent=98)
    assert total.counts().percent == pytest.approx(94)


@pytest.mark.parametrize("percent", [0.99, 101, float("nan")])
def test_the_fixed_rate_must_be_a_percentage(percent):
    with pytest.raises(InputError, match="percentage"):
        Imputation(percent)


def test_a_donor_without_centenarians_still_gives_them_a_rate():
    tallies = {"A": country(0.9, [100] * 100 + [0]), "B": missing(100)}
    assert imputed(tallies).counts(Sex.BOTH, AgeGroup(100)).percent == pytest.approx(90)


def test_a_region_of_one_country_is_that_country():
    projection = projected(synthetic.RATES, np.linspace(2000, 10, 101))
    alone = region({"A": tally_of(replace(projection), YEARS)})
    for ages in PUBLISHED_GROUPS:
        assert alone.counts(Sex.BOTH, ages).percent == pytest.approx(
            projection.counts(Sex.BOTH, ages).percent
        )


@given(
    st.lists(
        st.tuples(
            st.floats(0.05, 0.95),
            st.integers(1, 10**6),
            st.sampled_from([BY_SEX, (Sex.BOTH,), (Sex.MALE,), None]),
        ),
        max_size=3,
    )
)
def test_imputing_counts_everyone_keeps_the_sexes_adding_up_and_covers_nobody_new(others):
    tallies = {"A": country(0.7, 1000)}
    for index, (rate, persons, sexes) in enumerate(others):
        tallies[str(index)] = country(rate, persons, sexes) if sexes else missing(persons)
    before, after = region(tallies), imputed(tallies)
    male, female, both = (after.counts(sex, ADULTS) for sex in (*BY_SEX, Sex.BOTH))
    assert both.population == pytest.approx(2 * 86 * (1000 + sum(each[1] for each in others)))
    assert both.literate == pytest.approx(male.literate + female.literate)
    for sex in BY_SEX:
        assert after.coverage(sex) == pytest.approx(before.coverage(sex))
