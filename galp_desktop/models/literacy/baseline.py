"""The jump-off year, ready to project: GALP's "Initialize"."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from galp_desktop.core.ages import ADULTS, FIVE_YEAR_GROUPS, AgeGroup, Sex
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.population import Population
from galp_desktop.models.literacy.coverage import notices_on_total, population_for
from galp_desktop.models.literacy.evidence import Evidence, ObservedYear, in_order, oldest_cohorts
from galp_desktop.models.literacy.graduation import (
    AgeProfile,
    Graduation,
    default_graduation,
    graduate,
)
from galp_desktop.models.literacy.grouping import notices_on_unknowns, observed_groups
from galp_desktop.models.literacy.pooled.findings import NOTABLE_DISTANCE
from galp_desktop.models.literacy.pooled.fit import PooledFit, fit_pooled
from galp_desktop.models.literacy.table import LiteracyTable, Measure, Observation
from galp_desktop.models.literacy.trend import LogitTrend, fit_trend


@dataclass(frozen=True, eq=False)
class Baseline:
    """A table graduated to single ages, with its population and its trends."""

    table: LiteracyTable
    population: Population
    graduation: Graduation
    profiles: Mapping[Sex, AgeProfile]
    trends: Mapping[Sex, LogitTrend]
    notices: tuple[Notice, ...]
    """The table's, the population's and the graduation's."""
    evidence: Evidence = ()
    """Every observation of the place, the table's among them. Empty stands for the table alone."""
    is_fitted: bool = False
    """Whether the table was made from the evidence, and is no observation itself."""

    @property
    def year(self) -> int:
        """The jump-off year."""
        return self.table.year

    @property
    def sexes(self) -> tuple[Sex, ...]:
        return self.table.sexes

    @cached_property
    def observations(self) -> Evidence:
        """What the pooled base is fitted to, and what the user has left out of it."""
        return self.evidence or (ObservedYear.of_table(self.table),)

    @cached_property
    def pooled(self) -> PooledFit:
        return fit_pooled(self.observations, self.population)

    @cached_property
    def oldest_cohorts(self) -> dict[Sex, int]:
        """Each sex's earliest year of birth in the table, if that stops before old age."""
        return oldest_cohorts([ObservedYear.of_table(self.table)])

    def with_evidence(self, evidence: Iterable[ObservedYear]) -> "Baseline":
        """With these observations in place of the earlier ones.

        The table's own always stays, and so does what the user has said of each.
        """
        given, own = list(evidence), (self.year, self.table.source.name, self.table.source.sheet)
        if all(each.key != own for each in given):
            given += [each for each in self.observations if each.key == own]
        reasons = {each.key: each.left_out for each in self.evidence if each.left_out is not None}
        measures = {e.key: e.measure for e in self.evidence if e.measure is not Measure.UNKNOWN}
        marked = (
            replace(
                each,
                left_out=reasons.get(each.key, each.left_out),
                measure=measures.get(each.key, each.measure),
            )
            for each in given
        )
        return replace(self, evidence=in_order(marked))

    def with_left_out(self, observed: ObservedYear, reason: str | None) -> "Baseline":
        """Leave an observation out of the pooled base, or take it back with None as the reason."""
        return self._with_changed(observed, replace(observed, left_out=reason))

    def with_measure(self, observed: ObservedYear, measure: Measure) -> "Baseline":
        """Record whether an observation was tested or declared. The fit does not use it."""
        return self._with_changed(observed, replace(observed, measure=measure))

    def _with_changed(self, old: ObservedYear, new: ObservedYear) -> "Baseline":
        return replace(self, evidence=tuple(new if e == old else e for e in self.observations))

    def percent_literate(self, sex: Sex, ages: AgeGroup) -> float:
        """In the jump-off year: observed if `ages` is one of the table's groups, else graduated."""
        parts = [sex] if sex in self.sexes else self.sexes
        rates = np.array([self.profiles[part].adjusted[ages.within()] for part in parts])
        persons = np.array([self.population.in_year(part, self.year) for part in parts])
        weights = persons[:, ages.within()]
        return 100 * float(np.average(rates, weights=weights if weights.any() else None))


def initialize(
    table: LiteracyTable, population: Population, graduation: Graduation | None = None
) -> Baseline:
    """Graduate `table` to single ages and fit its trends (Lutz and Scherbov 2006, section 2).

    `population` is that of the table's own area, in persons: see `population_for`.
    """
    notices = [*table.notices, *population.notices_from(table.year), *notices_on_unknowns(table)]
    persons = {sex: population.in_year(sex, table.year) for sex in table.sexes}
    groups = {}
    for sex in table.sexes:
        groups[sex], on_groups = observed_groups(table, sex, persons[sex])
        notices += on_groups
    method = graduation or default_graduation([each for sex in groups for each in groups[sex]])
    if graduation is None and method is Graduation.SMOOTH:
        notices.append(Notice(Message("baseline.smooth")))
    if len(table.sexes) == 1:
        message = Message("baseline.sexes_together")
        if table.sexes != (Sex.BOTH,):
            message = Message("baseline.one_sex")
        notices.append(Notice(message))
    notices += notices_on_total(table, population)

    profiles = {sex: graduate(groups[sex], persons[sex], method) for sex in table.sexes}
    trends = {sex: fit_trend(profile, table.year) for sex, profile in profiles.items()}
    baseline = Baseline(table, population, method, profiles, trends, ())
    notices += _on_published_adults(baseline)
    return replace(baseline, notices=tuple(dict.fromkeys(notices)))


def fitted_baseline(
    country: str, area: str, evidence: Evidence, population: Population
) -> Baseline:
    """For a place whose observations are all partial: its table is the pooled base's rates.

    The jump-off year is that of the latest observation.
    """
    fit = fit_pooled(evidence, population)
    latest = fit.used[-1]
    sexes = {rate.sex for each in fit.used for rate in each.rates}
    sexes = {Sex.MALE, Sex.FEMALE} if len(sexes) > 1 else sexes
    rows = {
        sex: tuple(
            Observation(ages, stated_rate=fit.rate(latest.year, sex, ages))
            for ages in FIVE_YEAR_GROUPS
        )
        for sex in Sex
        if sex in sexes
    }
    notice = Notice(Message("pooled.fitted_table", year=latest.year), warning=True)
    table = LiteracyTable(country, latest.year, rows, area, latest.source, (notice,))
    baseline = initialize(table, population_for(table, population, None))
    return replace(baseline, evidence=evidence, is_fitted=True)


def is_off_published(notice: Notice) -> bool:
    """Whether it warns that the jump-off misses the published rate of 15+."""
    return notice.message.kind == "baseline.adults_differ"


def _on_published_adults(baseline: Baseline) -> Iterator[Notice]:
    for sex, published in baseline.table.published_adults.items():
        rate = baseline.percent_literate(sex, ADULTS) / 100
        if abs(rate - published) > NOTABLE_DISTANCE:
            message = Message(
                "baseline.adults_differ",
                sex=sex,
                published=published,
                year=baseline.year,
                rate=rate,
            )
            yield Notice(message, warning=True)
