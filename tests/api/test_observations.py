import gzip
import shutil
import zipfile

import openpyxl
import pytest

from galp_desktop.api.backtest import backtest
from galp_desktop.api.literacy import initialize
from galp_desktop.api.observations import gather, read_uis_table
from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import CancelledError, InputError
from galp_desktop.importers.uis.files import is_uis_file
from galp_desktop.locations import SAMPLES
from tests.synthetic import texts
from tests.synthetic_world import BROWSER, ESTIMATE, rates, text, write, write_population

MALI = rates("MLI", 2010)
PROJECTED = rates("MLI", 2022, (87, 71, 43))
"""Near the trend from `MALI`."""


@pytest.fixture
def uis(tmp_path):
    return lambda *lines, **options: write(tmp_path / "données.csv", *lines, **options)


def percents(table, sex=Sex.FEMALE):
    return {str(row.ages): pytest.approx(100 * row.rate) for row in table.rows[sex]}


def zipped(path, content):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("SDG_METADATA.csv", "INDICATOR_ID,COUNTRY_ID,YEAR,TYPE,METADATA\n")
        archive.writestr("SDG_DATA_REGIONAL.csv", "INDICATOR_ID,REGION_ID,YEAR,VALUE\n")
        archive.writestr("SDG/SDG_DATA_NATIONAL.csv", content)


def as_workbook(path, content):
    book = openpyxl.Workbook()
    for line in content.splitlines():
        book.active.append([int(cell) if cell.isdigit() else cell for cell in line.split(",")])
    book.save(path)


@pytest.mark.parametrize(
    ("name", "save"),
    [
        ("plain.csv", lambda path, content: path.write_text(content)),
        ("lower.csv", lambda path, content: path.write_text(content.lower(), "utf-8-sig")),
        ("excel.txt", lambda path, content: path.write_text(content.replace(",", "\t"), "utf-16")),
        ("french.csv", lambda path, c: path.write_text(c.replace(",", ";").replace("80", "80,0"))),
        ("quoted.csv", lambda path, content: path.write_text(content.replace("MLI", '"MLI"'))),
        ("SDG.csv.gz", lambda path, content: path.write_bytes(gzip.compress(content.encode()))),
        ("SDG.zip", zipped),
        ("resaved.xlsx", as_workbook),
    ],
)
def test_every_form_of_the_download_gives_the_same_table(tmp_path, name, save):
    save(tmp_path / name, text("CR.1,MLI,2010,5,,", *MALI, ESTIMATE))
    (table,) = gather([tmp_path]).tables
    assert (table.country, table.year, table.sexes) == ("MLI", 2010, (Sex.MALE, Sex.FEMALE))
    assert percents(table) == {"15-24": 80, "25-64": 60, "65+": 40}
    assert not table.notices


def test_an_ordinary_workbook_is_not_a_uis_file():
    assert not is_uis_file(SAMPLES / "india_2001.xlsx")


def test_a_modelled_year_that_an_earlier_one_explains_is_no_observation(uis):
    table = read_uis_table(uis(*MALI, *PROJECTED), "Mali")
    assert table.year == 2010
    assert "2022: It is UIS's projection" in texts(table)


def test_a_modelled_year_that_nothing_explains_is_a_start_but_is_never_scored(uis):
    path = uis(*rates("MLI", 2000), *MALI, *rates("MLI", 2022, (50, 40, 20)))
    table = read_uis_table(path, "Mali")
    assert table.year == 2022
    assert "no earlier observation explains them" in texts(table)
    assert {trial.year for trial in backtest(gather([path])).trials} == {2010}


def test_an_estimate_cannot_be_asked_for_by_year(uis):
    with pytest.raises(InputError, match=r"Usable years: 2010\. 2022: It is UIS's projection"):
        read_uis_table(uis(*MALI, *PROJECTED), "MLI", 2022)


def test_one_browser_export_marks_the_estimates_in_another(tmp_path):
    (tmp_path / "rates.csv").write_text(text(*MALI, *PROJECTED, header=BROWSER))
    write(tmp_path / "estimates.csv", header=BROWSER)
    assert [table.year for table in gather([tmp_path]).tables] == [2010]


def test_without_galp_rows_marked_estimates_are_passed_over_and_the_rest_doubted(tmp_path):
    path = tmp_path / "data.csv"
    path.write_text(text(*MALI, *rates("MLI", 2022, flags="UIS_EST,"), header=BROWSER))
    (table,) = gather([path]).tables
    assert table.year == 2010
    assert table.notices[0].warning
    assert "no LR.GALP" in texts(table)


def test_regions_and_parts_of_a_nation_are_never_countries(uis):
    parts = rates("NER", 2010, sexes=(".RUR", ".URB.F", ".URB.M", ".Q1", ".GPIA"))
    found = gather([uis(*MALI, *parts, *rates("SDG: World", 2010), header=BROWSER)]).found
    assert {each.country for each in found} == {"MLI"}


