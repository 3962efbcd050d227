"""Choosing the year that is shown: GALP's arrows, a box and a slider."""

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QSlider, QToolButton, QWidget

from galp_desktop.gui.shared.widgets.basics import label_for, row, whole_number_box
from galp_desktop.i18n.language import tr


class YearBar(QWidget):
    chosen = Signal(int)

    def __init__(self, caption: str = "") -> None:
        super().__init__()
        caption = caption or tr("Year")
        self._years = range(0)
        self.box = whole_number_box(0, 0)
        self.box.setButtonSymbols(self.box.ButtonSymbols.NoButtons)
        self.box.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.box.setMinimumWidth(56)
        self.box.setProperty("role", "heading")
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName(caption)
        self.slider.setPageStep(5)
        self.earlier = self._arrow(Qt.ArrowType.LeftArrow, tr("Earlier year"), "Alt+Left", -1)
        self.later = self._arrow(Qt.ArrowType.RightArrow, tr("Later year"), "Alt+Right", 1)
        self.box.valueChanged.connect(self._choose_nearest)
        self.slider.valueChanged.connect(lambda index: self.chosen.emit(self._years[index]))
        self.setLayout(
            row(label_for(self.box, caption), self.earlier, self.box, self.later, (self.slider, 1))
        )

    def show_year(self, years: range, year: int) -> None:
        with QSignalBlocker(self.box), QSignalBlocker(self.slider):
            self._years = years
            self.box.setRange(years[0], years[-1])
            self.box.setSingleStep(years.step)
            self.slider.setRange(0, len(years) - 1)
            self.box.setValue(year)
            self.slider.setValue(years.index(year))

    def _choose_nearest(self, typed: int) -> None:
        self.chosen.emit(min(self._years, key=lambda year: abs(year - typed)))

    def _arrow(self, arrow: Qt.ArrowType, name: str, keys: str, step: int) -> QToolButton:
        button = QToolButton()
        button.setArrowType(arrow)
        button.setAutoRepeat(True)
        button.setAccessibleName(name)
        button.setShortcut(keys)
        button.setToolTip(f"{name} ({keys})")
        button.clicked.connect(lambda: self.slider.setValue(self.slider.value() + step))
        return button
