import pytest

from galp_desktop.core.ages import Sex
from galp_desktop.importers.microdata.answers import education_answers, literacy_answers, sexes_in
from galp_desktop.importers.microdata.proposals import CLUES, propose
from galp_desktop.importers.microdata.recipe import SurveyRole
from galp_desktop.importers.microdata.variables import Variable


@pytest.mark.parametrize(
    ("role", "right", "wrong"),
    [
        ("age", "Age en années", ["Age au premier mariage", "Groupe d'âge", "Age du chef"]),
        ("age", "¿Cuántos años cumplidos tiene?", ["Edad en meses", "Años de estudio"]),
        ("age", "Idade do morador na data de referência", ["Idade da mãe"]),
        ("sex", "Sexo", ["Sexo del jefe del hogar"]),
        ("literacy", "¿Sabe leer y escribir?", ["¿Asistió a un programa de alfabetización?"]),
        ("literacy", "[NOM] peut-il lire et écrire ?", ["Peut-il lire ?", "Lit le journal"]),
        ("literacy", "Sabe ler e escrever?", ["A mãe sabe ler e escrever?"]),
        ("literacy", "Can [NAME] read a letter?", ["Frequency of reading newspapers"]),
        ("education", "Niv. educ. atteint", ["Niv. educ. actuel"]),
        ("weight", "Person weight", ["Weight in kg", "Household weight"]),
        ("weight", "Factor de expansión anual", ["Peso al nacer"]),
        ("cluster", "Unidade Primária de Amostragem", ["Cluster altitude"]),
        ("stratum", "Estrato de diseño", ["Estrato socioeconómico"]),
        ("area", "Région de résidence", ["Région de naissance"]),
    ],
)
def test_variables_are_found_by_their_labels(role, right, wrong):
    variables = [Variable(f"s1q{at}", label) for at, label in enumerate([*wrong, right])]
    assert propose(CLUES[SurveyRole(role)], variables).label == right


@pytest.mark.parametrize(
    ("counted", "labels"),
    [
        ("literate", "Yes|Sí|Sim|Oui, en français|Yes, literate|Sabe leer y escribir|Alphabétisé"),
        ("literate", "Able to read and write|Uses braille|Reads easily|Sait lire et écrire"),
        ("illiterate", "No|Não|No, illiterate|Unable to read and write|Able to read only|Solo lee"),
        ("illiterate", "No sabe leer ni escribir|Ne sait pas lire|Não sabe ler|Yes, read only"),
        ("illiterate", "Analfabeto|Neither|Sait lire seulement|Does not know how to read"),
        ("left_out", "DK|Don't know|No sabe|NS/NR|Ne sait pas|Não sabe|Refused|No responde"),
        ("left_out", "NIU (not in universe)|Unknown/missing|Ignorado|Menor de 2 años|Non déclaré"),
    ],
)
def test_answers_on_literacy(counted, labels):
    variable = Variable("q", labels={text: text for text in labels.split("|")})
    assert literacy_answers(variable, variable.labels) == dict.fromkeys(variable.labels, counted)


def test_bare_codes():
    def found(name, *codes):
        return list(literacy_answers(Variable(name), codes).values())

    assert found("literate", "0", "1", "9", "") == ["illiterate", "literate", *["left_out"] * 2]
    assert found("analfabeto", "0", "1") == ["literate", "illiterate"]
    assert found("lit", "1", "2", "98", "-1") == [*["illiterate"] * 2, *["left_out"] * 2]


def test_levels_of_education():
    levels = {
        "Aucun": "none",
        "Maternelle": "none",
        "Primaria incompleta": "primary",
        "Second. gl 1": "secondary",
        "Postsecondaire": "secondary",
        "Supérieur": "tertiary",
        "Koranic": "left_out",
    }
    assert (
        education_answers(Variable("q", labels={each: each for each in levels}), levels) == levels
    )


@pytest.mark.parametrize(
    ("variable", "codes", "expected"),
    [
        (Variable("sex", labels={"1": "Mujer", "2": "Hombre"}), "12", "21"),
        (Variable("sexo"), "HM", "HM"),
        (Variable("sex"), "FM", "MF"),
        (Variable("sex"), "129", "12"),
        (Variable("female"), "01", "01"),
        (Variable("male"), "01", "10"),
        (Variable("sex"), "01", ""),
    ],
)
def test_sexes(variable, codes, expected):
    assert sexes_in(variable, list(codes)) == dict(zip(Sex, expected, strict=False))
