"""Notices and messages, shown in the page and never in a pop-up."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QEvent, QModelIndex, QObject, QPersistentModelIndex, QSize, Qt
from PySide6.QtWidgets import (
    QAbstractItemView,
    QFrame,
    QListView,
    QListWidget,
    QListWidgetItem,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QToolButton,
    QWidget,
)

from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.proofs import is_proved
from galp_desktop.gui.shared.widgets.basics import column, label, row
from galp_desktop.gui.shared.widgets.elided import ElidedLabel
from galp_desktop.i18n.language import tr


def _warnings_first(notices: Iterable[Notice]) -> list[Notice]:
    return sorted(dict.fromkeys(notices), key=lambda notice: not notice.warning)


def _set_role(frame: QFrame, role: str) -> None:
    if frame.property("role") != role:
        frame.setProperty("role", role)
        frame.style().polish(frame)
        frame.update()


class _WholeText(QStyledItemDelegate):
    """Qt measures a text without the list's spacing, and so cuts one that only just fits."""

    def __init__(self, view: QListView) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(
        self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> QSize:
        view, narrower = self._view, QStyleOptionViewItem(option)
        beside = view.verticalScrollBar().sizeHint().width() + 2 * view.spacing()
        narrower.rect = view.contentsRect().adjusted(0, 0, -beside, 0)
        return super().sizeHint(narrower, index)


class NoticeList(QListWidget):
    """Every notice in full, warnings first."""

    def __init__(self) -> None:
        super().__init__()
        self._shown: object = None
        self.setAccessibleName(tr("Notices"))
        self.setWordWrap(True)
        self.setIconSize(QSize(16, 16))
        self.setSpacing(2)
        self.setItemDelegate(_WholeText(self))
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)

    def show_notices(self, notices: Iterable[Notice], questions: Sequence[str] = ()) -> None:
        """`questions` ask for a look, but are no warnings. They stand after those."""
        ordered = _warnings_first(notices)
        if (ordered, questions) == self._shown:
            return
        self._shown = ordered, questions
        self.clear()
        icons = QStyle.StandardPixmap
        if not (ordered or questions):
            ordered = [Notice(Message("window.no_notices"))]
        for icon, texts in (
            (icons.SP_MessageBoxWarning, [each.text for each in ordered if each.warning]),
            (icons.SP_MessageBoxQuestion, questions),
            (icons.SP_MessageBoxInformation, [each.text for each in ordered if not each.warning]),
        ):
            for text in texts:
                self.addItem(QListWidgetItem(self.style().standardIcon(icon), text))


class NoticeBar(QFrame):
    """One line under a result: its gravest notice, and a button that unfolds them all."""

    def __init__(self, in_full: int = 0) -> None:
        """So many warnings are written out `in_full`, on as many lines as they take."""
        super().__init__()
        self._notices: list[Notice] = []
        self._in_full = in_full
        self.summary = ElidedLabel()
        self.warnings = label(wrap=True)
        self.warnings.setContentsMargins(0, 3, 0, 3)
        self.warnings.hide()
        self.unfold = QToolButton()
        self.unfold.setCheckable(True)
        self.unfold.setAutoRaise(True)
        self.details = NoticeList()
        self.details.setFixedHeight(7 * self.fontMetrics().height())
        self.details.hide()
        self.unfold.toggled.connect(self._show_details)
        layout = column(row((self.summary, 1), (self.warnings, 1), self.unfold), self.details)
        layout.setContentsMargins(8, 0, 2, 0)
        layout.setSpacing(0)
        self.setLayout(layout)

    def show_notices(self, notices: Iterable[Notice]) -> None:
        ordered = _warnings_first(notices)
        self.setVisible(bool(ordered))
        if not ordered or ordered == self._notices:
            return
        self._notices = ordered
        texts = [tr("Warning: {text}", text=each) for each in ordered if each.warning]
        warnings, in_full = len(texts), texts[: self._in_full]
        _set_role(self, "warning" if warnings else "")
        # Without a warning, the last notice is the one about the latest edit.
        self.summary.set_text(texts[0] if warnings else ordered[-1].text)
        self.summary.setVisible(not in_full)
        self.warnings.setText("\n".join(in_full))
        self.warnings.setVisible(bool(in_full))
        self.unfold.setText(
            tr("Warnings ({warnings}) and notices…", warnings=warnings)
            if warnings
            else tr("Notices ({count})…", count=len(ordered))
        )
        self._show_details(self.unfold.isChecked())

    def _show_details(self, is_unfolded: bool) -> None:
        if is_unfolded:
            self.details.show_notices(self._notices)
        self.details.setVisible(is_unfolded)


class ProofLine(QFrame):
    """Whether a table, as it was read, agrees with the totals that its file prints."""

    def __init__(self) -> None:
        super().__init__()
        self._icon, self.text = label(), label(wrap=True)
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        layout = row(self._icon, (self.text, 1))
        layout.setContentsMargins(8, 3, 8, 3)
        self.setLayout(layout)
        self.hide()

    def show_proof(self, proof: Notice | None) -> None:
        self.setVisible(proof is not None)
        if proof:
            icons = QStyle.StandardPixmap
            icon = (
                icons.SP_DialogApplyButton if is_proved(proof) else icons.SP_MessageBoxInformation
            )
            picture = self.style().standardIcon(
                icons.SP_MessageBoxWarning if proof.warning else icon
            )
            self._icon.setPixmap(picture.pixmap(16, 16))
            self.text.setText(proof.text)
            _set_role(self, "warning" if proof.warning else "information")


class Banner(QFrame):
    """The outcome of the last action, until the next one."""

    def __init__(self) -> None:
        super().__init__()
        self.message = label(wrap=True)
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        close = QToolButton()
        close.setText("×")
        close.setAccessibleName(tr("Close"))
        close.setAutoRaise(True)
        close.clicked.connect(self.hide)
        layout = row((self.message, 1), close)
        layout.setContentsMargins(8, 3, 2, 3)
        self.setLayout(layout)
        self.hide()

    def show_message(self, text: str, role: str) -> None:
        """`role` is "information", "warning" or "error". No text hides the banner."""
        self.message.setText(text)
        _set_role(self, role)
        self.setVisible(bool(text))


class FloatingBanner(Banner):
    """It lies over `below`, and a long text grows upward. So it moves nothing under the pointer."""

    def __init__(self, parent: QWidget, below: QWidget) -> None:
        """`below` must be a child of `parent`."""
        super().__init__()
        self.setParent(parent)
        self.hide()
        self._below = below
        below.installEventFilter(self)
        if layout := self.layout():
            layout.setContentsMargins(8, 0, 2, 0)

    def show_message(self, text: str, role: str) -> None:
        super().show_message(text, role)
        if text:
            self._take_place()

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.Move):
            self._take_place()
        return False

    def _take_place(self) -> None:
        place = self._below.geometry()
        place.setTop(min(place.top(), place.bottom() + 1 - self.heightForWidth(place.width())))
        self.setGeometry(place)
        self.raise_()
