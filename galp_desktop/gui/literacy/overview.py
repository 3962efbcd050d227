"""Overview: what the chosen scenario says of a place's literacy in the report year."""

from functools import partial

from galp_desktop.gui.literacy.document import POOLED, TREND, LiteracyDocument
from galp_desktop.gui.shared.pages.overview_base import OverviewPageBase, with_columns
from galp_desktop.gui.shared.widgets.basics import button
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.models.literacy.study import Study
from galp_desktop.reports.literacy import findings
from galp_desktop.reports.literacy.evidence.charts import scenario_chart

_GROUPS_SHOWN = 3  # the year, the widest group's rates, and their interval


class OverviewPage(OverviewPageBase[LiteracyDocument]):
    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document, "evidence", tr("See the Evidence"))
        self.bases = {
            scenario: button(caption, partial(self._choose, scenario), "switch")
            for scenario, caption in ((POOLED, tr("Pooled Base")), (TREND, tr("GALP's Trend")))
        }
        for index, base_button in enumerate(self.bases.values()):
            base_button.setCheckable(True)
            self.buttons.insertWidget(index, base_button)

    def _choose(self, scenario: Scenario) -> None:
        if scenario == self.document.study.scenario:
            self.bases[scenario].setChecked(True)  # the click has released it
        else:
            self.document.choose_scenario(scenario)

    def refresh(self) -> None:
        study = self.document.study
        for scenario, base_button in self.bases.items():
            base_button.setChecked(scenario == study.scenario)
        self.basis.setText(_basis(study))
        self.chart.show_chart(scenario_chart(study), study.key)  # both bases on one axis
        table = findings.by_year(study)
        shown = [index for _, columns in table.groups[1:_GROUPS_SHOWN] for index in columns]
        self.show_years(with_columns(table, list(dict.fromkeys([*shown, len(table.columns) - 1]))))

    def show_year(self) -> None:
        study = self.document.study
        found = findings.findings(study, self.document.shared.report_year)
        self.show_findings(found, found.beside(study.series.notices))


def _basis(study: Study) -> str:
    """Names the base, and what it rests on."""
    scenario, baseline = study.scenario, study.baseline
    if scenario.base == Base.POOLED:
        years = sorted({each.year for each in baseline.pooled.used})
        fields = {"count": len(baseline.pooled.used), "first": years[0], "last": years[-1]}
        text = tr(
            "The pooled base (not part of GALP) did best in two of three tests on hidden years. "
            "It uses {count} observations, from {first} to {last}.",
            **fields,
        )
        if len(years) == 1:
            text = tr(
                "The pooled base (not part of GALP) did best in two of three tests on hidden "
                "years. It uses the year {year} alone.",
                year=years[0],
            )
    else:
        text = tr(
            'The base "{base}" starts from the table of {year} alone. The pooled base uses all '
            "observations.",
            base=scenario.base.label,
            year=baseline.year,
        )
    if scenario.label == scenario.base.label:
        return text
    return f"{tr('Scenario: {scenario}', scenario=scenario.label)}. {text}"
