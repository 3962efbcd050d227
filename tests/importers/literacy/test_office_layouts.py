"""One synthetic census, laid out as offices of four languages might publish it."""

from datetime import date

import pytest

from galp_desktop.core.ages import AgeGroup
from galp_desktop.importers.literacy import read_table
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
    percent,
    said,
    save,
    standard,
    sums,
)

KENYA = {"country": "KEN", "year": 2019}


def labels(closed, open_group):
    return [
        closed.format(g.first, g.last) if g.last else open_group.format(g.first) for g in GROUPS
    ]


def marked(number, mark):
    return f"{number:,}".replace(",", mark)


FRENCH = labels("{} à {} ans", "{} ans et plus")
SPANISH = labels("De {} a {} años", "{} y más")
PORTUGUESE = labels("{} a {} anos", "{} anos ou mais")
SHOUTED = labels("{}  --  {}", "{} AND ABOVE")


def test_french_statuses_over_sexes_with_notes(read):
    table = read(
        [
            ["Tableau 4.2 : Population de 10 ans et plus selon l'alphabétisation, Sénégal, 2013"],
            [],
            ["Groupe d'âges", "Alphabétisés", "", "", "", "Non alphabétisés", "", ""],
            ["", "Hommes", "Femmes", "Ensemble", "", "Hommes", "Femmes", "Ensemble"],
            *(
                [
                    FRENCH[s],
                    *(counts(x, s)[1] for x in (M, F, B)),
                    "",
                    *(counts(x, s)[2] for x in (M, F, B)),
                ]
                for s in STEPS
            ),
            ["Ensemble", *(sums(x)[1] for x in (M, F, B)), "", *(sums(x)[2] for x in (M, F, B))],
            ["Source : données synthétiques, 2015"],
        ],
        merge=["B3:D3", "F3:H3", "A3:A4"],
    )
    assert_counts(table)
    assert (table.country, table.year, said(table, warning=True)) == ("SEN", 2013, "")
    assert "The year, 2013, was taken from a title" in said(table)


def test_spanish_yes_and_no_in_stacked_blocks(read):
    rows = [
        ["CUADRO 7. POBLACIÓN DE 10 AÑOS Y MÁS POR SEXO Y EDAD. PERÚ, CENSO 2017"],
        ["Sexo y grupos de edad", "Total", "Sabe leer y escribir", ""],
        ["", "", "Sí", "No"],
        ["(1)", "(2)", "(3)", "(4)"],
    ]
    for name, sex in (("Total", B), ("Hombres", M), ("Mujeres", F)):
        rows += [[name, *sums(sex)], *([SPANISH[s], *counts(sex, s)] for s in STEPS), []]
    table = read(rows, merge=["C2:D2"])
    assert_counts(table)
    assert (table.country, table.year, said(table, warning=True)) == ("PER", 2017, "")


@pytest.mark.parametrize("column", [0, 1])
def test_sexes_within_each_age_group(read, column):
    rows = [["Edad y sexo", "", "Total", "Alfabeta", "Analfabeta"]]
    for label, figures in [
        ("Total", sums),
        *((SPANISH[s], lambda x, s=s: counts(x, s)) for s in STEPS),
    ]:
        rows.append([label, "", *figures(B)])
        rows += [
            [*(name, "")[:: 1 - 2 * column], *figures(x)]
            for name, x in (("Hombre", M), ("Mujer", F))
        ]
    assert_counts(read(rows, **KENYA))


def test_portuguese_ages_across_with_sparse_row_labels(read):
    rows = [
        ["Tabela 3 - Pessoas de 10 anos ou mais, por alfabetização e sexo - Brasil - 2010"],
        ["Sexo", "Alfabetização", "Grupos de idade"],
        ["", "", "Total", *PORTUGUESE],
    ]
    for name, sex in (("Total", B), ("Homens", M), ("Mulheres", F)):
        for k, status in enumerate(("Total", "Alfabetizadas", "Não alfabetizadas")):
            rows.append(
                ["" if k else name, status, sums(sex)[k], *(counts(sex, s)[k] for s in STEPS)]
            )
    table = read(rows)
    assert_counts(table)
    assert (table.country, table.year, said(table, warning=True)) == ("BRA", 2010, "")


