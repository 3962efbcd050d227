"""The bundle's `licences` folder: the terms of everything in it, and a list."""

import re
import shutil
from email import message_from_bytes
from email.message import Message
from pathlib import Path

from tools.bundle import HERE, PACKAGES, RESOURCES, RUNTIME, SAMPLES, BuildError

TEXTS = HERE / "texts"
_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice|authors", re.IGNORECASE)


def write_licences(bundle: Path) -> None:
    """Call this before the packages are trimmed, which removes their own copies."""
    folder = bundle / "licences"
    folder.mkdir()
    for name in ("LGPL-3.0.txt", "GPL-3.0.txt", "Qt-third-parties.txt", "launcher.txt"):
        shutil.copy(TEXTS / name, folder)
    shutil.copy(bundle / RUNTIME / "LICENSE.txt", folder / "Python.txt")
    shutil.copy(RESOURCES / "README.md", folder / "data.txt")
    shutil.copy(SAMPLES / "README.md", folder / "samples.txt")
    lines = []
    for info in sorted((bundle / PACKAGES).glob("*.dist-info"), key=lambda path: path.name.lower()):
        metadata = message_from_bytes((info / "METADATA").read_bytes())
        _copy_terms(info, folder / metadata["Name"])
        lines.append(f"{metadata['Name']} {metadata['Version']}: {_licence_name(metadata)}\n")
    notice = (TEXTS / "licences.txt").read_text(encoding="utf-8") + "".join(lines)
    (folder / "README.txt").write_text(notice, encoding="utf-8", newline="\r\n")


def _copy_terms(info: Path, folder: Path) -> None:
    files = [path for path in info.rglob("*") if path.is_file()]
    terms = [path for path in files if _LICENCE_FILE.search(path.relative_to(info).as_posix())]
    if not terms:
        raise BuildError(f"{info.name} has no licence file, so it cannot be passed on.")
    # A Rust extension's bill of materials names the libraries inside it, with their licences.
    for path in (*terms, *info.glob("sboms/*.cyclonedx.json")):
        copy = folder / path.relative_to(info).as_posix().removeprefix("licenses/")
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(path, copy)


def _licence_name(metadata: Message) -> str:
    classifiers = [each for each in metadata.get_all("Classifier", []) if "License ::" in each]
    names = " / ".join(each.rpartition(":: ")[2] for each in classifiers)
    stated = metadata["License-Expression"] or names or metadata["License"] or "see its folder"
    return str(stated).splitlines()[0]
