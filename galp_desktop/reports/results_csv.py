"""Results as CSV, the same in every language. See docs/exports.md."""

from collections.abc import Sequence
from functools import cache
from typing import TextIO

import numpy as np

from galp_desktop.model.ages import PUBLISHED_GROUPS, Sex
from galp_desktop.model.projection import Projection
from galp_desktop.reports.csv_numbers import Pieces, csv_lines, label_cells
from galp_desktop.reports.csv_text import csv_field
from galp_desktop.reports.result_sets import FIGURE_COLUMNS, KEY_COLUMNS, ResultSet, later_columns

COUNT_DECIMALS = 4  # a small country's 100+ may be a person or two
RATE_DECIMALS = 6


def write_results(projections: Sequence[Projection], stream: TextIO) -> None:
    write_result_sets([ResultSet.of(projection) for projection in projections], stream)


def write_result_sets(sets: Sequence[ResultSet], stream: TextIO) -> None:
    later = later_columns(sets)
    stream.write(",".join((*KEY_COLUMNS, *FIGURE_COLUMNS, *later)) + "\n")
    decimals = [COUNT_DECIMALS] * 3 + [RATE_DECIMALS] * (1 + len(later))
    for each in sets:
        names = ",".join(map(csv_field, (each.country, each.area, each.scenario)))
        figures = each.figures(later)
        # Rounded first, so that the printed literate and illiterate add up to the population.
        population, literate = np.round(figures.T[:2], COUNT_DECIMALS)
        literate = np.minimum(literate, population)
        figures.T[:3] = population, literate, population - literate
        keys = _key_cells(each.results.years, each.results.sexes)
        stream.write(csv_lines(f"{names},", keys, figures, decimals))


@cache
def _key_cells(years: range, sexes: tuple[Sex, ...]) -> Pieces:
    """Each row's year, sex and age group, in the order of `ResultSet.keys`."""
    by_year = label_cells([str(year) for year in years])
    groups = label_cells([f",{sex},{ages}," for sex in sexes for ages in PUBLISHED_GROUPS])
    return np.vstack([by_year.repeat(groups.shape[1], axis=1), np.tile(groups, len(years))])
