import io
import math
from dataclasses import replace

import numpy as np
import pytest
from openpyxl import load_workbook

from galp_desktop.api.education import open_study, read_education_table, sample_tables, under
from galp_desktop.core.messages import InputError
from galp_desktop.i18n.language import Language, use_language
from galp_desktop.locations import SAMPLES
from galp_desktop.models.education.edits import Rate, RateEdit
from galp_desktop.models.education.rules import FertilityRule, Mode
from galp_desktop.models.education.scenario import preset
from galp_desktop.reports.education import assumptions, charts, overview, tables
from galp_desktop.reports.education.export import export
from galp_desktop.reports.education.indicators import Indicator
from galp_desktop.reports.education.results import write_results
from tests.importers.education.synthetic import read, tidy


@pytest.fixture
def india():
    """Two scenarios to 2051, of which the second is chosen."""
    study = under(open_study(sample_tables()[0]), [preset("cer"), preset("sdg+target_low")])
    return replace(study, chosen=1, last_year=2051)


@pytest.fixture
def adults_only(tmp_path):
    """A synthetic table from age 15, with a level whose name looks like a formula."""
    table = read(tmp_path, tidy(["none", "=1+1, Koranic", "tertiary"]))
    return replace(open_study(table), last_year=2022)


def test_the_csv_counts_everybody_once_and_can_be_read_again(india, tmp_path):
    export(india, tmp_path / "a.csv")
    lines = (tmp_path / "a.csv").read_text(encoding="utf-8").splitlines()
    assert lines[0] == "country,year,sex,age_group,level,population,scenario,area"
    assert len(lines) == 1 + 2 * 9 * 2 * 21 * 4
    assert lines[1].endswith(",sdg+target_low,")
    again = read_education_table(tmp_path / "a.csv", year=2031, select="cer")
    np.testing.assert_allclose(again.counts, india.projections[0].counts[4], atol=1e-4)


def test_children_without_a_level_are_never_shown_as_unschooled(adults_only):
    projection, text = adults_only.projection, io.StringIO()
    write_results([projection], text)
    children = [line.split(",") for line in text.getvalue().splitlines() if ",male,5-9," in line]
    assert [row[4] for row in children] == ["under 15"] * 3
    assert float(children[2][5]) == pytest.approx(projection.counts[2, 0, 1].sum())
    assert '''"'=1+1, Koranic"''' in text.getvalue()
    grey, lowest = charts.pyramid(projection, 2022).series[:2]
    assert (grey.name, lowest.values[:3], grey.values[3]) == ("Under 15", [0, 0, 0], 0)
    assert tables.by_age(projection, 2022).rows[1][2:5] == [None] * 3


def test_the_charts_hold_the_whole_population(india, adults_only):
    for projection in (india.projection, adults_only.projection):
        stacked = np.sum([each.values for each in charts.population(projection).series], axis=0)
        pyramid = charts.pyramid(projection, projection.years[-1])
        unit = {"Millions": 1e6, "Thousands": 1e3}[pyramid.value_title.split(":")[0]]
        np.testing.assert_allclose(1e6 * stacked, projection.population())
        total = unit * sum(sum(each.values) for each in pyramid.series)
        assert total == pytest.approx(projection.population()[-1])


def test_indicators_agree_with_the_counts(india):
    projection, people = india.projection, india.projection.counts[2].sum(axis=0)
    expected = {
        Indicator.POPULATION: people.sum(),
        Indicator.TOTAL_FERTILITY: projection.total_fertility[1],
        Indicator.CHILDREN: 100 * people[:3].sum() / people.sum(),
        Indicator.ELDERLY: 100 * people[13:].sum() / people.sum(),
        Indicator.LOWEST_LEVEL: 100 * people[3:, 0].sum() / people[3:].sum(),
        Indicator.HIGHEST_LEVEL: 100 * people[5:, 3].sum() / people[5:].sum(),
        Indicator.SCHOOLING_25: people[5:].sum(axis=0) @ [0, 4, 10, 16] / people[5:].sum(),
    }
    assert {each: each.in_year(projection, 2021) for each in expected} == pytest.approx(expected)
    assert math.isnan(Indicator.TOTAL_FERTILITY.in_year(projection, 2011))


def test_births_deaths_and_migrants_add_up_to_the_change(india):
    for _, births, deaths, migrants, change in tables.components(india.projection).rows:
        assert births - deaths + migrants == pytest.approx(change)


