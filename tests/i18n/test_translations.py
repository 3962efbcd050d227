import ast
from string import Formatter

import pytest

import galp_desktop
from galp_desktop.cli.main import main
from galp_desktop.i18n.catalogue import read_catalogue
from tools.update_translations import calls_of, english_texts

CODES = ("fr", "es")
ADVICE = "Run `python -m tools.update_translations`, and translate what is new."


def test_every_text_is_a_literal_that_the_tool_can_find():
    for path, call in calls_of("tr"):
        is_wording = path.parent.name == "wording"
        assert is_wording or isinstance(call.args[0], ast.Constant), f"{path}:{call.lineno}"


def fields(text):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(text) if name is not None}


@pytest.mark.parametrize("code", CODES)
def test_every_text_is_translated_and_no_other(code):
    assert english_texts() == read_catalogue(code).keys(), ADVICE


@pytest.mark.parametrize("code", CODES)
def test_translations_keep_their_fields(code):
    for text, translation in read_catalogue(code).items():
        assert fields(translation) == fields(text), text


def test_notices_follow_the_language_and_csv_does_not(capsys):
    words = ["project", str(galp_desktop.SAMPLES / "india_2001.xlsx"), "--format", "csv"]
    main(words)
    english = capsys.readouterr()
    main([*words, "--language", "fr"])
    french = capsys.readouterr()
    assert french.out == english.out
    assert "âge inconnu" in french.err
    assert "0,35\N{NO-BREAK SPACE}%" in french.err
