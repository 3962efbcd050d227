"""The library in the window. All figures are synthetic."""

import threading
from dataclasses import replace

import pytest
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QApplication, QMessageBox

from galp_desktop.api import library_import
from galp_desktop.api.library_import import import_files
from galp_desktop.storage.library.index import read_library
from tests.gui.driving import (
    banner,
    choose_base,
    click,
    drop,
    go_to,
    pick_country,
    type_in_cell,
    type_into,
)
from tests.synthetic_wittgenstein import write_download
from tests.synthetic_world import rates, write

EARLY, LATE = rates("SEN", 2005, (60, 40, 20, 45)), rates("SEN", 2015, (70, 50, 25, 55))


@pytest.fixture
def bulk(tmp_path):
    return write(tmp_path / "SDG_DATA_NATIONAL.csv", *EARLY, *LATE, *rates("TCD", 2015, (30,)))


@pytest.fixture
def newer(tmp_path):
    lines = [*EARLY, *rates("SEN", 2015, (74, 50, 25, 56)), *rates("SEN", 2020, (78,))]
    return write(tmp_path / "SDG (1).csv", *lines)


@pytest.fixture
def give(qtbot):
    def drop_and_wait(window, *paths):
        drop(window, *paths)
        qtbot.waitUntil(lambda: not window.downloads.is_running, timeout=30_000)

    return drop_and_wait


def evidence(window):
    return [(each.year, each.left_out) for each in window.document.study.baseline.observations]


def leave_out_first(window, reason):
    study = window.document.study
    baseline = study.baseline.with_left_out(study.baseline.observations[0], reason)
    window.document.edit("Leave out", replace(study, baseline=baseline))


def youth(window, year=2015):
    return window.document.study.projection.rate(year, ages="15-24")


def test_a_country_with_nothing_leads_to_the_download_and_opens_with_it(
    start, bulk, give, monkeypatch
):
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: not opened.append(url.host()))
    window = start()
    pick_country(window, "Senegal")
    place = window.workspace.page.place
    assert "SDG.zip" in place.text.text()
    click(place.open_page)
    assert opened == ["databrowser.uis.unesco.org"]
    give(window, bulk)
    assert "Senegal 2015 is open" in banner(window)
    assert window.workspace.entry.name == "overview"
    assert evidence(window) == [(2005, None), (2015, None)]
    assert window.undo_stack.isClean()

    bulk.unlink()
    later = start()
    pick_country(later, "Senegal 2015")
    choose_base(later, "trend")
    assert youth(later) == pytest.approx(70, abs=0.01)
    go_to(later, "files").place.year.activated.emit(0)
    choose_base(later, "trend")
    assert youth(later, 2005) == pytest.approx(60, abs=0.01)
    pick_country(later, "Chad 2015")
    assert later.document.study.scenario.base == "pooled"
    pick_country(later, "Niger")
    assert "has no observation of Niger" in later.workspace.page.place.text.text()


@pytest.mark.parametrize(
    ("workspace", "page"), [("literacy", "population"), ("education", "files")]
)
def test_a_download_may_be_dropped_anywhere(window, bulk, give, workspace, page):
    window.workspaces.open(workspace)
    go_to(window, page)
    give(window, bulk)
    pick_country(window, "Senegal 2015")
    assert window.workspaces.literacy.study.key == ("SEN", "", 2015)


def test_add_a_file_takes_a_download(window, bulk, answer, qtbot):
    answer(bulk)
    click(window.workspace.page.add)
    qtbot.waitUntil(lambda: "In the library" in banner(window), timeout=30_000)
    assert window.workspace.page.library.grid.item(0, 4).text() == bulk.name


def test_a_cancelled_import_leaves_nothing(window, bulk, qtbot, monkeypatch):
    cancelled, read = threading.Event(), library_import.read_uis
    monkeypatch.setattr(library_import, "read_uis", lambda *a: cancelled.wait(30) and read(*a))
    drop(window, bulk)
    click(window.downloads.cancel_button)
    cancelled.set()
    qtbot.waitUntil(lambda: "Cancelled" in banner(window), timeout=30_000)
    assert not read_library().holdings


def test_a_newer_download_shows_its_changes_and_open_tables_follow(window, bulk, newer, give):
    give(window, bulk)
    pick_country(window, "Senegal 2015")
    choose_base(window, "trend")
    leave_out_first(window, "Doubtful")
    give(window, newer)
    changes = window.workspace.page.changes
    assert changes.isVisible()
    assert changes.grid.whole_table()[1][:3] == ["Senegal", "2015", "Male, 15-24"]
    assert changes.grid.item(0, 5).text() == "+4.00"
    assert evidence(window) == [(2005, "Doubtful"), (2015, None), (2020, None)]
    assert youth(window) == pytest.approx(74, abs=0.01)
    window.undo_stack.undo()
    assert youth(window) == pytest.approx(70, abs=0.01)


