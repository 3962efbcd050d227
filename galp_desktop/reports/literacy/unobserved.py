"""What pages and reports show where the observations stop before old age."""

import numpy as np

from galp_desktop.core.ages import ADULTS, ENTRY_AGE, YOUTH, AgeGroup, Sex
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.projection import Projection, project
from galp_desktop.models.literacy.scenario import Base, Scenario


def widest_group(projection: Projection) -> AgeGroup:
    """15+, or else the ages that every sex has rates for from the jump-off on, such as 15-49."""
    if projection.has_all_ages:
        return ADULTS
    last = min(_last_age(projection, sex) for sex in projection.rates)
    return AgeGroup(ENTRY_AGE, max(last, YOUTH.stop - 1))


def last_table_ages(baseline: Baseline) -> dict[Sex, int]:
    """For each sex, the age after which the graduated rates rest on no observation."""
    start = project(baseline, Scenario.plain(Base.CONSTANT), baseline.year)
    return {sex: _last_age(start, sex) for sex in baseline.sexes}


def _last_age(projection: Projection, sex: Sex) -> int:
    row = max(projection.baseline.year - projection.years.start, 0)
    return ENTRY_AGE - 1 + int(np.isfinite(projection.rates[sex][row]).sum())


def why_empty(projection: Projection) -> str:
    """The note for a table or a chart with gaps. Empty if there are none."""
    for notice in projection.notices:
        if notice.message.kind == "projection.no_old_ages":
            return tr(
                "Empty places are for groups with people born before {year}, who were never "
                "observed.",
                year=notice.message["year"],
            )
    return ""
