"""`galp batch --reconcile` against the world's batch, and against itself with ten times the areas.

It also times a step of the year on the page of areas.
The areas are synthetic: districts in provinces of fifty, which make up India's population of 2011.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import cycle
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from PySide6.QtGui import QUndoStack
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractScrollArea, QApplication

from galp_desktop.api.areas import gather_areas, study_areas
from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.logits import expit
from galp_desktop.gui.literacy.areas.page import AreasPage
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.documents.base import Shared
from galp_desktop.importers.boundaries.reading import read_boundaries
from galp_desktop.importers.population.builtin import builtin_countries
from galp_desktop.reports.kit.canvas import start_qt
from galp_desktop.reports.literacy.areas.maps import map_places, mapped_areas
from galp_desktop.storage.population.sources import builtin_population
from tools.benchmarks.batch import COUNTRIES, uis_lines
from tools.benchmarks.maps import write_areas
from tools.benchmarks.measuring import GALP, Measurement, median_seconds, run

AREAS = 1000
MOST_BATCHES = 6
IN_A_PROVINCE = 50
COUNTRY, YEAR = "IND", 2011
GROUPS = (*(AgeGroup(age, age + 4) for age in range(10, 80, 5)), AgeGroup(80))


def measure(count: int = AREAS) -> list[Measurement]:
    with TemporaryDirectory() as name:
        folder = Path(name)
        world, few, many = (folder / f"{each}.csv" for each in ("SDG_DATA_NATIONAL", "few", "many"))
        world.write_text("".join(uis_lines(builtin_countries()[:COUNTRIES])), encoding="utf-8")
        few.write_text("".join(area_lines(count)), encoding="utf-8")
        many.write_text("".join(area_lines(10 * count)), encoding="utf-8")

        def batch(source: Path, *options: str) -> float:
            return run([*GALP, "batch", source, *options, "--out", folder / "out.csv"])

        of_world, of_few, of_many = median_seconds(
            lambda: batch(world),
            lambda: batch(few, "--reconcile"),
            lambda: batch(many, "--reconcile"),
            repeats=1,
        )
        peak = batch(few, "--reconcile")
        steps = year_steps(few)
    work = "`galp batch --reconcile`, {:,} areas to CSV".format
    return [
        Measurement(work(count), of_few, MOST_BATCHES, of_world, "the world's batch"),
        Measurement(f"{work(count)}: memory", peak, 1000, unit="MB"),
        Measurement(work(10 * count), of_many, 10, of_few, f"{count:,} areas"),
        *steps,
    ]


def year_steps(table: Path) -> list[Measurement]:
    """On each tab that follows the report year, beside a repaint of its map, table or chart."""
    start_qt()
    study = study_areas(gather_areas([table]))
    places = map_places(mapped_areas(study))
    lattice = read_boundaries(write_areas(table.with_suffix(".geojson")))
    pairs = {place.key: (index,) for index, place in enumerate(places[: len(lattice.shapes)])}
    study = replace(study, boundaries=lattice.paired(pairs))
    study.work_out(lambda _done: None)
    document = LiteracyDocument(Shared(QUndoStack()))
    page = AreasPage(document)
    document.year_changed.connect(page.show_year)
    page.resize(1140, 560)
    page.show()
    QTest.qWaitForWindowExposed(page)
    document.areas.reset([study])
    years = cycle(study.years[1:-1])

    def step() -> None:
        document.set_year(next(years))
        QApplication.processEvents()

    def repaint() -> None:
        for view in views:
            view.update()
        QApplication.processEvents()

    found = []
    for tab in (page.map, page.rankings, page.place, page.adjustment):
        page.tabs.setCurrentWidget(tab)
        views = [each.viewport() for each in tab.findChildren(QAbstractScrollArea)]
        views = [each for each in (*views, page.map.panel.view) if each.isVisible()]
        stepped, repainted = median_seconds(step, repaint, repeats=20)
        work = f"Year step, {page.tabs.tabText(page.tabs.indexOf(tab))} of {len(places):,} areas"
        found.append(Measurement(work, stepped, 2, repainted, "repaint"))
    page.close()
    return found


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
