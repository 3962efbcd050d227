"""The steps of docs/tutorial.md, against the paper's figures for India's women."""

import pytest

from galp_desktop.analysis.targets.seeking_levers import Lever
from galp_desktop.locations import SAMPLES
from tests.gui.driving import (
    banner,
    click,
    go_to,
    pick_country,
    set_report_year,
    type_in_cell,
    type_into,
)

FEMALE = 1
SCENARIO_FILES = sorted((SAMPLES / "scenarios").glob("india_*.toml"))


def test_typing_the_papers_scenarios(window):
    pick_country(window, "India 2001")
    page = go_to(window, "scenario")
    click(page.bases["constant"])
    set_report_year(window, 2015)

    def illiterate():
        return 100 - float(page.effect.item(FEMALE, 1).text())

    seen = [illiterate()]
    click(page.bases["trend"])
    seen.append(illiterate())
    type_in_cell(page.grid, FEMALE, 2005 - 2001, "100")
    page.grid.setCurrentCell(FEMALE, 2005 - 2001)
    click(page.fill)
    seen.append(illiterate())
    click(page.adults.add)
    line = page.adults.lines[0]
    line.sex.setCurrentText("Female")
    for box, value in zip(
        (*line.ages, *line.years, line.amount), (25, 25, 2010, 2030, 10), strict=True
    ):
        type_into(box, str(value))
    line.unit.setCurrentText("points")
    seen.append(illiterate())
    assert seen == pytest.approx([41, 39, 33, 31], abs=2)
    assert seen == sorted(set(seen), reverse=True)


def test_loading_comparing_and_seeking(india, answer):
    page = go_to(india, "compare")
    answer(*SCENARIO_FILES)
    click(page.scenarios.load)
    page.target_bar.sex.setCurrentText("Female")
    type_into(page.target_bar.year, "2015")
    page.target_bar.goal.setCurrentText("Halve the illiteracy rate")
    outcomes = page.comparison.outcomes
    assert [100 - each.value for each in outcomes] == pytest.approx([41, 37, 33, 31, 27], abs=2)
    assert all(each.from_target < 0 for each in outcomes)

    page = go_to(india, "seek")
    assert "within reach" in page.headline.text()
    page.levers[Lever.ENTRY].click()
    assert "out of reach" in page.headline.text()
    page.levers[Lever.ADULT].click()
    click(page.add)
    assert india.workspace.page.comparison.outcomes[-1].first_met == 2015


def test_one_bad_scenario_file_loads_none_and_is_named(india, answer, tmp_path):
    (tmp_path / "bad.toml").write_text('base = "sideways"', encoding="utf-8")
    answer(tmp_path / "bad.toml", *SCENARIO_FILES)
    click(go_to(india, "compare").scenarios.load)
    assert "bad.toml" in banner(india)
    assert len(india.document.study.scenarios) == 1
