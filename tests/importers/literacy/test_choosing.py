"""Files that hold several tables, or that leave something unsaid. All figures are synthetic."""

import pytest

from galp_desktop.core.ages import AgeGroup
from galp_desktop.core.messages import InputError
from galp_desktop.importers.literacy import Corrections, QuestionError, read_table, read_tables
from galp_desktop.tables.corrections import Role, SheetRoles, Use
from tests.importers.literacy.synthetic import (
    AGES,
    SCALES,
    STEPS,
    B,
    F,
    M,
    assert_counts,
    assert_rates,
    counts,
    in_columns,
    percent,
    said,
    save,
    standard,
    sums,
    undata,
    with_levels,
)

KENYA = {"country": "KEN", "year": 2019}


def in_sparse_columns():
    header, *rows = in_columns()
    for index in reversed(range(1, len(rows))):
        same = next(c for c in range(4) if rows[index][c] != rows[index - 1][c])
        rows[index][:same] = [""] * same
    return [header, *rows]


def in_headings():
    rows = [["Area, sex and age", "Total", "Literate", "Illiterate"]]
    for (area, residence), k in SCALES.items():
        for sex in (B, M, F):
            name = sex.label if sex is not B else area if residence == "Total" else residence
            rows += [[name, *sums(sex, scale=k)], *([AGES[s], *counts(sex, s, k)] for s in STEPS)]
    return rows


def in_the_header():
    lines = [
        (*key, sex, k, status) for key, k in SCALES.items() for sex in (M, F) for status in (1, 2)
    ]
    rows = [
        ["", *(area for area, *_ in lines)],
        ["", *(line[1] for line in lines)],
        ["", *(line[2].label for line in lines)],
        ["Age", *(("Literate", "Illiterate")[line[4] - 1] for line in lines)],
    ]
    return rows + [
        [AGES[s], *(counts(x, s, k)[status] for *_, x, k, status in lines)] for s in STEPS
    ]


@pytest.mark.parametrize("layout", [in_columns, in_sparse_columns, in_headings, in_the_header])
def test_every_area_and_residence_is_found(tmp_path, layout):
    path = save(tmp_path / "synthetic.csv", layout())
    found = read_tables(path, year=2019)
    assert len(found) == len(SCALES)
    for each, (key, scale) in zip(found, SCALES.items(), strict=True):
        assert each.country == "KEN"
        assert_counts(
            each.table, scale=scale, area=", ".join(k for k in key if k not in ("Kenya", "Total"))
        )
    whole = read_table(path, year=2019)
    assert_counts(whole, scale=10)
    assert "several tables" in said(whole)
    assert_counts(
        read_table(path, year=2019, select=["rift", "RURAL"]), scale=4, area="Rift Valley, Rural"
    )


def test_an_area_that_is_not_there_lists_those_that_are(read):
    with pytest.raises(InputError, match=r'"Nyanza".*Coast; Rift Valley'):
        read(in_columns(), year=2019, select=["Nyanza"])


def test_without_a_national_table_the_first_area_is_read_as_an_area(read):
    table = read([row for row in in_columns() if row[0] != "Kenya"], **KENYA)
    assert_counts(table, scale=3, area="Coast")
    assert "Coast" in said(table, warning=True)


def test_a_province_named_like_its_country_is_not_the_country(read):
    names = {"Kenya": "Total", "Coast": "Guatemala"}
    rows = [[names.get(row[0], row[0]), *row[1:]] for row in in_columns()]
    assert_counts(read(rows, country="GTM", year=2002), scale=10)
    assert_counts(
        read(rows, country="GTM", year=2002, select=["Guatemala"]), scale=3, area="Guatemala"
    )


def test_urban_and_rural_are_added_up_where_no_total_is_printed(read):
    rows = [
        row[1:] for row in in_columns() if row[0] in ("Province", "Kenya") and row[1] != "Total"
    ]
    assert_counts(read(rows, **KENYA), scale=10)


@pytest.mark.parametrize(
    ("line", "area"),
    [
        (["Literacy of the rural population"], "Rural"),
        (["Literacy in urban and rural areas, by province"], ""),
        (["Alfabetismo. Departamento de Alta Verapaz, área urbana"], "Alta Verapaz, Urban"),
        (["Literacy by age: Kandal Province"], "Kandal"),
        (["State:", "Bihar"], "Bihar"),
        (["Area", ""], ""),
        (["Department of Statistics"], ""),
        (["Departamento de Estadística"], ""),
    ],
)
def test_the_area_in_a_title(read, line, area):
    assert_counts(read([line, *standard()]), area=area)


