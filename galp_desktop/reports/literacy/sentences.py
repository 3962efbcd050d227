"""The sentences of the findings.

Each is one whole text, for its translator. None names the place, which would need an article in
French, and a group of people only ever follows "among".
"""

import math
from dataclasses import dataclass
from functools import cached_property

from galp_desktop.core.ages import ADULTS, YOUTH, AgeGroup, Sex
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.indicators import has_parity
from galp_desktop.models.literacy.projection import Projection, project
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.models.literacy.study import Study
from galp_desktop.reports.kit.rounding import (
    Change,
    percent_in_words,
    persons_in_words,
    points_in_words,
)
from galp_desktop.reports.literacy.goal import Standing, people_to_teach
from galp_desktop.reports.literacy.unobserved import widest_group

MOST_SENTENCES = 4
LONGEST_NAME = 45  # letters; a longer name of a scenario would bury the headline
NOTABLE_POINTS = 0.5
"""A gap that moves by less is not said to narrow or widen: rounding alone can move it by 0.2."""


@dataclass(frozen=True)
class Focus:
    """The widest group of people that a series has rates for, in the report year."""

    study: Study
    series: Projection
    """The chosen scenario with all its years."""
    year: int

    @property
    def sex(self) -> Sex:
        return self.series.sexes[-1]

    @cached_property
    def ages(self) -> AgeGroup:
        return widest_group(self.series)

    @cached_property
    def observed_years(self) -> list[int]:
        baseline = self.series.baseline
        if self.series.scenario.base != Base.POOLED:
            return [baseline.year]
        return [each.year for each in baseline.pooled.used]

    @cached_property
    def since(self) -> int | None:
        """The year to compare with: that of the last observation before the report year."""
        earlier = (y for y in self.observed_years if self.series.years[0] <= y < self.year)
        return max((year for year in earlier if not math.isnan(self.rate(year))), default=None)

    @property
    def is_projected(self) -> bool:
        return self.year > max(self.observed_years)

    @property
    def has_rules(self) -> bool:
        """Whether a rule of the scenario has begun by the report year."""
        scenario = self.series.scenario
        starts = [rule.years[0] for rule in scenario.entries]
        starts += [rule.years[0] for rule in scenario.adults]
        return self.year > self.series.baseline.year and any(year <= self.year for year in starts)

    def place_of(self, year: int) -> int:
        return self.series.years.index(year)

    def rate(self, year: int, sex: Sex | None = None) -> float:
        return self.series.rate(year, sex or self.sex, self.ages)

    def illiterate(self, year: int) -> float:
        return float(self.series.counts(self.sex, self.ages).illiterate[self.place_of(year)])


def sentences(focus: Focus) -> list[str]:
    """The rate and the number, then what matters most among the rest."""
    if math.isnan(focus.rate(focus.year)):
        return [tr("Too few ages were observed to give a rate for {year}.", year=focus.year)]
    tellers = (_rate, _number, _target, _effect_of_rules, _missing_ages, _gap, _youth)
    return [text for tell in tellers if (text := tell(focus))][:MOST_SENTENCES]


def group_in_words(sex: Sex, ages: AgeGroup) -> str:
    """To stand after "among"."""
    first, last = ages.first, ages.last
    if sex is Sex.FEMALE:
        if ages.is_open:
            return tr("women aged {first} and over", first=first)
        return tr("women aged {first} to {last}", first=first, last=last)
    if sex is Sex.MALE:
        if ages.is_open:
            return tr("men aged {first} and over", first=first)
        return tr("men aged {first} to {last}", first=first, last=last)
    if ages.is_open:
        return tr("adults aged {first} and over", first=first)
    return tr("people aged {first} to {last}", first=first, last=last)


def _rate(focus: Focus) -> str:
    rate = focus.rate(focus.year)
    change = Change(focus.rate(focus.since or focus.year), rate, percent_in_words)
    fields: dict[str, object] = {
        "group": group_in_words(focus.sex, focus.ages),
        "since": focus.since,
        "year": focus.year,
        "scenario": focus.series.scenario.label,
        **change.words,
    }
    if focus.has_rules and focus.since is not None:
        if len(focus.series.scenario.label) > LONGEST_NAME:
            return tr(
                "Under this scenario, literacy among {group} would be {after} in {year}, against "
                "{before} in {since}.",
                **fields,
            )
        return tr(
            'Under the scenario "{scenario}", literacy among {group} would be {after} in {year}, '
            "against {before} in {since}.",
            **fields,
        )
    if focus.since is None:
        return tr("Literacy among {group} is estimated at {after} in {year}.", **fields)
    if not focus.is_projected:
        return tr(
            "Literacy among {group} is estimated at {after} in {year}, against {before} in "
            "{since}.",
            **fields,
        )
    return _projected_rate(change, fields)


