import threading
from dataclasses import replace

import openpyxl
import pytest
from PySide6.QtCore import Qt

from galp_desktop.core.messages import Message, OutputError
from galp_desktop.gui.literacy import export as export_module
from galp_desktop.models.literacy.scenario import Base, Scenario
from tests.gui.driving import click, go_to, type_into


@pytest.fixture
def page(india):
    scenarios = tuple(map(Scenario.plain, (Base.CONSTANT, Base.TREND, Base.REFINED)))
    india.document.show(
        replace(india.document.study, scenarios=scenarios, chosen=1, last_year=2030)
    )
    return go_to(india, "export")


def first_page(qtbot, page):
    qtbot.waitUntil(lambda: page.preview.is_current, timeout=60_000)
    return page.preview.pages.pictures[0]


def test_the_choices_reach_the_preview_and_the_file(page, india, qtbot, answer, tmp_path):
    before = first_page(qtbot, page)
    type_into(india.workspace.context.year_bar.box, "2025")
    assert not page.preview.is_current
    page.others.item(0).setCheckState(Qt.CheckState.Unchecked)
    qtbot.keyClicks(page.data_name, "Our census")
    assert first_page(qtbot, page) != before
    answer(tmp_path / "a.xlsx")
    click(page.buttons["workbook"])
    book = openpyxl.load_workbook(tmp_path / "a.xlsx", read_only=True)
    assert book.active["A1"].value == "India: literacy in 2025"
    assert book.active["A2"].value.startswith("Data: Our census. Scenario: Trend.")
    assert {row[2] for row in book["Results"].values} == {"scenario", "trend", "refined"}
    assert len(page.document.study.scenarios) == 3


def test_a_saved_file_and_a_name_do_not_outlive_their_study(page, india, qtbot, answer, tmp_path):
    qtbot.keyClicks(page.data_name, "Our census")
    answer(tmp_path / "a.csv")
    click(page.buttons["excel_csv"])
    assert (tmp_path / "a.csv").read_bytes().startswith(b"\xef\xbb\xbfcountry")
    assert page.after_saving.isEnabled()
    india.document.open(("RWA", "", 2022))
    assert not page.after_saving.isEnabled()
    assert go_to(india, "export").data_name.text() == ""


def test_a_slow_preview_blocks_nothing_and_only_the_latest_shows(page, qtbot, monkeypatch):
    begun, go_on, years = threading.Event(), threading.Event(), []

    def slow(report):
        years.append(report.year)
        begun.set()
        go_on.wait(60)
        raise OutputError(Message.verbatim(f"None for {report.year}"))

    monkeypatch.setattr(export_module, "brief", slow)
    page.document.set_year(2010)
    qtbot.waitUntil(begun.is_set, timeout=60_000)
    for year in (2011, 2012):
        page.document.set_year(year)
        qtbot.wait(200)
    assert years == [2010]
    with qtbot.waitSignal(page.preview.shown, timeout=60_000):
        go_on.set()
    assert (years, page.preview.message.text()) == ([2010, 2012], "None for 2012")
