"""Labels, buttons and boxes, made the same way everywhere."""

import html
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QLayout,
    QMessageBox,
    QPushButton,
    QSpinBox,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

STRETCH = None
"""Free space in a `row` or `column`."""

Part = QWidget | QLayout | None
Box = TypeVar("Box", bound=QBoxLayout)


def label(text: str = "", role: str = "", *, wrap: bool = False) -> QLabel:
    """A label whose text is never taken for HTML. The theme gives `role` its look."""
    widget = QLabel()
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setText(text)
    widget.setWordWrap(wrap)
    widget.setProperty("role", role)
    return widget


def placeholder(text: str = "") -> QLabel:
    """A hint in the middle of the room that results will take."""
    widget = label(text, "hint", wrap=True)
    widget.setAlignment(Qt.AlignmentFlag.AlignCenter)
    return widget


def label_for(widget: QWidget, text: str) -> QLabel:
    """The caption of a control, which screen readers also announce."""
    widget.setAccessibleName(text)
    return label(text)


def plain_tip(text: str) -> str:
    """A tooltip that shows `text` as it is. Qt would otherwise guess whether it is HTML."""
    return f"<p style='white-space:pre-wrap'>{html.escape(text)}</p>" if text else ""


def button(text: str, action: Callable[[], object], role: str = "", tip: str = "") -> QPushButton:
    """A push button. `role` "primary" marks a page's main action."""
    widget = QPushButton(text)
    widget.setProperty("role", role)
    widget.setToolTip(plain_tip(tip))
    widget.setAutoDefault(True)  # lets Enter press the button that has the focus
    widget.clicked.connect(lambda: action())  # noqa: PLW0108 - drops Qt's `checked`
    return widget


def whole_number_box(first: int, last: int) -> QSpinBox:
    """A box for a year or an age, which reports only finished numbers."""
    box = QSpinBox()
    box.setRange(first, last)
    box.setKeyboardTracking(False)
    return box


def choice_box(letters: int = 0) -> QComboBox:
    """A box as wide as its longest choice; or, for the user's own long names, as `letters`."""
    box, policy = QComboBox(), QComboBox.SizeAdjustPolicy
    box.setMinimumContentsLength(letters)
    box.setSizeAdjustPolicy(
        policy.AdjustToMinimumContentsLengthWithIcon if letters else policy.AdjustToContents
    )
    return box


def offer(box: QComboBox, labels: Iterable[str], current: int) -> None:
    """Set a box's choices without signalling a change."""
    wanted = list(labels)
    with QSignalBlocker(box):
        if wanted != [box.itemText(index) for index in range(box.count())]:
            box.clear()
            box.addItems(wanted)
        box.setCurrentIndex(current)


def confirms(parent: QWidget, title: str, question: str) -> bool:
    """Ask before something is replaced. Enter says no."""
    answers = QMessageBox.StandardButton
    box = QMessageBox(QMessageBox.Icon.Question, title, question, answers.Yes | answers.No, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setDefaultButton(answers.No)
    answer = box.exec()
    box.deleteLater()
    return answer == answers.Yes


@contextmanager
def waiting() -> Iterator[None]:
    """Show the wait cursor during work that is too short for a progress bar."""
    QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QGuiApplication.restoreOverrideCursor()


def row(*parts: Part | tuple[Part, int]) -> QHBoxLayout:
    """Parts side by side. A pair `(part, weight)` takes that share of the spare room."""
    return _filled(QHBoxLayout(), parts)


def column(*parts: Part | tuple[Part, int]) -> QVBoxLayout:
    """Parts above one another, given as for `row`."""
    return _filled(QVBoxLayout(), parts)


def panel(layout: QLayout) -> QWidget:
    """A layout as a widget, to hide it or put it on a tab."""
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def stack(*views: QWidget) -> QStackedWidget:
    """Views of which one shows at a time."""
    widget = QStackedWidget()
    for view in views:
        widget.addWidget(view)
    return widget


def _filled(box: Box, parts: Iterable[Part | tuple[Part, int]]) -> Box:
    box.setContentsMargins(0, 0, 0, 0)
    box.setSpacing(6)
    for given in parts:
        part, weight = given if isinstance(given, tuple) else (given, 0)
        if isinstance(part, QWidget):
            box.addWidget(part, weight)
        elif part is None:
            box.addStretch(max(weight, 1))
        else:
            box.addLayout(part, weight)
    return box
