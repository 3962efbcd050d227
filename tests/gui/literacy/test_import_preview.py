"""The import preview, driven as a user would, on synthetic tables."""

import pytest
from PySide6.QtCore import Qt

from galp_desktop.gui.literacy.preview import ImportPreview
from galp_desktop.gui.literacy.preview.marks import Kind
from galp_desktop.storage.import_choices import read_as_remembered, read_with_choice
from tests.importers.literacy.synthetic import (
    AGES,
    STEPS,
    B,
    assert_counts,
    counts,
    in_columns,
    rates_under,
    said,
    save,
    standard,
    undata,
    with_levels,
)


@pytest.fixture
def preview(qtbot):
    widget = ImportPreview()
    qtbot.addWidget(widget)
    widget.resize(1050, 430)
    widget.show()
    return widget


@pytest.fixture
def show(preview, tmp_path):
    return lambda rows: preview.show_file(save(tmp_path / "synthetic.xlsx", rows))


@pytest.fixture
def accept(qtbot, preview):
    """Press the button, and check that the choice reads the same table again."""

    def press():
        with qtbot.waitSignal(preview.accepted) as signal:
            qtbot.mouseClick(preview.accept_button, Qt.MouseButton.LeftButton)
        table, choice = signal.args
        again = read_with_choice(preview.path, choice)
        assert (again.rows, again.area, again.year) == (table.rows, table.area, table.year)
        return table

    return press


def choose(box, text):
    assert box.isVisible()
    assert box.findText(text) >= 0
    box.setCurrentText(text)


def kind_at(preview, row, column):
    colour = preview.view.model().index(row, column).data(Qt.ItemDataRole.BackgroundRole)
    return Kind(colour.name()) if colour else None


def test_recognised_cells_are_coloured_and_named(preview, show, accept):
    show(standard())
    kinds = [Kind.AGE, Kind.TOTAL, Kind.LITERATE, Kind.ILLITERATE]
    assert [kind_at(preview, 5, column) for column in range(4)] == kinds
    assert preview.view.model().headerData(5, Qt.Orientation.Horizontal) == "F\nLiterate\nFemale"
    assert "Kenya, 2019" in preview.banner.message.text()
    assert_counts(accept())


def test_a_fault_is_shown_in_its_cell(preview, show):
    rows = standard()
    rows[6][5] = 999_999
    show(rows)
    assert kind_at(preview, 6, 5) is Kind.FAULT
    assert "F7" in preview.banner.message.text()
    assert not preview.accept_button.isEnabled()


def test_picking_an_area_a_residence_and_the_year(preview, show, accept):
    show(in_columns())
    assert "year" in preview.banner.message.text()
    boxes = preview.pickers.boxes
    choose(boxes["year"], "2019")
    choose(boxes["residence"], "Rural")
    choose(boxes["area"], "Coast")
    assert_counts(accept(), scale=2, area="Coast, Rural")
    preview.show_file(preview.path)
    assert (boxes["area"].currentText(), preview.table.year) == ("Coast", 2019)
    choose(boxes["area"], "Whole country")
    choose(boxes["residence"], "Urban and rural")
    assert_counts(accept(), scale=10)


def test_picking_a_country_and_then_its_year(preview, show, accept):
    show(undata())
    boxes = preview.pickers.boxes
    assert boxes["country"].currentIndex() == -1
    choose(boxes["country"], "Ghana")
    assert "2000; 2010" in preview.banner.message.text()
    choose(boxes["year"], "2000")
    assert_counts(accept(), scale=5)
    choose(boxes["country"], "Viet Nam")
    assert_counts(accept(), scale=15)


def test_a_sheet_without_a_table_cannot_be_used(preview, show):
    show({"Notes": [["Read me"]], "Data": standard()})
    assert preview.pickers.boxes["sheet"].currentText() == "Data"
    choose(preview.pickers.boxes["sheet"], "Notes")
    assert not preview.accept_button.isEnabled()
    choose(preview.pickers.boxes["sheet"], "Data")
    assert_counts(preview.table)


