from dataclasses import replace

import numpy as np
import pytest

from galp_desktop.api.areas import find_area
from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.messages import InputError
from galp_desktop.importers.subnational.census import AreaCoverage
from galp_desktop.models.literacy.table import Observation
from tests.synthetic_areas import (
    SEXES,
    assert_adds_up,
    counts,
    figure,
    found,
    names,
    notice,
    share,
    study,
    tables,
    two_halves,
)

A, B, C, D, E = (
    counts(part, 0.3 + at / 10, 0.2 + at**2 / 30, slope=0.01 * (at + 1))
    for at, part in enumerate((0.1, 0.15, 0.2, 0.25, 0.3))
)
NATION = {"": A + B + C + D + E}
DISTRICTS = {"A": A, "B": B, "C": C, "D": D, "E": E}
PROVINCES = {"North": A + B, "South": C + D, "Capital": E}
NESTED = {"North/A", "North/B", "South/C", "South/D", "Capital/E"}


def smallest(made):
    return {"/".join(made.hierarchy.places[leaf].path) for leaf in made.hierarchy.leaves}


@pytest.mark.parametrize("nation", [NATION, {}], ids=["national table", "none"])
@pytest.mark.parametrize(
    "lists",
    [
        [{"North": A + B, "A": A, "B": B, "South": C + D, "C": C, "D": D, "Capital": E, "E": E}],
        [{"A": A, "B": B, "North": A + B, "C": C, "D": D, "South": C + D, "Capital": E, "E": E}],
        [PROVINCES, tables(DISTRICTS, file="districts.csv")],
        [PROVINCES, tables({name: DISTRICTS[name] for name in "CAEDB"}, file="districts.csv")],
    ],
    ids=["totals above", "totals below", "two files", "two files, in any order"],
)
def test_the_counts_show_the_nesting(nation, lists):
    made = study(nation, *lists)
    assert smallest(made) == NESTED
    assert "North holds 2" in notice(made, "area_tables.nested").text
    assert share(made.results, "North", 2010) == pytest.approx(0.25, abs=1e-4)
    assert_adds_up(made.results)


def test_a_province_beside_its_districts_is_not_counted_twice_in_a_part_of_the_country():
    made = study({"North": A + B, "A": A, "B": B})
    assert smallest(made) == {"North/A", "North/B", "Remainder"}
    assert share(made.results, "Remainder", 2010) == pytest.approx(0.75, abs=1e-4)


def test_areas_that_differ_only_in_size_are_not_nested():
    unit = counts(1 / 6, 0.5)
    assert smallest(study({"A": unit, "B": 2 * unit, "C": 3 * unit})) == {"A", "B", "C"}


def test_a_file_of_towns_joins_the_districts_of_another():
    districts = {"North/A": A + B, "South/C": C + D + E}
    made = study(districts, tables({"A/Port": A, "A/Farm": B}, file="towns.csv"))
    assert smallest(made) == {"North/A/Port", "North/A/Farm", "South/C"}
    assert notice(made, "area_tables.grafted")


def test_a_name_under_two_parents_is_two_areas():
    made = study({"North/Centre": A, "North/B": B, "South/Centre": C + D + E})
    assert names(made) == ["", "North", "North, Centre", "B", "South", "South, Centre"]
    assert find_area(made, "south/centre").path == ("South", "Centre")
    with pytest.raises(InputError, match="North, Centre; South, Centre"):
        find_area(made, "Centre")
    with pytest.raises(InputError, match="Nearest: North"):
        find_area(made, "Nort")


def test_namesakes_are_numbered_and_a_second_table_of_an_area_is_left_out():
    twins = study([found("Same", A + B), found("Same", C + D + E)])
    assert names(twins) == ["", "Same", "Same (2)"]
    assert notice(twins, "area_tables.namesakes").warning
    twice = study(two_halves(), tables(two_halves(0.25, 0.6), file="again.csv"))
    assert figure(twice.results, "East", 2010) == pytest.approx(20, abs=0.01)
    assert notice(twice, "area_tables.rivals").message["count"] == 1


def test_two_divisions_of_the_same_people():
    zones = {"Hills": counts(0.5, 0.45), "Plains": NATION[""] - counts(0.5, 0.45)}
    zones = {name: np.abs(each) for name, each in zones.items()}
    made = study(NATION, zones | DISTRICTS)
    assert smallest(made) == set(DISTRICTS)
    assert "Hills; Plains" in notice(made, "area_tables.other_division").text
    with pytest.raises(InputError, match="overlap"):
        study(NATION, {"X": counts(0.7, 0.4), "Y": counts(0.8, 0.5)})


