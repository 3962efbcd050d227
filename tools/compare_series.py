"""Each base's errors on observations that it was not given, for docs/accuracy.md.

GALP_REFERENCE_DATA=folder python -m tools.compare_series

Besides the two tests of `tools.calibrate.pooled`, UNESCO's estimates of 2002 are a rival: the bases
get the observations in its workbooks, and all are scored on UIS's observations of 2003 to 2020.
"""

import os
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path

import numpy as np
from python_calamine import CalamineWorkbook

from galp_desktop.api.batch import Settings, run_batch
from galp_desktop.api.batch_regions import RegionSettings
from galp_desktop.api.observations import Found, Observations, gather
from galp_desktop.core.ages import ADULTS, ELDERLY, YOUTH, AgeGroup, Sex
from galp_desktop.models.literacy.scenario import Base, Scenario
from tools.calibrate.data import UIS_FILE, print_markdown
from tools.calibrate.pooled import GROUPS, Case, ahead, between, read_series

WORKBOOKS = "uis_2002"
YEARS_SCORED = range(2003, 2021)  # one workbook ends in 2020
# In a workbook's first sheet: the male and female columns of illiterates, and of the population.
_COLUMNS = {Sex.MALE: (7, 10), Sex.FEMALE: (8, 11)}
_ROWS: Mapping[AgeGroup, Sequence[tuple[int | str, int | str]]] = {
    ADULTS: [("15+", "")],
    YOUTH: [(15, 24)],
    ELDERLY: [(65, 69), ("70+", "")],
}

Rate = Callable[[int, Sex, AgeGroup], float]
"""The percentage literate in a year."""


def by_base(base: Base, found: Sequence[Found], case: Case) -> Rate:
    years = {each.year for each in case.given}
    given = (each for each in found if each.country == case.country and each.year in years)
    scored = [each.year for each in case.scored]
    settings = Settings(
        Scenario.plain(base),
        first_year=min(scored),
        last_year=max(scored),
        regions=RegionSettings({}),
    )
    (projected,) = run_batch(Observations(tuple(given)), settings).projected
    return projected.projection.rate


def by_unesco(paths: Mapping[str, Path], case: Case) -> Rate:
    sheet = CalamineWorkbook.from_path(paths[case.country]).get_sheet_by_index(0)
    rows = {tuple(row[:3]): row for row in sheet.to_python()}

    def rate(year: int, sex: Sex, ages: AgeGroup) -> float:
        cells = [[rows[year, *label][at] for at in _COLUMNS[sex]] for label in _ROWS[ages]]
        illiterate, people = np.array(cells, dtype=float).sum(axis=0)
        return float(100 * (1 - illiterate / people))

    return rate


def errors(cases: Iterable[Case], method: Callable[[Case], Rate]) -> str:
    """Mean absolute, in points, by sex, with each country counted once."""
    found: dict[AgeGroup, dict[str, list[float]]] = {ages: defaultdict(list) for ages in GROUPS}
    for case in cases:
        rate = method(case)
        for year, seen in ((each.year, rate) for each in case.scored for rate in each.rates):
            if seen.ages in found:
                found[seen.ages][case.country].append(
                    abs(rate(year, seen.sex, seen.ages) - 100 * seen.rate)
                )
    means = (np.mean([np.mean(each) for each in found[ages].values()]) for ages in GROUPS)
    return " / ".join(f"{mean:.2f}" for mean in means)


def main(folder: Path) -> None:
    series, uis = read_series(folder / UIS_FILE), gather([folder / UIS_FILE]).found
    old = [
        each
        for each in gather([folder / WORKBOOKS]).found
        if each.table
        and len(each.table.sexes) > 1
        and each.observed
        and each.observed.reaches_old_age
    ]
    paths = {each.country: each.path for each in old}
    since_2002 = []
    for country in sorted(paths):
        given = tuple(each.observed for each in old if each.country == country and each.observed)
        if later := tuple(e for e in series.get(country, ()) if e.year in YEARS_SCORED):
            since_2002.append(Case(country, given, later))
    tests = {
        "Ahead": (list(ahead(series)), uis),
        "Between": (list(between(series)), uis),
        "Since 2002": (since_2002, old),
    }
    rows = [
        [
            base.label,
            *(errors(cases, partial(by_base, base, found)) for cases, found in tests.values()),
        ]
        for base in Base
    ]
    rows.append(
        ["UNESCO's estimates of 2002", "", "", errors(since_2002, partial(by_unesco, paths))]
    )
    titles = (
        f"{name}, {len({case.country for case in cases})} countries"
        for name, (cases, _) in tests.items()
    )
    print_markdown(["Method", *titles], rows)


if __name__ == "__main__":
    main(Path(os.environ["GALP_REFERENCE_DATA"]))
