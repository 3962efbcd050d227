"""The 10th and 90th percentiles of back-test errors, by quantile regression."""

from collections.abc import Iterator
from functools import cache

import numpy as np
from numpy.typing import NDArray

from galp_desktop.analysis.accuracy.backtest_scores import HORIZONS
from galp_desktop.analysis.accuracy.interval_constants import CONSTANTS
from galp_desktop.analysis.accuracy.intervals import LONGEST_CALIBRATED, bounds, predictors
from galp_desktop.api.backtest import Backtest
from galp_desktop.core.ages import ADULTS, YOUTH, AgeGroup, Floats, Sex
from galp_desktop.models.literacy.scenario import Base
from tools.calibrate.data import counts_of, print_markdown

Mask = NDArray[np.bool_]

GROUPS = {"ADULTS": ADULTS, "YOUTH": YOUTH}
QUANTILE = 0.905
"""A little over 0.9, since about a point of coverage is lost in new countries."""
FOLDS = 10
SAME_WITHIN = 0.25
"""Points: what the widest bound moves if a constant or two are rounded the other way."""
LEVELS = ((0, 50), (50, 70), (70, 85), (85, 95), (95, 100))
_CORNER_WIDTH = 0.1
_STEP_SIZE = 2
_SETTLED = 1e-7
_MOST_STEPS = 5000


class Sample:
    """One base's trials for one age group."""

    def __init__(self, result: Backtest, base: Base, ages: AgeGroup) -> None:
        self.trials = kept = [
            each
            for each in result.trials
            if each.ages == ages and each.horizon <= LONGEST_CALIBRATED
        ]
        self.countries = np.array([trial.country for trial in kept])
        self.horizon = np.array([trial.horizon for trial in kept])
        self.level = np.array([trial.level for trial in kept])
        self.observed = np.array([trial.observed for trial in kept])
        self.projected = np.array([trial.projected[base] for trial in kept])
        # Not the published rate of 15+, which a projection does not know.
        baselines = {start.baseline.table.key: start.baseline for start in result.starts}
        start_rate = cache(lambda key, sex: baselines[key].percent_literate(sex, ages))
        start = [start_rate((each.country, each.area, each.start), each.sex) for each in kept]
        self.predictors = predictors(self.horizon, self.projected, start)

    def fit(self, fitted_on: Mask | slice = slice(None)) -> Floats:
        """The constants of the lower bound and of the upper."""
        above, design = (self.observed - self.projected)[fitted_on], self.predictors.T[fitted_on]
        pairs = counts_of(self.countries[fitted_on].tolist())
        # A yearly series gives hundreds of overlapping pairs, which are worth far fewer. And the
        # loss is in points, so without the second factor rates near 100% would not count.
        weights = pairs**-0.75 * (102 - self.projected[fitted_on]) ** -0.5
        # The width is set halfway between counting every pair and counting every country once.
        shares = 1 / len(pairs) + 1 / pairs / (1 / pairs).sum()
        constants = np.array([_rising_fit(design, side * above, weights) for side in (-1, 1)])
        for side, of_side in zip((-1, 1), constants, strict=True):
            of_side[0] += np.log(_quantile(side * above / np.exp(design @ of_side), shares))
        return constants.round(3)

    def bounds(self, constants: Floats) -> Floats:
        return np.array(bounds(self.projected, np.exp(constants @ self.predictors)))

    def held_out_bounds(self) -> Floats:
        """Each country's bounds, from constants that were fitted without it."""
        folds = np.unique(self.countries, return_inverse=True)[1] % FOLDS
        found = np.empty((2, len(folds)))
        for fold in range(FOLDS):
            found[:, folds == fold] = self.bounds(self.fit(folds != fold))[:, folds == fold]
        return found

    def inside(self, limits: Floats) -> Mask:
        held: Mask = (limits[0] <= self.observed) & (self.observed <= limits[1])
        return held

    def once_a_country(self, chosen: Mask | slice = slice(None)) -> Floats:
        """Weights under which each country's `chosen` trials count as one."""
        weights = np.zeros(len(self.countries))
        weights[chosen] = 1 / counts_of(self.countries[chosen].tolist())
        return weights


