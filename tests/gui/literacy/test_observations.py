"""The listed files of a place, as the window finds them. All figures are synthetic."""

import threading

import pytest

from galp_desktop.api.library import keep_table
from galp_desktop.api.literacy import read_table
from galp_desktop.gui.shared.widgets.file_job import AT_ONCE_BYTES
from tests.gui.driving import drop
from tests.importers.literacy.synthetic import save, standard


def census(path, year, notes=()):
    country, _, *table = standard()
    return save(path, [country, ["Year", year], *table, *notes])


def test_a_large_file_that_was_saved_again_is_read_without_freezing_the_window(
    start, qtbot, tmp_path, monkeypatch
):
    window = start()
    drop(window, census(tmp_path / "earlier.csv", 2009))
    drop(window, census(tmp_path / "later.csv", 2019))
    document, threads = window.document, []
    qtbot.waitUntil(lambda: document.has_study and document.study.key[2] == 2019)
    read = document.read

    def read_and_note(file, progress):
        threads.append(threading.current_thread())
        return read(file, progress)

    monkeypatch.setattr(document, "read", read_and_note)
    census(tmp_path / "earlier.csv", 2009, [["Note: " + "x" * 94]] * (AT_ONCE_BYTES // 100))
    assert document.offer() is None
    with qtbot.waitSignal(document.changed, timeout=30_000):
        assert document.reading.is_running
    document.offer()
    assert len(threads) == 1
    assert threads[0] is not threading.main_thread()


@pytest.mark.parametrize("way", ["listed", "library", "taken"])
def test_a_places_other_large_file_is_never_read_on_the_windows_thread(
    start, qtbot, tmp_path, monkeypatch, way
):
    window = start()
    drop(window, census(tmp_path / "earlier.csv", 2009))
    later = census(tmp_path / "later.csv", 2019)
    if way == "listed":
        drop(window, later)
    elif way == "library":
        keep_table(read_table(later))
    census(tmp_path / "earlier.csv", 2009, [["Note: " + "x" * 94]] * (AT_ONCE_BYTES // 100))
    document, threads = start().document, []
    read = document.read

    def read_and_note(file, progress):
        threads.append(threading.current_thread())
        return read(file, progress)

    monkeypatch.setattr(document, "read", read_and_note)
    if way == "taken":
        document.take_table(read_table(later))
    else:
        document.open(("KEN", "", 2019))
    qtbot.waitUntil(lambda: not document.reading.is_running, timeout=30_000)
    assert [each.year for each in document.study.baseline.evidence] == [2009, 2019]
    assert threads
    assert threading.main_thread() not in threads


def test_censuses_are_compared_with_the_years_in_the_library(window, tmp_path):
    for year in (2009, 2018, 2019):
        window.document.take_table(read_table(census(tmp_path / f"{year}.csv", year)))
    window.document.reset()
    window.document.open(("KEN", "", 2019))
    window.workspace.open_page("censuses")
    page = window.workspace.page
    assert page.first.count() == 3
    assert page.comparison.years == (2009, 2019)
