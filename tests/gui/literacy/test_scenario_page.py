import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.scenario import AdultUnit
from galp_desktop.storage.scenario_file import read_scenario
from tests.gui.driving import (
    banner,
    click,
    click_item,
    drop,
    go_to,
    pick_country,
    type_in_cell,
    type_into,
)

MALE, FEMALE = 0, 1


@pytest.fixture
def page(india):
    return go_to(india, "scenario")


def rates(page, row, first, last):
    """The entry rates that the results rest on."""
    entered = list(page.document.study.projection.rates.values())[row][:, 0]
    return list(100 * entered[first - 2001 : last - 2000])


def near(*percents):
    return pytest.approx(percents, abs=0.1)


def select(page, row, first, last):
    click_item(page.grid, page.grid.item(row, first - 2001))
    click_item(page.grid, page.grid.item(row, last - 2001), Qt.KeyboardModifier.ShiftModifier)


def paste(page, text):
    QApplication.clipboard().setText(text)
    page.grid.paste()


def test_it_opens_at_constant_and_the_trend_is_one_undoable_click(page, india):
    assert rates(page, FEMALE, 2001, 2050) == near(*[75] * 50)
    before = page.effect.item(FEMALE, 1).text()
    click(page.bases["trend"])
    assert page.effect.item(FEMALE, 1).text() > before
    india.undo_stack.undo()
    assert page.effect.item(FEMALE, 1).text() == before
    india.undo_stack.redo()
    assert page.bases["trend"].isChecked()


@pytest.mark.parametrize("typed", ["90.5", "90,5", "90.5%"])
def test_a_typed_rate_changes_that_year_alone(page, india, typed):
    type_in_cell(page.grid, FEMALE, 4, typed)
    assert rates(page, FEMALE, 2004, 2006) == near(75, 90.5, 75)
    assert page.grid.item(FEMALE, 4).text() == "90.50"
    assert "Constant, edited" in india.status.text()


@pytest.mark.parametrize("typed", ["101", "-3", "many"])
def test_a_wrong_rate_is_refused_and_the_cell_put_back(page, india, typed):
    type_in_cell(page.grid, FEMALE, 4, typed)
    assert "not a percentage" in banner(india)
    assert page.grid.item(FEMALE, 4).text() == "75.05"
    assert india.undo_stack.count() == 0


@pytest.mark.parametrize("key", [Qt.Key.Key_Enter, Qt.Key.Key_Tab])
def test_enter_and_tab_go_on_to_the_next_year_without_opening_it(page, key):
    select(page, FEMALE, 2005, 2005)
    QTest.keyClick(page.grid, "9")
    QTest.keyClick(page.grid.indexWidget(page.grid.currentIndex()), key)
    QApplication.processEvents()
    assert rates(page, FEMALE, 2005, 2006) == near(9, 75)
    assert page.grid.currentColumn() == 2006 - 2001
    assert page.grid.state() != page.grid.State.EditingState


def test_persons_do_not_turn_into_everyone_when_the_unit_changes(page):
    click(page.adults.add)
    line = page.adults.lines[0]
    line.unit.setCurrentText("persons per year of age")
    type_into(line.amount, "40000")
    line.unit.setCurrentText("points")
    assert page.document.study.scenario.adults[0].amount < 1
    assert "1.4 million a year" in line.people.text()  # 40,000 at each of 35 ages


def test_a_loaded_scenario_says_once_that_it_was_edited(page, india):
    drop(india, SAMPLES / "scenarios" / "india_4_all_girls_literate.toml")
    name = page.document.study.scenario.name
    for column in (8, 9):
        type_in_cell(page.grid, FEMALE, column, "50")
    assert page.document.study.scenario.name == f"{name}, edited"


def test_the_observed_year_cannot_be_typed_over(page, india):
    type_in_cell(page.grid, FEMALE, 0, "90")
    assert india.undo_stack.count() == 0


