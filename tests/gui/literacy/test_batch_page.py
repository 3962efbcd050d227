import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QStyle

from galp_desktop.analysis.world.imputation import Imputation
from galp_desktop.api import literacy
from galp_desktop.gui.literacy.batch import page as page_module
from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.scenario import Base, Scenario
from tests.gui.driving import banner, click, click_item, drop, go_to, set_report_year, type_into
from tests.gui.shell.test_project_files import pressing
from tests.synthetic_world import level, rates, write

NAME, SCENARIO, FLAGS = 0, 2, 7


@pytest.fixture
def wait(qtbot):
    def until_done(page):
        qtbot.waitUntil(lambda: not (page.job.is_running or page.saving.is_running), timeout=60_000)

    return until_done


@pytest.fixture
def page(window, tmp_path, answer, wait):
    """Under the trend, with Niger, Mali (falling) and Chad projected, and Benin failed."""
    lines = [*level("NER", 2020, 80), *rates("MLI", 2020, (30, 50, 50)), *level("TCD", 2021, 20)]
    answer(write(tmp_path / "uis.csv", *lines, *rates("BEN", 2020, (50,))))
    page = go_to(window, "batch")
    choose(page.scenario, "Trend")
    click(page.files_button)
    wait(page)
    return page


def shown(grid, column=NAME):
    rows = (row for row in range(grid.rowCount()) if not grid.isRowHidden(row))
    return [grid.item(row, column).text() for row in rows]


def choose(box, text):
    box.setCurrentIndex(box.findText(text))
    box.activated.emit(box.currentIndex())


def test_the_review_sorts_filters_and_lists_failures(page):
    grid = page.review.grid
    assert shown(grid) == ["Chad", "Mali", "Niger"]
    grid.sortByColumn(3, Qt.SortOrder.DescendingOrder)
    assert shown(grid) == ["Niger", "Mali", "Chad"]
    assert "Falling trend" in shown(grid, FLAGS)[1]
    assert shown(page.failures) == ["Benin"]
    assert "no usable observation" in shown(page.failures, 2)[0]


def test_only_flagged_countries_stay_in_any_order(page, window, wait):
    click(page.listed_button)
    wait(page)
    assert shown(page.review.grid) == ["Guatemala", "Honduras", "India", "Rwanda"]
    flagged = {each.table.country for each in page.batch.projected if each.flags}
    page.review.only_flagged.setChecked(True)
    for order in Qt.SortOrder:
        page.review.grid.sortByColumn(1, order)
        assert all(shown(page.review.grid, FLAGS))
        assert len(shown(page.review.grid)) == len(flagged)


def test_a_click_opens_the_country_and_its_edited_scenario_is_used(page, window, wait):
    click_item(page.review.grid, page.review.grid.item(1, NAME))
    study = window.document.study
    assert (window.workspace.entry.name, study.key) == ("overview", ("MLI", "", 2020))
    assert study.scenario.base == Base.TREND
    window.document.edit_scenario("Edit", Scenario.plain(Base.CONSTANT))
    go_to(window, "batch")
    wait(page)
    assert shown(page.review.grid, SCENARIO) == ["Trend", "Constant", "Trend"]
    assert shown(page.review.grid, 4)[1] == f"{window.document.study.projection.rate(2030):.1f}"


def test_a_country_that_was_only_looked_at_follows_the_batch(page, window, wait):
    click(page.review.open_button)
    go_to(window, "batch")
    wait(page)
    choose(page.scenario, "Constant")
    wait(page)
    assert shown(page.review.grid, SCENARIO) == ["Constant"] * 3


def test_a_scenario_for_one_country(page, window, wait):
    click_item(page.review.grid, page.review.grid.item(2, 1))
    assert window.workspace.entry.name == "batch"
    choose(page.review.scenario, "Constant")
    wait(page)
    assert shown(page.review.grid, SCENARIO) == ["Trend", "Trend", "Constant"]
    choose(page.review.scenario, "Same as all")
    wait(page)
    assert shown(page.review.grid, SCENARIO) == ["Trend"] * 3


