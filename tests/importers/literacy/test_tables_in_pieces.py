"""Labels split over cells, and tables split over sheets or by headings. All are synthetic."""

import pytest

from galp_desktop.core.messages import InputError
from galp_desktop.importers.literacy import read_table, read_tables
from tests.importers.literacy.synthetic import (
    AGES,
    GROUPS,
    STEPS,
    B,
    F,
    M,
    assert_counts,
    counts,
    percent,
    said,
    standard,
)

TOP = [["Country", "Kenya"], ["Year", 2019]]
MEASURES = ["Total", "Literate", "Illiterate"]


@pytest.mark.parametrize(
    ("link", "end"), [("-", ["+", ""]), ("à", ["et", "plus"]), ("–", ["", "+"])]
)
def test_ages_in_three_cells(read, link, end):
    rows = [[row[0], "", "", *row[1:]] for row in standard()]
    for row, group in zip(rows[4:], GROUPS, strict=True):
        row[:3] = [group.first, *([link, group.last] if group.last else end)]
    assert_counts(read(rows))


def continued(name):
    rows = standard()
    return {"Table 1": rows[:10], name: rows[2:4] + rows[10:]}


def test_older_ages_on_a_later_sheet(book):
    table = read_table(book(continued("Table 1 (Cont.)")))
    assert_counts(table)
    assert (table.source.sheet, said(table)) == ("Table 1, Table 1 (Cont.)", "")


def test_a_fault_in_the_sequel_is_named_on_its_own_sheet(book):
    sheets = continued("Page 2")
    sheets["Page 2"][3][2] = -5
    with pytest.raises(InputError, match='"Page 2", cell C4'):
        read_table(book(sheets))


@pytest.mark.parametrize("name", ["Rural", "Turkana", "2009"])
def test_a_sheet_of_other_people_continues_nothing(book, name):
    first, second = read_tables(book(continued(name)))
    assert str(first.table.rows[M][-1].ages) == "35-39"
    assert "The table starts at age 40" in str(second.error)


def test_initials_as_headings(read):
    rows = [*TOP]
    for letter, sex in (("H", M), ("F", F)):
        rows += [[letter], ["Âge", *MEASURES], *([AGES[s], *counts(sex, s)] for s in STEPS)]
    assert_counts(read(rows))


def test_a_header_row_of_n_and_percent(read):
    rows = [*TOP, ["", "Literate", "", "Illiterate", ""], ["Age", "N", "%", "N", "%"]]
    for step in STEPS:
        _, literate, illiterate = counts(B, step)
        rows.append([AGES[step], literate, percent(B, step), illiterate, 100 - percent(B, step)])
    table = read(rows)
    assert_counts(table, sexes=(B,))
    assert not said(table, warning=True)


def test_headings_in_the_column_of_the_sexes(read):
    rows = [*TOP, ["Sex", "Age", *MEASURES]]
    for name, scale in (("Urban", 1), ("Rural", 2), ("Total", 3)):
        rows += [[name], *([x.label, AGES[s], *counts(x, s, scale)] for x in (M, F) for s in STEPS)]
    assert_counts(read(rows), scale=3)
    assert_counts(read(rows, select=["rural"]), scale=2, area="Rural")


@pytest.mark.parametrize(("code", "area"), [(2200053, "2200053"), ("00", "")])
def test_an_area_known_only_by_its_code(read, code, area):
    rows = [[code, x.label, AGES[s], *counts(x, s)] for x in (M, F) for s in STEPS]
    assert_counts(read([*TOP, ["id_municipio", "Sex", "Age", *MEASURES], *rows]), area=area)