def _projected_rate(change: Change, fields: dict[str, object]) -> str:
    if change.rises:
        return tr(
            "Literacy among {group} is projected to rise to {after} in {year}, from {before} in "
            "{since}.",
            **fields,
        )
    if change.falls:
        return tr(
            "Literacy among {group} is projected to fall to {after} in {year}, from {before} in "
            "{since}.",
            **fields,
        )
    return tr(
        "Literacy among {group} is projected to be {after} in {year}, as in {since}.", **fields
    )


def _number(focus: Focus) -> str:
    since = focus.since or focus.year
    number = Change(focus.illiterate(since), focus.illiterate(focus.year), persons_in_words)
    rate = Change(focus.rate(since), focus.rate(focus.year), percent_in_words)
    if number.rises and rate.rises:
        return tr(
            "Even so, the number who are illiterate rises from {before} to {after}, because the "
            "population of these ages grows.",
            **number.words,
        )
    if number.falls and rate.falls:
        return tr(
            "Even so, the number who are illiterate falls from {before} to {after}, because the "
            "population of these ages shrinks.",
            **number.words,
        )
    if number.rises:
        return tr("The number who are illiterate rises from {before} to {after}.", **number.words)
    if number.falls:
        return tr("The number who are illiterate falls from {before} to {after}.", **number.words)
    if focus.since is None:
        return tr("The number who are illiterate is about {after}.", **number.words)
    return tr("The number who are illiterate is about {after} in both years.", **number.words)


def _target(focus: Focus) -> str:
    standing = Standing.of(focus.study)
    return standing.verdict if standing else ""


def _effect_of_rules(focus: Focus) -> str:
    if not focus.has_rules:
        return ""
    series, year = focus.series, focus.year
    plain = project(series.baseline, Scenario.plain(series.scenario.base), year)
    rate = plain.rate(year, focus.sex, focus.ages)
    people = sum(people_to_teach(focus.study, year))
    if people >= 1 and rate <= focus.rate(year) and not _has_losses(series.scenario):
        return tr(
            "The number of people to teach up to {year} is {count}; without this effort, the rate "
            "would be {rate}.",
            year=year,
            count=persons_in_words(people),
            rate=percent_in_words(rate),
        )
    return tr(
        "Without the changes that this scenario assumes, the rate in {year} would be {rate}.",
        year=year,
        rate=percent_in_words(rate),
    )


def _has_losses(scenario: Scenario) -> bool:
    return any(rule.amount < 0 for rule in scenario.adults)


def _missing_ages(focus: Focus) -> str:
    if not math.isnan(focus.series.rate(focus.year, focus.sex, ADULTS)):
        return ""
    return tr("There is no rate for all adults, because the oldest were never observed.")


def _gap(focus: Focus) -> str:
    if not has_parity(focus.series):
        return ""

    def gap(year: int) -> float:
        """Between the rounded rates, so that a reader who subtracts them finds it."""
        return round(focus.rate(year, Sex.MALE), 1) - round(focus.rate(year, Sex.FEMALE), 1)

    year, since = focus.year, focus.since or focus.year
    if not gap(year):
        return tr("In {year}, the rate is about the same for women and for men.", year=year)
    change = Change(abs(gap(since)), abs(gap(year)), points_in_words)
    women, men = (percent_in_words(focus.rate(year, sex)) for sex in (Sex.FEMALE, Sex.MALE))
    fields = {"year": year, "women": women, "men": men, **change.words}
    has_moved = gap(since) * gap(year) > 0 and abs(gap(year) - gap(since)) >= NOTABLE_POINTS
    if has_moved and change.falls:
        return tr(
            "In {year}, the rate is {women} for women and {men} for men: the gap narrows from "
            "{before} to {after}.",
            **fields,
        )
    if has_moved and change.rises:
        return tr(
            "In {year}, the rate is {women} for women and {men} for men: the gap widens from "
            "{before} to {after}.",
            **fields,
        )
    return tr("In {year}, the rate is {women} for women and {men} for men.", **fields)


def _youth(focus: Focus) -> str:
    if focus.ages == YOUTH:
        return ""
    return tr(
        "Among {group}, the rate in {year} is {rate}.",
        group=group_in_words(focus.sex, YOUTH),
        year=focus.year,
        rate=percent_in_words(focus.series.rate(focus.year, focus.sex, YOUTH)),
    )
