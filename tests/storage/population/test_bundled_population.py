"""A population that comes inside the Windows bundle, beside the user's own imports."""

import shutil

import pytest

from galp_desktop.core.messages import InputError
from galp_desktop.core.population import ReferenceDate
from galp_desktop.storage.population import store
from galp_desktop.storage.population.sources import import_population, load_population
from tests.importers.population.synthetic import bulk_rows, persons, tidy_rows, write_csv


@pytest.fixture
def bundled(tmp_path, user_folder, monkeypatch):
    """The bundle's store, made as its builder makes it. The user has none yet."""
    import_population([write_csv(tmp_path / "WPP2024_synthetic.csv", bulk_rows())])
    folder = (user_folder / "populations").rename(tmp_path / "in the bundle")
    user_folder.rmdir()
    monkeypatch.setattr(store, "BUNDLED_STORE", folder)
    return folder


@pytest.fixture
def national_file(tmp_path):
    return write_csv(tmp_path / "national.csv", tidy_rows([2020, 2025]))


def description():
    return load_population("NAM").description


def test_it_is_in_use_from_the_first_start(bundled, user_folder):
    population = load_population("NAM")
    assert population.description == "UN WPP 2024, 1 July"
    assert population.female[1, 30] == pytest.approx(persons("female", 2021, 30))
    assert not user_folder.exists()


def test_the_users_choice_comes_first_and_the_bundle_is_never_written_to(bundled, national_file):
    before = {path: path.read_bytes() for path in bundled.iterdir()}
    store.choose_population("built-in")
    assert description() == "UN WPP 2024, interpolated, 1 July"
    store.choose_population("Bundled")
    assert description() == "UN WPP 2024, 1 July"
    added, _ = import_population([national_file])
    assert description().startswith("national")
    assert [each.name for each in store.read_store().imports] == ["bundled", added.name]
    store.remove_import(added.name)
    assert description() == "UN WPP 2024, 1 July"
    assert {path: path.read_bytes() for path in bundled.iterdir()} == before


def test_it_cannot_be_removed(bundled):
    with pytest.raises(InputError, match="came with the program"):
        store.remove_import("bundled")
    assert store.read_store().in_use.name == "bundled"


def test_settings_go_back_and_forth_between_copies_with_it_and_without(bundled, tmp_path):
    store.choose_population("bundled")
    away = shutil.move(bundled, tmp_path / "away")
    assert store.read_store().imports == ()
    store.set_reference_date(ReferenceDate.JULY)
    assert description() == "UN WPP 2024, interpolated, 1 July"
    shutil.move(away, bundled)
    assert description() == "UN WPP 2024, 1 July"


def test_an_import_cannot_take_its_name(national_file):
    added, _ = import_population([national_file], source="Bundled")
    assert added.name == "bundled-2"
    assert description().startswith("Bundled")
