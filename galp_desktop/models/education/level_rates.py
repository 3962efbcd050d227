"""Each level's birth and death rates, such that together they give the nation's."""

from functools import lru_cache

import numpy as np

from galp_desktop.core.ages import AgeGroup, Floats
from galp_desktop.models.education.axes import (
    FEMALE,
    MOTHERS,
    at_each_level,
    place_of_ages,
    quotient,
)
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.engine import Schedule, staying
from galp_desktop.models.education.fertility_patterns import (
    gamma_smoothed,
    matched_to_births,
    relational_gompertz,
)
from galp_desktop.models.education.levels import place_of_level
from galp_desktop.models.education.life_tables import deaths_by_level, survival_ratios
from galp_desktop.models.education.national import NationalRates, edited_fertility
from galp_desktop.models.education.progression import Progression
from galp_desktop.models.education.scenario import EducationScenario

_MOST_YEARS_LOST = place_of_ages(AgeGroup(40, 79))
"""The ages whose mix of levels has the nation's life expectancy."""


@lru_cache(maxsize=4)
def matched_survival(
    national: NationalRates, progression: Progression, gaps: tuple[float, ...]
) -> Schedule:
    """`gaps` are the levels' differences in life expectancy at 15."""
    mean_gap = (progression.shares[1:, :, _MOST_YEARS_LOST] @ gaps).mean(axis=-1)
    by_level = deaths_by_level(national.deaths, gaps - mean_gap[..., None])
    risks = 1 - survival_ratios(by_level).swapaxes(2, 3).copy()
    mean = at_each_level(1 - national.survival, len(gaps))
    return lambda period, shares: staying(risks[period], shares, mean[period])


def matched_fertility(
    baseline: EducationBaseline,
    scenario: EducationScenario,
    national: Floats,
    planned_shares: Floats,
    ratios: Floats,
    women: Floats,
) -> Floats:
    """Rates whose totals are in the `ratios`, and whose mean among `women` is the `national`."""
    if (ratios == ratios[0]).all():  # no differential, so no postponement either
        rates = at_each_level(national, len(ratios))
    else:
        planned = planned_shares[:, FEMALE, MOTHERS]
        by_age = (planned[:-1] + planned[1:]) / 2 @ ratios
        mean = quotient((by_age * national).sum(axis=1), national.sum(axis=1), otherwise=1)
        rates = relational_gompertz(national, ratios / mean[:, None], baseline.levels)
    return matched_to_births(with_level_edits(baseline, scenario, rates), national, women)


def with_level_edits(
    baseline: EducationBaseline,
    scenario: EducationScenario,
    rates: Floats,
    first_is_done: bool = False,
) -> Floats:
    """The levels' fertility with the user's edits, smoothed if the scenario says so."""
    edited, edits = rates, scenario.level_fertility_edits
    if edits:
        columns = {edit.level: place_of_level(baseline.levels, edit.level) for edit in edits}
        edited = edited_fertility(rates, edits, baseline.periods, columns)
    if scenario.smooth_fertility and (edits or not first_is_done):
        edited = gamma_smoothed(edited)
    return np.concatenate([rates[:1], edited[1:]]) if first_is_done else edited
