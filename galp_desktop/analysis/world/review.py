"""What needs a human look before publishing (Lutz and Scherbov 2006, sections 1.6 and 3.4)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, Sex
from galp_desktop.core.messages import Labelled, Message
from galp_desktop.models.literacy.baseline import Baseline, is_off_published
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.models.literacy.scenario_checks import NOTABLE_FALL, NOTABLE_STEP
from galp_desktop.models.literacy.table import LiteracyTable

TREND_YEARS = 30
WIDER_GAP = 0.03
OLD_AFTER_YEARS = 10
MEASUREMENT_ERROR = 0.03
FASTEST_YEARLY_GAIN = 0.015  # new cohorts replace only 2 to 4% of adults a year


class Concern(Labelled):
    FALLING = "falling"
    DIVERGING = "diverging"
    JUMP = "jump"
    OFF_PUBLISHED = "off_published"
    CONTRADICTED = "contradicted"
    OLD = "old"


@dataclass(frozen=True)
class Flag:
    concern: Concern
    message: Message

    @property
    def text(self) -> str:
        return str(self.message)


def review(
    projection: Projection, earlier: LiteracyTable | None, this_year: int
) -> tuple[Flag, ...]:
    """Flags on the data and on what the base makes of them. `earlier` is the table before."""
    baseline = projection.baseline
    if projection.scenario.base == Base.POOLED:
        flags, latest = list(_on_pooled(projection)), baseline.pooled.used[-1].year
    else:
        flags = [*_on_trends(baseline), *(_on_change(baseline, earlier) if earlier else ())]
        off = filter(is_off_published, baseline.notices)
        flags += (Flag(Concern.OFF_PUBLISHED, each.message) for each in off)
        latest = baseline.year
    if this_year - latest > OLD_AFTER_YEARS:
        flags.append(Flag(Concern.OLD, Message("review.old", year=latest)))
    return tuple(sorted(flags, key=lambda flag: list(Concern).index(flag.concern)))


def _on_pooled(projection: Projection) -> Iterator[Flag]:
    concerns = {
        "pooled.contradicted": Concern.CONTRADICTED,
        "pooled.distance": Concern.OFF_PUBLISHED,
    }
    for notice in projection.notices:
        if notice.warning and notice.message.kind in concerns:
            yield Flag(concerns[notice.message.kind], notice.message)


def _on_trends(baseline: Baseline) -> Iterator[Flag]:
    years = baseline.year + np.arange(TREND_YEARS + 1)
    entries = {sex: trend.at(years) for sex, trend in baseline.trends.items()}
    for sex, rates in entries.items():
        if rates[-1] < rates[0] - NOTABLE_FALL:
            message = Message(
                "review.falling", sex=sex, first=rates[0], last=rates[-1], year=years[-1]
            )
            yield Flag(Concern.FALLING, message)
        if abs(rates[1] - (observed := baseline.profiles[sex].adults[0])) > NOTABLE_STEP:
            message = Message("review.trend_steps", sex=sex, trend=rates[1], rate=observed)
            yield Flag(Concern.JUMP, message)
    if len(entries) > 1:
        gaps = np.abs(entries[Sex.MALE] - entries[Sex.FEMALE])
        if gaps.max() > gaps[0] + WIDER_GAP:
            message = Message(
                "review.diverging",
                first=100 * gaps[0],
                widest=100 * gaps.max(),
                year=years[gaps.argmax()],
            )
            yield Flag(Concern.DIVERGING, message)


def _on_change(baseline: Baseline, earlier: LiteracyTable) -> Iterator[Flag]:
    greatest_gain = MEASUREMENT_ERROR + FASTEST_YEARLY_GAIN * (baseline.year - earlier.year)
    pair = (earlier, baseline.table)
    for sex in baseline.sexes if baseline.sexes == earlier.sexes else (Sex.BOTH,):
        before, after = (_adult_rate(table, sex, baseline) for table in pair)
        change = round(after - before, 9)
        if change < -MEASUREMENT_ERROR or change > greatest_gain:
            message = Message(
                "review.jump",
                sex=sex,
                before=before,
                earlier=earlier.year,
                after=after,
                year=baseline.year,
            )
            yield Flag(Concern.JUMP, message)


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