def test_fill_interpolate_and_reset(page):
    type_in_cell(page.grid, MALE, 1, "60")
    type_in_cell(page.grid, MALE, 5, "100")
    select(page, MALE, 2002, 2006)
    click(page.interpolate)
    assert rates(page, MALE, 2002, 2006) == near(60, 70, 80, 90, 100)
    select(page, MALE, 2003, 2005)
    click(page.fill)
    assert rates(page, MALE, 2002, 2006) == near(60, 70, 70, 70, 100)
    click_item(page.grid, page.grid.item(MALE, 5))
    click(page.fill)
    assert rates(page, MALE, 2049, 2050) == [100, 100]
    page.grid.selectAll()
    page.grid.restore()
    assert rates(page, MALE, 2001, 2050) == near(*[85.45] * 50)


@pytest.mark.parametrize(
    "copied",
    [
        "80\t81,5\t82\r\n",
        "80\r\n81.5\r\n82\r\n",
        "2003\t80\n2004\t81.5\n2005\t82\n",
        "Year\tWomen\n2003\t80\n2004\t81.5\n2005\t82\n",
        "\t2003\t2004\t2005\nFemale\t80\t81.5\t82\n",
    ],
)
def test_a_paste_from_excel_is_one_step_in_any_arrangement(page, india, copied):
    select(page, FEMALE, 2003, 2003)
    paste(page, copied)
    assert rates(page, FEMALE, 2002, 2006) == near(75, 80, 81.5, 82, 75)
    assert rates(page, MALE, 2001, 2050) == near(*[85.45] * 50)
    assert india.undo_stack.count() == 1


def test_a_paste_with_one_bad_cell_changes_nothing(page, india):
    select(page, MALE, 2003, 2003)
    paste(page, "80\t#N/A\n70\t71\n")
    assert '"#N/A" is not a percentage' in banner(india)
    assert india.undo_stack.count() == 0


def test_a_paste_past_the_last_year_says_what_was_left_out(page, india):
    select(page, MALE, 2050, 2050)
    paste(page, "80\t81\t82")
    assert "left out: 2" in banner(india)


def test_the_copied_grid_pastes_back(page):
    click(page.bases["trend"])
    trend = rates(page, FEMALE, 2001, 2050)
    page.grid.copy()
    click(page.bases["constant"])
    page.grid.paste()
    assert rates(page, FEMALE, 2001, 2050) == near(*trend)


def test_a_drag_is_one_step_of_undo(page, india):
    chart, left = page.chart, Qt.MouseButton.LeftButton
    QTest.mousePress(chart.viewport(), left, pos=chart.pixel_point(2020, 75.05).toPoint())
    for percent in (70, 65, 60):
        QTest.mouseMove(chart.viewport(), chart.pixel_point(2023, percent).toPoint())
    QTest.mouseRelease(chart.viewport(), left)
    assert rates(page, FEMALE, 2019, 2021) == pytest.approx([75, 60, 75], abs=0.4)
    india.undo_stack.undo()
    assert page.document.study.scenario.entries == ()


def test_the_papers_campaign_can_be_typed_into_the_adult_panel(page, india):
    click(page.bases["trend"])
    click(page.adults.add)
    line = page.adults.lines[0]
    line.sex.setCurrentText("Female")
    line.unit.setCurrentText(AdultUnit.POINTS.label)
    for box, text in zip((*line.ages, *line.years), ("25", "25", "2010", "2030"), strict=True):
        type_into(box, text)
    type_into(line.amount, "10")
    page.document.set_year(2015)
    assert 100 - float(page.effect.item(FEMALE, 1).text()) == pytest.approx(36.0, abs=0.3)
    assert "was reduced" in india.workspace.notices.summary.text()
    click(line.remove)
    assert page.document.study.scenario.adults == ()
    india.undo_stack.undo()
    assert line.isVisible()


def test_scenario_files_are_dropped_in_and_saved_out(page, india, answer, tmp_path):
    sample = SAMPLES / "scenarios" / "india_4_all_girls_literate.toml"
    drop(india, sample)
    assert rates(page, FEMALE, 2005, 2005) == [100]
    answer(tmp_path / "copy.toml")
    click(page.save)
    assert read_scenario(tmp_path / "copy.toml") == read_scenario(sample)


def test_a_scenario_for_women_is_refused_for_a_table_of_both_sexes(page, india):
    pick_country(india, "Guatemala 2002")
    drop(india, SAMPLES / "scenarios" / "india_4_all_girls_literate.toml")
    assert "rule for one sex" in banner(india)
    assert page.document.study.scenarios == page.document.first_scenarios
    assert page.grid.rowCount() == 1
