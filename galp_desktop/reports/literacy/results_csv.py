"""Results as CSV, the same in every language. See docs/exports.md."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import TextIO

import numpy as np

from galp_desktop.core.ages import PUBLISHED_GROUPS, Sex
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.reports.kit.csv_text import csv_field
from galp_desktop.reports.literacy.result_sets import (
    FIGURE_COLUMNS,
    KEY_COLUMNS,
    ResultSet,
    later_columns,
)

COUNT_DECIMALS = 4  # a small country's 100+ may be a person or two
RATE_DECIMALS = 6


def write_results(projections: Sequence[Projection], stream: TextIO) -> None:
    write_result_sets([ResultSet.of(projection) for projection in projections], stream)


def write_result_sets(sets: Sequence[ResultSet], stream: TextIO) -> None:
    later = later_columns(sets)
    stream.write(",".join((*KEY_COLUMNS, *FIGURE_COLUMNS, *later)) + "\n")
    for each in sets:
        stream.writelines(_lines(each, later))


def _lines(results: ResultSet, later: Sequence[str]) -> Iterator[str]:
    names = ",".join(map(csv_field, (results.country, results.area, results.scenario)))
    figures = results.figures(later)
    # Rounded first, so that the printed literate and illiterate add up to the population.
    population, literate = np.round(figures.T[:2], COUNT_DECIMALS)
    literate = np.minimum(literate, population)
    figures.T[:3] = population, literate, population - literate
    layout = f",%.{COUNT_DECIMALS}f" * 3 + f",%.{RATE_DECIMALS}f" * (1 + len(later))
    keys = _keys(results.results.years, results.results.sexes)
    for key, row in zip(keys, figures.tolist(), strict=True):
        cells = (layout % tuple(row)).replace("nan", "")
        yield f"{names},{key}{cells}\n"


@cache
def _keys(years: range, sexes: tuple[Sex, ...]) -> list[str]:
    """Each row's year, sex and age group, in the order of `ResultSet.keys`."""
    return [f"{year},{sex},{ages}" for year in years for sex in sexes for ages in PUBLISHED_GROUPS]
