import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.tables.ages import AgeWord, ages_behind_date, parse_age
from galp_desktop.tables.facts import Status
from galp_desktop.tables.labels import fold, parse_sex
from galp_desktop.tables.numbers import NoNumber, detect_decimal_mark, parse_number
from galp_desktop.tables.vocabulary.tags import describe

NOISE = st.one_of(st.text(max_size=30), st.text("0123456789 .,-+%()/*aeny<>²٣", max_size=14))


@pytest.mark.parametrize(
    ("expected", "texts"),
    [
        (
            1234567,
            ["1,234,567", "1.234.567", "1 234 567", "1’234’567", "12,34,567", "1.234567E+06"],
        ),
        (1234.5, ["1,234.5", "1.234,5", "1234,5", " 1\u00a0234,50 ", "１２３４.５", "١٬٢٣٤٫٥"]),
        (87, ["87 %", "87*", "87 a", "87 (1)", "87¹", "87 b/", "'87", '="87"', "٨٧"]),
        (66.1, ["(66.1)", "66.1 (4,269)", "66,1 [64,0-68,2]"]),
        (4269, ["4,269 (66.1%)"]),
        (0.125, ["0,125", ".125"]),
        (-4, ["-4", "−4"]),
        (NoNumber.NIL, ["-", "—", "n", "N"]),
        (NoNumber.MISSING, ["...", "…", "n/a", "n.d.", "#DIV/0!", "x", "NaN"]),
        (NoNumber.EMPTY, ["", " ", "\u00a0"]),
        (
            NoNumber.TEXT,
            ["15-19", "1,23,4", "12 34", "<5", "inf", "1e999", "1_000", "(12)", "(14,19]"],
        ),
    ],
)
def test_numbers(expected, texts):
    assert [parse_number(text) for text in texts] == [expected] * len(texts)


@given(
    st.integers(0, 10**11),
    st.sampled_from([(",", "."), (".", ","), (" ", ","), ("'", "."), ("", ",")]),
)
def test_a_printed_number_reads_back(hundredths, marks):
    local = str.maketrans({",": marks[0], ".": marks[1]})
    whole, exact = f"{hundredths:,}".translate(local), f"{hundredths / 100:,.2f}".translate(local)
    assert detect_decimal_mark([whole, exact]) == marks[1]
    assert parse_number(whole, marks[1]) == hundredths
    assert parse_number(exact) == hundredths / 100


@pytest.mark.parametrize(
    ("expected", "texts"),
    [
        (
            "15-19",
            [
                "15 – 19",
                "15  --  19",
                "15 à 19 ans",
                "De 15 a 19 años",
                "15 to 19 years",
                "Y15T19",
                "15-19*",
                "15-19 (a)",
                "15_19",
                "19 - 15",
                "[15 ; 20[",
                "[15,20)",
                "(14,19]",
                "04. 15-19 years",
                "De 15 à moins de 20 ans",
                "15 to under 20",
                "15-19 ans / 15-19 years",
            ],
        ),
        (
            "65+",
            [
                "65 +",
                "65 y más",
                "65 AND ABOVE",
                "65 ans et plus",
                "65 anos ou mais",
                "≥65",
                ">= 65",
                "65 & over",
                "Over 64",
                "65-",
                "+65",
                "65-999",
                "[65, inf)",
                "(64,Inf]",
            ],
        ),
        ("0-4", ["Under 5", "Moins de 5 ans", "Menores de 5 años", "00-04"]),
        ("7", [7.0, "7", "7 años"]),
    ],
)
def test_ages(expected, texts):
    assert [parse_age(text) for text in texts] == [AgeGroup.parse(expected)] * len(texts)


def test_ages_that_are_words_or_no_ages():
    assert {parse_age(t) for t in ("All ages", "Tous âges", "Todas las edades")} == {AgeWord.ALL}
    unknown = ("Age not stated", "Non déclaré", "Edad ignorada", "Idade ignorada")
    assert {parse_age(t) for t in unknown} == {AgeWord.UNKNOWN}
    others = ("19-16", "2001", 7.5, "-3", "(1)", "Table 7", "5-year age group", "2010-11")
    assert {parse_age(t) for t in others} == {None}


@given(
    st.integers(0, 95),
    st.integers(1, 9),
    st.sampled_from(["-", " – ", "—", " to ", " à ", " a "]),
    st.sampled_from(["", " years", " ANS", " años"]),
)
def test_a_printed_age_group_reads_back(first, more, dash, unit):
    assert parse_age(f" {first}{dash}{first + more}{unit}") == AgeGroup(first, first + more)


@pytest.mark.parametrize(
    ("status", "texts"),
    [
        (
            Status.LITERATE,
            [
                "LITERATES",
                "Alphabétisées",
                "Sabe leer y escribir",
                "Alfabetizados",
                "Able to read and write",
                "Taxa de alfabetização",
                "No. Literate",
                "No. of literates",
                "Literate without schooling",
            ],
        ),
        (
            Status.ILLITERATE,
            [
                "Non-literate",
                "Not literate",
                "Analphabètes",
                "Ne sait pas lire et écrire",
                "No sabe leer ni escribir",
                "NÃO ALFABETIZADAS",
                "Não sabe ler nem escrever",
                "Unable to read and write",
                "Inability to read and write",
                "Without the ability to read and write",
                "Personnes qui ne sont pas alphabétisées",
                "No son alfabetos",
            ],
        ),
        (
            Status.UNKNOWN,
            ["Not specified", "Literacy unknown", "No especificado", "Sem declaração"],
        ),
        (None, ["Literate and illiterate", "Literacy status", "Read only", "Computer literate"]),
    ],
)
def test_statuses(status, texts):
    assert [describe(text).meaning.status for text in texts] == [status] * len(texts)


def test_sexes():
    assert {parse_sex(t) for t in ("Females", "FÉMININ", "mujeres", "Mulheres")} == {Sex.FEMALE}
    assert {parse_sex(t) for t in ("Male", "Hommes", "Varones", "homens")} == {Sex.MALE}
    assert {parse_sex(t) for t in ("Both sexes", "Men and women", "Ambos sexos")} == {Sex.BOTH}


@given(st.one_of(NOISE, st.floats(), st.dates()))
def test_any_cell_gives_a_sound_answer(cell):
    number, age = parse_number(cell), parse_age(cell)
    assert isinstance(number, NoNumber) or math.isfinite(number)
    assert not isinstance(age, AgeGroup) or 0 <= age.first <= 130
    assert all(group.first <= 12 for group in ages_behind_date(cell))
    assert all(word in fold(cell).replace(" ", "") for word in describe(cell).rest)
