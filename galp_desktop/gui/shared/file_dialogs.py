"""Asking for files. Call these as `file_dialogs.ask_...`, so that tests can answer for the user."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from galp_desktop.gui.shared.preferences import last_folder, set_preference
from galp_desktop.i18n.language import tr
from galp_desktop.locations import SAMPLES


def ask_to_open(parent: QWidget, title: str, kind: str, suffixes: Iterable[str]) -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, title, str(last_folder()), _any(kind, suffixes))
    return _remembered(Path(name)) if name else None


def ask_to_open_many(
    parent: QWidget, title: str, kind: str, suffixes: Iterable[str], folder: Path | None = None
) -> list[Path]:
    start = str(folder or last_folder())
    names, _ = QFileDialog.getOpenFileNames(parent, title, start, _any(kind, suffixes))
    return [_remembered(Path(name)) for name in names]


def ask_for_folder(parent: QWidget, title: str) -> Path | None:
    name = QFileDialog.getExistingDirectory(parent, title, str(last_folder()))
    return _remembered(Path(name)) if name else None


def ask_to_save(parent: QWidget, title: str, name: str, kinds: Mapping[str, str]) -> Path | None:
    """`kinds` maps each ending to its name. The answer always has one of the endings."""
    filters = {f"{kind} (*{suffix})": suffix for suffix, kind in kinds.items()}
    first_suffix = next(iter(kinds))
    suggested = last_folder() / (re.sub(r'[\\/:*?"<>|]', "-", name) + first_suffix)
    typed, chosen = QFileDialog.getSaveFileName(parent, title, str(suggested), ";;".join(filters))
    if not typed:
        return None
    path = Path(typed)
    if path.suffix.lower() not in kinds:
        path = Path(typed + filters.get(chosen, first_suffix))
        # The dialog has only asked about the name as it was typed.
        if path.exists() and not _confirms_replacing(parent, title, path):
            return None
    return _remembered(path)


def _confirms_replacing(parent: QWidget, title: str, path: Path) -> bool:
    question = tr("{file} exists already. Replace it?", file=path.name)
    return QMessageBox.question(parent, title, question) == QMessageBox.StandardButton.Yes


def _any(kind: str, suffixes: Iterable[str]) -> str:
    patterns = " ".join(f"*{suffix}" for suffix in suffixes)
    everything = tr("All files")  # Qt's extractor does not look inside f-strings
    return f"{kind} ({patterns});;{everything} (*)"


def _remembered(path: Path) -> Path:
    if not path.is_relative_to(SAMPLES):  # nobody's own files belong there
        set_preference("folder", str(path.parent))
    return path