def test_own_scenarios_are_undone_and_saved(page, window, answer, tmp_path, wait):
    click_item(page.review.grid, page.review.grid.item(2, 1))
    choose(page.review.scenario, "Constant")
    wait(page)
    answer(saved := tmp_path / "world.galp")
    window.projects.save()
    for step, expected in (
        (window.undo_stack.undo, "Trend"),
        (lambda: window.undo_stack.setClean() or window.projects.open(saved), "Constant"),
    ):
        step()
        wait(page)
        assert shown(page.review.grid, SCENARIO) == ["Trend", "Trend", expected]
    window.projects.new()
    assert (page.batch, page.tabs.isVisible(), page.source_names.text()) == (None, False, "")


def test_the_batch_comes_back_with_a_project_whose_folder_has_moved(
    page, window, start, answer, tmp_path, wait
):
    type_into(page.last_year, "2040")
    choose(page.regions.missing, "Impute from neighbours")
    wait(page)
    assert window.isWindowModified()
    answer(tmp_path / "world.galp")
    window.projects.save()
    (moved := tmp_path / "moved").mkdir()
    for name in ("world.galp", "uis.csv"):
        (tmp_path / name).rename(moved / name)

    other = start()
    other.open_files([moved / "world.galp"])
    wait(again := other.workspace.page)
    assert again.review.grid.whole_table() == page.review.grid.whole_table()
    assert (again.batch.last_year, again.regions.imputation) == (2040, Imputation())
    assert other.undo_stack.isClean()


def test_a_setting_is_undone(page, window, wait):
    type_into(page.last_year, "2040")
    window.undo_stack.undo()
    wait(page)
    assert (page.last_year.value(), page.batch.last_year) == (2050, 2050)


def test_the_review_is_searched_and_follows_the_report_year(page, window):
    review = page.review
    review.search.setText("nig")
    assert (shown(review.grid), review.chosen.place) == (["Niger"], ("NER", ""))
    set_report_year(window, 2045)
    assert (shown(review.grid), review.grid.whole_table()[0][4]) == (["Niger"], "2045 15+ (%)")
    review.search.setText("nowhere")
    assert not review.open_button.isEnabled()


def test_a_place_shows_as_many_warnings_as_it_counts(page):
    review = page.review
    review.search.setText("mali")
    assert len(review.chosen.flags) > 0
    sign = (
        page.style().standardIcon(QStyle.StandardPixmap.SP_MessageBoxWarning).pixmap(16).toImage()
    )
    icons = [review.remarks.item(row).icon() for row in range(review.remarks.count())]
    count = sum(icon.pixmap(16).toImage() == sign for icon in icons)
    assert [str(count)] == shown(review.grid, FLAGS - 1)


def test_an_open_table_is_replaced_only_if_the_user_agrees(window, tmp_path, wait):
    window.document.open(key := ("IND", "", 2011))
    own = window.document.study.baseline.table
    page = go_to(window, "batch")
    drop(window, write(tmp_path / "uis.csv", *level("IND", 2011, 60)))
    wait(page)
    for scenario in ("Constant", "Same as all"):
        choose(page.review.scenario, scenario)
        wait(page)
        assert window.document.studies[key].baseline.table is own
    for reply, source in (("&No", "india_2011.xlsx"), ("&Yes", "uis.csv")):
        with pressing(reply):
            click(page.review.open_button)
        assert window.document.studies[key].baseline.table.source.name == source


def test_a_plan_for_one_census_is_not_put_on_a_later_one(page, window, wait):
    window.document.open(("IND", "", 2001))
    window.document.edit_scenario("Edit", Scenario.plain(Base.REFINED))
    click(page.listed_button)
    wait(page)
    assert set(shown(page.review.grid, SCENARIO)) == {"Trend"}
    assert any("India 2001" in notice.text for notice in page.batch.notices)


def test_a_file_that_was_corrected_is_read_again(page, tmp_path, wait):
    write(tmp_path / "uis.csv", *level("NER", 2020, 70))
    type_into(page.last_year, "2040")
    wait(page)
    assert shown(page.review.grid, 3) == ["70.0"]


