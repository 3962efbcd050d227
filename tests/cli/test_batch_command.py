import csv
import io
import shutil
from types import SimpleNamespace

import openpyxl
import pytest

from galp_desktop.analysis.world.imputation import Imputation
from galp_desktop.api.observations import gather
from galp_desktop.cli.main import main
from galp_desktop.core.ages import ADULTS, ELDERLY
from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.scenario import Base
from tests.synthetic_world import level, rates, write, write_population
from tools import compare_world

ADULT_ROWS = {"sex": "both", "age_group": "15+"}


@pytest.fixture
def batch(capsys):
    def run(*words):
        status = main(["batch", "--to", "2025", "--format", "csv", *map(str, words)])
        out, err = capsys.readouterr()
        rows = list(csv.DictReader(io.StringIO(out)))

        def where(**wanted):
            return [row for row in rows if (ADULT_ROWS | wanted).items() <= row.items()]

        return SimpleNamespace(status=status, out=out, err=err, where=where)

    return run


@pytest.fixture
def sahel(tmp_path):
    """Arguments for Mali at 40% and Niger, a third as large, at 80%; Senegal has no data."""
    lines = [*level("MLI", 2005, 38), *level("MLI", 2010, 40), *level("NER", 2015, 80)]
    people = write_population(tmp_path / "people.csv", {"MLI": 3000, "NER": 1000, "SEN": 1000})
    groups = tmp_path / "groups.csv"
    groups.write_text("region,country\n=Sahel,MLI\n=Sahel,NER\n=Sahel,SEN\n")
    regions = ("--regions", groups, "--region", "=Sahel")
    return (write(tmp_path / "uis.csv", *lines), "--population", people, *regions)


def figures(rows, column):
    return {round(float(row[column]), 3) for row in rows}


def test_countries_start_at_their_latest_observation_and_regions_at_the_last_of_those(batch, sahel):
    run = batch(*sahel)
    assert run.status == 0
    starts = [run.where(country=name)[0]["year"] for name in ("MLI", "NER", "'=Sahel")]
    assert starts == ["2010", "2015", "2015"]
    region = run.where(country="'=Sahel", scenario="trend")
    assert (figures(region, "literacy_rate"), figures(region, "coverage")) == ({50}, {80})
    assert figures(region, "population") == {2 * 86 * 4000}
    assert "Warning: Regional rates and counts leave out" in run.err


def test_from_carries_every_country_back_even_from_after_the_last_year(batch, sahel):
    run = batch(*sahel, "--from", 2008, "--to", 2012)
    for name in ("MLI", "NER", "'=Sahel"):
        assert [int(row["year"]) for row in run.where(country=name)] == [*range(2008, 2013)]


def test_a_jump_off_after_the_last_year_gives_that_year_alone(batch, sahel):
    run = batch(*sahel, "--to", 2012)
    assert [row["year"] for row in run.where(country="NER")] == ["2012"]
    assert "NER: Each year before the jump-off starts from the nearest table: 2015" in run.err


def test_imputed_people_are_counted_and_marked_but_not_covered(batch, sahel):
    run = batch(*sahel, "--impute")
    region = run.where(scenario="trend + imputed")
    assert figures(region, "population") == {2 * 86 * 5000}
    assert figures(region, "coverage") == {80}
    assert not run.where(country="SEN")
    assert "Warning: Regions include imputed people" in run.err


def test_one_country_can_have_its_own_scenario(batch, sahel, tmp_path):
    scenario = tmp_path / "school.toml"
    scenario.write_text('base="constant"\n[[entry]]\nsex="both"\nyears=[2011,2030]\npercent=100\n')
    run = batch(*sahel, "--scenario", f"Mali={scenario}", "--scenario", "TCD=constant")
    youth = {row["country"]: row for row in run.where(year="2025", age_group="15-24")}
    assert [(row["scenario"], float(row["literacy_rate"])) for row in youth.values()] == [
        *(("school", 100), ("trend", 80), ("mixed", 95))
    ]
    assert "no results from them: Chad" in run.err


def test_a_country_has_the_same_figures_as_when_projected_alone(batch, capsys):
    main(["project", str(SAMPLES / "india_2011.xlsx"), "--to", "2025", "--format", "csv"])
    alone = capsys.readouterr().out
    assert batch(SAMPLES, "--country", "India", "--no-regions").out == alone


def test_bad_files_are_listed_and_the_rest_are_projected(batch, tmp_path):
    (tmp_path / "broken.xlsx").write_text("not a workbook")
    write(
        tmp_path / "uis.csv", *rates("MLI", 2010), *rates("NER", 2010, (80,)), *rates("QQQ", 2010)
    )
    run = batch(tmp_path)
    assert run.status == 1
    assert run.where(country="MLI")
    assert run.where(country="SDG: World")
    for words in ("Failed: broken.xlsx", "Failed: Niger. uis.csv: There is no usable", '"QQQ"'):
        assert words in run.err


