"""Reading and projecting areas off the window's thread. An edit counts once it has its results."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from weakref import WeakKeyDictionary

from PySide6.QtCore import Signal

from galp_desktop.analysis.areas.start import AreaStart
from galp_desktop.analysis.areas.study import AreaStudy
from galp_desktop.api.areas import carry_over
from galp_desktop.core.messages import InputError
from galp_desktop.gui.literacy.areas.inputs import AreaInputs
from galp_desktop.gui.literacy.areas.studies import AreaStudies
from galp_desktop.gui.shared.widgets.job_bar import JobBar, Progress
from galp_desktop.i18n.language import tr
from galp_desktop.importers.boundaries.reading import read_boundaries
from galp_desktop.reports.literacy.areas.maps import map_places, mapped_areas
from galp_desktop.tables.formats.source import part_of

Change = Callable[[AreaStudy], AreaStudy]


class AreaWorker(JobBar):
    worked_out = Signal()
    """The study in view has its results."""
    not_understood = Signal(list)
    """Files that gave no table at all."""

    def __init__(self, areas: AreaStudies) -> None:
        super().__init__()
        self._areas = areas
        self._waiting: AreaStudy | None = None
        """An edit that is still being projected, on which the next one builds."""
        self._inputs: WeakKeyDictionary[AreaStart, AreaInputs] = WeakKeyDictionary()
        areas.changed.connect(self.stop)  # an undo, or another project, overtakes the job

    def inputs_of(self, study: AreaStudy) -> AreaInputs | None:
        """None if it came with a project."""
        return self._inputs.get(study.assumptions.start)

    def work_out(self, study: AreaStudy) -> None:
        self._waiting = study
        self.start(tr("Projecting…"), study.work_out, lambda _: self.worked_out.emit())

    def edit(self, text: str, change: Change) -> None:
        """Faults are signalled as `failed`."""
        shown = self._areas.study
        assert shown is not None
        try:
            study = change((self._waiting if self.is_running else None) or shown)
        except InputError as error:
            self.stop()
            self.failed.emit(error)
            return
        plans = [(each.assumptions, each.target, each.boundaries) for each in (study, shown)]
        if plans[0] == plans[1]:
            self.stop()
            self.worked_out.emit()
        elif study.is_worked_out:
            self._areas.edit(text, study)
        else:
            self._waiting = study
            self.start(tr("Projecting…"), study.work_out, lambda _: self._areas.edit(text, study))

    def read(
        self,
        text: str,
        inputs: AreaInputs,
        boundaries: Path | None = None,
        plans: AreaStudy | None = None,
    ) -> None:
        """The new study keeps the plans of the one that it replaces, or else `plans`."""
        earlier = {each.key: each for each in self._areas.studies}

        def work(progress: Progress) -> tuple[AreaInputs, AreaStudy | None]:
            read = inputs.read(part_of(progress, 0, 0.7))
            if read.observations and read.observations.failures and not read.observations.tables:
                return read, None
            study = read.study()
            old = earlier.get(study.key, plans)
            if old and (old.country, old.is_synthetic) == (study.country, study.is_synthetic):
                study = carry_over(old, study)
            if boundaries:
                places = map_places(mapped_areas(study))
                drawn = read_boundaries(boundaries, places, part_of(progress, 0.7, 0.1))
                study = replace(study, boundaries=drawn)
            study.work_out(part_of(progress, 0.8, 0.2))
            return replace(read, country=study.country), study

        self._waiting = None
        self.start(tr("Reading…"), work, lambda outcome: self._take(text, *outcome))

    def _take(self, text: str, inputs: AreaInputs, study: AreaStudy | None) -> None:
        if study is None:
            self.not_understood.emit(list(inputs.tables))
        else:
            self._inputs[study.assumptions.start] = inputs
            self._areas.edit(text, study)

    @property
    def is_reading(self) -> bool:
        return self.is_running and self._waiting is None
