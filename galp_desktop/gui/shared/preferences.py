"""Small choices of the window that are remembered between starts."""

from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths

from galp_desktop.locations import user_folder

VERSION = 1


def _settings() -> QSettings:
    return QSettings(str(user_folder() / "window.ini"), QSettings.Format.IniFormat)


def preference(name: str, default: str = "") -> str:
    return str(_settings().value(name, default))


def set_preference(name: str, value: str) -> None:
    settings = _settings()
    settings.setValue("version", VERSION)
    settings.setValue(name, value)


def last_folder() -> Path:
    """Where file dialogs start."""
    remembered = preference("folder")
    if remembered and Path(remembered).is_dir():
        return Path(remembered)
    return Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation))
