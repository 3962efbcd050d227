import shutil
import subprocess

import numpy as np
import pytest

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.places import SourceFile
from galp_desktop.core.population import Population
from galp_desktop.importers.literacy import read_table
from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.baseline import initialize
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.models.literacy.study import Study
from galp_desktop.models.literacy.table import LiteracyTable, Observation
from galp_desktop.storage.population.sources import builtin_population
from galp_desktop.storage.scenario_file import read_scenario

LETTER_WIDTH = 0.45  # of the type's size: the mean of Calibri, which briefs have on Windows


@pytest.fixture
def india_study():
    """India's 2001 census to 2030 under three scenarios, of which the second is chosen."""
    campaign = SAMPLES / "scenarios" / "india_3_trend_and_campaign.toml"
    scenarios = (Scenario.plain(Base.CONSTANT), Scenario.plain(Base.TREND), read_scenario(campaign))
    baseline = initialize(read_table(SAMPLES / "india_2001.xlsx"), builtin_population("IND"))
    return Study(baseline, scenarios, 1, 2030)


@pytest.fixture
def synthetic_study():
    """Make a study of a tiny made-up population, in which nobody is older than 94."""

    def make(*scenarios, sexes=(Sex.MALE, Sex.FEMALE), last_year=2012, youngest=0.8, **fields):
        groups = [*(AgeGroup(age, age + 4) for age in range(15, 65, 5)), AgeGroup(65)]
        rows = {
            sex: tuple(
                Observation(ages, stated_rate=youngest - step * (0.04 + 0.02 * place))
                for step, ages in enumerate(groups)
            )
            for place, sex in enumerate(sexes)
        }
        source = SourceFile("synthetic.csv", "ab" * 32)
        table = LiteracyTable("TUV", 2000, rows, source=source, **fields)
        by_age = np.maximum(95 - np.arange(101), 0)
        male, female = by_age * np.random.default_rng(1).uniform(0.5, 1.5, (2, 101, 101))
        population = Population("TUV", 2000, male, female, "Synthetic")
        chosen = scenarios or (Scenario.plain(Base.TREND),)
        return Study(initialize(table, population), chosen, last_year=last_year)

    return make


@pytest.fixture(scope="session")
def libreoffice(tmp_path_factory):
    """Have LibreOffice open workbooks and save them again. Gives the new files."""
    program = shutil.which("soffice")
    if not program:
        pytest.skip("LibreOffice (soffice) is not installed")
    profile = tmp_path_factory.mktemp("libreoffice").as_uri()

    def convert(*paths):
        folder = paths[0].parent / "converted"
        options = ["--headless", "--convert-to", "xlsx", "--outdir", folder]
        command = [program, f"-env:UserInstallation={profile}", *options, *paths]
        subprocess.run(command, check=True, capture_output=True, timeout=600)
        return [folder / path.name for path in paths]

    return convert


@pytest.fixture
def pdf_pages(monkeypatch):
    """Read the text on each page of a PDF, with its spaces and line ends made single spaces.

    Whatever fonts are installed, lines and pages break at the same places, because every letter
    counts as `LETTER_WIDTH`. The text comes in the order in which it was painted, cell by cell.
    """
    from galp_desktop.reports.kit.canvas import Type

    program = shutil.which("pdftotext")
    if not program:
        pytest.skip("Poppler (pdftotext) is not installed")
    monkeypatch.setattr(Type, "width", lambda self, text: len(text) * self.size * LETTER_WIDTH)

    def read(path):
        # Wider than the page, as the letters that are painted may be wider than those counted.
        area = ["-x", "-500", "-y", "0", "-W", "2000", "-H", "2000"]
        text = subprocess.check_output([program, "-raw", *area, "-enc", "UTF-8", path, "-"])
        return [" ".join(page.split()) for page in text.decode().split("\f")[:-1]]

    return read
