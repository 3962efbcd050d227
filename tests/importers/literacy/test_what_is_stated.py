"""An option beats a label, and a label beats a guess. All figures are synthetic."""

import pytest
from hypothesis import assume, example, given
from hypothesis import strategies as st

from galp_desktop.core.messages import InputError
from galp_desktop.importers.literacy import QuestionError
from galp_desktop.tables.vocabulary.tags import describe
from tests.importers.literacy.synthetic import (
    AGES,
    GROUPS,
    STEPS,
    B,
    F,
    M,
    assert_counts,
    assert_rates,
    counts,
    in_columns,
    percent,
    read_rows,
    said,
    standard,
)

TRICKY = [
    *("Niger", "Malé", "Female", "Province 1", "Zone 3", "12", "2004", "=1+1", "15-19", "Literate"),
    *("Year", "Region", "Age", "Ghana 2010", "%", "Yes", "Source: a", "Miles", "Not stated", "F"),
]
TEXTS = st.one_of(st.sampled_from(TRICKY), st.text(min_size=1, max_size=12))
HEADINGS = st.sampled_from(["vintage", "released", "batch", "clerk", "collected by", "date"])
VALUES = st.one_of(TEXTS, st.integers(0, 3000), st.sampled_from(["2013-06", "Kenya", "65+"]))


def tidy():
    rows = [["country", "year", "sex", "age", "literate", "illiterate"]]
    return rows + [
        ["Kenya", 2019, x.value, AGES[s], *counts(x, s)[1:]] for x in (M, F) for s in STEPS
    ]


def long():
    rows = [["country", "year", "sex", "age", "status", "value"]]
    for *labels, literate, illiterate in tidy()[1:]:
        rows += [[*labels, "literate", literate], [*labels, "illiterate", illiterate]]
    return rows


def assert_unchanged(table):
    assert (table.country, table.year) == ("KEN", 2019)
    assert_counts(table, area=table.area)


@pytest.mark.parametrize("area", TRICKY)
def test_whatever_is_in_the_area_cell_is_the_area(read, area):
    area = area.lstrip("=")  # a workbook would take it for a formula
    rows = standard()
    table = read([*rows[:2], ["Area", area], *rows[2:]])
    assert_unchanged(table)
    assert table.area == area


@given(TEXTS)
def test_any_text_as_the_area_leaves_the_rest_alone(area):
    rows = standard()
    assert_unchanged(read_rows([*rows[:2], ["Area", area], *rows[2:]]))


@given(TEXTS)
def test_any_text_in_a_column_of_areas_leaves_the_rest_alone(area):
    header, *rows = tidy()
    assert_unchanged(read_rows([["area", *header], *([area, *row] for row in rows)]))


@given(
    st.sampled_from([tidy, long]),
    HEADINGS,
    st.lists(VALUES, min_size=1, max_size=4),
    st.integers(0, 6),
)
@example(long, "vintage", ["2013-06"], 6)
@example(tidy, "clerk", ["Niger"], 0)
@example(tidy, "batch", ["15-24", "25-64", "65+"], 4)
@example(tidy, "clerk", ["Male", "Female"], 6)
def test_any_extra_column_leaves_the_rest_alone(layout, heading, values, at):
    assume(any(describe(value).meaning.unit is None for value in values))  # else it gives the unit
    rows = layout()
    for index, row in enumerate(rows):
        row.insert(at, values[index % len(values)] if index else heading)
    assert_unchanged(read_rows(rows))


def test_an_option_beats_a_year_that_was_only_guessed(read):
    rows = [[*row[2:], "2021-06" if index else "vintage"] for index, row in enumerate(tidy())]
    table = read(rows, country="KEN", year=2019)
    assert table.year == 2019
    assert "The file names 2021" in said(table, warning=True)


@pytest.mark.parametrize("country", [None, "Nigeria"])
def test_a_first_state_named_like_a_country_is_a_state(read, country):
    names = {"Coast": "Niger", "Rift Valley": "Kano"}
    rows = [[names.get(row[0], row[0]), *row[1:]] for row in in_columns() if row[0] != "Kenya"]
    if country is None:
        with pytest.raises(QuestionError, match="does not name its country"):
            read(rows, year=2006)
    else:
        assert read(rows, country=country, year=2006).key == ("NGA", "Niger", 2006)


