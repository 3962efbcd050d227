"""`galp --self-test` passes on a sound installation, and fails on each kind of fault."""

import subprocess
import sys
import threading

import pytest
from PySide6.QtCore import QTimer

from galp_desktop.gui.literacy.tables import TablesPage
from galp_desktop.gui.shell import self_test, self_test_checks
from galp_desktop.gui.shell.application import open_window as start_app


def test_a_sound_installation_passes_and_leaves_the_users_files_alone(window, user_folder):
    command = [sys.executable, "-m", "galp_desktop", "--self-test"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == 0, done.stdout
    assert not user_folder.exists()
    pages = [line.partition("Page: ")[2] for line in done.stdout.splitlines() if "Page: " in line]
    workspaces = map(window.workspaces.open, window.workspaces.NAMES)
    assert pages == [entry.title for each in workspaces for entry in each.entries.values()]


def explode(*_):
    raise RuntimeError("a synthetic fault")


def explode_in_a_slot(page):
    timer = QTimer(page, singleShot=True)
    timer.timeout.connect(explode)
    timer.start(0)


def explode_in_a_thread(_page):
    thread = threading.Thread(target=explode)
    thread.start()
    thread.join()


@pytest.fixture
def failed_checks(qapp, monkeypatch, capsys):
    """Run the self-test, for speed on the Tables page alone."""
    slow = ("read_population", "show_help", "write_education_workbook", "write_pdf", "save_chart")
    for name in (*slow, "load_translation"):
        monkeypatch.setattr(self_test_checks, name, lambda *_: None)

    def open_window():
        window = start_app()
        window.workspaces.NAMES = ("literacy",)
        return window

    monkeypatch.setattr(self_test, "open_window", open_window)
    show_page = self_test_checks.show_page
    monkeypatch.setattr(
        self_test_checks,
        "show_page",
        lambda window, name: name == "tables" and show_page(window, name),
    )

    def run():
        assert self_test.run() == 1
        lines = capsys.readouterr().out.splitlines()
        return [line.removeprefix("FAILED").strip() for line in lines if line.startswith("FAILED")]

    return run


@pytest.mark.parametrize(
    "refresh",
    [
        explode,
        explode_in_a_slot,
        explode_in_a_thread,
        lambda page: page.document.tell("A synthetic fault.", "error"),
    ],
    ids=["raised", "in a slot", "in a thread", "in the banner"],
)
def test_a_pages_fault_is_caught_wherever_it_shows(failed_checks, monkeypatch, refresh):
    monkeypatch.setattr(TablesPage, "refresh", refresh)
    monkeypatch.setattr(self_test_checks, "write_literacy_workbook", lambda *_: None)
    assert failed_checks() == ["Page: Show Tables"]


def test_a_wrong_figure_fails_in_the_window_and_in_the_workbook(failed_checks, monkeypatch):
    monkeypatch.setattr(self_test_checks, "EXPECTED", self_test_checks.EXPECTED + 0.2)
    assert failed_checks() == ["Project India from 2001", "Write a workbook and read it back"]


def test_an_education_workbook_that_lost_a_row_fails(window, tmp_path, monkeypatch):
    read = self_test_checks._results_in
    monkeypatch.setattr(self_test_checks, "_results_in", lambda path: read(path)[1:])
    self_test_checks.open_workspace(window, "education")
    with pytest.raises(self_test_checks.CheckError, match="not the projected ones"):
        self_test_checks.write_education_workbook(window, tmp_path)
