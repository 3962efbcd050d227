"""The areas of a study, as maps take them."""

from collections.abc import Sequence

from galp_desktop.analysis.areas.hierarchy import Area
from galp_desktop.analysis.areas.seeking import AreaAnswer
from galp_desktop.analysis.areas.study import AreaStudy
from galp_desktop.core.boundaries import Boundaries, MapPlace
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.maps import Geography, Map
from galp_desktop.reports.literacy.areas.content import (
    AreaReport,
    country,
    residence_name,
    subtitle,
)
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


def level_on_map(study: AreaStudy, boundaries: Boundaries, wanted: int) -> int:
    """`wanted` if nearly all of its areas have a shape, or else the level where the most have."""

    def matched(level: int) -> float:
        places = map_places(mapped_areas(study, level))
        return 1 - len(Geography(places, boundaries).unmatched) / max(len(places), 1)

    if study.hierarchy.depth < 2 or matched(wanted) > 0.9:
        return wanted
    return max((wanted, *range(study.hierarchy.depth, 0, -1)), key=matched)


def caption(report: AreaReport, answer: AreaAnswer | None = None) -> str:
    """A picture travels alone, so it says what it is of. `answer` if it has a target's effort."""
    study, texts = report.study, [f"{country(report.study)}."]
    if report.residence:
        texts = [f"{country(study)}, {residence_name(report.residence)}."]
    texts.append(subtitle(report))
    if answer:
        texts.append(
            tr("With the effort for the target: {target}.", target=answer.question.message)
        )
    if study.is_synthetic:
        texts.append(tr("Every name and figure is invented."))
    return " ".join(texts)


def usual_maps(report: AreaReport) -> list[Map]:
    """Adult literacy in the report's year, if the study has boundaries."""
    boundaries, areas = report.study.boundaries, mapped_areas(report.study, report.level)
    if boundaries is None or not areas:
        return []
    results = PlaceResults([report.results.of(area) for area in areas])
    rate = results.indicator(sex=report.results.sexes[-1], ages=report.ages)
    return [Map(Geography(map_places(areas), boundaries), rate, report.year, caption(report))]
