from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QLineEdit

from galp_desktop.core.ages import Sex
from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.target import Goal, Target

CAMPAIGN = SAMPLES / "scenarios" / "india_3_trend_and_campaign.toml"


@pytest.fixture
def page(india):
    india.workspace.open_page("compare")
    return india.workspace.page


def names(page):
    return [line[1] for line in page.scenarios.grid.whole_table()[1:]]


def figures(page, row):
    table = page.scenarios.grid.whole_table()
    return dict(zip(table[0], table[row + 1], strict=True))


def rename(page, qtbot, name):
    page.scenarios.rename.click()
    editor = next(each for each in page.scenarios.grid.findChildren(QLineEdit) if each.isVisible())
    editor.setText(name)
    qtbot.keyClick(editor, Qt.Key.Key_Return)
    QApplication.processEvents()


def test_every_change_to_the_list_can_be_undone(india, page, qtbot, answer):
    scenarios = page.scenarios
    assert not scenarios.delete.isEnabled()
    answer(CAMPAIGN)
    loaded = "Trend with a campaign for women aged 25"
    steps = [
        (scenarios.add_menu.actions()[1].trigger, ["Constant", "Trend"]),
        (scenarios.duplicate.click, ["Constant", "Trend", "Trend (2)"]),
        (lambda: rename(page, qtbot, "<b>Plan</b>"), ["Constant", "Trend", "<b>Plan</b>"]),
        (scenarios.to_top.click, ["<b>Plan</b>", "Constant", "Trend"]),
        (scenarios.delete.click, ["Constant", "Trend"]),
        (scenarios.load.click, ["Constant", "Trend", loaded]),
    ]
    for act, expected in steps:
        act()
        assert names(page) == expected
    for _, expected in reversed(steps):
        assert names(page) == expected
        india.undo_stack.undo()
    assert names(page) == ["Constant"]


def test_a_name_that_is_taken_is_refused(india, page, qtbot):
    page.scenarios.duplicate.click()
    rename(page, qtbot, "Constant")
    assert names(page) == ["Constant", "Constant (2)"]
    assert "Another scenario" in india.workspace.banner.message.text()


def test_a_click_chooses_the_scenario_that_is_saved(india, page, qtbot, answer, tmp_path):
    india.open_files([CAMPAIGN])
    india.workspace.open_page("compare")
    grid = page.scenarios.grid
    first = grid.visualItemRect(grid.cell(0, 1)).center()
    qtbot.mouseClick(grid.viewport(), Qt.MouseButton.LeftButton, pos=first)
    answer(tmp_path / "chosen.toml")
    page.scenarios.save.click()
    assert 'base = "constant"' in (tmp_path / "chosen.toml").read_text()


def test_the_papers_scenario_against_the_target_of_halving(india, page):
    page.take_files([CAMPAIGN])
    bar = page.target_bar
    bar.sex.setCurrentText("Female")
    bar.year.setValue(2015)
    assert india.document.study.target is None
    assert "From target" not in figures(page, 1)
    bar.goal.setCurrentText("Halve the illiteracy rate")

    assert india.document.study.target == Target(Goal.HALVE, 2015, Sex.FEMALE, percent=90)
    shown = figures(page, 1)
    # A separate calculation gives 51.7% illiterate in 2001, and 40.5% and 36.0% in 2015.
    assert shown["2015 (%)"] == pytest.approx(64.0, abs=0.3)
    assert shown["Difference from 1"] == pytest.approx(4.5, abs=0.3)
    assert shown["Cohort momentum"] == pytest.approx(11.2, abs=0.3)
    assert sum(bars.values[1] for bars in page.bars.chart.series) == pytest.approx(15.7, abs=0.3)
    assert page.lines.lines[-1].y[0] == pytest.approx(74.15, abs=0.15)
    page.scenarios.copy.click()
    assert "Illiteracy rate halved by 2015 (Female, 15+)" in QApplication.clipboard().text()
    india.undo_stack.undo()
    assert bar.goal.currentText() == "No target"


def test_many_scenarios_leave_the_chart_its_room(india, page):
    for _ in range(24):
        page.scenarios.duplicate.click()
    QApplication.processEvents()
    assert len(set(names(page))) == len(page.lines.lines) == 25
    assert page.lines.view_box.height() > 120


def test_a_scenario_that_does_not_fit_the_table_can_be_deleted(india, page):
    page.take_files([CAMPAIGN])
    for_women = india.document.study.scenarios
    india.document.open(("HND", "", 2001))
    india.document.show(replace(india.document.study, scenarios=for_women))
    assert page.comparison is None
    page.notices.unfold.click()
    assert "rule for one sex" in page.notices.details.item(0).text()
    page.scenarios.grid.selectRow(1)
    page.scenarios.delete.click()
    assert names(page) == ["Constant"]
    assert page.comparison is not None


def test_without_a_target_the_comparison_is_for_the_report_year(india):
    india.workspace.open_page("compare")
    page = india.workspace.page
    india.document.set_year(2040)
    assert page.comparison.figure.year == 2040
    page.target_bar.year.setValue(2025)
    assert india.document.year == 2025
    page.target_bar.goal.setCurrentText("Gender parity")
    india.document.set_year(2035)
    assert page.comparison.figure.year == 2025
