import json

import pytest

from galp_desktop.core.boundaries import ring_area
from galp_desktop.core.messages import InputError
from galp_desktop.storage import boundaries as storage
from tests.synthetic_boundaries import in_a_row


def test_boundaries_and_pairings_come_back_from_json():
    given = in_a_row("Ñ", "B").paired({"x": (1,), "y": ()})
    text = json.dumps(storage.boundaries_to_fields(given))
    read = storage.boundaries_from_fields(json.loads(text))
    assert (read.records, read.source, read.pairings) == (
        given.records,
        given.source,
        given.pairings,
    )
    assert read.shapes[1].rings[0].tolist() == given.shapes[1].rings[0].tolist()


@pytest.mark.parametrize(
    "change",
    [
        {"pairings": {"x": [2]}},
        {"shapes": []},
        {"shapes": [{"attributes": {}, "rings": ["AAA="]}]},
        {"shapes": [{"attributes": {"name": 1}, "rings": ["AAAAAA=="]}]},
    ],
)
def test_damaged_fields_are_refused(change):
    with pytest.raises(ValueError, match=r"."):
        storage.boundaries_from_fields(storage.boundaries_to_fields(in_a_row("A", "B")) | change)


def test_a_newer_version_is_refused():
    with pytest.raises(InputError, match="newer version"):
        storage.boundaries_from_fields({"version": 2})


def test_a_damaged_own_world_gives_the_built_in_one_with_a_warning(user_folder):
    storage.keep_world(in_a_row("A"))
    (user_folder / "world_map.json").write_text("{")
    world = storage.world_boundaries()
    assert world.shapes is storage.built_in_world().shapes
    assert [each.warning for each in world.notices] == [True]


def test_the_built_in_world_has_true_proportions():
    shapes = {each.attributes.get("iso3"): each for each in storage.built_in_world().shapes}
    land = {iso3: sum(map(ring_area, shape.rings)) for iso3, shape in shapes.items()}
    # Thousands of square kilometres, with inland waters. Ukraine's include Crimea.
    for iso3, size in {"RUS": 17_098, "GRL": 2_166, "UKR": 604, "FRA": 552, "GUF": 84}.items():
        assert land[iso3] / land["BRA"] == pytest.approx(size / 8_516, rel=0.02)
