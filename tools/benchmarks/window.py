"""How quickly the open window answers, and whether its memory grows."""

import gc
import itertools
import json
import os
import random
import subprocess
import sys
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from types import TracebackType

from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from galp_desktop.core.ages import BROAD_GROUPS, Sex
from galp_desktop.core.places import SourceFile
from galp_desktop.gui.education.scenario.page import ScenarioPage
from galp_desktop.gui.shared.widgets.chart_tabs import ChartTabs
from galp_desktop.gui.shell.application import open_window
from galp_desktop.gui.shell.window import MainWindow
from galp_desktop.models.education.edits import Intake, Milestone, Rate, RateEdit
from galp_desktop.models.education.rules import EducationRule, Mode
from galp_desktop.models.education.scenario import PRESETS, EducationScenario
from galp_desktop.models.literacy.evidence import ObservedYear
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.models.literacy.scenario import Base, Scenario
from tools.benchmarks.measuring import Measurement, median_seconds

INDIA = ("IND", "", 2001)
SURVEYS = 24
FLAT = 1.05  # what counts as no growth


def measure() -> list[Measurement]:
    # In a process of its own, so that no other benchmark's memory is counted.
    command = [sys.executable, "-m", __name__]
    printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    return [Measurement(**json.loads(line)) for line in printed.splitlines()]


def _editor(window: MainWindow) -> Callable[[], None]:
    """Each call sets another year's rate, as typing in the grid does."""
    document, counter = window.document, itertools.count()

    def edit() -> None:
        step = next(counter)
        rates = {(Sex.FEMALE, 2002 + step % 49): 80 + step % 190 / 10}
        document.edit_scenario("edit", document.study.scenario.with_entry_rates(rates))

    return edit


def _answer(
    window: MainWindow, work: str, act: Callable[[], None], limit: float = 2
) -> Measurement:
    """Time `act` with the painting of what it changes, beside a repaint of the whole page."""
    page = window.workspace.page
    assert page is not None
    # Each by itself: Qt does not repaint a table or a chart along with its parent.
    widgets = [page, *page.findChildren(QWidget)]

    def repaint() -> None:
        for widget in widgets:
            widget.update()

    def painted(action: Callable[[], None]) -> None:
        action()
        QApplication.processEvents()
        QApplication.processEvents()

    acted, unchanged = median_seconds(partial(painted, act), partial(painted, repaint), repeats=200)
    return Measurement(work, acted, limit, unchanged, "repaint")


def _answers(window: MainWindow) -> list[Measurement]:
    years = itertools.cycle(range(2002, 2051))

    def step() -> None:
        window.document.set_year(next(years))

    window.workspace.open_page("overview")
    found = [_answer(window, "Year step, overview", step)]
    window.workspace.open_page("scenario")
    found.append(_answer(window, "Scenario edit", _editor(window)))
    window.workspace.open_page("tables")
    found.append(_answer(window, "Year step, tables", step))
    window.workspace.open_page("charts")
    (tabs,) = window.findChildren(ChartTabs)
    for index in range(tabs.count()):
        tabs.setCurrentIndex(index)
        found.append(_answer(window, f"Year step, charts: {tabs.tabText(index)}", step))
    return found


def _synthetic_survey(series: Projection, year: int, chance: random.Random) -> ObservedYear:
    """Rates as UIS publishes them, scattered around `series`."""
    rates = {
        (sex, ages): series.rate(year, sex, ages) / 100 * chance.uniform(0.97, 1)
        for sex in Sex
        for ages in BROAD_GROUPS
    }
    return ObservedYear.of_rates(year, rates, SourceFile("synthetic", ""))


def _leaving_out(window: MainWindow) -> Measurement:
    """Under the pooled base, with as many observations as the countries with yearly surveys."""
    document, chance = window.document, random.Random(0)
    before = document.study
    study = replace(before, scenarios=(Scenario.plain(Base.POOLED),), chosen=0)
    series = study.series_of(study.projection)
    surveys = [_synthetic_survey(series, year, chance) for year in range(2002, 2002 + SURVEYS)]
    baseline = study.baseline.with_evidence(surveys)
    document.show(replace(study, baseline=baseline))
    window.workspace.open_page("evidence")
    turns = itertools.cycle(surveys)

    def leave_out() -> None:
        without = baseline.with_left_out(next(turns), "reason")
        document.edit("leave out", replace(study, baseline=without))

    found = _answer(window, f"Leaving out one of {SURVEYS + 1} observations", leave_out, limit=5)
    document.reset([before])
    return found


