import pytest

from galp_desktop.api.observations import gather
from galp_desktop.core.boundaries import MapPlace
from galp_desktop.importers.boundaries.reading import read_boundaries
from galp_desktop.locations import SAMPLES
from galp_desktop.reports.kit.maps import Geography
from tools.build_area_sample import BOUNDARIES, TABLE, build_area_sample

FOLDER = SAMPLES / "areas"


def test_the_sample_is_what_its_builder_writes_and_says_that_it_is_synthetic(tmp_path):
    build_area_sample(tmp_path)
    for name in (TABLE, BOUNDARIES):
        assert (FOLDER / name).read_bytes() == (tmp_path / name).read_bytes()
        assert b"SYNTHETIC" in (FOLDER / name).read_bytes()[:100]


@pytest.mark.parametrize(("depth", "count"), [(1, 3), (2, 12)])
def test_both_levels_are_read_and_find_their_shapes(depth, count):
    paths = [each.area.split(", ") for each in gather([FOLDER / TABLE]).found]
    areas = [each for each in paths if len(each) == depth and each[-1] not in ("Urban", "Rural")]
    places = [MapPlace(str(each), each[-1], parents=tuple(each[:-1])) for each in areas]
    geography = Geography(places, read_boundaries(FOLDER / BOUNDARIES))
    assert (len(paths), len(places), len(geography.patches)) == (45, count, count)
    assert geography.unmatched == []
    assert sum(len(each.rings) for each in geography.patches) == count + 1  # one has an island
