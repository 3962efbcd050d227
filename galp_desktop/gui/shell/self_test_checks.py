"""The checks of `galp --self-test`. Each one raises at a fault."""

import math
from pathlib import Path
from typing import Any
from xml.etree import ElementTree
from zipfile import ZIP_DEFLATED, ZipFile

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QTabWidget

from galp_desktop.api import surveys
from galp_desktop.core.ages import ADULTS, TOP_AGE, Sex
from galp_desktop.gui.shared.charts.chart import Chart
from galp_desktop.gui.shared.charts.pictures import save_picture
from galp_desktop.gui.shell.localization import localize
from galp_desktop.gui.shell.window import MainWindow
from galp_desktop.i18n.language import current_language, tr
from galp_desktop.importers.microdata.recipe import CountedAs
from galp_desktop.importers.microdata.table import WHOLE_COUNTRY
from galp_desktop.locations import DOCS, RESOURCES
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.reports.education.export import export as export_education
from galp_desktop.reports.literacy.export import export as export_literacy
from galp_desktop.storage.population.sources import load_population
from galp_desktop.storage.population.store import BUILT_IN, choose_population
from galp_desktop.tables.formats.grid_files import read_book

SAMPLE = ("IND", "", 2001)
FIGURE = (2015, "female", "15+")
# Percent literate at constant entry rates. Lutz and Scherbov (2006) found 59, on WPP 2004; this
# is a separate calculation by their rules on WPP 2024.
EXPECTED, TOLERANCE = 59.5, 0.1
SURVEY_FIGURES = (53.92, 1.42)  # percent literate at 15+ and its error, by R's package "survey"


class CheckError(Exception):
    pass


def _expect(holds: object, otherwise: str) -> None:
    if not holds:
        raise CheckError(otherwise)


def _expect_figure(rate: object) -> None:
    is_right = isinstance(rate, float) and abs(rate - EXPECTED) <= TOLERANCE
    _expect(is_right, f"India's rate for {FIGURE} is {rate}, where {EXPECTED} is right.")


def read_population(folder: Path) -> None:
    """The one that this installation comes with, and then a made-up file, which needs pandas."""
    _expect(load_population(SAMPLE[0]).female.any(), "India's population is empty.")
    choose_population(BUILT_IN)  # the expected figure rests on it
    rows = (
        f"IND,2001,{sex},{age},1000\n" for sex in ("male", "female") for age in range(TOP_AGE + 1)
    )
    path = folder / "synthetic.csv"
    path.write_text("country,year,sex,age,population\n" + "".join(rows), encoding="utf-8")
    _expect((load_population(SAMPLE[0], [path]).female == 1000).all(), "A file was misread.")


def project_sample(window: MainWindow) -> None:
    document = window.workspaces.literacy
    document.open(SAMPLE)
    _expect(document.has_study, window.workspace.banner.message.text())
    document.choose_scenario(Scenario.plain(Base.CONSTANT))
    _expect_figure(document.study.projection.rate(*FIGURE))


def open_workspace(window: MainWindow, name: str) -> None:
    """With a study in it, since most pages wait for one."""
    workspace = window.workspaces.open(name)
    document = workspace.document
    _expect(document.files, "Its samples are missing.")
    if not document.has_study:
        document.open(next(iter(document.files)))
    _expect(document.has_study, workspace.banner.message.text())


def show_page(window: MainWindow, name: str) -> None:
    """Paint it, with each of its tabs: a chart does much of its work only then."""
    window.workspace.open_page(name)
    page = window.workspace.page
    if page is None:
        raise CheckError("The page is waiting for a study.")
    QApplication.processEvents()
    window.grab()
    for tabs in page.findChildren(QTabWidget):
        for index in reversed(range(tabs.count())):
            tabs.setCurrentIndex(index)
            window.grab()


def show_help(window: MainWindow) -> None:
    window.show_help()
    assert window.help is not None
    try:
        for name in sorted({entry.help_page for entry in window.workspace.entries.values()}):
            title = (DOCS / name).read_text(encoding="utf-8").partition("\n")[0].strip("# ")
            window.help.open_page(name)
            shown = window.help.text.toPlainText()
            _expect(shown.startswith(title.replace("`", "")), f"{name} is not shown.")
    finally:
        window.help.close()


def write_literacy_workbook(window: MainWindow, folder: Path) -> None:
    path = folder / "résultats.xlsx"
    export_literacy(window.workspaces.literacy.study, path)
    constant = (row for row in _results_in(path) if row["scenario"] == Base.CONSTANT)
    rows = {(row["year"], row["sex"], row["age_group"]): row for row in constant}
    _expect_figure(rows[FIGURE]["literacy_rate"])


def write_education_workbook(window: MainWindow, folder: Path) -> None:
    study = window.workspaces.education.study
    path = folder / "éducation.xlsx"
    export_education(study, path)
    written = sum(row["population"] for row in _results_in(path))
    projected = sum(each.counts.sum() for each in study.projections)
    _expect(
        math.isclose(written, projected, rel_tol=1e-6), "Its people are not the projected ones."
    )


def _results_in(workbook: Path) -> list[dict[Any, Any]]:
    header, *rows = next(grid for grid in read_book(workbook).grids if grid.name == "Results").rows
    return [dict(zip(header, row, strict=True)) for row in rows]


def tabulate_survey(folder: Path) -> None:
    """From a zip file with a hard name, so that pyreadstat and its decoder of texts are loaded."""
    path = folder / "enquête.zip"
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        archive.write(surveys.SAMPLE, surveys.SAMPLE.name)
    opened = surveys.OpenSurvey([path])
    rows = opened.tabulate(opened.prepare(opened.proposed())).areas[WHOLE_COUNTRY]
    (women,) = (row for row in rows if (row.sex, row.ages) == (Sex.FEMALE, ADULTS))
    found = round(100 * women.share(CountedAs.LITERATE), 2), round(100 * women.standard_error, 2)
    _expect(found == SURVEY_FIGURES, f"Its women have {found}, where {SURVEY_FIGURES} is right.")


def write_pdf(window: MainWindow, folder: Path) -> None:
    path = folder / "résumé.pdf"
    export_literacy(window.workspaces.literacy.study, path)
    content = path.read_bytes()
    _expect(content.rstrip().endswith(b"%%EOF"), "The PDF is cut short.")
    _expect(b"/FontFile" in content, "The PDF has no text: Qt found no font.")


def save_chart(window: MainWindow, folder: Path) -> None:
    window.workspaces.open("literacy")
    show_page(window, "charts")
    path = folder / "graphique.svg"
    save_picture([chart for chart in window.findChildren(Chart) if chart.isVisible()], path)
    drawing = ElementTree.parse(path)
    _expect(drawing.find(".//{*}path") is not None, "The chart is empty.")
    _expect("India" in "".join(drawing.getroot().itertext()), "The chart has no caption.")


def load_icon() -> None:
    _expect(not QImage(str(RESOURCES / "icon.png")).isNull(), "icon.png cannot be read.")
    _expect(not QApplication.windowIcon().isNull(), "The window has no icon.")


def load_translation(code: str) -> None:
    earlier = current_language().code
    localize(code)
    try:
        _expect(tr("Help") != "Help", "The app's texts are still in English.")
        cancel = QCoreApplication.translate("QPlatformTheme", "Cancel")
        _expect(cancel != "Cancel", "Qt's own texts are still in English.")
    finally:
        localize(earlier)
