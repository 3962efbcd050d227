import re

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLabel, QMenu, QTabBar, QTableWidget

from galp_desktop.gui.shared.charts.chart import Chart
from galp_desktop.gui.shell import application
from galp_desktop.gui.shell.localization import localize
from galp_desktop.i18n.language import Language, current_language, format_number, use_language
from tests.gui.driving import (
    choose_base,
    click,
    go_to,
    pick_country,
    set_report_year,
    type_in_cell,
    type_into,
)


@pytest.mark.parametrize(
    ("system", "chosen", "code", "number"),
    [
        ("fr_SN", "", "fr", "1\u202f234\u202f567,5"),
        ("es_MX", "", "es", "1,234,567.5"),
        ("es_ES", "", "es", "1.234.567,5"),
        ("de_DE", "", "en", "1.234.567,5"),
        ("ar_EG", "", "en", "1,234,567.5"),
        ("en_GB", "es", "es", "1.234.567,5"),
    ],
)
def test_language_and_numbers_follow_the_system_unless_chosen(window, system, chosen, code, number):
    localize(chosen, QLocale(system))
    assert (current_language().code, format_number(1234567.5, ",.1f")) == (code, number)


def test_in_french_numbers_are_shown_and_typed_with_a_comma(start, monkeypatch):
    monkeypatch.setenv("GALP_LANGUAGE", "fr")
    window = start()
    pick_country(window, "Inde 2001")
    choose_base(window, "trend")
    set_report_year(window, 2001)
    assert go_to(window, "tables").rates.item(0, 1).text() == "72,7"
    page = go_to(window, "scenario")
    assert page.bases["trend"].text() == "Appliquer la tendance"
    type_in_cell(page.grid, 0, 1, "90,25")
    click(page.adults.add)
    page.adults.lines[0].unit.setCurrentText("points")
    type_into(page.adults.lines[0].amount, "2,5")
    scenario = window.document.study.scenario
    assert (scenario.entries[0].percent, scenario.adults[0].amount) == (90.25, 2.5)


def words_on(window):
    for widget in (*window.findChildren(QLabel), *window.findChildren(QAbstractButton)):
        yield from (widget.text(), re.sub("<.*?>", "", widget.toolTip()))
    for menu in window.findChildren(QMenu):
        yield from (action.text() for action in menu.actions() if not action.isCheckable())
    for bar in window.findChildren(QTabBar):
        yield from map(bar.tabText, range(bar.count()))
    for box in window.findChildren(QComboBox):
        yield box.currentText()
    for table in window.findChildren(QTableWidget):
        headings = map(table.horizontalHeaderItem, range(table.columnCount()))
        yield from (heading.text() for heading in headings if heading)
    for chart in window.findChildren(Chart):
        yield from (chart.title, chart.x_axis.labelText, chart.y_axis.labelText)
        yield from (name for name, _, _ in chart.key.entries)


def mark(text):
    """As a translator would, this leaves alone what only joins values, such as "{text}"."""
    return f"§{text}" if re.search("[A-Za-z]", re.sub("{.*?}", "", text)) else text


def test_no_text_of_the_window_bypasses_translation(start, monkeypatch):
    marked = Language(translate=mark)
    monkeypatch.setattr(application, "localize", lambda _: use_language(marked))
    window = start()
    for name, year in zip(window.workspaces.NAMES, (2001, 2011), strict=True):
        workspace = window.workspaces.open(name)
        pick_country(window, f"India {year}")
        for page in workspace.entries:
            go_to(window, page)
    plain = {text for text in words_on(window) if "§" not in text}
    worded = {
        text for text in plain if re.search("[a-z]{3}", re.sub("India|Ctrl|https://.*", "", text))
    }
    assert worded == {"Scroll Left", "Scroll Right"} & worded  # Qt translates its own
