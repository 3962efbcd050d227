"""Importing a synthetic bulk file of 4 million rows, and loading the built-in table."""

import gzip
import os
import sys
import tempfile
from pathlib import Path
from unittest.mock import patch

import numpy as np

from galp_desktop.core.countries import all_countries
from galp_desktop.importers.population.builtin import builtin_countries
from galp_desktop.storage.population.sources import builtin_population
from tools.benchmarks.measuring import GALP, Measurement, median_seconds, run

HEADER = (
    "SortOrder,LocID,Notes,ISO3_code,ISO2_code,SDMX_code,LocTypeID,LocTypeName,ParentID,Location,"
    "VarID,Variant,Time,MidPeriod,AgeGrp,AgeGrpStart,AgeGrpSpan,PopMale,PopFemale,PopTotal\n"
)
# As in the UN's file, aggregates come first and are over half of the rows: 536 x 74 x 101 in all.
PLACES = 536
YEARS = range(1950, 2024)


def write_bulk_file(path: Path) -> None:
    random = np.random.default_rng(1)
    countries = [
        f'{c.m49},,{c.iso3},,{c.m49},4,Country/Area,900,"{c.name}"' for c in all_countries()
    ]
    regions = [f"{2000 + n},,,,,,,,Synthetic region {n}" for n in range(PLACES - len(countries))]
    ages = [*(f"{age},{age},1" for age in range(100)), "100+,100,-1"]
    with gzip.open(path, "wt", encoding="utf-8-sig", compresslevel=1) as file:
        file.write(HEADER)
        for order, place in enumerate(regions + countries):
            for year in YEARS:
                start = f"{order},{place},2,Medium,{year},{year}.5"
                thousands = random.uniform(1, 900, (len(ages), 2)).tolist()
                lines = (
                    f"{start},{age},{male:.3f},{female:.3f},{male + female:.3f}\n"
                    for age, (male, female) in zip(ages, thousands, strict=True)
                )
                file.write("".join(lines))


def measure() -> list[Measurement]:
    peaks: list[float] = []
    with tempfile.TemporaryDirectory() as folder, patch.dict(os.environ, GALP_HOME=folder):
        path = Path(folder) / "WPP2024_synthetic.csv.gz"
        write_bulk_file(path)
        read_csv = "import sys, pandas; pandas.read_csv(sys.argv[1])"
        ours, theirs = median_seconds(
            lambda: peaks.append(run([*GALP, "population", "import", path])),
            lambda: run([sys.executable, "-c", read_csv, path]),
            repeats=3,
        )
        (loading,) = median_seconds(lambda: [builtin_population(c) for c in builtin_countries()])
    return [
        Measurement("Import 4 million population rows", ours, 2, theirs, "pandas.read_csv"),
        Measurement("Peak memory of that import", max(peaks), 1000, unit="MB"),
        Measurement("Load every built-in population", loading, 0.5),
    ]
