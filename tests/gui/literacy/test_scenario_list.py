"""Step 3 keeps several scenarios, and tells the people and the cost of each campaign."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from galp_desktop.models.literacy.scenario import AdultUnit, Base
from tests.gui.driving import banner, click, go_to, type_in_cell, type_into


@pytest.fixture
def page(india):
    return go_to(india, "scenario")


def names(page):
    return [page.scenarios.itemText(index) for index in range(page.scenarios.count())]


def test_a_base_joins_the_list_once_and_replaces_nothing(page):
    for base in ("trend", "constant", "trend", "trend"):
        click(page.bases[base])
    assert (names(page), page.scenarios.currentText()) == (["Constant", "Trend"], "Trend")
    type_in_cell(page.grid, 0, 5, "50")
    click(page.bases["trend"])
    assert names(page) == ["Constant", "Trend, edited", "Trend"]
    type_in_cell(page.grid, 0, 5, "60")
    assert names(page) == ["Constant", "Trend, edited", "Trend, edited (2)"]
    assert [each.entries[0].percent for each in page.document.study.scenarios[1:]] == [50, 60]


def test_a_new_scenario_and_a_copy_take_a_base_in_place(page):
    click(page.new)
    click(page.bases["refined"])
    assert names(page) == ["Constant", "Scenario 2"]
    assert page.document.study.scenario.base == Base.REFINED
    click(page.delete)
    assert not page.delete.isEnabled()
    click(page.duplicate)
    click(page.bases["trend"])
    assert names(page) == ["Constant", "Trend"]


def test_a_name_is_typed_in_place_and_must_be_free(page, india):
    click(page.new)
    click(page.rename)
    type_into(page.name, "Plan <b>")
    assert (names(page)[1], page.name.isVisible()) == ("Plan <b>", False)
    click(page.rename)
    type_into(page.name, "Constant")
    assert "Another scenario" in banner(india)
    click(page.rename)
    QTest.keyClicks(page.name, "Oops")
    QTest.keyClick(page.name, Qt.Key.Key_Escape)
    assert (names(page)[1], page.scenarios.isVisible()) == ("Plan <b>", True)
    india.undo_stack.undo()
    assert names(page)[1] == "Scenario 2"


def test_a_campaign_starts_next_year_beside_its_base_and_tells_its_people(page):
    click(page.adults.add)
    assert names(page) == ["Constant", "Campaign"]
    line = page.adults.lines[0]
    type_into(line.amount, "700000")
    (rule,) = page.document.study.scenario.adults
    assert (rule.years, rule.unit) == ((2027, 2036), AdultUnit.LEARNERS)
    assert line.people.text() == "People taught: 700,000 a year, 7.0 million in all."
    line.unit.setCurrentText("persons per year of age")
    assert line.amount.value() == 20_000
    assert line.people.text() == "People taught: 700,000 a year, 7.0 million in all."
    click(page.bases["trend"])
    first, second = page.document.study.scenarios[1:]
    assert (first.base, second.base, first.adults) == ("constant", "trend", second.adults)


def test_the_budget_follows_the_costs_and_goes_with_the_last_campaign(page):
    assert not page.adults.budget.isEnabled()
    click(page.adults.add)
    type_into(page.adults.lines[0].amount, "8000")
    click(page.adults.budget)
    type_into(page.budget.costs.cost, "25")
    type_into(page.budget.costs.completion, "80")
    assert page.budget.grid.whole_table()[-1] == pytest.approx(["Total", 80e3, 100e3, 2.5e6])
    click(page.budget.copy)
    assert "Each enrolment costs 25," in QApplication.clipboard().text()
    click(page.adults.lines[0].remove)
    assert (page.budget.isVisible(), page.chart.isVisible()) == (False, True)


def test_apply_trend_is_one_tab_away(india, qtbot):
    india.activateWindow()
    india.workspace.open_page("scenario")
    india.workspace.buttons["scenario"].setFocus()
    page = india.workspace.page
    qtbot.waitUntil(lambda: india.focusWidget() is page.bases["constant"])
    QTest.keyClick(india.focusWidget(), Qt.Key.Key_Tab)
    assert india.focusWidget() is page.bases["trend"]
