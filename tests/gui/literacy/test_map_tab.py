import zipfile

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from galp_desktop.gui.literacy.document import TREND
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.storage.boundaries import has_own_world, world_boundaries
from tests.gui.driving import banner, click, click_item, drop, go_to
from tests.synthetic_boundaries import feature, square, write_geojson
from tests.synthetic_world import level, write


@pytest.fixture
def page(window, tmp_path, qtbot):
    page = go_to(window, "batch")
    page.scenario.show_scenario(Scenario.plain(Base.TREND))  # which keeps level rates as they are
    page.scenario.show_scenario(TREND)
    drop(window, write(tmp_path / "uis.csv", *level("NER", 2020, 80), *level("TCD", 2021, 20)))
    qtbot.waitUntil(lambda: not page.job.is_running, timeout=60_000)
    page.tabs.setCurrentWidget(page.map)
    return page


def test_the_indicator_is_chosen_and_a_country_opened(page, window):
    tab = page.map
    QTest.keyClicks(tab.view, "chad")
    assert (tab.year, tab.readout.text()) == (2030, "Chad: 20.0")
    tab.measure.setCurrentText("Gender parity index")
    assert (tab.readout.text(), tab.sex.isEnabled()) == ("Chad: 1.000", False)
    QTest.keyClick(tab.view, Qt.Key.Key_Return)
    assert window.document.study.key == ("TCD", "", 2021)


def test_a_table_that_stops_at_49_has_no_data_for_all_adults_but_has_for_its_own_ages(
    page, window, tmp_path, qtbot
):
    rows = (f"MLI,2020,{age}-{age + 4},400,600" for age in range(15, 50, 5))
    (path := tmp_path / "mali.csv").write_text(
        "\n".join(["iso3,year,age,literate,illiterate", *rows])
    )
    drop(window, path)
    qtbot.waitUntil(lambda: not page.job.is_running, timeout=60_000)
    page.tabs.setCurrentWidget(tab := page.map)
    QTest.keyClicks(tab.view, "mali")
    assert tab.readout.text() == "Mali: No data"
    tab.ages.setCurrentText("15-49")
    assert tab.readout.text() == "Mali: 40.0"


def test_an_official_file_is_kept_with_its_pairs_until_the_user_goes_back(
    page, window, tmp_path, qtbot, answer
):
    tab, squares = page.map, (feature("Níger", square(0, 0)), feature("Tshad", square(1, 0)))
    (tmp_path / "cut.geojson").write_text("{")
    drop(window, tmp_path / "cut.geojson")
    qtbot.waitUntil(lambda: not tab.job.is_running)
    assert "damaged" in banner(window)
    assert not has_own_world()

    drop(window, write_geojson(tmp_path / "official.geojson", *squares))
    qtbot.waitUntil(lambda: not tab.job.is_running)
    assert "not on the map (1): Chad" in banner(window)
    pairing = tab.pairing
    click_item(pairing.places, pairing.places.findItems("Chad", Qt.MatchFlag.MatchExactly)[0])
    click_item(pairing.shapes, pairing.shapes.item(0))
    click(pairing.pair_button)
    assert world_boundaries().pairings == {"TCD": (1,)}

    answer(tmp_path / "world.xlsx")
    page.export_button.menu().actions()[0].trigger()
    qtbot.waitUntil(lambda: not page.saving.is_running, timeout=60_000)
    with zipfile.ZipFile(tmp_path / "world.xlsx") as book:
        drawings = [book.read(name) for name in book.namelist() if "drawings/drawing" in name]
    assert b"Boundaries: official.geojson" in b"".join(drawings)

    tab.remove_action.trigger()
    assert "Natural Earth" in tab.map.note
    assert not has_own_world()
    assert not pairing.isVisible()
