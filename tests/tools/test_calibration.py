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
from tools.calibrate import refined
from tools.calibrate.data import read_reference
from tools.calibrate.intervals import QUANTILE, SAME_WITHIN, Sample, _rising_fit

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


def test_the_quantile_fit_finds_a_known_quantile():
    random = np.random.default_rng(1)
    sizes = random.uniform(1, 20, 4000)
    design = np.column_stack([np.ones(4000), np.log(sizes), -np.log(sizes + 1)])
    errors = random.uniform(0, 1, 4000) * sizes**0.5
    fitted = _rising_fit(design[:, :2], errors, np.ones(4000))
    assert fitted == pytest.approx([np.log(QUANTILE), 0.5], abs=0.03)
    assert _rising_fit(design[:, ::2], errors, np.ones(4000))[1] == 0


def test_rounding_in_the_errors_does_not_move_the_fit():
    random = np.random.default_rng(2)
    design = np.column_stack([np.ones(500), random.uniform(0, 3, (500, 2))])
    errors = random.normal(0, 1, 500) * np.exp(design @ [-1, 0.5, 0.8])
    fits = [_rising_fit(design, errors * (1 + noise), np.ones(500)) for noise in (0, 1e-6)]
    assert fits[0] == pytest.approx(fits[1], abs=1e-5)


def test_the_refined_constants_are_the_fitted_ones_and_win_in_places_left_out(backtests):
    cases = refined.Cases([start for each in backtests for start in each.starts])
    search = refined.Search(cases, refined.FAMILIES[refined.SHIPPED])
    assert search.fit() == SHIPPED
    held_out, classic = np.abs([search.held_out_errors(), cases.errors(refined.Variant())])[..., 0]
    states = cases.has_counts
    assert held_out[states].mean() <= 0.9 * classic[states].mean()
    assert held_out[~states].mean() <= classic[~states].mean()


@pytest.mark.parametrize(("base", "ages"), CONSTANTS)
def test_the_intervals_are_the_fitted_ones_and_hold_in_countries_left_out(backtests, base, ages):
    sample = Sample(backtests[1], base, ages)
    published = np.transpose([trial.bounds[base] for trial in sample.trials])
    assert np.allclose(sample.bounds(sample.fit()), published, atol=SAME_WITHIN, rtol=0)
    inside = sample.inside(sample.held_out_bounds())
    assert 0.75 <= inside.mean() <= 0.85
    assert 0.75 <= np.average(inside, weights=sample.once_a_country()) <= 0.85
