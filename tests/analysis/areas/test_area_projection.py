import numpy as np
import pytest

from galp_desktop.analysis.areas.results import AreaIndicator
from galp_desktop.api.areas import find_area
from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.messages import InputError
from galp_desktop.models.literacy.projection import project
from galp_desktop.models.literacy.scenario import AdultRule, AdultUnit, Base, EntryRule, Scenario
from tests.synthetic_areas import (
    assert_adds_up,
    counts,
    figure,
    four_districts,
    notice,
    share,
    study,
    two_halves,
)

CONSTANT = Scenario.plain(Base.CONSTANT)
RULES = {
    "entries": (EntryRule(Sex.FEMALE, (2012, 2020), 95, reach=True),),
    "adults": (
        AdultRule(Sex.BOTH, (15, 30), (2011, 2015), 4),
        AdultRule(Sex.MALE, (40, 49), (2015, 2020), 500, AdultUnit.PERSONS),
    ),
}


@pytest.mark.parametrize("rules", [{}, RULES], ids=["plain", "rules"])
@pytest.mark.parametrize("base", Base)
def test_areas_add_up_to_the_national_projection(base, rules):
    scenario = Scenario("Plan", base, **rules)
    made = study(four_districts()).with_scenario(scenario).with_urban_shares({2030: 55})
    assert_adds_up(made.results)
    alone = project(made.assumptions.start.national, scenario, 2030)
    for sex in alone.sexes:
        ours, theirs = made.results.of(made.hierarchy.areas[0]).published(sex), alone.published(sex)
        np.testing.assert_allclose(ours.population, theirs.population, atol=1e-5)
        np.testing.assert_allclose(ours.literate, theirs.literate, atol=1e-5)


def test_the_jump_off_has_each_areas_observed_rates():
    given = four_districts()
    literate, illiterate = given["South/Bay, Rural"][1, 5]
    rate = figure(study(given).results, "Bay, Rural", 2010, sex=Sex.FEMALE, ages="25-29")
    assert rate == pytest.approx(100 * literate / (literate + illiterate), abs=0.02)


def test_areas_that_add_up_already_are_not_adjusted():
    results = study(two_halves()).with_scenario(CONSTANT).results
    assert figure(results, "East", 2030) == pytest.approx(20, abs=0.01)
    assert np.abs(results.adjustment).max() < 0.01


def test_the_adjustment_is_from_the_areas_own_projection():
    # The nation's table says 50% where its two halves make 40%: odds times 6 ** 0.5 / 1.5 do it.
    made = study({"": counts(1, 0.5)} | two_halves()).with_scenario(CONSTANT)
    odds = 0.25 * 6**0.5 / 1.5
    assert figure(made.results, "East", 2020) == pytest.approx(100 * odds / (1 + odds), abs=0.01)
    np.testing.assert_allclose(made.results.adjustment[:, 5], [10, 8.99, 11.01], atol=0.02)
    assert notice(made, "areas.adjustment").warning
    assert notice(made, "area_tables.do_not_add_up").warning


def test_adding_a_level_leaves_the_one_above_as_it_was():
    given = four_districts()
    provinces = {p: sum(given[a] for a in given if a.startswith(p)) for p in ("North", "South")}
    both, alone = study(given).results, study(provinces).results
    assert figure(both, "North", 2030) == pytest.approx(figure(alone, "North", 2030), abs=1e-4)


def test_a_tiny_area_takes_the_slope_of_its_parent():
    village = counts(2e-5, 0.9, slope=0.03)
    village[:, 3], village[:, 4:7, 1] = (9, 1), 0  # 90% at 15-19, and 100% at 20-34
    results = study({"Village": village, "Rest": counts(1, 0.6, slope=0.03)}).results
    assert figure(results, "Village", 2030, ages="15-19") > 95


def test_a_young_area_grows_and_the_urban_share_of_each_age_stays():
    young, old = counts(0.5, 0.5), counts(0.5, 0.5)
    young[:, :3] *= 1.5
    old[:, :3] *= 0.5
    assert figure(
        study({"Young": young, "Old": old}).results, "Young", 2030, "population", ages="15-19"
    ) == pytest.approx(
        0.75 * figure(study(two_halves()).results, "", 2030, "population", ages="15-19"), rel=1e-4
    )
    assert share(study({"Rural": young, "Urban": old}).results, "Urban", 2030) == pytest.approx(
        0.5, abs=1e-4
    )


def test_the_urban_share_follows_its_path_and_makes_nobody_literate():
    plain = study({"Urban": counts(0.2, 0.8), "Rural": counts(0.8, 0.3)}).with_scenario(CONSTANT)
    moving = plain.with_urban_shares({2020: 40, 2005: 10})
    np.testing.assert_allclose(
        moving.results.urban_percent[[0, 5, 10, 20]], [20, 30, 40, 40], atol=1e-3
    )
    urban, rural, everyone = (figure(moving.results, name, 2020) for name in ("Urban", "Rural", ""))
    assert everyone == pytest.approx(40, abs=0.01)
    assert urban / (100 - urban) / (rural / (100 - rural)) == pytest.approx(4 / (3 / 7), rel=1e-3)
    assert notice(moving, "areas.urban_share_unused").warning
    assert notice(moving, "areas.movers")
    assert not plain.assumptions.urban_percents


