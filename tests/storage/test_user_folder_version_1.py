"""A user's folder as release 1.0 wrote it, with synthetic figures. Never write it again."""

import shutil
from pathlib import Path

import pytest

from galp_desktop.core.ages import Sex
from galp_desktop.core.population import ReferenceDate
from galp_desktop.locations import SAMPLES
from galp_desktop.storage.import_choices import read_with_choice
from galp_desktop.storage.initial_files import LITERACY_FILES
from galp_desktop.storage.population.sources import load_population
from tests.locations import DATA


@pytest.fixture(autouse=True)
def _stored(user_folder):
    shutil.copytree(DATA / "user_folder_version_1", user_folder)


def test_the_imported_population_and_the_date_are_still_chosen():
    assert load_population("RWA").description == "synthetic.csv, interpolated, 1 January"
    july = load_population("RWA", reference_date=ReferenceDate.JULY)
    assert july.years == range(2021, 2024)
    assert july.in_year(Sex.MALE, 2022).tolist() == [1000 * (101 - age) + 2 for age in range(101)]
    assert july.in_year(Sex.FEMALE, 2023).tolist() == [1100 * (101 - age) for age in range(101)]


def test_the_listed_files_are_read_with_their_choices(user_folder):
    sample, own = LITERACY_FILES.load()
    assert (sample.key, sample.path) == (("IND", "", 2001), SAMPLES / "india_2001.xlsx")
    assert own.population == Path("Données/population.csv")
    table = read_with_choice(user_folder / own.path, own.choice)
    assert table.key == own.key == ("RWA", "Kigali", 2022)
    assert [row.rate for row in table.rows[Sex.FEMALE][:2]] == pytest.approx([0.8, 0.75])
