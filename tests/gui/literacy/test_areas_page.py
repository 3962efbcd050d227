import csv
import random
import zipfile

import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from galp_desktop.analysis.areas import study as studies
from galp_desktop.api.library import keep_tables
from galp_desktop.gui.shared import clock
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.storage.project.recovery import RecoveryCopy
from tests.gui.driving import banner, click, click_item, drop, go_to, type_in_cell, type_into
from tests.gui.test_random_use import use_a_control
from tests.synthetic_areas import (
    assert_adds_up,
    counts,
    figure,
    four_districts,
    share,
    tables,
    two_halves,
    write_population,
    write_tables,
)
from tests.synthetic_boundaries import feature, square, write_geojson


@pytest.fixture
def page(window):
    return go_to(window, "areas")


@pytest.fixture
def wait(page, qtbot):
    jobs = (page.job, page.saving, page.map.panel.job)
    return lambda: qtbot.waitUntil(lambda: not any(j.is_running for j in jobs), timeout=60_000)


@pytest.fixture
def load(window, page, wait, tmp_path):
    def drop_areas(by_area, *others):
        drop(window, write_tables(tmp_path / "areas.csv", by_area), *others)
        wait()
        return page.areas.study

    return drop_areas


@pytest.fixture
def shapes(tmp_path):
    both = (feature("East", square(1, 0)), feature("Oeste", square(0, 0)))
    return write_geojson(tmp_path / "halves.geojson", *both)


def choose(box, text):
    box.setCurrentIndex(index := box.findText(text, Qt.MatchFlag.MatchStartsWith))
    assert index >= 0
    box.activated.emit(index)


def rows(area_list):
    return {row[0].removeprefix("North, "): row[1:] for row in area_list.table.rows}


def copied():
    return list(csv.reader(QApplication.clipboard().text().splitlines(), dialect="excel-tab"))


def test_from_a_census_file_through_the_preview_to_a_map_and_a_place(
    window, page, wait, qtbot, tmp_path, answer, shapes
):
    files = go_to(window, "files")
    answer(write_tables(tmp_path / "areas.csv", two_halves()))
    click(files.add)
    qtbot.waitUntil(files.importer.preview.all_areas.isVisible)
    click(files.importer.preview.all_areas)
    wait()
    assert window.workspace.page is page
    assert window.isWindowModified()
    answer(shapes)
    click(page.map.panel.choose_button)
    wait()
    panel = page.map.panel
    assert "not on the map (1): West" in banner(window)
    click(panel.pair_button)
    type_into(window.workspace.context.year_bar.box, "2010")
    QTest.keyClicks(panel.view, "east")
    assert panel.readout.text() == "East: 20.0"
    at = panel.view.position_of(panel.view.current).toPoint()
    QTest.mouseClick(panel.view, Qt.MouseButton.LeftButton, pos=at)
    assert page.tabs.currentWidget() is page.place
    assert "East, 2010, ages 15+: 20.0% are literate" in page.place.summary.text()
    choose(page.place.rows, "By age")
    assert rows(page.place.list)["25-29"][:3] == pytest.approx([20, 20, 20], abs=0.1)  # a fit


def test_a_file_that_leaves_a_question_goes_to_the_preview(window, page, wait, qtbot, tmp_path):
    path = write_tables(tmp_path / "areas.csv", two_halves())
    lines = [line.split(",", 1)[1] for line in path.read_text().splitlines()]
    path.write_text("\n".join(lines))
    drop(window, path)
    wait()
    preview = window.workspace.page.importer.preview
    qtbot.waitUntil(preview.pickers.isVisible)
    preview.pickers.boxes["country"].setCurrentText("Mali")
    qtbot.waitUntil(preview.all_areas.isVisible)
    click(preview.all_areas)
    wait()
    assert page.areas.study.key == ("MLI", 2010)


def test_rankings_follow_the_level_and_add_up_in_excel(page, load):
    load({"": counts(1, 0.5), "North/Hill": counts(0.1, 0.2), "North/Lake": counts(0.5, 0.6, 0.3)})
    page.tabs.setCurrentWidget(tab := page.rankings)
    assert list(rows(tab.list)) == ["Mali", "Hill", "Lake", "Remainder"]
    assert "40.0% of adults" in page.summary.text()
    choose(tab.indicator, "Illiterate")
    click(tab.copy_button)
    lines = {line[0].removeprefix("North, "): line for line in copied() if line}
    assert [name for name in lines if name in ("Hill", "Lake")] == ["Lake", "Hill"]
    parts = sum(float(lines[name][3]) for name in ("Hill", "Lake", "Remainder"))
    assert parts == pytest.approx(float(lines["Mali"][3]))
    tab.list.sortByColumn(1, Qt.SortOrder.DescendingOrder)
    assert list(rows(tab.list))[::3] == ["Mali", "Hill"]
    choose(page.levels.level, "Level 1")
    assert set(rows(tab.list)) == {"Mali", "North", "Remainder"}


