"""Results in the columns of UIS's bulk download, under its indicator ids."""

import math
from collections.abc import Iterator
from typing import TextIO

from galp_desktop.analysis.world.batch import Batch
from galp_desktop.analysis.world.regions import ratio
from galp_desktop.core.ages import ADULTS, YOUTH, AgeGroup, Floats, Sex
from galp_desktop.importers.uis.records import AGE_CODES, ESTIMATE_PREFIX, SEX_CODES
from galp_desktop.models.literacy.indicators import Results, adjusted_parity_index, has_parity
from galp_desktop.reports.kit.csv_text import csv_field

_DECIMALS = 5


def write_national(batch: Batch, stream: TextIO) -> None:
    """Whole countries only: the layout has no column for an area."""
    stream.write("INDICATOR_ID,COUNTRY_ID,YEAR,VALUE,MAGNITUDE,QUALIFIER\n")
    for each in batch.projected:
        if not each.table.area:
            for _, _, _, line in _lines(each.table.country, each.projection):
                stream.write(f"{line}\n")


def write_regional(batch: Batch, stream: TextIO) -> None:
    """UIS's regional columns, and two that it lacks but that no regional figure should."""
    stream.write("INDICATOR_ID,REGION_ID,YEAR,VALUE,MAGNITUDE,QUALIFIER,COVERAGE,SCENARIO\n")
    for region in batch.regions:
        scenario = csv_field(batch.scenario_of(region))
        coverage = {
            (sex, ages): region.coverage(sex, ages) for sex in region.sexes for ages in AGE_CODES
        }
        for sex, ages, index, line in _lines(csv_field(region.name), region):
            stream.write(f"{line},{coverage[sex, ages][index]:.2f},{scenario}\n")


def _lines(unit: str, results: Results) -> Iterator[tuple[Sex, AgeGroup, int, str]]:
    for indicator, sex, ages, values, decimals in _series(results):
        for index, (year, value) in enumerate(zip(results.years, values.tolist(), strict=True)):
            if not math.isnan(value):
                yield sex, ages, index, f"{indicator},{unit},{year},{value:z.{decimals}f},,"


def _series(results: Results) -> Iterator[tuple[str, Sex, AgeGroup, Floats, int]]:
    """Rates go under LR.GALP, so that nobody, this program included, takes them as observed."""
    by_sex = has_parity(results) and Sex.BOTH in results.sexes
    for ages, code in AGE_CODES.items():
        rate_id = f"{ESTIMATE_PREFIX}{code}"
        has_counts = ages in (YOUTH, ADULTS)
        for sex in results.sexes:
            counts = results.counts(sex, ages)
            yield rate_id + SEX_CODES[sex], sex, ages, counts.percent, _DECIMALS
            if has_counts:
                yield f"ILLPOP.{code}{SEX_CODES[sex]}", sex, ages, counts.illiterate, 0
        if by_sex:
            parity = adjusted_parity_index(results, ages)
            yield f"{rate_id}.GPIA", Sex.BOTH, ages, parity, _DECIMALS
        if by_sex and has_counts:
            men, women = (results.counts(sex, ages).illiterate for sex in (Sex.MALE, Sex.FEMALE))
            yield f"ILLPOPF.{code}", Sex.BOTH, ages, 100 * ratio(women, men + women), _DECIMALS
