import math
from dataclasses import replace

import numpy as np
import pytest

from galp_desktop.models.education.axes import MOTHERS_AGES
from galp_desktop.models.education.edits import Rate, RateEdit
from galp_desktop.models.education.fertility_patterns import gamma_smoothed, relational_gompertz
from galp_desktop.models.education.levels import FOUR_LEVELS
from galp_desktop.models.education.projection import project
from galp_desktop.models.education.rules import FertilityRule
from galp_desktop.models.education.scenario import PRESETS, LevelInput, preset
from tests.models.education.synthetic import projected, warnings
from tests.synthetic import texts

MEANS = np.arange(27, 32, 0.25)
WEIGHTS = np.array([0.2, 0.4, 0.3, 0.1])


def from_totals(*totals, **changes):
    """The steady country, with these totals by level in the first period."""
    pairs = zip(FOUR_LEVELS, totals, strict=True)
    rates = [RateEdit(Rate.TOTAL_FERTILITY, (2000, 2004), t, level=each.name) for each, t in pairs]
    return projected(rates=tuple(rates), **changes)


def test_the_relational_gompertz_model_is_a_line_in_gompits():
    national = np.array([[0.002, 0.08, 0.2, 0.22, 0.15, 0.09, 0.04, 0.01, 0.001]])
    relative = np.array([[1.3, 1.1, 0.9, 0.7]])
    rates = relational_gompertz(national, relative, FOUR_LEVELS)[0]

    def gompits(schedule):
        return -np.log(-np.log(schedule.cumsum()[:-1] / schedule.sum()))

    assert rates.sum(axis=0) == pytest.approx(national.sum() * relative[0])
    for level, shift in enumerate((0, -0.1, -0.25, -0.5)):
        slope = relative[0, level] ** -0.4218
        assert gompits(rates[:, level]) == pytest.approx(shift + slope * gompits(national[0]))


def test_matched_levels_keep_their_ratios_and_give_the_uns_births_at_each_age(india):
    result = project(india, replace(PRESETS["ft"], fertility_ratios=(4, 3, 2, 1.5)))
    totals = result.total_fertility_by_level
    assert totals / totals[:, 2:3] == pytest.approx(np.tile([2, 1.5, 1, 0.75], (17, 1)), rel=1e-4)
    assert result.fertility == pytest.approx(result.assumptions.national.fertility)
    mean_ages = np.array(MOTHERS_AGES) @ result.flows.fertility[0] / totals[0]
    assert mean_ages[3] > mean_ages[0]


def test_fertility_entered_by_level_sets_only_the_ratios_in_matched_mode():
    result = from_totals(6, 5, 4, 3, mode="matched")
    totals = result.total_fertility_by_level[0]
    assert totals / totals[3] == pytest.approx([2, 5 / 3, 4 / 3, 1])
    assert result.total_fertility == pytest.approx(2)
    assert "scaled to give the nation's" in texts(result)


def test_assumed_ratios_are_labelled_and_warned_of_where_they_change_the_totals(india):
    assert "Relative fertility is an assumption" in texts(project(india, PRESETS["get"]))
    assert "Relative fertility is an assumption" in warnings(project(india, preset("cer+un")))
    assert "Relative fertility" not in texts(projected(india))


def test_conservative_gradual_and_modern_come_in_the_papers_order(india):
    conservative, gradual, modern = (
        project(india, PRESETS[name]) for name in ("conservative", "gradual", "modern")
    )
    assert np.ptp(conservative.total_fertility_by_level, axis=0) == pytest.approx(0)
    assert conservative.total_fertility[7] < conservative.total_fertility[0]
    assert gradual.total_fertility[7] == pytest.approx(
        project(india, PRESETS["get"]).total_fertility[7]
    )
    assert modern.flows.fertility == pytest.approx(gradual.flows.fertility)
    totals = [each.population()[-1] for each in (conservative, gradual, modern)]
    assert conservative.aggregate[-1].sum() > totals[0] > totals[1] > totals[2]


def test_a_gradual_decline_stops_after_35_years():
    result = from_totals(6, 5, 4, 3, fertility=FertilityRule.GRADUAL, fertility_changes=(-1.5,))
    assert result.total_fertility_by_level[7:, 3] == pytest.approx(3 * 0.985**35)


