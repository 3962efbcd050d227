"""What all pages have in common."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, TypeVar

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from galp_desktop.core.messages import Notice
from galp_desktop.gui.shared.documents.base import Document
from galp_desktop.gui.shared.widgets.job_bar import JobBar

D = TypeVar("D", bound=Document[Any])


class Page(QWidget, Generic[D]):
    """A page builds its widgets once, and fills them in `refresh`, only while it is in view."""

    years_changed = Signal()
    """For a page whose `report_years` are not the document's."""
    shows_results = True
    """Whether the study's notices appear under the page."""

    def __init__(self, document: D) -> None:
        super().__init__()
        self.document = document

    def refresh(self) -> None:
        """The page came into view, or the study changed."""

    def show_year(self) -> None:
        """The report year changed. This also follows every `refresh`."""

    def status(self) -> str | None:
        """The status line, for a page that is not about the country in the list."""
        return None

    def report_years(self) -> range:
        """Those that the report year can be while this page is in view."""
        return self.document.years

    def notices_of_study(self) -> Iterable[Notice]:
        """What goes under a page that `shows_results`."""
        notices: Iterable[Notice] = self.document.study.projection.notices
        return notices

    def take_files(self, _paths: Sequence[Path]) -> bool:
        """Files were dropped on the window. False leaves them to the first step."""
        return False

    def job_bar(self) -> JobBar:
        """A bar for long jobs, whose faults go to the banner. Put it in the page's layout."""
        bar = JobBar()
        bar.failed.connect(self.document.report)
        return bar


@dataclass(frozen=True)
class PageEntry(Generic[D]):
    """A page that is built only when it is first opened, to keep the start short."""

    name: str
    title: str
    build: Callable[[D], Page[Any]]
    """It imports the page's module itself."""
    help_page: str = "user-guide.md"
    needs_study: bool = True
    claims: Callable[[Path], bool] | None = None
    """Whether a file is for this page, wherever it is dropped or added."""
