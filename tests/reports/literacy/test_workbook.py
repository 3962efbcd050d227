import io
from dataclasses import replace

import openpyxl
import pandas as pd
import pytest
from openpyxl.worksheet.cell_range import CellRange

from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.files import checksum
from galp_desktop.i18n.language import Language, use_language
from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.scenario import AdultRule, AdultUnit, Base, EntryRule, Scenario
from galp_desktop.models.literacy.target import Goal, Target
from galp_desktop.reports.literacy.export import export
from galp_desktop.reports.literacy.results_csv import write_results
from galp_desktop.version import __version__


@pytest.fixture
def exported(tmp_path):
    def save(study, **options):
        export(study, tmp_path / "study.xlsx", **options)
        return openpyxl.load_workbook(tmp_path / "study.xlsx")

    return save


def texts(*sheets):
    return [
        cell for sheet in sheets for row in sheet.values for cell in row if isinstance(cell, str)
    ]


def rows_of(sheet, first_cell):
    return [row[1:] for row in sheet.values if row[0] == first_cell]


def test_results_are_those_of_the_csv_file(india_study, tmp_path):
    study = replace(india_study, chosen=0, last_year=2005)
    export(study, tmp_path / "india.xlsx")
    write_results(study.projections, text := io.StringIO())
    pd.testing.assert_frame_equal(
        pd.read_excel(tmp_path / "india.xlsx", "Results", engine="openpyxl"),
        pd.read_csv(io.StringIO(text.getvalue())),
        check_dtype=False,
        rtol=0,
        atol=2e-4,
    )


def test_indias_sheets_show_the_census_the_papers_figures_and_their_sources(india_study, exported):
    book = exported(india_study, other_files=[SourceFile("plan.toml", "12" * 32)])
    assert book.active["A1"].value == "India: literacy in 2030"

    assert book["Tables"]["A1"].value == "India, 2030"  # the report year comes first
    # The paper: 52% and 174 million illiterate women in 2001; 39% and 172 million in 2015.
    adults, in_2015 = rows_of(book["Tables"], "15+")[2], rows_of(book["Summary"], 2015)[0]
    assert (100 - adults[1], 100 - in_2015[1]) == pytest.approx((52, 39), abs=2)
    assert (adults[7], in_2015[7]) == pytest.approx((174e6, 172e6), rel=0.03)
    assert rows_of(book["Tables"], "15+")[3][0] == pytest.approx(adults[1] / adults[0])
    assert rows_of(book["Graduation"], "15")[0][5] == pytest.approx(75, abs=0.5)
    assert rows_of(book["Input"], "0-6")[0][:3] == (84_999_203, 0, 84_999_203)

    assert {
        checksum(SAMPLES / "india_2001.xlsx"),
        "12" * 32,
        india_study.baseline.population.description,
        f"GALP Desktop {__version__}",
        *(notice.text for notice in india_study.baseline.notices),
    } <= set(texts(book["Sources"]))
    assert (book["Results"].freeze_panes, book["Results"]["G2"].number_format) == ("A2", "#,##0")


def test_charts_are_native_with_visible_titled_axes(synthetic_study, exported):
    charts = [chart for sheet in exported(synthetic_study()) for chart in sheet._charts]
    assert {chart.tagname for chart in charts} == {"scatterChart", "barChart", "pieChart"}
    for chart in charts:
        axes = [] if chart.tagname == "pieChart" else [chart.x_axis, chart.y_axis]
        assert all(each.title.tx.rich.p[0].r[0].t for each in (chart, *axes))
        assert not any(axis.delete for axis in axes)


@pytest.mark.parametrize("formulas", [False, True])
def test_every_chart_stores_what_its_cells_hold(synthetic_study, tmp_path, formulas):
    export(synthetic_study(), tmp_path / "study.xlsx", formulas=formulas)
    book = openpyxl.load_workbook(tmp_path / "study.xlsx", data_only=True)
    series = [each for sheet in book for chart in sheet._charts for each in chart.series]
    assert len(series) > 6
    for each in series:
        reference = (each.val or each.yVal).numRef
        places = CellRange(reference.f).cells
        cells = [book["Chart data"].cell(*place).value for place in places]
        stored = {point.idx: float(point.v) for point in reference.numCache.pt}
        assert [stored.get(index) for index in range(len(cells))] == pytest.approx(cells)


