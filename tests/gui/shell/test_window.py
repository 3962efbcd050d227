import sys

import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QApplication, QPushButton

from galp_desktop.gui.shared import theme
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


def test_the_first_start_lists_the_samples_and_a_result_is_two_clicks_away(window):
    assert listed(window)[1:4] == ["Guatemala 2002", "Honduras 2001", "Honduras 2013"]
    pick_country(window, "Rwanda 2022")
    assert go_to(window, "tables").rates.item(0, 1).text() == "92.9"  # as the census prints it


def test_searching_ignores_accents_and_enter_opens_the_first_match(window, qtbot):
    search = window.workspace.chooser.search
    qtbot.keyClicks(search, "cote")
    assert listed(window) == ["Côte d'Ivoire"]
    search.clear()
    qtbot.keyClicks(search, "hnd")
    qtbot.keyClick(search, Qt.Key.Key_Enter)
    assert window.document.study.key == ("HND", "", 2001)


def test_a_country_without_a_table_shows_nobody_elses_figures(india):
    go_to(india, "tables")
    pick_country(india, "Mali")
    assert india.workspace.entry.name == "files"
    assert "Mali has no table yet" in india.workspace.page.place.text.text()
    assert go_to(india, "tables") is None


def test_work_on_one_country_survives_a_visit_to_another(india):
    click(go_to(india, "scenario").bases["trend"])
    pick_country(india, "Rwanda 2022")
    assert "Constant" in india.status.text()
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
