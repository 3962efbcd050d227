import gc
import subprocess
import sys
import tempfile
import weakref
import zipfile

import pytest
from PySide6.QtCore import Qt

from galp_desktop.api.surveys import SAMPLE
from galp_desktop.cli.main import main
from galp_desktop.importers.microdata import package_files
from galp_desktop.importers.microdata.programmes import ReadingTest
from galp_desktop.importers.microdata.recipe import SurveyRole as Role
from galp_desktop.locations import SAMPLES
from galp_desktop.storage.project.recovery import RecoveryCopy
from tests.surveys import dhs, people, write


@pytest.fixture
def drop(window, qtbot):
    def files(*paths):
        window.open_files(paths)
        page = window.workspace.page
        qtbot.waitUntil(lambda: not page.job.is_running, timeout=30_000)
        return page

    return files


def shown(page, ages):
    """The first sex's rate."""
    return next(round(row[1], 2) for row in page.result.grid.whole_table() if row[0] == ages)


def tick(grid, code, box=0, state=Qt.CheckState.Checked):
    grid.cell(grid.codes.index(code), 2 + box).setCheckState(state)


def in_mali(page):
    page.place.country.setCurrentText("Mali")
    page.place.year.setCurrentText("2015")


def test_from_a_dropped_file_to_a_projection(window, drop, tmp_path):
    path = write(tmp_path / "a.csv", people())
    page = drop(path)
    assert "which answers of literate" in page.result.question.text()
    path.unlink()  # ticks must not need the file
    tick(page.answers.grid, "1")
    assert shown(page, "15+") == 80
    assert not page.use.isEnabled()
    in_mali(page)
    page.use.click()
    assert window.workspace.entry.name == "initialize"
    _pooled, projection = window.document.study.projections
    assert projection.rate(2015, "female") == pytest.approx(60)
    assert [each.text for each in projection.notices if each.warning] == []


def test_the_recipe_is_remembered_but_not_another_file_s_year(drop, tmp_path):
    page = drop(write(tmp_path / "a.csv", people()))
    tick(page.answers.grid, "2")
    in_mali(page)
    page.use.click()
    assert drop(tmp_path / "a.csv").recipe.year == 2015
    page = drop(write(tmp_path / "next round.csv", people(range(15, 80))))
    assert (shown(page, "15+"), page.recipe.year) == (20, None)


def test_dhs_the_strict_rule_and_the_men_s_file(drop, tmp_path, answer, qtbot):
    page = drop(write(tmp_path / "women.dta", dhs()))
    assert shown(page, "15-49") == 60
    assert page.answers.tests[ReadingTest.PART].isChecked()
    page.answers.tests[ReadingTest.WHOLE].click()
    assert shown(page, "15-49") == 40
    tick(page.answers.grid, "1", box=1)
    assert shown(page, "15-49") == 50
    assert not any(radio.isChecked() for radio in page.answers.tests.values())
    tick(page.schooling.grid, "1")
    assert shown(page, "15-49") == 75
    answer(write(tmp_path / "men.dta", dhs("mv", 59, results=(0, 2))))
    page.partner.click()
    qtbot.waitUntil(lambda: not page.job.is_running)
    assert shown(page, "15-59") == 50


def test_variables_sexes_ages_and_areas(window, drop, qtbot, answer, tmp_path):
    page = drop(SAMPLE)
    page.sex_and_age.sexes["male"].setCurrentText("2 Female")
    assert shown(page, "15+") == 53.92
    page.sex_and_age.unknown_ages.setText("15, 16")
    page.sex_and_age.unknown_ages.editingFinished.emit()
    assert shown(page, "15+") < 53
    page.variables.boxes[Role.AREA].setCurrentIndex(4)
    qtbot.waitUntil(lambda: not page.job.is_running)
    page.result.areas.setCurrentText("Rural")
    assert shown(page, "15+") < 50
    page.keep.click()
    assert ("XXS", "Urban", 2020) in window.document.in_library
    answer(tmp_path / "table.xlsx")
    page.save.click()
    assert (tmp_path / "table.xlsx").exists()
    page.use.click()
    assert window.document.study.key == ("XXS", "Rural", 2020)


def test_a_wrong_variable_leaves_no_figures_in_view(drop, qtbot):
    page = drop(SAMPLE)
    page.variables.boxes[Role.LITERACY].setCurrentIndex(1)  # the cluster
    qtbot.waitUntil(lambda: not page.job.is_running)
    assert "too many different values" in page.result.question.text()
    assert not page.result.grid.isVisible()
    assert not page.save.isEnabled()


