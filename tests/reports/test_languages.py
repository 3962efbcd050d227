"""Notices are stored as data, so a report words them in the language of its reader."""

import openpyxl
import pytest

from galp_desktop.api import literacy
from galp_desktop.cli.main import main
from galp_desktop.i18n.catalogue import load_language
from galp_desktop.i18n.language import Language, use_language
from galp_desktop.models.literacy.study import Study
from galp_desktop.storage.project.file import Project, write_project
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
    # Synthetic. The reader gives notice that it took one of its two tables.
    ages = [*(f"{age}-{age + 4}" for age in range(15, 65, 5)), "65+"]
    rows = (f"India,2001,{part},{each},700,300\n" for part in ("Total", "Urban") for each in ages)
    table = tmp_path / "india.csv"
    table.write_text(f"Country,Year,Residence,Age,Literate,Illiterate\n{''.join(rows)}")
    baseline = literacy.initialize(literacy.read_table(table), reference_date="january")
    write_project(Project((study := Study(baseline),)), path := tmp_path / "india.galp")
    notices = study.projection.notices
    stored = [*baseline.table.notices, *baseline.population.notices]
    assert baseline.table.notices
    assert baseline.population.notices
    assert set(stored) < set(notices)  # and the model's, which are made anew
    english = [plain(notice.text) for notice in notices]
    use_language(load_language("fr"))
    french = [plain(notice.text) for notice in notices]

    report = french_report(path)

    assert "1er janvier" in report
    assert [text for text in french if text not in report] == []
    assert [text for text in english if text in report] == []


def test_a_version_1_project_gives_its_notices_as_they_were_stored(french_report):
    report = french_report(DATA / "india_version_1.galp", "--country", "HND")

    assert "Méthode" in report
    assert "The population is given for 1 July. That of 1 January is the mean" in report
