"""Illiteracy of Indian women aged 15+, in section 4.3 of Lutz and Scherbov (2006).

The paper used WPP 2004, so it is a check to 2 points and 3%. The second figure of each case is
an independent calculation by the same rules on WPP 2024, to be met within 0.3 points.
"""

import pytest

from galp_desktop.api.literacy import initialize, project
from galp_desktop.locations import SAMPLES

CASES = [
    ("constant", 2001, (52, 174), (51.7, 175.5)),
    ("constant", 2015, (41, 183), (40.5, 185.9)),
    ("trend", 2015, (39, 172), (37.5, 171.9)),
    ("india_3", 2015, (37, 166), (36.0, 165.3)),
    ("india_4", 2015, (33, None), (33.3, None)),
    ("india_5", 2015, (31, None), (32.1, None)),
    ("india_6", 2015, (27, None), (27.1, None)),
]


def check(baseline, name, year, paper, recalculated):
    scenario = next((SAMPLES / "scenarios").glob(f"{name}_*"), name)
    women = project(baseline, scenario).counts("female", "15+")
    percent, millions = women.percent_illiterate[year - 2001], women.illiterate[year - 2001] / 1e6
    assert percent == pytest.approx(paper[0], abs=2)
    assert percent == pytest.approx(recalculated[0], abs=0.3)
    if paper[1]:
        assert millions == pytest.approx(paper[1], rel=0.03)
        assert millions == pytest.approx(recalculated[1], rel=0.01)


@pytest.mark.parametrize("case", CASES)
def test_with_the_built_in_population(case):
    check(initialize(SAMPLES / "india_2001.xlsx"), *case)


def test_with_the_exact_population(reference):
    exact = next((reference / "population").glob("*.csv.gz"))
    baseline = initialize(SAMPLES / "india_2001.xlsx", population=exact)
    for case in CASES:
        check(baseline, *case)


def test_three_quarters_of_girls_of_15_were_literate():
    profile = initialize(SAMPLES / "india_2001.xlsx").profiles["female"]
    assert profile.adjusted[15] == pytest.approx(0.75, abs=0.005)
