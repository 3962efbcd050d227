"""When a synthetic table of rates is taken for the whole country, and how the user settles it."""

import pytest

from galp_desktop.core.messages import InputError
from galp_desktop.importers.literacy import QuestionError, read_table
from tests.importers.literacy.synthetic import assert_rates, rates_under, said, save


@pytest.mark.parametrize(
    "title",
    [
        "Self-reported literacy rate of household members by age cohort, Labour Force Survey",
        "Taux d'alphabétisation de la population des ménages ordinaires, résultats définitifs",
        "Tasa de alfabetismo de la población censada en viviendas particulares",
        "Pesquisa Nacional por Amostra de Domicílios Contínua - Taxa de alfabetização",
    ],
)
def test_the_usual_words_of_a_title_raise_no_doubt(read, title):
    table = read(rates_under(f"{title}, Kenya, 2019"))
    assert_rates(table)
    assert not said(table, warning=True)


@pytest.mark.parametrize(
    "whom", ["of the labour force", "of household heads", "in national language"]
)
def test_a_doubt_lasts_until_the_whole_country_is_confirmed(read, whom):
    rows = rates_under(f"Literacy rate {whom}, Kenya, 2019")
    assert '--select "whole country"' in said(read(rows), warning=True)
    confirmed = read(rows, select=["Whole country"])
    assert_rates(confirmed)
    assert not said(confirmed, warning=True)


def test_a_stated_area_is_not_the_whole_country(read):
    with pytest.raises(InputError, match="It holds: Kandal"):
        read(
            rates_under("Literacy rate, Kandal Province, Cambodia, 2019"), select=["whole country"]
        )


def test_a_state_in_the_name_of_the_file_is_no_country(tmp_path):
    path = save(tmp_path / "niger_state.xlsx", rates_under("Literacy rate, 2006"))
    with pytest.raises(QuestionError, match="does not name its country"):
        read_table(path)
    assert 'says "Niger"' in said(read_table(path, country="NGA"), warning=True)
    assert read_table(path.rename(tmp_path / "niger_literacy.xlsx")).country == "NER"


def test_sheets_named_without_capitals_are_areas(book):
    rows = rates_under("Literacy rate, Kenya, 2019")
    path = book({"turkana": rows, "kenya": rows})
    assert read_table(path).source.sheet == "kenya"
    assert read_table(path, select=["turkana"]).area == "Turkana"