def _education_edits(page: ScenarioPage) -> dict[QWidget, Callable[[float], EducationScenario]]:
    """For each tab, an edit that is made on it, from a number between 0 and 1."""
    trend, presets = PRESETS["get"], itertools.cycle(PRESETS.values())
    free, rules = replace(trend, mode=Mode.FREE), itertools.cycle(EducationRule)
    women = Sex.FEMALE
    return {
        page.presets: lambda _: next(presets),
        page.rules: lambda _: replace(free, education=next(rules)),
        page.levels: lambda x: replace(trend, life_expectancy_gaps=(-3 - x, -2, 0, 2)),
        page.rates: lambda x: free.with_rates(
            [RateEdit(Rate.TOTAL_FERTILITY, (2031, 2035), 1 + x)]
        ),
        page.schooling: lambda x: replace(trend, intakes=(Intake(women, "primary", 6, 90 + x),)),
        page.milestones: lambda x: replace(
            trend, milestones=(Milestone(women, "secondary", 2036, 80 + x),)
        ),
    }


def _education_answers(window: MainWindow) -> list[Measurement]:
    workspace = window.workspaces.open("education")
    document = window.workspaces.education
    document.open(next(iter(document.files)))
    workspace.open_page("scenario")
    page, numbers = workspace.page, random.Random(0)
    assert isinstance(page, ScenarioPage)

    def edit(edited: Callable[[float], EducationScenario]) -> None:
        scenario = edited(numbers.random())
        document.edit_scenario("edit", scenario)
        assert document.study.scenario == scenario, "the edit was refused"

    found = []
    page.rates.show_rate(Rate.TOTAL_FERTILITY)
    for tab, edited in _education_edits(page).items():
        page.tabs.setCurrentWidget(tab)
        work = f"Education: edit on {page.tabs.tabText(page.tabs.currentIndex())}"
        found.append(_answer(window, work, partial(edit, edited)))
    years = itertools.cycle(document.years)
    for name in ("overview", "charts"):
        workspace.open_page(name)
        work = f"Education: year step, {name}"
        found.append(_answer(window, work, lambda: document.set_year(next(years))))
    return found


def _megabytes() -> float:
    gc.collect()
    status = Path("/proc/self/status").read_text(encoding="ascii")
    return int(status.split("VmRSS:")[1].split()[0]) / 1024


def _memory(window: MainWindow) -> list[Measurement]:
    document, edit = window.document, _editor(window)
    window.workspace.open_page("scenario")
    before = _megabytes()
    for _ in range(1000):
        edit()
        QApplication.processEvents()
    for key in itertools.islice(itertools.cycle(list(document.files)), 100):
        document.open(key)
        QApplication.processEvents()
    work = "Memory after 1,000 edits and 100 changes of country"
    return [
        Measurement("Memory with one country open", before, 300, unit="MB"),
        Measurement(work, _megabytes(), FLAT, before, "before", "MB"),
    ]


def _give_up(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
    """Qt goes on after a fault in a slot, which would then be timed as if it had done its work."""
    sys.__excepthook__(kind, error, trace)
    os._exit(1)


def main() -> None:
    window = open_window()
    sys.excepthook = _give_up
    window.resize(1366, 700)
    QTest.qWaitForWindowExposed(window)
    window.document.open(INDIA)
    found = _answers(window)
    if sys.platform == "linux":
        found += _memory(window)
    window.document.open(INDIA)
    found.append(_leaving_out(window))
    found += _education_answers(window)
    for measurement in found:
        print(json.dumps(vars(measurement)))
    window.undo_stack.setClean()
    window.close()


if __name__ == "__main__":
    main()
