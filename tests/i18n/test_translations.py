import ast
import re
from string import Formatter

import pytest

import galp_desktop
from galp_desktop.cli.main import main
from galp_desktop.core.messages import Message, about, joined
from galp_desktop.i18n.catalogue import load_language, read_catalogue
from galp_desktop.i18n.language import captioned, format_number, use_language
from galp_desktop.reports.kit.rounding import percent_in_words, points_in_words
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


@pytest.mark.parametrize(("code", "space"), [("fr", "\N{NO-BREAK SPACE}"), ("es", "")])
def test_the_code_and_the_catalogue_space_their_signs_alike(code, space):
    use_language(load_language(code))
    assert format_number(0.945, ".1%") == percent_in_words(94.5) == f"94,5{space}%"
    assert captioned("a", "b") == str(about("a", Message.verbatim("b"))) == f"a{space}: b"
    assert str(joined("ab", "; ")) == f"a{space}; b"
    for text in read_catalogue(code).values():
        assert set(re.findall(r"[\d}](\s?)%(?!})", text)) <= {space}, text


def test_french_points_are_singular_below_two():
    use_language(load_language("fr"))
    shown = [points_in_words(each, decimals=2) for each in (0.4, 1.994, 1.996)]
    assert shown == ["0,40 point", "1,99 point", "2,00 points"]
