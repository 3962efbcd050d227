from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QColor

from galp_desktop.gui.shared.charts.bars import BarChart
from galp_desktop.reports.kit.content import Series

RED = "#ff0000"


class Paints(QObject):
    count = 0

    def eventFilter(self, _watched, event):
        self.count += event.type() == QEvent.Type.Paint
        return False


def is_red_at(chart, x, y):
    return chart.grab().toImage().pixelColor(chart.pixel_point(x, y).toPoint()) == QColor(RED)


def test_new_values_on_the_same_axes_are_painted_unasked(qtbot):
    qtbot.addWidget(chart := BarChart("", ""))
    chart.resize(400, 300)
    chart.show_bars(["a", "b"], [Series("men", [20, float("nan")], RED)], (-100, 100))
    with qtbot.waitExposed(chart):
        chart.show()
    qtbot.wait(50)
    assert [is_red_at(chart, *at) for at in ((0, 10), (0, 70), (1, -30))] == [True, False, False]

    chart.viewport().installEventFilter(paints := Paints())
    chart.show_bars(["a", "b"], [Series("men", [80, -40], RED)], (-100, 100))
    qtbot.waitUntil(lambda: paints.count > 0)
    assert [is_red_at(chart, *at) for at in ((0, 10), (0, 70), (1, -30))] == [True, True, True]
