"""The pages of the literacy workspace."""

from functools import partial

from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.pages.base import PageEntry
from galp_desktop.gui.shared.workspace import Workspace
from galp_desktop.i18n.language import tr


def literacy_workspace(document: LiteracyDocument) -> Workspace:
    always = partial(PageEntry, needs_study=False)
    steps = [
        always("files", tr("Define Initial Files"), "literacy.files:FilesPage"),
        PageEntry("initialize", tr("Initialize"), "literacy.initialize:InitializePage"),
        PageEntry("scenario", tr("Set Scenario"), "literacy.scenario.page:ScenarioPage"),
        PageEntry("tables", tr("Show Tables"), "literacy.tables:TablesPage"),
        PageEntry("charts", tr("Show Charts"), "literacy.charts:ChartsPage"),
        PageEntry("export", tr("Export"), "literacy.export:ExportPage", "exports.md"),
    ]
    tools = [
        PageEntry("compare", tr("Compare Scenarios"), "literacy.compare:ComparePage", "targets.md"),
        PageEntry("seek", tr("Seek a Target"), "literacy.seek:SeekPage", "targets.md"),
        PageEntry(
            "censuses", tr("Compare Censuses"), "literacy.censuses:CensusesPage", "censuses.md"
        ),
        always("backtest", tr("Back-test"), "literacy.backtest:BacktestPage", "accuracy.md"),
        always("batch", tr("All Countries"), "literacy.batch.page:BatchPage", "batch.md"),
        always(
            "population",
            tr("Population"),
            "shared.pages.population:PopulationPage",
            "population.md",
        ),
    ]
    return Workspace(document, steps, tools)
