"""Each layout of one synthetic table gives the same counts."""

import gzip

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook, load_workbook

from galp_desktop.api.education import open_study, read_education_table, sample_tables
from galp_desktop.api.literacy import read_table
from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError
from galp_desktop.i18n.catalogue import LANGUAGES, load_language
from galp_desktop.i18n.language import use_language
from galp_desktop.locations import SAMPLES
from galp_desktop.models.education.levels import FOUR_LEVELS, SIX_LEVELS, TWO_LEVELS
from galp_desktop.reports.education.template import write_template
from galp_desktop.tables.questions import QuestionError
from tests.importers.education.synthetic import (
    AGES,
    LEVELS,
    SEXES,
    counts,
    names,
    read,
    save,
    tidy,
    told,
)

COUNTS = counts()
TITLE = [["Country", "Rwanda", "Year", 2012], []]
WITTGENSTEIN = ["No Education", "Incomplete Primary", "Primary", "Lower Secondary"]
WITTGENSTEIN += ["Upper Secondary", "Post Secondary"]


def assert_whole(table):
    assert (table.key, table.levels) == (("RWA", "", 2012), FOUR_LEVELS)
    assert list(map(str, table.ages)) == AGES
    np.testing.assert_array_equal(table.counts, COUNTS)
    assert not told(table.notices, warning=True)


def by_age(sex):
    return [[ages, *COUNTS[sex, at]] for at, ages in enumerate(AGES)]


def test_the_sample_has_the_census_figures_and_needs_no_repair():
    (sample,) = sample_tables()
    table = read_education_table(sample)
    assert (table.key, table.levels) == (("IND", "", 2011), FOUR_LEVELS)
    assert [notice.message.kind for notice in table.notices] == ["proof.nothing"]
    assert table.counts[0, 3].tolist() == [5_635_187, 15_296_267, 43_050_942, 0]
    # Its lowest level is the illiterate of the literacy sample, from the same census table.
    women = read_table(SAMPLES / "india_2011.xlsx").rows[Sex.FEMALE]
    assert table.counts[1, :, 0].sum() == sum(row.illiterate for row in women if row.ages)


@pytest.mark.parametrize(
    ("header", "sexes", "levels"),
    [
        (
            "Pays;Année;Sexe;Groupe d'âge;Niveau d'instruction;Effectif",
            ["Hommes", "Femmes"],
            ["Aucun", "Primaire", "Secondaire", "Supérieur"],
        ),
        (
            "País;Año;Sexo;Grupo de edad;Nivel educativo;Población",
            ["H", "M"],
            ["Sin instrucción", "Primaria", "Secundaria", "Superior"],
        ),
        (
            "País;Ano;Sexo;Faixa etária;Nível de instrução;Pessoas",
            ["Homens", "Mulheres"],
            ["Sem instrução", "Primário", "Secundário", "Superior"],
        ),
        (
            "ISO3;Time;Gender;Age;Educational attainment;OBS_VALUE",
            ["M", "F"],
            ["No schooling", "Primary", "Secondary", "Higher"],
        ),
    ],
)
def test_four_languages(tmp_path, header, sexes, levels):
    rows = tidy(levels, sexes, header=header.split(";"))
    assert_whole(read_education_table(save(tmp_path, rows, delimiter=";")))


@given(st.permutations(range(48)), st.permutations(range(6)))
def test_the_order_of_rows_and_columns_does_not_matter(tmp_path_factory, rows, columns):
    header, *body = ([row[at] for at in columns] for row in tidy())
    assert_whole(read(tmp_path_factory.getbasetemp(), [header, *(body[at] for at in rows)]))


def test_levels_in_columns_with_a_total_percentages_and_a_note(tmp_path):
    rows = [*TITLE, ["Sex", "Age", "Total", *LEVELS[::-1], "% tertiary"]]
    for at, sex in enumerate(SEXES):
        for ages, *row in by_age(at):
            rows.append([sex if ages == AGES[0] else "", ages, sum(row), *row[::-1], 12.5])
    table = read(tmp_path, [*rows, [], ["Source: made up"]])
    assert_whole(table)
    assert "not read: H" in told(table.notices)


def test_sexes_in_columns(tmp_path):
    rows = [*TITLE, ["Age", "Level", "Total", "Males", "Females"]]
    for (age, level), _ in np.ndenumerate(COUNTS[0]):
        pair = COUNTS[:, age, level]
        rows.append([AGES[age], LEVELS[level], pair.sum(), *pair])
    assert_whole(read(tmp_path, rows))


