import random

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.gui.education.scenario.changes import without_rates
from galp_desktop.models.education.axes import SEXES
from galp_desktop.models.education.edits import Rate, RateEdit
from galp_desktop.models.education.scenario import PRESETS, EducationScenario
from tests.gui.driving import banner, click, click_item, drop, go_to, type_in_cell, type_into

SHIFT = Qt.KeyboardModifier.ShiftModifier


def show(page, tab):
    page.tabs.setCurrentWidget(tab)
    QApplication.processEvents()
    return tab


def choose(box, text):
    box.setCurrentText(text)
    assert box.currentText() == text
    box.activated.emit(box.currentIndex())


def press(grid, caption):
    next(action for action in grid.actions() if action.text() == caption).trigger()


def paste(grid, text):
    QApplication.clipboard().setText(text)
    press(grid, "Paste")


def shown(grid, row, count=3):
    return [grid.item(row, column).text() for column in range(count)]


def is_tinted(grid, row, column):
    return grid.item(row, column).background().style() != Qt.BrushStyle.NoBrush


def is_editable(grid, row, column):
    return bool(grid.item(row, column).flags() & Qt.ItemFlag.ItemIsEditable)


@pytest.fixture
def fertility(page):
    """The grid of total fertility, in free mode."""
    choose(show(page, page.rules).boxes["mode"], "Free")
    show(page, page.rates).show_rate(Rate.TOTAL_FERTILITY)
    return page.rates.grid


def test_each_preset_is_one_click_and_one_undo(education, document, page):
    for name in reversed(PRESETS):
        click(page.presets.buttons[name])
        assert document.study.scenario == PRESETS[name]
        assert [each for each, card in page.presets.buttons.items() if card.isChecked()] == [name]
    assert education.undo_stack.count() == len(PRESETS)
    click(page.presets.buttons["get"])
    assert page.presets.buttons["get"].isChecked()
    education.undo_stack.undo()
    assert page.presets.buttons["cer"].isChecked()


def test_the_chart_follows_an_edit_on_an_axis_that_does_not_narrow(page):
    page.effect.box.setCurrentText("Mean years of schooling")
    chart = page.effect.chart.chart
    axis, last = chart.view_box.viewRange()[1], chart.lines[0].y[-1]
    click(page.presets.buttons["cer"])
    assert chart.lines[0].y[-1] < last - 2
    assert chart.view_box.viewRange()[1] == axis


def test_a_preset_keeps_the_users_numbers_until_they_are_cleared(document, page):
    type_in_cell(show(page, page.levels).grid, 0, 0, "1,8")
    click(show(page, page.presets).buttons["modern"])
    assert document.study.scenario.fertility_ratios[0] == 1.8
    assert (page.scenarios.currentText(), page.tabs.tabText(2)) == ("Modern, edited", "By Level •")
    click(page.clear)
    assert document.study.scenario == PRESETS["modern"]
    assert not page.clear.isEnabled()


def test_a_given_name_follows_the_rules_and_the_users_own_stays(education, document, page):
    rules = show(page, page.rules).boxes
    choose(rules["education"], "National trend")
    assert page.scenarios.currentText() == "National trend"
    choose(rules["mode"], "Free")
    choose(rules["fertility"], "National target")
    assert page.scenarios.currentText() == "National trend + National target"
    click(go_to(education, "compare").scenarios.duplicate)
    click(show(go_to(education, "scenario"), page.presets).buttons["ft"])
    assert page.scenarios.currentText() == "Fast track"
    document.edit("Rename", document.study.with_renamed("Plan"))
    click(page.presets.buttons["sdg"])
    assert (document.study.scenario.name, document.study.scenario.education) == ("Plan", "sdg")


def test_two_scenarios_never_get_one_name(document, page):
    document.edit("Add", document.study.with_added(PRESETS["cer"]))
    choose(show(page, page.rules).boxes["education"], "Global education trend")
    labels = [each.label for each in document.study.scenarios]
    assert labels == ["Global education trend", "Global education trend (2)"]


