"""Reports under the pooled base, and with a table that stops at 49. The data are synthetic."""

import math
import re
from dataclasses import replace
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

from galp_desktop.analysis.world.batch import Batch, Projected, Regions
from galp_desktop.analysis.world.regions import sum_regions, tally_of
from galp_desktop.api.literacy import initialize
from galp_desktop.cli.main import main
from galp_desktop.core.ages import ADULTS, AgeGroup, Sex
from galp_desktop.core.logits import logit
from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.pooled.prior import effect_indexes
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.models.literacy.target import Goal, Target
from galp_desktop.reports.literacy.export import export
from galp_desktop.reports.literacy.world import tables
from galp_desktop.reports.literacy.world.export import export_batch
from galp_desktop.storage.project.file import Project, write_project
from tests.synthetic_evidence import POOLED, evidence_study, study_to_49, survey

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
TREND = Scenario.plain(Base.TREND)
NAN = re.compile(r"\bnan\b", re.IGNORECASE)


@pytest.fixture
def study():
    made = evidence_study(POOLED, TREND, last_year=2020)
    baseline = made.baseline
    return replace(made, baseline=baseline.with_left_out(baseline.observations[3], "=Cities only"))


def words(book):
    return " ".join(str(cell) for sheet in book for row in sheet.values for cell in row if cell)


def batch_of(*projections):
    first = projections[0]
    tallies = {"TUV": tally_of(first, first.years)}
    regions = Regions(sum_regions({"All": ["TUV"]}, tallies, first.years, [first]), None, {}, ())
    return Batch([Projected(each, ()) for each in projections], [], first.years[-1], regions, ())


def test_the_csv_has_a_pooled_scenarios_years_from_1970_with_intervals(study, tmp_path):
    export(study, tmp_path / "results.csv")
    rows = pd.read_csv(tmp_path / "results.csv")
    assert rows.groupby("scenario").year.min().to_dict() == {"pooled": 1970, "trend": 2000}
    old = rows.query("scenario == 'pooled' and age_group == '65+'")
    assert ((old.lower_80 < old.literacy_rate) & (old.literacy_rate < old.upper_80)).all()


def test_the_workbook_lists_and_draws_the_evidence(study, tmp_path):
    export(study, tmp_path / "pooled.xlsx")
    book = openpyxl.load_workbook(tmp_path / "pooled.xlsx")
    uses = {row[0]: row[10] for row in book["Evidence"].values if isinstance(row[0], int)}
    used = dict.fromkeys((1990, 1995, 2000, 2010), "Used")
    assert uses == used | {2005: "Left out: =Cities only", 2015: "Not used"}
    assert "The latest published rate is" in words([book["Evidence"]])
    assert survey(1990).source.sha256 in words([book["Sources"]])
    assert book["Results"]["D2"].value == 1970
    points = book["Evidence"]._charts[0].series[4]  # after two lines and two bounds
    assert [each.v for each in points.xVal.numRef.numCache.pt] == [1990, 1995, 2000]


def test_the_brief_has_the_evidence_only_under_the_pooled_base(study, qapp, tmp_path, pdf_pages):
    export(replace(study, scenarios=(POOLED,)), tmp_path / "pooled.pdf")
    text = " ".join(pdf_pages(tmp_path / "pooled.pdf"))
    for phrase in (
        "(synthetic data) Data: 4 observations from 1990 to 2010.",
        "Left out: =Cities only",
        "With all observations",
        "UIS projection",
    ):
        assert phrase in text
    assert "Graduation" not in text
    export(replace(study, scenarios=(TREND,)), tmp_path / "trend.pdf")
    assert "Cities only" not in " ".join(pdf_pages(tmp_path / "trend.pdf"))


def test_a_batch_gives_the_fitted_jump_off_the_observations_and_regions_intervals(study, tmp_path):
    batch = batch_of(study.projection, study_to_49(last_year=2020).projection)
    pooled, partial = tables.review_table(batch).rows
    assert pooled[3] == pytest.approx(100 * study.baseline.pooled.rate(2000, Sex.BOTH, ADULTS))
    assert (math.isnan(partial[3]), partial[-1]) == (True, "Old ages not observed")
    lower, upper = (bound[-1] for bound in batch.regions[0].interval())
    assert tables.regions_table(batch.regions, 2020).rows[0][2] == f"{lower:.1f} – {upper:.1f}"
    assert tables.region_course(batch.regions[0], [2020]).rows[0][4:6] == [lower, upper]
    export_batch(batch, tmp_path / "batch.xlsx")
    assert "Left out: =Cities only" in words(
        [openpyxl.load_workbook(tmp_path / "batch.xlsx")["Observations"]]
    )


def test_exports_leave_the_unobserved_empty_and_say_why(qapp, tmp_path, pdf_pages):
    study = replace(study_to_49(TREND, POOLED, last_year=2005), target=Target(Goal.RATE, 2004))
    for name in ("to 49.csv", "to 49.xlsx", "to 49.pdf"):
        export(study, tmp_path / name)
    rows = pd.read_csv(tmp_path / "to 49.csv").query("year >= 2000").set_index("age_group")
    assert rows.loc["15-24"].literacy_rate.between(50, 99).all()
    assert rows.loc["15+", "literate":].isna().all(axis=None)
    assert not NAN.search((tmp_path / "to 49.csv").read_text(encoding="utf-8"))
    book = openpyxl.load_workbook(tmp_path / "to 49.xlsx")
    for text in (words(book), " ".join(pdf_pages(tmp_path / "to 49.pdf"))):
        assert not NAN.search(text)
        for phrase in ("Not observed", "born before 1951", "15-49", "The target is left out"):
            assert phrase in text


def test_commands_leave_the_unobserved_empty_or_refuse(tmp_path, capsys):
    write_project(Project((study_to_49(POOLED),)), path := tmp_path / "to 49.galp")
    seek = ["seek", str(path), "--target", "90", "--year", "2030", "--lever", "adult"]
    assert main(["project", str(path)]) == 0
    assert main([*seek, "--age-group", "15-64"]) == 0
    assert main(seek) == 2
    out, errors = capsys.readouterr()
    assert not NAN.search(out)
    assert "aged 15+ in 2030 were never observed" in errors
    assert main(["project", str(path), "--format", "csv"]) == 0
    assert ",pooled,1970," in capsys.readouterr().out


def test_halving_takes_the_pooled_rate_where_the_table_has_none():
    baseline = study_to_49().baseline.with_evidence([survey(1990)])
    start = 100 * baseline.pooled.rate(2000, Sex.BOTH, ADULTS)
    assert Target(Goal.HALVE, 2020).level(baseline) == pytest.approx((100 + start) / 2)


def test_the_manuals_example():
    earlier, later = (initialize(SAMPLES / f"india_{year}.xlsx") for year in (2001, 2011))
    fit = later.with_evidence(earlier.observations).pooled
    cohorts, periods = (fit.effects[each] for each in effect_indexes([2001, 2011]))
    rates = [fit.rate(1974 + age, Sex.FEMALE, AgeGroup(age, age)) for age in (27, 37)]
    page = " ".join((Path(__file__).parents[3] / "docs/pooled.md").read_text("utf-8").split())
    assert f"C = {cohorts[0, 1, 27 - 15]:.3f}" in page
    assert f"P = {periods[0]:.3f}. The sum is {logit(rates[0]):.3f}" in page
    assert f"rate of {rates[0]:.1%}" in page
    assert f"P = {periods[1]:.3f}, and their rate is {rates[1]:.1%}" in page
