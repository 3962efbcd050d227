"""Importing into the library. All figures are synthetic, except where `reference` is used."""

import shutil
import zipfile

import numpy as np
import pytest

from galp_desktop.api.education import read_education_table
from galp_desktop.api.library import education_tables, keep_table, library_observations
from galp_desktop.api.library_import import import_files
from galp_desktop.api.observations import gather
from galp_desktop.api.places import Picking
from galp_desktop.core.ages import ELDERLY, YOUTH, Sex
from galp_desktop.core.messages import CancelledError, InputError
from galp_desktop.locations import SAMPLES
from galp_desktop.storage.library import index, store
from galp_desktop.storage.library.index import OF_LITERACY, read_library
from tests.synthetic_wittgenstein import write_download
from tests.synthetic_world import BROWSER, rates, text, write

TIDY = "country,year,sex,age_from,age_to,rate\n"


@pytest.fixture
def bulk(tmp_path):
    lines = [*rates("SEN", 2010), *rates("SEN", 2018, (85, 65, 45)), *rates("NER", 2012)]
    return write(tmp_path / "SDG_DATA_NATIONAL.csv", *lines, *rates("TCD", 2015, (30,)))


def export(path, *lines):
    path.write_text(text(*lines, header=BROWSER), encoding="utf-8")
    return path


def own_table(path, year, youth=60):
    groups = (("15,24", youth), ("25,64", 40), ("65,", 20))
    path.write_text(TIDY + "".join(f"Mali,{year},both,{a},{r}\n" for a, r in groups), "utf-8")
    return path


def held(country):
    return {each.year: each.observed for each in library_observations([country]).found}


def kinds(notices):
    return [each.message.kind for each in notices]


def files_of(folder):
    return {path.name: path.read_bytes() for path in (folder / "library").iterdir()}


def test_a_download_gives_what_its_file_gives_even_once_that_is_gone(bulk):
    expected = [(each.table, each.observed) for each in gather([bulk]).found]
    import_files([bulk])
    bulk.unlink()
    assert [(each.table, each.observed) for each in library_observations().found] == expected
    ready = read_library().ready(OF_LITERACY, [])
    assert ready == {("SEN", "", 2018), ("NER", "", 2012), ("TCD", "", 2015)}


def test_a_newer_download_replaces_the_older_and_says_what_changed(bulk, tmp_path, user_folder):
    import_files([bulk])
    lines = [*rates("SEN", 2018, (86, 65, 40)), *rates("SEN", 2022), *rates("GIN", 2014)]
    with zipfile.ZipFile(tmp_path / "SDG.zip", "w") as archive:
        archive.write(write(bulk, *lines, *rates("TCD", 2015, (30,))), bulk.name)
    (imported,), _ = import_files([tmp_path / "SDG.zip"])
    changes = imported.changes
    assert (changes.places_added, changes.places_removed) == ((("GIN", ""),), (("NER", ""),))
    assert changes.added == (("GIN", "", 2014), ("SEN", "", 2022))
    assert changes.removed == (("NER", "", 2012), ("SEN", "", 2010))
    assert [each.points for each in changes.revisions] == pytest.approx([-5, -5, 1, 1])
    assert list(held("Senegal")) == [2018, 2022]
    assert len(files_of(user_folder)) == 2


def test_a_download_that_ends_earlier_is_pointed_out(bulk, tmp_path):
    import_files([write(tmp_path / "new.csv", *rates("SEN", 2024))])
    assert "library.older" in kinds(import_files([bulk])[1])


def test_an_export_from_the_data_browser_replaces_only_its_own_rates(bulk, tmp_path):
    import_files([bulk])
    import_files([export(tmp_path / "data.csv", *rates("SEN", 2018, (90,)))])
    assert list(held("Niger")) == [2012]
    observed = held("Senegal")[2018]
    by_group = {(each.sex, each.ages): each.rate for each in observed.rates}
    assert (by_group[Sex.MALE, YOUTH], by_group[Sex.MALE, ELDERLY]) == (0.9, 0.45)
    assert {"library.two_files", "uis.estimates_unknown"} <= set(kinds(observed.notices))


def test_the_list_of_methods_marks_uis_years(bulk, tmp_path):
    methods = tmp_path / "methods.csv"
    methods.write_text(
        "Entity,Year,Methodologies used for measuring literacy (UIS (2017))\n"
        "Senegal,2010,Literacy test\nSenegal,2018,Self-reported (individual)\n"
        "Niger,2012,Indirect estimate\nAtlantis,2000,Literacy test\n",
        encoding="utf-8",
    )
    _, notices = import_files([methods, bulk])
    assert [each.measure for each in held("Senegal").values()] == ["tested", "declared"]
    assert held("Niger")[2012].measure == "unknown"
    assert {"library.measure_unclear", "library.not_countries"} <= set(kinds(notices))


def test_a_cancelled_or_failed_import_changes_nothing(bulk, tmp_path, user_folder, monkeypatch):
    import_files([bulk])
    before, newer = files_of(user_folder), write(tmp_path / "new.csv", *rates("GIN", 2014))

    def cancel(done):
        if done == 1:
            raise CancelledError

    with pytest.raises(CancelledError):
        import_files([newer], progress=cancel)
    (tmp_path / "letter.csv").write_text("Dear colleague", encoding="utf-8")
    with pytest.raises(InputError, match=r"letter\.csv"):
        import_files([newer, tmp_path / "letter.csv"])
    monkeypatch.setattr(store, "write_index", lambda _holdings: cancel(1))
    with pytest.raises(CancelledError):
        import_files([newer])
    assert files_of(user_folder) == before