def test_a_preset_replaces_only_a_new_scenario(document, page):
    click(page.presets.buttons["ft"])
    click(page.presets.buttons["get"])
    assert (document.study.scenarios, document.study.chosen) == ((PRESETS["get"], PRESETS["ft"]), 0)
    click(page.new)
    click(page.rename)
    type_into(page.name, "Plan")
    click(page.presets.buttons["sdg"])
    assert [(each.name, each.education) for each in document.study.scenarios[2:]] == [
        ("Plan", "sdg")
    ]


def test_what_the_mode_ignores_is_greyed_out(education, document, page):
    rules = show(page, page.rules)
    free_only = [rules.own_counts, *map(rules.boxes.get, ("fertility", "mortality", "migration"))]
    assert not any(each.isEnabled() for each in free_only)
    assert not is_editable(show(page, page.levels).grid, 0, 4)
    show(page, page.rates).show_rate(Rate.LIFE_EXPECTANCY)
    click_item(page.rates.grid, page.rates.grid.item(0, 0))
    paste(page.rates.grid, "70")
    assert "Grey cells" in banner(education)
    assert not document.study.scenario.rates

    choose(show(page, rules).boxes["mode"], "Free")
    assert all(each.isEnabled() for each in free_only)
    assert is_editable(show(page, page.rates).grid, 0, 0)
    choose(show(page, rules).boxes["fertility"], "Desired family size at once")
    assert is_editable(show(page, page.levels).grid, 0, 4)


def test_the_tables_own_counts_can_take_the_place_of_the_uns(document, page):
    choose(show(page, page.rules).boxes["mode"], "Free")
    for box in (page.rules.own_counts, page.rules.smooth):
        QTest.keyClick(box, Qt.Key.Key_Space)
    study = document.study
    assert study.projection.population()[0] == pytest.approx(study.baseline.table.counts.sum())
    assert study.scenario.smooth_fertility


def test_a_typed_transition_moves_that_part_of_the_cohort(education, document, page):
    grid = show(page, page.rates).grid
    page.rates.part.setCurrentText("Female")
    assert grid.verticalHeaderItem(0).text() == "Primary, 5-9"
    type_in_cell(grid, 0, 0, "80")
    girls = document.study.projection.attainment(Sex.FEMALE, AgeGroup(5, 9))
    assert girls[1, 0] == pytest.approx(0.2, abs=0.002)
    assert (is_tinted(grid, 0, 0), is_tinted(grid, 0, 1)) == (True, False)
    grid.setCurrentCell(0, 0)
    click(page.rates.reset)
    assert document.study.scenario == PRESETS["get"]


@pytest.mark.parametrize("rate", list(Rate))
def test_every_rate_can_be_typed_and_reads_back(page, fertility, rate):
    page.rates.show_rate(rate)
    row = min(3, fertility.rowCount() - 1)
    typed = round(fertility.item(row, 2).value * 1.05 + 1)
    type_in_cell(fertility, row, 2, str(typed))
    assert fertility.item(row, 2).value == pytest.approx(typed, rel=1e-3)


@pytest.mark.parametrize(("typed", "fault"), [("16", "between 0 and 15"), ("2x", "not a number")])
def test_a_bad_number_is_refused_and_the_old_one_returns(education, fertility, typed, fault):
    before = shown(fertility, 0)
    type_in_cell(fertility, 0, 1, typed)
    assert fault in banner(education)
    assert shown(fertility, 0) == before


def test_paste_fill_and_interpolate_are_one_undo_each(education, page, fertility):
    steps = education.undo_stack.count()
    click_item(fertility, fertility.item(0, 0))
    paste(fertility, "4\t9\t2,125\r\n3\t\t\r\n")
    assert fertility.item(0, 2).value == pytest.approx(2.125)
    click_item(fertility, fertility.item(0, 2), SHIFT)
    click(page.rates.interpolate)
    assert shown(fertility, 0, 2) == ["4.00", "3.06"]
    click_item(fertility, fertility.item(1, 0))
    click(page.rates.fill)
    assert fertility.item(1, 16).text() == "3.00"
    assert education.undo_stack.count() == steps + 3


