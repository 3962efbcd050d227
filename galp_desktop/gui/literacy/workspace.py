"""The pages of the literacy workspace. Each is imported when it is first opened."""

from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.literacy.files import FilesPage
from galp_desktop.gui.literacy.survey.claim import holds_records
from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.pages.base import Page, PageEntry
from galp_desktop.gui.shared.workspace import Workspace, population_entry
from galp_desktop.i18n.language import tr


def literacy_workspace(document: LiteracyDocument) -> Workspace:
    steps = [
        PageEntry("files", tr("Define Initial Files"), FilesPage, needs_study=False),
        PageEntry("initialize", tr("Initialize"), _initialize),
        PageEntry("scenario", tr("Set Scenario"), _scenario),
        PageEntry("tables", tr("Show Tables"), _tables),
        PageEntry("charts", tr("Show Charts"), _charts),
        PageEntry("export", tr("Export"), _export, "exports.md"),
    ]
    survey = PageEntry(
        "survey",
        tr("Tabulate a Survey"),
        _survey,
        "surveys.md",
        needs_study=False,
        claims=holds_records,
    )
    tools: dict[str, list[PageEntry[LiteracyDocument]]] = {
        tr("Plan"): [
            PageEntry("compare", tr("Compare Scenarios"), _compare, "targets.md"),
            PageEntry("seek", tr("Seek a Target"), _seek, "targets.md"),
        ],
        tr("Check"): [
            PageEntry("evidence", tr("Evidence"), _evidence, "pooled.md"),
            PageEntry("censuses", tr("Compare Censuses"), _censuses, "censuses.md"),
            PageEntry("backtest", tr("Back-test"), _backtest, "accuracy.md", needs_study=False),
        ],
        tr("Many places"): [
            PageEntry("areas", tr("Areas"), _areas, "areas.md", needs_study=False),
            PageEntry("batch", tr("All Countries"), _batch, "batch.md", needs_study=False),
        ],
        tr("Data"): [survey, population_entry()],
    }
    overview = PageEntry("overview", tr("Overview"), _overview)
    return Workspace("literacy", document, overview, steps, tools)


def _overview(document: LiteracyDocument) -> Page[LiteracyDocument]:
    from galp_desktop.gui.literacy.overview import OverviewPage

    return OverviewPage(document)


def _initialize(document: LiteracyDocument) -> Page[LiteracyDocument]:
    from galp_desktop.gui.literacy.initialize import InitializePage

    return InitializePage(document)


def _scenario(document: LiteracyDocument) -> Page[LiteracyDocument]:
    from galp_desktop.gui.literacy.scenario.page import ScenarioPage

    return ScenarioPage(document)


def _tables(document: LiteracyDocument) -> Page[LiteracyDocument]:
    from galp_desktop.gui.literacy.tables import TablesPage

    return TablesPage(document)


def _charts(document: LiteracyDocument) -> Page[LiteracyDocument]:
    from galp_desktop.gui.literacy.charts import ChartsPage

    return ChartsPage(document)


def _export(document: LiteracyDocument) -> Page[AnyListedDocument]:
    from galp_desktop.gui.literacy.export import export_page

    return export_page(document)


def _compare(document: LiteracyDocument) -> Page[LiteracyDocument]:
    from galp_desktop.gui.literacy.compare import ComparePage

    return ComparePage(document)


def _seek(document: LiteracyDocument) -> Page[LiteracyDocument]:
    from galp_desktop.gui.literacy.seek import SeekPage

    return SeekPage(document)


def _censuses(document: LiteracyDocument) -> Page[LiteracyDocument]:
    from galp_desktop.gui.literacy.censuses.page import CensusesPage

    return CensusesPage(document)


def _backtest(document: LiteracyDocument) -> Page[LiteracyDocument]:
    from galp_desktop.gui.literacy.backtest import BacktestPage

    return BacktestPage(document)


def _areas(document: LiteracyDocument) -> Page[LiteracyDocument]:
    from galp_desktop.gui.literacy.areas.page import AreasPage

    return AreasPage(document)


def _batch(document: LiteracyDocument) -> Page[LiteracyDocument]:
    from galp_desktop.gui.literacy.batch.page import BatchPage

    return BatchPage(document)


def _evidence(document: LiteracyDocument) -> Page[LiteracyDocument]:
    from galp_desktop.gui.literacy.evidence.page import EvidencePage

    return EvidencePage(document)


def _survey(document: LiteracyDocument) -> Page[AnyListedDocument]:
    from galp_desktop.gui.literacy.survey.page import SurveyPage

    return SurveyPage(document)
