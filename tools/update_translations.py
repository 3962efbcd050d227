"""Bring resources/translations/*.ts up to date with the texts of the source and the wording.

Run it after changing a text, and translate what is new in `pyside6-linguist`.
"""

import ast
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.etree.ElementTree import Element, ElementTree, SubElement, indent

import galp_desktop
from galp_desktop.i18n.catalogue import LANGUAGES, catalogue_path, read_catalogue
from galp_desktop.i18n.wording import sentences_by_kind


def calls_of(name: str) -> Iterator[tuple[Path, ast.Call]]:
    """Every call in the product's source of the function or class `name`."""
    for path in sorted(Path(galp_desktop.__file__).parent.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == name:
                yield path, node


def english_texts() -> set[str]:
    first_arguments = (call.args[0] for _, call in calls_of("tr"))
    literals = {str(each.value) for each in first_arguments if isinstance(each, ast.Constant)}
    return literals | set(sentences_by_kind().values())


def write_catalogue(code: str, translations: Mapping[str, str]) -> None:
    """An empty translation is marked as unfinished."""
    root = Element("TS", version="2.1", language=code)
    context = SubElement(root, "context")
    SubElement(context, "name")
    for text in sorted(translations):
        message = SubElement(context, "message")
        SubElement(message, "source").text = text
        state = {} if translations[text] else {"type": "unfinished"}
        SubElement(message, "translation", state).text = translations[text]
    indent(root)
    with catalogue_path(code).open("wb") as file:
        ElementTree(root).write(file, encoding="utf-8", xml_declaration=True)


def main() -> None:
    texts = english_texts()
    for code in LANGUAGES.keys() - {"en"}:
        known = read_catalogue(code)
        write_catalogue(code, {text: known.get(text, "") for text in texts})
        print(f"{code}: {len(texts)} texts, {len(texts - known.keys())} to translate")


if __name__ == "__main__":
    main()
