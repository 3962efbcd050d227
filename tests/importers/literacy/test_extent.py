"""A part of a country must not pass for the whole. The tables are synthetic."""

import pytest

from galp_desktop.importers.literacy import Corrections, read_table
from tests.importers.literacy.synthetic import (
    AGES,
    STEPS,
    F,
    M,
    assert_counts,
    assert_rates,
    counts,
    percent,
    said,
    standard,
)

KENYA = {"country": "KEN", "year": 2019}
RATES = [["Age", "Male", "Female"], *([AGES[s], percent(M, s), percent(F, s)] for s in STEPS)]
TITLE = ["Literacy rate, Kenya, 2019"]


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([["Literacy rates in Turkana by age and sex"], *RATES], "Turkana"),
        ([["TURKANA"], TITLE, *RATES], "TURKANA"),
        ([["LA PAZ: TASA DE ALFABETISMO"], *RATES], "LA PAZ"),
        ([["Taxa de alfabetização, Rio de Janeiro"], *RATES], "Rio de Janeiro"),
        ([["Literacy rate of persons with disabilities"], *RATES], "disabilities"),
        ([TITLE, ["Filter: coast only"], *RATES], "coast"),
        ([["Age", "Literacy rate of employed persons"], ["", "M", "F"], *RATES[1:]], "employed"),
        ([TITLE, *RATES, ["Note: urban areas only."]], "urban areas only"),
        ([TITLE, *RATES, [], ["Coverage: rural areas"]], "rural areas"),
        ([TITLE, ["Stratum", *RATES[0]], *(["Nomads", *row] for row in RATES[1:])], "Nomads"),
    ],
)
def test_words_that_may_limit_a_table_of_rates_are_a_warning(read, rows, words):
    table = read(rows, **KENYA)
    assert_rates(table)
    assert words in said(table, warning=True)


def test_the_name_of_a_lone_sheet_may_be_an_area(book):
    assert "Turkana" in said(read_table(book({"Turkana": [TITLE, *RATES]})), warning=True)


@pytest.mark.parametrize(
    "title",
    [
        [["Table 4.2: Literacy Rate According To Age And Sex, Kenya DHS 2019"]],
        [["Kenya Bureau of Statistics"], TITLE],
        [["Taux d'alphabétisation selon l'âge et le sexe, Kenya, RGPH 2019"]],
    ],
)
def test_an_ordinary_title_is_no_warning(read, title):
    assert not said(read([*title, *RATES]), warning=True)


def test_counts_tell_whether_a_name_is_an_area(read):
    """The table has 1.6 million adults; Kenya had 31 million, and Namibia 1.7 million."""
    rows = [["Literacy in Otjiwa by age"], *standard()[2:]]
    assert_counts(read(rows, **KENYA), area="Otjiwa")
    whole = read(rows, country="NAM", year=2019)
    assert (whole.area, said(whole, warning=True)) == ("", "")
    assert_counts(read(rows, corrections=Corrections(area=""), **KENYA))


def test_a_province_named_like_its_country_in_a_title(read):
    table = read([["Tasa de alfabetismo, Estado de México, 2020"], *RATES])
    assert (table.country, table.area) == ("MEX", "México")


def test_a_province_named_like_another_country(read):
    table = read([["Literacy rate, Niger State, Nigeria, 2006"], *RATES])
    assert (table.country, table.area) == ("NGA", "Niger")
    assert read([["Literacy rate, State of Palestine 2017"], *RATES]).key == ("PSE", "", 2017)


def test_a_province_named_like_its_country_at_the_head_of_the_others(read):
    def by_province(header, figures):
        lines = ([name, AGES[s], *figures(s)] for name in ("Guatemala", "Quiché") for s in STEPS)
        return read([["Departamento", "Edad", *header], *lines], country="GTM", year=2018)

    assert by_province(["Total", "Alfabetas"], lambda s: counts(M, s)[:2]).area == "Guatemala"
    rates = by_province(["Tasa de alfabetismo"], lambda s: [percent(M, s)])
    assert '"Guatemala"' in said(rates, warning=True)


@pytest.mark.parametrize("heading", ["adm1_name", "Division", "Population group"])
def test_a_column_with_one_area(read, heading):
    rows = [TITLE, [heading, *RATES[0]], *(["Coast", *row] for row in RATES[1:])]
    assert_rates(read(rows), area="Coast")


def test_non_urban_is_rural(read):
    assert_rates(read([["Literacy rate in non-urban areas"], *RATES], **KENYA), area="Rural")


@pytest.mark.parametrize(
    ("first", "second"), [("Pastoralists", "All social groups"), ("Uganda", "Kenya")]
)
def test_the_country_is_found_beside_other_people(read, first, second):
    header = [["Literacy rate"], ["Age", first, "", second], ["", *["Male", "Female"] * 2]]
    rows = [[age, male - 9, female - 9, male, female] for age, male, female in RATES[1:]]
    assert_rates(read([*header, *rows], **KENYA))
