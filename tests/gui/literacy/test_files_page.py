import shutil
from pathlib import Path

import openpyxl
import pytest
from PySide6.QtWidgets import QApplication

from tests.gui.driving import banner, choose_base, click, drop, go_to, pick_country, set_report_year
from tests.locations import CENSUS

SYNTHETIC = "country,year,sex,age_from,age_to,rate\n" + "".join(
    f"Mali,2018,both,{ages},{rate}\n" for ages, rate in (("15,24", 60), ("25,64", 40), ("65,", 20))
)


@pytest.fixture
def mali(tmp_path):
    path = tmp_path / "données synthétiques.csv"
    path.write_text(SYNTHETIC, encoding="utf-8")
    return path


def test_a_dropped_file_opens_and_is_there_at_the_next_start(start, mali):
    window = start()
    go_to(window, "tables")
    drop(window, mali)
    assert "was read as Mali, 2018" in banner(window)
    later = start()
    pick_country(later, "Mali 2018")
    choose_base(later, "trend")
    set_report_year(later, 2018)
    assert go_to(later, "tables").broad_rates.item(0, 0).text() == "60.0"


def test_changing_a_countrys_file_keeps_its_scenario(india, answer):
    click(go_to(india, "scenario").bases["trend"])
    answer(CENSUS / "india_2001.csv")
    click(go_to(india, "files").change)
    assert india.document.study.baseline.table.source.name == "india_2001.csv"
    assert india.document.study.scenario.base == "trend"
    assert india.document.files["IND", "", 2001].path == CENSUS / "india_2001.csv"


def test_a_file_that_leaves_a_question_opens_in_the_preview(window, mali):
    mali.write_text(SYNTHETIC + SYNTHETIC.partition("\n")[2].replace("Mali", "Niger"), "utf-8")
    drop(window, mali)
    assert window.workspace.page.importer.preview.isVisible()
    assert not window.document.has_study


def test_a_pasted_table_goes_through_the_preview(window):
    QApplication.clipboard().setText(SYNTHETIC.replace(",", "\t"))
    page = window.workspace.page
    click(page.paste)
    click(page.importer.preview.accept_button)
    assert window.document.study.key == ("MLI", "", 2018)
    assert page.grid.isVisible()


def test_a_file_that_changed_is_pointed_out_and_can_be_read_again(window, mali):
    drop(window, mali)
    mali.write_text(SYNTHETIC.replace(",60", ",70"), encoding="utf-8")
    pick_country(window, "India 2001")
    pick_country(window, "Mali 2018")
    assert "has changed since it was read" in banner(window)
    click(go_to(window, "initialize").read_again)
    choose_base(window, "trend")
    assert window.document.study.projection.rate(2018, ages="15-24") == pytest.approx(70)


def test_a_missing_file_is_an_error_and_no_other_country_stays_in_view(start, mali):
    drop(start(), mali)
    mali.unlink()
    window = start()
    pick_country(window, "India 2001")
    pick_country(window, "Mali 2018")
    assert "no such file" in banner(window)
    assert not window.document.has_study
    click(window.workspace.page.remove)
    assert ("MLI", "", 2018) not in start().document.files


def test_a_list_from_a_newer_release_is_not_overwritten(start, user_folder, mali):
    user_folder.mkdir()
    (user_folder / "initial_files.json").write_text('{"version": 99}', encoding="utf-8")
    window = start()
    assert "newer release" in banner(window)
    drop(window, mali)
    assert (user_folder / "initial_files.json").read_text(encoding="utf-8") == '{"version": 99}'


def test_removed_samples_can_be_restored(india):
    page = india.workspace.page
    click(page.remove)
    assert page.grid.rowCount() == 5
    click(page.restore)
    assert page.grid.rowCount() == 6


def test_the_template_is_written_but_never_over_an_input(window, answer, tmp_path):
    answer(tmp_path / "empty.xlsx")
    click(window.workspace.page.template)
    sheet = openpyxl.load_workbook(tmp_path / "empty.xlsx").active
    assert "10-14" in [cell.value for cell in sheet["A"]]
    own = Path(shutil.copy(window.document.files["IND", "", 2001].path, tmp_path))
    drop(window, own)
    answer(own)
    click(window.workspace.page.template)
    assert "This is an input file" in banner(window)