def test_the_education_workspace_has_the_page(window, drop):
    window.workspaces.open("education")
    page = drop(SAMPLE)
    tick(page.answers.grid, "3", box=2)
    page.use.click()
    table = window.workspaces.education.study.baseline.table
    assert table.key == ("XXS", "", 2020)
    assert table.counts[..., 3].sum() == 0


def test_a_damaged_file_and_a_table(window, drop, tmp_path):
    (tmp_path / "a.dta").write_bytes(b"not Stata")
    assert drop(tmp_path / "a.dta").opened is None
    assert "a.dta: The file is damaged" in window.workspace.banner.message.text()
    window.open_files([SAMPLES / "india_2001.xlsx"])
    assert window.workspace.entry.name == "files"


@pytest.mark.parametrize("name", ["literacy", "education"])
def test_the_buttons_are_in_view_on_a_small_screen(window, drop, qtbot, name):
    window.workspaces.open(name)
    page = drop(SAMPLE)
    qtbot.wait(20)
    assert page.size() == page.parentWidget().size()


def test_closing_the_survey_frees_its_records(drop):
    page = drop(SAMPLE)
    survey = weakref.ref(page.opened.survey)
    page.forget.click()
    gc.collect()
    assert survey() is None


def test_telling_records_from_tables_needs_no_pandas(tmp_path):
    script = (
        "import sys, pathlib; from galp_desktop.gui.literacy.survey.claim import holds_records; "
        "assert holds_records(pathlib.Path(sys.argv[1])) and 'pandas' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script, write(tmp_path / "a.csv", people())], check=True)


def test_no_record_is_kept_anywhere(window, drop, tmp_path, user_folder, monkeypatch, answer):
    frame = people().assign(name="Amina Secret", cluster=lambda each: 7_654_321 + each.index % 9)
    (tmp_path / "given").mkdir()
    (tmp_path / "temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temporary"))
    path = tmp_path / "given" / "a.zip"
    with zipfile.ZipFile(path, "w") as archive:
        archive.write(write(tmp_path / "given" / "a.sav", frame), "a.sav")
    page = drop(path)
    assert page.recipe.variables[Role.CLUSTER] == "cluster"
    in_mali(page)
    page.use.click()
    copy = RecoveryCopy()
    copy.write(window.workspaces.project(), None)
    answer(tmp_path / "work.galp")
    window.projects.save_as()

    def fail(_file, value):
        raise KeyError(f"Amina Secret {value}")

    monkeypatch.setattr(package_files.PackageFile, "code_of", fail)
    assert main(["tabulate", str(path)]) == 70
    assert "KeyError" in (user_folder / "faults.log").read_text(encoding="utf-8")

    kept = [each for each in tmp_path.rglob("*") if each.is_file() and each.parent.name != "given"]
    assert {"work.galp", "faults.log"} <= {each.name for each in kept}
    assert {"recipes", "library", "recovery"} <= {part for each in kept for part in each.parts}
    assert list((tmp_path / "temporary").iterdir()) == []
    contents = [text for each in kept for text in contents_of(each)]
    # The log quotes the line of this test that raises, but not the value.
    assert not any(b"765432" in text or b"Secret 1" in text for text in contents)
    assert sum(b"Secret" in text for text in contents) == 1
    copy.discard()


def contents_of(path):
    if not zipfile.is_zipfile(path):
        return [path.read_bytes()]
    with zipfile.ZipFile(path) as archive:
        return [archive.read(name) for name in archive.namelist()]


def test_the_sample_is_a_place_of_its_own_and_stays_out_of_the_batch(window, drop, qtbot):
    page = drop(SAMPLE)
    assert page.place.country.currentText() == "Synthetic country"
    assert not page.place.country.isEnabled()
    page.use.click()
    assert window.document.in_library == {("XXS", "", 2020)}
    assert window.workspace.status.startswith("Synthetic country")
    for name in window.workspace.entries:
        window.workspace.open_page(name)
    window.workspace.open_page("batch")
    batch_page = window.workspace.page
    batch_page.listed_button.click()
    qtbot.waitUntil(lambda: batch_page.batch is not None, timeout=30_000)
    batch = batch_page.batch
    assert {each.place[0] for each in batch.projected} == {"GTM", "HND", "IND", "RWA"}
    assert not batch.failures
