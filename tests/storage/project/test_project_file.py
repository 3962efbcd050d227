import json
import zipfile
from dataclasses import fields, is_dataclass, replace

import numpy as np
import pytest

from galp_desktop.analysis.targets.comparison import compare
from galp_desktop.api import literacy
from galp_desktop.core.ages import YOUTH, Sex
from galp_desktop.core.messages import InputError, Message, Notice, OutputError
from galp_desktop.core.population import ReferenceDate
from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.evidence import ObservedYear
from galp_desktop.models.literacy.study import Study
from galp_desktop.models.literacy.target import Goal, Target
from galp_desktop.storage.population.store import set_reference_date
from galp_desktop.storage.project import file as project_file
from galp_desktop.storage.project.file import Project, read_project, write_project
from tests import synthetic
from tests.locations import DATA

VERSION_1 = DATA / "india_version_1.galp"


@pytest.fixture
def path(tmp_path):
    """A small, whole project."""
    study = Study(synthetic.baseline(), target=Target(Goal.HALVE, 2010))
    write_project(Project((study,)), tmp_path / "Côte d'Ivoire.galp")
    return tmp_path / "Côte d'Ivoire.galp"


def plain(value):
    """Every field of every part, so that one added to the model and not stored fails a test."""
    if is_dataclass(value):
        return {field.name: plain(getattr(value, field.name)) for field in fields(value)}
    if isinstance(value, dict):
        return {key: plain(each) for key, each in value.items()}
    if isinstance(value, tuple):
        return [plain(each) for each in value]
    return value.tobytes() if isinstance(value, np.ndarray) else value


def members_of(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def rewrite(path, members):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)


def change(path, keys, value):
    members = members_of(path)
    contents = part = json.loads(members["project.json"])
    for key in keys[:-1]:
        part = part[key]
    part[keys[-1]] = value
    rewrite(path, members | {"project.json": json.dumps(contents)})


def test_a_colleague_with_other_settings_gets_every_bit_back(tmp_path):
    table = literacy.read_table(SAMPLES / "india_2001.xlsx")
    area = replace(
        table,
        area="Région d'essai",
        notices=(Notice(Message.verbatim("Synthetic area"), warning=True),),
    )
    india = Study(
        literacy.initialize(table, graduation="smooth"),
        last_year=2070,
        other_tables=(literacy.read_table(SAMPLES / "india_2011.xlsx"),),
        target=Target(Goal.RATE, 2015, Sex.FEMALE, YOUTH, 91.25),
    )
    for file in (SAMPLES / "scenarios").glob("*.toml"):
        india = india.with_added(literacy.find_scenario(file))
    others = (literacy.initialize(SAMPLES / "honduras_2013.xlsx"), literacy.initialize(area))
    saved = Project((india, *map(Study, others), Study(synthetic.baseline())), current=1)
    write_project(saved, tmp_path / "all.galp")

    set_reference_date(ReferenceDate.JANUARY)
    opened = read_project(tmp_path / "all.galp")
    assert plain(opened) == plain(saved)
    for before, after in zip(saved.studies, opened.studies, strict=True):
        for first, second in zip(before.projections, after.projections, strict=True):
            assert plain(second.counts()) == plain(first.counts())
            assert second.notices == first.notices


def test_a_saved_version_1_file_gives_the_numbers_that_it_gave():
    """Never write this file again: it stands for those that users have."""
    project = read_project(VERSION_1)
    india, honduras = project.studies
    assert (india.key, honduras.key) == (("IND", "", 2001), ("HND", "", 2001))
    assert india.target == Target(Goal.HALVE, 2015, Sex.FEMALE)
    assert [table.year for table in india.other_tables] == [2011]
    values = [outcome.value for outcome in compare(india).outcomes]
    assert values == pytest.approx([59.5121183268, 62.5794075435, 67.9859853563], abs=1e-9)
    assert honduras.projection.rate(2030) == pytest.approx(90.6283511954, abs=1e-9)
    assert honduras.baseline.population.reference_date is ReferenceDate.JANUARY


def test_an_empty_project_is_a_project(path):
    write_project(Project(()), path)
    assert read_project(path).studies == ()


def test_a_newer_version_is_refused_whatever_else_it_holds(path):
    rewrite(path, {"project.json": '{"format": "galp-project", "version": 3}'})
    with pytest.raises(InputError, match=r"Ivoire.galp: .* version 3.* newer GALP Desktop"):
        read_project(path)


def test_a_file_cut_short_is_refused(path):
    whole = path.read_bytes()
    for length in range(0, len(whole), 97):
        path.write_bytes(whole[:length])
        with pytest.raises(InputError, match="damaged or incomplete"):
            read_project(path)


def test_a_changed_byte_never_changes_a_number(path):
    whole, expected = path.read_bytes(), plain(read_project(path))
    refused = 0
    for place in range(0, len(whole), 17):
        path.write_bytes(whole[:place] + bytes([whole[place] ^ 0x55]) + whole[place + 1 :])
        try:
            assert plain(read_project(path)) == expected
        except InputError:
            refused += 1
    assert refused > len(whole) / 17 / 2


@pytest.mark.parametrize(
    ("keys", "value"),
    [
        (["chosen"], 1),
        (["scenarios"], []),
        (["scenarios", 0, "base"], "guess"),
        (["last_year"], "2050"),
        (["last_year"], 1999),
        (["table", "rows"], {}),
        (["table", "rows", "male", 0, "ages"], "young"),
        (["population", "male", "shape"], [70, 101]),
        (["population", "female", "array"], "arrays/missing.f64"),
        (["jump_off", "male", "slope"], float("nan")),
        (["jump_off"], None),
        (["target", "percent"], 101),
    ],
)
def test_a_value_that_makes_no_sense_is_refused(path, keys, value):
    change(path, ["literacy", "studies", 0, *keys], value)
    with pytest.raises(InputError, match=r"Ivoire\.galp: "):
        read_project(path)


@pytest.mark.parametrize("number", [-1.0, np.nan, np.inf])
def test_an_impossible_population_is_refused(path, number):
    rewrite(path, members_of(path) | {"arrays/1.f64": np.full((71, 101), number).tobytes()})
    with pytest.raises(InputError, match="damaged"):
        read_project(path)


def test_other_files_are_no_projects(tmp_path):
    with pytest.raises(InputError, match="not a project"):
        read_project(SAMPLES / "india_2001.xlsx")
    with pytest.raises(InputError, match="no such file"):
        read_project(tmp_path / "gone.galp")


def test_what_is_too_large_to_read_is_not_saved_over_the_old_file(path, monkeypatch):
    project, before = read_project(path), path.read_bytes()
    monkeypatch.setattr(project_file, "LARGEST_UNPACKED", 10_000)
    with pytest.raises(InputError, match="too large"):
        read_project(path)
    with pytest.raises(OutputError, match="too large"):
        write_project(project, path)
    assert path.read_bytes() == before
    assert list(path.parent.glob("*.galp")) == [path]


def test_the_evidence_comes_back_with_what_was_left_out(path):
    first = literacy.initialize(SAMPLES / "india_2001.xlsx")
    later = ObservedYear.of_table(literacy.read_table(SAMPLES / "india_2011.xlsx"))
    saved = Project((Study(first.with_evidence([later]).with_left_out(later, "Été")),))
    write_project(saved, path)
    assert plain(read_project(path)) == plain(saved)
