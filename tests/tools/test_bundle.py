"""The bundle's builder, on a synthetic runtime and synthetic wheels."""

import io
import json
import re
import struct
import subprocess
import sys
import tomllib
from zipfile import ZipFile

import pefile
import pytest

from galp_desktop.storage.library.index import BUNDLED_LIBRARY
from galp_desktop.storage.population.store import BUNDLED_STORE
from tests import synthetic_world
from tests.importers.population.synthetic import bulk_rows, write_csv
from tests.tools import synthetic_windows as synthetic
from tools.bundle import CHECKOUT, REQUIREMENTS, RESOURCES, BuildError, application, runtime, start
from tools.bundle import build as steps
from tools.bundle.exe_resources import ICON, ICON_GROUP, MANIFEST, VERSION
from tools.bundle.trimming import QT_MODULES
from tools.bundle.wheels import fetch_wheels, pinned_hashes

APP = "runtime/lib/galp_desktop"


def unpacked(path):
    """The zip's one folder, and the files in it."""
    with ZipFile(path) as archive:
        (top,) = {name.partition("/")[0] for name in archive.namelist()}
        return top, {name.partition("/")[2]: archive.read(name) for name in archive.namelist()}


@pytest.fixture(scope="module")
def release(tmp_path_factory):
    """A whole build, for which the synthetic runtime counts as the official one."""
    folder = tmp_path_factory.mktemp("Données de José")
    python = synthetic.runtime(folder)
    population = write_csv(folder / "WPP2024_synthetic.csv", bulk_rows())
    rates = synthetic_world.write(folder / "SDG.csv", *synthetic_world.rates("MLI", 2018))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(runtime, "SHA256", runtime.sha256(python))
        patch.setattr(application, "GALP", (sys.executable, "-m", "galp_desktop"))
        path = steps.build(
            python,
            synthetic.wheels(folder),
            folder,
            population=[population],
            data=[rates],
            contact="José",
        )
    assert re.fullmatch(r"GALP-Desktop-[\d.]+-windows\.zip", path.name)
    top, files = unpacked(path)
    assert top == "GALP Desktop"
    return files


@pytest.fixture
def trial(tmp_path, monkeypatch):
    """Build with further wheels, and for speed without the app."""
    monkeypatch.setattr(steps, "copy_application", lambda _bundle: None)
    (tmp_path / "out").mkdir()

    def build(*more):
        wheels = [*synthetic.wheels(tmp_path), *more]
        return steps.build(synthetic.runtime(tmp_path), wheels, tmp_path / "out", is_trial=True)

    return build


def test_it_holds_the_app_with_its_samples_and_help(release):
    assert {name.partition("/")[0] for name in release} == {
        *("GALP Desktop.exe", "galp.exe", "README.txt", "licences", "runtime", "samples")
    }
    for name in ("docs/user-guide.md", "resources/population.zip", "sample_inputs/india_2001.xlsx"):
        assert release[f"{APP}/{name}"] == (CHECKOUT / name).read_bytes()
    assert f"{APP}/cli/__pycache__/main.{sys.implementation.cache_tag}.pyc" in release
    assert release["runtime/python312._pth"].split() == [b"python312.zip", b".", b"lib"]
    assert steps.TRIAL.encode() not in release["README.txt"]


def test_it_holds_the_catalogues_and_every_file_of_the_package(release):
    package = CHECKOUT / "galp_desktop"
    own = [path.relative_to(package) for path in package.rglob("[!.]*.*") if path.suffix != ".pyc"]
    names = [*(path.as_posix() for path in own), "resources/translations/galp_fr.ts"]
    assert {f"{APP}/{name}" for name in names} <= set(release)
    assert "runtime/lib/PySide6/translations/qtbase_es.qm" in release


def test_the_builder_runs_without_the_apps_libraries():
    code = "import sys, tools.bundle.__main__; sys.exit('galp_desktop' in sys.modules)"
    assert subprocess.call([sys.executable, "-c", code], cwd=CHECKOUT) == 0


def test_the_population_lies_where_the_app_looks(release):
    store = f"{APP}/{BUNDLED_STORE.relative_to(CHECKOUT).as_posix()}"
    (imported,) = json.loads(release[f"{store}/index.json"])["imports"]
    assert imported["source"] == "UN WPP 2024"
    assert f"{store}/{imported['archive']}" in release


def test_the_library_lies_where_the_app_looks(release):
    library = f"{APP}/{BUNDLED_LIBRARY.relative_to(CHECKOUT).as_posix()}"
    (holding,) = json.loads(release[f"{library}/index.json"])["holdings"]
    assert holding["starts"] == [["MLI", "", 2018]]
    assert f"{library}/{holding['archive']}" in release


def test_qt_keeps_what_is_needed_at_any_remove_and_nothing_else(release):
    assert "runtime/lib/PySide6/Qt6Core.dll" in release
    assert not [name for name in release if re.search("Qt6Network|/qml/|lib/distlib", name)]


def test_the_terms_outlast_the_trimming(release):
    assert release["licences/distlib/LICENSE.txt"] == b"distlib's terms"
    assert b"the GALP Desktop contributors" in release["licences/GALP-Desktop.txt"]
    assert "José" in release["licences/Qt-source.txt"].decode()


