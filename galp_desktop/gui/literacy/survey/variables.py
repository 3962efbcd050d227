"""The boxes that say which variable is which."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QCompleter, QGridLayout, QWidget

from galp_desktop.gui.shared.widgets.basics import label_for, offer, plain_tip
from galp_desktop.i18n.language import tr
from galp_desktop.importers.microdata.recipe import Recipe, Subject
from galp_desktop.importers.microdata.recipe import SurveyRole as Role
from galp_desktop.importers.microdata.survey import Survey


class VariableBox(QComboBox):
    """A survey has hundreds of variables, so typing a part of a name or a label finds one."""

    chosen = Signal(object)
    """The variable's name, or None."""

    def __init__(self) -> None:
        super().__init__()
        self._names: list[str | None] = []
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(10)
        self.setMaxVisibleItems(20)
        self.setEditable(True)
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.view().setMinimumWidth(420)
        if completer := self.completer():
            completer.setCompletionMode(QCompleter.CompletionMode.PopupCompletion)
            completer.setFilterMode(Qt.MatchFlag.MatchContains)
        if editor := self.lineEdit():
            editor.editingFinished.connect(self._show_start)
        self.currentIndexChanged.connect(lambda index: self.chosen.emit(self._names[index]))

    def show_choice(self, survey: Survey, name: str | None, nothing: str) -> None:
        self._names = [None, *(variable.name for variable in survey.variables)]
        texts = (f"{each.name}  {each.label}".strip() for each in survey.variables)
        offer(self, [nothing, *texts], self._names.index(name))
        self.setToolTip(plain_tip(self.currentText()))
        self._show_start()

    def _show_start(self) -> None:
        """Also drops typed words that chose nothing."""
        if editor := self.lineEdit():
            editor.setText(self.itemText(self.currentIndex()))
            editor.setCursorPosition(0)


class VariablesPanel(QWidget):
    chosen = Signal(Role, object)

    def __init__(self, subject: Subject) -> None:
        super().__init__()
        left = (Role(subject.value), Role.AGE, Role.SEX, Role.WEIGHT)
        right = (Role.CLUSTER, Role.STRATUM, Role.AREA, Role.SUBAREA)
        self.boxes: dict[Role, VariableBox] = {}
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for side, roles in enumerate((left, right)):
            layout.setColumnStretch(2 * side + 1, 1)
            for line, role in enumerate(roles):
                box = self.boxes[role] = VariableBox()
                box.chosen.connect(partial(self.chosen.emit, role))
                layout.addWidget(label_for(box, role.label), line, 2 * side)
                layout.addWidget(box, line, 2 * side + 1)

    def show_recipe(self, survey: Survey, recipe: Recipe) -> None:
        for role, box in self.boxes.items():
            is_by_file = role is Role.SEX and survey.is_of_one_sex_a_file
            nothing = tr("(by the file)") if is_by_file else tr("(none)")
            box.show_choice(survey, recipe.variables.get(role), nothing)
            box.setEnabled(not is_by_file)
