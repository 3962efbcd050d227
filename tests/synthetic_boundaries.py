"""Made-up boundaries, mostly squares. None of it is real geography."""

import json

import numpy as np
import shapefile

from galp_desktop.core.boundaries import Boundaries, MapPlace, Shape
from galp_desktop.core.places import SourceFile
from galp_desktop.reports.kit.content import Format
from galp_desktop.reports.kit.map_classes import rate_classes
from galp_desktop.reports.kit.maps import Indicator


def square(x, y, side=1):
    return [[x, y], [x, y + side], [x + side, y + side], [x + side, y], [x, y]]


def feature(name, *rings):
    geometry = {"type": "Polygon", "coordinates": rings}
    return {"type": "Feature", "properties": {"name": name}, "geometry": geometry}


def write_geojson(path, *features, **others):
    collection = {"type": "FeatureCollection", "features": features} | others
    path.write_text(json.dumps(collection), encoding="utf-8")
    return path


def write_shapefile(path, names, encoding="utf-8"):
    """Squares from west to east."""
    with shapefile.Writer(str(path), encoding=encoding) as writer:
        writer.field("NAME", "C", 40)
        for index, name in enumerate(names):
            writer.poly([square(index, 0)])
            writer.record(name)
    path.with_suffix(".cpg").unlink(missing_ok=True)
    return path


def in_a_row(*names):
    rings = (np.array(square(1000 * index, 0, 1000)[:-1], float) for index in range(len(names)))
    shapes = tuple(Shape({"name": name}, (ring,)) for name, ring in zip(names, rings, strict=True))
    return Boundaries(shapes, SourceFile("squares.geojson", ""))


def places(*names):
    return [MapPlace(name, name) for name in names]


def rates(*by_year, imputed=False):
    """From 2020 on."""
    values, years = np.array(by_year, float), range(2020, 2020 + len(by_year))
    return Indicator("Rate", "%", years, values, Format.RATE, rate_classes(values), imputed)
