import pytest

from galp_desktop.analysis.areas.hierarchy import REMAINDER, RESIDENCES
from galp_desktop.core.countries import place_name, place_value
from galp_desktop.core.names import SdgRegion, Subregion, area_name, circle_value, region_name
from galp_desktop.i18n.catalogue import load_language
from galp_desktop.i18n.language import Language, use_language
from galp_desktop.importers.groupings import neighbour_circles, sdg_regions


def test_every_built_in_region_has_a_name_which_in_english_is_its_id():
    assert [each.label for each in SdgRegion] == list(SdgRegion) == list(sdg_regions())
    for circle in {each for circles in neighbour_circles().values() for each in circles}:
        assert circle in [*Subregion, *SdgRegion]
        assert str(circle_value(circle)) == circle


def test_only_the_programs_own_words_are_translated():
    said_in_english = place_value("IND", "Bihar, Remainder, Urban")
    use_language(load_language("es"))
    assert str(said_in_english) == "India, Bihar, Resto, Urbana"
    assert place_name("IND", "Bangalore Urban") == "India, Bangalore Urban"
    assert [region_name(each) for each in ("SDG: World", "Caribbean")] == [
        "ODS: Mundo",
        "Caribbean",
    ]
    assert str(circle_value("Caribbean")) == "Caribe"


@pytest.mark.parametrize("word", [*RESIDENCES, REMAINDER])
def test_the_words_of_a_study_of_areas_are_known(word):
    use_language(Language(translate=str.upper))
    assert area_name(f"Bihar, {word}") == f"Bihar, {word.upper()}"
