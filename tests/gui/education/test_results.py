from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QScrollArea, QTabBar

from galp_desktop.core.ages import Sex
from galp_desktop.locations import SAMPLES
from galp_desktop.models.education.scenario import PRESETS
from galp_desktop.storage.population.sources import builtin_population
from tests.gui.driving import banner, click, click_item, drop, go_to, set_report_year, type_into


def open_tab(bar, title):
    index = [bar.tabText(each) for each in range(bar.count())].index(title)
    QTest.mouseClick(bar, Qt.MouseButton.LeftButton, pos=bar.tabRect(index).center())
    QApplication.processEvents()


def un_people(sex, year, ages=slice(None)):
    population = builtin_population("IND")
    return population.of(sex)[population.years.index(year), ages].sum()


def test_the_tables_hold_the_uns_people_by_year_and_by_age(education):
    page = go_to(education, "tables")
    assert page.grid.verticalHeaderItem(5).text() == "2031"  # after the report year
    assert page.grid.item(5, 0).value == pytest.approx(un_people(Sex.BOTH, 2031))
    open_tab(page.tabs, "By Age")
    set_report_year(education, 2031)
    assert page.title.text().endswith("2031")
    women = sum(page.grid.item(4, column).value for column in range(4, 8))
    assert women == pytest.approx(un_people(Sex.FEMALE, 2031, slice(20, 25)))


def test_attainment_at_the_start_is_the_censuss_and_copies_with_its_context(education):
    page = go_to(education, "tables")
    open_tab(page.tabs, "Attainment")
    page.group.sex_box.setCurrentText("Female")
    page.group.ages_box.setCurrentText("20-24")
    assert page.grid.item(0, 0).text() == "22.7"  # 12,212,466 of 53,839,529
    click(page.copy_button)
    copied = QApplication.clipboard().text()
    for part in ("India\t2011\tUN WPP", "Global education trend", "ages 20-24", "\n2011\t22.68"):
        assert part in copied


def test_the_pyramid_holds_still_and_tells_its_values(education):
    page = go_to(education, "charts")
    axes = page.pyramid.view_box.viewRange()
    set_report_year(education, 2011)
    assert page.pyramid.view_box.viewRange() == axes == page.first_pyramid.view_box.viewRange()
    girls = un_people(Sex.FEMALE, 2011, slice(5))
    assert page.pyramid.value_at(1, 0).startswith(f"Female, 0-4\nNo education: {girls:,.0f}")


def test_every_tab_of_charts_has_values_and_saves_as_a_picture(education, answer, tmp_path):
    tabs = go_to(education, "charts").tabs
    for index in range(1, tabs.count()):
        open_tab(tabs.tabBar(), tabs.tabText(index))
        assert len(tabs.charts) == 2
        for chart in tabs.charts:
            assert ": " in chart.value_at(chart.view_box.viewRect().center().x(), 0)
        answer(tmp_path / f"{index}.svg")
        click(tabs.save_button)
        assert tabs.charts[1].title in (tmp_path / f"{index}.svg").read_text(encoding="utf-8")


def test_scenarios_are_added_compared_renamed_and_deleted(education, document):
    set_report_year(education, 2051)
    page = go_to(education, "compare")
    listed = page.scenarios
    next(a for a in listed.add_menu.actions() if a.text() == "Constant enrolment rates").trigger()
    people, schooling = ([listed.grid.item(row, at).value for row in range(2)] for at in (1, 8))
    assert people == pytest.approx([un_people(Sex.BOTH, 2051)] * 2)
    assert schooling[0] > schooling[1]
    assert [line.y[8] for line in page.lines.lines] == schooling
    click(listed.duplicate)
    click(listed.rename)
    type_into(listed.grid.indexWidget(listed.grid.currentIndex()), "<b>Plan")
    QApplication.processEvents()
    click_item(listed.grid, listed.grid.item(0, 0))
    click(listed.delete)
    assert [each.name for each in document.study.scenarios] == ["cer", "<b>Plan"]


def test_a_scenario_that_does_not_fit_is_named_and_can_be_deleted(education, document):
    misfit = replace(PRESETS["cer"], fertility_ratios=(2.0, 1.0))
    document.show(replace(document.study, scenarios=(PRESETS["get"], misfit)))
    go_to(education, "export")
    assert "gives 2 numbers" in banner(education)
    listed = go_to(education, "compare").scenarios
    click_item(listed.grid, listed.grid.item(1, 0))
    click(listed.delete)
    assert listed.grid.columnCount() > 1


def test_a_cell_of_the_grid_is_the_scenario_that_it_adds(education, document):
    set_report_year(education, 2051)
    page = go_to(education, "grid")
    assert (page.grid.rowCount(), page.grid.columnCount()) == (6, 4)
    axes = page.by_education.chart.view_box.viewRange()
    click_item(page.grid, page.grid.item(5, 2))
    assert page.by_education.chart.title == "Population: National target, low"
    assert page.by_education.chart.view_box.viewRange() == axes
    people = page.grid.item(5, 2).value
    assert page.by_education.chart.lines[2].y[8] == pytest.approx(people / 1e6)
    assert page.by_fertility.chart.lines[5].y[8] == pytest.approx(people / 1e6)
    click(page.add)
    assert document.study.scenario.name == "sdg+target_low"
    assert document.study.projection.population()[8] == pytest.approx(people)


@pytest.mark.parametrize(
    ("kind", "name", "opening"),
    [("workbook", "a.xlsx", b"PK"), ("brief", "a.pdf", b"%PDF"), ("csv", "a.csv", b"country,")],
)
def test_each_export_is_written(education, answer, tmp_path, kind, name, opening):
    answer(tmp_path / name)
    click(go_to(education, "export").buttons[kind])
    assert banner(education).startswith("Saved")
    assert (tmp_path / name).read_bytes().startswith(opening)


@pytest.mark.parametrize("levels", [2, 4, 6])
def test_every_page_and_tab_fits_a_laptop(education, document, download, levels):
    if levels != 4:
        drop(education, SAMPLES / "india_2001.xlsx" if levels == 2 else download([("Kenya", 2020)]))
    assert len(document.study.baseline.levels) == levels
    for name in education.workspace.entries:
        page = go_to(education, name)
        document.tell("A message takes room too.")
        frame = next(f for f in education.findChildren(QScrollArea) if f.widget() is page)
        for bar in page.findChildren(QTabBar) or [None]:
            for index in range(bar.count() if bar else 1):
                if bar:
                    bar.setCurrentIndex(index)
                QApplication.processEvents()
                bars = frame.horizontalScrollBar(), frame.verticalScrollBar()
                assert [each.maximum() for each in bars] == [0, 0], (name, index)
    assert (education.width(), education.height()) == (1366, 700)
