"""Telling UIS's plain projections from the modelled years that rest on a survey of their own.

UIS marks both alike. A plain projection is close to GALP's trend from an earlier year's table.
"""

from collections.abc import Sequence

from galp_desktop.core.ages import ADULTS
from galp_desktop.core.messages import InputError
from galp_desktop.core.population import Population
from galp_desktop.models.literacy.baseline import initialize
from galp_desktop.models.literacy.evidence import ObservedYear
from galp_desktop.models.literacy.projection import project
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.models.literacy.table import LiteracyTable

EXPLAINED_WITHIN = 2.5
"""Points in the rate of 15+. UIS rounds, and used another population. See docs/batch.md."""


def is_explained(
    estimate: ObservedYear, earlier: Sequence[LiteracyTable], population: Population
) -> bool:
    """Whether the trend from one of the `earlier` tables gives the estimate's rates of 15+."""
    for table in reversed(earlier):
        try:
            trend = project(
                initialize(table, population), Scenario.plain(Base.TREND), estimate.year
            )
        except InputError:
            continue
        rates = ((sex, estimate.mean_rate(sex, ADULTS, population)) for sex in trend.sexes)
        misses = [abs(trend.rate(estimate.year, s) - 100 * r) for s, r in rates if r is not None]
        if max(misses, default=0) <= EXPLAINED_WITHIN:
            return True
    return False
