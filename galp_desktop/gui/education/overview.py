"""Overview: what the chosen scenario says of a place's education in the report year."""

from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.shared.pages.overview_base import OverviewPageBase, with_columns
from galp_desktop.i18n.language import tr
from galp_desktop.reports.education import findings, tables
from galp_desktop.reports.education.charts import schooling_from_table
from galp_desktop.reports.education.indicators import Indicator
from galp_desktop.reports.kit.content import Table

_COLUMNS = (
    Indicator.SCHOOLING_25,
    Indicator.LOWEST_LEVEL,
    Indicator.HIGHEST_LEVEL,
    Indicator.POPULATION,
)


class OverviewPage(OverviewPageBase[EducationDocument]):
    _steps: Table
    """The table by year without the report year's row, which alone changes with that year."""

    def __init__(self, document: EducationDocument) -> None:
        super().__init__(document, "initialize", tr("See the Table"))

    def refresh(self) -> None:
        study = self.document.study
        self.chart.show_chart(schooling_from_table(study.projection), study.key)
        table = findings.by_year(study, study.baseline.year)
        headings = [each.heading for each in table.columns]
        labels = (each.label(study.projection) for each in _COLUMNS)
        self._steps = with_columns(table, list(map(headings.index, labels)))
        self.basis.setText(
            tr(
                "The figures follow from the table of {year} and the scenario's assumptions. This "
                "model gives no intervals.",
                year=study.baseline.year,
            )
        )

    def show_year(self) -> None:
        study, year = self.document.study, self.document.shared.report_year
        found = findings.findings(study, year)
        self.show_years(tables.with_year(self._steps, found.year))
        self.show_findings(found, study.projection.notices)
