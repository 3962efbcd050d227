"""GeoJSON (RFC 7946), TopoJSON, and the JSON that ArcGIS writes."""

import json
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.core.boundaries import Attributes, Ring
from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.places import Place
from galp_desktop.importers.boundaries.layers import Layer, as_attributes, as_rings, check_counts
from galp_desktop.tables.formats.source import Source

Node = dict[str, Any]


def json_layers(name: str, content: bytes) -> list[Layer]:
    source = Source(Place(name), content)
    text = source.text()
    if not text.lstrip().startswith(("{", "[")):
        raise InputError(Message("boundaries.unknown_format"))
    top = json.loads(text, object_hook=_with_rings, strict=False)
    if isinstance(top, list):
        top = {"features": [each for each in top if isinstance(each, dict)]}
    system = str(top.get("crs") or top.get("spatialReference") or "")
    notices = tuple(source.notices)
    if top.get("type") == "Topology":
        arcs = [_arc(each, top.get("transform")) for each in top["arcs"]]
        groups = {key: each.get("geometries", [each]) for key, each in top["objects"].items()}
        return [
            Layer(key, list(map(_record, nodes)), partial(_from_arcs, nodes, arcs), system, notices)
            for key, nodes in groups.items()
        ]
    features = top.get("features", top.get("geometries", [top]))
    records = list(map(_record, features))
    return [Layer(name, records, lambda: map(_rings_in, features), system, notices)]


def _with_rings(node: Node) -> Node:
    """Turn coordinates into arrays while parsing, since lists take eight times the memory."""
    if node.get("type") in ("Polygon", "MultiPolygon") and "coordinates" in node:
        node["rings"] = _lines(node, node.pop("coordinates") or [])
    if isinstance(node.get("rings"), list):
        node["rings"] = as_rings(node["rings"])
    return node


def _lines(node: Node, nested: list[Any]) -> list[Any]:
    return nested if node["type"] == "Polygon" else [line for part in nested for line in part]


def _record(feature: Node) -> Attributes:
    properties = feature.get("properties") or feature.get("attributes") or {}
    return as_attributes({"id": feature.get("id")} | properties)


def _rings_in(node: Node) -> list[Ring]:
    parts = [node["geometry"]] if node.get("geometry") else node.get("geometries", [])
    return [*node.get("rings", []), *(ring for part in parts for ring in _rings_in(part))]


def _arc(positions: list[list[float]], transform: Node | None) -> Floats:
    points = np.array([each[:2] for each in positions], dtype=float)
    if transform:
        points = points.cumsum(axis=0) * transform["scale"] + transform["translate"]
    return points


def _from_arcs(nodes: Sequence[Node], arcs: Sequence[Floats]) -> Iterator[list[Ring]]:
    for node in nodes:
        is_area = node.get("type") in ("Polygon", "MultiPolygon")
        # A negative number stands for an arc that is followed backward.
        lines = [
            [arcs[number][1:] if number >= 0 else arcs[~number][-2::-1] for number in numbers]
            for numbers in (_lines(node, node["arcs"]) if is_area else [])
        ]
        check_counts(len(nodes), sum(len(arc) for line in lines for arc in line))
        yield as_rings(np.concatenate(line) for line in lines if line)