def test_remainders_have_what_the_given_areas_leave():
    made = study(NATION, {"North": A + B, "North/A": A, "South": C + D})
    assert names(made) == ["", "North", "A", "North, Remainder", "South", "Remainder"]
    alone = study(DISTRICTS).results
    for rest, name in (("Remainder", "E"), ("North, Remainder", "B")):
        assert figure(made.results, rest, 2010) == pytest.approx(
            figure(alone, name, 2010), abs=0.01
        )
    assert made.hierarchy.at_level() == [2, 4]
    assert not made.assumptions.start.census.is_partial
    assert_adds_up(made.results)


def test_without_a_national_table_the_remainder_is_imputed_and_said_to_be():
    made = study({"East": counts(0.3, 0.2)})
    assert share(made.results, "East", 2030) == pytest.approx(0.3, abs=1e-4)
    assert notice(made, "area_tables.imputed").warning
    whole = study({"East": counts(0.3, 0.2), "West": counts(0.3, 0.6)}, coverage=AreaCoverage.WHOLE)
    assert share(whole.results, "East", 2030) == pytest.approx(0.5, abs=1e-4)
    nearly = {"East": counts(0.5, 0.2), "West": counts(0.43, 0.6)}
    assert notice(study(nearly), "area_tables.summed").warning
    assert "Remainder" in names(study(nearly, coverage=AreaCoverage.PART))


def test_national_rates_give_the_remainder_its_own():
    made = study([found("", counts(1, 0.4), as_rates=True)], {"East": counts(0.5, 0.2)})
    assert figure(made.results, "East", 2010) == pytest.approx(20, abs=0.02)
    assert figure(made.results, "Remainder", 2010) == pytest.approx(60, abs=0.02)
    assert not notice(made, "area_tables.imputed")


def test_a_samples_weights_give_shares():
    sample = {"East": counts(0.001, 0.2), "West": counts(0.003, 0.6)}
    asked, census = tables(sample, sample_size=700), tables(NATION, file="census.csv")
    for lists in ([asked], [census, asked], [{"": sum(sample.values())}, sample]):
        assert share(study(*lists).results, "East", 2010) == pytest.approx(0.25, abs=0.003)


def test_rates_alone_cannot_be_added_up():
    with pytest.raises(InputError, match="rates but no counts"):
        study(tables(two_halves(), as_rates=True))
    made = study(NATION, {"A": A}, [found("B", B, as_rates=True)])
    assert names(made) == ["", "A", "Remainder"]
    assert notice(made, "area_tables.rates_alone").warning


def test_both_margins_hold_where_the_cross_is_not_given():
    made = study(NATION, PROVINCES, {"Urban": A + E, "Rural": B + C + D})
    assert names(made) == ["", "Urban", "Rural", *PROVINCES]
    assert share(made.results, "Urban", 2010) == pytest.approx(0.4, abs=1e-4)
    alone = study({"Urban": A + E, "Rural": B + C + D}).results
    assert figure(made.results, "Urban", 2010) == pytest.approx(
        figure(alone, "Urban", 2010), abs=0.01
    )
    assert_adds_up(made.with_urban_shares({2030: 60}).results)


def test_a_missing_residence_is_the_rest_or_nobody():
    made = study({"North": A + B, "North, Urban": A, "South, Rural": C + D + E})
    assert names(made)[3:] == ["North", "North, Urban", "North, Rural", "South", "South, Rural"]
    assert share(made.results, "North, Rural", 2010) == pytest.approx(0.15, abs=1e-4)
    assert_adds_up(made.results)


def test_rural_tables_alone_never_pass_for_whole_areas():
    made = study(NATION, {"North, Rural": A, "South, Rural": C})
    assert names(made) == ["", "Rural", "North, Rural", "South, Rural", "Remainder"]


def test_tables_are_brought_to_the_age_groups_that_all_have():
    broad = found("West", counts(0.5, 0.6))
    borders = {"15-24": slice(3, 5), "25-64": slice(5, 13), "65+": slice(13, None)}
    rows = {
        sex: tuple(
            Observation(AgeGroup.parse(a), *each[run].sum(axis=0)) for a, run in borders.items()
        )
        for sex, each in zip(SEXES, counts(0.5, 0.6), strict=True)
    }
    made = study(
        {"East": counts(0.5, 0.2)}, [replace(broad, table=replace(broad.table, rows=rows))]
    )
    assert "15-24, 25-64, 65+" in notice(made, "area_tables.wider_groups").text
    assert figure(made.results, "East", 2030) == pytest.approx(20, abs=0.02)


def test_tables_are_brought_to_the_sexes_that_all_have():
    made = study(NATION, {"North": A + B, "Rest": (C + D + E).sum(axis=0, keepdims=True)})
    assert made.results.sexes == (Sex.BOTH,)
    assert notice(made, "area_tables.sexes_together").warning
    assert_adds_up(made.results)
