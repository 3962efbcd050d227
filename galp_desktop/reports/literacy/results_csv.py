"""Results as CSV, the same in every language. See docs/exports.md."""

from collections.abc import Iterator, Sequence
from typing import TextIO

import numpy as np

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
    population, literate, _, *rates = results.figures(later).T
    # Rounded first, so that the printed literate and illiterate add up to the population.
    population = population.round(COUNT_DECIMALS)
    literate = np.minimum(literate.round(COUNT_DECIMALS), population)
    counts = population, literate, population - literate
    row_format = f",%.{COUNT_DECIMALS}f" * len(counts) + f",%.{RATE_DECIMALS}f" * len(rates)
    rows = zip(*(column.tolist() for column in (*counts, *rates)), strict=True)
    for (year, sex, ages), row in zip(results.keys, rows, strict=True):
        figures = (row_format % row).replace("nan", "")
        yield f"{names},{year},{sex},{ages}{figures}\n"
