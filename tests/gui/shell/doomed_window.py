"""A window for test_project_files.py to kill. It prints the moment's name when that has come."""

import sys
import time
import zipfile
from pathlib import Path

from PySide6.QtWidgets import QApplication

from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shell import autosave
from galp_desktop.gui.shell.application import open_window
from galp_desktop.locations import user_folder
from galp_desktop.models.literacy.scenario import Scenario

PATIENCE = 60  # seconds, after which it ends by itself


def main(moment, path):
    autosave.DELAY_MS = 10
    window = open_window()
    document = window.document
    document.open(("IND", "", 2001))

    def edit(name):
        document.edit("Edit", document.study.with_scenario(Scenario(name)))

    def stall(archive, name, content):
        write_member(archive, name, content)
        print(moment, flush=True)
        time.sleep(PATIENCE)

    if moment == "mid-save":
        file_dialogs.ask_to_save = lambda *_: path
        edit("Saved")
        window.projects.save()
    edit("Unsaved")
    deadline = time.monotonic() + PATIENCE
    while not any(user_folder().glob("recovery/*/work.galp")):
        assert time.monotonic() < deadline
        QApplication.processEvents()
        time.sleep(0.01)

    if moment == "mid-save":
        write_member, zipfile.ZipFile.writestr = zipfile.ZipFile.writestr, stall
        window.projects.save()
    for count in range(10_000):
        edit(f"Unsaved {count}")
        QApplication.processEvents()
        if count == 20:
            print(moment, flush=True)


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
