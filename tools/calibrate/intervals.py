"""The 10th and 90th percentiles of back-test errors, by quantile regression."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from galp_desktop.analysis.accuracy.backtest_scores import HORIZONS
from galp_desktop.analysis.accuracy.interval_constants import CONSTANTS
from galp_desktop.analysis.accuracy.intervals import (
    LONGEST_CALIBRATED,
    SIDES,
    moved_percent,
    reach_terms,
)
from galp_desktop.api.backtest import Backtest
from galp_desktop.core.ages import ADULTS, ENTRY_AGE, YOUTH, Floats
from galp_desktop.models.literacy.projection import project
from galp_desktop.models.literacy.scenario import Base, Scenario
from tools.calibrate.data import counts_of, print_markdown

Mask = NDArray[np.bool_]

QUANTILE = 0.905
"""A little over 0.9, since about a point of coverage is lost in new countries."""
FOLDS = 5
SAME_WITHIN = 0.25
"""Points: what the widest bound moves if a constant or two are rounded the other way."""
LEVELS = ((0, 50), (50, 70), (70, 85), (85, 95), (95, 100))
_FIRST_GUESS = (0.1, 0.1, 0.05, 0.05, 0.01, 0.5)
_CORNER_WIDTH = 0.3  # points
_STEPS = 15
_FINE_ENOUGH = 0.002  # logits


class Sample:
    """One base's trials of 15+ and 15-24, with the cohorts behind each projected rate."""

    def __init__(self, result: Backtest, base: Base) -> None:
        self.trials = kept = [
            each
            for each in result.trials
            if each.ages in (ADULTS, YOUTH)
            and each.horizon <= LONGEST_CALIBRATED
            and not each.is_sum
        ]
        projections = {
            start.baseline.table.key: project(
                start.baseline, Scenario.plain(base), start.later[-1].year
            )
            for start in result.starts
        }
        # A start by sex may meet a later rate of both sexes alone.
        kept[:] = [t for t in kept if t.sex in projections[t.country, t.area, t.start].rates]
        self.countries = np.array([trial.country for trial in kept])
        self.horizon = np.array([trial.horizon for trial in kept])
        self.level = np.array([trial.level for trial in kept])
        self.is_youth = np.array([trial.ages == YOUTH for trial in kept])
        self.observed = np.array([trial.observed for trial in kept])
        self.projected = np.array([trial.projected[base] for trial in kept])
        self.rates, self.shares = np.zeros((2, len(kept), ADULTS.width))
        self.terms = np.zeros((len(SIDES), len(kept), ADULTS.width, len(_FIRST_GUESS)))
        for row, trial in enumerate(kept):
            projection = projections[trial.country, trial.area, trial.start]
            ages = trial.ages.within(ENTRY_AGE)
            persons = projection.persons[trial.sex][trial.horizon, ages]
            self.rates[row] = projection.rates[trial.sex][trial.horizon]
            self.shares[row, ages] = persons / persons.sum()
            for index, side in enumerate(SIDES):
                self.terms[index, row] = reach_terms(projection, trial.sex, ADULTS, side)[
                    :, trial.horizon
                ].T

    def fit(self, fitted_on: Mask) -> Floats:
        """The constants of the lower bound and of the upper."""
        pairs = counts_of(self.countries[fitted_on].tolist())
        # Halfway between counting every pair and counting every country once: a yearly series
        # gives hundreds of overlapping pairs, which are worth far fewer.
        weights = 1 / len(pairs) + 1 / pairs / (1 / pairs).sum()
        constants = np.array([self._fit_side(side, fitted_on, weights) for side in SIDES])
        for side, of_side in zip(SIDES, constants, strict=True):
            for term, group in enumerate((self.is_youth, ~self.is_youth)):
                self._set_width(side, of_side, term, fitted_on & group, weights[group[fitted_on]])
        return constants.round(4)

    def _set_width(
        self, side: int, constants: Floats, term: int, rows: Mask, weights: Floats
    ) -> None:
        """Halve the range of one constant until the bound holds `QUANTILE` of `rows`."""
        rates, shares, terms = self.rates[rows], self.shares[rows], self.terms[int(side > 0), rows]
        least, most = 0.0, 1.0
        while most - least > _FINE_ENOUGH:
            constants[term] = (least + most) / 2
            bound = (moved_percent(rates, side, terms @ constants) * shares).sum(axis=1)
            held = np.average(side * (self.observed[rows] - bound) <= 0, weights=weights)
            least, most = (constants[term], most) if held < QUANTILE else (least, constants[term])

    def _fit_side(self, side: int, rows: Mask, weights: Floats) -> Floats:
        """Minimise the pinball loss, by reweighted least squares.

        No constant may be negative, or a band could close with the years.
        """
        rates, shares, terms = self.rates[rows], self.shares[rows], self.terms[int(side > 0), rows]
        # Without this, rates near 100% would not count.
        weights = weights * (102 - self.projected[rows]) ** -0.5
        constants: Floats = np.where(terms.any(axis=(0, 1)), _FIRST_GUESS, 0)
        for _ in range(_STEPS):
            moved = moved_percent(rates, side, terms @ constants)
            beyond = side * (self.observed[rows] - (moved * shares).sum(axis=1))
            by_logit = shares * np.abs(moved * (1 - moved / 100))
            slopes = np.einsum("na,nat->nt", by_logit, terms)
            pull = slopes.T @ (weights * (QUANTILE - (1 - np.tanh(beyond / _CORNER_WIDTH)) / 2))
            free = ((constants > 0) | (pull > 0)) & slopes.any(axis=0)
            weighted = slopes[:, free].T * weights / (5 * (np.abs(beyond) + 1))
            constants[free] += np.linalg.lstsq(weighted @ slopes[:, free], pull[free], rcond=1e-9)[
                0
            ]
            constants = np.maximum(constants, 0)
        return constants

    def bounds(self, constants: Floats) -> Floats:
        moved = (
            moved_percent(self.rates, side, terms @ of_side)
            for side, terms, of_side in zip(SIDES, self.terms, constants, strict=True)
        )
        return np.array([(each * self.shares).sum(axis=1) for each in moved]).clip(0, 100)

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

    def once_a_country(self, chosen: Mask) -> Floats:
        """Weights under which each country's `chosen` trials count as one."""
        weights = np.zeros(len(self.countries))
        weights[chosen] = 1 / counts_of(self.countries[chosen].tolist())
        return weights


