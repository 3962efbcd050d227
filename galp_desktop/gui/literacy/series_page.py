"""A page of results for one year, which under the pooled base may be before the jump-off."""

from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.widgets.basics import label
from galp_desktop.gui.shared.widgets.year_bar import YearBar
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.reports.literacy.unobserved import why_empty


class SeriesPage(Page[LiteracyDocument]):
    series: Projection
    """The chosen scenario with all its years."""

    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self._chosen_year = 0
        self.year_bar = YearBar()
        self.year_bar.chosen.connect(self._choose_year)
        self.remarks = label(role="hint", wrap=True)

    @property
    def year(self) -> int:
        """The year in view. The one that the pages share is never before the jump-off."""
        earlier = range(self.series.years.start, self.document.study.baseline.year)
        is_earlier = self.document.year_index == 0 and self._chosen_year in earlier
        return self._chosen_year if is_earlier else self.document.year

    def refresh(self) -> None:
        study = self.document.study
        self.series = study.series_of(study.projection)
        untold = (each.text for each in self.series.notices if each not in study.projection.notices)
        self.remarks.setText(" ".join([why_empty(self.series), *untold]).strip())
        self.remarks.setVisible(bool(self.remarks.text()))

    def show_year(self) -> None:
        self.year_bar.show_year(self.series.years, self.year)

    def _choose_year(self, year: int) -> None:
        self._chosen_year = year
        self.document.set_year(year)
