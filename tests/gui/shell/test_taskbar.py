import sys

from galp_desktop.gui.shell.taskbar import relaunch_command


def test_a_pinned_button_starts_the_program_that_the_user_started(monkeypatch, tmp_path):
    program = tmp_path / "GALP Desktop.exe"
    monkeypatch.setattr(sys, "argv", [str(program), "india.galp"])
    assert relaunch_command() == f'"{program}"'
    monkeypatch.setattr(sys, "argv", ["__main__.py"])
    assert relaunch_command().replace('"', "").endswith("pythonw.exe -m galp_desktop")
