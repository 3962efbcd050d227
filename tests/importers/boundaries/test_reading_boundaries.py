import json
import zipfile
from collections import Counter
from contextlib import suppress

import numpy as np
import pytest

from galp_desktop.core.boundaries import GRID, dissolved, ring_area
from galp_desktop.core.messages import InputError
from galp_desktop.importers.boundaries import layers
from galp_desktop.importers.boundaries.reading import is_boundary_file, read_boundaries
from galp_desktop.importers.boundaries.simplifying import simplified
from tests.synthetic_boundaries import feature, places, square, write_geojson, write_shapefile


@pytest.fixture
def read(tmp_path):
    def read_features(*features, **others):
        return read_boundaries(write_geojson(tmp_path / "a.geojson", *features, **others))

    return read_features


def names(boundaries):
    return [each.get("name") or each["NAME"] for each in boundaries.records]


def kinds(boundaries):
    return [each.message.kind for each in boundaries.notices]


def areas(boundaries):
    return [sum(map(ring_area, shape.rings)) for shape in boundaries.shapes]


def refusal(path):
    with pytest.raises(InputError) as caught:
        read_boundaries(path)
    assert path.name in str(caught.value)
    return caught.value.message.kind


def zipped(path, folder):
    with zipfile.ZipFile(path, "w") as archive:
        for each in sorted(folder.iterdir()):
            archive.write(each, f"données/{each.name.upper()}")
    return path


def test_holes_islands_and_heights_are_read_and_points_are_left_out(read):
    with_heights = [[*point, 12] for point in square(7, 0)[:2]] + square(7, 0)[2:]
    islands = feature("Isles")
    islands["geometry"] = {"type": "MultiPolygon", "coordinates": [[square(5, 0)], [with_heights]]}
    town = {"properties": None, "geometry": {"type": "Point", "coordinates": [1, 1]}}
    found = read(feature("Ring", square(0, 0, 3), square(1, 1)), town, islands, {"geometry": None})
    assert names(found) == ["Ring", "Isles"]
    assert [len(shape.rings) for shape in found.shapes] == [2, 2]
    assert found.notices[0].message["count"] == 2


@pytest.mark.parametrize("far_east", [10, 170], ids=["country", "world"])
def test_equal_areas_look_equal_and_north_is_up(read, far_east):
    far = [feature("far", square(x, 0, 10)) for x in (-far_east, far_east / 2, -far_east / 2)]
    found = read(feature("Equator", square(0, 0, 10)), feature("North", square(0, 50, 10)), *far)
    on_sphere = np.diff(np.sin(np.radians([50, 60])))[0] / np.sin(np.radians(10))
    assert areas(found)[1] / areas(found)[0] == pytest.approx(on_sphere, rel=0.005)
    assert found.shapes[1].rings[0][:, 1].max() < found.shapes[0].rings[0][:, 1].min()


def test_a_country_on_the_date_line_stays_together(read):
    across = [[179, 1], [179, 2], [-179, 2], [-179, 1], [179, 1]]
    found = read(feature("W", square(179, 0)), feature("E", square(-180, 0)), feature("N", across))
    assert areas(found) == pytest.approx(np.array([1, 1, 2]) * GRID**2 / 4, rel=0.005)
    assert found.shapes[0].rings[0][:, 0].mean() < found.shapes[1].rings[0][:, 0].mean()


def test_on_a_world_map_a_shape_is_cut_at_the_date_line_and_a_pole_is_closed(read):
    across = [[175, 0], [175, 10], [-175, 10], [-175, 0], [175, 0]]
    cap = [[longitude, -80] for longitude in range(-170, 180, 10)]
    found = read(feature("A", across), feature("B", square(0, 0, 10)), feature("Pole", cap))
    assert len(found.shapes[0].rings) == 2
    cap_over_square = 36 * (1 - np.sin(np.radians(80))) / np.sin(np.radians(10))
    assert np.divide(areas(found), areas(found)[1]) == pytest.approx([1, 1, cap_over_square], 0.02)


def test_projected_coordinates_are_kept_but_web_mercator_is_made_equal_area(read):
    squares = [feature("A", square(0, 0, 1e5)), feature("B", square(0, 8.35e6, 1e5))]
    plain, web = read(*squares), read(*squares, crs={"properties": {"name": "EPSG:3857"}})
    assert kinds(plain) == ["boundaries.projected"]
    assert areas(plain)[1] / areas(plain)[0] == pytest.approx(1, rel=0.01)
    assert areas(web)[1] / areas(web)[0] == pytest.approx(0.25, rel=0.02)  # cos² of 60 degrees


def test_latitude_first_is_noticed(read):
    assert kinds(read(feature("A", square(14, 120)))) == ["boundaries.swapped"]


def test_topojson_and_arcgis_json(tmp_path):
    arcs = [[[1, 0], [0, 1]], [[1, 1], [-1, 0], [0, -1], [1, 0]], [[1, 0], [1, 0], [0, 1], [-1, 0]]]
    shapes = [
        {"type": "Polygon", "arcs": [numbers], "properties": {"name": name}}
        for name, numbers in (("A", [0, 1]), ("B", [2, -1]))
    ]
    transform = {"scale": [1, 1], "translate": [30, 0]}
    topology = {"type": "Topology", "arcs": arcs, "transform": transform}
    listed = [
        {"attributes": {"name": name}, "geometry": {"rings": [square(x, 0)]}}
        for name, x in (("A", 30), ("B", 31))
    ]
    for content in (topology | {"objects": {"x": {"geometries": shapes}}}, {"features": listed}):
        (tmp_path / "a.json").write_text(json.dumps(content))
        found = read_boundaries(tmp_path / "a.json")
        assert names(found) == ["A", "B"]
        assert areas(found) == pytest.approx([GRID**2 / 4] * 2, rel=0.005)


