"""The listed files of a place, as the window finds them. All figures are synthetic."""

import threading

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
