"""Tabs of charts, of which only the one in view is kept up to date."""

from collections.abc import Callable

from PySide6.QtWidgets import QLayout, QTabWidget

from galp_desktop.gui.shared.charts import pictures
from galp_desktop.gui.shared.charts.chart import Chart
from galp_desktop.gui.shared.widgets.basics import button, panel, row
from galp_desktop.i18n.language import tr


class ChartTabs(QTabWidget):
    def __init__(self) -> None:
        super().__init__()
        self._drawers: list[Callable[[], None]] = []
        self.copy_button = button(tr("Copy"), lambda: pictures.copy_picture(self.charts))
        self.save_button = button(tr("Save as Picture…"), self._save)
        self.setCornerWidget(panel(row(self.copy_button, self.save_button)))
        self.setDocumentMode(True)

    @property
    def charts(self) -> list[Chart]:
        """The charts in view."""
        tab = self.currentWidget()
        return [chart for chart in tab.findChildren(Chart) if chart.isVisibleTo(tab)]

    def add_charts(self, title: str, layout: QLayout, draw: Callable[[], None]) -> None:
        """`draw` gives the tab's charts their data."""
        self._drawers.append(draw)
        self.addTab(panel(layout), title)
        if self.count() == 1:
            self.currentChanged.connect(self.draw)

    def draw(self) -> None:
        self._drawers[self.currentIndex()]()

    def _save(self) -> None:
        pictures.ask_and_save(self.charts, self.tabText(self.currentIndex()))