def test_ages_in_columns(tmp_path):
    rows = [[SEXES[s], LEVELS[k], *COUNTS[s, :, k]] for s in range(2) for k in range(4)]
    assert_whole(read(tmp_path, [*TITLE, ["Sex", "Level", *AGES], *rows]))


@pytest.mark.parametrize("age_row", [0, 1])
def test_sexes_over_levels(tmp_path, age_row):
    header = [["", "Males", "", "", "", "Females"], ["", *LEVELS, *LEVELS]]
    header[age_row][0] = "Age"
    body = [[ages, *COUNTS[:, at].ravel()] for at, ages in enumerate(AGES)]
    assert_whole(read(tmp_path, [["Rwanda, census of 2012"], *header, *body]))


def test_sex_and_level_in_one_heading(tmp_path):
    header = ["age", *(f"{sex}_{level}" for sex in SEXES for level in LEVELS)]
    body = [[ages, *COUNTS[:, at].ravel()] for at, ages in enumerate(AGES)]
    assert_whole(read(tmp_path, [header, *body], country="Rwanda", year=2012))


def test_a_block_for_each_sex(tmp_path):
    rows = [
        *TITLE,
        ["Age", *LEVELS],
        [-1, -2, -3, -4, -5],
        ["Males"],
        *by_age(0),
        [],
        ["Females"],
        *by_age(1),
    ]
    assert_whole(read(tmp_path, rows))


def test_a_row_of_units_under_the_header(tmp_path):
    header, *body = tidy()
    rows = [header, [*[""] * 5, "(thousands)"], *([*row[:5], row[5] / 1000] for row in body)]
    assert_whole(read(tmp_path, rows))


def test_names_of_the_users_own_need_a_title_that_calls_them_levels(tmp_path):
    rows = [["Age", "Low", "Mid", "High", "Top"], ["Males"], *by_age(0), ["Females"], *by_age(1)]
    table = read(tmp_path, [["Rwanda by level of education, 2012"], *rows])
    assert (names(table), table.counts.tolist()) == (rows[0][1:], COUNTS.tolist())
    with pytest.raises(InputError, match="No table by level"):
        read(tmp_path, [["Rwanda by wealth, 2012"], *rows])


def test_an_offices_literacy_workbook_is_not_taken_for_levels(reference):
    table = read_education_table(reference / "office_tables" / "india_2011_C08.xlsx", year=2011)
    sample = read_education_table(sample_tables()[0])
    assert table.levels == TWO_LEVELS
    assert table.counts[..., 0].sum() == sample.counts[..., 0].sum()


def test_a_report_with_a_table_for_each_sex_on_its_own_sheet(tmp_path):
    book = Workbook()
    header = [["Sex and age group", "Count"], ["", "Level of education"], ["", "Total", *LEVELS]]
    for name, sex, rows in (
        ("1", "Male", by_age(0)),
        ("2", "Female", by_age(1)),
        ("3", "Male", by_age(1)),
    ):
        sheet = book.create_sheet(f"Table {name}")
        rows[2][4] = 0
        body = [[ages, sum(row), *(each or None for each in row)] for ages, *row in rows]
        for row in [*TITLE, *header, [sex], *body]:
            sheet.append(row)
    book.save(tmp_path / "a.xlsx")
    table = read_education_table(tmp_path / "a.xlsx", select="Table 2")
    expected = COUNTS.copy()
    expected[:, 2, 3] = 0
    assert (table.source.sheet, table.counts.tolist()) == ("Table 1, Table 2", expected.tolist())
    assert "Others: Whole country [Table 3]" in told(
        read_education_table(tmp_path / "a.xlsx").notices
    )


def test_a_rural_block_is_not_taken_for_the_country(tmp_path):
    blocks = [["Males"], *by_age(0), ["Females"], *by_age(1)]
    assert read(tmp_path, [*TITLE, ["Age", *LEVELS], ["Rural"], *blocks]).area == "Rural"


def test_rwandas_census_report_as_published(reference):
    path = reference / "office_tables" / "rwanda_2022_Education_Thematic_Report.xlsx"
    table = read_education_table(path, country="RWA", year=2022, select="Table 4. 9")
    assert [level.years for level in table.levels] == [0, 3, 6, 9, 12, 14, 16, 18, 21]
    assert table.counts.sum(axis=(1, 2)) == pytest.approx([3_947_937, 4_341_645])


def test_a_sheet_for_each_sex(tmp_path):
    book = Workbook()
    for at, name in enumerate(("Hommes", "Femmes")):
        sheet = book.create_sheet(name)
        for row in [*TITLE, ["Age", *LEVELS], *by_age(at)]:
            sheet.append(row)
    book.save(tmp_path / "a.xlsx")
    assert_whole(read_education_table(tmp_path / "a.xlsx"))


