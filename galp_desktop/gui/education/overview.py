"""Overview: what the chosen scenario says of a place's education in the report year."""

from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.shared.pages.overview_base import OverviewPageBase
from galp_desktop.i18n.language import tr
from galp_desktop.reports.education import findings
from galp_desktop.reports.education.charts import schooling_from_table
from galp_desktop.reports.education.indicators import Indicator

_COLUMNS = (
    Indicator.SCHOOLING_25,
    Indicator.LOWEST_LEVEL,
    Indicator.HIGHEST_LEVEL,
    Indicator.POPULATION,
)


class OverviewPage(OverviewPageBase[EducationDocument]):
    def __init__(self, document: EducationDocument) -> None:
        super().__init__(document, "initialize", tr("See the Table"))

    def refresh(self) -> None:
        study = self.document.study
        self.chart.show_chart(schooling_from_table(study.projection), study.key)
        self.basis.setText(
            tr(
                "The figures follow from the table of {year} and the scenario's assumptions. This "
                "model gives no intervals.",
                year=study.baseline.year,
            )
        )

    def show_year(self) -> None:
        study, year = self.document.study, self.document.shared.report_year
        table = findings.by_year(study, year)
        headings = [each.heading for each in table.columns]
        labels = (each.label(study.projection) for each in _COLUMNS)
        self.show_columns(table, list(map(headings.index, labels)))
        self.show_findings(findings.findings(study, year), study.projection.notices)
