"""A map as a PNG picture or an SVG drawing, always on white. It needs no display."""

from PySide6.QtCore import QBuffer, QRectF, QSize
from PySide6.QtGui import QColor, QImage, QPaintDevice, QPainter

from galp_desktop.reports.kit.canvas import DOTS, Canvas, start_qt
from galp_desktop.reports.kit.content import printable
from galp_desktop.reports.kit.map_figure import Figure, natural_height
from galp_desktop.reports.kit.map_land import PAPER
from galp_desktop.reports.kit.maps import Map

WIDTH, TALLEST = 642, 480  # points; as wide as the page of a sheet
_EDGE = 8
_PIXELS_A_POINT = 3
_POINTS_A_METRE = 72 / 0.0254


def picture_size(map_: Map) -> QSize:
    """In points."""
    start_qt()
    return QSize(WIDTH, round(natural_height(map_, WIDTH - 2 * _EDGE, TALLEST)) + 2 * _EDGE)


def map_image(map_: Map) -> QImage:
    image = QImage(picture_size(map_) * _PIXELS_A_POINT, QImage.Format.Format_RGB32)
    _paint(map_, image, _PIXELS_A_POINT)
    image.setDotsPerMeterX(round(_PIXELS_A_POINT * _POINTS_A_METRE))
    image.setDotsPerMeterY(image.dotsPerMeterX())
    return image


def map_png(map_: Map) -> bytes:
    content = QBuffer()
    content.open(QBuffer.OpenModeFlag.WriteOnly)
    map_image(map_).save(content, "PNG")  # type: ignore[call-overload]  # the stub wants bytes
    return bytes(content.data().data())


def map_svg(map_: Map) -> bytes:
    from PySide6.QtSvg import QSvgGenerator

    size, content, drawing = picture_size(map_), QBuffer(), QSvgGenerator()
    content.open(QBuffer.OpenModeFlag.WriteOnly)
    drawing.setOutputDevice(content)
    drawing.setResolution(72)
    drawing.setSize(size)
    drawing.setViewBox(QRectF(0, 0, size.width(), size.height()))
    drawing.setTitle(printable(map_.title))
    drawing.setDescription(printable(map_.note))
    _paint(map_, drawing, 1)
    return bytes(content.data().data())


def _paint(map_: Map, device: QPaintDevice, scale: float) -> None:
    size = picture_size(map_)
    whole = QRectF(0, 0, size.width(), size.height())
    with QPainter(device) as painter:
        painter.fillRect(QRectF(0, 0, device.width(), device.height()), QColor(PAPER.ground))
        painter.scale(scale / DOTS, scale / DOTS)
        Figure(map_, whole.adjusted(_EDGE, _EDGE, -_EDGE, -_EDGE)).paint(Canvas(painter), map_)
