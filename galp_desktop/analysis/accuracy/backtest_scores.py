"""The errors of a back-test, by method, age group and horizon."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from galp_desktop.analysis.accuracy.backtest import METHODS, Method, Trial
from galp_desktop.core.ages import ADULTS, ELDERLY, WORKING_AGE, YOUTH, AgeGroup, Floats, Sex, Span
from galp_desktop.core.messages import Message, joined

GROUPS = (ADULTS, YOUTH, WORKING_AGE, ELDERLY)
LONGEST = 150
HORIZONS = ((1, 2), (3, 7), (8, 12), (13, 17), (18, 25), (26, LONGEST))
"""Years ahead, around multiples of five since most gaps between censuses are."""


@dataclass(frozen=True)
class Selection:
    """Which trials count."""

    horizons: Span = (1, LONGEST)
    below: float = math.inf
    """Only where the adult rate of the same sex started below this percentage."""
    sex: Sex | None = None
    """None for males and females separately, or both together where a table has only that."""
    each_place_once: bool = False
    """Otherwise every comparison counts the same, and a yearly series outweighs many censuses."""

    @property
    def label(self) -> str:
        parts = [self.sex.message if self.sex else Message("scores.by_sex")]
        if self.horizons != (1, LONGEST):
            first, last = self.horizons
            parts.append(Message("scores.horizons", first=first, last=last))
        if self.below <= 100:
            parts.append(Message("scores.below", rate=self.below))
        if self.each_place_once:
            parts.append(Message("scores.once"))
        return str(joined(parts, "; "))

    def of(self, trials: Iterable[Trial]) -> list[Trial]:
        return [
            trial
            for trial in trials
            if self.horizons[0] <= trial.horizon <= self.horizons[1]
            and trial.level < self.below
            and (trial.sex == self.sex if self.sex else not trial.is_sum)
        ]


@dataclass(frozen=True)
class Errors:
    """One method's projected less observed rates, in points."""

    absolute: float
    """The mean, whatever the sign."""
    bias: float
    """The mean: negative where the method is too low."""
    inside: float
    """The percentage of observations within the 80% interval. NaN where there is none."""


@dataclass(frozen=True)
class Score:
    ages: AgeGroup
    horizons: Span | None
    """None for all together."""
    places: int
    trials: int
    errors: dict[Method, Errors]

    @property
    def horizon_name(self) -> str:
        if self.horizons is None:
            return "all"
        first, last = self.horizons
        return f"{first}+" if last == LONGEST else f"{first}-{last}"

    @property
    def horizon_label(self) -> str:
        return self.horizon_name if self.horizons else str(Message("scores.all"))


def method_name(method: Method) -> str:
    """For programs: the same in every language."""
    return method.value if method else "last_value"


def method_label(method: Method) -> str:
    return method.label if method else str(Message("scores.last_value"))


def scores(trials: Sequence[Trial], *, each_place_once: bool = False) -> list[Score]:
    """For each age group: all horizons together, and then each band that has trials."""
    found = []
    for ages in GROUPS:
        if of_group := [trial for trial in trials if trial.ages == ages]:
            found.append(_score(ages, None, of_group, each_place_once))
        for first, last in HORIZONS:
            if within := [trial for trial in of_group if first <= trial.horizon <= last]:
                found.append(_score(ages, (first, last), within, each_place_once))
    return found


def _score(ages: AgeGroup, horizons: Span | None, trials: Sequence[Trial], once: bool) -> Score:
    places = Counter((trial.country, trial.area) for trial in trials)
    weights = np.array([1 / places[each.country, each.area] if once else 1 for each in trials])
    errors = {method: _errors(method, trials, weights) for method in METHODS}
    return Score(ages, horizons, len(places), len(trials), errors)


def _errors(method: Method, trials: Sequence[Trial], weights: Floats) -> Errors:
    misses = np.array([trial.projected[method] - trial.observed for trial in trials])
    held = [100 * trial.is_within(method) for trial in trials]
    return Errors(*np.average([np.abs(misses), misses, held], 1, weights).tolist())
