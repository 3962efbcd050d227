"""The pages of a brief, painted off the window's thread as they will be saved."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QSize, Qt, QTimer, Signal
from PySide6.QtGui import QImage, QPainter, QPalette
from PySide6.QtWidgets import QScrollArea, QSizePolicy, QWidget

from galp_desktop.core.messages import CancelledError, GalpError
from galp_desktop.gui.shared.widgets.basics import column, panel, placeholder, stack
from galp_desktop.gui.shared.widgets.job_bar import JobBar, Progress
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.pdf import Pdf

PIXELS_ACROSS = 1400
PAUSE = 150  # milliseconds after the last change, so that typing starts no job for each letter
_MARGIN = 10


class Preview(QWidget):
    shown = Signal()
    """The pages of the latest request are in view, or the reason why there are none."""

    def __init__(self) -> None:
        super().__init__()
        self._wanted: Callable[[], Pdf] | None = None
        self._place = 0
        self.pages = _Pages()
        self._scroll = QScrollArea()
        self._scroll.setAccessibleName(tr("Preview of the brief"))
        self._scroll.setBackgroundRole(QPalette.ColorRole.Mid)
        self._scroll.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._scroll.setWidgetResizable(True)
        self._scroll.setWidget(self.pages)
        self.message = placeholder()
        self._views = stack(self.message, self._scroll)
        self._job = JobBar()
        self._job.failed.connect(self._fail)
        unseen = panel(column(self._job))  # a bar would flicker, and nobody need wait for this
        self.setLayout(column((self._views, 1), unseen))
        unseen.hide()
        self._pause = QTimer(self, singleShot=True, interval=PAUSE)
        self._pause.timeout.connect(self._start)

    @property
    def is_current(self) -> bool:
        return self._views.currentWidget() is self._scroll

    def request(self, brief: Callable[[], Pdf]) -> None:
        """`brief` runs on another thread. The old pages go at once, lest they pass for the new."""
        if self.is_current:
            self._place = self._scroll.verticalScrollBar().value()
        self._say(tr("Making the preview…"))
        self._wanted = brief
        self._job.cancel()
        self._pause.start()

    def _start(self) -> None:
        if self._job.is_running:  # to start another would wait for it
            self._pause.start()
            return
        brief, self._wanted = self._wanted, None
        if brief is None or not self.isVisible():
            return

        def paint(progress: Progress) -> list[QImage]:
            pictures = []
            for picture in brief().pictures(PIXELS_ACROSS):
                progress(0)  # ends a job that is no longer wanted
                pictures.append(picture)
            return pictures

        self._job.start("", paint, self._show)

    def _show(self, pictures: Sequence[QImage]) -> None:
        if self._wanted is None:
            self.pages.show_pictures(pictures)
            self._views.setCurrentWidget(self._scroll)
            self._scroll.verticalScrollBar().setValue(self._place)
            self.shown.emit()

    def _fail(self, error: GalpError) -> None:
        if self._wanted is None and not isinstance(error, CancelledError):
            self._say(str(error))
            self.shown.emit()

    def _say(self, text: str) -> None:
        self.message.setText(text)
        self._views.setCurrentWidget(self.message)


class _Pages(QWidget):
    """Pages above one another, as wide as there is room."""

    def __init__(self) -> None:
        super().__init__()
        self.pictures: Sequence[QImage] = ()
        self._fitted: dict[int, QImage] = {}
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)

    def show_pictures(self, pictures: Sequence[QImage]) -> None:
        self.pictures = pictures
        self._fit()

    def resizeEvent(self, _event: object) -> None:
        self._fit()

    def paintEvent(self, _event: object) -> None:
        size, ratio = self._page_size(), self.devicePixelRatioF()
        in_view = self.visibleRegion().boundingRect()
        with QPainter(self) as painter:
            for index, picture in enumerate(self.pictures):
                top = _MARGIN + index * (size.height() + _MARGIN)
                if top > in_view.bottom() or top + size.height() < in_view.top():
                    continue
                if index not in self._fitted:
                    smooth = Qt.TransformationMode.SmoothTransformation
                    self._fitted[index] = picture.scaledToWidth(round(size.width() * ratio), smooth)
                    self._fitted[index].setDevicePixelRatio(ratio)
                painter.drawImage(_MARGIN, top, self._fitted[index])

    def _page_size(self) -> QSize:
        width = max(self.width() - 2 * _MARGIN, 1)
        shape = self.pictures[0].height() / self.pictures[0].width() if self.pictures else 0
        return QSize(width, round(width * shape))

    def _fit(self) -> None:
        self._fitted.clear()
        self.setMinimumHeight(_MARGIN + len(self.pictures) * (self._page_size().height() + _MARGIN))
        self.update()
