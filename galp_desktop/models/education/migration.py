"""Net migration: the residual of the UN's population, and the user's own numbers."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from galp_desktop.core.ages import AgeGroup, Floats, Sex
from galp_desktop.models.education.axes import (
    AGE_GROUPS,
    GROUP_STARTS,
    SEXES,
    STEP,
    place_of_ages,
    place_of_sex,
    quotient,
    shares_of,
)
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.edits import Rate, RateEdit
from galp_desktop.models.education.national import survivors_of_un, un_rates
from galp_desktop.models.education.overlay import Overlay
from galp_desktop.models.education.read_only import ReadOnlyArrays
from galp_desktop.models.education.rules import MigrationRule
from galp_desktop.models.education.scenario import EducationScenario

MIGRANTS_AGES = AgeGroup(20, 39)
"""Where migrants go who are given without an age."""


@dataclass(frozen=True, eq=False)
class Migration(ReadOnlyArrays):
    """Net migration [period, sex, age]. Migrants move at the period's end."""

    persons: Floats
    """Net arrivals in the period. A number that the user entered may be negative."""
    leaving: Floats
    """The proportion of the survivors that leaves besides."""


def migration_of(baseline: EducationBaseline, scenario: EducationScenario) -> Migration:
    """The UN's population less the survivors that its rates give, with the scenario's edits.

    This residual is that of KC and others ("Migration Assumptions"). Arrivals are kept as numbers
    and departures as proportions, so that they fit any population.
    """
    edits = tuple(edit for edit in scenario.rates if edit.rate == Rate.MIGRATION)
    return _migration(baseline, scenario.migration, scenario.own_counts, edits)


@lru_cache(maxsize=4)  # most edits leave it as it is
def _migration(
    baseline: EducationBaseline, rule: MigrationRule, own_counts: bool, edits: tuple[RateEdit, ...]
) -> Migration:
    survivors = survivors_of_un(baseline, un_rates(baseline))
    residual = baseline.un_population[1:] - survivors
    if rule == MigrationRule.NONE:
        residual = np.zeros_like(residual)
    arrivals = residual.clip(min=0) * (baseline.coverage if own_counts else 1)
    given = _overlay(baseline, edits)
    return Migration(given.on(arrivals), given.kept * quotient(-residual.clip(max=0), survivors))


def _overlay(baseline: EducationBaseline, given: Iterable[RateEdit]) -> Overlay:
    edits = [
        replace(edit, value=edit.value / len(SEXES)) if edit.sex == Sex.BOTH else edit
        for edit in given
    ]
    totals = Overlay.of(
        (edit for edit in edits if edit.age is None),
        baseline.periods,
        (len(SEXES), 1),
        lambda edit: (place_of_sex(edit.sex),),
        unit=1 / STEP,
    )
    by_age = Overlay.of(
        (edit for edit in edits if edit.age is not None),
        baseline.periods,
        (len(SEXES), len(AGE_GROUPS)),
        lambda edit: (place_of_sex(edit.sex), GROUP_STARTS.index(edit.age or 0)),
        unit=1 / STEP,
    )
    pattern, ages = np.zeros_like(by_age.added), place_of_ages(MIGRANTS_AGES)
    pattern[..., ages] = shares_of(baseline.un_population[1:, :, ages])
    return Overlay(totals.kept * by_age.kept, by_age.on(totals.added * pattern))