def test_first_and_last_age_in_two_columns_and_a_total_row(tmp_path):
    rows = [["country", "year", "sex", "age_from", "age_to", "level", "population"]]
    for *start, ages, level, count in tidy()[1:]:
        rows.append([*start, *ages.replace("+", "-").split("-"), level, count])
    rows += [["RWA", 2012, "male", "", "", "none", 70], ["Total", *[""] * 5, COUNTS.sum()]]
    table = read(tmp_path, rows)
    assert_whole(table)
    assert "70 people of unknown age" in told(table.notices)


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_template_is_read_once_filled_in(tmp_path, language):
    use_language(load_language(language))
    write_template(tmp_path / "a.xlsx")
    book = load_workbook(tmp_path / "a.xlsx")
    sheet = book.worksheets[0]
    sheet["B3"], sheet["B4"] = "Rwanda", 2012
    rows = [row for row in sheet.iter_rows() if str(row[0].value)[0].isdigit()]
    for row in rows[3:]:
        for cell in row[1:9]:
            cell.value = 1000 * cell.row + cell.column**2
    book.save(tmp_path / "a.xlsx")
    table = read_education_table(tmp_path / "a.xlsx")
    assert (table.key, table.levels, table.first_age) == (("RWA", "", 2012), FOUR_LEVELS, 15)
    assert table.counts[1, -1, 3] == 1000 * rows[-1][0].row + 9**2


def wittgenstein():
    """After the Data Explorer's download, with made-up figures."""
    six = counts(6) / 100
    rows = [["Source: Wittgenstein Centre for Demography and Global Human Capital (2023)."], []]
    rows += [["Population Size (000's)"], ["Medium (SSP2)"], [" "]]
    rows += [["Area", "Year", "Age", "Sex", "Education", "Population"]]
    for area, year, factor in (("Rwanda", 2020, 1), ("Rwanda", 2025, 2), ("World", 2020, 9)):
        for sex, of_sex in zip(("Male", "Female", "Both"), (*six, six.sum(axis=0)), strict=True):
            sexes = 2 if sex == "Both" else 1
            young = dict.fromkeys(("Total", "Under 15"), 500.5 * sexes) | dict.fromkeys(
                WITTGENSTEIN, 0
            )
            groups = {"All": {"Total": young["Total"] + of_sex.sum() * factor}, "0--14": young}
            for ages, row in zip(AGES, of_sex * factor, strict=True):
                parts = {
                    "Short Post Secondary": 0,
                    "Bachelor": 7 * sexes,
                    "Master and higher": 2 * sexes,
                }
                levels = dict(zip(WITTGENSTEIN, row, strict=True))
                groups[ages.replace("-", "--")] = (
                    {"Total": row.sum(), "Under 15": 0} | levels | parts
                )
            rows += [[area, year, a, sex, *each] for a, of in groups.items() for each in of.items()]
    return rows


def test_a_wittgenstein_download_counts_everybody_once_in_persons(tmp_path):
    table = read(tmp_path, wittgenstein(), country="RWA", year=2025)
    assert (table.key, table.levels, table.first_age) == (("RWA", "", 2025), SIX_LEVELS, 15)
    np.testing.assert_allclose(table.counts[:, 1:], 20 * counts(6))
    assert table.counts[0, 0].tolist() == [500_500, 0, 0, 0, 0, 0]
    assert "thousands" in told(table.notices)
    assert "Bachelor" in told(table.notices)
    assert not told(table.notices, warning=True)


def test_the_user_picks_a_country_and_then_a_year(tmp_path):
    with pytest.raises(QuestionError, match=r"Rwanda; World.*--country") as country:
        read(tmp_path, wittgenstein())
    assert country.value.choices == {"RWA": "Rwanda"}
    with pytest.raises(QuestionError, match="--year") as year:
        read(tmp_path, wittgenstein(), country="Rwanda")
    assert (year.value.keyword, list(year.value.choices)) == ("year", ["2020", "2025"])


def test_the_user_picks_a_scenario(tmp_path):
    header, *body = tidy()
    rows = [[*header, "Scenario"], *([*row[:5], 5, "Stalled (SSP3)"] for row in body)]
    rows += [[*row, "Medium (SSP2)"] for row in body]
    with pytest.raises(QuestionError, match="--select"):
        read(tmp_path, rows)
    assert_whole(read(tmp_path, rows, select="ssp2"))


