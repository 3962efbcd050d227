import threading

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox

from galp_desktop.gui.shared.pages import population
from galp_desktop.storage.population.sources import import_population
from galp_desktop.storage.population.store import read_store
from tests.importers.population.synthetic import tidy_rows, write_csv


@pytest.fixture
def page(india):
    india.workspace.open_page("population")
    return india.workspace.page


@pytest.fixture
def national_file(tmp_path):
    rows = tidy_rows(range(2000, 2051, 10), iso3="IND")
    return write_csv(tmp_path / "the national.csv", rows)


def finish(qtbot, page):
    qtbot.waitUntil(lambda: not page.job.is_running, timeout=30_000)


def test_import_choose_and_remove(qtbot, india, page, answer, national_file, monkeypatch):
    assert not page.remove.isEnabled()
    answer(national_file)
    page.add.click()
    finish(qtbot, page)
    assert page.table.item(1, 0).text() == "In use"
    assert "the national.csv" in india.status.text()
    assert "in the built-in table" in page.notices.item(0).text()  # far too few for India

    page.table.selectRow(0)
    page.use.click()
    assert "UN WPP 2024" in india.status.text()
    page.table.selectRow(1)
    page.use.click()
    for reply, rows in ((QMessageBox.StandardButton.No, 2), (QMessageBox.StandardButton.Yes, 1)):
        monkeypatch.setattr(QMessageBox, "question", lambda *_, reply=reply: reply)
        page.remove.click()
        assert page.table.rowCount() == rows
    assert "UN WPP 2024" in india.status.text()


def test_the_date_changes_the_open_table_and_is_remembered(qtbot, india, page):
    qtbot.keyClick(page.date, Qt.Key.Key_Down)
    assert india.status.text().endswith("1 January")
    assert read_store().reference_date == "january"


def test_one_undo_takes_back_the_date_in_both_workspaces_and_in_the_store(qtbot, india, page):
    education = india.workspaces.education
    india.workspaces.open("education")
    education.open(next(iter(education.files)))
    india.workspaces.open("literacy")

    def dates():
        studies = (india.workspaces.literacy.study, education.study)
        in_use = {study.baseline.population.reference_date for study in studies}
        return {*in_use, read_store().reference_date}, page.date.currentText()

    qtbot.keyClick(page.date, Qt.Key.Key_Down)
    india.undo_stack.undo()
    assert dates() == ({"july"}, "1 July")
    assert india.document is india.workspaces.literacy
    india.undo_stack.redo()
    assert dates() == ({"january"}, "1 January")


def test_undoing_an_import_keeps_it_but_chooses_the_earlier_one(qtbot, india, page, national_file):
    page.take_files([national_file])
    finish(qtbot, page)
    india.undo_stack.undo()
    assert [page.table.item(row, 0).text() for row in range(2)] == ["In use", ""]
    assert "UN WPP 2024" in india.status.text()


def test_undoing_a_removal_says_nothing_false(qtbot, india, page, national_file, monkeypatch):
    page.take_files([national_file])
    finish(qtbot, page)
    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.Yes)
    page.remove.click()
    india.undo_stack.undo()
    assert "the national.csv" in page.in_view.text()  # the open table holds its own copy
    assert (page.table.rowCount(), page.table.item(0, 0).text()) == (1, "In use")


def test_a_dropped_file_without_a_country_needs_one(qtbot, window, tmp_path):
    window.workspace.open_page("population")
    page = window.workspace.page
    path = write_csv(tmp_path / "a.csv", [row[1:] for row in tidy_rows()])
    window.open_files([path])
    finish(qtbot, page)
    assert "names no country" in window.workspace.banner.message.text()
    page.country.setCurrentText("Namibia")
    page.dated.setCurrentText("1 January")
    window.open_files([path])
    finish(qtbot, page)
    assert [page.table.item(1, index).text() for index in (4, 6)] == ["Namibia", "1 January"]
    assert page.country.currentData() is None


def test_a_population_that_misses_the_census_year_is_not_applied(qtbot, india, page, tmp_path):
    india.open_files([write_csv(tmp_path / "late.csv", tidy_rows(iso3="IND"))])
    finish(qtbot, page)
    assert "covers 2020 to 2022" in india.workspace.banner.message.text()
    assert "UN WPP 2024" in page.in_view.text()


def test_the_window_stays_alive_and_can_cancel(qtbot, india, page, national_file, monkeypatch):
    may_go_on = threading.Event()

    def held_import(*arguments, **options):
        may_go_on.wait(30)
        return import_population(*arguments, **options)

    monkeypatch.setattr(population, "import_population", held_import)
    india.open_files([national_file])
    assert not page.add.isEnabled()
    page.job.cancel_button.click()
    may_go_on.set()
    finish(qtbot, page)
    assert "Cancelled" in india.workspace.banner.message.text()
    assert read_store().imports == ()
    assert page.add.isEnabled()
