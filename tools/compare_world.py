"""Compare the world's literacy from a batch with UIS's published series, for docs/batch.md.

python -m tools.compare_world SDG_DATA_NATIONAL.csv PUBLISHED.csv[.gz]

PUBLISHED is UIS's regional file, or any with the columns indicator_id, region_id, year and value.
"""

import sys
from pathlib import Path

import numpy as np

from galp_desktop.analysis.world.imputation import Imputation
from galp_desktop.analysis.world.regions import Region
from galp_desktop.api.batch import Settings, run_batch
from galp_desktop.api.batch_regions import RegionSettings
from galp_desktop.api.observations import Observations, gather
from galp_desktop.core.ages import ADULTS, ELDERLY, YOUTH, AgeGroup, Floats
from galp_desktop.importers.groupings import WORLD
from galp_desktop.importers.uis.files import read_rows
from galp_desktop.importers.uis.records import AGE_CODES
from galp_desktop.models.literacy.scenario import Base, Scenario

YEARS = range(1990, 2023)
SHOWN = (1990, 2000, 2010, 2022)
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


def world(
    observations: Observations, imputation: Imputation | None, base: Base = Base.TREND
) -> Region:
    regions = RegionSettings.read([], [WORLD], imputation)
    settings = Settings(
        Scenario.plain(base), first_year=YEARS[0], last_year=YEARS[-1], regions=regions
    )
    return run_batch(observations, settings).regions[0]


def main(national: Path, published: Path) -> None:
    observations = gather([national])
    runs = {
        "Trend, countries with data": world(observations, None),
        "Trend, imputed": world(observations, Imputation()),
        "Pooled, imputed": world(observations, Imputation(), Base.POOLED),
        "Pooled, imputed with 99% for the more developed": world(
            observations, Imputation(99), Base.POOLED
        ),
    }
    at = [YEARS.index(year) for year in SHOWN]
    print("| Ages | Series |", " | ".join(map(str, SHOWN)), "| Least and greatest difference |")
    print("|---" * (len(SHOWN) + 3) + "|")
    for ages in (ADULTS, YOUTH, ELDERLY):
        theirs = published_percents(published, ages)
        print(f"| {ages} | UIS |", " | ".join(f"{rate:.1f}" for rate in theirs[at]), "| |")
        for name, region in runs.items():
            ours = region.counts(ages=ages).percent
            spread = f"{min(ours - theirs):+.1f} to {max(ours - theirs):+.1f}"
            print(f"| | {name} |", " | ".join(f"{rate:.1f}" for rate in ours[at]), f"| {spread} |")
    for name, region in runs.items():
        millions = (region.counts().illiterate[at] / 1e6).round()
        print(
            f"{name}: coverage (%) {region.coverage()[at].round(1)}, illiterate adults {millions}"
        )


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
