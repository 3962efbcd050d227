"""The UN's population and national rates, before any edit."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.core.messages import Notice
from galp_desktop.core.population import Population
from galp_desktop.models.education.axes import LIFE_TABLE_AGES, MOTHERS_AGES


class SingleAgeRates(Protocol):
    """Rates by year and single age that are level within the UN's groups."""

    @property
    def male_deaths(self) -> Floats: ...
    @property
    def female_deaths(self) -> Floats: ...
    @property
    def fertility(self) -> Floats: ...
    @property
    def sex_ratio_at_birth(self) -> Floats: ...
    @property
    def notices(self) -> tuple[Notice, ...]: ...
    @property
    def years(self) -> range: ...


@dataclass(frozen=True, eq=False)
class Demography:
    """Migration is not given: it is what these rates leave unexplained in the population."""

    population: Population
    years: range
    """The calendar years of the rates."""
    deaths: Floats
    """Deaths per person-year, by year, sex and `LIFE_TABLE_AGES`."""
    fertility: Floats
    """Births per woman-year, by year and `MOTHERS_AGES`."""
    sex_ratio: Floats
    """Boys born per girl, by year."""
    notices: tuple[Notice, ...] = ()

    @classmethod
    def of(cls, population: Population, rates: SingleAgeRates) -> "Demography":
        """Take the first single age of each of the UN's groups, since the others are alike."""
        deaths = np.stack([rates.male_deaths, rates.female_deaths], axis=1)
        return cls(
            population,
            rates.years,
            deaths[..., LIFE_TABLE_AGES],
            rates.fertility[:, MOTHERS_AGES],
            rates.sex_ratio_at_birth,
            rates.notices,
        )
