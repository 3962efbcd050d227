from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import Message, Notice
from galp_desktop.i18n.language import Language, use_language
from galp_desktop.models.literacy.scenario import Scenario
from galp_desktop.models.literacy.target import Goal, Target
from galp_desktop.reports.literacy.export import export


@pytest.fixture
def brief(qapp, tmp_path, pdf_pages):
    def save(study):
        # On a worker thread, as the window does it.
        with ThreadPoolExecutor() as worker:
            worker.submit(export, study, tmp_path / "brief.pdf").result()
        return pdf_pages(tmp_path / "brief.pdf")

    return save


def test_indias_brief_has_figures_scenarios_method_and_sources(india_study, brief):
    pages = brief(replace(india_study, target=Target(Goal.RATE, 2030, percent=75)))
    assert "75% literate by 2030 (Both sexes, 15+). This scenario meets it." in pages[0]
    assert len(pages) in (2, 3)
    assert pages[0].startswith("India: literacy projection, 2001-2030")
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


def test_a_warning_comes_before_any_figure(synthetic_study, brief):
    doubt = Notice(Message.verbatim("<b>Doubt</b>"), warning=True)
    first = brief(synthetic_study(notices=(doubt,)))[0]
    assert first.index("Warning: <b>Doubt</b>") < first.index("Adult literacy")


def test_many_edits_are_counted_instead_of_filling_pages(synthetic_study, brief):
    edits = {(Sex.MALE, 2001 + step): 80 + step / 10 for step in range(100)}
    pages = brief(synthetic_study(Scenario("dragged").with_entry_rates(edits), last_year=2100))
    assert len(pages) <= 3
    assert "listed in the workbook: 98" in " ".join(pages)


@pytest.mark.parametrize("last_year", [2000, 2012])
def test_a_table_of_both_sexes_shows_neither(synthetic_study, brief, last_year):
    text = " ".join(brief(synthetic_study(sexes=[Sex.BOTH], last_year=last_year)))
    assert {sex for sex in Sex if sex.label in text} == {Sex.BOTH}