def test_a_project_keeps_its_figures_until_the_user_takes_the_newer_data(
    start, bulk, newer, give, answer, tmp_path, monkeypatch
):
    window = start()
    give(window, bulk)
    pick_country(window, "Senegal 2015")
    leave_out_first(window, "Doubtful")
    saved = youth(window, 2030)
    answer(tmp_path / "senegal.galp")
    window.projects.save()

    monkeypatch.setenv("GALP_HOME", str(tmp_path / "another computer"))
    other = start()
    drop(other, tmp_path / "senegal.galp")
    offer = other.workspace.offer
    assert not offer.isVisible()
    give(other, newer)
    assert youth(other, 2030) == saved
    assert other.undo_stack.isClean()
    assert "New: 2020. Revised: 2015." in offer.message.text()
    click(offer.take)
    assert evidence(other) == [(2005, "Doubtful"), (2015, None), (2020, None)]
    assert youth(other, 2030) != pytest.approx(saved, abs=0.1)
    assert not offer.isVisible()
    other.undo_stack.undo()
    assert youth(other, 2030) == saved
    assert offer.isVisible()


def test_removing_a_download_takes_its_countries_away(window, bulk, give, monkeypatch):
    give(window, bulk)
    pick_country(window, "Senegal 2015")
    library = go_to(window, "files").library
    library.grid.selectRow(0)
    for reply, left in ((QMessageBox.StandardButton.No, 1), (QMessageBox.StandardButton.Yes, 0)):
        monkeypatch.setattr(QMessageBox, "question", lambda *_, reply=reply: reply)
        click(library.remove)
        assert len(read_library().holdings) == left
    assert not window.document.has_study
    pick_country(window, "Senegal")


def test_typed_and_pasted_rates_join_the_library(start):
    window = start()
    pick_country(window, "Senegal")
    page = window.workspace.page
    click(page.type_for_place)
    form = page.form
    QApplication.clipboard().setText(
        "Age\tTotal\tMale\tFemale\n15-24\t70,5\t75\t66\n25+\t45\t60\t30\n"
    )
    form.grid.paste()
    type_in_cell(form.grid, 1, 1, "6o")
    click(form.keep)
    assert "Type the year" in banner(window)
    type_into(form.year, "2019")
    form.source.setText("Synthetic survey")
    form.measure.setCurrentIndex(2)
    click(form.keep)
    assert 'Row 2: "6o" is not a percentage' in banner(window)
    type_in_cell(form.grid, 1, 1, "61")
    click(form.keep)
    assert page.grid.isVisible()

    later = start()
    pick_country(later, "Senegal 2019")
    choose_base(later, "trend")
    study = later.document.study
    assert study.projection.rate(2019, "female", "15-24") == pytest.approx(66, abs=0.01)
    assert study.projection.rate(2019, "male", "25+") == pytest.approx(61, abs=0.01)
    assert [each.measure for each in study.baseline.observations] == ["tested"]


def test_all_countries_takes_the_library_and_what_was_left_out(start, tmp_path, qtbot):
    import_files([write(tmp_path / "SDG.csv", *EARLY, *LATE, *rates("IND", 2018))])
    window = start()
    for name in ("India 2001", "Senegal 2015"):
        pick_country(window, name)
        leave_out_first(window, "Doubtful")
    click(go_to(window, "files").project_all)
    page = window.workspace.page
    qtbot.waitUntil(lambda: page.batch is not None, timeout=60_000)
    by_country = {each.table.country: each.projection.baseline for each in page.batch.projected}
    assert [(each.year, each.left_out) for each in by_country["SEN"].observations] == evidence(
        window
    )
    assert by_country["IND"].year == 2018
    assert [each.year for each in by_country["IND"].observations if each.is_used] == [2011, 2018]


def test_the_wittgenstein_download_fills_the_education_workspace(start, tmp_path, give):
    path = write_download(tmp_path / "wcde.csv", [("Kenya", 2020), ("Mali", 2020)])
    window = start()
    give(window, path)
    pick_country(window, "Kenya 2020")
    assert len(window.document.study.baseline.levels) == 6
    before = window.document.study.baseline.table.counts[0, 3, 0]

    give(window, write_download(path, [("Kenya", 2020)], (0.3, 0.3, 0.17, 0.11, 0.08, 0.04)))
    click(window.workspace.offer.take)
    assert window.document.study.baseline.table.counts[0, 3, 0] == pytest.approx(0.75 * before)
    table = replace(window.document.study.baseline.table, year=2015)
    window.document.take_table(table)
    later = start()
    later.workspaces.open("education")
    pick_country(later, "Kenya 2015")
    assert later.document.study.key == ("KEN", "", 2015)
