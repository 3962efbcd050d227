import pytest
from PySide6.QtWidgets import QApplication

from galp_desktop.analysis.targets.seeking_levers import Lever
from galp_desktop.gui.shared import clock
from galp_desktop.models.literacy.costs import Costs
from tests.gui.driving import go_to, type_into


@pytest.fixture
def page(india):
    """The paper's question: can illiteracy among India's women be halved by 2015?"""
    india.workspace.open_page("seek")
    page = india.workspace.page
    page.target_bar.sex.setCurrentText("Female")
    page.target_bar.year.setValue(2015)
    return page


def test_the_papers_question_takes_four_actions(india, page):
    assert "out of reach" in page.headline.text()
    assert "first later year" in page.explanation.text()
    page.levers[Lever.ADULT].click()
    assert "within reach" in page.headline.text()
    assert [line[0] for line in page.grid.whole_table()[1:]] == list(range(2002, 2016))
    page.copy.click()
    assert "People to teach" in QApplication.clipboard().text()

    page.add.click()
    projection = india.document.study.projection
    illiterate = [100 - projection.rate(year, "female") for year in (2001, 2015)]
    assert illiterate[1] == pytest.approx(illiterate[0] / 2, abs=0.01)
    assert [each.first_met for each in india.workspace.page.comparison.outcomes][-1] == 2015
    assert india.document.study.scenarios[1].name == "trend"
    india.undo_stack.undo()
    assert len(india.document.study.scenarios) == 1


def test_the_controls_shape_the_campaign(page):
    page.target_bar.goal.setCurrentText("Reach a rate")
    page.target_bar.percent.setValue(66)
    page.levers[Lever.ADULT].click()
    page.start.setCurrentText("Constant")
    page.ages[0].setValue(20)
    page.limits_years.click()
    page.period[0].setValue(2010)
    (rule,) = page.answer.scenario.adults
    assert (page.answer.scenario.base, rule.ages, rule.years) == (
        "constant",
        (20, 49),
        (2010, 2015),
    )
    assert page.chart.lines[1].y[-1] == pytest.approx(66, abs=0.01)


def test_a_question_without_an_answer_leaves_no_old_figures(page):
    page.levers[Lever.ADULT].click()
    page.ages[0].setValue(60)
    assert "backwards" in page.headline.text()
    assert not any([page.grid.isVisible(), page.chart.isVisible(), page.add.isEnabled()])


def test_a_target_that_is_met_adds_nothing(page):
    page.target_bar.goal.setCurrentText("Reach a rate")
    page.target_bar.percent.setValue(50)
    assert "no extra effort" in page.headline.text()
    assert not page.add.isEnabled()


def test_a_table_for_both_sexes_is_offered_no_parity(india, page):
    page.target_bar.goal.setCurrentText("Gender parity")
    assert page.answer.target.figure.is_gap
    india.document.open(("HND", "", 2013))
    assert page.target_bar.goal.findText("Gender parity") == -1
    assert page.headline.text().startswith("Illiteracy rate halved by 2015 (Both sexes, 15+)")


def test_the_effort_starts_next_year_and_comes_in_learners_with_a_budget(india):
    india.document.open(("IND", "", 2011))
    page = go_to(india, "seek")
    page.levers[Lever.ADULT].click()
    (rule,) = page.answer.scenario.adults
    assert (rule.years, rule.unit) == ((2027, 2030), "learners")
    assert "halves the rate, not the number" in page.explanation.text()
    type_into(page.costs.cost, "30")
    type_into(page.costs.currency, "USD")
    type_into(page.costs.completion, "50")
    assert india.document.study.costs == Costs(30, "USD", 50)
    headings, first, *_ = page.grid.whole_table()
    assert headings[1:4] == ["People to teach", "Enrolments", "Budget (USD)"]
    assert first[:4] == pytest.approx([2027, rule.amount, 2 * rule.amount, 60 * rule.amount])
    page.unit.setCurrentIndex(1)
    assert "of those still illiterate" in page.explanation.text()
    type_into(page.period[0], "2031")
    assert "too late" in page.headline.text()


def test_a_question_about_the_past_says_so(page):
    assert page.answer.plan.years[0] == 2002
    assert "which is past" in page.notices.summary.text()


def test_the_first_question_is_about_the_future_after_2030_too(india, monkeypatch):
    monkeypatch.setattr(clock, "this_year", lambda: 2030)
    answer = go_to(india, "seek").answer
    assert (answer.plan.years[0], answer.target.year) == (2031, 2035)


def test_a_pooled_study_opens_within_reach_and_halves_the_rate_on_screen(window):
    window.document.open(("IND", "", 2001))
    window.workspace.open_page("seek")
    page = window.workspace.page
    start = 100 - window.document.study.projection.rate(2001)
    table = 100 - window.document.study.projections[1].rate(2001)
    assert abs(start - table) > 0.1
    assert 100 - page.answer.level == pytest.approx(start / 2)
    assert f"from {start:.1f}% in 2001" in page.explanation.text()

    window.document.open(("IND", "", 2011))
    assert "within reach" in page.headline.text()
    page.levers[Lever.ENTRY].click()
    assert "out of reach" in page.headline.text()
    assert "% in 2011" in page.explanation.text()