def test_a_rapid_decline_stops_at_replacement_and_a_slow_one_takes_half_the_pace():
    changes = (-2, -2, -4, -1)
    rapid, slow = (
        from_totals(6, 5, 4, 3, fertility=rule, fertility_changes=changes)
        for rule in (FertilityRule.RAPID, FertilityRule.SLOW)
    )
    assert rapid.total_fertility_by_level[4] == pytest.approx(
        [6 * 0.98**20, 5 * 0.98**20, 2.1, 3 * 0.99**20]
    )
    assert slow.total_fertility_by_level[4, 2] == pytest.approx(4 * 0.98**20)
    assert rapid.total_fertility[-1] == pytest.approx(2.1)


def test_the_floor_is_the_lowest_level_if_that_is_under_replacement():
    falling = {"fertility": FertilityRule.RAPID, "fertility_changes": (-5,)}
    assert from_totals(4, 3, 2, 1.6, **falling).total_fertility[-1] == pytest.approx(1.6)
    own = from_totals(4, 3, 2, 1.6, fertility_floor=1.8, **falling)
    assert own.total_fertility_by_level[-1] == pytest.approx([1.8, 1.8, 1.8, 1.6])
    assert (own.fertility_floor, projected().fertility_floor) == (1.8, None)


def test_without_its_own_trends_a_decline_follows_the_nations_past(india):
    result = project(india, PRESETS["rapid"])
    in_2001, in_2011 = india.demography.fertility[[51, 61]].sum(axis=1)
    change = result.inputs[LevelInput.FERTILITY_CHANGES][0]
    assert in_2001 * (1 + change / 100) ** 10 == pytest.approx(in_2011)
    assert "overstates the decline" in warnings(result)


def test_national_fertility_is_the_weighted_mean_and_its_change_is_behaviour_alone():
    result = from_totals(6, 5, 3, 3, fertility=FertilityRule.RAPID, fertility_changes=(-1,))
    assert result.total_fertility == pytest.approx(result.total_fertility_by_level @ WEIGHTS)
    structure, behaviour = result.fertility_split
    assert structure == pytest.approx(0, abs=1e-9)
    assert behaviour[2] == pytest.approx(4.4 * (0.99**10 - 1))


DESIRED = {"desired_children": (4, 4, 3, 2), "desired_changes": (-0.4, 0, 0, -0.2)}


def test_the_desired_size_at_once_follows_its_trend_to_a_floor():
    result = from_totals(6, 5, 3, 1.8, fertility=FertilityRule.DESIRED_NOW, **DESIRED)
    totals = result.total_fertility_by_level
    assert totals[:2] == pytest.approx(np.array([[6, 5, 3, 1.8], [3.8, 4, 3, 1.9]]))
    assert totals[-1] == pytest.approx([1.7, 4, 3, 1.7])


def test_the_desired_size_by_cohort_reaches_one_more_age_in_each_period():
    result = from_totals(6, 5, 3, 1.8, fertility=FertilityRule.DESIRED_BY_COHORT, **DESIRED)
    assert result.total_fertility_by_level[:7, 1] == pytest.approx([5, 5, 4.75, 4.5, 4.25, 4, 4])
    assert result.total_fertility_by_level[1, 0] == pytest.approx(6 * 3.8 / 4)


def test_moving_towards_the_desired_size_passes_eckers_marks():
    result = from_totals(6, 6, 3, 1.8, fertility=FertilityRule.TOWARDS_DESIRED, **DESIRED)
    totals = result.total_fertility_by_level[[0, 2, 6, 10]]
    assert totals[:, 1] == pytest.approx([6, 4.8, 4.4, 4])
    assert totals[:, 2] == pytest.approx([3, 2.7, 2.7, 2.7])


def test_assumed_desires_never_rise_with_education(india):
    desired = project(india, preset("get+desired_now")).inputs[LevelInput.DESIRED_CHILDREN]
    assert list(desired) == sorted(desired, reverse=True)


@pytest.mark.parametrize(("ratios", "count"), [((3.8, 1.13, 1, 0.8), 1), ((1.5, 1.2, 1, 0.7), 0)])
def test_ratios_that_were_only_partly_replaced_are_a_warning(ratios, count):
    assert warnings(projected(fertility_ratios=ratios)).count("mixes your numbers") == count


def test_a_decline_from_a_decade_without_one_says_so():
    assert "did not fall" in warnings(projected(fertility=FertilityRule.RAPID))


def test_assumed_desires_get_a_warning(india):
    assert "Tanzania" in warnings(project(india, preset("get+desired_now")))


