import re
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from galp_desktop.analysis.targets.seeking import seek
from galp_desktop.analysis.targets.seeking_levers import Lever
from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import Message, Notice
from galp_desktop.i18n.language import Language, use_language
from galp_desktop.models.literacy.costs import Costs
from galp_desktop.models.literacy.scenario import AdultRule, AdultUnit, Scenario
from galp_desktop.models.literacy.target import Goal, Target
from galp_desktop.reports.kit.options import ReportOptions
from galp_desktop.reports.kit.rounding import persons_in_words
from galp_desktop.reports.literacy.export import export
from galp_desktop.reports.literacy.goal import people_to_teach


@pytest.fixture
def brief(qapp, tmp_path, pdf_pages):
    def save(study, **options):
        # On a worker thread, as the window does it.
        with ThreadPoolExecutor() as worker:
            worker.submit(export, study, tmp_path / "brief.pdf", ReportOptions(**options)).result()
        return pdf_pages(tmp_path / "brief.pdf")

    return save


def test_indias_brief_has_figures_scenarios_method_and_sources(india_study, brief):
    pages = brief(replace(india_study, target=Target(Goal.RATE, 2030, percent=75)))
    assert 'This scenario meets the target "75% literate by 2030 (Both sexes, 15+)".' in pages[0]
    assert len(pages) in (2, 3)
    assert pages[0].startswith("India: literacy in 2030 Data: Census of India 2001.")
    assert f"{india_study.projection.rate(2030):.1f}%" in pages[0]
    for text in (
        *(scenario.label for scenario in india_study.scenarios),
        "Cohort momentum",
        "Lutz & Scherbov 2006",
        india_study.baseline.table.source.sha256,
        india_study.baseline.population.description,
    ):
        assert text in " ".join(pages)


def test_longer_languages_fit_three_pages_with_their_own_numbers(india_study, brief):
    use_language(Language("xx", ",", ".", lambda text: text + " mot" * (len(text) // 16 + 1)))
    pages = brief(india_study)
    assert len(pages) <= 3
    assert f"{india_study.projection.rate(2030):.1f}%".replace(".", ",") in pages[0]


def test_a_warning_stands_between_the_findings_and_the_large_figures(synthetic_study, brief):
    doubt = Notice(Message.verbatim("<b>Doubt</b>"), warning=True)
    first = brief(synthetic_study(notices=(doubt,)))[0]
    assert (
        first.index("Literacy among")
        < first.index("Warning: <b>Doubt</b>")
        < first.index("Adult literacy")
    )


def test_many_edits_are_counted_instead_of_filling_pages(synthetic_study, brief):
    edits = {(Sex.MALE, 2001 + step): 80 + step / 10 for step in range(100)}
    pages = brief(synthetic_study(Scenario("dragged").with_entry_rates(edits), last_year=2100))
    assert len(pages) <= 3
    assert "listed in the workbook: 98" in " ".join(pages)


@pytest.mark.parametrize("last_year", [2000, 2012])
def test_a_table_of_both_sexes_shows_neither(synthetic_study, brief, last_year):
    text = " ".join(brief(synthetic_study(sexes=[Sex.BOTH], last_year=last_year)))
    assert {sex for sex in Sex if sex.label in text} == {Sex.BOTH}


def test_the_report_year_leads_and_is_kept_within_the_projection(india_study, brief):
    assert f"{india_study.projection.rate(2015):.1f}% in 2015" in brief(india_study, year=2015)[0]
    late = brief(india_study, year=2080)[0]
    assert late.startswith("India: literacy in 2030")
    assert "the report year is 2030 and not 2080" in late


def test_one_scenario_is_compared_with_nothing(india_study, brief):
    text = " ".join(brief(replace(india_study, scenarios=india_study.scenarios[:1], chosen=0)))
    assert not re.search("Comparison|Difference|momentum|Rate at age 15|Target|Learners", text)


def test_figures_are_rounded_and_the_file_is_named_only_under_sources(india_study, brief):
    rule = AdultRule(Sex.BOTH, (15, 49), (2005, 2030), 11.93277, AdultUnit.PERCENT_OF_ILLITERATE)
    pages = brief(india_study.with_scenario(Scenario("Plan", adults=(rule,))))
    body, sources = " ".join(pages).replace("GALP Desktop", "").split("Sources Item")
    assert "+11.9 % of illiterates" in body
    assert "269.5 million" in body
    assert not re.search(r"\d\.\d{3}|\d,\d{3},\d{3}|india_2001", body)
    for text in ("india_2001.xlsx", "The reading agrees", "World Population Prospects", "3.0 IGO"):
        assert text in sources
    assert "UNESCO" not in sources


@pytest.mark.parametrize(
    ("goal", "words"),
    [
        (Goal.HALVE, "It is the rate of illiteracy that is halved, from 38.6% in 2001 to 19.3%."),
        (
            Goal.HALVE_NUMBER,
            "illiterate that is halved, from 269.5 million in 2001 to 134.7 million",
        ),
    ],
)
def test_a_goals_brief_says_what_is_halved_and_whom_to_teach(india_study, brief, goal, words):
    target = Target(goal, 2020)
    answer = seek(india_study.baseline, target, Lever.ADULT)
    study = replace(india_study, target=target, costs=Costs(10, "USD", completion=50))
    first, *others = brief(study.with_added(answer.scenario))
    assert words in first
    assert f"Adults to teach up to 2020: {persons_in_words(answer.total_to_teach)}." in first
    assert f"Enrolments needed: {persons_in_words(2 * answer.total_to_teach)}." in " ".join(others)


def test_a_missed_goal_comes_with_the_campaign_that_would_meet_it(india_study, brief):
    target = Target(Goal.RATE, 2015, percent=75)
    answer = seek(india_study.baseline, target, Lever.ADULT, unit=AdultUnit.LEARNERS)
    first = brief(replace(india_study, target=target))[0]
    assert f"People to teach: {persons_in_words(answer.total_to_teach)}." in first
    hopeless = replace(india_study, target=replace(target, percent=99))
    assert "No campaign for ages 15-49" in brief(hopeless)[0]


def test_the_children_to_teach_are_those_that_goal_seeking_counts(india_study):
    answer = seek(india_study.baseline, Target(Goal.RATE, 2030, percent=83), Lever.ENTRY)
    assert answer.total_to_teach > 1e6
    found = people_to_teach(india_study.with_added(answer.scenario), 2030)
    assert found == pytest.approx((0, answer.total_to_teach))
