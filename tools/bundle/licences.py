"""The bundle's `licences` folder: the terms of everything in it, and a list."""

import json
import re
import shutil
from email import message_from_bytes
from email.message import Message
from pathlib import Path

from tools.bundle import CHECKOUT, HERE, PACKAGES, RESOURCES, RUNTIME, SAMPLES, BuildError
from tools.bundle.dlls import file_version

TEXTS = HERE / "texts"
CRATES = TEXTS / "calamine-crates.txt"
DEFAULT_CONTACT = "the office or the person that gave you this copy"

_QT_PACKAGES = ("PySide6_Essentials", "shiboken6")
_QT_TERMS = ("LGPL-3.0.txt", "GPL-3.0.txt", "Qt-source.txt")
_NOTICE = re.compile(r"licen[cs]e|copying|notice|authors", re.IGNORECASE)
# A list of authors grants nothing, and nor does Qt's LicenseRef-Qt-Commercial.txt.
_LICENCE = re.compile(r"licen[cs]e(?!ref)|copying|gpl", re.IGNORECASE)


def write_licences(bundle: Path, contact: str) -> None:
    """Call this before the packages are trimmed, which removes their own copies.

    `contact` is whom a user asks for Qt's source.
    """
    folder = bundle / "licences"
    folder.mkdir()
    ours = (
        "LGPL-3.0.txt",
        "GPL-3.0.txt",
        "Qt-third-parties.txt",
        "Unicode-3.0.txt",
        "launcher.txt",
    )
    sources = {name: TEXTS / name for name in ours} | {
        CRATES.name: CRATES,
        "GALP-Desktop.txt": CHECKOUT / "LICENSE",
        "Python.txt": bundle / RUNTIME / "LICENSE.txt",
        "data.txt": RESOURCES / "README.md",
        "samples.txt": SAMPLES / "README.md",
    }
    for name, source in sources.items():
        shutil.copy(source, folder / name)

    infos = sorted((bundle / PACKAGES).glob("*.dist-info"), key=lambda path: path.name.lower())
    packages = {info: message_from_bytes((info / "METADATA").read_bytes()) for info in infos}
    offer = (TEXTS / "Qt-source.txt").read_text(encoding="utf-8")
    qt = file_version(bundle / PACKAGES / "PySide6" / "Qt6Core.dll")  # not always PySide6's
    (pyside,) = (each["Version"] for each in packages.values() if each["Name"] == _QT_PACKAGES[0])
    _write(folder / "Qt-source.txt", offer.format(qt=qt, pyside=pyside, contact=contact))

    listing = (TEXTS / "licences.txt").read_text(encoding="utf-8")
    for info, metadata in packages.items():
        name, version, licence = metadata["Name"], metadata["Version"], _licence_name(metadata)
        _copy_notices(info, folder / name)
        if name in _QT_PACKAGES and "LGPL-3.0" in licence:
            for text in _QT_TERMS:
                shutil.copy(folder / text, folder / name)
        if name == "python-calamine":
            _check_crates(info, version)
        if not any(map(_is_licence, (folder / name).rglob("*"))):
            raise BuildError(f"{name} {version} has no licence text, so it cannot be passed on.")
        listing += f"{name} {version}: {licence}\n"
    _write(folder / "README.txt", listing)


def _copy_notices(info: Path, folder: Path) -> None:
    folder.mkdir()
    for path in info.rglob("*"):
        name = path.relative_to(info).as_posix()
        # A Rust extension's bill of materials says where the source of each crate is.
        if path.is_file() and (_NOTICE.search(name) or name.endswith(".cyclonedx.json")):
            copy = folder / name.removeprefix("licenses/")
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(path, copy)


def _check_crates(info: Path, version: str) -> None:
    """Our list of crates must be for this version, and agree with its bill of materials."""
    title, _, text = CRATES.read_text(encoding="utf-8").partition("\n")
    listed = set(re.findall(r"^([\w-]+ \d\S*) \(", text, re.MULTILINE))
    built_in = {
        f"{crate['name']} {crate['version']}"
        for path in info.glob("sboms/*.cyclonedx.json")
        for crate in json.loads(path.read_bytes())["components"]
        if crate.get("scope") != "excluded"  # those only help to build it
    }
    if not built_in:
        raise BuildError(
            f"python-calamine {version} has no bill of materials to check {CRATES} by."
        )
    if title.split()[-1] != version or listed != built_in:
        raise BuildError(
            f"{CRATES} is not for python-calamine {version}. Check the version in its first line."
            f"\n  Add: {', '.join(sorted(built_in - listed)) or 'nothing'}"
            f"\n  Remove: {', '.join(sorted(listed - built_in)) or 'nothing'}"
        )


def _is_licence(path: Path) -> bool:
    return path.is_file() and bool(_LICENCE.search(path.name) and path.read_bytes().strip())


def _licence_name(metadata: Message) -> str:
    classifiers = [each for each in metadata.get_all("Classifier", []) if "License ::" in each]
    names = " / ".join(each.rpartition(":: ")[2] for each in classifiers)
    stated = metadata["License-Expression"] or names or metadata["License"] or "see its folder"
    return str(stated).splitlines()[0]


def _write(path: Path, text: str) -> None:
    path.write_text(text, encoding="utf-8", newline="\r\n")
