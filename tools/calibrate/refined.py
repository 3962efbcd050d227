"""Which additions to GALP lower its error in places that they were not fitted on."""

from collections.abc import Iterable, Mapping
from functools import cache
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from galp_desktop.analysis.accuracy.backtest import rate_at_start
from galp_desktop.api.backtest import Backtest, Start
from galp_desktop.core.ages import ADULTS, ENTRY_AGE, TOP_AGE, YOUTH, Floats
from galp_desktop.core.logits import expit, raise_odds
from galp_desktop.models.literacy.refined import COMMON_SLOPE, LEARNING, LEARNING_AGES
from tools.calibrate.data import counts_of, print_markdown

AGES = np.arange(ENTRY_AGE, TOP_AGE + 1)
GROUPS = (ADULTS, YOUTH)
GROUP_WEIGHTS = np.array([2 / 3, 1 / 3])
AS_GOOD = 0.005
MOST_YEARS_AHEAD = 25
DEATH_RATES = np.minimum(0.002 + 0.02 * np.exp(0.085 * (AGES - 60)), 0.5)
"""A stylised schedule. A quarter more at every age costs about three years of life at 15."""


class Variant(NamedTuple):
    """The defaults are GALP's trend."""

    own_share: float = 1
    """The weight of the table's own slope against the common one."""
    common_slope: float = 0
    learning: float = 0
    lifelong_learning: float = 0
    extra_deaths: float = 0
    """Illiterate less literate death rates, as a share of DEATH_RATES."""


_SLOPES = tuple(np.arange(0.02, 0.0801, 0.005).round(3))
_LEARNING = tuple(np.arange(0, 0.0601, 0.005).round(3))
_SHIPPED = {"own_share": (0,), "common_slope": _SLOPES, "learning": _LEARNING}
SHIPPED = "Common slope and learning at 16-24 (**refined**)"
FAMILIES: Mapping[str, Mapping[str, Iterable[float]]] = {
    "Classic trend": {},
    "Literate people live three years longer": {"extra_deaths": (0.25,)},
    "Literate people live longer, fitted": {"extra_deaths": np.arange(0, 1.01, 0.125)},
    "Learning at all ages": {"lifelong_learning": np.arange(0, 0.0121, 0.002)},
    "Learning at 16-24": {"learning": _LEARNING},
    "Slope drawn halfway to the common one": {"own_share": (0.5,), "common_slope": _SLOPES},
    "Common slope": {"own_share": (0,), "common_slope": _SLOPES},
    SHIPPED: _SHIPPED,
    "Refined, with a fitted share of the own slope": _SHIPPED | {"own_share": (0, 0.25, 0.5)},
    "Refined, with longer lives fitted": _SHIPPED | {"extra_deaths": (0, 0.125, 0.25)},
}


class Cases:
    """Every pair of observations by sex, as arrays, so that a variant costs milliseconds."""

    def __init__(self, starts: Iterable[Start]) -> None:
        rows = [
            (start, sex, seen)
            for start in starts
            for sex in start.baseline.sexes
            for seen in start.later
            if seen.year - start.baseline.year <= MOST_YEARS_AHEAD
            and all((sex, ages) in seen.percents for ages in GROUPS)
        ]
        tables = [start.baseline.table for start, _, _ in rows]
        self.country = np.array([table.country for table in tables])
        self.area = np.array([table.area for table in tables])
        self.has_counts = np.array([table.has_counts for table in tables])
        self.horizon = np.array([seen.year - start.baseline.year for start, _, seen in rows])
        self.level = np.array(
            [rate_at_start(start.baseline, start.first, sex, ADULTS) for start, sex, _ in rows]
        )
        self.observed = np.array(
            [[seen.percents[s, each] for each in GROUPS] for _, s, seen in rows]
        )

        trends = [start.baseline.trends[sex] for start, sex, _ in rows]
        self._slope = np.array([[trend.slope] for trend in trends])
        self._intercept = np.array([[trend.intercept] for trend in trends])
        self._age_then = AGES - ENTRY_AGE - self.horizon[:, None]  # negative: not yet 15
        rates = np.array([start.baseline.profiles[sex].adults for start, sex, _ in rows])
        self._carried = np.take_along_axis(rates, np.maximum(self._age_then, 0), axis=1)
        self._weights = np.array(
            [
                seen.counted.get(sex, start.baseline.population.in_year(sex, seen.year)[ENTRY_AGE:])
                for start, sex, seen in rows
            ]
        )

    def errors(self, variant: Variant) -> Floats:
        """Projected less observed points, for each case and each of GROUPS."""
        slope = variant.common_slope + variant.own_share * (self._slope - variant.common_slope)
        entering = expit(self._intercept - slope * self._age_then)
        yearly = variant.lifelong_learning + variant.extra_deaths * DEATH_RATES
        yearly[LEARNING_AGES.within(ENTRY_AGE)] += variant.learning
        gained = np.cumsum(yearly)
        rates = raise_odds(
            np.where(self._age_then < 0, entering, self._carried),
            gained - gained[np.maximum(self._age_then, 0)],
        )
        columns = [ages.within(ENTRY_AGE) for ages in GROUPS]
        means = [np.average(rates[:, each], 1, self._weights[:, each]) for each in columns]
        errors: Floats = 100 * np.column_stack(means) - self.observed
        return errors


