"""The bundle's licences, and that it is not built without them."""

import json
import re

import pytest

from tests.tools import synthetic_windows as synthetic
from tools.bundle import CHECKOUT, PACKAGES, REQUIREMENTS, BuildError, licences
from tools.bundle.runtime import unpack_runtime
from tools.bundle.wheels import unpack_wheels


@pytest.fixture
def write(tmp_path):
    """Write the licences of the usual wheels and further ones. Gives each file's text."""

    def write_and_read(*more, **options):
        bundle = tmp_path / "bundle"
        unpack_runtime(synthetic.runtime(tmp_path), bundle)
        unpack_wheels([*synthetic.wheels(tmp_path, **options), *more], bundle / PACKAGES)
        licences.write_licences(bundle, "office@example.org")
        folder = bundle / "licences"
        files = (path for path in folder.rglob("*") if path.is_file())
        return {path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in files}

    return write_and_read


def test_the_list_names_every_text_and_package(write):
    texts = write()
    loose = {name for name in texts if "/" not in name} - {"README.txt"}
    assert set(re.findall(r"[\w.-]+\.txt", texts["README.txt"])) == loose
    assert "distlib 1.0: MIT" in texts["README.txt"]
    assert texts["Python.txt"] == "Python's terms"
    assert texts["GALP-Desktop.txt"] == (CHECKOUT / "LICENSE").read_text(encoding="utf-8")


@pytest.mark.parametrize("folder", ["", "PySide6_Essentials/", "shiboken6/"])
def test_qt_has_the_lgpl_and_an_offer_of_its_exact_source(write, folder):
    texts = write()
    assert "GNU LESSER GENERAL PUBLIC LICENSE" in texts[f"{folder}LGPL-3.0.txt"]
    assert "GNU GENERAL PUBLIC LICENSE" in texts[f"{folder}GPL-3.0.txt"]
    offer = " ".join(texts[f"{folder}Qt-source.txt"].split())
    assert "source code of Qt 6.12.3 and of Qt for Python 1.0." in offer
    assert "ask office@example.org" in offer


def test_a_qt_that_does_not_offer_the_lgpl_is_refused(write):
    with pytest.raises(BuildError, match=r"PySide6_Essentials 1\.0 has no licence text"):
        write(qt_licence="LicenseRef-Qt-Commercial")


@pytest.mark.parametrize(
    ("name", "text"), [("licenses/AUTHORS", "Ana"), ("NOTICE", "By Ana"), ("LICENSE", "\n")]
)
def test_a_package_without_a_licence_text_is_refused(write, tmp_path, name, text):
    with pytest.raises(BuildError, match=r"a 1\.0 has no licence text"):
        write(synthetic.wheel(tmp_path, "a", {f"a-1.0.dist-info/{name}": text}, name))


@pytest.fixture
def calamine(tmp_path, monkeypatch):
    """A python-calamine 1.0 made of `crates`, and a list of ours that names zip 2.0."""

    def wheel(listed_for, crates):
        listing = tmp_path / licences.CRATES.name
        listing.write_text(f"Inside python-calamine {listed_for}\n\nzip 2.0 (MIT)\n    By Ana\n")
        monkeypatch.setattr(licences, "CRATES", listing)
        parts = [{"name": name, "version": version} for name, version in crates.items()]
        bill = {"components": [*parts, {"name": "autocfg", "version": "1", "scope": "excluded"}]}
        files = {"python-calamine-1.0.dist-info/sboms/a.cyclonedx.json": json.dumps(bill)}
        return synthetic.wheel(tmp_path, "python-calamine", files if crates else {})

    return wheel


def test_the_crates_are_listed_beside_the_bill_of_materials(write, calamine):
    texts = write(calamine("1.0", {"zip": "2.0"}))
    assert "zip 2.0" in texts["calamine-crates.txt"]
    assert "python-calamine/sboms/a.cyclonedx.json" in texts


@pytest.mark.parametrize(
    ("listed_for", "crates", "fault"),
    [
        ("0.9", {"zip": "2.0"}, "is not for python-calamine 1.0"),
        ("1.0", {"zip": "2.0", "log": "0.4"}, "Add: log 0.4\n  Remove: nothing"),
        ("1.0", {"zip": "2.1"}, "Add: zip 2.1\n  Remove: zip 2.0"),
        ("1.0", {}, "no bill of materials"),
    ],
)
def test_a_list_of_other_crates_is_refused(write, calamine, listed_for, crates, fault):
    with pytest.raises(BuildError, match=fault):
        write(calamine(listed_for, crates))


def test_the_real_list_is_for_the_pinned_calamine_and_has_every_text():
    title, _, text = licences.CRATES.read_text(encoding="utf-8").partition("\n")
    assert f"\npython-calamine=={title.split()[-1]} " in REQUIREMENTS.read_text(encoding="utf-8")
    terms = re.findall(r"^[\w-]+ \d\S* \((.+)\)$", text, re.MULTILINE)
    named = {name for each in terms for name in each.split(" and ")}
    assert named == {*re.findall(r"===== (\S+) =====", text), "Unicode-3.0"}
