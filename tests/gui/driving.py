"""Doing to the window what a user's mouse and keyboard would."""

import time

from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from galp_desktop.models.literacy.scenario import Base, Scenario


def click(widget):
    assert widget.isVisible()
    assert widget.isEnabled()
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton)


def go_to(window, name):
    click(window.workspace.buttons[name])
    QApplication.processEvents()
    return window.workspace.page


def click_item(view, item, modifier=Qt.KeyboardModifier.NoModifier):
    view.scrollToItem(item)
    centre = view.visualItemRect(item).center()
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, modifier, centre)


def pick_country(window, text):
    """Click a place, as "India", and then choose its jump-off year if it is "India 2001"."""
    name, _, year = text.rpartition(" ") if text[-1].isdigit() else (text, "", "")
    countries = window.workspace.chooser.list
    click_item(countries, countries.findItems(name, Qt.MatchFlag.MatchExactly)[0])
    while window.document.reading.is_running:
        time.sleep(0.01)
        QApplication.processEvents()
    if year and window.document.picked[2] != int(year):
        years = window.workspace.context.jump_off
        assert years.findText(year) >= 0
        years.activated.emit(years.findText(year))


def set_report_year(window, year):
    type_into(window.workspace.context.year_bar.box, str(year))


def type_into(box, text):
    box.selectAll()
    QTest.keyClicks(box, text)
    QTest.keyClick(box, Qt.Key.Key_Enter)


def type_in_cell(grid, row, column, text):
    click_item(grid, grid.item(row, column))
    QTest.keyClick(grid, text[0])
    editor = grid.indexWidget(grid.currentIndex())
    if editor:
        QTest.keyClicks(editor, text[1:])
        QTest.keyClick(editor, Qt.Key.Key_Enter)
        QApplication.processEvents()


def drop(window, *paths):
    files = QMimeData()
    files.setUrls([QUrl.fromLocalFile(path) for path in paths])
    nothing = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier
    window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, files, *nothing))
    QApplication.processEvents()


def banner(window):
    shown = window.workspace.banner
    return shown.message.text() if shown.isVisible() else ""


def choose_base(window, name):
    """On the overview."""
    click(go_to(window, "overview").bases[Scenario.plain(Base(name))])