def test_an_unusable_latest_table_fails_and_the_one_before_serves(batch, tmp_path):
    write(tmp_path / "uis.csv", *rates("MLI", 2010))
    (tmp_path / "late.csv").write_text(
        "iso3,year,age,literacy rate\nMLI,2020,30-34,50\nMLI,2020,35-39,45\nMLI,2020,40+,30\n"
    )
    run = batch(tmp_path, "--no-regions")
    assert (run.status, run.where()[0]["year"]) == (1, "2010")
    assert "Warning: MLI: Later years were not used. 2020: late.csv" in run.err


def test_rival_tables_of_one_year_are_a_warning(batch, tmp_path):
    write(tmp_path / "a.csv", *level("MLI", 2010, 40))
    write(tmp_path / "b.csv", *level("MLI", 2010, 50))
    assert "Warning: MLI: Several tables are for 2010. Used: a.csv" in batch(tmp_path).err


def test_an_area_is_projected_but_never_added_to_its_country(batch, sahel, tmp_path):
    rows = [f"MLI,Gao,2010,{ages},900,100" for ages in ("15-24", "25-64", "65+")]
    area = tmp_path / "area.csv"
    area.write_text("\n".join(["iso3,area,year,age,literate,illiterate", *rows]))
    run = batch(area, *sahel)
    assert figures(run.where(area="Gao"), "literacy_rate") == {90}
    assert figures(run.where(country="'=Sahel"), "population") == {2 * 86 * 4000}


@pytest.mark.parametrize("name", ["results.csv", "results.xlsx"])
def test_earlier_results_in_the_folder_are_not_taken_for_observations(batch, tmp_path, name):
    shutil.copy(SAMPLES / "rwanda_2022.xlsx", tmp_path)
    exports = ("--uis", tmp_path / "national.csv", "--uis-regions", tmp_path / "regional.csv")
    runs = [batch(tmp_path, "--out", tmp_path / name, *exports) for _ in range(2)]
    runs.append(batch(tmp_path))
    assert {(run.status, run.out) for run in runs} == {(0, runs[0].out)}
    assert "results, not observations" in batch(tmp_path / name).err


def test_a_table_in_the_folder_is_never_saved_over(batch, tmp_path):
    table = write(tmp_path / "uis.csv", *rates("MLI", 2010))
    before = table.read_bytes()
    assert "This is an input file" in batch(tmp_path, "--out", table).err
    assert table.read_bytes() == before


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        (["--from", 2030], "in that order"),
        (["--out", "world.pdf"], "must end in"),
        (["--region", "Sahell"], "Nearest: =Sahel"),
        (["--country", "Peru"], "Nothing could be projected"),
        (["--scenario", "trend", "--scenario", "constant"], "one scenario for each place"),
        (["--scenario", "Malli=trend"], "No country is called"),
        (["--impute-developed", 0.99], "percentage"),
    ],
)
def test_bad_options_end_the_run(batch, sahel, words, reason):
    run = batch(*sahel, *words)
    assert (run.status, run.out) == (2, "")
    assert reason in run.err


def test_a_nameless_population_is_not_given_to_every_country(batch, sahel, tmp_path):
    rows = [f"{year},{age},9000,9000" for year in range(2010, 2026) for age in range(101)]
    people = tmp_path / "ours.csv"
    people.write_text("\n".join(["year,age,male,female", *rows]))
    assert "names no country, but the batch" in batch(sahel[0], "--population", people).err
    run = batch(sahel[0], "--population", people, "--country", "MLI")
    assert max(figures(run.where(country="SDG: World"), "coverage")) < 0.1


def test_the_export_in_uis_columns(batch, sahel, tmp_path):
    national, regional = tmp_path / "national.csv", tmp_path / "regional.csv"
    batch(*sahel, "--uis", national, "--uis-regions", regional)
    lines = national.read_text().splitlines()
    assert lines[0] == "INDICATOR_ID,COUNTRY_ID,YEAR,VALUE,MAGNITUDE,QUALIFIER"
    assert {
        "LR.GALP.AG15T99.F,MLI,2020,40.00000,,",
        "LR.GALP.AG65T99.GPIA,MLI,2020,1.00000,,",
        "ILLPOP.AG15T24,NER,2020,4000,,",
        "ILLPOPF.AG15T99,NER,2020,50.00000,,",
    } <= set(lines)
    assert "LR.GALP.AG15T99,'=Sahel,2020,50.00000,,,80.00,trend" in regional.read_text()
    assert not gather([national]).tables


