"""Texts that must stay in one line."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QLabel

from galp_desktop.gui.shared.widgets.basics import plain_tip


def elided(text: str, metrics: QFontMetrics, room: int) -> str:
    """Cut after a whole word, so that no part of a word or a number passes for the whole."""
    if metrics.horizontalAdvance(text) <= room:
        return text
    cut = metrics.elidedText(text, Qt.TextElideMode.ElideRight, room)
    words = cut.rpartition(" ")[0].rstrip(" ,.:;")
    return f"{words}…" if words else cut


class ElidedLabel(QLabel):
    """It gives way where room is short, and its tooltip then has the whole text."""

    def __init__(self, role: str = "") -> None:
        super().__init__()
        self.whole_text = ""
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setProperty("role", role)

    def set_text(self, text: str) -> None:
        if text != self.whole_text:
            self.whole_text = text
            self.updateGeometry()
            self._fit()

    def sizeHint(self) -> QSize:
        height = super().sizeHint().height()
        return QSize(self.fontMetrics().horizontalAdvance(self.whole_text) + 2, height)

    def minimumSizeHint(self) -> QSize:
        return QSize(0, super().minimumSizeHint().height())

    def resizeEvent(self, _event: object) -> None:
        self._fit()

    def _fit(self) -> None:
        shown = elided(self.whole_text, self.fontMetrics(), self.width())
        self.setText(shown)
        self.setToolTip("" if shown == self.whole_text else plain_tip(self.whole_text))