def test_an_option_beats_a_first_area_of_rates_named_like_a_country(read):
    rows = [["State", "Age", "Literacy rate"]]
    rows += [[state, AGES[s], percent(B, s)] for state in ("Niger", "Kano", "Oyo") for s in STEPS]
    assert read(rows, country="Nigeria", year=2006).key == ("NGA", "Niger", 2006)


def coded(labels):
    rows = [["sex", "age", "p09", "value"]]
    for sex in (M, F):
        for s in STEPS:
            rows += [
                [sex.value, AGES[s], x, n] for x, n in zip(labels, counts(sex, s)[1:], strict=True)
            ]
    return rows


@pytest.mark.parametrize("labels", [("Anajua", "Hajui"), ("A", "B"), ("Oui", "Non")])
def test_any_label_can_be_named_as_literate(read, labels):
    with pytest.raises(QuestionError, match="--literate") as asked:
        read(coded(labels), country="TZA", year=2012)
    assert tuple(asked.value.choices) == labels
    assert_counts(read(coded(labels), country="TZA", year=2012, literate=labels[:1]))


def test_codes_under_the_heading_literacy_are_asked_about(read):
    rows = coded((1, 2))
    rows[0][2] = "literacy"
    assert_counts(read(rows, country="TZA", year=2012, literate=["1"]))


def tabulated(steps, extra):
    rows = [
        [
            "country",
            "iso3",
            "year",
            "sex",
            "age_from",
            "age_to",
            "total",
            "literate",
            "illiterate",
            "unknown",
            "rate",
        ]
    ]
    rows[0] += ["area", "sample_size", "standard_error"]
    for sex in (M, F):
        ages = [(GROUPS[s].first, GROUPS[s].last or "", percent(sex, s)) for s in steps]
        for first, last, rate in (*ages, *extra[sex]):
            rows.append(
                [
                    "Kenya",
                    "KEN",
                    2019,
                    sex.value,
                    first,
                    last,
                    *[""] * 4,
                    rate,
                    "",
                    900 - first,
                    1.4,
                ]
            )
    return rows


def test_sample_sizes_errors_and_broad_groups_are_not_taken_for_figures(read):
    table = read(
        tabulated(STEPS, {M: [(15, 24, 93.2), (15, "", 86)], F: [(15, 24, 85.3), (15, "", 70)]})
    )
    assert_rates(table)
    assert not table.has_counts


@pytest.mark.parametrize(
    ("steps", "extra", "last"),
    [(range(1, 8), [], "45-49"), ([], [(15, 24, 91)], "15-24"), ([], [(15, "", 80)], "15+")],
)
def test_few_ages_are_left_to_the_model(read, steps, extra, last):
    table = read(tabulated(steps, {M: extra, F: extra}))
    assert (str(table.rows[F][-1].ages), len(table.rows[F])) == (last, len(steps) + len(extra))


def test_the_oldest_are_all_adults_less_the_younger(read):
    rows = standard()
    rows[-1] = ["15+", *(sum(row[c] for row in rows[5:]) for c in range(1, 7))]
    assert_counts(read(rows))


@pytest.mark.parametrize(
    "rows",
    [
        [
            ["Entity", "Code", "Year", "Literacy rate"],
            ["Mali", "MLI", 2010, 31.1],
            ["Mali", "MLI", 2015, 33.1],
        ],
        [
            ["Country Name", "Indicator Name", 2010, 2015],
            ["Mali", "Literacy rate, adult total (% of people ages 15 and above)", 31.1, 33.1],
            ["Mali", "Literacy rate, youth total (% of people ages 15-24)", 44.3, 49.4],
        ],
    ],
)
def test_national_totals_by_year_are_told_where_to_get_ages(read, rows):
    with pytest.raises(InputError, match=r"by age is needed.*UNdata"):
        read(rows)
