"""Age, period and cohort effects on the logit of literacy (Lutz and Scherbov 2006, section 1.3).

Year = year of birth + age, so no data can tell a straight line in one from lines in the other
two. Here the period effects are given no trend; the bends of all three are identified.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from galp_desktop.analysis.accuracy.cohorts import COHORT_WIDTH, by_birth_year, has_broad_groups
from galp_desktop.analysis.accuracy.f_test import FTest, Residuals
from galp_desktop.core.ages import Floats, Sex
from galp_desktop.core.logits import expit, logit
from galp_desktop.core.messages import InputError, Labelled, Message, Notice
from galp_desktop.models.literacy.baseline import Baseline

FEWEST_CENSUSES = 3
_SMOOTHING = 0.02  # enough to settle what the data leave open, too little to move the rest
_FREE_DIRECTIONS = 3  # two levels and the straight line
_EXACT = 1e-12  # a sum of squared logits that is only rounding
SIGNIFICANT = 0.05


class Hypothesis(Labelled):
    """A simpler model. Without one effect, the other two still hold its straight line."""

    AGE = "age"
    PERIOD = "period"
    COHORT = "cohort"
    COHORTS_ALONE = "cohorts_alone"


# Which of the age, period and cohort effects each keeps.
_KEPT = dict(zip(Hypothesis, ((1, 2), (0, 2), (0, 1), (2,)), strict=True))


@dataclass(frozen=True, eq=False)
class Effect:
    """Logits, with a mean of zero, at ages, years or years of birth."""

    at: Floats
    logits: Floats
    standard_errors: Floats
    """NaN where the fit has no misses to measure them by."""

    @property
    def slope(self) -> float:
        return float(np.polyfit(self.at, self.logits, 1)[0])

    @property
    def band(self) -> tuple[Floats, Floats]:
        """Two standard errors to either side."""
        return self.logits - 2 * self.standard_errors, self.logits + 2 * self.standard_errors


@dataclass(frozen=True, eq=False)
class AgePeriodCohort:
    age: Effect
    """Its slope is the change within cohorts: age and period together. GALP takes it for 0."""
    period: Effect
    cohort: Effect
    """Its slope is the change at a given age: cohort and period together."""
    miss: float
    """The root mean square of fitted less observed rates, in points."""
    miss_of_cohorts_alone: float
    """The same if every cohort kept its rate, as in GALP."""
    tests: Mapping[Hypothesis, FTest]
    """Of each simpler model against all three effects, as far as the tables allow."""
    notices: tuple[Notice, ...]


def fit_age_period_cohort(censuses: Sequence[Baseline], sex: Sex) -> AgePeriodCohort:
    """Weighted least squares on the five-year groups from age 15 up to the open group."""
    usable = [each for each in censuses if not has_broad_groups(each)]
    cells = {each.year: by_birth_year(each, sex) for each in usable}
    cells = {year: cell for year, cell in cells.items() if len(cell[0]) > 2}
    if len(cells) < FEWEST_CENSUSES:
        raise InputError(Message("age_period_cohort.too_few"))
    born, percents = (np.concatenate(each) for each in zip(*cells.values(), strict=True))
    years = np.concatenate([np.full(len(cell[0]), float(year)) for year, cell in cells.items()])
    ages, rates = years - born, percents / 100

    cohorts = np.arange(born.min(), born.max() + COHORT_WIDTH, COHORT_WIDTH)
    knots = (np.unique(ages), np.unique(years), cohorts)
    bases = [_basis(*pair) for pair in zip((ages, years, born), knots, strict=True)]
    bends = [_bends(len(knots[0])), np.zeros((0, len(knots[1]))), _bends(len(cohorts))]
    responses, miss = _fit(bases, bends, rates)
    _, miss_alone = _fit(bases[2:], bends[2:], rates)

    # Each effect is linear in the weighted logits, so the same matrix gives its errors.
    trend = np.polyfit(knots[1], responses[1], 1)[0]
    values, (variance, tests) = logit(rates) * _weights(rates), _test(bases, rates)
    effects = []
    for response, sign, at in zip(responses, (1, -1, 1), knots, strict=True):
        moved = response + sign * np.outer(at, trend)
        moved -= moved.mean(axis=0)
        effects.append(Effect(at, moved @ values, np.sqrt(variance * (moved**2).sum(axis=1))))
    age, period, cohort = effects
    notices = _notices(np.hstack(bases), len(censuses) - len(cells), has_tests=bool(tests))
    return AgePeriodCohort(age, period, cohort, miss, miss_alone, tests, notices)


def _test(bases: Sequence[Floats], rates: Floats) -> tuple[float, dict[Hypothesis, FTest]]:
    """The variance of the errors, and the tests. Neither uses the smoothing."""
    weights = _weights(rates)

    def residuals(kept: Sequence[int]) -> Residuals:
        design = np.hstack([bases[index] for index in kept])
        return Residuals.of(design * weights[:, None], logit(rates) * weights)

    full = residuals((0, 1, 2))
    if not full.freedom or full.squares < _EXACT:
        return np.nan, {}
    simpler = {hypothesis: residuals(kept) for hypothesis, kept in _KEPT.items()}
    return full.variance, {
        hypothesis: FTest.of(each, full)
        for hypothesis, each in simpler.items()
        if each.freedom > full.freedom
    }


def _weights(rates: Floats) -> Floats:
    """Near 0 and 100% a logit swings on very few people."""
    inside = expit(logit(rates))
    weights: Floats = np.sqrt(inside * (1 - inside))
    return weights / float(weights.mean())


def _basis(values: Floats, knots: Floats) -> Floats:
    """Straight lines between the knots, since uneven gaps put cohorts between them."""
    return np.array([np.interp(values, knots, unit) for unit in np.eye(len(knots))]).T


def _bends(count: int) -> Floats:
    return _SMOOTHING * np.diff(np.eye(count), n=2, axis=0)


def _fit(
    bases: Sequence[Floats], bends: Sequence[Floats], rates: Floats
) -> tuple[list[Floats], float]:
    """How each effect responds to each weighted logit, and the fit's miss in points."""
    design = np.hstack(bases)
    ends = np.cumsum([basis.shape[1] for basis in bases])
    penalty = np.vstack(
        [
            np.pad(rows, ((0, 0), (end - rows.shape[1], ends[-1] - end)))
            for rows, end in zip(bends, ends, strict=True)
        ]
    )
    weights = _weights(rates)
    left = np.vstack([design * weights[:, None], penalty])
    responses = np.linalg.pinv(left, rcond=1e-10)[:, : len(rates)]
    fitted = expit(design @ responses @ (logit(rates) * weights))
    return np.split(responses, ends[:-1]), 100 * float(np.sqrt(np.mean((fitted - rates) ** 2)))


def _notices(design: Floats, left_out: int, *, has_tests: bool) -> tuple[Notice, ...]:
    texts = [Message("age_period_cohort.no_trend")]
    if design.shape[1] - np.linalg.matrix_rank(design) > _FREE_DIRECTIONS:
        texts.append(Message("age_period_cohort.zigzag"))
    if left_out:
        texts.append(Message("age_period_cohort.left_out", count=left_out))
    texts.append(Message("effect_tests.assumptions") if has_tests else Message("effect_tests.none"))
    return tuple(map(Notice, texts))