@pytest.mark.parametrize(
    ("rule", "more"), [("target", 0), ("target_high", 0.5), ("target_low", -0.5)]
)
def test_each_levels_fertility_is_solved_for_the_national_target(india, rule, more):
    target = [RateEdit(Rate.TOTAL_FERTILITY, (2016, 2100), 1.9)]
    cer, goals = (project(india, preset(f"{e}+{rule}").with_rates(target)) for e in ("cer", "sdg"))
    for result in (cer, goals):
        totals = result.total_fertility_by_level
        assert result.total_fertility[1:] == pytest.approx(1.9 + more)
        assert totals[:, 3] / totals[:, 2] == pytest.approx(0.8, rel=1e-4)
    # With more women in the levels of low fertility, each level can have more children.
    assert (goals.total_fertility_by_level[-1] > cer.total_fertility_by_level[-1]).all()


def test_a_national_total_that_the_rules_will_miss_gets_a_warning(india):
    target = [RateEdit(Rate.TOTAL_FERTILITY, (2016, 2100), 1.9)]
    assert "will differ" in warnings(project(india, preset("cer+un").with_rates(target)))
    assert "will differ" not in warnings(project(india, preset("get+un").with_rates(target)))


def gamma_groups(total, mean, variance, first_age):
    """Ecker's formula (appendix 8.2), averaged over each five-year group."""
    rate, shape = (mean - first_age) / variance, (mean - first_age) ** 2 / variance
    since = np.arange(10.005, 55, 0.01) - first_age
    total, since = total * (since > 0), np.abs(since)
    curve = total * rate**shape * since ** (shape - 1) * np.exp(-rate * since) / math.gamma(shape)
    return curve.reshape(9, -1).mean(axis=1)


@pytest.mark.parametrize("curve", [(6, 28, 45, 15), (3, 30, 30, 10), (2, 31, 20, 20)])
def test_gamma_smoothing_keeps_a_gamma_curve_and_removes_noise_from_it(curve):
    true = gamma_groups(*curve)
    noisy = true * (1 + 0.15 * (-1) ** np.arange(9))
    kept, cleaned = gamma_smoothed(np.array([true, noisy])[..., None])[..., 0]
    assert kept == pytest.approx(true, abs=0.001)
    assert cleaned.sum() == pytest.approx(noisy.sum())
    assert np.abs(cleaned - true).max() < np.abs(noisy - true).max()
    others = np.array(
        [gamma_groups(5 * noisy.sum(), m, v, curve[3]) for m in MEANS for v in range(14, 60, 2)]
    )
    least = ((others - noisy) ** 2).sum(axis=1).min()
    assert ((cleaned - noisy) ** 2).sum() < 1.05 * least


def test_smoothing_applies_to_the_rates_entered():
    erratic = zip(range(15, 50, 5), (150, 300, 180, 260, 120, 90, 20), strict=True)
    rates = [RateEdit(Rate.FERTILITY, (2000, 2004), r, age=age, level="none") for age, r in erratic]
    result = projected(fertility=FertilityRule.CONSTANT, rates=tuple(rates), smooth_fertility=True)
    rising = np.diff(result.flows.fertility[:, :, 0]) > 0
    assert (np.diff(rising.astype(int)) <= 0).all()
    assert result.total_fertility_by_level[:, 0] == pytest.approx(5.6)


@pytest.mark.parametrize(
    ("rate", "value", "words"),
    [
        (Rate.TOTAL_FERTILITY, 1.06, "give 1.1 in 2011"),
        (Rate.LIFE_EXPECTANCY, 30, "Life expectancy at 15: the rates entered"),
    ],
)
def test_entered_rates_far_from_the_uns_are_a_warning(india, rate, value, words):
    def warned(edit):
        return warnings(project(india, preset("get+un").with_rates([edit])))

    assert words in warned(RateEdit(rate, (2011, 2030), value))
    assert "the rates entered" not in warned(RateEdit(Rate.TOTAL_FERTILITY, (2011, 2030), 2.2))


@pytest.mark.parametrize("name", PRESETS)
def test_the_levels_rates_give_the_nations(india, name):
    """Matched mode works out births from the nation's rates, and the levels' only afterwards."""
    edit = RateEdit(Rate.TOTAL_FERTILITY, (2021, 2040), 4, level="primary")
    result = project(india, replace(PRESETS[name], rates=(edit,)), 2061)
    weighted = (result.flows.fertility * result.flows.women).sum(axis=-1)
    assert weighted == pytest.approx(result.fertility, abs=1e-12)
    assert np.ptp(result.total_fertility_by_level[0]) > 0.1
