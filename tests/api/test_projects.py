from dataclasses import replace

import pytest

from galp_desktop.api.projects import study_of_project
from galp_desktop.cli.main import main
from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError
from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.models.literacy.study import Study
from galp_desktop.storage.project.file import Project, write_project
from tests import synthetic

KEYS = [
    ("IND", "", 2000),
    ("IND", "Bihar", 2000),
    ("IND", "Bihar, Rural", 2000),
    ("HND", "", 2000),
    ("HND", "", 2010),
]
EDITED_TREND = Scenario.plain(Base.TREND).with_entry_rates({(Sex.MALE, 2020): 99})


@pytest.fixture
def path(tmp_path):
    """Synthetic figures under real names, with rural Bihar in view."""
    made_up, scenarios = synthetic.baseline(), (EDITED_TREND, Scenario("Plan A"))
    studies = []
    for country, area, year in KEYS:
        table = replace(made_up.table, country=country, area=area, year=year)
        studies.append(Study(replace(made_up, table=table), scenarios, chosen=1, last_year=2030))
    write_project(Project(tuple(studies), current=2), tmp_path / "work.galp")
    return tmp_path / "work.galp"


@pytest.mark.parametrize(
    ("keywords", "index"),
    [
        ({}, 2),
        ({"country": "India"}, 0),
        ({"select": ["bihar"]}, 1),
        ({"select": ["Bihar", "rural"]}, 2),
        ({"country": "HND", "year": 2000}, 3),
        ({"year": 2010}, 4),
    ],
)
def test_keywords_pick_a_study(path, keywords, index):
    assert study_of_project(path, **keywords).key == KEYS[index]


@pytest.mark.parametrize("keywords", [{"country": "HND"}, {"country": "RWA"}, {"select": ["Goa"]}])
def test_an_unclear_choice_lists_the_tables(path, keywords):
    with pytest.raises(InputError, match=r"India, Bihar 2000; .*Honduras 2010"):
        study_of_project(path, **keywords)


def test_scenarios_are_names_then_bases_then_files(path):
    file = SAMPLES / "scenarios" / "india_3_trend_and_campaign.toml"
    study = study_of_project(path, scenarios=["plan a", "trend", str(file)], to=2040)
    assert (study.scenario.name, study.last_year) == ("Plan A", 2040)
    assert study.scenarios[1] == Scenario.plain(Base.TREND)
    assert study.scenarios[2].adults
    with pytest.raises(InputError, match='"trend, edited", "Plan A"'):
        study_of_project(path, scenarios=["Plan 1.5"])


def test_the_command_projects_every_scenario_of_a_project(path, capsys):
    assert main(["project", str(path), "--format", "csv"]) == 0
    out = capsys.readouterr().out
    assert '"Bihar, Rural",Plan A,2030,' in out
    assert '"trend, edited",2030,' in out
    assert ",2031," not in out
