"""`galp batch --reconcile` against the world's batch, and against itself with ten times the areas.

The areas are synthetic: districts in provinces of fifty, which make up India's population of 2011.
"""

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.logits import expit
from galp_desktop.importers.population.builtin import builtin_countries
from galp_desktop.storage.population.sources import builtin_population
from tools.benchmarks.batch import COUNTRIES, uis_lines
from tools.benchmarks.measuring import GALP, Measurement, median_seconds, run

AREAS = 1000
MOST_BATCHES = 6
IN_A_PROVINCE = 50
COUNTRY, YEAR = "IND", 2011
GROUPS = (*(AgeGroup(age, age + 4) for age in range(10, 80, 5)), AgeGroup(80))


def measure() -> list[Measurement]:
    with TemporaryDirectory() as name:
        folder = Path(name)
        world, few, many = (folder / f"{each}.csv" for each in ("SDG_DATA_NATIONAL", "few", "many"))
        world.write_text("".join(uis_lines(builtin_countries()[:COUNTRIES])), encoding="utf-8")
        few.write_text("".join(area_lines(AREAS)), encoding="utf-8")
        many.write_text("".join(area_lines(10 * AREAS)), encoding="utf-8")

        def batch(source: Path, *options: str) -> float:
            return run([*GALP, "batch", source, *options, "--out", folder / "out.csv"])

        of_world, of_few, of_many = median_seconds(
            lambda: batch(world),
            lambda: batch(few, "--reconcile"),
            lambda: batch(many, "--reconcile"),
            repeats=1,
        )
        peak = batch(few, "--reconcile")
    work = "`galp batch --reconcile`, {:,} areas to CSV".format
    return [
        Measurement(work(AREAS), of_few, MOST_BATCHES, of_world, "the world's batch"),
        Measurement(f"{work(AREAS)}: memory", peak, 1000, unit="MB"),
        Measurement(work(10 * AREAS), of_many, 10, of_few, f"{AREAS:,} areas"),
    ]


def area_lines(count: int) -> Iterator[str]:
    random, nation = np.random.default_rng(0), builtin_population(COUNTRY)
    shares, logits = random.dirichlet(np.full(count, 5)), random.normal(2, 0.7, count)
    yield "iso3,year,province,district,sex,age,literate,illiterate\n"
    for index, (share, at_ten) in enumerate(zip(shares, logits, strict=True)):
        place = f"{COUNTRY},{YEAR},Province {index // IN_A_PROVINCE + 1},District {index + 1}"
        for sex, behind in ((Sex.MALE, 0), (Sex.FEMALE, 0.6)):
            persons = nation.in_year(sex, YEAR)
            rates = expit(at_ten - behind - 0.2 * np.arange(len(GROUPS)))
            for ages, rate in zip(GROUPS, rates, strict=True):
                people = share * persons[ages.within()].sum()
                yield f"{place},{sex},{ages},{rate * people:.0f},{(1 - rate) * people:.0f}\n"