def test_the_workbook_holds_the_review_the_failures_and_each_warning(batch, sahel, tmp_path):
    falling = write(tmp_path / "more.csv", *rates("MLI", 2012, (30, 50, 50)))
    batch(falling, tmp_path / "gone.csv", *sahel, "--out", tmp_path / "world.xlsx")
    book = openpyxl.load_workbook(tmp_path / "world.xlsx")
    sheets = {sheet.title: list(sheet.values) for sheet in book}
    assert sheets["Review"][1][:3] == ("Mali", 2012, "Trend")
    assert "Falling trend" in sheets["Review"][1][-1]
    assert ("Mali", "Warning") in {row[:2] for row in sheets["Flags and notices"]}
    assert "gone.csv" in str(sheets["Failures"])
    assert "Left out: Senegal" in str(sheets["Regions"])
    assert sheets["Results"][0][-1] == "coverage"
    assert sheets["Results"][-1][-1] == pytest.approx(80)
    assert not any(cell.data_type == "f" for sheet in book for row in sheet.rows for cell in row)


def test_the_default_output_is_the_review_and_the_regions(batch, sahel):
    lines = [line.split() for line in batch(*sahel, "--format", "table").out.splitlines()]
    assert ["Mali", "2010", "Trend", "40.0", "40.0", "40.0"] in [line[:6] for line in lines]
    region = [line for line in lines if line[:1] == ["=Sahel"]][-1]
    assert [region[1], region[5], *region[9:]] == ["50.0", "50.0", "344,000", "80.0", "2", "0", "1"]
    assert float(region[2]) < 50 < float(region[4])  # the interval of 15+


def test_the_imputed_world_is_near_the_published_rates(reference):
    observations = gather([reference / "uis" / "SDG_DATA_NATIONAL.csv"])
    published = reference / "uis" / "uis2024_literacy_aggregates.csv.gz"
    ours = compare_world.world(observations, Imputation()).counts().percent
    theirs = compare_world.published_percents(published, ADULTS)
    assert ours[-13:] == pytest.approx(theirs[-13:], abs=1)  # from 2010
    pooled = compare_world.world(observations, Imputation(), Base.POOLED)
    for ages, points in ((ADULTS, 1.5), (ELDERLY, 4)):
        theirs = compare_world.published_percents(published, ages)
        assert pooled.counts(ages=ages).percent == pytest.approx(theirs, abs=points)


def test_a_folder_may_also_hold_tables_by_level_of_education(batch):
    run = batch(SAMPLES, "--no-regions")
    assert run.status == 0
    assert "india_2011_education.csv" in run.err


def test_earlier_years_start_from_the_nearest_table_and_far_ones_are_warned_of(batch, tmp_path):
    path = write(tmp_path / "uis.csv", *level("NER", 1995, 30), *level("NER", 2015, 70))
    run = batch(path, "--from", 1980, "--no-regions")
    found = {int(row["year"]): float(row["literacy_rate"]) for row in run.where()}
    assert [found[year] for year in (1980, 2005, 2006, 2015)] == pytest.approx([30, 30, 70, 70])
    assert "more than 10 years from any table: 5, between 1980 and 1984" in run.err


def test_the_pooled_base_takes_partial_years_and_gives_intervals_from_1970(batch, tmp_path):
    lines = [
        *level("NER", 1995, 30),
        *rates("NER", 2015, (80,)),
        *rates("TCD", 2010, (50, None, None, 30)),
    ]
    run = batch(
        write(tmp_path / "uis.csv", *lines), "--scenario", "pooled", "--region", "SDG: World"
    )
    (young,) = run.where(country="NER", year="2015", age_group="15-24")
    assert float(young["literacy_rate"]) == pytest.approx(80, abs=3)
    for country in ("NER", "TCD", "SDG: World"):
        (first,) = run.where(country=country, year="1970")
        assert float(first["lower_80"]) < float(first["literacy_rate"]) < float(first["upper_80"])


def test_a_regions_interval_by_hand(batch, tmp_path):
    path = write(tmp_path / "uis.csv", *level("NER", 2015, 60), *level("TCD", 2015, 60))
    people = write_population(tmp_path / "people.csv", {"NER": 1000, "TCD": 1000})
    run = batch(path, "--population", people, "--region", "SDG: World")
    below = {row["country"]: 60 - float(row["lower_80"]) for row in run.where(year="2025")}
    # Two equal countries with a correlation of 0.25: the variance of their mean is 1.25 / 2.
    assert below["SDG: World"] == pytest.approx(below["NER"] * (1.25 / 2) ** 0.5, abs=1e-4)
