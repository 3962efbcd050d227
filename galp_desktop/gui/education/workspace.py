"""The pages of the education workspace."""

from functools import partial

from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.shared.pages.base import PageEntry
from galp_desktop.gui.shared.workspace import Workspace
from galp_desktop.i18n.language import tr


def education_workspace(document: EducationDocument) -> Workspace:
    page = partial(PageEntry, help_page="education-window.md")
    steps = [
        page("files", tr("Define Initial Files"), "education.files:FilesPage", needs_study=False),
        page("initialize", tr("Initialize"), "education.initialize:InitializePage"),
        page("scenario", tr("Set Scenario"), "education.scenario.page:ScenarioPage"),
        page("tables", tr("Show Tables"), "education.tables:TablesPage"),
        page("charts", tr("Show Charts"), "education.charts:ChartsPage"),
        page("export", tr("Export"), "education.export:ExportPage"),
    ]
    population = "shared.pages.population:PopulationPage"
    tools = [
        page("compare", tr("Compare Scenarios"), "education.compare:ComparePage"),
        page("grid", tr("Scenario Grid"), "education.scenario_grid:ScenarioGridPage"),
        PageEntry("population", tr("Population"), population, "population.md", needs_study=False),
    ]
    return Workspace(document, steps, tools, tr("Levels of Education"))
