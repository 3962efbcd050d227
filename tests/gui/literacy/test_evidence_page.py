"""The evidence page, and the pooled base on the other pages. All observations are synthetic."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from galp_desktop.core.ages import ADULTS, AgeGroup, Sex
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.models.literacy.table import Measure
from tests.gui.driving import banner, click, click_item, go_to, set_report_year, type_into
from tests.synthetic_evidence import POOLED, evidence_study, survey


@pytest.fixture
def page(window):
    window.document.show(evidence_study())
    return go_to(window, "evidence")


def drawn(page):
    return {line.name: line for line in page.chart.chart.lines}


def choose(page, year):
    row = [line[0] for line in page.grid.whole_table()[1:]].index(year)
    click_item(page.grid, page.grid.item(row, 0))
    return row


def test_each_observation_is_a_point_with_the_look_of_its_standing(page):
    lines = drawn(page)
    assert 2005 in lines.pop("Contradicted").x
    assert {name: (line.style, list(line.x)) for name, line in list(lines.items())[1:]} == {
        "Observed": ("points", [1990, 1995, 2000, 2005]),
        "UIS estimate with new data": ("triangles", [2010]),
        "UIS projection": ("rings", [2015]),
    }
    assert lines["Series, with 80% interval"].x[0] == 1970
    assert "(Both sexes, 15+, 2015)" in page.distance.text()
    assert "a projection by UIS" in page.distance.text()
    page.sex.setCurrentText("Female")
    page.ages.setCurrentText("15-24")
    assert drawn(page)["Observed"].y[0] == pytest.approx(100 * survey(1990).rates[3].rate)
    assert page.grid.whole_table()[2][1:6] == ["synthetic 1995", "Observed", "15+", "", 2.0]


def test_the_chosen_observation_stays_chosen_in_another_view_and_among_more(page, window):
    choose(page, 1995)
    page.ages.setCurrentText("65+")
    study = window.document.study
    more = study.baseline.with_evidence([survey(1980), *study.baseline.observations])
    window.document.show(replace(study, baseline=more))
    assert page.grid.selectedItems()[0].text() == "1995"
    assert page.controls.reason.placeholderText() == "Why leave out 1995?"


def test_leaving_out_moves_the_series_and_is_one_step_of_undo(page, window):
    before = drawn(page)["Series, with 80% interval"].y
    row = choose(page, 2005)
    assert page.grid.item(row, 8).text() == "Used, but contradicted"
    assert "contradict that of 2005" in page.grid.item(row, 8).toolTip()
    click(page.controls.leave_out)
    assert "reason first" in banner(window)
    assert window.undo_stack.count() == 0

    type_into(page.controls.reason, "<b>Cities</b> only")
    lines = drawn(page)
    assert page.grid.item(row, 8).text() == "Left out: <b>Cities</b> only"
    assert (list(lines["Left out"].x), "Contradicted" in lines) == ([2005], False)
    assert lines["With all observations"].y == before
    assert lines["Series, with 80% interval"].y[35] < before[35] - 0.5
    assert window.undo_stack.count() == 1

    window.undo_stack.undo()
    assert drawn(page)["Series, with 80% interval"].y == before
    window.undo_stack.redo()
    click(page.controls.take_back)
    assert "With all observations" not in drawn(page)
    assert drawn(page)["Series, with 80% interval"].y == before


def test_the_last_observation_stays_and_a_projection_needs_no_leaving_out(page, window):
    choose(page, 2015)
    assert not page.controls.leave_out.isEnabled()
    window.document.open(("RWA", "", 2022))
    type_into(page.controls.reason, "Why not")
    assert "one observation at least" in banner(window)
    assert page.chosen.is_used


def test_with_nothing_in_use_one_can_still_be_taken_back(page, window):
    study = window.document.study
    none = tuple(replace(each, left_out="no") for each in study.baseline.observations)
    window.document.show(replace(study, baseline=replace(study.baseline, evidence=none)))
    assert not page.chart.isVisible()
    assert "Take one back" in page.distance.text()
    choose(page, 1990)
    click(page.controls.take_back)
    assert list(drawn(page)["Observed"].x) == [1990]


def test_what_the_user_says_outlasts_a_new_graduation_and_a_new_download(page, window):
    row = choose(page, 1990)
    page.controls.measure.activated.emit(list(Measure).index(Measure.TESTED))
    assert page.grid.item(row, 4).text() == "Tested"
    type_into(page.controls.reason, "Too old")
    go_to(window, "initialize").graduation.activated.emit(1)
    assert window.undo_stack.count() == 3
    first = window.document.study.baseline.with_evidence([survey(1990)]).observations[0]
    assert (first.measure, first.left_out) == (Measure.TESTED, "Too old")


def test_a_click_on_a_point_chooses_it_and_the_other_tabs_follow(page):
    chart = page.chart.chart
    point = chart.pixel_point(1996, 40).toPoint()
    QTest.mouseClick(chart.viewport(), Qt.MouseButton.LeftButton, pos=point)
    assert page.chosen.year == 1995
    page.tabs.setCurrentIndex(1)
    ages, born = (each.chart.lines[0] for each in page.coverage)
    assert (ages.x[0], ages.y[:2], born.y[:2]) == (1990, [15, 24], [1975, 1966])
    page.tabs.setCurrentIndex(3)
    assert page.rates.whole_table()[1][:4] == [1995, "Male", "15-24", "1971–1980"]
    page.tabs.setCurrentIndex(2)
    year, rate, lower, upper, *_ = page.by_year.whole_table()[1]
    assert (year, rate) == ("1970", page.series.projection.rate(1970))
    assert lower < rate < upper
    assert (lower, upper) == pytest.approx([edge[0] for edge in chart.lines[0].band])
    click(page.copy_button)
    assert "\n1970\t" in QApplication.clipboard().text()


def test_an_observation_of_another_group_gets_its_own_chart(page, window):
    study = window.document.study
    added = [*study.baseline.observations, survey(2012, [AgeGroup(15, 49)])]
    window.document.show(replace(study, baseline=study.baseline.with_evidence(added)))
    page.ages.setCurrentText("15-49")
    assert list(drawn(page)["Observed"].x) == [2000, 2012]


def test_the_pooled_base_is_offered_and_reaches_the_other_pages(page, window):
    assert '"Constant" does not use' in page.on_base.text()
    click(page.use_pooled)
    study = window.document.study
    assert [each.base for each in study.scenarios] == [Base.CONSTANT, Base.POOLED]
    assert (study.scenario, page.use_pooled.isVisible()) == (POOLED, False)

    step = go_to(window, "scenario")
    assert step.bases[Base.POOLED].isChecked()
    assert "fitted to the observations" in step.grid.cell(0, 0).toolTip()
    assert [line.name for line in step.chart.lines[:2]] == ["Male", "Male: pooled base"]
    tables = go_to(window, "tables")
    set_report_year(window, 1975)
    fitted = 100 * study.baseline.pooled.rate(1975, Sex.MALE, ADULTS)
    assert tables.broad_rates.whole_table()[4][1] == pytest.approx(fitted)
    charts = go_to(window, "charts")
    charts.tabs.setCurrentIndex(1)
    assert charts.courses[ADULTS].chart.lines[0].x[0] == 1970
    assert go_to(window, "seek").answer.plan.start == POOLED
