"""A large file is read once, off the window's thread. Here every file counts as large."""

import threading

import pytest

from galp_desktop.gui.literacy.preview import ImportPreview
from galp_desktop.gui.shared.widgets import file_job
from galp_desktop.tables import records
from tests.importers.literacy.synthetic import assert_counts, in_columns, save


@pytest.fixture
def openings(monkeypatch):
    """The thread of each opening of a file."""
    threads, read_book = [], records.read_book

    def counted(*arguments):
        threads.append(threading.current_thread())
        return read_book(*arguments)

    monkeypatch.setattr(file_job, "AT_ONCE_BYTES", 0)
    monkeypatch.setattr(records, "read_book", counted)
    return threads


@pytest.fixture
def preview(qtbot):
    widget = ImportPreview()
    qtbot.addWidget(widget)
    widget.show()
    return widget


def test_answers_do_not_open_the_file_again(qtbot, preview, openings, tmp_path):
    rows = [row for row in in_columns() if row[0] != "Kenya"]
    preview.show_file(save(tmp_path / "synthetic.csv", rows))
    assert preview.job.isVisible()
    for facet, text in (("country", "Kenya"), ("year", "2019"), ("area", "Whole country")):
        qtbot.waitUntil(lambda: not preview.job.is_running, timeout=20_000)
        preview.pickers.boxes[facet].setCurrentText(text)
    qtbot.waitUntil(lambda: not preview.job.is_running, timeout=20_000)
    assert_counts(preview.table, scale=10)
    assert "agrees with" in preview.proof.text.text()
    assert len(openings) == 1
    assert openings[0] is not threading.main_thread()


def test_reading_can_be_cancelled(qtbot, preview, openings, monkeypatch, tmp_path):
    may_go_on, read_book = threading.Event(), records.read_book
    monkeypatch.setattr(records, "read_book", lambda *given: may_go_on.wait() and read_book(*given))
    preview.show_file(save(tmp_path / "synthetic.csv", in_columns()))
    with qtbot.waitSignal(preview.cancelled, timeout=20_000):
        preview.job.cancel_button.click()
        may_go_on.set()
    assert preview.table is None
