"""All that has been observed of a place's literacy, however partial: the pooled base's input."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from galp_desktop.core.ages import ENTRY_AGE, AgeGroup, Sex
from galp_desktop.core.messages import Labelled, Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.core.population import Population
from galp_desktop.models.literacy.grouping import OLD_AGE, five_year_runs
from galp_desktop.models.literacy.table import LiteracyTable, Measure, Observation

_NEXT_TO_NOBODY = 95  # is older than this


class Standing(Labelled):
    """How far a year's rates are an observation."""

    OBSERVED = "observed"
    MODELLED = "modelled"
    """From UIS's model, but no earlier observation explains them, so they hold news."""
    PROJECTED = "projected"
    """UIS's projection of an earlier observation. It is shown, and never used."""


@dataclass(frozen=True)
class ObservedRate:
    """The proportion literate in one group, and its sampling error as a proportion."""

    sex: Sex
    ages: AgeGroup
    rate: float
    standard_error: float = 0.0


@dataclass(frozen=True)
class ObservedYear:
    """What one census or survey says of one place. Its groups may overlap, or leave gaps."""

    year: int
    rates: tuple[ObservedRate, ...]
    source: SourceFile
    measure: Measure = Measure.UNKNOWN
    standing: Standing = Standing.OBSERVED
    left_out: str | None = None
    """The user's reason for not using it."""
    notices: tuple[Notice, ...] = ()

    @classmethod
    def of_rates(
        cls, year: int, rates: Mapping[tuple[Sex, AgeGroup], float], source: SourceFile
    ) -> "ObservedYear":
        """From published proportions."""
        return cls(year, tuple(ObservedRate(*group, rate) for group, rate in rates.items()), source)

    @classmethod
    def of_table(cls, table: LiteracyTable) -> "ObservedYear":
        """The table's groups from age 15 on, with single years summed into five-year groups."""
        rates = []
        for sex in table.sexes:
            for ages, rows in five_year_runs(table.rows[sex]):
                with_rates = [row for row in rows if not math.isnan(row.rate)]
                # A group such as 10-19 stands for its adults.
                if with_rates and ages.stop > ENTRY_AGE + 1:
                    adults = AgeGroup(max(ages.first, ENTRY_AGE), ages.last)
                    rates.append(ObservedRate(sex, adults, *_joint(with_rates)))
        warnings = tuple(notice for notice in table.notices if notice.warning)
        return cls(table.year, tuple(rates), table.source, table.measure, notices=warnings)

    @property
    def key(self) -> tuple[int, str, str]:
        """What tells it from the place's other observations, in a newer download too."""
        return self.year, self.source.name, self.source.sheet

    @property
    def is_used(self) -> bool:
        return bool(self.rates) and self.left_out is None and self.standing != Standing.PROJECTED

    @cached_property
    def reaches_old_age(self) -> bool:
        return not oldest_cohorts([self])

    def mean_rate(self, sex: Sex, ages: AgeGroup, population: Population) -> float | None:
        """The proportion literate in a group: as observed, or as the mean of observed parts.

        The parts are weighted by `population`. None if they do not make up the group.
        """
        if given := [each for each in self.rates if (each.sex, each.ages) == (sex, ages)]:
            return given[0].rate
        year = min(max(self.year, population.years[0]), population.years[-1])
        is_by_sex = sex is Sex.BOTH and any(each.sex != Sex.BOTH for each in self.rates)
        literate = everyone = 0.0
        for whose in (Sex.MALE, Sex.FEMALE) if is_by_sex else (sex,):
            parts = self._parts(whose, ages)
            if not parts:
                return None
            for part in parts:
                persons = float(population.in_year(whose, year)[part.ages.within()].sum())
                literate, everyone = literate + persons * part.rate, everyone + persons
        return literate / everyone if everyone else None

    def _parts(self, sex: Sex, whole: AgeGroup) -> list[ObservedRate]:
        parts, reached = [], whole.first
        for each in sorted(self.rates, key=lambda each: (each.ages.first, -each.ages.width)):
            if each.sex == sex and each.ages.first == reached and each.ages.stop <= whole.stop:
                parts.append(each)
                reached = each.ages.stop
        return parts if reached >= min(whole.stop, _NEXT_TO_NOBODY) else []


Evidence = tuple[ObservedYear, ...]


def in_order(observed: Iterable[ObservedYear]) -> Evidence:
    """By year. Rates that come twice, as from two copies of a file, count once."""
    distinct = {(each.year, frozenset(each.rates)): each for each in reversed(list(observed))}
    return tuple(sorted(distinct.values(), key=lambda each: each.key))


def oldest_cohorts(observed: Iterable[ObservedYear]) -> dict[Sex, int]:
    """Each sex's earliest year of birth that was observed, where the old ages never were.

    It is empty if each sex was observed up to `OLD_AGE` at some time: older ages then follow.
    """
    last_ages: dict[Sex, int] = {}
    born: dict[Sex, int] = {}
    for each in observed:
        for rate in each.rates:
            last = rate.ages.stop - 1
            for sex in (Sex.MALE, Sex.FEMALE) if rate.sex is Sex.BOTH else (rate.sex,):
                last_ages[sex] = max(last_ages.get(sex, 0), last)
                born[sex] = min(born.get(sex, each.year), each.year - last)
    if min(last_ages.values(), default=OLD_AGE) >= OLD_AGE:
        return {}
    return born | {Sex.BOTH: max(born.values())}


def _joint(rows: list[Observation]) -> tuple[float, float]:
    """The rate of several rows together, and its standard error if theirs are independent."""
    weights = [row.known or 1.0 for row in rows]
    shares = [(weight / sum(weights), row) for weight, row in zip(weights, rows, strict=True)]
    rate = sum(share * row.rate for share, row in shares)
    return rate, math.hypot(*(share * row.standard_error for share, row in shares))