@pytest.mark.parametrize(("name", "python"), [("GALP Desktop", "pythonw"), ("galp", "python")])
def test_each_program_starts_its_python_from_wherever_it_lies(release, name, python):
    program = release[f"{name}.exe"]
    assert f"#!<launcher_dir>\\runtime\\{python}.exe\r\nPK".encode() in program
    assert b"galp_desktop.cli.main" in ZipFile(io.BytesIO(program)).read("__main__.py")


def test_the_program_has_the_icon_and_asks_for_no_rights(release):
    program = release["GALP Desktop.exe"]
    image = pefile.PE(data=program)
    *_, resources, relocations = image.sections

    def resource(*path):
        entry = None
        for key in (*path, 0x409):
            folder = entry.directory if entry else image.DIRECTORY_ENTRY_RESOURCE
            (entry,) = (each for each in folder.entries if each.id == key)
        return image.get_data(entry.data.struct.OffsetToData, entry.data.struct.Size)

    icon = (RESOURCES / "icon.ico").read_bytes()
    numbers = [number for (number,) in struct.iter_unpack("<12xH", resource(ICON_GROUP, 1)[6:])]
    assert b"".join(resource(ICON, number) for number in numbers) == icon[6 + 16 * icon[4] :]
    assert "GALP Desktop".encode("utf-16-le") in resource(VERSION, 1)
    assert b'level="asInvoker"' in resource(MANIFEST, 1)
    assert relocations.get_data().startswith(b"relocations")
    assert image.OPTIONAL_HEADER.DATA_DIRECTORY[5].VirtualAddress == relocations.VirtualAddress
    assert relocations.VirtualAddress >= resources.VirtualAddress + resources.Misc_VirtualSize
    assert image.OPTIONAL_HEADER.SizeOfImage > relocations.VirtualAddress


def test_any_runtime_but_the_official_one_is_refused(tmp_path):
    with pytest.raises(BuildError, match="is not the official python-"):
        steps.build(synthetic.runtime(tmp_path), [], tmp_path)
    assert [path.name for path in tmp_path.iterdir()] == ["runtime.zip"]


def test_a_trial_says_so_wherever_one_looks(trial):
    path = trial()
    top, files = unpacked(path)
    assert path.name.startswith("NOT-FOR-DISTRIBUTION")
    assert top == "NOT-FOR-DISTRIBUTION"
    assert files["README.txt"].decode("utf-8-sig").startswith("NOT-FOR-DISTRIBUTION")
    assert "NOT-FOR-DISTRIBUTION.exe" in files
    assert "GALP Desktop.exe" not in files


def test_the_same_inputs_give_the_same_zip(trial):
    first = trial().read_bytes()
    assert trial().read_bytes() == first


@pytest.mark.parametrize(
    ("files", "licence", "fault"),
    [
        ({"a/a.pyd": synthetic.binary({"msvcp140.dll": ["f"]})}, "LICENSE", "needs msvcp140"),
        ({}, "README", "has no licence text"),
        ({f"a/{'b' * 100}.txt": ""}, "LICENSE", "so long a path"),
    ],
    ids=["DLL", "licence", "path"],
)
def test_a_fault_leaves_no_zip(trial, tmp_path, files, licence, fault):
    with pytest.raises(BuildError, match=fault):
        trial(synthetic.wheel(tmp_path, "a", files, licence))
    assert not any((tmp_path / "out").iterdir())


def test_only_wheels_with_the_pinned_hash_are_taken(tmp_path, monkeypatch):
    wheel = synthetic.wheel(tmp_path, "a", {})
    pins = tmp_path / "pins.txt"
    pins.write_text(f"# pins\na==1.0 \\\n    --hash=sha256:{runtime.sha256(wheel)}\n")
    monkeypatch.setattr("subprocess.call", lambda _command: 1)  # pip, with no network
    assert fetch_wheels(pins, tmp_path) == [wheel]
    synthetic.wheel(tmp_path, "a", {"a.py": ""})
    with pytest.raises(BuildError, match="could not fetch"):
        fetch_wheels(pins, tmp_path)


def test_every_dependency_is_pinned():
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    pinned = re.findall(r"^([\w-]+)==", REQUIREMENTS.read_text(encoding="utf-8"), re.MULTILINE)
    assert {re.match(r"[\w-]+", each)[0].lower() for each in project["dependencies"]} <= set(pinned)
    assert all(pinned_hashes(REQUIREMENTS))


def test_the_app_imports_no_part_of_qt_that_is_left_out():
    paths = (CHECKOUT / "galp_desktop").rglob("*.py")
    source = "\n".join(path.read_text(encoding="utf-8") for path in paths)
    assert {"QtCore"} < set(re.findall(r"PySide6(?:\.| import )(Qt\w+)", source)) <= set(QT_MODULES)


@pytest.mark.parametrize(("word", "status", "said"), [("gone", 2, "neither"), ("a.xlsx", 0, "")])
def test_without_a_console_only_a_failure_is_shown(monkeypatch, word, status, said):
    def run_window(_path):
        print("a harmless remark by Qt", file=sys.stderr)
        return 0

    monkeypatch.setattr("galp_desktop.gui.shell.application.run", run_window)
    monkeypatch.setattr(sys, "argv", ["GALP Desktop.exe", word])
    shown = []
    assert start.start_without_console(shown.append) == status
    assert [said in text for text in shown] == [True] * bool(status)


def test_a_half_unpacked_bundle_says_what_to_do(monkeypatch):
    monkeypatch.setitem(sys.modules, "galp_desktop.cli.main", None)
    shown = []
    assert start.start_without_console(shown.append) == 1
    assert "Unpack the whole zip again" in shown[0]
