"""Compare the world's literacy from a batch with UIS's published series, for docs/batch.md.

python -m tools.compare_world SDG_DATA_NATIONAL.csv PUBLISHED.csv[.gz]

PUBLISHED is UIS's regional file, or any with the columns indicator_id, region_id, year and value.
"""

import sys
from dataclasses import replace
from pathlib import Path

import numpy as np

from galp_desktop.analysis.world.imputation import Imputation
from galp_desktop.analysis.world.regions import Region
from galp_desktop.api.batch import Settings, run_batch
from galp_desktop.api.batch_regions import RegionSettings
from galp_desktop.api.observations import Observations, gather
from galp_desktop.core.ages import ADULTS, YOUTH, AgeGroup, Floats
from galp_desktop.importers.groupings import WORLD
from galp_desktop.importers.uis.files import read_rows
from galp_desktop.importers.uis.records import AGE_CODES

YEARS = range(2010, 2023)
SHOWN = (2010, 2016, 2022)
_COLUMNS = {
    "indicator": ("indicatorid",),
    "region": ("regionid", "geounit"),
    "year": ("year",),
    "value": ("value", "ratepercent"),
}


def published_percents(path: Path, ages: AgeGroup) -> Floats:
    by_year = {
        int(row.text("year")): float(row.text("value"))
        for row in read_rows(path, _COLUMNS, WORLD.upper(), lambda _done: None)
        if row.text("indicator").upper() == f"LR.{AGE_CODES[ages]}"
    }
    return np.array([by_year[year] for year in YEARS])


def world(observations: Observations, imputation: Imputation | None) -> Region:
    regions = RegionSettings.read([], [WORLD], imputation)
    settings = Settings(first_year=YEARS[0], last_year=YEARS[-1], regions=regions)
    return run_batch(observations, settings).regions[0]


def known_by(observations: Observations, year: int) -> Observations:
    """Each country's observations up to `year`; all of them where it has no table that early."""
    early = {table.country for table in observations.tables if table.year <= year}
    kept = (
        each for each in observations.found if each.country not in early or (each.year or 0) <= year
    )
    return replace(observations, found=tuple(kept))


def excess_at_jump_off(observations: Observations) -> float:
    """The points by which 15+ from the three groups exceeds the published 15+, weighted."""
    excesses, weights = [], []
    for each in run_batch(observations, Settings(regions=RegionSettings({}))).projected:
        for sex in each.table.sexes:
            if theirs := each.table.published_adults.get(sex):
                ours = each.projection.counts(sex, ADULTS)
                excesses.append(ours.percent[0] - 100 * theirs)
                weights.append(ours.population[0])
    return float(np.average(excesses, weights=weights))


def main(national: Path, published: Path) -> None:
    observations = gather([national])
    runs = {
        "Countries with data": world(observations, None),
        "Imputed": world(observations, Imputation()),
        f"Imputed, from data up to {YEARS[0]}": world(
            known_by(observations, YEARS[0]), Imputation()
        ),
    }
    at = [YEARS.index(year) for year in SHOWN]
    print("| Ages | Series |", " | ".join(map(str, SHOWN)), "| Least and greatest difference |")
    print("|---" * (len(SHOWN) + 3) + "|")
    for ages in (ADULTS, YOUTH):
        theirs = published_percents(published, ages)
        print(f"| {ages} | UIS |", " | ".join(f"{rate:.1f}" for rate in theirs[at]), "| |")
        for name, region in runs.items():
            ours = region.counts(ages=ages).percent
            spread = f"{min(ours - theirs):+.1f} to {max(ours - theirs):+.1f}"
            print(f"| | {name} |", " | ".join(f"{rate:.1f}" for rate in ours[at]), f"| {spread} |")
    print("\nCoverage of adults (%):", runs["Imputed"].coverage()[at].round(1))
    print(f"Excess over the published 15+ at jump-off: {excess_at_jump_off(observations):+.2f}")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