def test_the_standard_layout_turned_on_its_side(read):
    assert_counts(read([list(line) for line in zip(*standard()[2:], strict=True)], **KENYA))


def test_rates_with_ages_across(read):
    rows = [["Literacy rate (%)"], ["Sex", *AGES]]
    rows += [[x.label, *(percent(x, s) for s in STEPS)] for x in (M, F, B)]
    assert_rates(read(rows, **KENYA))


def test_headings_centred_among_the_figures_and_total_last(read):
    rows = [["Age", "Population", "Literate", "Illiterate"]]
    for name, sex in (("MALES", M), ("FEMALES", F), ("TOTAL", B)):
        rows += [
            ["", "", name],
            *([SHOUTED[s], *counts(sex, s)] for s in STEPS),
            ["All ages", *sums(sex)],
        ]
    table = read(rows, **KENYA)
    assert_counts(table)
    assert B in table.rows


def test_centred_labels_over_unmerged_columns(read):
    rows = standard()
    rows[2] = ["Age", "", "Male", "", "", "Female", ""]
    assert_counts(read(rows))


def test_each_sex_as_a_table_of_its_own_down_the_sheet(read):
    rows = [["Literacy by age, Kenya, 2019"]]
    for name, sex in (("Males", M), ("Females", F)):
        rows += [
            [name],
            ["Age", "Total", "Literate"],
            *([AGES[s], *counts(sex, s)[:2]] for s in STEPS),
            [],
        ]
    assert_counts(read(rows))


def test_tables_side_by_side(read):
    header = ["Âge", "Sait lire et écrire", "Ne sait ni lire ni écrire"]
    rows = [["Masculin", "", "", "", "Féminin"], [*header, "", *header]]
    rows += [[FRENCH[s], *counts(M, s)[1:], "", FRENCH[s], *counts(F, s)[1:]] for s in STEPS]
    assert_counts(read(rows, **KENYA))


def test_a_header_repeated_at_a_page_break(read):
    rows = standard()
    rows[10:10] = [[], ["Table 2 (continued)"], *rows[2:4]]
    assert_counts(read(rows))


def test_another_table_on_the_same_sheet_is_passed_over(read):
    other = [["Table 1. School attendance"], ["Age", "Total", "Attending", "Left school"]]
    other += [[age, 900 + s, 500, 400 + s] for s, age in enumerate(AGES)]
    assert_counts(read([*other, [], ["Table 2. Literacy"], *standard()[2:]], **KENYA))


def test_sexes_on_sheets_named_for_them(book):
    sheets = {
        name: [
            ["Idade", "Total", "Analfabetos"],
            *([PORTUGUESE[s], *counts(x, s)[::2]] for s in STEPS),
        ]
        for name, x in (("Homens", M), ("Mulheres", F))
    }
    table = read_table(book({"Leia-me": [["Censo de Moçambique 2017"]], **sheets}))
    assert_counts(table)
    assert (table.country, table.year, table.source.sheet) == ("MOZ", 2017, "Homens, Mulheres")


@pytest.mark.parametrize("names", [("Literate", "Illiterate"), ("Population", "Literate")])
def test_statuses_on_sheets_named_for_them(book, names):
    index = {"Population": 0, "Literate": 1, "Illiterate": 2}
    sheets = {
        name: [
            ["Age", "Male", "Female"],
            *([AGES[s], *(counts(x, s)[index[name]] for x in (M, F))] for s in STEPS),
        ]
        for name in names
    }
    assert_counts(read_table(book(sheets), **KENYA))


