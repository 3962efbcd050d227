import shutil
import subprocess
import sys

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from galp_desktop.gui.shell import autosave
from galp_desktop.storage.project.file import read_project
from tests.gui.driving import click, go_to, pick_country
from tests.gui.shell.test_project_files import choose, pressing

LITERACY_ALONE = """
import sys
from pathlib import Path
from galp_desktop.gui.shell.application import open_window
window = open_window()
window.document.open(("IND", "", 2001))
for name in list(window.workspace.entries)[:7]:
    window.workspace.open_page(name)
window.projects._write(Path(sys.argv[1]))
window.projects.open(Path(sys.argv[1]))
print("loaded:", *(name for name in sys.modules if "education" in name))
"""


def test_someone_who_only_wants_literacy_loads_none_of_it(tmp_path):
    command = [sys.executable, "-c", LITERACY_ALONE, tmp_path / "a.galp"]
    assert (
        subprocess.run(command, capture_output=True, text=True, check=False).stdout == "loaded:\n"
    )


def test_a_project_of_education_alone_opens_there(
    education, document, page, start, answer, tmp_path
):
    click(page.presets.buttons["modern"])
    people = document.study.projection.population().tolist()
    answer(tmp_path / "Étude.galp")
    with pressing("Save"):
        choose(education, "New Project")
    assert not document.studies

    other = start()
    other.open_files([tmp_path / "Étude.galp"])
    assert "Scenario: Modern" in other.status.text()
    assert other.workspace.document.study.projection.population().tolist() == pytest.approx(people)


def test_a_project_holds_both_workspaces_and_replaces_both(education, document, answer, tmp_path):
    education.workspaces.literacy.open(("HND", "", 2001))
    answer(tmp_path / "both.galp")
    choose(education, "Save Project")
    project = read_project(tmp_path / "both.galp")
    assert [each.key[0] for each in (*project.studies, *project.education)] == ["HND", "IND"]

    choose(education, "New Project")
    education.workspaces.literacy.open(("RWA", "", 2022))
    answer(tmp_path / "literacy.galp")
    choose(education, "Save Project")
    pick_country(education, "India 2011")
    education.open_files([tmp_path / "literacy.galp"])
    assert (education.document, document.studies) == (education.workspaces.literacy, {})


def test_unsaved_education_work_is_recovered(start, qtbot, user_folder, monkeypatch):
    monkeypatch.setattr(autosave, "DELAY_MS", 10)
    first = start()
    first.workspaces.open("education")
    pick_country(first, "India 2011")
    click(go_to(first, "scenario").presets.buttons["sdg"])
    qtbot.waitUntil(lambda: any(user_folder.glob("recovery/*/work.galp")))
    # Without its window's lock, a copy is what a crash leaves.
    (copy,) = user_folder.glob("recovery/*/work.galp")
    (user_folder / "recovery" / "crashed").mkdir()
    shutil.copy(copy, user_folder / "recovery" / "crashed")
    second = start()
    with pressing("Recover"):
        second.projects.offer_recovery()
    assert second.workspace.document.study.scenario.name == "sdg"
    assert "Your work is back" in second.workspace.banner.message.text()


def test_undo_brings_the_workspace_that_it_changes_into_view(education, page):
    click(page.presets.buttons["ft"])
    education.workspaces.open("literacy")
    education.undo_stack.undo()
    assert page.isVisible()
    assert page.presets.buttons["get"].isChecked()


def test_the_reference_date_holds_in_both_workspaces(education, document):
    education.workspaces.literacy.open(("IND", "", 2001))
    july = document.study.projection.population()[0]
    education.workspaces.open("literacy")
    QTest.keyClick(go_to(education, "population").date, Qt.Key.Key_Down)
    assert education.document is education.workspaces.literacy
    assert document.study.projection.population()[0] < july
    education.workspaces.open("education")
    assert education.status.text().endswith("1 January")
    QTest.keyClick(go_to(education, "population").date, Qt.Key.Key_Up)
    assert education.workspaces.literacy.study.baseline.population.reference_date == "july"
    assert document.study.projection.population()[0] == july


def test_help_opens_at_this_workspace(education):
    education.show_help()
    assert education.help.text.source().fileName() == "education-window.md"
