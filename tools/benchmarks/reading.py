"""Reading a long list of areas, in the shape and size of Nepal's table of 2021."""

import csv
import sys
import tempfile
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd

from galp_desktop.importers.literacy import read_table, read_tables
from tools.benchmarks.measuring import Measurement, median_seconds, run

HEADER = "prov,dist,unit,sex,agegrp,provname,dname,unitname,sexname,agegrpname,category,number"
AGES = [*(f"{a:02} Year" for a in range(5, 16)), "16-19 Years"]
AGES += [*(f"{a}-{a + 4} Years" for a in range(20, 75, 5)), "75+ Years"]
CATEGORIES = ("Total", "Readwrite", "Readonly", "Noreadwrite", "Notstd")


def write_list(path: Path, areas: int) -> None:
    """Synthetic figures, 375 rows for each area."""
    random = np.random.default_rng(1)
    labels = list(
        product(enumerate(("Total", "Male", "Female")), enumerate(("Total", *AGES)), CATEGORIES)
    )
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(HEADER.split(","))
        for unit in range(areas):
            counts = random.integers(1, 3000, (2, len(AGES), len(CATEGORIES) - 1))
            for axis in range(3):
                counts = np.concatenate([counts.sum(axis, keepdims=True), counts], axis)
            codes = (unit // 130, unit // 11, unit)
            names = (f"Province {codes[0]}", f"District {codes[1]}", f"Synthetic unit {unit}")
            writer.writerows(
                (*codes, sex[0], age[0], *names, sex[1], age[1], category, count)
                for (sex, age, category), count in zip(labels, counts.ravel(), strict=True)
            )


def measure() -> list[Measurement]:
    with tempfile.TemporaryDirectory() as folder:
        large, small = Path(folder) / "large.csv", Path(folder) / "small.csv"
        write_list(large, 915)
        write_list(small, 183)
        ours, theirs = median_seconds(
            lambda: read_table(large, country="NPL", year=2021),
            lambda: pd.read_csv(large),
            repeats=3,
        )
        all_areas, a_fifth = median_seconds(
            lambda: read_tables(large, country="NPL", year=2021),
            lambda: read_tables(small, country="NPL", year=2021),
            repeats=1,
        )
        script = (
            "import sys, galp_desktop as g; g.read_table(sys.argv[1], country='NPL', year=2021)"
        )
        peak = run([sys.executable, "-c", script, large])
    return [
        Measurement("Read one table of 343,000 rows", ours, 10, theirs, "pandas.read_csv"),
        Measurement("Peak memory of that reading", peak, 1000, unit="MB"),
        Measurement("Read all its 915 areas", all_areas, 6, a_fifth, "a fifth of them"),
    ]