def _quantile(values: Floats, weights: Floats) -> float:
    order = np.argsort(values)
    return float(np.interp(QUANTILE, weights[order].cumsum() / weights.sum(), values[order]))


def _rising_fit(design: Floats, errors: Floats, weights: Floats) -> Floats:
    """Drop predictors until no exponent is negative. Free ones gain little, and run wild beyond
    the data: bands that close with the years, or that span 0 to 100% around a rate near 100%."""
    kept = list(range(design.shape[1]))
    while (fitted := _quantile_fit(design[:, kept], errors, weights))[1:].min(initial=0) < 0:
        del kept[1 + int(fitted[1:].argmin())]
    constants = np.zeros(design.shape[1])
    constants[kept] = fitted
    return constants


def _quantile_fit(design: Floats, errors: Floats, weights: Floats) -> Floats:
    """Minimise the pinball loss of exp(design @ constants), by reweighted least squares.

    The loss's corner is rounded. At a sharp one the steps never settle, and where they stop
    depends on the processor's rounding.
    """
    constants = np.zeros(design.shape[1])
    for _ in range(_MOST_STEPS):
        reach = np.exp(design @ constants)
        held = (1 + np.tanh((1 - errors / reach) / _CORNER_WIDTH)) / 2
        weighted = design.T * (weights * reach)
        step = np.linalg.solve(weighted @ design, weighted @ (QUANTILE - held))
        constants += _STEP_SIZE * step
        if np.abs(step).max() < _SETTLED:
            return constants
    raise ArithmeticError("The quantile fit did not settle.")


def _subsets(sample: Sample) -> Iterator[tuple[str, Mask]]:
    yield "All", sample.horizon > 0
    for first, last in HORIZONS:
        title = f"{first}-{min(last, LONGEST_CALIBRATED)} years ahead"
        yield title, (first <= sample.horizon) & (sample.horizon <= last)
    for low, high in LEVELS:
        yield f"Adult rate {low}-{high}%", (low < sample.level) & (sample.level <= high)
    for sex in Sex:
        yield sex.label, np.array([trial.sex == sex for trial in sample.trials])


def _cell(sample: Sample, limits: Floats, *weightings: Floats | Mask | None) -> str:
    held = (f"{100 * np.average(sample.inside(limits), weights=each):.0f}" for each in weightings)
    return f"{' / '.join(held)} ({np.average(limits[1] - limits[0], weights=weightings[0]):.1f})"


def report(states: Backtest, uis: Backtest) -> bool:
    """Fitted on UIS's series alone: the states are one country in one decade.

    True if the constants give the shipped bounds.
    """
    header = ["% inside: of pairs / of countries (mean width)"]
    rows: dict[str, list[str]] = {}
    shipped = []
    print()
    for name, ages in GROUPS.items():
        for base in Base:
            sample = Sample(uis, base, ages)
            fitted = sample.fit()
            print(f"    (Base.{base.name}, {name}): {tuple(map(tuple, fitted.tolist()))},")
            apart = sample.bounds(fitted) - sample.bounds(np.array(CONSTANTS[base, ages]))
            shipped.append(np.abs(apart).max() <= SAME_WITHIN)
            header.append(f"{ages}, {base}")
            limits = sample.held_out_bounds()
            for title, chosen in _subsets(sample):
                cell = _cell(sample, limits, chosen, sample.once_a_country(chosen))
                rows.setdefault(title, []).append(cell)
            censuses = Sample(states, base, ages)
            limits = censuses.bounds(sample.fit(sample.countries != "IND"))
            rows.setdefault("India's states", []).append(_cell(censuses, limits, None))
    print_markdown(header, ([title, *cells] for title, cells in rows.items()))
    return all(shipped)
