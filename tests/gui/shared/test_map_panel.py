import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QGuiApplication, QUndoStack
from PySide6.QtTest import QTest

from galp_desktop.gui.shared.documents.base import Document, Shared
from galp_desktop.gui.shared.maps.panel import MapPanel
from tests.gui.driving import click, click_item
from tests.synthetic_boundaries import in_a_row, places, rates

PLACES = places("Ada", "Bo", "Chitawan")
RATES = rates([40, 60, 80], [96, 61, 81])
LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def panel(qtbot):
    panel = MapPanel(Document(Shared(QUndoStack())))
    qtbot.addWidget(panel)
    panel.boundaries_chosen.connect(lambda chosen: panel.show_figures(PLACES, chosen, RATES))
    panel.show_figures(PLACES, in_a_row("Ada", "Bo", "Atlantis", "Chitwan"), RATES)
    panel.resize(1000, 500)
    panel.show()
    qtbot.waitExposed(panel)
    return panel


def spot(panel, name):
    patch = next(each for each in panel.map.geography.patches if each.name == name)
    return panel.view.position_of(patch).toPoint() + QPoint(0, 20)  # below its label


def texts(view):
    return [view.item(index).text() for index in range(view.count())]


def test_the_slider_changes_the_colour_and_the_value_under_the_mouse(panel):
    QTest.mouseMove(panel.view, spot(panel, "Ada"))
    for position, said, number in ((0, "Ada: 40.0", 0), (1, "Ada: 96.0", -1)):
        panel.years.slider.setValue(position)
        colour = panel.view.grab().toImage().pixelColor(spot(panel, "Ada"))
        assert (panel.readout.text(), colour.name().upper()) == (
            said,
            RATES.classes.colours[number],
        )


def test_a_click_opens_a_place_but_a_drag_moves_the_map(panel):
    opened = []
    panel.opened.connect(opened.append)
    for name in ("Atlantis", "Bo"):
        QTest.mouseClick(panel.view, LEFT, pos=spot(panel, name))
    panel.view.set_zoom(4)
    start = spot(panel, "Bo")
    QTest.mousePress(panel.view, LEFT, pos=start)
    QTest.mouseMove(panel.view, start + QPoint(40, 0))
    QTest.mouseRelease(panel.view, LEFT, pos=start + QPoint(40, 0))
    assert opened == ["Bo"]
    assert spot(panel, "Bo") == start + QPoint(40, 0)


def test_the_keyboard_does_it_all(panel, qtbot):
    QTest.keyClicks(panel.view, "ad+")
    assert (panel.readout.text(), panel.view.zoom) == ("Ada: 40.0", 1.5)
    for key in (Qt.Key.Key_Right, Qt.Key.Key_PageUp, Qt.Key.Key_PageUp, Qt.Key.Key_Home):
        QTest.keyClick(panel.view, key)
    assert (panel.readout.text(), panel.year, panel.view.zoom) == ("Bo: 61.0", 2021, 1)
    with qtbot.waitSignal(panel.opened, check_params_cb=lambda key: key == "Bo", timeout=100):
        QTest.keyClick(panel.view, Qt.Key.Key_Return)


def test_the_user_pairs_what_is_only_similar(panel):
    pairing = panel.pairing
    assert "Chitawan" in panel.map.note
    click(panel.pair_button)
    assert texts(pairing.places) == ["Chitawan"]
    assert texts(pairing.shapes) == ["Chitwan – similar", "Atlantis"]
    assert not pairing.pair_button.isEnabled()
    click_item(pairing.shapes, pairing.shapes.item(0))
    click(pairing.pair_button)
    assert panel.map.geography.boundaries.pairings == {"Chitawan": (3,)}
    assert texts(pairing.places) == []
    assert "Chitawan" not in panel.map.note
    click(pairing.reset_button)
    assert texts(pairing.places) == ["Chitawan"]


def test_a_match_can_be_corrected_by_a_click_on_the_map(panel):
    pairing = panel.pairing
    click(panel.pair_button)
    pairing.show_all.setChecked(True)
    QTest.mouseClick(panel.view, LEFT, pos=spot(panel, "Bo"))
    click(pairing.pair_button)
    assert texts(pairing.places) == ["Ada = Bo", "Bo", "Chitawan"]
    click(pairing.unpair_button)
    assert texts(pairing.places) == ["Ada", "Bo = Bo", "Chitawan"]


def test_saving_copying_and_removing(panel, answer, tmp_path):
    panel.years.slider.setValue(1)
    answer(tmp_path / "a.svg")
    click(panel.save_button)
    assert "Rate, 2021" in (tmp_path / "a.svg").read_text(encoding="utf-8")
    panel.copy()
    assert QGuiApplication.clipboard().image().width() > 1000
    QGuiApplication.clipboard().clear()
    panel.remove_action.trigger()
    assert panel.placeholder.isVisible()
    assert not panel.save_button.isEnabled()
