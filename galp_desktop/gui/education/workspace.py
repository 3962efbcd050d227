"""The pages of the education workspace. Each is imported when it is first opened."""

from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.education.files import FilesPage
from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.pages.base import Page, PageEntry
from galp_desktop.gui.shared.workspace import Workspace, population_entry
from galp_desktop.i18n.language import tr

HELP = "education-window.md"


def education_workspace(
    document: EducationDocument, survey: PageEntry[EducationDocument]
) -> Workspace:
    """`survey` is the page that both workspaces have."""
    steps = [
        PageEntry("files", tr("Define Initial Files"), FilesPage, HELP, needs_study=False),
        PageEntry("initialize", tr("Initialize"), _initialize, HELP),
        PageEntry("scenario", tr("Set Scenario"), _scenario, HELP),
        PageEntry("tables", tr("Show Tables"), _tables, HELP),
        PageEntry("charts", tr("Show Charts"), _charts, HELP),
        PageEntry("export", tr("Export"), _export, HELP),
    ]
    tools: dict[str, list[PageEntry[EducationDocument]]] = {
        tr("Plan"): [
            PageEntry("compare", tr("Compare Scenarios"), _compare, HELP),
            PageEntry("grid", tr("Scenario Grid"), _grid, HELP),
        ],
        tr("Data"): [survey, population_entry()],
    }
    overview = PageEntry("overview", tr("Overview"), _overview, HELP)
    return Workspace("education", document, overview, steps, tools)


def _overview(document: EducationDocument) -> Page[EducationDocument]:
    from galp_desktop.gui.education.overview import OverviewPage

    return OverviewPage(document)


def _initialize(document: EducationDocument) -> Page[EducationDocument]:
    from galp_desktop.gui.education.initialize import InitializePage

    return InitializePage(document)


def _scenario(document: EducationDocument) -> Page[EducationDocument]:
    from galp_desktop.gui.education.scenario.page import ScenarioPage

    return ScenarioPage(document)


def _tables(document: EducationDocument) -> Page[EducationDocument]:
    from galp_desktop.gui.education.tables import TablesPage

    return TablesPage(document)


def _charts(document: EducationDocument) -> Page[EducationDocument]:
    from galp_desktop.gui.education.charts import ChartsPage

    return ChartsPage(document)


def _export(document: EducationDocument) -> Page[AnyListedDocument]:
    from galp_desktop.gui.education.export import export_page

    return export_page(document)


def _compare(document: EducationDocument) -> Page[EducationDocument]:
    from galp_desktop.gui.education.compare import ComparePage

    return ComparePage(document)


def _grid(document: EducationDocument) -> Page[EducationDocument]:
    from galp_desktop.gui.education.scenario_grid import ScenarioGridPage

    return ScenarioGridPage(document)