def test_every_edit_is_undone_and_survives_saving_and_recovery(
    window, page, load, wait, shapes, answer, tmp_path
):
    def state():
        study = page.areas.study
        given = study.assumptions
        plans = given.scenario, given.own_scenarios, given.urban_percents, given.last_year
        return *plans, study.target, dict(study.boundaries.pairings)

    def note():
        wait()
        assert state() not in states
        states.append(state())

    load(four_districts(), shapes)
    states = [state()]
    click(page.map.panel.pair_button)
    pairing = page.map.panel.pairing
    click_item(pairing.places, pairing.places.item(0))
    click_item(pairing.shapes, pairing.shapes.item(0))
    click(pairing.pair_button)
    note()
    choose(page.plan.scenario, Scenario.plain(Base.REFINED).label)
    note()
    type_into(page.plan.last_year, "2040")
    note()
    page.tabs.setCurrentWidget(page.place)
    choose(page.place.areas, "North, Hill")
    choose(page.place.scenario, Scenario.plain(Base.CONSTANT).label)
    note()
    page.tabs.setCurrentWidget(page.people)
    type_in_cell(page.people.urban, 10, 0, "40")
    note()
    assert page.report.results.urban_percent[10] == pytest.approx(40, abs=0.01)
    page.tabs.setCurrentWidget(page.target)
    page.target.goal.setCurrentIndex(1)
    note()
    assert_adds_up(page.report.results)

    go_to(window, "files")
    for earlier in reversed(states[:-1]):
        window.undo_stack.undo()
        assert state() == earlier
    assert window.workspace.page is page
    while window.undo_stack.canRedo():
        window.undo_stack.redo()
    answer(tmp_path / "areas.galp")
    assert window.projects.save()
    copy = RecoveryCopy()
    copy.write(window.workspaces.project(), None)
    window.projects.new()
    assert page.report is None
    window.projects.open(tmp_path / "areas.galp")
    wait()
    assert state() == states[-1]
    assert page.report.study is page.areas.study
    assert page.people.inputs is None
    load(four_districts())  # reading the files again keeps the plans
    assert (state(), bool(page.people.inputs)) == (states[-1], True)
    window.undo_stack.setClean()
    window.workspaces.take(copy.read())
    copy.discard()
    assert state() == states[-1]


