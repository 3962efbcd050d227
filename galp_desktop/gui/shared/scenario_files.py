"""Loading and saving scenario files from any page."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QWidget

from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.i18n.language import tr


def load(document: AnyListedDocument, paths: Sequence[Path]) -> bool:
    """Add the scenarios among `paths` to the study in view. False if there are none.

    One bad file loads none, so that the next file's success cannot hide its fault.
    """
    scenario_files = [path for path in paths if path.suffix.lower() == ".toml"]
    with document.reporting():
        if scenarios := list(map(document.read_scenario, scenario_files)):
            document.add_described(tr("Load a scenario"), document.study, scenarios)
    return bool(scenario_files)


def ask_and_load(parent: QWidget, document: AnyListedDocument) -> None:
    # Someone who is trying a sample will want the sample scenarios.
    folder = document.sample_scenarios if document.file and document.file.is_sample else None
    title = tr("Load a scenario")
    paths = file_dialogs.ask_to_open_many(parent, title, tr("Scenario"), [".toml"], folder)
    if paths and not load(document, paths):
        why = tr("{file}: The name of a scenario file must end in .toml.", file=paths[0].name)
        document.tell(why, "error")


def ask_and_save(parent: QWidget, document: AnyListedDocument) -> None:
    scenario = document.study.scenario
    kinds = {".toml": tr("Scenario")}
    if path := file_dialogs.ask_to_save(parent, tr("Save the scenario"), scenario.label, kinds):
        with document.reporting():
            document.write_scenario(path)
            document.tell(tr("Saved: {file}", file=path))
