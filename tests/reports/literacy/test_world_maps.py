import os
import subprocess
import sys
import zipfile
from dataclasses import replace

import numpy as np
import openpyxl
import pytest

from galp_desktop.analysis.world.imputation import Imputation
from galp_desktop.api.batch import Settings, run_batch
from galp_desktop.api.batch_regions import RegionSettings, sum_into_regions
from galp_desktop.api.observations import gather
from galp_desktop.core.ages import YOUTH, Sex
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.reports.kit.maps import Geography, Status
from galp_desktop.reports.literacy.maps import MapMeasure
from galp_desktop.reports.literacy.world.maps import world_places, world_results
from galp_desktop.storage.boundaries import built_in_world
from tests.synthetic_world import level, write

AT = {place.key: index for index, place in enumerate(world_places())}


@pytest.fixture
def table(tmp_path):
    niger = [*level("NER", 2020, 80, sexes=[".M"]), *level("NER", 2020, 60, sexes=[".F"])]
    return write(tmp_path / "uis.csv", *niger, *level("TCD", 2021, 30, sexes=[""]))


def batch_of(table, imputation=None):
    regions = RegionSettings({"Sahel": ["NER", "MLI", "TCD"]}, imputation)
    settings = Settings(Scenario.plain(Base.CONSTANT), last_year=2025, regions=regions)
    return run_batch(gather([table]), settings)


def test_every_country_is_on_the_built_in_map_under_its_own_code():
    geography = Geography(world_places(), built_in_world())
    records = geography.boundaries.records
    found = {
        key: [records[i]["iso3"] for i in own] for key, own in geography.matching.pairs.items()
    }
    assert found == {iso3: [iso3] for iso3 in AT}


def test_each_indicator_and_where_it_has_no_data(table):
    results = world_results(batch_of(table))
    assert (results.years, results.first_full_year) == (range(2020, 2026), 2021)
    for measure, sex, value in (
        (MapMeasure.RATE, Sex.FEMALE, 60),
        (MapMeasure.GAP, Sex.BOTH, 20),
        (MapMeasure.PARITY, Sex.BOTH, 0.75),
    ):
        indicator = results.indicator(measure, sex, YOUTH)
        assert indicator.values[0, AT["NER"]] == pytest.approx(value)
        assert (indicator.statuses[:, [AT["TCD"], AT["MLI"]]] == Status.NO_DATA).all()
    assert results.indicator().values[:2, AT["TCD"]] == pytest.approx([np.nan, 30], nan_ok=True)


def test_women_behind_have_the_same_side_of_colours_in_the_gap_and_the_index(table):
    results = world_results(batch_of(table))
    for measure in (MapMeasure.GAP, MapMeasure.PARITY):
        indicator = results.indicator(measure)
        red, _, blue = bytes.fromhex(
            indicator.classes.colours[indicator.class_numbers[0, AT["NER"]]][1:]
        )
        assert red > blue


def test_imputed_countries_are_marked_and_add_up_to_their_region(table):
    batch = batch_of(table, Imputation())
    illiterate = world_results(batch).indicator(MapMeasure.ILLITERATE)
    assert illiterate.statuses[-1, [AT["NER"], AT["MLI"]]].tolist() == [
        Status.VALUE,
        Status.IMPUTED,
    ]
    assert np.nansum(illiterate.values[-1]) == pytest.approx(
        batch.regions[0].counts().illiterate[-1]
    )


def test_imputed_countries_have_the_population_of_the_run(table, tmp_path):
    lines = (f"MLI,{year},{age},10,10" for year in range(2020, 2026) for age in range(101))
    (people := tmp_path / "mali.csv").write_text("\n".join(["iso3,year,age,male,female", *lines]))
    batch = batch_of(table, Imputation())
    settings = RegionSettings({"Sahel": ["NER", "MLI", "TCD"]}, Imputation())
    projections = [each.projection for each in batch.projected]
    regional = sum_into_regions(projections, settings, [people], None, lambda _done: None)
    mali = world_results(replace(batch, regional=regional)).imputed[AT["MLI"]]
    assert mali.counts().population[-1] == pytest.approx(20 * 86)


def test_the_command_draws_without_a_display_and_loads_qt_only_for_that(table, tmp_path):
    script = (
        "import sys; from galp_desktop.cli.main import main\n"
        "for name in sys.argv[2:]:\n"
        "    main(['batch', sys.argv[1], '--no-regions', '--to', '2035', '--out', name])\n"
        "    print('Qt:', 'PySide6' in sys.modules)"
    )
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    command = [sys.executable, "-c", script, table, tmp_path / "a.csv", tmp_path / "a.xlsx"]
    run = subprocess.run(command, env=environment, capture_output=True, text=True, check=True)
    assert [line for line in run.stdout.splitlines() if "Qt:" in line] == ["Qt: False", "Qt: True"]
    assert "xl/media/image2.png" in zipfile.ZipFile(tmp_path / "a.xlsx").namelist()
    rows = {row[0]: row[1:3] for row in openpyxl.load_workbook(tmp_path / "a.xlsx")["Map"].values}
    assert rows["Chad"] == pytest.approx((30, 30))