def test_counts_with_a_percentage_after_each(read):
    rows = [
        ["Edad", "H", "", "", "", "M", "", "", ""],
        ["", *["Alfabetos", "%", "Analfabetos", "%"] * 2],
    ]
    for s in STEPS:
        cells = [
            [counts(x, s)[1], percent(x, s), counts(x, s)[2], round(100 - percent(x, s), 1)]
            for x in (M, F)
        ]
        rows.append([SPANISH[s], *cells[0], *cells[1]])
    table = read(rows, **KENYA)
    assert_counts(table)
    assert said(table, warning=True) == ""


def test_percentages_before_counts_under_the_same_labels(read):
    rows = [["Age", *["Total", "Literate", "Illiterate"] * 2]]
    rows += [
        [AGES[s], 100, percent(B, s), round(100 - percent(B, s), 1), *counts(B, s)] for s in STEPS
    ]
    assert_counts(read(rows, **KENYA), (B,))


def test_a_block_of_numbers_and_a_block_of_percentages(read):
    rows = [
        ["Age", "Total", "Literate", "Illiterate"],
        ["Number"],
        *([AGES[s], *counts(B, s)] for s in STEPS),
    ]
    rows += [
        ["Per cent"],
        *([AGES[s], 100, percent(B, s), round(100 - percent(B, s), 1)] for s in STEPS),
    ]
    assert_counts(read(rows, **KENYA), (B,))


def test_a_survey_with_shares_and_the_number_of_respondents(read):
    rows = [["Age", "Literate", "Illiterate", "Total", "Number of women"]]
    rows += [
        [AGES[s], percent(F, s), round(100 - percent(F, s), 1), 100, 900 - 31 * s] for s in STEPS
    ]
    assert_rates(read([["Literacy of women (percent)"], *rows], **KENYA), (F,))


def test_illiteracy_rates_named_only_in_the_title(tmp_path):
    rows = [["Taux d'analphabétisme par âge (%), Bénin 2013"], ["Âge", "Masculin", "Féminin"]]
    rows += [
        [FRENCH[s], *(f"{100 - percent(x, s):.1f}".replace(".", ",") for x in (M, F))]
        for s in STEPS
    ]
    table = read_table(save(tmp_path / "synthetic.csv", rows, separator=";", encoding="cp1252"))
    assert_rates(table)
    assert table.country == "BEN"


def test_proportions(read):
    rows = [["age", "male_literacy_rate", "female_literacy_rate"]]
    table = read(
        rows + [[AGES[s], percent(M, s) / 100, percent(F, s) / 100] for s in STEPS], **KENYA
    )
    assert_rates(table)
    assert "proportions" in said(table)


def test_a_population_beside_its_rate(read):
    rows = [["Age", "Population", "Literacy rate", "Gender parity index"]]
    table = read(rows + [[AGES[s], counts(B, s)[0], percent(B, s), 0.9] for s in STEPS], **KENYA)
    assert_rates(table, (B,))
    assert table.rows[B][0].total == pytest.approx(counts(B, 0)[0])


def test_the_broad_groups_of_uis(read):
    rows = [["Age", "Literacy rate, male (%)", "Literacy rate, female (%)"]]
    table = read(
        [*rows, ["15+", 80, 70], ["15-24", 95, 93], ["25-64", 79, 66], ["65+", 50, 21]], **KENYA
    )
    assert [(str(row.ages), row.rate) for row in table.rows[F]] == [
        ("15-24", 0.93),
        ("25-64", 0.66),
        ("65+", 0.21),
    ]


def test_a_long_table(read):
    rows = [["Value", "Sexe", "Âge", "Statut d'alphabétisation", "Année", "Pays"]]
    for k, status in ((1, "Alphabète"), (2, "Analphabète")):
        rows += [
            [counts(x, s)[k], n, FRENCH[s], status, 2009, "Mali"]
            for s in STEPS
            for n, x in (("H", M), ("F", F))
        ]
    table = read(rows)
    assert_counts(table)
    assert (table.country, table.year, said(table)) == ("MLI", 2009, "")


