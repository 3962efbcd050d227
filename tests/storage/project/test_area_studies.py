import json
import zipfile

import numpy as np
import pytest

from galp_desktop.analysis.areas.seeking import AreaTarget
from galp_desktop.api.areas import find_area
from galp_desktop.core.messages import InputError
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.models.literacy.target import Goal, Target
from galp_desktop.storage.project.file import Project, read_project, write_project
from tests.synthetic_areas import counts, four_districts, study, tables, write_population


@pytest.fixture
def saved(tmp_path):
    earlier = tables({"North": counts(0.33, 0.3), "South": counts(0.67, 0.4)}, year=2000)
    file = write_population(tmp_path / "people.csv", {"Hill": 0.11})
    made = study(earlier, four_districts(), population=[file]).with_urban_shares({2025: 45})
    made = made.with_scenario(Scenario.plain(Base.POOLED))
    made = made.with_scenario(Scenario.plain(Base.CONSTANT), find_area(made, "Bay, Rural"))
    made = made.with_target(AreaTarget(Target(Goal.RATE, 2020, percent=50), True, 1, ages=(15, 59)))
    write_project(Project((), areas=(made,)), tmp_path / "areas.galp")
    return made, tmp_path / "areas.galp"


def test_a_study_comes_back_whole(saved):
    made, path = saved
    (read,) = read_project(path).areas
    assert (read.hierarchy.areas, read.target, read.notices) == (
        made.hierarchy.areas,
        made.target,
        made.notices,
    )
    np.testing.assert_array_equal(
        read.answer.results.literate.values, made.answer.results.literate.values
    )


@pytest.mark.parametrize(
    "damage",
    [
        lambda fields: fields["areas"].pop(3),
        lambda fields: fields["areas"].reverse(),
        lambda fields: fields["groups"].pop(2),
        lambda fields: fields["own_scenarios"].update(Nowhere={}),
        lambda fields: fields["own_populations"].update(nodes=[999]),
        lambda fields: fields.update(urban_shares=[[2020, 500]]),
    ],
)
def test_damage_is_told(saved, damage):
    with zipfile.ZipFile(saved[1]) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    contents = json.loads(members["project.json"])
    damage(contents["areas"]["studies"][0])
    with zipfile.ZipFile(saved[1], "w") as archive:
        for name, data in (members | {"project.json": json.dumps(contents)}).items():
            archive.writestr(name, data)
    with pytest.raises(InputError, match=r"areas\.galp"):
        read_project(saved[1])