def test_an_urban_share_that_cannot_be_had_is_told():
    with pytest.raises(InputError, match="needs urban and rural tables"):
        study(two_halves()).with_urban_shares({2020: 40})
    with pytest.raises(InputError, match="below 100%"):
        study(four_districts()).with_urban_shares({2020: 140})
    apart = study({"City, Urban": counts(0.2, 0.8), "Bush, Rural": counts(0.8, 0.3)})
    moving = apart.with_urban_shares({2020: 40})
    assert notice(moving, "areas.urban_share_missed").message["percent"] == pytest.approx(
        20, abs=0.01
    )
    assert_adds_up(moving.results)


def test_persons_are_shared_by_illiterates_and_not_repeated():
    rule = AdultRule(Sex.FEMALE, (20, 29), (2011, 2011), 1200, AdultUnit.PERSONS)
    plain = study(two_halves()).with_scenario(CONSTANT)
    taught = plain.with_scenario(Scenario("Classes", Base.CONSTANT, adults=(rule,)))
    gains = (taught.results.counts().literate - plain.results.counts().literate)[:, 1]
    np.testing.assert_allclose(gains, [12_000, 8_000, 4_000], rtol=1e-3)


def test_an_own_scenario_changes_only_its_area_and_those_above():
    plain = study(four_districts())
    rule = AdultRule(Sex.FEMALE, (20, 29), (2011, 2011), 100, AdultUnit.PERSONS)
    own = Scenario("Classes", Base.TREND, adults=(rule,))
    made = plain.with_scenario(own, find_area(plain, "north"))
    gains = (made.results.counts().literate - plain.results.counts().literate)[:, 1]
    rows = made.hierarchy.rows
    np.testing.assert_allclose(
        gains[[rows[n] for n in ("", "North", "South")]], [1000, 1000, 0], atol=1e-6
    )
    assert_adds_up(made.results)
    followed = [
        made.scenario_of(find_area(made, n)) for n in ("Mali", "Rural", "Hill, Urban", "Bay")
    ]
    assert followed == [None, None, own, plain.assumptions.scenario]
    assert made.without_scenario(find_area(made, "North")) == plain


def test_the_narrowest_own_scenario_wins_and_sets_its_rate_exactly():
    made = study(four_districts())
    for name, percent in (("North/Hill", 90), ("North", 80), ("Rural", 70)):
        own = Scenario(name, Base.CONSTANT, (EntryRule(Sex.BOTH, (2011, 2030), percent),))
        made = made.with_scenario(own, find_area(made, name))
    rates = [figure(made.results, n, 2020, ages="15-19") for n in ("Hill", "Lake", "Bay, Rural")]
    np.testing.assert_allclose(rates, [90, 80, 70], atol=1e-6)


def test_each_area_reaches_a_level_from_its_own_rate():
    rule = EntryRule(Sex.BOTH, (2011, 2020), 100, reach=True)
    results = study(two_halves()).with_scenario(Scenario("All", Base.CONSTANT, (rule,))).results
    # The five cohorts of 2011 to 2015 have gone three tenths of the way, on average.
    assert figure(results, "East", 2015, ages="15-19") == pytest.approx(44, abs=0.7)
    assert figure(results, "West", 2015, ages="15-19") == pytest.approx(72, abs=0.4)


def test_a_national_rule_that_lowers_an_area_is_told():
    rule = EntryRule(Sex.BOTH, (2011, 2030), 50)
    made = study(two_halves()).with_scenario(Scenario("Half", Base.CONSTANT, (rule,)))
    assert str(notice(made, "areas.falling").message["names"]) == "West"


def test_rankings():
    given = {"A": counts(0.1, 0.3, 0.25), "B": counts(0.7, 0.7, 0.6), "C": counts(0.2, 0.6, 0.9)}
    results = study(given).results
    ranked = {
        str(each): "".join(results.areas[row].name for row in results.ranking(each, 2010))
        for each in AreaIndicator
    }
    assert ranked == {"rate": "ABC", "illiterate": "BAC", "gap": "CBA"}
    nested = study(four_districts()).results
    rows = nested.ranking(AreaIndicator.RATE, 2010, level=1, residence="Rural")
    assert [nested.areas[row].name for row in rows] == ["North, Rural", "South, Rural"]


def test_ages_that_were_never_observed_have_no_rates():
    results = study({name: each[:, :10] for name, each in two_halves().items()}).results
    assert np.isnan(figure(results, "East", 2010))
    assert figure(results, "East", 2020, ages="15-24") == pytest.approx(20, abs=0.05)
    with pytest.raises(InputError):
        results.counts(Sex.BOTH, AgeGroup(16, 18))


def test_a_national_rule_in_learners_is_shared_out():
    rule = AdultRule(Sex.BOTH, (20, 29), (2011, 2011), 1200, AdultUnit.LEARNERS)
    plain = study(two_halves()).with_scenario(CONSTANT)
    taught = plain.with_scenario(Scenario("Classes", Base.CONSTANT, adults=(rule,)))
    gains = (taught.results.counts().literate - plain.results.counts().literate)[:, 1]
    np.testing.assert_allclose(gains, [1200, 800, 400], rtol=1e-3)