def test_single_years_and_subtotals_count_nobody_twice(read):
    rows = [
        ["Age", "Total", "Literate", "Illiterate"],
        ["All ages", *sums(B)],
        ["15+", *sums(B, STEPS[1:])],
    ]
    rows += [["10-14", *counts(B, 0)], ["15-24", *sums(B, (1, 2))], ["15-19", *counts(B, 1)]]
    rows += [[age, *(n / 5 for n in counts(B, 1))] for age in range(15, 20)]
    table = read(rows + [[AGES[s], *counts(B, s)] for s in STEPS[2:]], **KENYA)
    assert sum(row.total for row in table.rows[B]) == pytest.approx(sums(B)[0])
    assert [str(row.ages) for row in table.rows[B][:7]] == [
        "10-14",
        "15",
        "16",
        "17",
        "18",
        "19",
        "20-24",
    ]
    assert "ages 15+, 15-24, 15-19" in said(table)
    assert said(table, warning=True) == ""


def test_single_years_only(read):
    rows = [
        ["Edad", "Alfabetos", "Analfabetos"],
        *([age, 5000 - 9 * age, 300 + age] for age in range(3, 100)),
    ]
    table = read([*rows, ["100 y más", 40, 60], ["No especificado", 5, 5]], **KENYA)
    assert [row.ages for row in table.rows[B]][-3:] == [AgeGroup(99, 99), AgeGroup(100), None]


@pytest.mark.parametrize(
    "spoilt", [date(2014, 10, 1), date(2024, 10, 14), "Oct-14", "14-oct.", 41913]
)
def test_an_age_that_excel_made_a_date(read, spoilt):
    rows = standard()
    rows[4][0] = spoilt
    table = read(rows)
    assert_counts(table)
    assert "A5 = 10-14" in said(table)


@pytest.mark.parametrize("mark", [",", ".", " ", "\u202f", "'"])
def test_numbers_as_text_with_thousands_marks_and_footnotes(read, mark):
    rows = standard()
    rows[4:] = [[age, *(marked(n, mark) for n in figures)] for age, *figures in rows[4:]]
    rows[6][2] += " a/"
    rows[7][3] += "*"
    rows[-1][0] += "¹"
    assert_counts(read([*rows, ["a/ Provisional."], ["* Estimated."]]))


def test_figures_in_thousands(read):
    table = read([["Literacy (in thousands)"], *standard()])
    assert_counts(table, scale=1000)
    assert "thousands" in said(table)


def test_statuses_as_headings_under_the_name_of_the_nation(read):
    rows = [["Edad", "Ambos sexos", "Varones", "Mujeres"], ["Total República de Honduras"]]
    for k, name in ((1, "Población alfabeta"), (2, "Población analfabeta"), (0, "Población total")):
        rows += [[name], *([SPANISH[s], *(counts(x, s)[k] for x in (B, M, F))] for s in STEPS)]
    table = read(rows, year=2013)
    assert_counts(table)
    assert table.country == "HND"


def test_the_codes_of_a_database(read):
    rows = [["REF_AREA", "Region", "TIME_PERIOD", "SEX", "AGE", "Indicator", "OBS_VALUE"]]
    codes = labels("Y{}T{}", "Y_GE{}")
    for code, x in (("_T", B), ("M", M), ("F", F)):
        rows += [
            ["KEN", "Eastern Africa", 2019, code, codes[s], "Literacy rate", percent(x, s)]
            for s in STEPS
        ]
    assert_rates(read(rows))


def test_levels_of_schooling_beside_the_illiterate(read):
    rows = [["Age", "Total", "Illiterate", "Primary", "Secondary and above"]]
    rows += [[AGES[s], *counts(B, s)[::2], 1000, counts(B, s)[1] - 1000] for s in STEPS]
    assert_counts(read(rows, **KENYA), (B,))
