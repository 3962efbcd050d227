"""Every page with a synthetic table that stops at 49."""

import re
from dataclasses import replace

import pytest
from PySide6.QtWidgets import QLabel, QTabWidget

from galp_desktop.core.ages import ADULTS
from galp_desktop.gui.shared.charts.chart import Chart
from galp_desktop.gui.shared.widgets.grid import Grid
from galp_desktop.models.literacy.baseline import fitted_baseline
from galp_desktop.models.literacy.study import Study
from galp_desktop.models.literacy.target import Goal, Target
from tests.gui.driving import banner, go_to, set_report_year
from tests.synthetic_evidence import POOLED, study_to_49

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def words_on(page):
    yield from (each.text() for each in page.findChildren(QLabel))
    for grid in page.findChildren(Grid):
        for row in range(grid.rowCount()):
            yield from (grid.item(row, column).text() for column in range(grid.columnCount()))
    for chart in page.findChildren(Chart):
        view = chart.view_box.viewRect()
        yield from (name for name, _, _ in chart.key.entries)
        yield from (chart.value_at(x, view.center().y()) for x in (view.center().x(), 7, 2000))


def from_youth_alone():
    table = study_to_49().baseline
    youth = replace(table.observations[0], rates=table.observations[0].rates[:2])
    return Study(fitted_baseline("TUV", "", (youth,), table.population), (POOLED,), last_year=2020)


@pytest.mark.parametrize(
    "make",
    [
        study_to_49,
        lambda: replace(study_to_49(POOLED), target=Target(Goal.HALVE, 2020)),
        from_youth_alone,
    ],
)
def test_no_page_shows_nan_or_fails(window, make):
    window.document.show(make())
    for name in (name for name, entry in window.workspace.entries.items() if entry.needs_study):
        page = go_to(window, name)
        tabs = page.findChild(QTabWidget)
        for index in range(tabs.count() if tabs else 1):
            if tabs:
                tabs.setCurrentIndex(index)
            page.grab()
            assert not re.findall(r"\bnan\b", " ".join(words_on(page))), name
        assert banner(window) == ""


def test_the_covered_ages_are_shown_and_the_rest_is_empty_with_the_reason(window):
    window.document.show(study_to_49())
    set_report_year(window, 2000)
    assert go_to(window, "initialize").charts[1].value_at(60, 0) == "60"
    tables = go_to(window, "tables")
    assert [bool(tables.rates.item(7, sex).text()) for sex in range(3)] == [True, False, False]
    assert [bool(tables.broad_counts.item(row, 5).text()) for row in range(4)] == [1, 0, 0, 0]
    assert "born before 1951" in tables.remarks.text()
    charts = go_to(window, "charts")
    assert charts.pies[ADULTS][1].title == "Female, 15-49, 2000"
    charts.tabs.setCurrentIndex(2)
    assert charts.pyramid.value_at(1, 9) == "Female, 60-64\nNot observed: 5,000"


def test_a_target_for_the_youth_is_sought_and_one_for_all_adults_is_refused(window):
    window.document.show(study_to_49())
    page = go_to(window, "seek")
    assert str(page.answer.target.ages) == "15-24"
    page.target_bar.goal.setCurrentText("Gender parity")
    assert page.answer.total_to_teach > 0
    page.levers["adult"].setChecked(True)
    page.ages[1].setValue(90)  # in 2027, those up to 76 were observed
    assert "cannot be counted" in page.headline.text()
    page.target_bar.ages.setCurrentText("15+")
    assert page.answer is None
    assert "aged 15+ in 2030 were never observed" in page.headline.text()
    compared = go_to(window, "compare")
    assert compared.lines.is_empty
    assert "target is left out" in " ".join(each.text for each in compared.comparison.notices)
