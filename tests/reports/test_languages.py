"""Notices are stored as data, so a report words them in the language of its reader."""

import openpyxl
import pytest

from galp_desktop.api import literacy
from galp_desktop.cli.main import main
from galp_desktop.i18n.catalogue import load_language
from galp_desktop.i18n.language import Language, use_language
from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.study import Study
from galp_desktop.storage.project.file import Project, read_project, write_project
from tests.locations import DATA


@pytest.fixture(params=[".pdf", ".xlsx"])
def french_report(request, qapp, tmp_path):
    """The words of a project's brief or workbook, made as `galp project --language fr` does."""

    def words(project, *options):
        out = tmp_path / f"rapport{request.param}"
        assert main(["project", str(project), *options, "--language", "fr", "--out", str(out)]) == 0
        use_language(Language())
        if request.param == ".pdf":
            return " ".join(read_pages(out))
        rows = (
            row for sheet in openpyxl.load_workbook(out, read_only=True) for row in sheet.values
        )
        return plain(" ".join(cell for row in rows for cell in row if isinstance(cell, str)))

    read_pages = request.getfixturevalue("pdf_pages") if request.param == ".pdf" else None
    return words


def plain(text):
    return " ".join(text.split())


def test_a_project_saved_in_english_gives_french_notices(french_report, tmp_path):
    study = Study(literacy.initialize(literacy.read_table(SAMPLES / "india_2001.xlsx")))
    write_project(Project((study,)), path := tmp_path / "india.galp")
    notices = study.projection.notices
    assert study.baseline.table.notices, "the reader's notices are the ones that are stored"
    english = [plain(notice.text) for notice in notices]
    use_language(load_language("fr"))
    french = [plain(notice.text) for notice in notices]

    report = french_report(path)

    assert "âge inconnu" in report
    assert [text for text in french if text not in report] == []
    assert [text for text in english if text in report] == []


def test_a_version_1_project_gives_its_notices_as_they_were_stored(french_report):
    path = DATA / "india_version_1.galp"
    stored = [notice.text for notice in read_project(path).studies[0].baseline.table.notices]
    assert any("unknown age" in text for text in stored)

    report = french_report(path, "--country", "IND")

    assert "Méthode" in report
    assert [text for text in stored if plain(text) not in report] == []
