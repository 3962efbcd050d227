"""One scenario's rows of `Results`, summed from the cohorts' sheets."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product

from galp_desktop.core.ages import PUBLISHED_GROUPS, AgeGroup, Sex
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.reports.kit.book import RESULTS
from galp_desktop.reports.kit.content import Formula, Value
from galp_desktop.reports.literacy.audit.grid import Grid
from galp_desktop.reports.literacy.result_sets import ResultSet

POPULATION, LITERATE, RATE = "G", "H", "J"


class LiveResults:
    def __init__(self, projection: Projection, series: Projection, first_row: int) -> None:
        """`series` may have years before the jump-off. No edit reaches those: they are values."""
        self.projection, self._series = projection, series
        # Without the intervals, which would not follow an edit.
        self.result_set = replace(ResultSet.of(series), later={})
        keys = product(series.years, series.sexes, PUBLISHED_GROUPS)
        self._rows = {key: row for row, key in enumerate(keys, first_row)}

    def rates(self, sex: Sex, ages: AgeGroup) -> list[float]:
        """A group's literacy rate in each year, for showing on another sheet. NaN if unknown."""
        cells = (f"{RESULTS}!{RATE}{self._rows[year, sex, ages]}" for year in self.projection.years)
        pairs = zip(cells, self.projection.counts(sex, ages).percent, strict=True)
        # A formula would show an empty cell as 0.
        return [rate if math.isnan(rate) else Formula(cell, rate) for cell, rate in pairs]

    def rate(self, year: int, sex: Sex, ages: AgeGroup) -> float:
        """As `rates`, for one year, which may lie before the jump-off."""
        if year in self.projection.years:
            return self.rates(sex, ages)[self.projection.years.index(year)]
        return self._series.rate(year, sex, ages) if year in self._series.years else math.nan

    def rows(
        self, rates: Mapping[Sex, Grid], persons: Mapping[Sex, Grid]
    ) -> Iterator[Sequence[Value]]:
        each = self.result_set
        for (year, sex, ages), values in zip(self._rows, each.figures().tolist(), strict=True):
            names = (each.country, each.area, each.scenario, year, sex.value, str(ages))
            if year not in self.projection.years or math.isnan(values[-1]):
                yield (*names, *values)
                continue
            row = self._rows[year, sex, ages]
            if sex in rates:
                cohorts, people = rates[sex].cells(year, ages), persons[sex].cells(year, ages)
                sums = [f"SUM({people})", f"SUMPRODUCT({cohorts},{people})/100"]
            else:
                cohorts = ",".join(grid.cells(year, ages) for grid in rates.values())
                parts = [self._rows[year, part, ages] for part in rates]
                sums = ["+".join(f"{at}{part}" for part in parts) for at in (POPULATION, LITERATE)]
            population, literate = f"{POPULATION}{row}", f"{LITERATE}{row}"
            rate = f"IF({population}>0,100*{literate}/{population},AVERAGE({cohorts}))"
            formulas = map(Formula, (*sums, f"{population}-{literate}", rate), values)
            yield (*names, *formulas)