def test_a_name_in_the_title_that_may_be_an_area_is_a_warning(read):
    assert '"Turkana"' in said(
        read([["Literacy by age, Turkana, 2019"], *standard()]), warning=True
    )


def test_sheets_named_for_areas(book):
    path = book({"Kenya": standard(), "Coast": standard(), "Nyanza": standard()})
    assert [found.area for found in read_tables(path)] == ["", "Coast", "Nyanza"]


def test_the_layout_of_undata_table_31(tmp_path):
    path = save(tmp_path / "synthetic.csv", undata())
    found = [(each.country, each.year, each.area, each.error) for each in read_tables(path)]
    censuses = (("GHA", 2010), ("GHA", 2000), ("VNM", 2009))
    assert found == [(*census, area, None) for census in censuses for area in ("", "Urban")]
    with pytest.raises(QuestionError, match=r"Ghana; Viet Nam.*--country"):
        read_table(path)
    with pytest.raises(QuestionError, match=r"2000; 2010.*--year"):
        read_table(path, country="Ghana")
    assert_counts(read_table(path, country="288", year=2010), scale=10)
    assert_counts(read_table(path, country="VNM", select=["urban"]), scale=3, area="Urban")


def test_years_across_the_header(read):
    rows = [["Literacy rate"], ["Age", 2009, "", 2019, ""], ["", *["Male", "Female"] * 2]]
    rows += [[AGES[s], 50, 40, percent(M, s), percent(F, s)] for s in STEPS]
    assert_rates(read(rows, **KENYA))


def test_one_bad_table_does_not_stop_the_others(tmp_path):
    rows = in_columns()
    rows[-1][5] = -1
    found = read_tables(save(tmp_path / "synthetic.csv", rows), year=2019)
    assert [each.area for each in found if each.error] == ["Rift Valley, Rural"]


@pytest.mark.parametrize(
    ("given", "option"), [({"year": 2019}, "--country"), ({"country": "KEN"}, "--year")]
)
def test_a_silent_file_gets_a_question(read, given, option):
    with pytest.raises(QuestionError, match=option):
        read(standard()[2:], **given)


def test_the_name_of_the_file_serves_with_a_notice(tmp_path):
    table = read_table(save(tmp_path / "papua_new_guinea_2011.csv", standard()[2:]))
    assert (table.country, table.year, len(table.notices)) == ("PNG", 2011, 3)


@pytest.mark.parametrize("given", [{"country": "Ghana"}, {"year": 2009}])
def test_a_cell_is_never_overruled(read, given):
    with pytest.raises(InputError, match=r"It holds: (Kenya|2019)"):
        read(standard(), **given)


def test_a_title_is_overruled_with_a_warning(read):
    table = read([["Literacy, Kenya, 2020"], *standard()[2:]], year=2019)
    assert table.year == 2019
    assert "2020" in said(table, warning=True)


@pytest.mark.parametrize("total", [True, False])
def test_levels_of_literacy_are_a_question(read, total):
    with pytest.raises(QuestionError, match=r"Read only.*--literate"):
        read(with_levels(total), **KENYA)
    assert_counts(read(with_levels(total), literate=["read and write", "read only"], **KENYA), (B,))


def test_roles_make_a_table_of_unknown_words(book):
    rows = [["Umri", "Wanaume", "", "Wanawake", ""], ["", "Ndiyo", "Hapana", "Ndiyo", "Hapana"]]
    rows += [[AGES[s], *counts(M, s)[1:], *counts(F, s)[1:]] for s in STEPS]
    rows[-1][0] = "Wazee"
    path = book([*rows, ["20-24", 1, 2, 3, 4]])
    with pytest.raises(QuestionError, match="roles"):
        read_table(path, **KENYA)
    uses = [Role(use, sex) for sex in (M, F) for use in (Use.LITERATE, Use.ILLITERATE)]
    roles = SheetRoles(
        {13: Role(ages=AgeGroup(65)), 14: Role(Use.IGNORED)}, dict(enumerate(uses, 1))
    )
    assert_counts(read_table(path, corrections=Corrections({"Sheet1": roles}), **KENYA))


def test_columns_with_one_role_add_up(book):
    roles = SheetRoles(columns={2: Role(Use.LITERATE), 3: Role(Use.LITERATE)})
    assert_counts(
        read_table(book(with_levels()), corrections=Corrections({"Sheet1": roles}), **KENYA), (B,)
    )
