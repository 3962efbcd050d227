import json
import zipfile

import pytest

from galp_desktop.analysis.world.imputation import Imputation
from galp_desktop.core.messages import InputError
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.storage.project.batch import BatchSetup
from galp_desktop.storage.project.file import CONTENTS, Project, read_project, write_project


@pytest.fixture
def saved(tmp_path):
    """With one source beside the project, and one elsewhere."""
    (folder := tmp_path / "étude").mkdir()
    sources = (folder / "tables" / "a.csv", tmp_path / "b.csv")
    setup = BatchSetup(sources, Scenario.plain(Base.POOLED), 2000, 2040, Imputation(99.0))
    write_project(project := Project((), report_year=2035, batch=setup), folder / "world.galp")
    return folder / "world.galp", project


def change(path, edit):
    with zipfile.ZipFile(path) as archive:
        contents = json.loads(archive.read(CONTENTS))
    edit(contents)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(CONTENTS, json.dumps(contents))


def test_files_in_the_projects_folder_move_with_it(saved, tmp_path):
    path, project = saved
    assert read_project(path) == project
    moved = path.parent.rename(tmp_path / "moved")
    sources = read_project(moved / path.name).batch.sources
    assert sources == (moved / "tables" / "a.csv", tmp_path / "b.csv")


def test_an_older_project_has_the_usual_year_and_no_batch(saved):
    change(saved[0], lambda contents: (contents.pop("report_year"), contents.pop("batch")))
    project = read_project(saved[0])
    assert (project.report_year, project.batch) == (2030, None)


@pytest.mark.parametrize(
    "edit",
    [
        lambda contents: contents.update(report_year="2030"),
        lambda contents: contents["batch"].update(sources=[7]),
        lambda contents: contents["batch"].update(last_year=10**30),
        lambda contents: contents["batch"].update(imputation=[]),
    ],
)
def test_a_wrong_value_is_damage(saved, edit):
    change(saved[0], edit)
    with pytest.raises(InputError, match="damaged"):
        read_project(saved[0])
