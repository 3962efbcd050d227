import sys
from dataclasses import replace

import openpyxl
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QApplication, QPushButton

from galp_desktop.api import literacy
from galp_desktop.api.library import keep_table
from galp_desktop.core.messages import Message, Notice
from galp_desktop.gui.shared import theme
from galp_desktop.gui.shared.widgets.notices import NoticeBar
from galp_desktop.gui.shell.faults import catch_faults
from galp_desktop.locations import DOCS, SAMPLES
from galp_desktop.storage.fault_log import log_path
from tests.gui.driving import banner, click, go_to, pick_country


def listed(window):
    countries = window.workspace.chooser.list
    items = (countries.item(row) for row in range(countries.count()))
    return [item.text() for item in items if not item.isHidden()]


def test_from_the_country_list_to_the_exported_workbook(window, answer, tmp_path):
    pick_country(window, "India 2001")
    assert go_to(window, "initialize").table.item(3, 3).text() == "33,624,686"
    click(go_to(window, "scenario").bases["trend"])
    for words in ("India", "2001", "Trend", "UN WPP 2024, interpolated"):
        assert words in window.status.text()
    answer(tmp_path / "Résultats de l'Inde.xlsx")
    click(go_to(window, "export").buttons["workbook"])

    assert "Saved" in banner(window)
    header, *rows = openpyxl.load_workbook(tmp_path / "Résultats de l'Inde.xlsx")["Results"].values
    results = [dict(zip(header, row, strict=True)) for row in rows]
    wanted = {"scenario": "trend", "year": 2015, "sex": "female", "age_group": "15+"}
    (women,) = [row for row in results if wanted.items() <= row.items()]
    assert 100 - women["literacy_rate"] == pytest.approx(37.5, abs=0.3)


def test_the_first_start_lists_each_place_with_data_once(window):
    places = ["Guatemala", "Honduras", "India", "Rwanda"]
    assert listed(window)[:6] == ["With data", *places, "No data yet"]
    pick_country(window, "India")
    years = window.workspace.context.jump_off
    assert ([years.itemText(0), years.currentText()], years.count()) == (["2001", "2011"], 2)


def test_areas_stand_under_their_country_and_are_found_with_it(window, qtbot):
    table = literacy.read_table(SAMPLES / "india_2001.xlsx")
    for country, area in (("IND", "Bihar"), ("PAK", "Sindh")):
        keep_table(replace(table, country=country, area=area))
    window.document.follow_library()
    assert listed(window)[3:8] == ["India", "Bihar", "Pakistan", "Sindh", "Rwanda"]
    qtbot.keyClicks(window.workspace.chooser.search, "bih")
    assert {"India", "Bihar"} <= set(listed(window))
    window.workspace.chooser.search.setText("bihar")
    qtbot.keyClick(window.workspace.chooser.search, Qt.Key.Key_Enter)
    assert window.document.study.key == ("IND", "Bihar", 2001)


def test_a_click_shows_the_overview_and_the_arrows_keep_the_page(india, qtbot):
    go_to(india, "tables")
    pick_country(india, "India")  # which is open already, with its earlier census
    assert (india.workspace.entry.name, india.document.study.key[2]) == ("overview", 2001)
    go_to(india, "tables")
    qtbot.keyClick(india.workspace.chooser.list, Qt.Key.Key_Down)
    assert (india.workspace.entry.name, india.document.study.key[0]) == ("tables", "RWA")


def test_a_message_moves_no_button(window):
    page = window.workspace.page

    def places():
        QApplication.processEvents()
        return [each.mapTo(window, QPoint()) for each in (page.add, page.library.open_page)]

    before = places()
    window.document.tell("A long message. " * 60, "error")
    assert places() == before
    shown = window.workspace.banner
    assert shown.message.height() >= shown.message.heightForWidth(shown.message.width())
    assert window.workspace.rect().contains(shown.geometry())


