from dataclasses import replace

import pytest

from galp_desktop.api.education import open_study, sample_tables
from galp_desktop.models.education.projection import OVER_25
from galp_desktop.reports.education.findings import by_year, findings, report_years
from galp_desktop.reports.education.indicators import Indicator


@pytest.fixture
def india():
    return replace(open_study(sample_tables()[0]), last_year=2050)


def kinds(found):
    return [each.message.kind for each in found.notices]


def test_a_year_between_steps_is_interpolated_and_says_so(india):
    in_2026, in_2031 = india.projection.mean_years(ages=OVER_25)[3:5]
    expected = 0.2 * in_2026 + 0.8 * in_2031
    assert Indicator.SCHOOLING_25.in_year(india.projection, 2030) == pytest.approx(expected)
    found = findings(india)
    assert f"rises to {expected:.1f} years in 2030, from 5.3 years in 2011." in found.sentences[0]
    assert kinds(found) == ["reports.year_interpolated"]
    assert "between 2026 and 2031" in found.figures.note
    table = by_year(india)
    assert [table.rows[at][0] for at in table.bold_rows] == ["2030"]
    assert "interpolated" in table.note


def test_fertility_is_that_of_the_five_years_around_it(india):
    fertility = findings(india).headlines[-1]
    assert fertility.label == "Children per woman, 2026-2031"
    assert fertility.figure == f"{india.projection.total_fertility[3]:.2f}"


def test_a_step_is_not_interpolated(india):
    assert kinds(findings(india, 2031)) == []


def test_the_year_is_kept_within_the_projection(india):
    assert report_years(india) == range(2011, 2047)
    assert (findings(india, 2050).year, kinds(findings(india, 2050))) == (
        2046,
        ["reports.year_outside"],
    )
    start = findings(india, 2000)
    assert start.sentences[0].startswith("In 2011, mean schooling")
    assert [column.heading for column in start.figures.columns] == ["Indicator", "2011"]
