"""Each kind of fault in a synthetic table, and the cell that its message names."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from galp_desktop.api.education import read_education_table, sample_tables
from galp_desktop.core.messages import InputError
from galp_desktop.reports.education.template import write_template
from galp_desktop.tables.questions import QuestionError
from tests.importers.education.synthetic import LEVELS, counts, names, read, tidy, told


@pytest.mark.parametrize(
    ("column", "cell", "message"),
    [
        (1, "20x2", 'cell B7: "20x2" is not understood'),
        (2, "mael", 'cell C7: "mael" is not understood'),
        (3, "young", 'cell D7: "young" is not understood'),
        (3, "20-23", "cell D7: Ages 20-23 overlap with 20-24"),
        (3, "15-19", "cell F7: Ages 15-19 already have another figure in row 3"),
        (4, "primry", 'cell E7: Few rows have the level "primry"'),
        (4, "", "cell E7: This label is missing"),
        (5, "", "cell F7: The number of persons is missing"),
        (5, "-5", 'cell F7: "-5" is not a number of persons'),
        (5, "many", 'cell F7: "many" is not a number'),
    ],
)
def test_a_wrong_cell_is_named(tmp_path, column, cell, message):
    rows = tidy()
    rows[6][column] = cell
    with pytest.raises(InputError, match=f"table.csv, {message}"):
        read(tmp_path, rows)


@pytest.mark.parametrize(
    ("is_lost", "message"),
    [
        (lambda row: row[2:5] == ["female", "25-29", "none"], 'Female, ages 25-29, level "none"'),
        (lambda row: row[2:5] == ["male", "15-19", "tertiary"], "Male, ages 15-19"),
        (lambda row: row[3] == "25-29", "Ages 25-29 are missing"),
        (lambda row: row[3] == "50+", "no open age group"),
        (lambda row: row[2] == "male", "one sex alone"),
        (lambda row: row[4] in LEVELS[1:], "two levels"),
        (lambda row: row[0] == "RWA", "row 1: There are no figures"),
    ],
)
def test_lost_rows_are_missed(tmp_path, is_lost, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, [row for row in tidy() if not is_lost(row)])


def test_the_samples_youngest_cannot_be_lost_either(tmp_path):
    rows = [line.split(",") for line in sample_tables()[0].read_text().splitlines()]
    rows[1][5] = "n/a"
    with pytest.raises(InputError, match="cell F2: The number of persons is missing"):
        read(tmp_path, rows)


@given(st.integers(0, 48), st.integers(0, 5), st.sampled_from(["", "x", "0", "Total", "50+", "F"]))
def test_one_spoilt_cell_changes_no_other_figure(tmp_path_factory, row, column, cell):
    rows, expected = tidy(), counts()
    rows[row][column] = cell
    if row and (column, cell) == (5, "0"):
        expected.flat[row - 1] = 0
    try:
        table = read(tmp_path_factory.getbasetemp(), rows)
    except InputError as error:
        outcome = str(error).startswith("table.csv")
    else:
        outcome = table.counts.tolist() == expected.tolist()
    assert outcome


def test_an_unknown_level_between_known_ones_gives_a_warning(tmp_path):
    table = read(tmp_path, tidy(["tertiary", "secondary", "Koranic", "none"]))
    assert names(table) == ["none", "Koranic", "secondary", "tertiary"]
    assert "from the lowest: none; Koranic" in told(table.notices, warning=True)


def test_levels_in_no_order_must_be_put_in_one(tmp_path):
    rows = tidy(["Koranic", "primary", "none", "tertiary"])
    with pytest.raises(QuestionError, match=r'cell E2: .*"Koranic".* Use --level\.') as asked:
        read(tmp_path, rows)
    order = ["none", "Koranic", "primary", "tertiary"]
    assert (asked.value.keyword, set(asked.value.choices)) == ("levels", set(order))
    table = read(tmp_path, rows, levels=["None", "koranic", *order[2:]])
    assert names(table) == order
    assert table.counts.tolist() == counts()[..., [2, 0, 1, 3]].tolist()
    with pytest.raises(InputError, match="each of the table's levels once"):
        read(tmp_path, rows, levels=order[:3])


def test_numbered_levels_go_by_their_numbers(tmp_path):
    assert names(read(tmp_path, tidy(["E10", "E0", "E2"]))) == ["E0", "E2", "E10"]


def test_cumulative_levels_are_refused(tmp_path):
    with pytest.raises(InputError, match='cell E3: "At least primary" also counts'):
        read(tmp_path, tidy(["None", "At least primary", "At least secondary"]))


@pytest.mark.parametrize(
    ("labels", "message"),
    [(["male", "20-24", "Total"], "its levels"), (["both", "20-24", "none"], "males and females")],
)
def test_a_total_that_disagrees_gives_a_warning(tmp_path, labels, message):
    table = read(tmp_path, [*tidy(), ["RWA", 2012, *labels, 12]])
    assert f"cell F50: This total is 12, but {message}" in told(table.notices, warning=True)


def test_percentages_must_add_up(tmp_path):
    header, *body = tidy()
    rows = [header, *([*row[:5], (10, 20, 30, 40)[at % 4]] for at, row in enumerate(body))]
    rows[6][5] = 2
    with pytest.raises(
        InputError, match=r"cell F6: The levels of Male, ages 20-24, add up to 82\.0"
    ):
        read(tmp_path, rows)


def test_what_the_file_does_not_say_is_asked_and_what_it_says_is_not_overruled(tmp_path):
    bare = [row[2:] for row in tidy()]
    with pytest.raises(QuestionError, match="does not name its country"):
        read(tmp_path, bare)
    with pytest.raises(QuestionError, match="does not name one year"):
        read(tmp_path, bare, country="Rwanda")
    with pytest.raises(InputError, match=r'matches "Kenya". It holds: Rwanda'):
        read(tmp_path, tidy(), country="KEN")
    with pytest.raises(InputError, match=r'matches "2002". It holds: 2012'):
        read(tmp_path, tidy(), year=2002)


def test_a_literacy_table_without_a_country_is_asked_about_in_the_same_way(tmp_path):
    rows = [["age", "literate", "illiterate"], ["15-24", 9, 1], ["25-64", 8, 2], ["65+", 5, 5]]
    with pytest.raises(QuestionError) as asked:
        read(tmp_path, rows, year=2012)
    assert asked.value.keyword == "country"


def test_other_files_and_the_empty_template_are_refused(tmp_path):
    with pytest.raises(InputError, match="No table by level of education was found"):
        read(tmp_path, [["iso3", "year", "age", "male", "female"], ["RWA", 2012, 15, 10, 11]])
    write_template(tmp_path / "empty.xlsx")
    with pytest.raises(InputError, match="no figures below this header"):
        read_education_table(tmp_path / "empty.xlsx")