def test_a_warning_is_cut_between_words(qtbot):
    qtbot.addWidget(bar := NoticeBar())
    text = "The population may be off by 15% between 1990 and 2010. " * 3
    bar.show_notices([Notice(Message.verbatim(text), warning=True)])
    for width in range(400, 700, 7):
        bar.resize(width, 30)
        QApplication.processEvents()
        shown = bar.summary.text()
        assert shown.endswith("…")
        assert f"Warning: {text}"[len(shown) - 1] in " .:"
    assert "2010" in bar.summary.toolTip()


def test_searching_ignores_accents_and_enter_opens_the_first_match(window, qtbot):
    search = window.workspace.chooser.search
    qtbot.keyClicks(search, "cote")
    assert listed(window) == ["Côte d'Ivoire"]
    search.clear()
    qtbot.keyClicks(search, "hnd")
    qtbot.keyClick(search, Qt.Key.Key_Enter)
    assert window.document.study.key == ("HND", "", 2013)


def test_a_country_without_a_table_shows_nobody_elses_figures(india):
    go_to(india, "tables")
    pick_country(india, "Mali")
    assert india.workspace.entry.name == "files"
    assert "Mali has no table yet" in india.workspace.page.place.text.text()
    assert go_to(india, "tables") is None


def test_work_on_one_country_survives_a_visit_to_another(india):
    click(go_to(india, "scenario").bases["trend"])
    pick_country(india, "Rwanda 2022")
    assert "Pooled" in india.status.text()
    pick_country(india, "India 2001")
    assert "Trend" in india.status.text()


def test_steps_and_help_by_keyboard(india, qtbot):
    with qtbot.waitActive(india):
        india.activateWindow()
    qtbot.keyClick(india, "6", Qt.KeyboardModifier.ControlModifier)
    assert india.workspace.entry.name == "export"
    qtbot.keyClick(india, Qt.Key.Key_F1)
    title = (DOCS / "exports.md").read_text(encoding="utf-8").splitlines()[0].lstrip("# ")
    assert india.help.text.toPlainText().startswith(title)


def test_every_page_has_its_help(window):
    assert all((DOCS / entry.help_page).is_file() for entry in window.workspace.entries.values())


def test_a_failed_export_says_what_to_do(india, answer, tmp_path):
    page = go_to(india, "export")
    answer(tmp_path / "unplugged" / "india.csv")
    click(page.buttons["csv"])
    assert "Choose another folder" in banner(india)
    answer(SAMPLES / "india_2001.xlsx")
    click(page.buttons["workbook"])
    assert "This is an input file" in banner(india)


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_fault_is_logged_and_the_work_stays(india, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    dialog = catch_faults(india)
    click(go_to(india, "scenario").bases["trend"])
    broken = QPushButton(india)
    broken.clicked.connect(lambda: 1 / 0)
    broken.click()
    assert dialog.isVisible()
    assert str(log_path()) in dialog.text()
    assert "ZeroDivisionError" in log_path().read_text(encoding="utf-8")
    dialog.close()
    assert india.isVisible()
    assert india.document.study.scenario.base == "trend"


def test_charts_follow_the_theme(india):
    chart = go_to(india, "scenario").chart
    theme.apply_theme("dark")
    QApplication.processEvents()
    assert chart.grab().toImage().pixelColor(2, 2) == QColor(theme.DARK.base)


def luminance(colour):
    parts = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in colour.getRgbF()]
    return 0.2126 * parts[0] + 0.7152 * parts[1] + 0.0722 * parts[2]


@pytest.mark.parametrize("colours", [theme.LIGHT, theme.DARK])
def test_text_has_the_contrast_that_wcag_asks(colours):
    grounds = (colours.window, colours.base, colours.information, colours.warning, colours.error)
    pairs = [(colours.text, ground) for ground in grounds]
    for pair in (*pairs, (colours.faint, colours.window), (colours.on_accent, colours.accent)):
        darker, lighter = sorted(luminance(QColor(each)) for each in pair)
        assert (lighter + 0.05) / (darker + 0.05) >= 4.5