def _subsets(sample: Sample) -> Iterator[tuple[str, Mask]]:
    yield "All", sample.horizon > 0
    for first, last in HORIZONS:
        title = f"{first}-{min(last, LONGEST_CALIBRATED)} years ahead"
        yield title, (first <= sample.horizon) & (sample.horizon <= last)
    for low, high in LEVELS:
        yield f"Adult rate {low}-{high}%", (low < sample.level) & (sample.level <= high)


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
    for base, in_use in CONSTANTS.items():
        sample, censuses = Sample(uis, base), Sample(states, base)
        fitted = sample.fit(sample.horizon > 0)
        print(f"    Base.{base.name}: {tuple(map(tuple, fitted.tolist()))},")
        apart = sample.bounds(fitted) - sample.bounds(np.array(in_use))
        shipped.append(np.abs(apart).max() <= SAME_WITHIN)
        limits = sample.held_out_bounds()
        of_states = censuses.bounds(sample.fit(sample.countries != "IND"))
        for ages in (ADULTS, YOUTH):
            header.append(f"{ages}, {base}")
            for title, subset in _subsets(sample):
                chosen = subset & (sample.is_youth == (ages == YOUTH))
                cell = _cell(sample, limits, chosen, sample.once_a_country(chosen))
                rows.setdefault(title, []).append(cell)
            cell = _cell(censuses, of_states, censuses.is_youth == (ages == YOUTH))
            rows.setdefault("India's states", []).append(cell)
    print_markdown(header, ([title, *cells] for title, cells in rows.items()))
    return all(shipped)
