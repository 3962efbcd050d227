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
from galp_desktop.models.education.fertility_patterns import (
    gamma_smoothed,
    matched_to_births,
    relational_gompertz,
)
from galp_desktop.models.education.levels import place_of_level
from galp_desktop.models.education.life_tables import deaths_by_level, survival_ratios
from galp_desktop.models.education.national import NationalRates, edited_fertility
from galp_desktop.models.education.progression import Progression
from galp_desktop.models.education.read_only import read_only
from galp_desktop.models.education.scenario import EducationScenario

_MOST_YEARS_LOST = place_of_ages(AgeGroup(40, 79))
"""The ages whose mix of levels has the nation's life expectancy."""


@lru_cache(maxsize=4)
def risks_of_death(
    national: NationalRates, progression: Progression, gaps: tuple[float, ...]
) -> Floats:
    """The probability of dying in a period [period, sex, age, level], before it is matched.

    `gaps` are the levels' differences in life expectancy at 15, in years. They are centred on the
    population's mix of levels (KC and others, "Educational Mortality Differentials", steps 1 to 3).
    """
    mean_gap = (progression.shares[1:, :, _MOST_YEARS_LOST] @ gaps).mean(axis=-1)
    by_level = deaths_by_level(national.deaths, gaps - mean_gap[..., None])
    return read_only(1 - survival_ratios(by_level).swapaxes(2, 3))


def matched_fertility(
    baseline: EducationBaseline,
    scenario: EducationScenario,
    national: Floats,
    planned_shares: Floats,
    ratios: Floats,
    women: Floats,
) -> Floats:
    """Births per woman-year [period, mother's age, level], whose mean is the `national` rate.

    The levels' totals are in the `ratios` [level]. `women` holds the levels' shares among mothers,
    and `planned_shares` those of `Progression` (KC and others, "Educational Fertility
    Differentials").
    """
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
    """`rates` [period, mother's age, level] with the user's edits, and smoothed if asked.

    With `first_is_done`, the first period has had both already and is left as it is.
    """
    edited, edits = rates, scenario.level_fertility_edits
    if edits:
        columns = {edit.level: place_of_level(baseline.levels, edit.level) for edit in edits}
        edited = edited_fertility(rates, edits, baseline.periods, columns)
    if scenario.smooth_fertility and (edits or not first_is_done):
        edited = gamma_smoothed(edited)
    return np.concatenate([rates[:1], edited[1:]]) if first_is_done else edited
