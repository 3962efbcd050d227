"""Write resources/world_map.json from the npm package world-atlas. See resources/README.md.

python -m tools.build_resources.world_map world-atlas-2.0.2.tgz
"""

import sys
import tarfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from galp_desktop.core.boundaries import Attributes, Boundaries, Ring, Shape, dissolved
from galp_desktop.core.countries import all_countries, match_country
from galp_desktop.core.places import SourceFile
from galp_desktop.files import checksum
from galp_desktop.importers.boundaries.json_formats import json_layers
from galp_desktop.importers.boundaries.projection import projected
from galp_desktop.importers.boundaries.simplifying import simplified
from galp_desktop.storage.boundaries import BUILT_IN_WORLD, write_boundaries

PACKAGE_SHA256 = "032e7765f2ce00edaeafec23ff22bc3b77e42987c257da944cc585b452c05b97"
LEFT_OUT = "Antarctica"
# A shape must cover the people whom the UN's figures count under its code.
COUNTED_WITH = {"Somaliland": "SOM", "N. Cyprus": "CYP", "Åland": "FIN", "Kosovo": "XKX"}
# Parts of one shape that are counted under another code: from, to, and west, south, east, north.
COUNTED_APART = (
    ("FRA", "GUF", (-55, 1, -51, 7)),
    ("FRA", "GLP", (-62, 15.5, -60.5, 17)),
    ("FRA", "MTQ", (-62, 14, -60.5, 15.2)),
    ("FRA", "REU", (55, -22, 56, -20)),
    ("FRA", "MYT", (44.5, -13.5, 45.5, -12)),
    ("NLD", "BES", (-69, 11.5, -62, 18)),
    ("NZL", "TKL", (-173, -10, -171, -8)),
    ("RUS", "UKR", (32, 44, 36.7, 46.5)),
)


def build(package: Path, target: Path) -> None:
    if checksum(package) != PACKAGE_SHA256:
        raise SystemExit(f"{package} is not world-atlas 2.0.2")
    land = _land(package, "50m")
    names = {country.iso3: country.name for country in all_countries()}
    if too_small := names.keys() - land.keys():
        finer = _land(package, "10m")
        land |= {iso3: finer[iso3] for iso3 in too_small}
    keys = sorted(land)
    plane, _ = projected([land[key] for key in keys])
    shapes = tuple(
        Shape(
            {"iso3": key, "name": names[key]} if key in names else {"name": key}, dissolved(rings)
        )
        for key, rings in zip(keys, simplified(plane), strict=True)
    )
    write_boundaries(Boundaries(shapes, SourceFile("Natural Earth", PACKAGE_SHA256)), target)


def _land(package: Path, scale: str) -> dict[str, list[Ring]]:
    """By ISO3 code, or by name for land that has no figures of its own."""
    land: dict[str, list[Ring]] = {}
    for record, rings in _countries(package, scale):
        country = match_country(record.get("id", "-"))
        key = country.iso3 if country else COUNTED_WITH.get(record["name"], record["name"])
        for ring in rings:
            land.setdefault(_owner(key, ring), []).append(ring)
    del land[LEFT_OUT]
    return land


def _countries(package: Path, scale: str) -> Iterator[tuple[Attributes, Sequence[Ring]]]:
    with tarfile.open(package) as archive:
        file = archive.extractfile(f"package/countries-{scale}.json")
        assert file is not None
        layer = next(each for each in json_layers(scale, file.read()) if each.name == "countries")
    return zip(layer.records, layer.outlines(), strict=True)


def _owner(key: str, ring: Ring) -> str:
    for whole, part, box in COUNTED_APART:
        if key == whole and (ring >= box[:2]).all() and (ring <= box[2:]).all():
            return part
    return key


if __name__ == "__main__":
    build(Path(sys.argv[1]), BUILT_IN_WORLD)
