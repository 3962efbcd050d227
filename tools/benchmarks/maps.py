"""A year step on a map, beside a repaint of the same map. The figures are synthetic."""

import json
from collections.abc import Sequence
from itertools import cycle, pairwise, product
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from PySide6.QtGui import QUndoStack
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from galp_desktop.core.boundaries import Boundaries, MapPlace
from galp_desktop.gui.shared.documents.base import Document, Shared
from galp_desktop.gui.shared.maps.panel import MapPanel
from galp_desktop.importers.boundaries.reading import read_boundaries
from galp_desktop.reports.kit.canvas import start_qt
from galp_desktop.reports.kit.content import Format
from galp_desktop.reports.kit.map_classes import rate_classes
from galp_desktop.reports.kit.maps import Indicator
from galp_desktop.reports.literacy.world.maps import world_places
from galp_desktop.storage.boundaries import built_in_world
from tools.benchmarks.measuring import Measurement, median_seconds

YEARS = range(2020, 2051)
COLUMNS, ROWS = 40, 25
POINTS_A_SIDE = 100


def measure() -> list[Measurement]:
    start_qt()
    with TemporaryDirectory() as folder:
        areas = read_boundaries(write_areas(Path(folder, "areas.geojson")))
    places = [MapPlace(each["name"], each["name"]) for each in areas.records]
    return [
        _year_step("Year step, map of the world", world_places(), built_in_world()),
        _year_step(f"Year step, map of {len(places):,} areas", places, areas),
    ]


def write_areas(path: Path, points_a_side: int = POINTS_A_SIDE) -> Path:
    """A lattice with winding borders."""
    features = []
    for column, row in product(range(COLUMNS), range(ROWS)):
        corners = [complex(column, row) + step for step in (0, 1, 1 + 1j, 1j, 0)]
        ring = np.concatenate([np.linspace(*ends, points_a_side) for ends in pairwise(corners)])
        for size, waves in ((0.2, 2.1), (0.05, 9.0), (0.015, 41.0)):
            ring = ring + size * (np.sin(waves * ring.imag) + 1j * np.sin(waves * ring.real))
        points = (np.column_stack([ring.real, ring.imag]) / 4).round(6).tolist()
        geometry = {"type": "Polygon", "coordinates": [points]}
        features.append({"properties": {"name": f"Area {column}-{row}"}, "geometry": geometry})
    path.write_text(json.dumps({"features": features}), encoding="utf-8")
    return path


def _year_step(work: str, places: Sequence[MapPlace], boundaries: Boundaries) -> Measurement:
    random = np.random.default_rng(0)
    rates = random.uniform(30, 100, (len(YEARS), len(places)))
    rates[:, random.random(len(places)) < 0.1] = np.nan
    imputed = random.random(len(places)) < 0.2
    indicator = Indicator("Rate", "%", YEARS, rates, Format.RATE, rate_classes(rates), imputed)
    panel = MapPanel(Document(Shared(QUndoStack())))
    panel.show_figures(places, boundaries, indicator)
    panel.resize(1140, 540)
    panel.show()
    QTest.qWaitForWindowExposed(panel)
    positions = cycle(range(1, len(YEARS)))

    def step() -> None:
        panel.years.slider.setValue(next(positions))
        QApplication.processEvents()

    def repaint() -> None:
        panel.view.update()
        QApplication.processEvents()

    stepped, repainted = median_seconds(step, repaint, repeats=30)
    panel.close()
    return Measurement(work, stepped, 2, repainted, "repaint")
