import openpyxl
import pytest
from PySide6.QtWidgets import QApplication

from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.scenario import Base
from tests.gui.driving import banner, click, drop, go_to, type_into
from tests.synthetic_censuses import write_census


def test_one_click_turns_two_censuses_into_transitions_and_undo_takes_it_back(india):
    page, before = go_to(india, "censuses"), india.document.study
    assert page.comparison.years == (2001, 2011)
    page.sex.setCurrentText("Female")
    click(page.copy_button)
    assert "Literate in 2001 (%)\t72.66" in QApplication.clipboard().text()

    type_into(page.until, "2015")
    click(page.use_button)
    study = india.document.study
    assert study.scenario.name == "Adult change as in 2001-2011"
    assert {rule.years for rule in study.scenario.adults} == {(2002, 2015)}
    assert study.projection.rate(2015, "female") > before.projection.rate(2015, "female")
    assert [table.year for table in study.other_tables] == [2011]
    india.undo_stack.undo()
    undone = india.document.study
    assert (undone.scenarios, undone.other_tables) == (before.scenarios, ())


def test_the_page_follows_the_country(india):
    page = go_to(india, "censuses")
    india.document.open(("HND", "", 2013))
    assert (page.comparison.years, page.until.value()) == ((2001, 2013), 2025)
    india.document.open(("RWA", "", 2022))
    assert page.comparison is None
    assert "another year" in page.placeholder.text()
    assert not page.use_button.isVisible()


def test_a_third_census_brings_the_age_period_cohort_fit(india, tmp_path, answer):
    page = go_to(india, "censuses")
    page.tabs.setCurrentIndex(1)
    assert "three or more" in page.effects.text.text()
    assert not page.tabs.copy_button.isEnabled()
    answer(write_census(tmp_path / "synthetic.csv", 1991))
    click(page.add_button)
    assert "No data can tell" in page.effects.text.text()
    assert len(page.tabs.charts) == 3
    assert "independent, normal errors" in page.effects.text.text()
    tests = {name: verdict for name, *_, verdict in page.effects.tests.whole_table()[1:]}
    assert (len(tests), tests["No period effect"]) == (4, "Not rejected")
    click(page.tabs.copy_button)

    page.first.setCurrentText("2001")
    assert "different years" in page.placeholder.text()
    page.second.setCurrentText("2011")
    assert page.comparison.years == (2001, 2011)
    click(page.remove_button)
    assert "three or more" in page.effects.text.text()
    page.tabs.setCurrentIndex(0)
    assert page.tabs.copy_button.isEnabled()


def test_another_countrys_census_is_refused(india):
    go_to(india, "censuses")
    drop(india, SAMPLES / "honduras_2013.xlsx")
    assert "No table of India in another year" in banner(india)
    assert india.document.study.other_tables == ()


def test_the_refined_base_is_a_button_and_not_the_default(india):
    page = go_to(india, "scenario")
    assert india.document.study.scenario.base == Base.CONSTANT
    click(page.bases[Base.REFINED])
    assert india.document.study.scenario.base == Base.REFINED
    india.undo_stack.undo()
    assert page.bases[Base.CONSTANT].isChecked()


@pytest.fixture
def backtest(window, qtbot):
    """The page after a back-test of the samples: India and Honduras."""
    page = go_to(window, "backtest")
    assert not page.export_button.isEnabled()
    click(page.listed_button)
    qtbot.waitUntil(lambda: page.report is not None, timeout=60_000)
    return page


def test_the_back_test_is_filtered(backtest):
    def first_row():
        return backtest.grid.whole_table()[1]

    assert first_row()[:4] == ["15+", "8-12", 2, 3]  # Honduras is not by sex
    type_into(backtest.most, "10")
    backtest.sex.setCurrentText("Female")
    assert first_row()[:4] == ["15+", "8-12", 1, 1]
    # India's women: 47.8% in 2001, 59.3% in 2011.
    assert first_row()[4] == pytest.approx(11.45, abs=0.1)
    backtest.figure.setCurrentIndex(1)
    assert first_row()[4] == pytest.approx(-11.45, abs=0.1)
    backtest.once.setChecked(True)
    assert backtest.report.selection.each_place_once
    type_into(backtest.below, "40")
    assert "No comparison is left" in backtest.placeholder.text()
    assert not backtest.export_button.isEnabled()


def test_the_back_test_names_its_places_and_gives_a_verdict(backtest):
    assert backtest.subject.text() == "Honduras; India (2001-2013)"
    assert "Keeping the last value would be off by 7.6 points" in backtest.verdict.text()
    assert [row[0] for row in backtest.grid.whole_table()[1:]] == ["15+", "15-24", "25-64", "65+"]
    backtest.sex.setCurrentText("Female")
    backtest.figure.setCurrentIndex(3)
    [india] = backtest.grid.whole_table()[1:]
    assert india[:4] == ["India", "2001-2011", "15+", pytest.approx(11.45, abs=0.1)]


def test_the_back_test_is_exported(backtest, answer, tmp_path, qtbot):
    answer(tmp_path / "errors.xlsx")
    click(backtest.export_button)
    qtbot.waitUntil(lambda: not backtest.saving.is_running, timeout=60_000)
    rows = list(openpyxl.load_workbook(tmp_path / "errors.xlsx")["Comparisons"].values)
    assert {row[0] for row in rows[1:]} == {"HND", "IND"}


def test_the_back_test_follows_the_list_of_tables(backtest, window, qtbot):
    window.document.forget(("HND", "", 2013))
    go_to(window, "files")
    go_to(window, "backtest")
    assert backtest.report is None
    qtbot.waitUntil(lambda: backtest.report is not None, timeout=60_000)
    assert backtest.grid.whole_table()[1][:4] == ["15+", "8-12", 1, 2]


def test_old_figures_do_not_outlast_files_that_fail(backtest, window, qtbot):
    drop(window, SAMPLES / "rwanda_2022.xlsx")
    qtbot.waitUntil(lambda: "two or more years" in banner(window), timeout=60_000)
    assert not backtest.grid.isVisible()
