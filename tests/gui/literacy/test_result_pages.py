from xml.etree import ElementTree

import pytest
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from galp_desktop.core.ages import ADULTS
from galp_desktop.gui.shared.widgets.grid import copy_rows
from galp_desktop.models.literacy.graduation import Graduation
from tests.gui.driving import click, go_to, pick_country, set_report_year


@pytest.fixture
def india(india):
    """In the year of the census, whose printed figures are the expected ones."""
    set_report_year(india, 2001)
    return india


def headings(grid):
    return grid.whole_table()[0][1:]


def test_initialize_shows_three_series_for_each_sex_and_changes_the_graduation(india):
    page = go_to(india, "initialize")
    assert page.charts[1].value_at(17, 0).splitlines()[:3] == [
        "17",
        "Observed: 72.7",  # 33,624,686 of 46,275,899
        "Graduated: 72.7",
    ]
    assert "unknown age" in page.notices.item(0).text()
    page.graduation.activated.emit(1)
    assert india.document.study.baseline.graduation is Graduation.SMOOTH


def test_tables_follow_the_arrows_and_the_slider(india):
    page = go_to(india, "tables")
    year_bar = india.workspace.context.year_bar
    assert page.rates.item(0, 1).text() == "72.7"
    for _ in range(5):
        click(year_bar.later)
    assert page.rates.item(1, 1).text() == "72.7"  # the same cohort, five years on
    year_bar.slider.setValue(14)
    assert year_bar.box.value() == 2015
    male, female, _, parity, _ = page.broad_rates.whole_table()[4][1:]
    assert 100 - female == pytest.approx(40.5, abs=0.3)
    assert parity == pytest.approx(female / male)


def test_a_table_of_both_sexes_shows_no_male_or_female_figures(india):
    pick_country(india, "Guatemala")
    set_report_year(india, 2002)
    page = go_to(india, "tables")
    assert headings(page.broad_rates) == ["Both sexes (%)"]
    charts = go_to(india, "charts").tabs.charts
    assert [chart.title for chart in charts if "15" in chart.title] == [
        "Both sexes, 15+, 2002",
        "Both sexes, 15-24, 2002",
    ]


def test_copied_tables_say_what_they_are_and_hold_plain_numbers(india):
    click(go_to(india, "tables").copy_button)
    lines = QApplication.clipboard().text().splitlines()
    assert lines[0].startswith("India")
    label, male, *_ = lines[5].split("\t")
    assert label == "15–19"
    assert float(male) == pytest.approx(100 * 45_837_429 / 53_939_991, abs=1e-4)


def test_copied_text_cannot_become_a_formula(qapp):
    copy_rows([["=1+1", -2.5]])
    assert qapp.clipboard().text() == " =1+1\t-2.5\n"


@pytest.mark.parametrize("tab", range(3))
def test_axes_hold_still_as_the_year_moves(india, tab):
    page = go_to(india, "charts")
    page.tabs.setCurrentIndex(tab)
    ranges = [chart.view_box.viewRange() for chart in page.tabs.charts]
    first = page.tabs.grab().toImage()
    set_report_year(india, 2050)
    assert [chart.view_box.viewRange() for chart in page.tabs.charts] == ranges
    assert page.tabs.grab().toImage() != first


def test_values_on_hover(india):
    page = go_to(india, "charts")
    assert page.literate_bars.chart.value_at(0.2, 50).startswith("15-24\nMale: 84.")
    assert "Illiterate: 175," in page.pies[ADULTS][1].value_at(0, 0)
    page.tabs.setCurrentIndex(1)
    _, *sexes = page.courses[ADULTS].chart.value_at(2015, 0).splitlines()
    assert [" – " in line for line in sexes] == [True] * 3  # each has its interval
    page.tabs.setCurrentIndex(2)
    assert page.pyramid.value_at(-1, 1).startswith("Male, 20-24\nIlliterate: ")


def test_the_pyramid_tells_the_tables_figures(india):
    counts = go_to(india, "tables").counts
    literate, illiterate = (counts.item(1, column).text() for column in (1, 4))
    page = go_to(india, "charts")
    page.tabs.setCurrentIndex(2)
    said = page.pyramid.value_at(1, 1)
    assert said == f"Female, 20-24\nIlliterate: {illiterate}\nLiterate: {literate}"


def test_charts_are_copied_and_saved_with_their_source(india, answer, tmp_path):
    page = go_to(india, "charts")
    click(page.tabs.copy_button)
    assert QApplication.clipboard().image().width() > 2000
    for name in ("vue d'été.png", "vue d'été.svg"):
        answer(tmp_path / name)
        click(page.tabs.save_button)
    assert (
        QImage(str(tmp_path / "vue d'été.png")).width() == QApplication.clipboard().image().width()
    )
    words = " ".join(ElementTree.parse(tmp_path / "vue d'été.svg").getroot().itertext())
    assert "Female, 15+, 2001" in words
    assert "UN WPP 2024" in words
