import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontMetrics

from galp_desktop.gui.shared.charts.lines import Line, LineChart
from galp_desktop.gui.shared.widgets.long_names import in_lines_of


@pytest.mark.parametrize(("count", "shaded"), [(1, [0]), (2, []), (3, [2])])
def test_no_two_bands_are_shaded(qtbot, count, shaded):
    qtbot.addWidget(chart := LineChart("", ""))
    band = ([40, 45], [60, 65])
    chart.show_lines([Line(str(n), [1, 2], [50, 55], "#123456", band=band) for n in range(count)])
    bands = [band for _, band in chart._items]
    assert [n for n, each in enumerate(bands) if each.brush().color().alpha()] == shaded
    outlined = [n for n, each in enumerate(bands) if each.pen().style() != Qt.PenStyle.NoPen]
    assert sorted(outlined + shaded) == list(range(count))


def test_a_long_title_is_broken_between_words(qapp):
    metrics, title = QFontMetrics(QFont()), "Every girl literate by 2030"
    width = metrics.horizontalAdvance("Every girl literate b")
    assert in_lines_of(title, metrics, width) == ["Every girl literate", "by 2030"]
