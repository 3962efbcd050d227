"""Room for the user's own long names, which are never cut within a word."""

from PySide6.QtCore import QEvent
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QComboBox, QStyle, QStyleOptionComboBox, QStylePainter

from galp_desktop.gui.shared.widgets.basics import plain_tip
from galp_desktop.gui.shared.widgets.elided import elided


def in_lines_of(text: str, metrics: QFontMetrics, width: int) -> list[str]:
    """`text` broken between words. A word that is wider than `width` has a line to itself."""
    lines: list[str] = []
    for word in text.split(" "):
        if lines and metrics.horizontalAdvance(f"{lines[-1]} {word}") <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


class NameBox(QComboBox):
    """It takes the room that it is given. Its list and its tooltip show the whole names."""

    def __init__(self) -> None:
        super().__init__()
        self.setMinimumContentsLength(14)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMaxVisibleItems(20)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip:
            self.setToolTip(plain_tip(self.currentText()))
        return super().event(event)

    def showPopup(self) -> None:
        widest = self.view().sizeHintForColumn(0) + 30
        self.view().setMinimumWidth(min(widest, self.window().width()))
        super().showPopup()

    def paintEvent(self, _event: QEvent) -> None:
        option = QStyleOptionComboBox()
        self.initStyleOption(option)
        box, field = QStyle.ComplexControl.CC_ComboBox, QStyle.SubControl.SC_ComboBoxEditField
        room = self.style().subControlRect(box, option, field, self).width() - 4
        option.currentText = elided(self.currentText(), self.fontMetrics(), room)
        painter = QStylePainter(self)
        with painter:
            painter.drawComplexControl(box, option)
            painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)
