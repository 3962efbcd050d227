"""What needs a human look before publishing (Lutz and Scherbov 2006, sections 1.6 and 3.4)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, Sex
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.scenario_checks import NOTABLE_FALL, NOTABLE_STEP
from galp_desktop.models.literacy.table import LiteracyTable

TREND_YEARS = 30
WIDER_GAP = 0.03
OLD_AFTER_YEARS = 10
MEASUREMENT_ERROR = 0.03
FASTEST_YEARLY_GAIN = 0.015  # new cohorts replace only 2 to 4% of adults a year


class Concern(StrEnum):
    FALLING = "falling"
    DIVERGING = "diverging"
    JUMP = "jump"
    OLD = "old"

    @property
    def label(self) -> str:
        return {
            Concern.FALLING: tr("Falling trend"),
            Concern.DIVERGING: tr("Sexes diverge"),
            Concern.JUMP: tr("Jump"),
            Concern.OLD: tr("Old data"),
        }[self]


@dataclass(frozen=True)
class Flag:
    concern: Concern
    text: str


def review(baseline: Baseline, earlier: LiteracyTable | None, this_year: int) -> tuple[Flag, ...]:
    """Flags on the data and its trend, whatever the scenario. `earlier` is the last observation."""
    flags = [*_on_trends(baseline), *(_on_change(baseline, earlier) if earlier else ())]
    if this_year - baseline.year > OLD_AFTER_YEARS:
        text = tr("The latest usable observation is from {year}.", year=baseline.year)
        flags.append(Flag(Concern.OLD, text))
    return tuple(sorted(flags, key=lambda flag: list(Concern).index(flag.concern)))


def observed_adult_percent(baseline: Baseline) -> float:
    """The rate of 15+ in the jump-off year, for all the sexes of the table together."""
    literate = everyone = 0.0
    for sex, profile in baseline.profiles.items():
        persons = baseline.population.in_year(sex, baseline.year)[ENTRY_AGE:]
        literate, everyone = literate + float(persons @ profile.adults), everyone + persons.sum()
    return float(100 * literate / everyone) if everyone else math.nan


def _on_trends(baseline: Baseline) -> Iterator[Flag]:
    years = baseline.year + np.arange(TREND_YEARS + 1)
    entries = {sex: trend.at(years) for sex, trend in baseline.trends.items()}
    for sex, rates in entries.items():
        if rates[-1] < rates[0] - NOTABLE_FALL:
            text = tr(
                "{sex}: the trend at age 15 falls from {first:.1%} to {last:.1%} by {year}.",
                sex=sex.label,
                first=rates[0],
                last=rates[-1],
                year=years[-1],
            )
            yield Flag(Concern.FALLING, text)
        if abs(rates[1] - (observed := baseline.profiles[sex].adults[0])) > NOTABLE_STEP:
            text = tr(
                "{sex}: the trend starts at {trend:.1%} at age 15, but the table has {rate:.1%}.",
                sex=sex.label,
                trend=rates[1],
                rate=observed,
            )
            yield Flag(Concern.JUMP, text)
    if len(entries) > 1:
        gaps = np.abs(entries[Sex.MALE] - entries[Sex.FEMALE])
        if gaps.max() > gaps[0] + WIDER_GAP:
            text = tr(
                "By the trends, the gap between the sexes at age 15 widens from {first:.1f} to "
                "{widest:.1f} points by {year}.",
                first=100 * gaps[0],
                widest=100 * gaps.max(),
                year=years[gaps.argmax()],
            )
            yield Flag(Concern.DIVERGING, text)


def _on_change(baseline: Baseline, earlier: LiteracyTable) -> Iterator[Flag]:
    greatest_gain = MEASUREMENT_ERROR + FASTEST_YEARLY_GAIN * (baseline.year - earlier.year)
    pair = (earlier, baseline.table)
    for sex in baseline.sexes if baseline.sexes == earlier.sexes else (Sex.BOTH,):
        before, after = (_adult_rate(table, sex, baseline) for table in pair)
        change = round(after - before, 9)
        if change < -MEASUREMENT_ERROR or change > greatest_gain:
            text = tr(
                "{sex}: the rate of 15+ went from {before:.1%} in {earlier} to {after:.1%} in "
                "{year}. Was literacy measured in the same way?",
                sex=sex.label,
                before=before,
                earlier=earlier.year,
                after=after,
                year=baseline.year,
            )
            yield Flag(Concern.JUMP, text)


def _adult_rate(table: LiteracyTable, sex: Sex, baseline: Baseline) -> float:
    """Weighted by the population nearest to the table's year. NaN if the table lacks `sex`."""
    population = baseline.population
    year = max(table.year, population.first_year)
    is_whole = table.sexes in ((Sex.MALE, Sex.FEMALE), (Sex.BOTH,))
    literate = everyone = 0.0
    for part in table.sexes if sex is Sex.BOTH and is_whole else {sex} & set(table.sexes):
        persons = population.in_year(part, year)
        for row in table.rows[part]:
            if row.ages and not math.isnan(row.rate):
                adults = float(persons[max(row.ages.first, ENTRY_AGE) : row.ages.stop].sum())
                literate, everyone = literate + adults * row.rate, everyone + adults
    return literate / everyone if everyone else math.nan
