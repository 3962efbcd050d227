import csv
import shutil

from PySide6.QtWidgets import QApplication

from galp_desktop.locations import SAMPLES
from tests.gui.driving import banner, click, drop, go_to, pick_country, type_in_cell
from tests.importers.education.synthetic import tidy

SAMPLE = SAMPLES / "education" / "india_2011_education.csv"


def choices(box):
    return [box.itemText(index) for index in range(box.count())]


def level_names(document):
    return [level.name for level in document.study.baseline.levels]


def test_the_sample_is_shown_as_its_file_has_it(education):
    page = go_to(education, "initialize")
    assert page.table.verticalHeaderItem(0).text() == "Male 0-6"
    assert page.table.item(0, 0).text() == "85,752,254"
    assert page.pyramid.title.endswith("2011")


def test_a_download_is_asked_about_on_the_page_and_remembered(education, download, start):
    drop(education, download())
    importer = education.workspace.page.importer
    country, year = importer.boxes["country"], importer.boxes["year"]
    assert choices(country) == ["Ethiopia", "Kenya"]
    assert (year.isVisible(), importer.accept.isEnabled()) == (False, False)
    country.setCurrentText("Ethiopia")
    year.setCurrentText("2015")
    assert importer.grid.item(3, 0).text() == "1,908,200"  # 7,500 x 0.86^3 x 0.4 thousand
    country.setCurrentText("Kenya")  # it has one year only, which is not the one chosen
    assert (year.isVisible(), "Kenya, 2020" in importer.banner.message.text()) == (False, True)
    click(importer.accept)
    assert "read as Kenya, 2020" in banner(education)

    again = start()
    again.workspaces.open("education")
    pick_country(again, "Kenya 2020")
    assert len(again.workspaces.education.study.baseline.levels) == 6
    assert ("KEN", "", 2020) not in again.workspaces.literacy.files


def test_a_second_year_of_a_download_joins_the_list(education, document, download):
    drop(education, download())
    files = education.workspace.page
    files.importer.boxes["country"].setCurrentText("Ethiopia")
    files.importer.boxes["year"].setCurrentText("2015")
    click(files.importer.accept)
    click(files.review)
    assert files.importer.boxes["year"].currentText() == "2015"
    files.importer.boxes["year"].setCurrentText("2020")
    click(files.importer.accept)
    assert {key[2] for key in document.files if key[0] == "ETH"} == {2015, 2020}


def test_a_pasted_table_without_country_and_year_asks_for_both(education, document):
    lines = SAMPLE.read_text(encoding="utf-8").splitlines()
    QApplication.clipboard().setText("\n".join("\t".join(line.split(",")[2:]) for line in lines))
    files = go_to(education, "files")
    click(files.paste)
    files.importer.boxes["country"].setCurrentText("India")
    files.importer.boxes["year"].setCurrentText("2010")
    click(files.importer.accept)
    assert document.study.key == ("IND", "", 2010)


def test_a_file_that_is_no_table_changes_nothing(education, document, tmp_path):
    (tmp_path / "notes.csv").write_text("just,some\nwords,here\n", encoding="utf-8")
    drop(education, tmp_path / "notes.csv")
    files = education.workspace.page
    assert "notes.csv" in files.importer.banner.message.text()
    assert not files.importer.accept.isEnabled()
    click(files.importer.cancel)
    assert files.grid.isVisible()
    assert list(document.files) == [("IND", "", 2011)]


def test_a_literacy_table_gives_two_levels_and_drops_numbers_meant_for_four(
    education, document, page
):
    click(page.presets.buttons["cer"])
    page.tabs.setCurrentWidget(page.levels)
    type_in_cell(page.levels.grid, 0, 0, "2")
    go_to(education, "files")
    drop(education, SAMPLES / "india_2011.xlsx")
    assert level_names(document) == ["illiterate", "literate"]
    assert document.study.scenario.label == "Constant enrolment rates"
    assert any(n.warning and "other levels" in n.text for n in document.study.projection.notices)
    education.undo_stack.undo()
    assert document.study.scenario.fertility_ratios[0] == 2


def test_a_changed_file_is_noticed_and_read_again_with_the_work_kept(education, document, tmp_path):
    own = shutil.copy(SAMPLE, tmp_path / "own.csv")
    drop(education, own)
    click(go_to(education, "scenario").presets.buttons["ft"])
    page = go_to(education, "initialize")
    type_in_cell(page.levels, 1, 0, "5")
    own.write_text(own.read_text("utf-8").replace("85752254", "85752000"), "utf-8")
    document.open(document.study.key)
    assert "has changed" in banner(education)
    click(page.read_again)
    assert page.table.item(0, 0).text() == "85,752,000"
    assert (document.study.scenario.name, document.study.baseline.levels[1].years) == ("ft", 5)


def test_years_of_schooling_change_the_mean_by_the_levels_share(education, document):
    before = document.study.projection
    page = go_to(education, "initialize")
    type_in_cell(page.levels, 3, 0, "18")
    gain = document.study.projection.mean_years()[0] - before.mean_years()[0]
    assert round(gain, 9) == round(2 * before.attainment()[0, 3], 9)
    type_in_cell(page.levels, 3, 0, "2")
    assert "cannot stand for less schooling" in banner(education)
    assert page.levels.item(3, 0).text() == "18.0"


def test_the_template_is_written_but_never_over_a_listed_table(education, answer, tmp_path):
    own = shutil.copy(SAMPLES / "india_2001.xlsx", tmp_path / "own.xlsx")
    drop(education, own)
    files = education.workspace.page
    for path in (own, tmp_path / "new.xlsx"):
        answer(path)
        click(files.template)
    assert own.read_bytes() == (SAMPLES / "india_2001.xlsx").read_bytes()
    assert (tmp_path / "new.xlsx").stat().st_size > 0


def test_the_order_of_levels_is_set_and_remembered(education, document, start, tmp_path):
    assert not go_to(education, "initialize").reorder.isEnabled()
    with (tmp_path / "levels.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(tidy(["Alpha", "Gamma", "Beta", "Delta"]))
    drop(education, tmp_path / "levels.csv")
    click(education.workspace.page.importer.accept)
    before = document.study.baseline.table.counts
    page = go_to(education, "initialize")
    click(page.reorder)
    page.order.list.setCurrentRow(2)
    click(page.order.up)
    click(page.order.use)
    assert level_names(document) == ["Alpha", "Beta", "Gamma", "Delta"]
    assert (document.study.baseline.table.counts == before[..., [0, 2, 1, 3]]).all()
    assert page.levels.isVisible()

    again = start()
    again.workspaces.open("education")
    pick_country(again, "Rwanda 2012")
    assert level_names(again.workspaces.education) == level_names(document)


def test_the_importer_asks_for_an_order_that_it_cannot_guess(education, document, tmp_path):
    with (tmp_path / "levels.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(tidy(["Primary", "None", "Gamma", "Tertiary"]))
    drop(education, tmp_path / "levels.csv")
    files = education.workspace.page
    click(files.importer.order.down)
    click(files.importer.order.use)
    click(files.importer.accept)
    assert level_names(document) == ["None", "Primary", "Gamma", "Tertiary"]
    click(go_to(education, "files").review)
    click(files.importer.accept)
    assert document.file.choice == {"levels": level_names(document)}
