"""A seeded user who presses whatever is in sight. pytest-qt fails the test on any exception."""

import random

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QSlider,
    QTableWidget,
    QTabWidget,
    QWidget,
)

from galp_desktop.gui.shared.charts.chart import Chart
from galp_desktop.gui.shared.widgets.job_bar import JobBar
from tests.gui.driving import click_item, go_to, type_in_cell, type_into

ACTIONS = 300
TYPED = ("0", "1", "15", "49,5", "87.25", "100", "101", "-5", "2005", "2030", "2100", "x")
COPIED = ("90", "80\t85\t90", "2020\t70\n2021\t71", "a\tb", "", "1\n2\n3\n4")
# These change the user's stored list and population, which are no part of the project.
NOT_EDITORS = ("files", "population")


def state(document):
    """Everything that a project would hold, and the results."""
    return {
        key: (
            {name: getattr(study, name) for name in study.__dataclass_fields__},
            study.projection.notices,
        )
        for key, study in document.studies.items()
    }


def use_grid(grid, chance):
    if not grid.rowCount() or not grid.columnCount():
        return
    row, column = chance.randrange(grid.rowCount()), chance.randrange(grid.columnCount())
    if chance.random() < 0.5:
        type_in_cell(grid, row, column, chance.choice(TYPED))
        return
    click_item(grid, grid.item(row, column), Qt.KeyboardModifier.ShiftModifier)
    QApplication.clipboard().setText(chance.choice(COPIED))
    chance.choice(grid.actions()).trigger()


def use_chart(chart, chance):
    x = chance.randrange(chart.width())
    points = [QPoint(x, chance.randrange(chart.height())) for _ in range(3)]
    QTest.mousePress(chart.viewport(), Qt.MouseButton.LeftButton, pos=points[0])
    for point in points:
        QTest.mouseMove(chart.viewport(), point)
    QTest.mouseRelease(chart.viewport(), Qt.MouseButton.LeftButton)


def press_arrow(widget, chance):
    QTest.keyClick(widget, chance.choice([Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_End]))


USES = {
    QAbstractButton: lambda button, _: button.click(),
    QAbstractSpinBox: lambda box, chance: type_into(box, chance.choice(TYPED)),
    QComboBox: press_arrow,
    QSlider: press_arrow,
    QTabWidget: lambda tabs, chance: tabs.setCurrentIndex(chance.randrange(tabs.count())),
    QTableWidget: use_grid,
    Chart: use_chart,
}


def use_a_control(page, chance):
    controls = [
        (widget, use)
        for widget in page.findChildren(QWidget)
        for kind, use in USES.items()
        # A button with a menu would wait for the menu to close.
        if isinstance(widget, kind) and widget.isVisible() and widget.isEnabled()
        if not (hasattr(widget, "menu") and widget.menu())
    ]
    widget, use = chance.choice(controls)
    use(widget, chance)


@pytest.mark.parametrize(("name", "seed"), [("literacy", 1), ("literacy", 2), ("education", 3)])
def test_random_actions_are_all_undone(window, answer, name, seed):
    answer(None)
    chance = random.Random(seed)
    workspace = window.workspaces.open(name)
    document = workspace.document
    for key in list(document.files):
        document.open(key)
    pages = [page for page in workspace.entries if page not in NOT_EDITORS] + ["scenario"] * 4
    before = state(document)

    go_to(window, "scenario")
    for _ in range(ACTIONS):
        draw = chance.random()
        if draw < 0.12 or workspace.entry.name in NOT_EDITORS:
            go_to(window, chance.choice(pages))
        elif draw < 0.16:
            document.open(chance.choice(list(before)))
        elif draw < 0.22:
            chance.choice([window.undo_stack.undo, window.undo_stack.redo])()
        else:
            use_a_control(workspace.page, chance)
        for bar in window.findChildren(JobBar):
            bar.stop()  # when a job ends is not up to the seed
        QApplication.processEvents()

    assert window.undo_stack.index() > 10
    assert state(document) != before
    while window.undo_stack.canUndo():
        window.undo_stack.undo()
    assert state(document) == before
