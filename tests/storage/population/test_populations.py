import json
import subprocess
import sys

import pytest

from galp_desktop.core.messages import CancelledError, InputError
from galp_desktop.core.population import ReferenceDate
from galp_desktop.storage.population import store
from galp_desktop.storage.population.sources import (
    builtin_population,
    import_population,
    load_population,
)
from tests.importers.population.synthetic import bulk_rows, persons, tidy_rows, write_csv


@pytest.fixture
def un_file(tmp_path):
    return write_csv(tmp_path / "WPP2024_synthetic.csv", bulk_rows())


@pytest.fixture
def national_file(tmp_path):
    return write_csv(tmp_path / "Projeção 2023.csv", tidy_rows([2020, 2025]))


def contents(folder):
    return {path.name: path.read_bytes() for path in (folder / "populations").iterdir()}


def test_the_first_start_needs_no_store(user_folder):
    assert load_population("IND").description == "UN WPP 2024, interpolated, 1 July"
    assert not user_folder.exists()


def test_a_country_that_the_table_lacks_is_told_how_to_add_it():
    with pytest.raises(InputError, match=r"lacks Tokelau.*galp population import"):
        load_population("TKL")


def test_an_import_outlives_its_file_and_replaces_the_built_in_table(un_file):
    direct = load_population("NAM", [un_file])
    added, notices = import_population([un_file])
    un_file.unlink()
    stored = load_population("NAM")
    assert (added.name, added.revision) == ("un-wpp-2024", "2024")
    assert "only 2020 to 2022" in notices[0].text
    assert (stored.description, stored.files) == ("UN WPP 2024, 1 July", direct.files)
    assert (stored.male == direct.male).all()
    assert (stored.female == direct.female).all()


def test_falling_back_on_the_built_in_table_is_said(national_file):
    import_population([national_file])
    assert "along cohorts" in load_population("NAM").notices[0].text
    assert "does not hold India" in load_population("IND").notices[0].text


def test_imports_are_chosen_and_removed(un_file, national_file, user_folder):
    import_population([un_file])
    import_population([national_file])
    store.choose_population("UN-WPP-2024")
    store.remove_import("projeção-2023")
    assert not load_population("NAM").interpolated
    store.remove_import("un-wpp-2024")
    assert load_population("NAM").years[0] == 1950
    assert list(contents(user_folder)) == ["index.json"]
    with pytest.raises(InputError, match="There are: built-in"):
        store.choose_population("un-wpp-2024")


def test_only_the_very_same_files_replace_an_import(un_file, user_folder):
    import_population([un_file])
    import_population([un_file])
    assert len(contents(user_folder)) == 2
    import_population([write_csv(un_file, bulk_rows(years=[2030]))])
    assert [each.name for each in store.read_store().imports] == ["un-wpp-2024", "un-wpp-2024-2"]


def test_a_file_without_a_country_needs_one_to_be_imported(tmp_path):
    path = write_csv(tmp_path / "a.csv", [row[1:] for row in tidy_rows()])
    with pytest.raises(InputError, match="names no country"):
        import_population([path])
    _, notices = import_population([path], country="IND")
    assert any("India has 2," in notice.text and notice.warning for notice in notices)


def test_a_changed_file_is_read_again(national_file):
    assert load_population("NAM", [national_file]).years[-1] == 2025
    write_csv(national_file, tidy_rows())
    assert load_population("NAM", [national_file]).years[-1] == 2022


def test_the_reference_date_is_a_stored_setting(un_file):
    store.set_reference_date(ReferenceDate.JANUARY)
    january = load_population("NAM", [un_file])
    assert january.male[1, 30] == (persons("male", 2020, 30) + persons("male", 2021, 30)) / 2
    assert january.description == "UN WPP 2024, interpolated, 1 January"
    assert "given for 1 July" in january.notices[-1].text
    assert load_population("NAM", [un_file], ReferenceDate.JULY).notices == january.notices[:-1]
    ratio = load_population("IND").male[51] / builtin_population("IND", ReferenceDate.JULY).male[51]
    assert 0.98 < ratio[15:].mean() < 0.995


def test_a_january_source_is_converted_only_for_july(un_file):
    import_population([un_file], dated=ReferenceDate.JANUARY)
    at_30 = persons("male", 2020, 30)
    assert load_population("NAM", (), ReferenceDate.JANUARY).male[0, 30] == at_30
    assert load_population("NAM").male[0, 30] == at_30 + 5


def test_a_single_year_keeps_its_own_date(tmp_path):
    path = write_csv(tmp_path / "a.csv", tidy_rows([2020]))
    population = load_population("NAM", [path], ReferenceDate.JANUARY)
    assert population.reference_date is ReferenceDate.JULY
    assert population.notices[-1].warning


def test_cancelling_at_any_point_changes_nothing(un_file, national_file, user_folder):
    reports = []
    import_population([un_file], reports.append)
    assert reports == sorted(reports)
    assert reports[-1] == pytest.approx(1)
    before = contents(user_folder)
    for point in reports:

        def cancel(done, point=point):
            if done >= point:
                raise CancelledError

        with pytest.raises(CancelledError):
            import_population([national_file], cancel)
        assert contents(user_folder) == before


PAUSED_IMPORT = """
import sys
from pathlib import Path
from galp_desktop.storage.population.sources import import_population

def pause_before(source, target, rename=Path.replace):
    if target.suffix == sys.argv[2]:
        print("paused", flush=True)
        sys.stdin.read()
    return rename(source, target)

Path.replace = pause_before
import_population([Path(sys.argv[1])])
"""


@pytest.mark.parametrize("unfinished", [".zip", ".json"])
def test_a_killed_import_changes_nothing(
    un_file, national_file, user_folder, monkeypatch, unfinished
):
    import_population([un_file])
    before, files_before = store.read_store(), contents(user_folder)
    command = [sys.executable, "-c", PAUSED_IMPORT, national_file, unfinished]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert process.stdout.readline().strip() == b"paused"
        process.kill()
    assert store.read_store() == before
    assert load_population("NAM").source == "UN WPP 2024"
    assert contents(user_folder) != files_before
    monkeypatch.setattr(store, "_ABANDONED_AFTER_SECONDS", -60)
    store.choose_population(before.chosen)
    assert contents(user_folder) == files_before


@pytest.mark.parametrize(
    ("index", "expected"),
    [(json.dumps({"version": 2}), "newer GALP"), ("{", "damaged"), ("[]", "damaged")],
)
def test_an_unreadable_index_is_refused_and_kept(un_file, user_folder, index, expected):
    store.set_reference_date(ReferenceDate.JULY)
    (user_folder / "populations" / "index.json").write_text(index)
    with pytest.raises(InputError, match=expected):
        import_population([un_file])
    assert contents(user_folder) == {"index.json": index.encode()}


def test_a_damaged_import_is_reported_and_can_be_made_again(un_file, user_folder):
    added, _ = import_population([un_file])
    (user_folder / "populations" / added.archive).write_bytes(b"PK")
    with pytest.raises(InputError, match="missing or damaged"):
        load_population("NAM")
    assert import_population([un_file])[0].name == added.name
    assert load_population("NAM").years[0] == 2020
