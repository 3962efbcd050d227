"""Results as CSV, the same in every language. See docs/exports.md."""

import math
from collections.abc import Iterator, Sequence
from typing import TextIO

import numpy as np

from galp_desktop.core.ages import Floats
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
    columns = [_printed(each, COUNT_DECIMALS) for each in counts]
    columns += [_printed(each, RATE_DECIMALS) for each in rates]
    for (year, sex, ages), cells in zip(results.keys, zip(*columns, strict=True), strict=True):
        yield f"{names},{year},{sex},{ages},{','.join(cells)}\n"


def _printed(values: Floats, decimals: int) -> list[str]:
    spec = f".{decimals}f"
    return ["" if math.isnan(value) else format(value, spec) for value in values.tolist()]