@pytest.mark.parametrize(
    ("name", "encoding", "declared", "is_guessed"),
    [
        ("Tillabéri à", "utf-8", "1252", False),
        ("Tillabéri", "cp1252", "", True),
        ("Tillabéri", "cp1252", "UTF-8", True),
        ("Чуйская", "cp1251", "ANSI 1251", False),
        ("القاهرة", "cp1256", "", True),
    ],
)
def test_a_shapefiles_names_in_any_encoding(tmp_path, name, encoding, declared, is_guessed):
    path = write_shapefile(tmp_path / "a.shp", [name, "B"], encoding)
    path.with_suffix(".cpg").write_text(declared)
    found = read_boundaries(path)
    assert names(found) == [name, "B"]
    assert kinds(found) == ["formats.encoding_assumed"] * is_guessed


def test_a_deleted_record_does_not_shift_the_names_and_the_index_is_optional(tmp_path):
    path = write_shapefile(tmp_path / "a.shp", ["Aaa", "Bbb", "Ccc"])
    table = path.with_suffix(".dbf")
    table.write_bytes(table.read_bytes().replace(b" Bbb", b"*Bbb"))
    path.with_suffix(".shx").unlink()
    found = read_boundaries(table)
    assert names(found) == ["Aaa", "Ccc"]
    assert found.shapes[1].rings[0][:, 0].min() == pytest.approx(GRID * 2 / 3, rel=0.01)


def test_an_archive_gives_the_layer_that_fits_the_places(tmp_path):
    write_shapefile(tmp_path / "in" / "adm1.shp", ["North", "South"])
    write_shapefile(tmp_path / "in" / "adm2.shp", ["A", "B", "C"])
    path = zipped(tmp_path / "all.zip", tmp_path / "in")
    assert is_boundary_file(path)
    assert names(read_boundaries(path, places("North Province"))) == ["North", "South"]
    found = read_boundaries(path, places("A", "B"))
    assert (names(found), kinds(found)) == (["A", "B", "C"], ["boundaries.layer"])


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        ("", "unknown_format"),
        ("<kml/>", "unknown_format"),
        ('{"features": [{"geo', "damaged"),
        ('{"features": 3}', "damaged"),
        ('{"type": "Polygon", "coordinates": [[[0, 0], [1, NaN], [1, 1]]]}', "damaged"),
        ('{"type": "Polygon", "coordinates": [[0, 1, 2]]}', "damaged"),
        ('{"type": "Point", "coordinates": [0, 0]}', "no_areas"),
        ("[1, 2]", "no_areas"),
    ],
)
def test_bad_json_is_refused(tmp_path, content, kind):
    (tmp_path / "a.geojson").write_text(content)
    assert refusal(tmp_path / "a.geojson") == f"boundaries.{kind}"


def test_broken_shapefiles_are_refused(tmp_path):
    path, other = (write_shapefile(tmp_path / f"{name}.shp", name) for name in ("AB", "ABC"))
    other.with_suffix(".dbf").replace(path.with_suffix(".dbf"))
    assert refusal(path) == "boundaries.other_table"
    assert refusal(other) == "boundaries.no_table"
    path.write_bytes(path.read_bytes()[:-20])
    assert refusal(path) == "boundaries.damaged"
    (tmp_path / "a.zip").write_bytes(b"PK")
    assert refusal(tmp_path / "a.zip") == "boundaries.damaged"
    assert refusal(tmp_path / "gone.shp") == "files.missing"


@pytest.mark.parametrize("ending", [".shp", ".dbf", ".shx"])
def test_a_shapefile_with_a_changed_byte_is_read_or_refused(tmp_path, ending):
    path = write_shapefile(tmp_path / "a.shp", "AB")
    whole, random = path.with_suffix(ending).read_bytes(), np.random.default_rng(1)
    for _ in range(60):
        content = bytearray(whole)
        content[random.integers(len(content))] = random.integers(256)
        path.with_suffix(ending).write_bytes(content)
        with suppress(InputError):
            rings = [ring for shape in read_boundaries(path).shapes for ring in shape.rings]
            assert all(ring.min() >= 0 and ring.max() <= GRID for ring in rings)


def test_oversize_files_are_refused(tmp_path, monkeypatch):
    path = write_geojson(tmp_path / "a.geojson", feature("A", square(0, 0)))
    monkeypatch.setattr(layers, "MOST_POINTS", 3)
    assert refusal(path) == "boundaries.too_detailed"
    with zipfile.ZipFile(tmp_path / "a.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("a.geojson", " " * 2000)
    monkeypatch.setattr(layers, "MOST_BYTES", 1000)
    assert refusal(tmp_path / "a.zip") == "boundaries.too_large"


@pytest.mark.parametrize("seed", range(5))
def test_simplified_neighbours_keep_one_border(seed):
    random = np.random.default_rng(seed)
    walk = random.normal(0, 0.0003, 5000).cumsum()
    border = np.column_stack([0.5 + walk, np.linspace(0, 1, 5000)])
    west = np.vstack([border, [[0, 1], [0, 0]]])
    east = np.roll(np.vstack([border[::-1], [[1, 0], [1, 1]]]), random.integers(5000), axis=0)
    speck = np.array(square(0.1, 0.1, 1e-6)[:-1])
    (west,), (east,), (kept_speck,) = simplified([[west, speck], [east], [speck]])
    assert 20 < len(west) < 2500
    assert len(kept_speck)
    uses = Counter(map(tuple, np.vstack([west, east])))
    assert sum(count == 1 for count in uses.values()) == 4  # the outer corners
    (outline,) = dissolved([west, east])
    assert ring_area(outline) == GRID**2