@pytest.mark.parametrize(
    "copied",
    [
        "\t2021–2026\t2016–2021\nTertiary\t1.2\t1.1\n",
        "Period\tTertiary\n2016-2021\t1.1\n2021-2026\t1.2\n",
    ],
)
def test_cells_copied_with_headings_go_to_their_place(fertility, copied):
    click_item(fertility, fertility.item(0, 0))
    paste(fertility, copied)
    assert shown(fertility, 3)[1:] == ["1.10", "1.20"]
    assert not is_tinted(fertility, 0, 0)


@pytest.mark.parametrize("copied", ["1\n2\n3", "1\tx", "\t2020-2025\nPrimary\t2", "\n"])
def test_a_paste_that_does_not_fit_changes_nothing(education, document, fertility, copied):
    click_item(fertility, fertility.item(3, 0))
    paste(fertility, copied)
    assert education.workspace.banner.property("role") == "error"
    assert not document.study.scenario.rates


@pytest.mark.parametrize("rate", [Rate.DEATHS, Rate.TRANSITION, Rate.FERTILITY])
def test_a_grid_survives_the_trip_to_excel_and_back(document, page, fertility, rate):
    page.rates.show_rate(rate)
    before = document.study.projection.population()
    fertility.clearSelection()
    press(fertility, "Copy")
    press(fertility, "Paste")
    assert len(document.study.scenario.rates) == fertility.rowCount() * fertility.columnCount()
    assert document.study.projection.population() == pytest.approx(before, rel=2e-3)


def test_a_pasted_number_is_not_taken_for_an_age_group(page, fertility):
    page.rates.show_rate(Rate.DEATHS)
    click_item(fertility, fertility.item(12, 0))
    paste(fertility, "5.9\t5.5")
    assert shown(fertility, 12, 2) == ["5.90", "5.50"]


def test_migrants_are_typed_with_thousands(page, fertility):
    page.rates.show_rate(Rate.MIGRATION)
    type_in_cell(fertility, 0, 0, "-1,500")
    assert fertility.item(0, 0).text() == "-1,500"


def test_resetting_cells_leaves_every_other_year_and_sex_as_it_was():
    def yearly(scenario):
        values = np.full((2, 40), np.nan)
        for edit in scenario.rates:
            for place, sex in enumerate(SEXES):
                if edit.sex in (sex, Sex.BOTH):
                    share = edit.value / (2 if edit.sex is Sex.BOTH else 1)
                    values[place, edit.years[0] : edit.years[1] + 1] = share
        return values

    chance = random.Random(1)
    for _ in range(200):
        spans = [tuple(sorted(chance.choices(range(40), k=2))) for _ in range(4)]
        edits = [
            RateEdit(Rate.MIGRATION, s, chance.random(), chance.choice(list(Sex))) for s in spans
        ]
        scenario, place, first = EducationScenario("", rates=tuple(edits)), chance.randrange(2), 15
        expected = yearly(scenario)
        expected[place, first : first + 5] = np.nan
        cell = RateEdit(Rate.MIGRATION, (first, first + 4), 0, SEXES[place])
        np.testing.assert_array_equal(yearly(without_rates(scenario, [cell])), expected)


def test_an_import_asks_what_its_figures_are_and_then_shows_them(
    education, page, fertility, tmp_path
):
    path = tmp_path / "figures.csv"
    path.write_text("period,sex,value\n2011-2016,male,66\n2011-2016,female,71\n", encoding="utf-8")
    drop(education, path)
    assert not page.rate_import.accept.isEnabled()
    page.rate_import.box.setCurrentText("Mortality")
    click(page.rate_import.accept)
    assert page.rates.rate.currentText() == Rate.LIFE_EXPECTANCY.label
    assert [fertility.item(row, 0).text() for row in range(2)] == ["66.0", "71.0"]
    assert "Read as" in banner(education)
    assert not page.rate_import.isVisible()


