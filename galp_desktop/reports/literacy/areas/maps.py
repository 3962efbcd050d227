"""The areas of a study, as maps take them."""

from collections.abc import Sequence

from galp_desktop.analysis.areas.hierarchy import Area
from galp_desktop.analysis.areas.study import AreaStudy
from galp_desktop.core.boundaries import MapPlace
from galp_desktop.reports.kit.maps import Geography, Map
from galp_desktop.reports.literacy.areas.content import AreaReport, subtitle
from galp_desktop.reports.literacy.maps import PlaceResults


def map_places(areas: Sequence[Area]) -> list[MapPlace]:
    """A place's residences have its key, so that they share its pairing with a shape."""
    return [
        MapPlace("/".join(a.path), a.path[-1], (a.code,) if a.code else (), a.path[:-1])
        for a in areas
    ]


def mapped_areas(study: AreaStudy, level: int | None = None, residence: str = "") -> list[Area]:
    areas = (study.hierarchy.areas[row] for row in study.hierarchy.at_level(level, residence))
    return [area for area in areas if area.path]


def usual_maps(report: AreaReport) -> list[Map]:
    """Adult literacy in the report's year, if the study has boundaries."""
    boundaries, areas = report.study.boundaries, mapped_areas(report.study, report.level)
    if boundaries is None or not areas:
        return []
    results = PlaceResults([report.results.of(area) for area in areas])
    rate = results.indicator(sex=report.results.sexes[-1])
    return [Map(Geography(map_places(areas), boundaries), rate, report.year, subtitle(report))]
