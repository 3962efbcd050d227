"""Draw the app's icon, a pyramid by literacy, and take the README's screenshot."""

import os
import tempfile
from pathlib import Path

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtTest import QTest

from galp_desktop.gui.shared.theme import LIGHT, apply_theme
from galp_desktop.gui.shell.application import open_window
from galp_desktop.locations import DOCS, RESOURCES

SIDE = 256
ILLITERATE = "#e69f00"
BARS = ((76, 52), (120, 52), (160, 36), (196, 16))  # whole width and illiterate width, oldest first


def draw_icon() -> None:
    image = QImage(SIDE, SIDE, QImage.Format.Format_ARGB32)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(LIGHT.accent))
        painter.drawRoundedRect(QRectF(4, 4, SIDE - 8, SIDE - 8), 44, 44)
        for index, widths in enumerate(BARS):
            for width, colour in zip(widths, (LIGHT.base, ILLITERATE), strict=True):
                painter.fillRect(QRectF((SIDE - width) / 2, 40 + 46 * index, width, 38), colour)
    for name in ("icon.png", "icon.ico"):
        _save(image, RESOURCES / name)


def take_screenshot() -> None:
    window = open_window()
    apply_theme("light")
    window.resize(1280, 700)
    window.document.open(("IND", "", 2011))
    window.workspace.open_page("overview")
    QTest.qWait(500)
    _save(window.grab().toImage(), DOCS / "screenshot.png")
    window.undo_stack.setClean()
    window.close()


def _save(image: QImage, path: Path) -> None:
    if not image.save(str(path)):
        raise SystemExit(f"{path} could not be written")


def main() -> None:
    draw_icon()
    with tempfile.TemporaryDirectory() as home:
        os.environ |= {"GALP_HOME": home, "GALP_LANGUAGE": "en"}
        take_screenshot()


if __name__ == "__main__":
    main()
