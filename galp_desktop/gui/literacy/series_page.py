"""A page of results for the report year, which under the pooled base may be before the jump-off."""

from collections.abc import Iterable

from galp_desktop.core.messages import Notice
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.widgets.basics import label
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.reports.literacy.unobserved import why_empty


class SeriesPage(Page[LiteracyDocument]):
    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self.remarks = label(role="hint", wrap=True)

    @property
    def series(self) -> Projection:
        """The chosen scenario with all its years."""
        return self.document.study.series

    @property
    def year(self) -> int:
        return self.document.year

    def notices_of_study(self) -> Iterable[Notice]:
        return self.series.notices

    def refresh(self) -> None:
        self.remarks.setText(why_empty(self.series))
        self.remarks.setVisible(bool(self.remarks.text()))
