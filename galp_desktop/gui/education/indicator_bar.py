"""Choosing the indicator by which scenarios are compared."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.shared.widgets.basics import choice_box, label_for, offer, row
from galp_desktop.i18n.language import tr
from galp_desktop.reports.education.indicators import Indicator

_INDICATORS = list(Indicator)


class IndicatorBar(QWidget):
    changed = Signal()
    """The indicator. The year is the document's."""

    def __init__(self, document: EducationDocument, first: Indicator) -> None:
        super().__init__()
        self._document = document
        self.indicator = first
        self.box = choice_box()
        self.box.currentIndexChanged.connect(self._choose)
        self.setLayout(row(label_for(self.box, tr("Show")), self.box, None))

    @property
    def year(self) -> int:
        """All scenarios agree in the jump-off year, so it is never the one compared."""
        return max(self._document.year, self._document.study.projection.years[0] + 1)

    def refresh(self) -> None:
        projection = self._document.study.projection
        labels = (each.label(projection) for each in _INDICATORS)
        offer(self.box, labels, _INDICATORS.index(self.indicator))

    def _choose(self, index: int) -> None:
        self.indicator = _INDICATORS[index]
        self.changed.emit()