class Search:
    """A grid of variants. The best has the least mean absolute error, each place counting once."""

    def __init__(self, cases: Cases, family: Mapping[str, Iterable[float]]) -> None:
        self.cases = cases
        grid = (dict(zip(family, values, strict=True)) for values in product(*family.values()))
        self.variants = [Variant(**values) for values in grid]
        self._places = list(zip(cases.country, cases.area, strict=True))
        misses = np.abs([cases.errors(variant) for variant in self.variants])
        self._losses = misses @ GROUP_WEIGHTS / counts_of(self._places)

    def fit(self, fitted_on: NDArray[np.bool_] | slice = slice(None)) -> Variant:
        """The mean of the variants that are about as good as the best.

        Learning and the common slope stand in for each other along a flat valley, whose lowest
        point moves with every place that is left out. Its middle does not.
        """
        losses = self._losses[:, fitted_on].sum(axis=1)
        as_good = np.array(self.variants)[losses <= losses.min() * (1 + AS_GOOD)]
        return Variant(*as_good.mean(axis=0).round(3).tolist())

    def held_out_errors(self, *, by_country: bool = False) -> Floats:
        """Each place's errors, fitted without it, without its parts and without its country."""
        country, area = self.cases.country, self.cases.area
        errors = np.empty(self.cases.observed.shape)
        errors_of = cache(self.cases.errors)
        for code, name in set(self._places):
            overlaps = country == code
            if name and not by_country:
                overlaps &= (area == name) | (area == "")
            own = (country == code) & (area == name)
            errors[own] = errors_of(self.fit(~overlaps))[own]
        return errors


def ten_years_ahead(cases: Cases) -> NDArray[np.bool_]:
    """UIS's series that start below 95%, 8 to 12 years ahead."""
    chosen: NDArray[np.bool_] = ~cases.has_counts & (cases.level < 95)
    return chosen & (cases.horizon >= 8) & (cases.horizon <= 12)


def report(states: Backtest, uis: Backtest) -> bool:
    """True if the constants are the shipped ones."""
    cases = Cases([*states.starts, *uis.starts])
    ten_years = ten_years_ahead(cases)
    once = ten_years / counts_of(list(zip(cases.country, ten_years, strict=True)))
    weightings = {
        "States": cases.has_counts,
        "UIS, ten years": ten_years,
        "The same, each country once": once,
        "UIS, 1-25 years": ~cases.has_counts,
    }

    def row(name: str, errors: Floats) -> list[str]:
        means = (np.average(np.abs(errors), 0, weights) for weights in weightings.values())
        bias = errors[cases.has_counts, 0].mean()
        return [name, f"{bias:+.2f}", *(f"{adults:.2f} ({youth:.2f})" for adults, youth in means)]

    rows, fitted = [], {}
    for name, family in FAMILIES.items():
        search = Search(cases, family)
        fitted[name] = search.fit()
        print(f"{name}: {fitted[name]}")
        rows.append(row(name, search.held_out_errors()))
        if name == SHIPPED:
            errors = search.held_out_errors(by_country=True)
            rows.append(row("The same, fitted on no Indian data", errors))
    print_markdown(["Method", "States, bias", *weightings], rows)
    return is_shipped(fitted[SHIPPED])


def is_shipped(fitted: Variant) -> bool:
    """Within one step of the search, which is not worth a change in published results."""
    apart = fitted.common_slope - COMMON_SLOPE, fitted.learning - LEARNING
    return bool(np.abs(apart).max() < 0.0015)
