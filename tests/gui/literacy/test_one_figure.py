"""Pages that show the same place start on the same base, and say which."""

from dataclasses import replace

import pytest

from galp_desktop.api.literacy import read_table
from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.reports.literacy import comparison, overview
from galp_desktop.reports.literacy.world.tables import notices_of

INDIA = ("IND", "", 2011)


def test_all_countries_gives_the_overviews_figure_and_counts_its_warnings(window, qtbot):
    window.document.take_table(replace(read_table(SAMPLES / "india_2001.xlsx"), country="NPL"))
    window.workspace.open_page("batch")
    page = window.workspace.page
    page.listed_button.click()
    qtbot.waitUntil(lambda: page.batch is not None, timeout=30_000)
    assert window.workspace.status == "Scenario: Pooled"
    by_country = {each.place[0]: each.projection for each in page.batch.projected}
    of_run = sum(each.warning for each in page.batch.notices)
    of_places = sum(n.warning for each in page.batch.projected for n in notices_of(each))
    assert of_places
    assert f"({of_run + of_places})" in page.notices.unfold.text()
    window.document.open(INDIA)
    assert by_country["IND"].rate(2030) == pytest.approx(window.document.study.series.rate(2030))


def test_areas_start_on_the_pooled_base_and_have_their_own_status(window, qtbot):
    window.document.open(INDIA)
    window.workspace.open_page("areas")
    page = window.workspace.page
    assert window.workspace.status_line.text() == ""
    page.sample_button.click()
    qtbot.waitUntil(lambda: page.report is not None, timeout=30_000)
    assert page.report.study.assumptions.scenario.base is Base.POOLED
    status = window.workspace.status_line.text()
    assert status.startswith("Synthetic country")
    assert "Pooled" in status


def test_a_pooled_brief_tells_its_own_method(window):
    window.document.open(INDIA)
    study = window.document.study
    first, second = overview.method(study)
    assert first.startswith("The pooled base")
    assert second.endswith("2011 alone: Trend.")
    assert dict(overview.facts(study))["Graduation"].startswith("Trend: ")


def test_a_briefs_differences_agree_with_its_rounded_rates(window):
    window.document.open(INDIA)
    for year in range(2020, 2031):
        compared = comparison.as_reported(window.document.study, year)
        first, second = comparison.outcomes(compared, decimals=1).rows
        assert second[3] == pytest.approx(round(second[1], 1) - round(first[1], 1))


def test_a_cohorts_change_agrees_with_its_rounded_rates(window):
    window.document.open(INDIA)
    window.workspace.open_page("censuses")
    before, after, change = (row[1:] for row in window.workspace.page.grid.whole_table()[-3:])
    shown = [round(b, 1) - round(a, 1) for a, b in zip(before, after, strict=True)]
    assert change == pytest.approx(shown)
