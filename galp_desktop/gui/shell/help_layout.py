"""What Qt's Markdown lacks for easy reading: space, ruled tables, and headings to link to."""

import re
from collections.abc import Iterator

from PySide6.QtGui import (
    QColor,
    QFont,
    QTextBlock,
    QTextBlockFormat,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextTable,
)

CODE_FONTS = ["Consolas", "DejaVu Sans Mono", "Menlo", "Courier New"]
GAP = 10  # pixels
SHADE, RULE = QColor(128, 128, 128, 28), QColor(128, 128, 128, 110)  # to suit either theme


def anchor_of(heading: str) -> str:
    """The name that a link gives a heading, by GitHub's rule.

    >>> anchor_of("The 80% intervals")
    'the-80-intervals'
    """
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def headings(document: QTextDocument, level: int) -> dict[str, str]:
    """The headings of one level, by their anchors."""
    found = (each for each in _blocks(document) if each.blockFormat().headingLevel() == level)
    return {anchor_of(block.text()): block.text() for block in found}


def lay_out(document: QTextDocument) -> None:
    """Format a page that has just been read from Markdown."""
    cursor = QTextCursor(document)
    cursor.beginEditBlock()  # so that Qt arranges the page once, not after each change
    _unescape_bars(document)
    for frame in document.rootFrame().childFrames():
        if isinstance(frame, QTextTable):
            _correct_first_cell(frame)
            _lay_out_table(frame)
    for block in _blocks(document):
        if block.blockFormat().headingLevel():
            _lay_out_heading(block)
            continue
        _set_code_font(block)
        if _is_code(block):
            _lay_out_code(block)
        elif not QTextCursor(block).currentTable():
            _lay_out_paragraph(block)
    cursor.endEditBlock()
    document.documentLayout().documentSize()  # arranges all of it now, so that scrolling works


def _unescape_bars(document: QTextDocument) -> None:
    """A bar inside a table's cell needs a backslash, which Qt leaves in code."""
    while not (found := document.find("\\|")).isNull():
        found.insertText("|")


def _correct_first_cell(table: QTextTable) -> None:
    """Straight after a code block, Qt starts this cell with an empty line, and not in bold."""
    cell = table.cellAt(0, 0)
    cursor = cell.firstCursorPosition()
    if cursor.block().text() or cursor.position() == cell.lastPosition():
        return
    cursor.deleteChar()
    cursor.setBlockFormat(QTextBlockFormat())
    bold = QTextCharFormat()
    bold.setFontWeight(QFont.Weight.Bold)
    _merge(cursor.block(), 0, cursor.block().length() - 1, bold)


def _blocks(document: QTextDocument) -> Iterator[QTextBlock]:
    return map(document.findBlockByNumber, range(document.blockCount()))


def _is_code(block: QTextBlock) -> bool:
    return block.isValid() and block.blockFormat().hasProperty(
        QTextFormat.Property.BlockCodeLanguage
    )


def _merge(block: QTextBlock, start: int, length: int, style: QTextCharFormat) -> None:
    cursor = QTextCursor(block)
    cursor.setPosition(block.position() + start)
    cursor.setPosition(block.position() + start + length, QTextCursor.MoveMode.KeepAnchor)
    cursor.mergeCharFormat(style)


def _set_code_font(block: QTextBlock) -> None:
    style = QTextCharFormat()
    style.setFontFamilies(CODE_FONTS)
    style.setFontStyleHint(QFont.StyleHint.Monospace)
    style.setFontPointSize(block.document().defaultFont().pointSizeF())
    for part in block.textFormats():
        if _is_code(block) or part.format.fontFixedPitch():
            _merge(block, part.start, part.length, style)


def _lay_out_heading(block: QTextBlock) -> None:
    style = QTextCharFormat()
    style.setAnchor(True)
    style.setAnchorNames([anchor_of(block.text())])
    _merge(block, 0, 1, style)
    form = block.blockFormat()
    form.setTopMargin(2 * GAP)
    form.setBottomMargin(GAP)
    QTextCursor(block).setBlockFormat(form)


def _lay_out_paragraph(block: QTextBlock) -> None:
    form = block.blockFormat()
    form.setTopMargin(GAP / 2)
    form.setBottomMargin(GAP)
    form.setLineHeight(115, form.LineHeightTypes.ProportionalHeight.value)
    QTextCursor(block).setBlockFormat(form)


def _lay_out_code(block: QTextBlock) -> None:
    """Each line is a block. Long ones wrap, or the whole page would scroll sideways."""
    form = block.blockFormat()
    form.setNonBreakableLines(False)
    form.setBackground(SHADE)
    form.setLeftMargin(2 * GAP)
    form.setTopMargin(0 if _is_code(block.previous()) else GAP)
    form.setBottomMargin(0 if _is_code(block.next()) else GAP)
    QTextCursor(block).setBlockFormat(form)


def _lay_out_table(table: QTextTable) -> None:
    form = table.format()
    form.setBorder(1)
    form.setBorderBrush(RULE)
    form.setBorderStyle(form.BorderStyle.BorderStyle_Solid)
    form.setBorderCollapse(True)
    form.setCellSpacing(0)
    form.setCellPadding(GAP / 2)
    form.setTopMargin(GAP)
    table.setFormat(form)
    for index in range(table.columns()):
        cell = table.cellAt(0, index)
        shaded = cell.format()
        shaded.setBackground(SHADE)
        cell.setFormat(shaded)
