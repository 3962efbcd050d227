"""How the levels differ in fertility, mortality and migration."""

from dataclasses import replace
from itertools import product
from typing import Any

from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.education.scenario.changes import preset_of
from galp_desktop.gui.education.scenario.tab import Tab
from galp_desktop.gui.shared.widgets.basics import STRETCH, column, label, row
from galp_desktop.gui.shared.widgets.edit_grid import Changes, EditGrid
from galp_desktop.gui.shared.widgets.grid import Column, in_lines
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.scenario import LevelInput

_INPUTS = list(LevelInput)


class LevelsTab(Tab):
    def __init__(self, document: EducationDocument) -> None:
        super().__init__(document)
        self.grid = EditGrid(tr("Assumptions by level"), document, self._take)
        self.floor = EditGrid(tr("Floor of fertility"), document, self._take_floor)
        self.floor.horizontalHeader().hide()
        warning = tr(
            "These are assumptions, not measurements of this country. The relative fertility "
            "matters most: replace it with your survey's total fertility by level."
        )
        how = tr(
            "Relative numbers count only in proportion to one another. Grey ones are not used by "
            "the rules in use. Delete brings a column's defaults back."
        )
        self.lay_out(
            column(
                label(warning, "heading", wrap=True),
                self.grid,
                row((self.floor, 1), STRETCH),
                label(how, "hint", wrap=True),
                STRETCH,
            ),
            self.grid,
            self.floor,
        )

    @property
    def holds_numbers(self) -> bool:
        return any(map(self._is_set, _INPUTS)) or self.scenario.fertility_floor is not None

    def refresh(self) -> None:
        projection = self.document.study.projection
        lines, places = range(len(projection.levels)), list(enumerate(_INPUTS))
        self.grid.show_figures(
            [Column(in_lines(what.label, 11), "z.2f") for what in _INPUTS],
            list(zip(*(projection.inputs[what] for what in _INPUTS), strict=True)),
            [level.label for level in projection.levels],
            set(product(lines, (place for place, what in places if self._is_set(what)))),
            set(product(lines, (place for place, what in places if not self.scenario.uses(what)))),
        )
        self.grid.fit_height()
        given, in_force = self.scenario.fertility_floor, projection.fertility_floor
        self.floor.show_figures(
            [Column(tr("Children per woman"), ".2f")],
            [[given if in_force is None else in_force]],
            [self.floor.accessibleName()],
            [(0, 0)] if given is not None else (),
            [(0, 0)] if in_force is None else (),
        )
        self.floor.fit_height()

    def _default(self, what: LevelInput) -> tuple[float, ...]:
        preset = preset_of(self.scenario)
        return preset.given(what) if preset else ()

    def _is_set(self, what: LevelInput) -> bool:
        given = self.scenario.given(what)
        return bool(given) and given != self._default(what)

    def _take(self, text: str, changes: Changes) -> None:
        in_force, fields = self.document.study.projection.inputs, dict[str, Any]()
        for place in {place for _, place in changes}:
            what = _INPUTS[place]
            values = [changes.get((line, place), old) for line, old in enumerate(in_force[what])]
            fields[what.value] = self._default(what) if None in values else tuple(values)
        self.document.edit_scenario(text, replace(self.scenario, **fields))

    def _take_floor(self, text: str, changes: Changes) -> None:
        if changes:
            self.document.edit_scenario(text, replace(self.scenario, fertility_floor=changes[0, 0]))
