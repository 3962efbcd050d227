"""What the scenario leads to, shown while it is edited."""

from collections.abc import Callable

from PySide6.QtWidgets import QComboBox, QWidget

from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.shared.charts.report_chart import ReportChart
from galp_desktop.gui.shared.widgets.basics import column, label_for, row
from galp_desktop.gui.shared.widgets.grid import Column, Grid
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.projection import EducationProjection
from galp_desktop.reports.education import charts
from galp_desktop.reports.education.indicators import COMPARED, Indicator
from galp_desktop.reports.kit.axes import unit_of_persons
from galp_desktop.reports.kit.content import Chart


class Effect(QWidget):
    def __init__(self, document: EducationDocument) -> None:
        super().__init__()
        self._document = document
        self._charts: list[tuple[str, Callable[[EducationProjection], Chart]]] = [
            (tr("Attainment"), charts.attainment),
            (tr("Population"), charts.population),
            (tr("Fertility"), charts.fertility),
            (tr("Mean years of schooling"), charts.mean_years),
        ]
        self.box = QComboBox()
        self.box.addItems([title for title, _ in self._charts])
        self.box.currentIndexChanged.connect(self.refresh)
        self.chart = ReportChart()
        self.figures = Grid(tr("Key figures"))
        chooser = row(label_for(self.box, tr("Show")), (self.box, 1))
        self.setLayout(column(chooser, (self.chart, 1), self.figures))

    def refresh(self) -> None:
        study, index = self._document.study, self.box.currentIndex()
        projection = study.projection
        self.chart.show_chart(self._charts[index][1](projection), (study.key, index))
        years = sorted({max(self._document.year, projection.years[0] + 1), projection.years[-1]})
        unit, unit_name = unit_of_persons(float(projection.population().max()))
        rows, titles = [], []
        for each in COMPARED:
            is_count = each is Indicator.POPULATION
            rows.append(
                [each.in_year(projection, year) / (unit if is_count else 1) for year in years]
            )
            titles.append(each.label(projection) + (f" ({unit_name})" if is_count else ""))
        self.figures.show_rows([Column(str(year), ",.2f") for year in years], rows, titles)
        self.figures.fit_height()
