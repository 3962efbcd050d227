"""The same cohorts in two censuses (Lutz and Scherbov 2006, section 3.5)."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, FIVE_YEAR_GROUPS, TOP_AGE, AgeGroup, Floats, Sex, Span
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.scenario import AdultRule, AdultUnit, Base, Scenario

COHORT_WIDTH = 5
SHORTEST_SAFE_GAP = 5  # over fewer years, the tables' errors outweigh any real change
_EVERYONE = 99.999


@dataclass(frozen=True)
class CohortChange:
    """People who were of `ages` in the earlier census, and their percent literate in both."""

    ages: AgeGroup
    born: Span
    before: float
    after: float

    @property
    def points(self) -> float:
        return self.after - self.before


@dataclass(frozen=True, eq=False)
class CohortComparison:
    years: Span
    changes: Mapping[Sex, tuple[CohortChange, ...]]
    """Youngest first, for each sex that both tables give."""
    notices: tuple[Notice, ...]

    @property
    def gap(self) -> int:
        return self.years[1] - self.years[0]

    def adult_rules(self, sex: Sex, years: Span) -> list[AdultRule]:
        """Each cohort's change as a yearly one, at the ages that it had halfway between the tables.

        Gains are a share of the illiterate, so that they suit later, more literate cohorts.
        """
        halfway = (self.gap + 1) // 2
        rules = []
        for index, change in enumerate(self.changes[sex]):
            first = change.ages.first + halfway if index else ENTRY_AGE + 1
            ages = (first, change.ages.stop - 1 + halfway)
            amount, unit = change.points / self.gap, AdultUnit.POINTS
            # A rate of 100% is mostly a rounded one, and as a share it would teach all at once.
            if change.points > 0 and change.after < _EVERYONE:
                still_illiterate = (100 - change.after) / (100 - change.before)
                amount = 100 * (1 - still_illiterate ** (1 / self.gap))
                unit = AdultUnit.PERCENT_OF_ILLITERATE
            if round(amount, 3):
                rules.append(AdultRule(sex, ages, years, round(amount, 3), unit))
        return rules

    def as_scenario(self, baseline: Baseline, like: Scenario, last_year: int) -> Scenario:
        """The entry rules of `like`, with these changes as its only adult transitions."""
        sexes = [sex for sex in baseline.sexes if sex in self.changes] or [Sex.BOTH]
        if sexes[0] not in self.changes:
            raise InputError(Message("cohorts.no_common_sex"))
        years = (baseline.year + 1, last_year)
        rules = tuple(rule for sex in sexes for rule in self.adult_rules(sex, years))
        name = Message("cohorts.scenario_name", first=self.years[0], last=self.years[1])
        # The refined and pooled bases have adult learning of their own, which would count twice.
        base = Base.TREND if like.base in (Base.REFINED, Base.POOLED) else like.base
        return Scenario(str(name), base, like.entries, rules)


def common_sexes(censuses: Sequence[Baseline]) -> tuple[Sex, ...]:
    """A table by sex also gives both sexes together."""
    given = [set(Sex) if len(each.sexes) > 1 else set(each.sexes) for each in censuses]
    return tuple(sex for sex in Sex if all(sex in each for each in given))


def closed_groups(census: Baseline, years_later: int = 0) -> list[AgeGroup]:
    """The five-year groups that stay below the table's open group `years_later`.

    An open group is no cohort: its oldest and least literate members die first.
    """
    lasts = (profile.groups[-1].ages for profile in census.profiles.values())
    stop = min(TOP_AGE, *(ages.first if ages.is_open else ages.stop for ages in lasts))
    return [ages for ages in FIVE_YEAR_GROUPS if ages.stop + years_later <= stop]


def has_broad_groups(census: Baseline) -> bool:
    groups = (group.ages for profile in census.profiles.values() for group in profile.groups)
    return any(not ages.is_open and ages.width > COHORT_WIDTH for ages in groups)


def by_birth_year(census: Baseline, sex: Sex) -> tuple[Floats, Floats]:
    """The middle year of birth and the percent literate of each five-year group, oldest first."""
    groups = closed_groups(census)[::-1]
    born = [census.year - ages.first - COHORT_WIDTH // 2 for ages in groups]
    return np.array(born, float), np.array([census.percent_literate(sex, ages) for ages in groups])


def compare_cohorts(one: Baseline, other: Baseline) -> CohortComparison:
    """Follow the adults of the earlier table into the later one."""
    earlier, later = sorted((one, other), key=lambda census: census.year)
    gap = later.year - earlier.year
    if not gap:
        raise InputError(Message("cohorts.same_year"))
    sexes = common_sexes((earlier, later))
    if not sexes:
        raise InputError(Message("cohorts.no_common_sex"))
    groups = [ages for ages in closed_groups(earlier) if ages in closed_groups(later, gap)]
    if not groups:
        raise InputError(Message("cohorts.too_far"))

    def change(sex: Sex, ages: AgeGroup) -> CohortChange:
        aged = AgeGroup(ages.first + gap, ages.stop - 1 + gap)
        born = (earlier.year - ages.stop + 1, earlier.year - ages.first)
        rates = earlier.percent_literate(sex, ages), later.percent_literate(sex, aged)
        return CohortChange(ages, born, *rates)

    changes = {sex: tuple(change(sex, ages) for ages in groups) for sex in sexes}
    return CohortComparison((earlier.year, later.year), changes, tuple(_notices(earlier, later)))


def warnings_by_year(censuses: Sequence[Baseline]) -> Iterator[Notice]:
    for census in censuses:
        for notice in census.notices:
            if notice.warning:
                yield notice.about(census.year)


def _notices(earlier: Baseline, later: Baseline) -> Iterator[Notice]:
    gap = later.year - earlier.year
    yield from warnings_by_year((earlier, later))
    if has_broad_groups(earlier) or has_broad_groups(later):
        yield Notice(Message("cohorts.broad_groups"), warning=True)
    if gap < SHORTEST_SAFE_GAP:
        yield Notice(Message("cohorts.close"), warning=True)
    if gap % COHORT_WIDTH:
        yield Notice(Message("cohorts.uneven_gap"))
    if earlier.sexes != later.sexes:
        yield Notice(Message("cohorts.sexes_differ"))
    yield Notice(Message("cohorts.causes"))
