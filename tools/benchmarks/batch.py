"""`galp batch` against one `galp project`, and against itself with ten times the tables.

The rates are synthetic. Their number and years are like those of UIS's file.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from galp_desktop.importers.population.builtin import builtin_countries
from galp_desktop.importers.uis.records import AGE_CODES, SEX_CODES
from galp_desktop.locations import SAMPLES
from tools.benchmarks.measuring import GALP, Measurement, median_seconds, run, times

COUNTRIES = 177
MOST_PROJECTS = 10
FEW_TABLES = 20
OBSERVATIONS_EACH = 5
JUMP_OFF_YEARS = range(2000, 2023)


def measure() -> list[Measurement]:
    countries = builtin_countries()
    with TemporaryDirectory() as name:
        folder = Path(name)
        world = folder / "SDG_DATA_NATIONAL.csv"
        world.write_text("".join(uis_lines(countries[:COUNTRIES])), encoding="utf-8")
        few = _tables(folder / "few", countries[:FEW_TABLES])
        many = _tables(folder / "many", countries[: 10 * FEW_TABLES])

        def galp(command: str, source: Path, *options: str) -> float:
            return run([*GALP, command, source, *options, "--out", folder / "out.csv"])

        pooling = partial(galp, "batch", world, "--from", "1990", "--scenario", "pooled")
        classic, pooled, everyone, several, of_few, of_many = median_seconds(
            lambda: galp("batch", world, "--from", "1990"),
            pooling,
            lambda: galp("batch", world),
            times(MOST_PROJECTS, lambda: galp("project", SAMPLES / "india_2001.xlsx")),
            lambda: galp("batch", few),
            lambda: galp("batch", many),
            repeats=3,
        )
        peak, pooled_peak = galp("batch", world), pooling()
    work = f"`galp batch`, {COUNTRIES} countries and regions to CSV"
    more = f"`galp batch`, a folder of {10 * FEW_TABLES} tables"
    return [
        Measurement(work, everyone, MOST_PROJECTS, several / MOST_PROJECTS, "one `galp project`"),
        Measurement(f"{work}: memory", peak, 1000, unit="MB"),
        Measurement("The same, pooled, 1990-2050", pooled, 4, classic, "the trend, 1990-2050"),
        Measurement("The same, pooled: memory", pooled_peak, 1000, unit="MB"),
        Measurement(more, of_many, 10, of_few, f"{FEW_TABLES} tables"),
    ]


def uis_lines(countries: Sequence[str]) -> Iterator[str]:
    yield "INDICATOR_ID,COUNTRY_ID,YEAR,VALUE,MAGNITUDE,QUALIFIER\n"
    for index, iso3 in enumerate(countries):
        latest = JUMP_OFF_YEARS[index % len(JUMP_OFF_YEARS)]
        yield f"LR.GALP.AG15T99,{iso3},{latest + 1},80,,\n"
        for step in range(OBSERVATIONS_EACH):
            for code, below_youth in zip(AGE_CODES.values(), (0, 15, 35, 14), strict=True):
                percent = 60 + index % 40 - below_youth - 2 * step
                for sex in SEX_CODES.values():
                    yield f"LR.{code}{sex},{iso3},{latest - 5 * step},{percent},,\n"


def _tables(folder: Path, countries: Sequence[str]) -> Path:
    folder.mkdir()
    for iso3 in countries:
        lines = ["iso3,year,sex,age_from,age_to,rate\n"]
        for sex in ("male", "female"):
            for age in range(10, 85, 5):
                lines.append(f"{iso3},2010,{sex},{age},{age + 4 if age < 80 else ''},{105 - age}\n")
        (folder / f"{iso3}.csv").write_text("".join(lines), encoding="utf-8")
    return folder
