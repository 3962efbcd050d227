"""Where the user says what the selected rows or columns hold."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit, QRadioButton, QWidget

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.places import column_letters
from galp_desktop.gui.literacy.preview.sheet_view import SheetView
from galp_desktop.gui.shared.widgets.basics import STRETCH, label_for, offer, row
from galp_desktop.i18n.language import tr
from galp_desktop.tables.ages import parse_age
from galp_desktop.tables.corrections import FIGURE_USES, NO_ROLE, SheetRoles, Use

_SEXES = (None, *Sex)
_ROW_USES = (None, Use.IGNORED, Use.HEADER, Use.AGE, *FIGURE_USES)
_COLUMN_USES = (None, *(use for use in Use if use is not Use.HEADER))


def _use_label(use: Use | None) -> str:
    return {
        None: tr("As recognised"),
        Use.IGNORED: tr("Nothing to read"),
        Use.HEADER: tr("Header"),
        Use.AGE: tr("Age labels"),
        Use.SEX: tr("Sex labels"),
        Use.AREA: tr("Area names"),
        Use.YEAR: tr("Years"),
        Use.COUNTRY: tr("Countries"),
        Use.TOTAL: tr("Total"),
        Use.LITERATE: tr("Literate"),
        Use.ILLITERATE: tr("Illiterate"),
        Use.UNKNOWN: tr("Not specified"),
        Use.LITERACY_RATE: tr("Literacy rate"),
        Use.ILLITERACY_PERCENT: tr("Illiteracy rate, 0 to 100"),
        Use.ILLITERACY_PROPORTION: tr("Illiteracy rate, 0 to 1"),
    }[use]


def narrow_box(characters: int) -> QComboBox:
    """A box that its longest choice does not widen."""
    box = QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(characters)
    return box


class RolePanel(QWidget):
    changed = Signal(object, object, str, object)
    """The rows, the columns, a field of their `Role` and its new value."""

    def __init__(self, view: SheetView) -> None:
        super().__init__()
        self._view, self._roles = view, SheetRoles()
        self.of_columns, self.of_rows = QRadioButton(), QRadioButton()
        self.of_columns.setChecked(True)
        self.use, self.sex, self.ages = narrow_box(12), narrow_box(12), QLineEdit()
        self.ages.setPlaceholderText(tr("As recognised"))
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.setVerticalSpacing(4)
        form.addRow(row(self.of_columns, self.of_rows, STRETCH))
        for box, text in ((self.use, tr("Holds")), (self.sex, tr("Sex")), (self.ages, tr("Ages"))):
            form.addRow(label_for(box, text), box)

        self.of_rows.toggled.connect(self._show_selection)
        view.selectionModel().selectionChanged.connect(self._follow_selection)
        self.use.currentIndexChanged.connect(lambda index: self._tell("use", self._uses[index]))
        self.sex.currentIndexChanged.connect(lambda index: self._tell("sex", _SEXES[index]))
        self.ages.editingFinished.connect(self._take_ages)
        self._show_selection()

    def show_roles(self, roles: SheetRoles) -> None:
        self._roles = roles
        self._show_selection()

    @property
    def _uses(self) -> tuple[Use | None, ...]:
        return _ROW_USES if self.of_rows.isChecked() else _COLUMN_USES

    def _follow_selection(self) -> None:
        """A click on a row's number, or Shift+Space, means rows; on a column's letter, columns."""
        model = self._view.model()
        whole_rows = len(self._view.chosen_lines(of_rows=False)) == model.columnCount()
        whole_columns = len(self._view.chosen_lines(of_rows=True)) == model.rowCount()
        if whole_rows != whole_columns:
            (self.of_rows if whole_rows else self.of_columns).setChecked(True)
        self._show_selection()

    def _show_selection(self) -> None:
        rows, columns = self._view.chosen_lines(True), self._view.chosen_lines(False)
        self.setEnabled(bool(rows))
        self.of_rows.setText(tr("Row {row}", row=_span([str(r + 1) for r in rows[:1] + rows[-1:]])))
        letters = [column_letters(column) for column in columns[:1] + columns[-1:]]
        self.of_columns.setText(tr("Column {column}", column=_span(letters)))
        role = NO_ROLE
        if rows:
            role = (
                self._roles.row(rows[0])
                if self.of_rows.isChecked()
                else self._roles.column(columns[0])
            )
        offer(self.use, map(_use_label, self._uses), self._uses.index(role.use))
        offer(
            self.sex,
            (sex.label if sex else tr("As recognised") for sex in _SEXES),
            _SEXES.index(role.sex),
        )
        self.ages.setText(str(role.ages or ""))

    def _take_ages(self) -> None:
        if not self.ages.isModified():
            return
        ages = parse_age(self.ages.text())
        if isinstance(ages, AgeGroup) or not self.ages.text().strip():
            self._tell("ages", ages)
        else:
            self._show_selection()

    def _tell(self, field: str, value: object) -> None:
        lines = self._view.chosen_lines(self.of_rows.isChecked())
        self.changed.emit(*((lines, []) if self.of_rows.isChecked() else ([], lines)), field, value)


def _span(ends: list[str]) -> str:
    return "–".join(dict.fromkeys(ends))