def test_the_grid_has_fertility_down_and_education_across(india):
    table = tables.grid(india.grid, Indicator.POPULATION)
    assert (table.rows[5][0], table.columns[3].heading) == tuple(
        reversed(india.scenario.label.split(" + "))
    )
    assert table.rows[5][3] == pytest.approx(india.projection.population()[-1])


def test_assumptions_are_those_that_the_run_used(india):
    edit = RateEdit(Rate.TOTAL_FERTILITY, (2020, 2029), 1.5)
    asked = replace(preset("get"), fertility=FertilityRule.CONSTANT, rates=(edit,))
    matched, free = (india.with_scenario(replace(asked, mode=mode)).projection for mode in Mode)
    assert FertilityRule.CONSTANT.description in assumptions.in_words(free)
    assert FertilityRule.CONSTANT.description not in assumptions.in_words(matched)
    assert [len(assumptions.entered_rates(each).rows) for each in (matched, free)] == [0, 1]


def test_a_notice_of_one_scenario_carries_its_name(india):
    study = under(india, [preset("get"), preset("ft")])
    (named,) = (n for n in overview.notices(study.projections) if "Milestones" in n.text)
    assert named.text.startswith("Fast track: ")
    use_language(Language("xx", ",", " ", lambda text: f"«{text}»"))
    assert "«Fast track»" in named.text


def test_the_workbook(india, tmp_path):
    india, path = replace(india, last_year=2016), tmp_path / "a é.xlsx"
    export(india, path, grid=True)
    book = load_workbook(path)
    assert {"Summary", "Comparison", "Grid", "Indicators", "Sources"} <= set(book.sheetnames)
    assert len(book["Summary"]._charts) == 2
    header, *rows = book["Results"].iter_rows(values_only=True)
    assert header[:6] == ("country", "year", "sex", "age_group", "level", "population")
    assert len({row[6] for row in rows}) == 1 + 24
    total = sum(row[5] for row in rows if (row[1], row[6]) == (2016, "sdg+target_low"))
    assert total == pytest.approx(india.projection.population()[-1])
    both = next(row for row in book["Indicators"].values if row[1:3] == (2016, "both"))
    assert both[3] == pytest.approx(total)
    assert india.baseline.table.source.sha256 in str(list(book["Sources"].values))
    assert "Warning: " in str(list(book["Summary"].values))


def test_users_names_stay_text_through_libreoffice(adults_only, tmp_path, libreoffice):
    export(adults_only, tmp_path / "a.xlsx")
    (converted,) = libreoffice(tmp_path / "a.xlsx")
    cells = [row[4] for row in load_workbook(converted)["Results"].iter_rows()]
    assert {cell.data_type for cell in cells} == {"s"}
    assert "=1+1, Koranic" in {cell.value for cell in cells}


def test_the_brief(india, tmp_path, pdf_pages, qapp):
    export(india, tmp_path / "a.pdf", grid=True)
    first, *others = pdf_pages(tmp_path / "a.pdf")
    assert first.startswith("India: education in 2030 Data: Census of India 2011.")
    in_2026, in_2031 = india.projection.population()[3:5] / 1e6
    assert f"grows from 1,261 million to {0.2 * in_2026 + 0.8 * in_2031:,.0f} million." in first
    assert "interpolated along a straight line between 2026 and 2031" in first
    assert "Warning: " in first
    for text in ("The scenarios in 2030", "Population, 2030", "These are assumptions", "CC BY 3.0"):
        assert text in " ".join(others)
    assert "Wittgenstein" not in " ".join(others)


def test_the_wittgenstein_centre_is_credited_where_its_figures_are_used(india):
    scenario = replace(india.scenario, imported=("wcde_data.csv",))
    assert "CC BY 4.0" in overview.Report(india.with_scenario(scenario)).credits[0]


@pytest.mark.parametrize("suffix", [".xlsx", ".pdf"])
def test_two_levels_over_a_single_step(tmp_path, suffix, qapp):
    study = replace(open_study(SAMPLES / "rwanda_2022.xlsx"), last_year=2027)
    export(study, tmp_path / f"a{suffix}", grid=True)
    assert (tmp_path / f"a{suffix}").stat().st_size > 10_000


def test_another_ending_is_refused(india, tmp_path):
    with pytest.raises(InputError, match=r"must end in \.xlsx"):
        export(india, tmp_path / "a.docx")
