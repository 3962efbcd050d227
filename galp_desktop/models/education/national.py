"""The nation's birth and death rates in each period: the UN's, and with the user's edits."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.core.population import ReferenceDate
from galp_desktop.models.education.axes import (
    FEMALE,
    LIFE_TABLE_AGES,
    MOTHERS,
    MOTHERS_AGES,
    SEXES,
    STEP,
    one_group_older,
    place_of_sex,
    quotient,
)
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.edits import Rate, RateEdit
from galp_desktop.models.education.life_tables import (
    life_expectancy,
    life_expectancy_at_15,
    survival_ratios,
    with_life_expectancy,
)
from galp_desktop.models.education.overlay import Overlay
from galp_desktop.models.education.read_only import ReadOnlyArrays, read_only

_SCALE_LIMITS = (0.25, 4)  # beyond them the population is too small or too odd to tell


@dataclass(frozen=True, eq=False)
class NationalRates(ReadOnlyArrays):
    """The rates of `Demography`, in the same units, with periods in place of calendar years."""

    deaths: Floats
    fertility: Floats
    sex_ratio: Floats

    @cached_property
    def survival(self) -> Floats:
        """Survival ratios [period, sex, age]."""
        return read_only(survival_ratios(self.deaths))

    @property
    def life_expectancy_at_15(self) -> Floats:
        """Years [period, sex]."""
        return life_expectancy_at_15(self.survival)

    @property
    def sexes_at_birth(self) -> Floats:
        """The proportions of the births that are boys and girls [period, sex]."""
        girls = 1 / (1 + self.sex_ratio)
        return np.stack([1 - girls, girls], axis=-1)


@lru_cache(maxsize=4)
def un_rates(baseline: EducationBaseline) -> NationalRates:
    """The stated rates, with fertility scaled to the births that the population implies.

    The two may be of different UN revisions, and the difference would pass for migration.
    """
    rates = stated_rates(baseline)
    excess = children_over_expected(baseline, rates)
    # Children born in a period can migrate for half as long as those born before it.
    scale = quotient(excess[:, 0], np.sqrt(excess[:, 1]), otherwise=1).clip(*_SCALE_LIMITS)
    return replace(rates, fertility=rates.fertility * scale[:, None])


@lru_cache(maxsize=4)
def migrating_children(baseline: EducationBaseline) -> Floats:
    """The proportion by which births and deaths miss the UN's ages 0-4 and 5-9 [period, 2]."""
    return read_only(np.abs(children_over_expected(baseline, un_rates(baseline)) - 1))


def children_over_expected(baseline: EducationBaseline, rates: NationalRates) -> Floats:
    """The UN's children aged 0-4 and 5-9 over those that `rates` give [period, 2]."""
    expected = survivors_of_un(baseline, rates)[..., :2].sum(axis=1)
    return quotient(baseline.un_population[1:, :, :2].sum(axis=1), expected, otherwise=1)


def survivors_of_un(baseline: EducationBaseline, rates: NationalRates) -> Floats:
    """Persons [period, sex, age]: what births and deaths alone make of the UN's population."""
    people = baseline.un_population
    women = (people[:-1, FEMALE, MOTHERS] + people[1:, FEMALE, MOTHERS]) / 2
    births = STEP * (women * rates.fertility).sum(axis=-1)
    at_risk = one_group_older(people[:-1], axis=2)
    at_risk[..., 0] = births[:, None] * rates.sexes_at_birth
    return at_risk * rates.survival


def stated_rates(baseline: EducationBaseline) -> NationalRates:
    """The means of the demography's yearly rates over each period."""
    demography = baseline.demography
    # From July to July, a period holds half of its first and of its last calendar year.
    late = 0.5 if demography.population.reference_date is ReferenceDate.JULY else 0.0
    weights = np.array([1 - late, *[1] * (STEP - 1), late]) / STEP
    rows = np.add.outer(np.array(baseline.periods) - demography.years.start, range(STEP + 1))
    yearly = demography.deaths, demography.fertility, demography.sex_ratio
    return NationalRates(*(np.moveaxis(rates[rows], 1, -1) @ weights for rates in yearly))


@lru_cache(maxsize=4)
def edited_rates(
    rates: NationalRates, edits: tuple[RateEdit, ...], periods: range
) -> NationalRates:
    """Rates by age are set first, and then scaled to any total fertility or life expectancy."""
    if not edits:
        return rates
    ratios = [edit for edit in edits if edit.rate == Rate.SEX_RATIO]
    return NationalRates(
        _edited_deaths(rates.deaths, edits, periods),
        edited_fertility(rates.fertility[..., None], edits, periods, {"": 0})[..., 0],
        Overlay.of(ratios, periods, (), lambda _: (), unit=100).on(rates.sex_ratio),
    )


def edited_fertility(
    fertility: Floats, edits: Sequence[RateEdit], periods: range, columns: dict[str, int]
) -> Floats:
    """Births per woman-year [period, mother's age, level] with `edits`: by age first, then totals.

    `columns` holds the levels' places by their names.
    """
    by_age = Overlay.of(
        (edit for edit in edits if edit.rate == Rate.FERTILITY),
        periods,
        fertility.shape[1:],
        lambda edit: (MOTHERS_AGES.index(edit.age or 0), columns[edit.level]),
        unit=1000,
    ).on(fertility)
    totals = total_fertility(by_age)
    wanted = Overlay.of(
        (edit for edit in edits if edit.rate == Rate.TOTAL_FERTILITY),
        periods,
        totals.shape[1:],
        lambda edit: (columns[edit.level],),
    ).on(totals)
    return by_age * quotient(wanted, totals)[:, None]


def total_fertility(fertility: Floats) -> Floats:
    """Children per woman [period, ...], from births per woman-year [period, mother's age, ...].

    >>> total_fertility(np.array([[0.1, 0.2, 0.1]]))
    array([2.])
    """
    totals: Floats = STEP * fertility.sum(axis=1)
    return totals


def _edited_deaths(deaths: Floats, edits: Sequence[RateEdit], periods: range) -> Floats:
    if not any(edit.rate in (Rate.DEATHS, Rate.LIFE_EXPECTANCY) for edit in edits):
        return deaths
    deaths = Overlay.of(
        (edit for edit in edits if edit.rate == Rate.DEATHS),
        periods,
        deaths.shape[1:],
        lambda edit: (place_of_sex(edit.sex), LIFE_TABLE_AGES.index(edit.age or 0)),
        unit=1000,
    ).on(deaths)
    wanted = Overlay.of(
        (edit for edit in edits if edit.rate == Rate.LIFE_EXPECTANCY),
        periods,
        (len(SEXES),),
        lambda edit: (place_of_sex(edit.sex),),
    ).on(life_expectancy(deaths))
    return with_life_expectancy(deaths, wanted)
