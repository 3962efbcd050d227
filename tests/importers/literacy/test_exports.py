"""Synthetic tables as databases, statistics packages and PDF readers give them out."""

import pytest

from galp_desktop.core.messages import InputError
from galp_desktop.importers.literacy import QuestionError, read_table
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
    standard,
    sums,
)

KENYA = {"country": "KEN", "year": 2019}
HEADER = ["Age", "Total", "Literate", "Illiterate"]


def block(sex, scale=1):
    return [[AGES[s], *counts(sex, s, scale)] for s in STEPS]


def by_sex(title, labels, figures):
    sexes = [cell for sex in (M, F) for cell in (sex.label, *[""] * (len(labels) - 1))]
    rows = ([AGES[s], *figures(M, s), *figures(F, s)] for s in STEPS)
    return [[title], ["Age", *sexes], ["", *labels * 2], *rows]


@pytest.fixture
def paste(tmp_path):
    def read(lines):
        (tmp_path / "pasted.txt").write_text("\n".join(lines), encoding="utf-8")
        return read_table(tmp_path / "pasted.txt", **KENYA)

    return read


def test_sdmx_codes_labels_and_multiplier(read):
    rows = [["SEX: Sex", "AGE: Age", "URBANISATION", "LITERACY: Status", "OBS_VALUE", "UNIT_MULT"]]
    rows += [
        [sex, f"Y{s}: {AGES[s]} years", residence, status, counts(x, s, scale)[part], 3]
        for residence, scale in (("U", 1), ("R", 2), ("_T", 3))
        for sex, x in (("M: Male", M), ("F: Female", F))
        for s in STEPS
        for status, part in (("L: Literate", 1), ("I: Illiterate", 2))
    ]
    assert_counts(read(rows, **KENYA), scale=3000)
    assert_counts(read(rows, select=["rural"], **KENYA), scale=2000, area="Rural")


def test_numbered_answers(read):
    rows = [["Sexo", "Edad", "¿Sabe leer y escribir?", "Casos"]]
    for sex, x in (("1. Hombre", M), ("2. Mujer", F)):
        for answer, part in (("2. No", 2), ("1. Sí", 1)):
            rows += [[sex, AGES[s], answer, counts(x, s)[part]] for s in STEPS]
    assert_counts(read(rows, **KENYA))


@pytest.mark.parametrize("labels", [["Sabe", "No sabe"], ["Sí", "No", "No sabe"]])
def test_no_sabe_is_read_by_its_neighbours(read, labels):
    rows = by_sex("Leer y escribir", labels, lambda x, s: [*counts(x, s)[1:], 7][: len(labels)])
    assert_counts(read(rows, **KENYA))


@pytest.mark.parametrize(
    "rows",
    [
        by_sex("Ever attended school", ["Yes", "No"], lambda x, s: counts(x, s)[1:]),
        by_sex("Computer literacy rate", ["%"], lambda x, s: [percent(x, s)]),
    ],
)
def test_another_subject_is_not_literacy(read, rows):
    with pytest.raises(QuestionError, match="No figures by age are labelled literate"):
        read(rows, **KENYA)


def test_true_and_false_with_counts_called_n(read):
    rows = [
        [AGES[s], x.label, answer, counts(x, s)[part]]
        for x in (M, F)
        for s in STEPS
        for answer, part in (("FALSE", 2), ("TRUE", 1))
    ]
    assert_counts(read([["age", "sex", "literate", "n"], *rows], **KENYA))


def test_of_which_female(read):
    header = ["Age", "Population", "of which: female", "Literate", "of which: female"]
    rows = ([AGES[s], *(counts(x, s)[part] for part in (0, 1) for x in (B, F))] for s in STEPS)
    assert_counts(read([header, *rows], **KENYA))


def test_read_and_write_as_the_lowest_level_of_schooling(read):
    rows = [["Age", "Illiterate", "Read and write", "Primary"]]
    rows += [[AGES[s], counts(B, s)[2], 900, counts(B, s)[1] - 900] for s in STEPS]
    with pytest.raises(QuestionError, match="Which of these count as literate"):
        read(rows, **KENYA)
    assert_counts(read(rows, literate=["Read and write", "Primary"], **KENYA), (B,))


def test_swapped_labels_are_a_warning(read):
    rows = by_sex("", ["Illiterate", "Literate"], lambda x, s: counts(x, s)[1:])
    assert "taken for each other" in said(read(rows, **KENYA), warning=True)
    assert not said(read(standard()), warning=True)


