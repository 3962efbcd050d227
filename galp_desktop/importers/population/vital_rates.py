"""The death and birth rates that ship with the product, for the education model."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from galp_desktop.core.ages import TOP_AGE, Floats
from galp_desktop.core.countries import SYNTHETIC, SYNTHETIC_LENDER, country_value
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.importers.population.builtin import YEARS
from galp_desktop.locations import RESOURCES

RATES = RESOURCES / "vital_rates.npz"
DECADES = YEARS[::10]
LIFE_TABLE_AGES = (0, 1, *range(5, TOP_AGE + 1, 5))
FERTILE_AGES = slice(10, 55)


@dataclass(frozen=True, eq=False)
class VitalRates:
    """Rates by year (rows) and single age (columns, 0 to 100+), level within the UN's groups."""

    male_deaths: Floats
    """Deaths per person-year."""
    female_deaths: Floats
    fertility: Floats
    """Births of both sexes per woman-year."""
    sex_ratio_at_birth: Floats
    """Boys per girl, by year."""
    notices: tuple[Notice, ...] = ()
    years: range = YEARS


def builtin_vital_rates(iso3: str) -> VitalRates:
    if iso3 == SYNTHETIC.iso3:
        return builtin_vital_rates(SYNTHETIC_LENDER)
    stored = _stored()
    countries = stored["countries"].tolist()
    if iso3 not in countries:
        raise InputError(Message("builtin.no_rates", name=country_value(iso3)))
    index = countries.index(iso3)
    in_groups = np.exp(_every_year(np.log(stored["deaths"][index])))
    group = np.searchsorted(LIFE_TABLE_AGES, np.arange(TOP_AGE + 1), side="right") - 1
    male, female = in_groups[..., group]
    fertility = np.zeros_like(female)
    fertility[:, FERTILE_AGES] = stored["fertility"][index].repeat(5, axis=-1)
    notices = []
    if stored["borrowed"][index]:
        text = Message("builtin.borrowed_rates", name=country_value(iso3))
        notices.append(Notice(text, warning=True))
    sex_ratio = np.interp(YEARS, DECADES, stored["sex_ratio_at_birth"][index])
    return VitalRates(male, female, fertility, sex_ratio, tuple(notices))


def _every_year(by_decade: Floats) -> Floats:
    return np.apply_along_axis(lambda series: np.interp(YEARS, DECADES, series), -2, by_decade)


@cache
def _stored() -> dict[str, NDArray[Any]]:
    with np.load(RATES) as arrays:
        return dict(arrays)
