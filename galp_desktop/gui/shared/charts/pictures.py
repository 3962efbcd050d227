"""Charts as pictures for documents: on the clipboard, or saved as PNG or SVG."""

from collections.abc import Sequence
from functools import reduce
from pathlib import Path
from typing import Any

from PySide6.QtCore import QBuffer, QPoint, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QGuiApplication, QImage, QPaintDevice, QPainter

from galp_desktop.files import replacing
from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.workspace import workspace_of
from galp_desktop.i18n.language import tr

PRINT_SCALE = 2
CAPTION_HEIGHT = 40

Charts = Sequence[Any]
"""Charts of one page. They keep their places relative to one another."""


def copy_picture(charts: Charts) -> None:
    QGuiApplication.clipboard().setImage(_image(charts))
    workspace_of(charts[0]).document.tell(tr("The picture is on the clipboard."))


def ask_and_save(charts: Charts, name: str) -> None:
    kinds = {".png": tr("PNG picture"), ".svg": tr("SVG drawing")}
    document = workspace_of(charts[0]).document
    if path := file_dialogs.ask_to_save(charts[0].window(), tr("Save Chart"), name, kinds):
        with document.reporting():
            save_picture(charts, path)
            document.tell(tr("Saved: {file}", file=path))


def save_picture(charts: Charts, path: Path) -> None:
    # Through memory, because Qt's writers do not say why a file could not be written.
    content = QBuffer()
    content.open(QBuffer.OpenModeFlag.WriteOnly)
    if path.suffix.lower() == ".svg":
        from PySide6.QtSvg import QSvgGenerator

        drawing = QSvgGenerator()
        drawing.setOutputDevice(content)
        drawing.setResolution(charts[0].logicalDpiX())
        drawing.setSize(_size(charts))
        drawing.setViewBox(QRect(QPoint(), _size(charts)))
        _paint(charts, drawing)
    else:
        _image(charts).save(content, "PNG")  # type: ignore[call-overload]  # the stub wants bytes
    with replacing(path) as draft:
        draft.write_bytes(content.data().data())


def _image(charts: Charts) -> QImage:
    image = QImage(_size(charts) * PRINT_SCALE, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(PRINT_SCALE)
    _paint(charts, image)
    image.setDevicePixelRatio(1)
    return image


def _frames(charts: Charts) -> list[QRect]:
    frames = [QRect(chart.mapToGlobal(QPoint()), chart.viewport().size()) for chart in charts]
    corner = reduce(QRect.united, frames).topLeft()
    return [frame.translated(-corner) for frame in frames]


def _size(charts: Charts) -> QSize:
    return reduce(QRect.united, _frames(charts)).size() + QSize(0, CAPTION_HEIGHT)


def _paint(charts: Charts, device: QPaintDevice) -> None:
    palette = QGuiApplication.palette()
    whole = QRect(QPoint(), _size(charts))
    with QPainter(device) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(whole, palette.base())
        for chart, frame in zip(charts, _frames(charts), strict=True):
            chart.paint_picture(painter, QRectF(frame))
        # A picture travels without its window, so it must say what it shows.
        painter.setFont(charts[0].font())
        painter.setPen(palette.placeholderText().color())
        caption = whole.adjusted(8, whole.height() - CAPTION_HEIGHT, -8, 0)
        flags = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextWordWrap
        painter.drawText(caption, flags, workspace_of(charts[0]).status)
