import zipfile
from xml.etree import ElementTree

import numpy as np
import openpyxl
import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from galp_desktop.core.boundaries import Boundaries, Shape
from galp_desktop.core.messages import InputError, Message, OutputError
from galp_desktop.reports.kit import map_classes, map_pictures
from galp_desktop.reports.kit.map_export import save_map
from galp_desktop.reports.kit.map_figure import Figure
from galp_desktop.reports.kit.map_geometry import inner_point, spread, stripes
from galp_desktop.reports.kit.maps import Geography, Map
from tests.synthetic_boundaries import in_a_row, places, rates, square

NAN = np.nan


@pytest.fixture
def shown(qapp):
    """A has a value, B the same but imputed, C none, and =D has one but no shape."""
    geography = Geography(places("A", "B", "C", "=D"), in_a_row("A", "B", "C"))
    imputed = np.array([False, True, False, False])
    return Map(geography, rates([55, 55, NAN, 70], [89.96, 60, NAN, 75], imputed=imputed), 2020)


def drawn(path):
    if path.suffix == ".png":
        return QImage(str(path))
    renderer = QSvgRenderer(str(path))
    image = QImage(renderer.viewBox().size() * 3, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        renderer.render(painter)
    return image


def lightness(colour):
    return np.dot(list(bytes.fromhex(colour[1:])), [0.3, 0.59, 0.11])


@pytest.mark.parametrize("ending", [".png", ".svg"])
def test_a_value_an_imputed_one_and_none_differ_in_grey(shown, tmp_path, ending):
    save_map(shown, tmp_path / f"a{ending}")
    image = drawn(tmp_path / f"a{ending}")
    figure = Figure(shown, QRectF(8, 8, image.width() / 3 - 16, image.height() / 3 - 16))
    greys = []
    for patch in shown.geography.patches:
        x, y = ((figure.origin + figure.land.centre(patch)) * 3).toPoint().toTuple()
        greys.append(
            np.array([lightness(image.pixelColor(x + i, y + 61).name()) for i in range(80)])
        )
    value, imputed, none = greys
    fill = lightness(shown.indicator.classes.colours[shown.indicator.class_numbers[0, 0]])
    assert (value == fill).all()
    assert np.median(imputed) == fill
    assert np.ptp(imputed) > 50
    assert none.max() > 250
    assert np.ptp(none) > 30


def test_the_drawing_has_the_note_and_names_what_is_missing(shown, tmp_path):
    save_map(shown, tmp_path / "a.svg")
    texts = ElementTree.parse(tmp_path / "a.svg").iterfind(".//{*}text")
    words = " ".join(each.text.strip() for each in texts)
    for phrase in (
        "Rate, 2020",
        "imply no position",
        "not on the map (1): =D",
        "Imputed",
        "No data",
    ):
        assert phrase in words


def test_a_workbook_has_the_picture_and_the_figures(shown, tmp_path):
    save_map(shown, tmp_path / "a.xlsx")
    assert "xl/media/image1.png" in zipfile.ZipFile(tmp_path / "a.xlsx").namelist()
    rows = [row[:3] for row in openpyxl.load_workbook(tmp_path / "a.xlsx").active.values]
    for row in (("B", 55, "Imputed"), ("C", None, "No data"), ("=D", 70, "Not on the map")):
        assert row in rows


def test_a_workbook_is_written_where_nothing_can_be_drawn(shown, tmp_path, monkeypatch):
    def no_fonts():
        raise OutputError(Message("reports.no_fonts"))

    monkeypatch.setattr(map_pictures, "start_qt", no_fonts)
    save_map(shown, tmp_path / "a.xlsx")
    cells = str(list(openpyxl.load_workbook(tmp_path / "a.xlsx").active.values))
    assert "could not be drawn" in cells
    assert "'A', 55" in cells


def test_a_pdf_and_no_other_ending(shown, tmp_path):
    save_map(shown, tmp_path / "a.pdf")
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")
    with pytest.raises(InputError, match="must end in"):
        save_map(shown, tmp_path / "a.jpg")


def test_a_value_is_classed_as_it_is_shown(shown):
    indicator = shown.indicator
    assert indicator.classes.labels[indicator.class_numbers[1, 0]] == "90 to under 95"
    later = Map(shown.geography, indicator, 2021)
    described = [later.describe(each) for each in shown.geography.patches]
    assert described == ["A: 90.0", "B: 60.0 (imputed)", "C: No data"]


@pytest.mark.parametrize("value", [0, 0.4, 7, 99.9, 5e8, NAN])
def test_classes_rise_even_if_all_values_are_equal(value):
    values = np.full((2, 3), float(value))
    diverging = map_classes.diverging_classes(values, 0, [(1, 2, 3)], low_is_orange=True)
    for classes in (map_classes.rate_classes(values), map_classes.count_classes(values), diverging):
        assert (np.diff(classes.breaks) > 0).all()
        assert len(set(classes.colours)) == len(classes.labels) == len(classes.breaks) + 1


def test_rates_keep_their_order_in_grey_and_high_ones_get_fine_classes():
    classes = map_classes.rate_classes(np.array([[95.5, 97, 99.9]]))
    assert classes.breaks == (95, 96, 97, 98, 99, 99.5)
    assert np.diff([lightness(each) for each in classes.colours]).min() > 20


def test_a_tiny_place_gets_a_mark_that_can_be_pointed_at(qapp):
    row = in_a_row("A", "B")
    dot = Shape({"name": "Dot"}, (np.array([[500.0, 500.0]]),))
    geography = Geography(places("A", "B", "Dot"), Boundaries((dot, *row.shapes), row.source))
    figure = Figure(Map(geography, rates([1, 2, 3]), 2020), QRectF(0, 0, 500, 400))
    (marked,) = figure.land.marks
    assert figure.at(figure.origin + figure.land.centre(marked)).name == "Dot"


def test_stripes_and_labels_avoid_holes_and_marks_avoid_each_other():
    rings = [np.array(each[:-1], float) for each in (square(0, 0, 90), square(20, 20, 50))]
    lines = stripes(rings, 0.5, 45)
    assert np.hypot(*(lines[:, 2:] - lines[:, :2]).T).sum() / 2 == pytest.approx(5600, rel=0.01)
    assert np.abs(inner_point(rings, rings[0]) - 45).max() > 25
    first, second = spread(np.zeros((2, 2)), 5)
    assert np.hypot(*(first - second)) == pytest.approx(5, rel=0.01)