def test_imported_fertility_by_level_opens_its_tab(page, answer, tmp_path):
    path = tmp_path / "survey.csv"
    path.write_text("level,tfr\nnone,3.1\nprimary,2.5\nsecondary,2\ntertiary,1.7\n", "utf-8")
    answer(path)
    click(page.import_button)
    assert page.tabs.currentWidget() is page.levels
    assert page.levels.grid.item(0, 0).text() == "3.10"
    click_item(page.levels.grid, page.levels.grid.item(2, 0))
    press(page.levels.grid, "Reset")
    assert not page.clear.isEnabled()


def test_the_floor_stops_a_decline(document, page):
    click(page.presets.buttons["rapid"])
    type_in_cell(show(page, page.levels).floor, 0, 0, "1.5")
    assert document.study.projection.total_fertility_by_level[-1] == pytest.approx(1.5)


def test_enrolment_and_school_leaving_set_who_reaches_a_level(education, document, page):
    def ever_schooled(sex):
        return 1 - document.study.projection.attainment(sex, AgeGroup(15, 19))[-1, 0]

    click(page.presets.buttons["cer"])
    tab = show(page, page.schooling)
    type_in_cell(tab.intakes, 0, 2, "97")
    assert ever_schooled(Sex.FEMALE) == pytest.approx(0.97, abs=0.003)
    assert tab.intakes.item(0, 3).text() == "6"
    type_in_cell(tab.intakes, 0, 1, "10")
    assert "needs an enrolment ratio" in banner(education)
    click_item(tab.in_school, tab.in_school.item(0, 0))
    paste(tab.in_school, "95\t95\t40\t10")
    type_in_cell(tab.intakes, 0, 1, "10")
    assert ever_schooled(Sex.MALE) == pytest.approx(0.95, abs=0.003)
    tab.intakes.selectAll()
    press(tab.intakes, "Reset")
    assert not document.study.scenario.intakes


def test_a_milestone_is_added_changed_and_removed(education, document, page):
    tab = show(page, page.milestones)
    tab.level.setCurrentText("Tertiary")
    tab.sex.setCurrentText("Female")
    type_into(tab.year, "2041")
    type_into(tab.percent, "50")
    click(tab.add)
    type_in_cell(tab.grid, 0, 1, "70")
    women = document.study.projection.attainment(Sex.FEMALE, AgeGroup(30, 34))
    assert women[document.study.projection.years.index(2051), 3] >= 0.695
    type_in_cell(tab.grid, 0, 0, "1990")
    assert "from 2012 to 2100" in banner(education)
    click(tab.remove)
    assert document.study.scenario == PRESETS["get"]


def test_scenario_files_go_out_and_come_back(
    education, document, page, fertility, answer, tmp_path
):
    type_in_cell(fertility, 0, 0, "3.3")
    saved = document.study.scenario
    answer(tmp_path / "mine.toml")
    click(page.save)
    click(page.clear)
    go_to(education, "charts")
    drop(education, tmp_path / "mine.toml")
    assert document.study.scenario.rates == saved.rates
    assert (education.workspace.entry.name, page.scenarios.count()) == ("scenario", 2)


def test_the_keyboard_reaches_a_preset_and_the_last_year(education, document, page):
    page.tabs.setFocus()
    while education.focusWidget() is not page.presets.buttons["cer"]:
        QTest.keyClick(education.focusWidget(), Qt.Key.Key_Tab)
        assert education.focusWidget() is not page.tabs.tabBar(), "the focus went round"
    QTest.keyClick(education.focusWidget(), Qt.Key.Key_Space)
    QTest.keyClick(page.last_year, Qt.Key.Key_Up)
    assert (document.study.scenario.name, document.study.projection.years[-1]) == ("cer", 2091)
