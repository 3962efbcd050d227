"""Every kind of message has one sentence, whose fields are the message's values."""

import ast
import pkgutil
import tomllib
from collections import Counter
from importlib import import_module
from string import Formatter

import galp_desktop
from galp_desktop.core.messages import Labelled
from galp_desktop.i18n.wording import FOLDER, sentences_by_kind
from tools.update_translations import calls_of


def literal_messages():
    for path, call in calls_of("Message"):
        if isinstance(call.args[0], ast.Constant):
            yield call.args[0].value, {each.arg for each in call.keywords}, f"{path}:{call.lineno}"


def kinds_of_choices():
    """A choice has a name, and may have further sentences: "mode.free", "mode.free_meaning"."""
    for module in pkgutil.walk_packages(galp_desktop.__path__, "galp_desktop."):
        import_module(module.name)
    classes = Labelled.__subclasses__()
    for each in classes:
        classes += each.__subclasses__()
    return {member.message.kind for each in classes for member in each}


def test_each_message_gives_the_fields_of_its_sentence():
    sentences = sentences_by_kind()
    for kind, values, where in literal_messages():
        sentence = sentences[kind]
        assert {name for _, name, _, _ in Formatter().parse(sentence) if name} == values, where


def test_every_choice_has_a_name_and_no_sentence_is_left_over():
    choices = kinds_of_choices()
    assert choices <= sentences_by_kind().keys()
    used = {kind for kind, _, _ in literal_messages()} | choices
    assert sentences_by_kind().keys() - used - {f"{kind}_meaning" for kind in choices} == set()


def test_no_section_is_in_two_files():
    files = (tomllib.loads(file.read_text("utf-8")) for file in FOLDER.glob("*.toml"))
    assert max(Counter(section for file in files for section in file).values()) == 1