def test_a_corrected_file_replaces_its_import_but_a_namesake_does_not(tmp_path):
    import_files([own_table(tmp_path / "table.csv", 2008)])
    import_files([own_table(tmp_path / "table.csv", 2009)])
    (tmp_path / "other").mkdir()
    import_files([own_table(tmp_path / "other" / "table.csv", 2018)])
    assert sorted(held("Mali")) == [2009, 2018]
    assert [each.name for each in read_library().holdings] == ["table", "table-2"]


def test_a_literacy_table_of_another_country_is_not_kept_as_one_by_level(tmp_path):
    with pytest.raises(InputError):
        import_files([own_table(tmp_path / "table.csv", 2008)], Picking("Niger"))
    assert not read_library().holdings


def test_an_unpacked_download_is_imported_without_its_companions(bulk):
    (bulk.parent / "SDG_COUNTRY.csv").write_text(
        "COUNTRY_ID,COUNTRY_NAME_EN\nSEN,Senegal\n", "utf-8"
    )
    for given in ([bulk.parent], [bulk, bulk.parent / "SDG_COUNTRY.csv"]):
        assert [each.holding.name for each in import_files(given)[0]] == ["uis"]


def test_damage_is_reported_and_importing_again_repairs_it(bulk):
    (imported,), _ = import_files([bulk])
    imported.holding.path.write_bytes(b"not an archive")
    with pytest.raises(InputError, match="Import its file again"):
        library_observations()
    import_files([bulk])
    assert list(held("Niger")) == [2012]


@pytest.mark.parametrize(("content", "said"), [('{"version": 2}', "newer"), ("[", "damaged")])
def test_an_index_that_cannot_be_read_is_left_alone(bulk, user_folder, content, said):
    (user_folder / "library").mkdir(parents=True)
    (user_folder / "library" / "index.json").write_text(content, encoding="utf-8")
    with pytest.raises(InputError, match=said):
        import_files([bulk])
    assert files_of(user_folder) == {"index.json": content.encode()}


def test_a_bundled_library_is_read_in_place_until_a_download_replaces_it(
    bulk, tmp_path, user_folder, monkeypatch
):
    import_files([bulk])
    shutil.move(user_folder / "library", tmp_path / "bundle" / "library")
    monkeypatch.setattr(index, "BUNDLED_LIBRARY", tmp_path / "bundle" / "library")
    shipped = files_of(tmp_path / "bundle")
    assert list(held("Niger")) == [2012]
    with pytest.raises(InputError, match="came with the program"):
        store.remove_holding("uis")
    (imported,), _ = import_files([write(tmp_path / "new.csv", *rates("GIN", 2014))])
    assert ("NER", "") in imported.changes.places_removed
    assert not held("Niger")
    store.remove_holding("uis")
    assert list(held("Niger")) == [2012]
    assert files_of(tmp_path / "bundle") == shipped


def test_the_wittgenstein_download_gives_each_country_its_base_year(tmp_path):
    places = [("Kenya", 2015), ("World", 2020), ("Kenya", 2025), ("Kenya", 2020), ("Mali", 2030)]
    path = write_download(tmp_path / "wcde données.csv", places)
    (imported,), notices = import_files([path])
    assert imported.holding.starts == (("KEN", "", 2020), ("MLI", "", 2030))
    assert kinds(notices) == ["library.not_countries", "library.projected_year"]
    (table,) = education_tables(read_library(), "KEN")
    assert table.source.name == path.name
    assert table.counts[0, 3, 0] == pytest.approx(3_800_000 * 0.86**3 * 0.4)

    shares = (0.3, 0.3, 0.17, 0.11, 0.08, 0.04)
    (newer,), _ = import_files([write_download(path, [("Kenya", 2020)], shares)])
    assert newer.holding.countries == ("KEN", "MLI")
    assert {round(each.points) for each in newer.changes.revisions} == {-10, 10}


def test_a_fault_in_the_wittgenstein_download_names_its_own_row(tmp_path):
    path = write_download(tmp_path / "wcde.csv", [("Kenya", 2020), ("Mali", 2020)])
    lines = path.read_text("utf-8").splitlines()
    lines[299] = lines[299].rpartition(",")[0] + ",many"
    path.write_text("\n".join(lines), encoding="utf-8")
    (imported,), (notice,) = import_files([path])
    assert imported.holding.countries == ("KEN",)
    assert "wcde.csv, cell F300" in notice.text


def test_a_table_by_level_comes_back_whole():
    path = SAMPLES / "education" / "india_2011_education.csv"
    table = read_education_table(path)
    for keep in (lambda: import_files([path]), lambda: keep_table(table)):
        keep()
        (kept,) = education_tables(read_library(), "IND")
        store.remove_holding(path.name)
        assert np.array_equal(kept.counts, table.counts)
        assert (kept.levels, kept.source, kept.notices) == (
            table.levels,
            table.source,
            table.notices,
        )


def test_the_real_downloads(reference):
    uis, past = reference / "uis", reference / "education" / "wic2018_past_epop.csv.gz"
    stored, notices = import_files(
        [uis / "SDG_DATA_NATIONAL.csv", uis / "literacy_sources_2017.csv", past]
    )
    assert [len(each.holding.countries) for each in stored] == [177, 163, 11]
    assert not any(each.warning for each in notices)
    assert held("Afghanistan")[2011].measure == "declared"
    (india,) = education_tables(read_library(), "IND")
    assert india.counts[0, 3, 0] == pytest.approx(6_039_500)
