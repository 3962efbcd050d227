"""The rows of `Results`, which the CSV file and the workbook share. See docs/education.md."""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from typing import TextIO

import numpy as np

from galp_desktop.core.ages import Floats, Sex
from galp_desktop.models.education.axes import AGE_GROUPS, SEXES, STEP
from galp_desktop.models.education.projection import EducationProjection
from galp_desktop.reports.education.indicators import Indicator
from galp_desktop.reports.kit.content import Value
from galp_desktop.reports.kit.csv_text import csv_field

COLUMNS = ("country", "year", "sex", "age_group", "level", "population", "scenario", "area")

Key = tuple[str, str, str]
"""Sex, age group and level."""


def keys_and_persons(projection: EducationProjection) -> tuple[list[Key], Floats]:
    """Everybody once: one year's rows, and their persons in every year."""
    young = math.ceil(projection.first_age / STEP)
    keys = [
        (sex.value, str(ages), name)
        for sex in SEXES
        for index, ages in enumerate(AGE_GROUPS)
        for name in (
            [f"under {projection.first_age}"]
            if index < young
            else [level.name for level in projection.levels]
        )
    ]
    counts, by_sex = projection.counts, (len(projection.years), len(SEXES), -1)
    parts = counts[:, :, :young].sum(axis=-1), counts[:, :, young:].reshape(by_sex)
    return keys, np.concatenate(parts, axis=-1).reshape(len(projection.years), -1)


def result_rows(projections: Sequence[EducationProjection]) -> Iterator[Sequence[Value]]:
    for projection in projections:
        table, scenario = projection.baseline.table, projection.scenario.identifier
        keys, persons = keys_and_persons(projection)
        for year, counts in zip(projection.years, persons.tolist(), strict=True):
            for key, count in zip(keys, counts, strict=True):
                yield (table.country, year, *key, count, scenario, table.area)


def indicator_rows(projection: EducationProjection) -> Iterator[Sequence[Value]]:
    """The scenario, a year, a sex and each `Indicator`."""
    by_sex = {sex: [each.by_year(projection, sex).tolist() for each in Indicator] for sex in Sex}
    for at, year in enumerate(projection.years):
        for sex, columns in by_sex.items():
            yield (projection.scenario.identifier, year, sex.value, *(each[at] for each in columns))


def write_results(projections: Sequence[EducationProjection], stream: TextIO) -> None:
    stream.write(",".join(COLUMNS) + "\n")
    field = cache(csv_field)  # the same few labels fill every row
    for country, year, *key, count, scenario, area in result_rows(projections):
        labels = ",".join(map(field, key))
        stream.write(
            f"{field(country)},{year},{labels},{count:.4f},{field(scenario)},{field(area)}\n"
        )
