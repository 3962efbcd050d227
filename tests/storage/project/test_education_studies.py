import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

from galp_desktop.api.education import open_study, sample_tables, under
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.population import ReferenceDate
from galp_desktop.i18n.catalogue import load_language
from galp_desktop.i18n.language import use_language
from galp_desktop.models.education.scenario import PRESETS
from galp_desktop.models.literacy.study import Study
from galp_desktop.storage.population.store import set_reference_date
from galp_desktop.storage.project.file import Project, read_project, write_project
from tests import synthetic
from tests.locations import DATA
from tests.storage.project.test_project_file import change, plain
from tests.storage.test_education_scenario import EVERYTHING


@pytest.fixture
def project():
    india = replace(under(open_study(sample_tables()[0]), [PRESETS["cer"], EVERYTHING]), chosen=1)
    notices = (Notice(Message.verbatim("Synthetic area"), warning=True),)
    area = replace(india.baseline.table, area="Région", first_age=10, notices=notices)
    education = india, replace(open_study(area), last_year=2040)
    return Project((Study(synthetic.baseline()),), 0, education, 1)


def test_both_kinds_of_study_come_back_whole_under_other_settings(project, tmp_path):
    write_project(project, tmp_path / "a.galp")
    set_reference_date(ReferenceDate.JANUARY)
    read = read_project(tmp_path / "a.galp")
    assert plain(read) == plain(project)
    counts = [each.education[0].projection.counts for each in (read, project)]
    np.testing.assert_allclose(*counts, rtol=1e-12)


def test_a_study_saved_in_english_gives_its_notices_and_levels_in_french(project, tmp_path):
    english = {notice.text for notice in project.education[0].projection.notices}
    write_project(project, tmp_path / "a.galp")
    use_language(load_language("fr"))
    projection = read_project(tmp_path / "a.galp").education[0].projection
    inherited = projection.baseline.notices
    french = {notice.text for notice in projection.notices if notice not in inherited}
    assert french.isdisjoint(english)
    assert any("Primaire 4\N{NO-BREAK SPACE}; Secondaire 10" in text for text in french)
    assert [level.name for level in projection.levels[1:3]] == ["primary", "secondary"]


def test_a_saved_file_of_version_1_keeps_opening():
    project = read_project(DATA / "india_education_version_1.galp")
    (study,) = project.education
    assert (project.studies, study.key, study.last_year) == ((), ("IND", "", 2011), 2061)
    assert study.scenarios == (PRESETS["get"], EVERYTHING)
    assert study.baseline.table.counts[0, 3, 0] == 5_635_187
    stored = study.baseline.population
    in_2061 = stored.male[2061 - stored.first_year] + stored.female[2061 - stored.first_year]
    assert study.projection.population()[-1] == pytest.approx(in_2061.sum())


@pytest.mark.parametrize(
    ("keys", "value"),
    [
        (("chosen",), 2),
        (("last_year",), 2000),
        (("table", "ages"), ["0+"]),
        (("table", "levels", 0, "stage"), "other"),
        (("table", "levels", 0, "years"), 20),
        (("rates", "deaths", "shape"), [1]),
        (("rates", "first_year"), 2090),
        (("scenarios", 0, "mode"), 1),
    ],
)
def test_a_damaged_study_is_refused(project, tmp_path, keys, value):
    write_project(project, tmp_path / "a.galp")
    change(tmp_path / "a.galp", ("education", "studies", 0, *keys), value)
    with pytest.raises(InputError, match=r"a\.galp: "):
        read_project(tmp_path / "a.galp")


def test_a_literacy_project_does_not_load_the_education_model():
    script = (
        "import sys; from galp_desktop.api.projects import read_project; read_project(sys.argv[1]);"
        "print([name for name in sys.modules if 'education' in name])"
    )
    command = [sys.executable, "-c", script, DATA / "india_version_1.galp"]
    assert subprocess.check_output(command, text=True).strip() == "[]"
