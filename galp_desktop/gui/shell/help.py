"""The manual, read from the installed files. It needs no network."""

from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Qt, QUrl
from PySide6.QtGui import QKeySequence, QTextDocument
from PySide6.QtWidgets import QLineEdit, QTextBrowser, QTreeWidget, QTreeWidgetItem, QWidget

from galp_desktop.gui.shared.widgets.basics import button, column, row
from galp_desktop.gui.shell.help_layout import headings, lay_out
from galp_desktop.i18n.language import tr
from galp_desktop.locations import DOCS

READING_ORDER = (
    *("user-guide", "tutorial", "glossary", "from-excel-galp", "input-tables", "library"),
    *("surveys", "population", "method", "pooled", "scenarios", "targets", "censuses", "accuracy"),
    *("batch", "areas", "maps", "exports", "projects"),
    *("education-window", "education", "education-method"),
    *("commands", "python-api", "windows", "speed", "development", "reference-data"),
)
_LINK = Qt.ItemDataRole.UserRole


def manual_pages() -> list[Path]:
    """Every page, in reading order. Any that the order does not name come last."""
    places = {name: place for place, name in enumerate(READING_ORDER)}
    pages = DOCS.resolve().glob("*.md")
    return sorted(pages, key=lambda page: (places.get(page.stem, len(places)), page))


class HelpWindow(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("Help"))
        self._page: Path | None = None
        self._visited: list[tuple[Path, int]] = []  # with how far each was scrolled
        self.contents = QTreeWidget()
        self.contents.setAccessibleName(tr("Contents"))
        self.contents.setHeaderHidden(True)
        self.contents.setRootIsDecorated(False)
        self.contents.setItemsExpandable(False)
        self.contents.setWordWrap(True)
        self._entries = {page: self._add_entry(page) for page in manual_pages()}
        self.contents.currentItemChanged.connect(self._open_entry)
        self.contents.itemClicked.connect(self._open_entry)
        self.search = QLineEdit()
        self.search.setPlaceholderText(tr("Find on this page"))
        self.search.returnPressed.connect(self._find)
        self.back = button(tr("Back"), self._go_back)
        self.back.setShortcut(QKeySequence("Alt+Left"))
        self.back.setEnabled(False)
        self.glossary = button(tr("Glossary"), lambda: self.open_page("glossary.md"))
        self.text = QTextBrowser()
        self.text.zoomIn()
        self.text.setOpenLinks(False)
        self.text.anchorClicked.connect(self._follow)
        self.text.document().setDocumentMargin(18)
        self.addAction(tr("Close"), QKeySequence(Qt.Key.Key_Escape), self.close)
        self.addAction(tr("Find on this page"), QKeySequence("Ctrl+F"), self.search.setFocus)
        side = column(row(self.back, self.glossary), self.search, self.contents)
        layout = row((side, 1), (self.text, 3))
        layout.setContentsMargins(8, 8, 8, 8)
        self.setLayout(layout)
        self.resize(parent.size() * 0.9)

    def open_page(self, name: str) -> None:
        """Show a page of the manual, such as "method.md", or a part of it: "method.md#smooth"."""
        self.show()
        self.raise_()
        self.activateWindow()
        file, _, anchor = name.partition("#")
        self._go_to(DOCS / file, anchor)
        self.text.setFocus()

    def _add_entry(self, page: Path) -> QTreeWidgetItem:
        title = page.read_text(encoding="utf-8").partition("\n")[0].lstrip("# ")
        entry = QTreeWidgetItem(self.contents, [title])
        entry.setData(0, _LINK, page.name)
        return entry

    def _open_entry(self, entry: QTreeWidgetItem) -> None:
        file, _, anchor = entry.data(0, _LINK).partition("#")
        self._go_to(DOCS / file, anchor)

    def _follow(self, link: QUrl) -> None:
        """Links to the web are not followed."""
        if self._page and link.isRelative():
            page = self._page.parent / link.path() if link.path() else self._page
            self._go_to(page, link.fragment())

    def _go_to(self, page: Path, anchor: str) -> None:
        if page.suffix != ".md" or not page.is_file():
            return
        left = self._position()
        self._load(page.resolve())
        self.text.verticalScrollBar().setValue(0)
        self.text.scrollToAnchor(anchor)
        self._mark_entry(anchor)
        if left and left != self._position():
            self._visited.append(left)
            self.back.setEnabled(True)

    def _position(self) -> tuple[Path, int] | None:
        return (self._page, self.text.verticalScrollBar().value()) if self._page else None

    def _go_back(self) -> None:
        page, scrolled = self._visited.pop()
        self._load(page)
        self.text.verticalScrollBar().setValue(scrolled)
        self._mark_entry("")
        self.back.setEnabled(bool(self._visited))

    def _load(self, page: Path) -> None:
        if page == self._page:
            return
        self._page = page
        self.text.setSource(QUrl.fromLocalFile(page), QTextDocument.ResourceType.MarkdownResource)
        lay_out(self.text.document())
        entry = self._entries.get(page)
        if entry is not None and not entry.childCount():
            for anchor, title in headings(self.text.document(), level=2).items():
                QTreeWidgetItem(entry, [title]).setData(0, _LINK, f"{page.name}#{anchor}")

    def _mark_entry(self, anchor: str) -> None:
        """Unfold the sections of the page in view, and select the page or the section."""
        for page, entry in self._entries.items():
            entry.setExpanded(page == self._page)
            if page == self._page:
                sections = (entry.child(index) for index in range(entry.childCount()))
                by_link = {each.data(0, _LINK): each for each in sections if each}
                with QSignalBlocker(self.contents):
                    self.contents.setCurrentItem(by_link.get(f"{page.name}#{anchor}", entry))

    def _find(self) -> None:
        if not self.text.find(self.search.text()):
            self.text.moveCursor(self.text.textCursor().MoveOperation.Start)
            self.text.find(self.search.text())
