"""The manual, read from the installed files. It needs no network."""

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QKeySequence, QTextDocument
from PySide6.QtWidgets import QLineEdit, QListWidget, QTextBrowser, QWidget

from galp_desktop.gui.shared.widgets.basics import column, row
from galp_desktop.i18n.language import tr
from galp_desktop.locations import DOCS

FIRST_PAGE = "user-guide.md"


class HelpWindow(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("Help"))
        self._pages = sorted(DOCS.glob("*.md"), key=lambda path: (path.name != FIRST_PAGE, path))
        self.contents = QListWidget()
        self.contents.setAccessibleName(tr("Contents"))
        self.contents.setWordWrap(True)
        self.contents.setSpacing(2)
        for path in self._pages:
            self.contents.addItem(path.read_text(encoding="utf-8").partition("\n")[0].lstrip("# "))
        self.contents.currentRowChanged.connect(lambda row: self.open_page(self._pages[row].name))
        self.search = QLineEdit()
        self.search.setPlaceholderText(tr("Find on this page"))
        self.search.returnPressed.connect(self._find)
        self.text = QTextBrowser()
        self.text.setOpenLinks(False)
        self.text.anchorClicked.connect(lambda link: self.open_page(link.path()))
        self.text.document().setDocumentMargin(14)
        self.addAction(tr("Close"), QKeySequence(Qt.Key.Key_Escape), self.close)
        layout = row((column(self.search, self.contents), 1), (self.text, 4))
        layout.setContentsMargins(8, 8, 8, 8)
        self.setLayout(layout)
        self.resize(parent.size() * 0.85)

    def open_page(self, name: str) -> None:
        """Show a page, by its path from the manual's folder. Links to the web are not followed."""
        page = (DOCS / name).resolve()
        if page in self._pages:
            self.contents.setCurrentRow(self._pages.index(page))
        if page.suffix == ".md" and page.is_file():
            markdown = QTextDocument.ResourceType.MarkdownResource
            self.text.setSource(QUrl.fromLocalFile(page), markdown)
        self.show()
        self.raise_()
        self.activateWindow()

    def _find(self) -> None:
        if not self.text.find(self.search.text()):
            self.text.moveCursor(self.text.textCursor().MoveOperation.Start)
            self.text.find(self.search.text())
