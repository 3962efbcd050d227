import pytest
from PySide6.QtCore import QPoint, Qt, QUrl
from PySide6.QtWidgets import QWidget

from galp_desktop.gui.shell.help import READING_ORDER, HelpWindow, manual_pages


@pytest.fixture
def manual(qtbot):
    parent = QWidget()
    qtbot.addWidget(parent)
    parent.resize(1366, 700)
    window = HelpWindow(parent)
    window.open_page("user-guide.md")
    yield window
    window.close()


def first_line_in_view(manual):
    return manual.text.cursorForPosition(QPoint(30, 8)).block().text()


def test_the_contents_list_every_page_in_reading_order(manual):
    assert [page.stem for page in manual_pages()] == list(READING_ORDER)
    assert manual.contents.topLevelItemCount() == len(READING_ORDER)
    assert manual.contents.currentItem().text(0) == "User guide"


def test_links_lead_to_their_headings_and_back_returns(manual):
    assert not manual.back.isEnabled()
    manual.text.anchorClicked.emit(QUrl("accuracy.md#the-refined-base"))
    assert first_line_in_view(manual) == "The refined base"
    assert manual.contents.currentItem().text(0) == "The refined base"
    manual.text.anchorClicked.emit(QUrl("#the-80-intervals"))
    assert first_line_in_view(manual) == "The 80% intervals"
    manual.back.click()
    assert first_line_in_view(manual) == "The refined base"
    manual.back.click()
    assert manual.text.source().fileName() == "user-guide.md"
    assert not manual.back.isEnabled()


def test_links_are_relative_to_their_page_and_never_leave_the_files(manual):
    manual.open_page("population.md")
    manual.text.anchorClicked.emit(QUrl("../resources/README.md"))
    assert manual.text.toPlainText().startswith("Resources")
    manual.text.anchorClicked.emit(QUrl("https://example.invalid/README.md"))
    manual.text.anchorClicked.emit(QUrl("missing.md"))
    assert manual.text.toPlainText().startswith("Resources")


def test_the_glossary_and_the_sections_are_one_click_away(manual, qtbot):
    qtbot.mouseClick(manual.glossary, Qt.MouseButton.LeftButton)
    assert manual.text.toPlainText().startswith("Glossary")
    section = manual.contents.currentItem().child(1)
    spot = manual.contents.visualItemRect(section).center()
    qtbot.mouseClick(manual.contents.viewport(), Qt.MouseButton.LeftButton, pos=spot)
    assert first_line_in_view(manual) == "Levels of education"


def test_equations_keep_their_spaces_and_get_a_fixed_font(manual, qtbot):
    manual.open_page("method.md")
    qtbot.keyClicks(manual.search, "k       = R / mean")
    qtbot.keyClick(manual.search, Qt.Key.Key_Return)
    found = manual.text.textCursor()
    assert found.selectedText() == "k       = R / mean"
    assert "Consolas" in found.charFormat().fontFamilies()


def test_tables_are_shown_as_they_were_meant(manual):
    manual.open_page("commands.md")
    assert "--format table|csv" in manual.text.toPlainText()
    manual.open_page("scenarios.md")  # its first table follows a code block
    corner = manual.text.document().rootFrame().childFrames()[0].cellAt(0, 0)
    assert corner.firstCursorPosition().block().text() == "Key"


def test_its_keys_work_beside_those_of_the_main_window(window, qtbot):
    window.show_help()
    manual = window.help
    qtbot.waitUntil(manual.isActiveWindow)
    manual.glossary.click()
    qtbot.keyClick(manual.text, Qt.Key.Key_Left, Qt.KeyboardModifier.AltModifier)
    qtbot.waitUntil(lambda: manual.text.source().fileName() == "user-guide.md")
    qtbot.keyClick(manual.text, "f", Qt.KeyboardModifier.ControlModifier)
    assert manual.search.hasFocus()