@pytest.mark.parametrize(("magnitude", "count"), [("NA", 0), ("SUPP", 0), ("NIL", 1)])
def test_a_zero_is_a_rate_only_if_its_magnitude_says_so(uis, magnitude, count):
    elderly = rates("MLI", 2010, (None, None, 0), flags=f"{magnitude},")
    assert len(gather([uis(*rates("MLI", 2010, (80, 60)), *elderly)]).tables) == count


def test_both_sexes_serve_where_one_sex_is_incomplete(uis):
    (table,) = gather([uis(*rates("MLI", 2010, sexes=("", ".F")))]).tables
    assert table.sexes == (Sex.BOTH,)


def test_a_missing_group_is_derived_from_all_adults(uis, tmp_path):
    # Ten, forty and thirty-six single ages: (10 * 86 + 40 * x + 36 * 43) / 86 = 56 gives 60.2.
    population = [write_population(tmp_path / "people.csv", {"MLI": 1000})]
    (table,) = gather([uis(*rates("MLI", 2010, (86, None, 43, 56)))], population=population).tables
    assert percents(table)["25-64"] == 60.2
    assert "derived from 15+ as 60.2%" in texts(table)


@pytest.mark.parametrize(
    ("lines", "reason"),
    [
        (rates("MLI", 2010, (90, 90, None, 20)), "no rate there would agree"),
        (rates("MLI", 2010, (90, None, None, 60)), "only these for both sexes: 15-24, 15+"),
        (rates("MLI", 2010, sexes=(".F",)), "one sex only"),
    ],
)
def test_too_few_rates_are_passed_over_with_the_reason(uis, lines, reason):
    first = gather([uis(*lines)]).found[0]
    assert first.passed_over
    assert reason in str(first.reason)


def test_a_published_adult_rate_that_contradicts_the_groups_is_a_warning(uis):
    path = uis(*rates("MLI", 2010, (50, 50, 50, 70)))
    said = texts(initialize(read_uis_table(path, None)))
    assert "15+ in 2010 is 70.0%, but its age groups give 50.0%" in said


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("LR.AG15T24.F,MLI,2010,180,,", 'cell D8: "180" is not a rate'),
        ("LR.AG15T24.F,MLI,2010,inf,,", 'cell D8: "inf" is not a rate'),
        ("LR.AG15T24.F,MLI,2010,81,,", "cell D8: An earlier row"),
    ],
)
def test_a_bad_cell_fails_only_its_own_observation(uis, line, reason):
    observations = gather([uis(*MALI, line, *rates("NER", 2010))])
    assert [table.country for table in observations.tables] == ["NER"]
    assert reason in str(observations.failures[0].reason)


def test_unreadable_files_are_listed_and_the_rest_are_read(tmp_path):
    zipped(tmp_path / "cut.zip", text(*MALI))
    (tmp_path / "cut.zip").write_bytes((tmp_path / "cut.zip").read_bytes()[:-40])
    (tmp_path / "other.csv").write_text(text("CR.1,MLI,2010,5,,"))
    (tmp_path / "year.csv").write_text(text("LR.AG15T24,MLI,20x0,5,,"))
    observations = gather([tmp_path, tmp_path / "gone.xlsx", SAMPLES / "rwanda_2022.xlsx"])
    assert [table.country for table in observations.tables] == ["RWA"]
    expected = ("damaged", "no literacy rates", "cell C2", "no such file")
    for failure, words in zip(observations.failures, expected, strict=True):
        assert words in str(failure.reason)


def test_a_folder_is_searched_below_and_its_clutter_is_skipped(tmp_path):
    (tmp_path / "Afrique").mkdir()
    table = shutil.copy(SAMPLES / "rwanda_2022.xlsx", tmp_path / "Afrique")
    for name in ("~$rwanda_2022.xlsx", "notes.docx", "SDG_LABEL.csv", ".hidden.csv"):
        (tmp_path / name).write_text("x")
    observations = gather([tmp_path, tmp_path / table])
    assert len(observations.found) == 1
    assert "2 (SDG_LABEL.csv, notes.docx)" in texts(observations)


def test_a_country_filters_files_that_name_theirs_and_fills_in_those_that_do_not(tmp_path):
    (tmp_path / "table.csv").write_text("age,literacy rate\n15-24,80\n25-64,60\n65+,40\n")
    observations = gather([tmp_path, SAMPLES / "rwanda_2022.xlsx"], countries=["Mali"], year=2015)
    assert [(each.country, each.year) for each in observations.found] == [("MLI", 2015)]


def test_reading_can_be_cancelled(uis):
    def cancel(_done):
        raise CancelledError

    with pytest.raises(CancelledError):
        gather([uis(*MALI)], progress=cancel)


def test_the_real_files_modelled_years_are_tables_only_where_they_hold_news(reference):
    path = reference / "uis" / "SDG_DATA_NATIONAL.csv"
    rows = [line.split(",") for line in path.read_text().splitlines()[1:]]
    estimates = {(row[1], int(row[2])) for row in rows if ".GALP." in row[0]}
    observations = gather([path])
    assert len({each.country for each in observations.found}) == 177
    starts = estimates & {(table.country, table.year) for table in observations.tables}
    assert ("LBR", 2007) in starts
    assert not {("LBR", 2017), ("SEN", 2022)} & starts
    assert 22 <= len(starts) <= 30