def test_the_whole_country_is_read_unless_an_area_is_picked(tmp_path):
    header, *body = tidy()
    rows = [[*header, "Province"], *([*row[:5], row[5] + 1, "Kigali"] for row in body)]
    rows += [[*row, "Total"] for row in body]
    assert_whole(read(tmp_path, rows))
    kigali = read(tmp_path, rows, select="kigali")
    assert (kigali.area, kigali.counts[0, 0, 0]) == ("Kigali", COUNTS[0, 0, 0] + 1)


def test_the_centres_own_figures_for_india(reference, tmp_path):
    path = tmp_path / "epop.csv"
    path.write_bytes(
        gzip.decompress((reference / "education/wic2018_ssp2_epop.csv.gz").read_bytes())
    )
    table = read_education_table(path, country="India", year=2015)
    lines = [line for line in path.read_text().splitlines() if line.startswith("IND,2015,")]
    assert (table.levels, table.first_age, len(table.ages)) == (SIX_LEVELS, 15, 21)
    assert table.counts.sum() == pytest.approx(1000 * sum(float(x.split(",")[5]) for x in lines))


def test_percentages_are_applied_to_the_population(tmp_path):
    shares = 100 * COUNTS / COUNTS.sum(axis=-1, keepdims=True)
    body = [[SEXES[s], AGES[a], *shares[s, a].round(1)] for s in range(2) for a in range(6)]
    table = read(tmp_path, [*TITLE, ["Sex", "Age", *LEVELS], *body])
    women = open_study(table).baseline.population.in_year(Sex.FEMALE, 2012)[20:25].sum()
    np.testing.assert_allclose(table.counts[1, 1], women * shares[1, 1] / 100, rtol=0.01)
    assert "shares" in told(table.notices)


def test_a_literacy_table_is_two_levels():
    table = read_education_table(SAMPLES / "india_2001.xlsx")
    row = next(
        r for r in read_table(SAMPLES / "india_2001.xlsx").rows[Sex.FEMALE] if r.ages.first == 15
    )
    assert table.levels == TWO_LEVELS
    assert table.counts[1, table.ages.index(row.ages)] == pytest.approx(
        [row.illiterate, row.literate]
    )


def test_both_sexes_together_keep_their_count_and_give_a_warning():
    table = read_education_table(SAMPLES / "honduras_2013.xlsx")
    rows = read_table(SAMPLES / "honduras_2013.xlsx").rows[Sex.BOTH]
    assert table.counts.sum() == pytest.approx(sum(row.total for row in rows if row.ages))
    assert "males and females separately" in told(table.notices, warning=True)


@pytest.mark.parametrize(
    "levels",
    [
        ["Illiterate", "Primary", "Middle", "Higher secondary", "Graduate"],
        ["Ninguno", "Preescolar", "Primaria incompleta", "Primaria completa", "Maestría"],
        ["ISCED 0", "ISCED 1", "ISCED 2", "ISCED 3", "ISCED 5-8"],
        ["Sem instrução", "Fundamental completo e médio incompleto", "Médio completo", "Superior"],
        ["None", "Primary", "Secondary and above"],
    ],
)
def test_other_levels_keep_their_names_and_are_put_in_order(tmp_path, levels):
    header, *body = tidy(levels)
    table = read(tmp_path, [header, *sorted(body, key=lambda row: row[4][::-1])])
    assert names(table) == levels
    np.testing.assert_array_equal(table.counts, counts(len(levels)))
    assert "years of schooling were assumed" in told(table.notices)


def test_a_subtotal_among_the_levels_is_not_counted_twice(tmp_path):
    rows = tidy()
    rows += [
        ["RWA", 2012, SEXES[sex], AGES[age], "secondary or higher", value]
        for (sex, age), value in np.ndenumerate(COUNTS[..., 2:].sum(axis=-1))
    ]
    assert_whole(read(tmp_path, rows))


def test_people_of_unknown_level_are_divided_like_the_others(tmp_path):
    rows = [*tidy(), ["RWA", 2012, "male", "20-24", "Not stated", COUNTS[0, 1].sum() / 10]]
    assert read(tmp_path, rows).counts[0, 1] == pytest.approx(1.1 * COUNTS[0, 1])


def test_an_age_that_excel_made_a_date_is_recovered(tmp_path):
    young = [["RWA", 2012, sex, "14-Oct", level, 9] for sex in SEXES for level in LEVELS[:2]]
    table = read(tmp_path, tidy() + young)
    assert (str(table.ages[0]), table.counts[0, 0].tolist()) == ("10-14", [9, 9, 0, 0])
    assert "into dates" in told(table.notices)