def test_random_actions_are_all_undone(window, page, load, wait, shapes, answer):
    answer(None)
    first, chance = load(four_districts(), shapes), random.Random(1)
    for action in range(90):
        page.tabs.setCurrentIndex(action // 5 % page.tabs.count())
        use_a_control(page, chance)
        wait()
    assert window.undo_stack.index() > 3
    window.undo_stack.setIndex(1)
    assert page.areas.study is first


def test_a_refused_or_cancelled_edit_changes_nothing(window, page, load, wait, monkeypatch):
    study = load(four_districts())
    page.tabs.setCurrentWidget(page.people)
    type_in_cell(page.people.urban, 5, 0, "140")
    assert "below 100%" in banner(window)

    def endless(_run, progress):
        while True:
            progress(0)

    monkeypatch.setattr(studies.Run, "years", endless)
    type_into(page.plan.last_year, "2031")
    click(page.job.cancel_button)
    wait()
    assert (page.areas.study, page.plan.last_year.value()) == (study, 2050)
    assert window.undo_stack.count() == 1


def test_no_area_below_starts_next_year_and_names_the_learners(window, page, load, wait, shapes):
    load(two_halves(0.2, 0.8), shapes)
    choose(page.plan.scenario, Scenario.plain(Base.CONSTANT).label)
    page.tabs.setCurrentWidget(tab := page.target)
    tab.goal.setCurrentIndex(1)  # builds on the edit that is still being projected
    wait()
    choose(tab.where, "In every area")
    type_into(tab.percent, "50")
    wait()
    assert f"from {clock.this_year() + 1}" in tab.words.text()
    assert list(rows(tab.list)) == ["Mali", "East"]
    assert rows(tab.list)["East"][:2] == pytest.approx([20, 50], abs=0.01)
    page.tabs.setCurrentWidget(page.map)
    type_into(window.workspace.context.year_bar.box, str(tab.year.value()))
    page.map.with_effort.click()
    QTest.keyClicks(page.map.panel.view, "east")
    assert page.map.panel.readout.text() == "East: 50.0"
    assert "With the effort" in page.map.panel.map.note


def test_an_earlier_census_and_own_populations_place_the_people(page, load, wait, answer, tmp_path):
    load(two_halves())
    type_into(page.plan.last_year, "2030")
    wait()
    assert "the shares of 2010" in page.summary.text()
    page.tabs.setCurrentWidget(tab := page.people)
    earlier = {"Orient": counts(0.45, 0.2, year=2000), "West": counts(0.55, 0.6, year=2000)}
    answer(write_tables(tmp_path / "earlier.csv", earlier, 2000))
    click(tab.census)
    wait()
    type_into(tab.renamed, "Orient = East")
    wait()
    assert "the drift from 2000 to 2010" in page.summary.text()
    assert share(page.report.results, "East", 2020) > 0.53
    answer(write_population(tmp_path / "people.csv", {"East": 0.3, "West": 0.7}))
    click(tab.populations)
    wait()
    assert "own populations" in page.summary.text()
    assert share(page.report.results, "East", 2020) == pytest.approx(0.3, abs=1e-4)
    assert page.report.study.years[-1] == 2030


def test_the_open_countrys_scenarios_are_offered(window, page, load, wait):
    study, document = load(two_halves()), window.document
    document.take(study.assumptions.start.national.table)
    document.edit("", document.study.with_added(Scenario.plain(Base.CONSTANT)).with_renamed("Plan"))
    go_to(window, "areas")
    choose(page.plan.scenario, "Plan")
    wait()
    assert figure(page.report.results, "East", 2030) == pytest.approx(20, abs=0.01)
    document.set_year(2041)
    go_to(window, "areas")
    assert page.report.year == 2041


def test_a_survey_in_the_library_is_shown_for_the_ages_that_it_has(window, page, wait, shapes):
    click(page.library_button)
    wait()
    assert "no tables of areas" in banner(window)
    to_49 = {name: each[:, :10] for name, each in {"": counts(1, 0.4), **two_halves()}.items()}
    keep_tables([each.table for each in tables(to_49)])
    click(page.library_button)
    wait()
    drop(window, shapes)
    wait()
    assert page.map.panel.map.title == "Literacy rate (Both sexes), ages 15-49, 2030"
    page.tabs.setCurrentWidget(page.rankings)
    type_into(window.workspace.context.year_bar.box, "2010")
    assert rows(page.rankings.list)["West"][0] == pytest.approx(60, abs=0.05)  # a fit


def test_the_sample_says_everywhere_that_it_is_synthetic(page, wait, answer, tmp_path):
    click(page.sample_button)
    wait()
    assert page.title.whole_text.startswith("Synthetic country")
    assert "synthetic" in page.notices.summary.text()
    page.map.panel.measure.setCurrentText("Gender gap")
    for action, name in zip(
        page.export_button.menu().actions(), ("xlsx", "pdf", "csv"), strict=True
    ):
        answer(tmp_path / f"out.{name}")
        action.trigger()
        wait()
    summary = list(openpyxl.load_workbook(tmp_path / "out.xlsx", read_only=True)["Summary"].values)
    assert summary[0][0].startswith("Synthetic country")
    assert "Malawi" not in [row[0] for row in summary if row]
    with zipfile.ZipFile(tmp_path / "out.xlsx") as book:
        drawings = b"".join(book.read(n) for n in book.namelist() if "drawings/drawing" in n)
    assert b"Gender gap" in drawings
    assert (tmp_path / "out.pdf").read_bytes().startswith(b"%PDF")
    assert "(synthetic)" in (tmp_path / "out.csv").read_text(encoding="utf-8").splitlines()[1]


def test_a_list_opens_an_area_whose_name_it_translates(start, monkeypatch, qtbot):
    monkeypatch.setenv("GALP_LANGUAGE", "fr")
    page = go_to(start(), "areas")
    click(page.sample_button)
    qtbot.waitUntil(lambda: page.report is not None and not page.job.is_running, timeout=60_000)
    listed = page.adjustment.list
    page.tabs.setCurrentWidget(page.adjustment)
    row = [line[0] for line in listed.table.rows].index("Urbain")
    listed.activated.emit(listed.model().index(row, 0))
    assert (page.place.area.name, page.place.areas.currentText()) == ("Urban", "Urbain")
