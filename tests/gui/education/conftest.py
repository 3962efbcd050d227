import csv

import pytest

from tests.gui.driving import go_to, pick_country

SIX = (
    "No Education",
    "Incomplete Primary",
    "Primary",
    "Lower Secondary",
    "Upper Secondary",
    "Post Secondary",
)


@pytest.fixture
def education(window):
    """The window in the education workspace, with the sample open."""
    window.workspaces.open("education")
    pick_country(window, "India 2011")
    return window


@pytest.fixture
def document(education):
    return education.workspaces.education


@pytest.fixture
def page(education):
    return go_to(education, "scenario")


@pytest.fixture
def download(tmp_path):
    """Synthetic figures in the layout of a Wittgenstein download: thousands, in six levels."""

    def write(places=(("Ethiopia", 2015), ("Ethiopia", 2020), ("Kenya", 2020))):
        rows = [("Area", "Year", "Age", "Sex", "Education", "Population (thousands)")]
        for country, year in places:
            for sex in ("Male", "Female"):
                for age in range(0, 85, 5):
                    ages = f"{age}--{age + 4}" if age < 80 else "80+"
                    size = (7500 if country == "Ethiopia" else 3800) * 0.86 ** (age / 5)
                    parts = zip(SIX, (0.4, 0.2, 0.17, 0.11, 0.08, 0.04), strict=True)
                    for level, part in parts if age >= 15 else [("Under 15", 1)]:
                        rows.append((country, year, ages, sex, level, round(size * part, 1)))
        path = tmp_path / "wcde données.csv"
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows(rows)
        return path

    return write
