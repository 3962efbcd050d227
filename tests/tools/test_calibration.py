"""The fitted constants, against the data that they come from."""

import numpy as np
import pytest

from galp_desktop.analysis.accuracy.interval_constants import CONSTANTS
from galp_desktop.api.backtest import backtest
from galp_desktop.api.observations import gather
from galp_desktop.core.ages import ADULTS, YOUTH
from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.refined import COMMON_SLOPE, LEARNING
from galp_desktop.models.literacy.scenario import Base
from tools.calibrate import pooled, refined
from tools.calibrate.data import UIS_FILE, read_reference
from tools.calibrate.intervals import SAME_WITHIN, Sample

SHIPPED = refined.Variant(own_share=0, common_slope=COMMON_SLOPE, learning=LEARNING)


@pytest.fixture(scope="module")
def backtests(reference, tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("GALP_HOME", str(tmp_path_factory.mktemp("home")))
        return read_reference(reference)


@pytest.mark.parametrize(
    ("base", "variant"), [(Base.TREND, refined.Variant()), (Base.REFINED, SHIPPED)]
)
def test_the_searchs_fast_model_is_the_engine(base, variant):
    result = backtest(gather([SAMPLES / "honduras_2001.xlsx", SAMPLES / "honduras_2013.xlsx"]))
    trials = (each for each in result.trials if each.ages in (ADULTS, YOUTH) and not each.is_sum)
    expected = sorted(trial.projected[base] - trial.observed for trial in trials)
    assert sorted(refined.Cases(result.starts).errors(variant).flat) == pytest.approx(expected)


def test_the_refined_constants_are_the_fitted_ones_and_win_in_places_left_out(backtests):
    cases = refined.Cases([start for each in backtests for start in each.starts])
    search = refined.Search(cases, refined.FAMILIES[refined.SHIPPED])
    assert refined.is_shipped(search.fit())
    held_out, classic = np.abs([search.held_out_errors(), cases.errors(refined.Variant())])[..., 0]
    states = cases.has_counts
    assert held_out[states].mean() <= 0.9 * classic[states].mean()
    assert held_out[~states].mean() <= classic[~states].mean()


@pytest.mark.parametrize("base", CONSTANTS)
def test_the_intervals_are_the_fitted_ones_and_hold_in_countries_left_out(backtests, base):
    sample = Sample(backtests[1], base)
    published = np.transpose([trial.bounds[base] for trial in sample.trials])
    fitted = sample.bounds(sample.fit(sample.horizon > 0))
    assert np.allclose(fitted, published, atol=SAME_WITHIN, rtol=0)
    inside = sample.inside(sample.held_out_bounds())
    for group in (sample.is_youth, ~sample.is_youth):
        assert 0.75 <= inside[group].mean() <= 0.85
        assert 0.75 <= np.average(inside, weights=sample.once_a_country(group)) <= 0.85


@pytest.mark.parametrize(
    ("test", "most"), [(pooled.ahead, (3.15, 3.3, 6.4)), (pooled.between, (2.55, 2.8, 4.2))]
)
def test_the_pooled_base_meets_its_scores(reference, test, most):
    cases = list(test(pooled.read_series(reference / UIS_FILE)))
    assert (np.nanmean(list(pooled.score(cases).values()), axis=0) <= most).all()
    assert 75 <= np.mean([each[0] for each in pooled.score(cases, inside=True).values()]) <= 85


def test_cross_validation_never_picks_constants_by_the_country_that_it_scores():
    usual = {f"C{number}": np.ones(3) for number in range(10)}
    suits_one = {country: np.full(3, 1.01) for country in usual} | {"C0": np.full(3, 0.1)}
    (held_out,) = pooled.cross_validated([[usual], [suits_one]])
    assert (held_out["C0"][0], held_out["C1"][0]) == (1, 1.01)
