"""One click, one answer, and the one report year."""

import pytest
from PySide6.QtWidgets import QApplication, QScrollArea

from galp_desktop.api.library_import import import_files
from galp_desktop.cli.main import main
from galp_desktop.core.ages import Sex
from galp_desktop.gui.shell import application
from galp_desktop.i18n.language import Language, use_language
from galp_desktop.reports.education import findings as findings_of_education
from galp_desktop.reports.kit.options import ReportOptions
from galp_desktop.reports.literacy.findings import findings
from galp_desktop.reports.literacy.report import Report
from galp_desktop.storage.population.sources import builtin_population
from tests.gui.driving import choose_base, click, go_to, pick_country, set_report_year
from tests.synthetic_world import level, write


def marked(grid):
    (row,) = grid.marked
    assert 0 <= grid.rowViewportPosition(row) < grid.viewport().height()
    return grid.whole_table()[row + 1]


def test_one_click_gives_the_briefs_findings_under_the_pooled_base(window):
    pick_country(window, "India")
    QApplication.processEvents()
    page, study = window.workspace.page, window.document.study
    assert [each.base for each in (study.scenario, *study.scenarios)] == [
        "pooled",
        "pooled",
        "trend",
    ]
    assert page.finding.text() == findings(study).sentences[0]
    assert f"{study.projection.rate(2030):.1f}% in 2030" in page.finding.text()
    assert "80% interval" in page.cards[0].detail.text()
    assert "pooled base" in page.basis.text()
    assert "2 observations, from 2001 to 2011" in page.basis.text()
    lines = {line.name: line for line in page.chart.chart.lines}
    assert list(lines["Observed"].x) == [2001, 2011]
    assert marked(page.by_year)[:2] == ["2030", study.projection.rate(2030)]
    choose_base(window, "pooled")
    assert [each.isChecked() for each in page.bases.values()] == [True, False]
    assert window.undo_stack.isClean()


def test_galps_trend_is_a_click_away_and_gives_the_papers_figure(window):
    pick_country(window, "India 2001")
    choose_base(window, "trend")
    set_report_year(window, 2015)
    page = window.workspace.page
    assert "table of 2001 alone" in page.basis.text()
    assert 100 - marked(page.by_year)[3] == pytest.approx(39, abs=2)  # Lutz and Scherbov (2006)
    assert not window.document.study.in_batch
    for name, way_on in page.ways_on.items():
        go_to(window, "overview")
        click(way_on)
        assert window.workspace.entry.name == name


def test_steps_4_and_5_share_a_year_before_the_jump_off(window):
    pick_country(window, "India")
    set_report_year(window, 1985)
    tables = go_to(window, "tables")
    adults = tables.broad_rates.whole_table()[4][3]
    tables.tabs.setCurrentWidget(tables.by_year)
    assert marked(tables.by_year)[:2] == ["1985", adults]
    click(tables.copy_button)
    assert "Literacy rate, 15+ (%) Female" in QApplication.clipboard().text()
    assert go_to(window, "charts").tabs.charts[0].title.endswith("1985")

    choose_base(window, "trend")
    context = window.workspace.context
    assert (context.year_bar.box.value(), context.on_year.text()) == (2011, "No results for 1985")
    choose_base(window, "pooled")
    assert context.year_bar.box.value() == 1985


def test_education_has_the_same_year_and_says_that_it_is_interpolated(window):
    set_report_year(window, 2033)
    click(window.workspace.switches["education"])
    pick_country(window, "India")
    assert "in 2033" in window.workspace.page.finding.text()
    by_year = findings_of_education.by_year(window.document.study, 2033)
    assert marked(window.workspace.page.by_year)[:2] == ["2033", pytest.approx(by_year.rows[5][-1])]
    assert window.workspace.context.on_year.text() == "Interpolated between 2031 and 2036"

    population = builtin_population("IND")
    early, late = (population.in_year(Sex.FEMALE, year)[20:25].sum() for year in (2031, 2036))
    page = go_to(window, "tables")
    page.tabs.setCurrentIndex(1)
    assert sum(page.grid.whole_table()[5][5:]) == pytest.approx(0.6 * early + 0.4 * late)
    assert "interpolated" in page.note.text()
    page.tabs.setCurrentIndex(3)
    before, between, after = (line[1] for line in page.grid.whole_table()[5:8])
    assert (marked(page.grid)[0], between) == ("2033", pytest.approx(0.6 * before + 0.4 * after))
    page.tabs.setCurrentIndex(4)
    assert marked(page.grid)[0] == "2031-2036"
    assert go_to(window, "charts").pyramid.title.endswith("2033 (interpolated)")

    set_report_year(window, 2041)
    click(window.workspace.switches["literacy"])
    assert window.workspace.context.year_bar.box.value() == 2041


def test_a_project_keeps_its_report_year_and_its_scenarios(india, answer, tmp_path, capsys):
    set_report_year(india, 2040)
    answer(tmp_path / "india.galp")
    india.projects.save()
    india.projects.new()
    assert india.document.year == 2030
    india.projects.open(tmp_path / "india.galp")
    assert "in 2040" in india.workspace.page.finding.text()
    assert [each.base for each in india.document.study.scenarios] == ["constant"]
    main(["project", str(tmp_path / "india.galp")])
    assert "in 2040" in capsys.readouterr().out


@pytest.mark.parametrize("name", ["overview", "tables"])
def test_a_doubtful_population_is_a_warning_only_beside_its_years(start, tmp_path, name):
    import_files([write(tmp_path / "synthetic.csv", *level("TLS", 2015, 60))])
    window = start()
    pick_country(window, "Timor-Leste")
    page = go_to(window, name)
    bar = page.notices if name == "overview" else window.workspace.notices
    for year, is_warned in ((2030, False), (2005, True)):
        set_report_year(window, year)
        said = bar.warnings.text() + bar.summary.whole_text
        assert ("Warning: The built-in population" in said) is is_warned
        in_brief = Report(window.document.study, ReportOptions(year)).notices
        assert any(each.warning and each.until is not None for each in in_brief) is is_warned


def test_the_frame_and_the_overviews_fit_a_laptop_with_texts_a_third_longer(start, monkeypatch):
    longer = Language(translate=lambda text: text + " abc" * (len(text) // 12))
    monkeypatch.setattr(application, "localize", lambda _: use_language(longer))
    window = start()
    for name in window.workspaces.NAMES:
        window.workspaces.open(name)
        pick_country(window, "India")
        page = go_to(window, "overview")
        frame = next(each for each in window.findChildren(QScrollArea) if each.widget() is page)
        bars = frame.horizontalScrollBar(), frame.verticalScrollBar()
        assert [each.maximum() for each in bars] == [0, 0]
        assert (window.width(), window.height()) == (1366, 700)
        assert window.workspace.chooser.list.height() > 250
