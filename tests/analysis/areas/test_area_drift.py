import numpy as np
import pytest

from tests.synthetic_areas import assert_adds_up, counts, notice, share, study, tables

# A pace that halves in 20 years goes this far in 10, as a multiple of its first year.
TEN_YEARS = (1 - 0.5**0.5) * 20 / np.log(2)


def census(year, **shares):
    by_area = {name: counts(part, 0.5, year=year) for name, part in shares.items()}
    return tables(by_area, year=year, file=f"{year}.csv")


def pace(made, name):
    return made.assumptions.start.drift.paces[made.hierarchy.rows[name]]


def test_shares_go_on_changing_ever_more_slowly():
    made = study(census(2000, East=0.5, West=0.5), census(2010, East=0.55, West=0.45))
    odds = (55 / 45) ** (1 + TEN_YEARS / 10)
    assert made.years[0] == 2010
    assert share(made.results, "East", 2020) == pytest.approx(odds / (1 + odds), abs=1e-4)
    assert notice(made, "areas.drift")
    assert not notice(made, "areas.constant_shares")
    assert_adds_up(made.results)


@pytest.mark.parametrize(
    ("options", "first", "kept"), [({"year": 2000}, 2000, 0.5), ({"drifts": False}, 2010, 0.55)]
)
def test_shares_stay_without_an_earlier_census(options, first, kept):
    made = study(census(2000, East=0.5, West=0.5), census(2010, East=0.55, West=0.45), **options)
    assert made.years[0] == first
    assert share(made.results, "East", 2030) == pytest.approx(kept, abs=1e-4)
    assert notice(made, "areas.constant_shares")


def test_a_split_is_not_taken_for_an_exodus():
    made = study(
        census(2000, Alpha=0.4, Beta=0.3, Gamma=0.3),
        census(2010, Alpha=0.3, New=0.1, Beta=0.3, Gamma=0.3),
    )
    assert share(made.results, "Alpha", 2030) == pytest.approx(0.3, abs=1e-4)
    assert "New from Alpha" in notice(made, "area_drift.splits").text


def test_a_merger_is_not_taken_for_a_boom():
    made = study(
        census(2000, Alpha=0.2, Old=0.2, Beta=0.3, Gamma=0.3),
        census(2010, Alpha=0.4, Beta=0.3, Gamma=0.3),
    )
    assert share(made.results, "Alpha", 2030) == pytest.approx(0.4, abs=1e-4)
    assert "Alpha" in notice(made, "area_drift.too_fast").text
    assert "Old" in notice(made, "area_drift.gone").text


def test_renamed_and_respelt_areas():
    earlier = census(2000, Chitawan=0.2, Before=0.2, Beta=0.2, Gamma=0.2, Delta=0.2)
    later = census(2010, Chitwan=0.22, After=0.18, Beta=0.2, Gamma=0.2, Delta=0.2)
    made = study(earlier, later)
    assert "Chitawan = Chitwan" in notice(made, "area_drift.respelt").text
    assert "After" in notice(made, "area_drift.new").text
    assert pace(made, "Chitwan") == pytest.approx(np.log(1.1) / 10, abs=1e-4)
    told = study(earlier, later, renamed={"before": "AFTER"})
    assert pace(told, "After") == pytest.approx(np.log(0.9) / 10, abs=1e-4)
    assert not notice(told, "area_drift.new")


def test_districts_are_followed_into_redrawn_provinces():
    earlier = census(2000, **{"One/A": 0.25, "One/B": 0.25, "Two/C": 0.25, "Two/D": 0.25})
    later = census(2010, **{"One/A": 0.25, "One/B": 0.25, "One/C": 0.25, "Two/D": 0.25})
    assert share(study(earlier, later).results, "One", 2030) == pytest.approx(0.75, abs=1e-4)


def test_towns_go_on_growing_unless_a_path_is_given():
    made = study(census(2000, Urban=0.25, Rural=0.75), census(2010, Urban=0.3, Rural=0.7))
    odds = 3 / 7 * (9 / 7) ** (TEN_YEARS / 10)
    assert share(made.results, "Urban", 2020) == pytest.approx(odds / (1 + odds), abs=1e-4)
    assert made.with_urban_shares({2020: 31}).results.urban_percent[10] == pytest.approx(
        31, abs=1e-3
    )
    redefined = study(census(2000, Urban=0.15, Rural=0.85), census(2010, Urban=0.6, Rural=0.4))
    assert notice(redefined, "area_drift.urban_too_fast").warning


def test_close_years_give_no_drift():
    made = study(census(2009, East=0.5, West=0.5), census(2010, East=0.51, West=0.49))
    assert made.assumptions.start.drift is None
    assert notice(made, "area_drift.none")
