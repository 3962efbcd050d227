"""What the tabs of the scenario page have in common."""

from PySide6.QtWidgets import QBoxLayout, QWidget

from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.shared.widgets.grid import Grid
from galp_desktop.models.education.scenario import EducationScenario


class Tab(QWidget):
    def __init__(self, document: EducationDocument) -> None:
        super().__init__()
        self.document = document

    @property
    def scenario(self) -> EducationScenario:
        return self.document.study.scenario

    @property
    def holds_numbers(self) -> bool:
        """Whether the user has set something here, which the tab's title then shows."""
        return False

    def refresh(self) -> None:
        raise NotImplementedError

    def lay_out(self, layout: QBoxLayout, *fitted: Grid) -> None:
        """`fitted` are the grids that are as tall as their rows."""
        layout.setContentsMargins(8, 8, 8, 6)
        self.setLayout(layout)
        # A grid that has yet to be filled asks for room that would make the whole page scroll.
        for grid in fitted:
            grid.fit_height()