def test_an_open_table_outranks_the_listed_file(page, window, wait):
    window.document.take(replace(literacy.read_table(SAMPLES / "india_2001.xlsx"), year=2011))
    click(page.listed_button)
    wait(page)
    expected = f"{window.document.study.projections[1].rate(2011):.1f}"
    assert shown(page.review.grid, 3)[2] == expected != "69.5"


def test_regions_show_coverage_and_impute_only_when_asked(page, wait):
    regions = page.regions
    page.tabs.setCurrentWidget(regions)
    assert shown(regions.grid) == ["SDG: World", "SDG: Sub-Saharan Africa"]
    coverage = shown(regions.grid, 6)
    assert shown(regions.grid, 8) == ["0", "0"]
    choose(regions.missing, "Impute from neighbours")
    wait(page)
    assert shown(regions.grid, 6) == coverage
    assert int(shown(regions.grid, 8)[1]) > 40
    assert "imputed people" in page.notices.summary.text()


def test_own_groupings_and_earlier_years(page, window, answer, tmp_path, wait):
    page.tabs.setCurrentWidget(page.regions)
    answer(groups := tmp_path / "groups.csv")
    groups.write_text("region,country\nOurs,Nijer\n")
    click(page.regions.add_groupings)
    assert "cell B2" in banner(window)
    groups.write_text("region,country\nOurs,Niger\n")
    click(page.regions.add_groupings)
    page.same_start.setChecked(True)
    type_into(page.first_year, "2015")
    wait(page)
    click_item(page.regions.grid, page.regions.grid.item(2, NAME))
    assert page.regions.chart.title == "Ours"
    assert page.regions.course.whole_table()[1][:2] == ["2015", pytest.approx(80)]
    assert list(page.regions.course.marked) == [2030 - 2015]


def test_cancelling_leaves_no_results_to_export(page, window, wait, monkeypatch):
    clicked, run_batch = threading.Event(), page_module.run_batch
    monkeypatch.setattr(page_module, "run_batch", lambda *a: clicked.wait(30) and run_batch(*a))
    click(page.again_button)
    click(page.job.cancel_button)
    clicked.set()
    wait(page)
    assert "Cancelled" in banner(window)
    assert not page.tabs.isVisible()
    assert not page.export_button.isEnabled()


def test_a_dropped_folder_without_tables_says_so(page, window, tmp_path, wait):
    (tmp_path / "empty").mkdir()
    drop(window, tmp_path / "empty")
    wait(page)
    assert "Nothing could be projected" in banner(window)
    assert not shown(page.review.grid)
    assert not page.export_button.isEnabled()


def test_exports_are_saved_but_never_over_an_input(page, window, answer, tmp_path, wait):
    actions = page.export_button.menu().actions()
    actions[3].trigger()
    assert "This is an input file" in banner(window)
    starts = {"a.xlsx": b"PK", "full.xlsx": b"PK", "excel.csv": b"\xef\xbb\xbfcountry"}
    starts |= {"b.csv": b"country,", "c.csv": b"INDICATOR_ID,COUNTRY_ID"}
    starts["d.csv"] = b"INDICATOR_ID,REGION_ID"
    for action, (name, start) in zip(actions, starts.items(), strict=True):
        answer(tmp_path / name)
        action.trigger()
        wait(page)
        assert (tmp_path / name).read_bytes().startswith(start)
    assert (tmp_path / "a.xlsx").stat().st_size < (tmp_path / "full.xlsx").stat().st_size


def test_flags_that_do_not_fit_go_on_in_further_lines_in_any_order(page, qtbot):
    grid = page.review.grid
    qtbot.waitUntil(lambda: len({grid.rowHeight(row) for row in range(3)}) == 1)
    grid.setColumnWidth(NAME, grid.columnWidth(NAME) + grid.columnWidth(FLAGS) - 60)
    qtbot.waitUntil(lambda: len({grid.rowHeight(row) for row in range(3)}) > 1)
    for order in Qt.SortOrder:
        grid.sortByColumn(3, order)
        heights = {name: grid.rowHeight(row) for row, name in enumerate(shown(grid))}
        assert heights["Mali"] >= heights["Niger"] + grid.fontMetrics().height()
