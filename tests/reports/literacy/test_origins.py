"""What reports call their data, and whom they credit. The tables are synthetic."""

import shutil
from dataclasses import replace

import openpyxl
import pytest

from galp_desktop.api import literacy
from galp_desktop.api.batch import Settings, run_batch
from galp_desktop.api.observations import gather
from galp_desktop.core.messages import Message, Notice
from galp_desktop.importers.folders import holds_results
from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.evidence import ObservedYear
from galp_desktop.models.literacy.study import Study
from galp_desktop.reports.kit.options import ReportOptions
from galp_desktop.reports.literacy import overview
from galp_desktop.reports.literacy.origins import credits_of, data_name
from galp_desktop.reports.literacy.world.export import export_batch
from tests.synthetic_world import level, write

AGES = [*(f"{age}-{age + 4}" for age in range(15, 65, 5)), "65+"]


def study_of(path):
    return Study(literacy.initialize(literacy.read_table(path, country="MLI", year=2011)))


def table(path, above="", below=""):
    rows = "".join(f"{ages},700,300\n" for ages in AGES)
    path.write_text(f"{above}Age,Literate,Illiterate\n{rows}{below}", encoding="utf-8")
    return path


@pytest.mark.parametrize(
    ("above", "below", "name"),
    [
        ("", "", "the table of 2011"),
        ("Table 4: Literacy by age group\n", "", '"Table 4: Literacy by age group", 2011'),
        ("Literacy by age group\n", "\nSource: RGPH 2011.\n", "RGPH 2011"),
        ("", "\nNote: Made up.\n", "the table of 2011"),
    ],
)
def test_a_table_is_named_from_its_file_and_never_by_its_files_name(tmp_path, above, below, name):
    path = table(tmp_path / "census.csv", above, below)
    assert data_name(study_of(path).projection, ReportOptions(input_files=[path])) == name


def test_a_file_that_has_changed_or_gone_gives_no_name(tmp_path):
    path = table(tmp_path / "a.csv", below="\nSource: The first\n")
    projection = study_of(path).projection
    table(path, below="\nSource: The second\n")
    files = [tmp_path / "gone" / "a.csv", path]
    assert data_name(projection, ReportOptions(input_files=files)) == "the table of 2011"
    assert data_name(projection, ReportOptions(data_name=" My\n survey. ")) == "My survey"


def test_every_sample_is_named_as_its_census_but_a_namesake_is_not(tmp_path):
    for path in SAMPLES.glob("*.xlsx"):
        projection = Study(literacy.initialize(literacy.read_table(path))).projection
        assert data_name(projection) == "Census of " + path.stem.replace("_", " ").title()
    other = shutil.copy(SAMPLES / "rwanda_2022.xlsx", tmp_path / "india_2011.xlsx")
    projection = Study(literacy.initialize(literacy.read_table(other))).projection
    assert data_name(projection) == "the table of 2022"


def test_the_pooled_base_names_its_few_censuses():
    tables = [literacy.read_table(SAMPLES / f"india_{year}.xlsx") for year in (2001, 2011)]
    baseline = literacy.initialize(tables[1]).with_evidence(map(ObservedYear.of_table, tables))
    projection = Study(baseline, (literacy.find_scenario("pooled"),)).projection
    assert data_name(projection) == "Census of India 2001; Census of India 2011"


def test_synthetic_data_are_called_so_in_the_title(tmp_path):
    study = study_of(table(tmp_path / "a.csv"))
    assert "synthetic" not in overview.title(study)
    told = (Notice(Message("survey.synthetic"), warning=True),)
    baseline = replace(study.baseline, table=replace(study.baseline.table, notices=told))
    assert overview.title(Study(baseline)).endswith("(synthetic data)")
    assert overview.title(study_of(table(tmp_path / "Synthétique.csv"))).endswith("data)")


def test_publishers_are_credited_only_where_their_data_are_used(tmp_path, synthetic_study):
    assert credits_of(synthetic_study().projections) == []
    (only,) = credits_of(study_of(table(tmp_path / "a.csv")).projections)
    assert "World Population Prospects 2022, 2024" in only
    download = write(tmp_path / "renamed.csv", *level("MLI", 2011, 50))
    projection = study_of(download).projection
    assert data_name(projection) == "UIS's rates for 2011"
    assert "CC BY-SA 4.0" in credits_of([projection])[0]


def test_the_worlds_short_workbook_has_what_people_read(tmp_path, qapp):
    download = write(tmp_path / "uis.csv", *level("MLI", 2020, 50), *level("NER", 2020, 30))
    batch = run_batch(gather([download]), Settings(literacy.find_scenario("constant")))
    export_batch(batch, path := tmp_path / "a.xlsx", options=ReportOptions(2033), in_full=False)
    book = openpyxl.load_workbook(path, read_only=True)
    summary = " ".join(str(cell) for row in book["Summary"].values for cell in row if cell)
    assert summary.startswith("Literacy in 2033")
    assert "(SDG: World, without the countries that lack data)" in summary
    assert "This counts only the countries with data" in summary
    assert "Lowest adult literacy rate in 2033: 30.0% (Niger)" in summary
    rates = {row[0]: row[2] for row in list(book["Countries in 2033"].values)[1:]}
    assert rates == pytest.approx({"Mali": 50, "Niger": 30})
    rows = list(book["Results"].values)[1:]
    assert {row[3] for row in rows} == {2033, *range(2020, 2051, 5)}
    assert {row[5] for row in rows} == {"15+", "15-24"}
    assert {round(row[9], 6) for row in rows if row[0] == "NER"} == {30}
    sources = " ".join(str(cell) for row in book["Sources"].values for cell in row)
    assert all(name in sources for name in ("(UIS)", "United Nations", "Natural Earth"))
    assert holds_results(path)  # so a batch on its folder does not take it for observations