def test_sheets_are_listed_with_their_titles(preview, show):
    other = [["Back to index"], ["Table 7.2", "Households by source of water"], ["Well", 1, 2]]
    show({"7.1": standard(), "7.2": other})
    box = preview.pickers.boxes["sheet"]
    assert box.itemText(1) == "7.2: Table 7.2 Households by source of water"


def test_ticking_the_levels_that_are_literate(qtbot, preview, show, accept):
    show([*standard()[:2], *with_levels()])
    assert "Which levels" in preview.banner.message.text()
    for name in ("Literate", "Read only"):
        preview.levels.setCurrentItem(*preview.levels.findItems(name, Qt.MatchFlag.MatchExactly))
        qtbot.keyClick(preview.levels, Qt.Key.Key_Space)
    assert_counts(accept(), (B,))
    assert_counts(read_as_remembered(preview.path), (B,))


def test_setting_roles_by_keyboard(qtbot, preview, show, accept):
    rows = [["Age", "Ndiyo", "Hapana"], *([AGES[s], *counts(B, s)[1:]] for s in STEPS)]
    show([*standard()[:2], *rows, ["20-24", 1, 2]])
    view, roles = preview.view, preview.roles
    view.setCurrentIndex(view.model().index(15, 0))
    for text in ("Literate", "Illiterate"):
        qtbot.keyClick(view, Qt.Key.Key_Right)
        while roles.use.currentText() != text:
            qtbot.keyClick(roles.use, Qt.Key.Key_Down)
    assert "already have another figure" in preview.banner.message.text()
    qtbot.keyClick(roles.of_rows, Qt.Key.Key_Space)
    qtbot.keyClick(roles.use, Qt.Key.Key_Down)
    assert_counts(accept(), (B,))
    qtbot.mouseClick(preview.clear_button, Qt.MouseButton.LeftButton)
    assert preview.table is None


def test_saying_that_a_table_covers_an_area(qtbot, preview, show, accept):
    show(standard())
    qtbot.keyClicks(preview.area, "Turkana")
    assert_counts(accept(), area="Turkana")


def test_saying_that_a_sample_covers_the_whole_country(qtbot, preview, show, accept):
    show([["Literacy in Swahili"], *standard()])
    assert preview.area.text() == "Swahili"
    preview.area.selectAll()
    qtbot.keyClick(preview.area, Qt.Key.Key_Delete)
    assert_counts(accept())


def test_confirming_that_rates_are_of_the_whole_country(qtbot, preview, show, accept):
    show(standard())
    assert not preview.whole_country.isVisible()
    show(rates_under("Literacy rate, Kenya 2019, Uwezo assessment"))
    assert "Uwezo" in said(preview.table, warning=True)
    qtbot.keyClick(preview.whole_country, Qt.Key.Key_Space)
    assert preview.whole_country.isVisible()
    assert not said(accept(), warning=True)
    assert not said(read_as_remembered(preview.path), warning=True)
    qtbot.keyClick(preview.whole_country, Qt.Key.Key_Space)
    assert "Uwezo" in said(preview.table, warning=True)


def test_each_sheet_of_a_continued_table_is_coloured(preview, show, accept):
    rows = standard()
    show({"Table 1": rows[:10], "Table 1 (cont.)": rows[2:4] + rows[10:]})
    choose(preview.pickers.boxes["sheet"], "Table 1 (cont.)")
    assert [kind_at(preview, 2, column) for column in (0, 2)] == [Kind.AGE, Kind.LITERATE]
    assert_counts(accept())


def test_a_pasted_table_becomes_a_file(preview, accept, user_folder):
    preview.show_text("\r\n".join("\t".join(map(str, row)) for row in standard()))
    assert_counts(accept())
    assert preview.path.is_relative_to(user_folder)


def test_a_file_that_cannot_be_opened(preview, show, tmp_path):
    show(standard())
    preview.show_file(tmp_path / "gone.xlsx")
    assert "no such file" in preview.banner.message.text()
    assert (preview.table, preview.view.model().rowCount()) == (None, 0)