def test_warnings_are_on_the_first_sheet_and_name_their_scenario(synthetic_study, exported):
    early = Scenario("early", entries=(EntryRule(Sex.BOTH, (1990, 1991), 50),))
    study = synthetic_study(
        Scenario("plain"), early, notices=(Notice(Message.verbatim("Doubt."), warning=True),)
    )
    first, second = [text for text in texts(exported(study).active) if text.startswith("Warning")]
    assert first == "Warning: Doubt."
    assert second.startswith('Warning: Scenario "early": The rule for 1990 to 1991')


def test_scenarios_are_told_in_words(synthetic_study, exported):
    entries = (EntryRule(Sex.FEMALE, (2001, 2005), 97.5, reach=True),)
    adults = (AdultRule(Sex.BOTH, (60, 100), (2003, 2003), -1500, AdultUnit.PERSONS),)
    book = exported(synthetic_study(Scenario("plan", Base.TREND, entries, adults)))
    shown = texts(book["Scenarios"])
    assert shown[: shown.index("Method")][-2:] == [
        "Female, 2001-2005: the rate at age 15 moves to 97.5% and stays.",
        "Both sexes, ages 60+, 2003: -1,500 persons at each age in each year. "
        "People who lose literacy: 432 a year, 432 in all.",
    ]


@pytest.mark.parametrize("formulas", [False, True])
@pytest.mark.parametrize("sex", [Sex.BOTH, Sex.FEMALE])
def test_only_the_tables_own_sex_appears(synthetic_study, exported, sex, formulas):
    book = exported(synthetic_study(sexes=[sex], last_year=2003), formulas=formulas)
    shown = " ".join(texts(*book))
    assert {each for each in Sex if each.label in shown} == {sex}
    assert {row[4] for row in book["Results"].values} == {"sex", sex}


def test_users_text_never_becomes_a_formula(synthetic_study, exported):
    study = synthetic_study(Scenario("=1+1\x07"), Scenario("@SUM(A1)"), last_year=2000)
    book = exported(study, other_files=[SourceFile("=cmd", "0")])
    assert not [cell for sheet in book for row in sheet for cell in row if cell.data_type == "f"]
    assert book["Results"]["C2"].value == "=1+1 "


def test_results_keep_their_name_and_header_in_any_language(synthetic_study, exported):
    use_language(Language("xx", ",", " ", lambda text: f"é {text}"))
    book = exported(synthetic_study(last_year=2001))
    assert [name for name in book.sheetnames if not name.startswith("é")] == ["Results"]
    assert not [text for text in texts(book["Results"]) if "é" in text]


def test_the_comparison_shows_that_india_misses_its_target(india_study, exported):
    """The paper: halving needs 74% by 2015; its first three scenarios give 59, 61 and 63%."""
    book = exported(replace(india_study, target=Target(Goal.HALVE, 2015, Sex.FEMALE)))
    for scenario, paper in zip(india_study.scenarios, (59, 61, 63), strict=True):
        outcome, parts = rows_of(book["Comparison"], scenario.label)
        assert outcome[0] == pytest.approx(paper, abs=2)
        assert outcome[0] - outcome[3] == pytest.approx(74, abs=0.5)
        assert sum(parts[:3]) == pytest.approx(parts[3])
    summary = " ".join(texts(book.active))
    assert 'misses the target "Illiteracy rate halved by 2015 (Female, 15+)" by 11.' in summary
    assert "Adult literacy, 2030" in summary


@pytest.mark.parametrize("goal", list(Goal))
def test_a_target_may_lie_beyond_the_last_year(synthetic_study, exported, goal):
    book = exported(replace(synthetic_study(last_year=2002), target=Target(goal, 2020)))
    assert len(rows_of(book["Comparison"], 2020)) == 1
    assert not rows_of(book["Adults by year"], 2020)


def test_a_target_that_the_table_cannot_judge_is_a_warning(synthetic_study, exported):
    study = replace(synthetic_study(sexes=[Sex.BOTH]), target=Target(Goal.PARITY, 2010))
    assert any("Warning: The target is left out" in text for text in texts(exported(study).active))
