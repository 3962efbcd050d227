"""The menu bar and its shortcuts."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtGui import QActionGroup, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QMessageBox

from galp_desktop.gui.shared.preferences import preference, set_preference
from galp_desktop.gui.shared.theme import apply_theme
from galp_desktop.gui.shared.workspace import workspace_titles
from galp_desktop.gui.shell.project_files import ProjectFiles
from galp_desktop.gui.shell.workspaces import Workspaces
from galp_desktop.i18n.catalogue import LANGUAGES
from galp_desktop.i18n.language import tr
from galp_desktop.version import PRODUCT, __version__

Keys = QKeySequence.StandardKey


def add_menus(
    window: QMainWindow,
    workspaces: Workspaces,
    projects: ProjectFiles,
    show_help: Callable[[], None],
) -> None:
    def find_country() -> None:
        workspaces.in_view.chooser.setFocus()

    def open_step(number: int) -> None:
        workspaces.in_view.open_step(number)

    bar = window.menuBar()
    file_menu = bar.addMenu(tr("&File"))
    projects.fill_menu(file_menu)
    file_menu.addSeparator()
    file_menu.addAction(tr("E&xit"), QKeySequence("Ctrl+Q"), window.close)

    edit = bar.addMenu(tr("&Edit"))
    undo = workspaces.undo_stack.createUndoAction(window, tr("&Undo:"))
    undo.setShortcuts(Keys.Undo)
    redo = workspaces.undo_stack.createRedoAction(window, tr("&Redo:"))
    redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
    edit.addActions([undo, redo])
    edit.addSeparator()
    edit.addAction(
        tr("&Find a Country"),
        QKeySequence(Keys.Find),
        find_country,
    )

    view = bar.addMenu(tr("&View"))
    _add_workspaces(view, workspaces)
    view.addSeparator()
    themes = {"": tr("As the System"), "light": tr("Light"), "dark": tr("Dark")}
    _add_choices(view.addMenu(tr("&Theme")), "theme", themes, apply_theme)
    _add_choices(
        view.addMenu(tr("&Language")),
        "language",
        {"": tr("As the System"), **LANGUAGES},
        lambda _: workspaces.in_view.document.tell(tr("The language changes at the next start.")),
    )
    for number in range(7):
        window.addAction("", QKeySequence(f"Ctrl+{number}"), partial(open_step, number))

    help_menu = bar.addMenu(tr("&Help"))
    help_menu.addAction(tr("&Help on This Page"), QKeySequence("F1"), show_help)
    help_menu.addAction(tr("&About"), lambda: QMessageBox.about(window, PRODUCT, _about()))


def _add_workspaces(menu: QMenu, workspaces: Workspaces) -> None:
    group = QActionGroup(menu)
    actions = {}
    for name, title in workspace_titles().items():
        actions[name] = group.addAction(menu.addAction(title, partial(workspaces.open, name)))
        actions[name].setCheckable(True)
    actions["literacy"].setChecked(True)
    workspaces.opened.connect(lambda name: actions[name].setChecked(True))


def _add_choices(
    menu: QMenu, setting: str, choices: Mapping[str, str], apply: Callable[[str], None]
) -> None:
    def choose(value: str) -> None:
        set_preference(setting, value)
        apply(value)

    group = QActionGroup(menu)
    current = preference(setting)
    for value, title in choices.items():
        action = menu.addAction(title, partial(choose, value))
        action.setCheckable(True)
        action.setChecked(value == current)
        group.addAction(action)


def _about() -> str:
    credit = tr(
        "An independent implementation of the Global Age-specific Literacy Projections model "
        "(Lutz and Scherbov 2006). UNESCO neither made nor endorses it. Population: United "
        "Nations, World Population Prospects (CC BY 3.0 IGO)."
    )
    return f"{PRODUCT} {__version__}\n\n{credit}"
