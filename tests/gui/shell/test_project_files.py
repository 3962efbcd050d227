import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QMenu, QMessageBox

from galp_desktop.gui.shell import autosave
from galp_desktop.gui.shell.project_files import recent_projects
from galp_desktop.models.literacy.scenario import Scenario
from galp_desktop.storage.project.file import read_project

DOOMED_WINDOW = Path(__file__).with_name("doomed_window.py")


@pytest.fixture(autouse=True)
def quick_autosave(monkeypatch):
    monkeypatch.setattr(autosave, "DELAY_MS", 10)


@pytest.fixture
def path(tmp_path, answer):
    answer(tmp_path / "Étude R&D.galp")
    return tmp_path / "Étude R&D.galp"


@contextmanager
def pressing(*captions):
    """Press these buttons, one in each question that the block asks."""
    pressed = []

    def press():
        box = QApplication.activeModalWidget()
        if isinstance(box, QMessageBox):
            buttons = {button.text(): button for button in box.buttons()}
            wanted = captions[len(pressed)] if len(pressed) < len(captions) else None
            pressed.append(wanted if wanted in buttons else box.text())
            buttons.get(wanted, box.escapeButton()).click()

    timer = QTimer(interval=5)
    timer.timeout.connect(press)
    timer.start()
    try:
        yield
    finally:
        timer.stop()
    assert pressed == list(captions)


def choose(window, caption):
    menu = window.menuBar().findChild(QMenu)
    next(each for each in menu.actions() if each.text().replace("&", "") == caption).trigger()


def add(window, name):
    window.document.edit("Add", window.document.study.with_added(Scenario(name)))


def last_saved(path):
    project = read_project(path)
    return project.studies[project.current].scenario.name


def copies(user_folder):
    return list(user_folder.glob("recovery/*/work.galp"))


def kill(moment, path):
    """Run a real window up to `moment`, and end it as a power cut would."""
    command = [sys.executable, str(DOOMED_WINDOW), moment, str(path)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout.readline().strip() == moment
        finally:
            process.kill()


def test_saved_work_comes_back_from_the_recent_list(india, path):
    india.document.open(("HND", "", 2001))
    add(india, "Mine")
    assert india.isWindowModified()
    choose(india, "Save Project")
    assert not india.isWindowModified()
    assert india.windowTitle().startswith(path.name)
    with pressing():
        choose(india, "New Project")
    assert not india.document.studies

    india.projects.recent_menu.aboutToShow.emit()
    (entry,) = india.projects.recent_menu.actions()
    assert entry.text().endswith("R&&D.galp")
    entry.trigger()
    assert [key[0] for key in india.document.studies] == ["IND", "HND"]
    assert india.document.study.scenario.name == "Mine"


def test_save_as_moves_on_to_the_new_file(india, path, answer):
    choose(india, "Save Project")
    add(india, "Mine")
    answer(path.with_stem("Other"))
    choose(india, "Save Project As…")
    assert (last_saved(path), last_saved(india.projects.path)) == ("constant", "Mine")
    assert recent_projects() == [path.with_stem("Other"), path]


def test_closing_asks_and_stays_open_until_the_work_is_safe(india, path, answer):
    add(india, "Mine")
    with pressing("Cancel"):
        assert not india.close()
    for nowhere in (None, path.parent / "no such folder" / "a.galp"):
        answer(nowhere)
        with pressing("Save"):
            assert not india.close()
    assert "Not saved" in india.workspace.banner.message.text()
    answer(path)
    with pressing("Save"):
        assert india.close()
    assert last_saved(path) == "Mine"


def test_a_damaged_project_costs_no_open_work(india, path):
    path.write_bytes(b"PK")
    add(india, "Mine")
    with pressing("Discard"):
        choose(india, "Open Project…")
    assert "damaged" in india.workspace.banner.message.text()
    assert india.document.study.scenario.name == "Mine"
    assert india.isWindowModified()


def test_another_windows_save_is_not_replaced_unasked(india, start, path):
    choose(india, "Save Project")
    other = start()
    other.open_files([path])
    add(other, "Theirs")
    choose(other, "Save Project")
    add(india, "Mine")
    with pressing("Cancel"):
        choose(india, "Save Project")
    assert last_saved(path) == "Theirs"
    with pressing("Replace"):
        choose(india, "Save Project")
    assert last_saved(path) == "Mine"


def test_a_running_windows_copy_is_its_own_and_goes_with_its_work(india, start, qtbot, user_folder):
    other = start()
    other.document.open(("HND", "", 2001))
    add(india, "Mine")
    add(other, "Theirs")
    qtbot.waitUntil(lambda: len(copies(user_folder)) == 2)
    with pressing():
        assert not start().projects.offer_recovery()
    other.undo_stack.undo()
    assert [last_saved(copy) for copy in copies(user_folder)] == ["Mine"]
    with pressing("Discard"):
        india.close()
    assert not list((user_folder / "recovery").iterdir())


def test_a_recovery_folder_that_cannot_be_written_gives_a_warning(india, qtbot, user_folder):
    user_folder.mkdir(exist_ok=True)
    (user_folder / "recovery").write_text("A file in the folder's place")
    add(india, "Mine")
    qtbot.waitUntil(lambda: "save often" in india.workspace.banner.message.text())


def test_work_survives_a_kill_in_mid_edit(window, start, path, user_folder):
    kill("mid-edit", path)
    with pressing("Later"):
        window.projects.offer_recovery()
    assert not window.document.has_study
    with pressing("Recover"):
        choose(window, "Recover Unsaved Work…")
    assert window.document.study.scenario.name.startswith("Unsaved")
    assert (window.projects.path, window.isWindowModified()) == (None, True)
    assert len(copies(user_folder)) == 1  # a second crash would cost nothing either
    with pressing():
        assert not start().projects.offer_recovery()
    choose(window, "Save Project")
    assert not copies(user_folder)


def test_the_old_file_and_the_new_work_survive_a_kill_in_mid_save(window, path):
    kill("mid-save", path)
    (draft,) = path.parent.glob("~*.galp")
    assert draft.stat().st_size > 0
    assert last_saved(path) == "Saved"
    with pressing("Recover"):
        window.open_files([path])
    with pressing():
        choose(window, "Save Project")
    assert last_saved(path) == "Unsaved"


def test_a_damaged_copy_is_reported_and_can_be_discarded(window, user_folder):
    (user_folder / "recovery" / "old").mkdir(parents=True)
    (user_folder / "recovery" / "old" / "work.galp").write_bytes(b"")
    with pressing("Recover"):
        window.projects.offer_recovery()
    assert "damaged" in window.workspace.banner.message.text()
    with pressing("Discard"):
        window.projects.offer_recovery()
    assert not copies(user_folder)