@pytest.mark.parametrize(
    ("title", "labels", "figures"),
    [
        ("Literacy rate", ["Estimate", "SE", "Lower 95% CI"], lambda rate: [rate, 0.6, rate - 1]),
        ("Literates per 1,000 persons", [""], lambda rate: [round(10 * rate)]),
        ("Percent literate", [""], lambda rate: [f"({rate})"]),
    ],
)
def test_rates_as_surveys_print_them(read, title, labels, figures):
    assert_rates(read(by_sex(title, labels, lambda x, s: figures(percent(x, s))), **KENYA))


def test_one_of_two_kinds_of_rate(read):
    rows = by_sex(
        "", ["Basic literacy rate", "Functional literacy rate"], lambda x, s: [percent(x, s), 20]
    )
    assert_rates(read(rows, literate=["Basic"], **KENYA))


def test_the_share_of_women_is_not_their_rate(read):
    rows = [["Age", "Illiterate, % female"], *([AGES[s], 60 + s] for s in STEPS)]
    with pytest.raises(QuestionError):
        read(rows, **KENYA)


def test_a_count_and_its_percentage_in_one_cell(read):
    labels = ["Literate n (%)", "Illiterate n (%)"]
    rows = by_sex("", labels, lambda x, s: [f"{n:,} (50.0)" for n in counts(x, s)[1:]])
    assert_counts(read(rows, **KENYA))


def test_numbers_in_thousands(read):
    labels = ["Literate, number ('000)", "Illiterate, number ('000)"]
    assert_counts(read(by_sex("", labels, lambda x, s: counts(x, s)[1:]), **KENYA), scale=1000)


@pytest.mark.parametrize(
    "names",
    [
        ("U R B A N A", "R U R A L"),
        ("Cabecera", "Resto"),
        ("Cabecera municipal", "Centro poblado y rural disperso"),
    ],
)
def test_other_words_for_urban_and_rural(read, names):
    assert_counts(read([HEADER, names[:1], *block(B), names[1:], *block(B, 2)], **KENYA), (B,), 3)


def test_the_older_ages_beside_the_younger(read):
    rows = [HEADER * 2, *(a + b for a, b in zip(block(B)[:6], block(B)[6:], strict=True))]
    assert_counts(read(rows, **KENYA), (B,))
    rows[3][4] = "55-59"
    with pytest.raises(InputError, match="cell F5"):
        read(rows, **KENYA)


def test_blocks_named_only_by_their_closing_total(read):
    rows = [row for x in (M, F) for row in (*block(x), [f"Total {x.label}s", *sums(x)])]
    assert_counts(read([HEADER, *rows], **KENYA))


def test_blocks_named_in_their_middle(read):
    rows = [[x.label if s == 5 else "", *block(x)[s]] for x in (M, F) for s in STEPS]
    assert_counts(read([["Sex", *HEADER], *rows], **KENYA))


def test_a_block_without_a_heading_must_prove_to_be_the_other_sex(read):
    headed = [HEADER, ["Both sexes"], *block(B), ["Male"], *block(M), []]
    table = read(headed + block(F), **KENYA)
    assert_counts(table)
    assert "row 29: These rows have no heading" in said(table, warning=True)
    with pytest.raises(InputError, match="already have another figure"):
        read(headed + block(F, 2), **KENYA)


@pytest.mark.parametrize("label", ["{0}-{1}", "{0} - {1} years"])
def test_text_copied_from_a_pdf(paste, label):
    lines = ["Table 3 Literacy in Kenya", "Male Female", "Age group" + " Literate Not literate" * 2]
    for s, group in enumerate(GROUPS):
        ages = "65 +" if group.is_open else label.format(group.first, group.last)
        lines.append(ages + "".join(f" {n:,}" for x in (M, F) for n in counts(x, s)[1:]))
    assert_counts(paste(lines))


def test_text_in_columns_of_fixed_width(paste):
    rows = [*standard()[2:4], *([a, *(f"{n:_}" for n in rest)] for a, *rest in standard()[4:])]
    assert_counts(paste("".join(f"{c:>13}" for c in row).replace("_", " ") for row in rows))


def test_commas_padded_with_spaces_are_still_the_separator(paste):
    assert_counts(paste(" , ".join(map(str, row)) for row in [HEADER, *block(B)]), (B,))


def test_spaces_that_also_group_thousands_are_never_guessed(paste):
    lines = (f"{AGES[s]} {counts(M, s)[0]:_} {counts(M, s)[1]:_}".replace("_", " ") for s in STEPS)
    with pytest.raises(InputError):
        paste(["Age Total Literate", *lines])


def test_our_own_results_are_flagged(read):
    header = "country,area,scenario,year,sex,age_group,population,literate,illiterate,literacy_rate"
    rows = (["KEN", "", "Trend", 2030, "both", *block(B)[s], percent(B, s)] for s in STEPS)
    assert "results of a projection" in said(read([header.split(","), *rows]), warning=True)
