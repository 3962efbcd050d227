"""Age, period and cohort effects on the logit of literacy (Lutz and Scherbov 2006, section 1.3).

Year = year of birth + age, so no data can tell a straight line in one from lines in the other
two. Here the period effects are given no trend; the bends of all three are identified.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from galp_desktop.analysis.accuracy.cohorts import COHORT_WIDTH, by_birth_year, has_broad_groups
from galp_desktop.core.ages import Floats, Sex
from galp_desktop.core.logits import expit, logit
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.models.literacy.baseline import Baseline

FEWEST_CENSUSES = 3
_SMOOTHING = 0.02  # enough to settle what the data leave open, too little to move the rest
_FREE_DIRECTIONS = 3  # two levels and the straight line


@dataclass(frozen=True, eq=False)
class Effect:
    """Logits, with a mean of zero, at ages, years or years of birth."""

    at: Floats
    logits: Floats

    @property
    def slope(self) -> float:
        return float(np.polyfit(self.at, self.logits, 1)[0])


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
    effects, miss = _fit(bases, bends, rates)
    _, miss_alone = _fit(bases[2:], bends[2:], rates)

    trend = Effect(knots[1], effects[1]).slope
    moved = (
        logits + sign * trend * at
        for logits, sign, at in zip(effects, (1, -1, 1), knots, strict=True)
    )
    age, period, cohort = (
        Effect(at, logits - logits.mean()) for at, logits in zip(knots, moved, strict=True)
    )
    notices = _notices(np.hstack(bases), left_out=len(censuses) - len(cells))
    return AgePeriodCohort(age, period, cohort, miss, miss_alone, notices)


def _basis(values: Floats, knots: Floats) -> Floats:
    """Straight lines between the knots, since uneven gaps put cohorts between them."""
    return np.array([np.interp(values, knots, unit) for unit in np.eye(len(knots))]).T


def _bends(count: int) -> Floats:
    return _SMOOTHING * np.diff(np.eye(count), n=2, axis=0)


def _fit(
    bases: Sequence[Floats], bends: Sequence[Floats], rates: Floats
) -> tuple[list[Floats], float]:
    design = np.hstack(bases)
    ends = np.cumsum([basis.shape[1] for basis in bases])
    penalty = np.vstack(
        [
            np.pad(rows, ((0, 0), (end - rows.shape[1], ends[-1] - end)))
            for rows, end in zip(bends, ends, strict=True)
        ]
    )
    # Near 0 and 100% a logit swings on very few people.
    inside = expit(logit(rates))
    weights = np.sqrt(inside * (1 - inside))
    weights /= weights.mean()
    left = np.vstack([design * weights[:, None], penalty])
    right = np.concatenate([logit(rates) * weights, np.zeros(len(penalty))])
    solution = np.linalg.lstsq(left, right, rcond=1e-10)[0]
    miss = 100 * float(np.sqrt(np.mean((expit(design @ solution) - rates) ** 2)))
    return np.split(solution, ends[:-1]), miss


def _notices(design: Floats, left_out: int) -> tuple[Notice, ...]:
    texts = [Message("age_period_cohort.no_trend")]
    if design.shape[1] - np.linalg.matrix_rank(design) > _FREE_DIRECTIONS:
        texts.append(Message("age_period_cohort.zigzag"))
    if left_out:
        texts.append(Message("age_period_cohort.left_out", count=left_out))
    return tuple(map(Notice, texts))
