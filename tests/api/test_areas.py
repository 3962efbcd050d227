import numpy as np
import pytest

from galp_desktop.analysis.areas.engine import Run
from galp_desktop.api.areas import (
    SAMPLE_TABLE,
    AreaOptions,
    carry_over,
    find_area,
    gather_areas,
    study_areas,
)
from galp_desktop.core.messages import InputError
from galp_desktop.importers.areas import area_key
from galp_desktop.models.literacy.scenario import Base, Scenario
from tests.synthetic_areas import (
    assert_adds_up,
    counts,
    figure,
    four_districts,
    notice,
    share,
    study,
    tables,
    two_halves,
    write_population,
)


def test_own_populations_outrank_the_drift(tmp_path):
    earlier = tables({"East": counts(0.55, 0.2), "West": counts(0.45, 0.6)}, year=2000)
    shares = {
        "east": lambda year: 0.5 + (year - 2010) / 100,
        "WEST": lambda year: 0.5 - (year - 2010) / 100,
    }
    made = study(
        earlier, two_halves(), population=[write_population(tmp_path / "p.csv", shares)], to=2040
    )
    assert share(made.results, "East", 2020) == pytest.approx(0.6, abs=1e-5)
    assert share(made.results, "East", 2040) == pytest.approx(0.7, abs=1e-5)
    assert notice(made, "areas.own_populations")
    assert not notice(made, "areas.drift")
    assert_adds_up(made.results)


@pytest.mark.parametrize("by_name", [True, False])
def test_one_areas_file_stands_as_it_is(tmp_path, by_name):
    file = write_population(tmp_path / ("Bay population.csv" if by_name else "x.csv"), {None: 0.35})
    options = {"population": [file]} if by_name else {"own_populations": {"South/Bay": file}}
    made = study(four_districts(), **options)
    assert share(made.results, "Bay", 2020) == pytest.approx(0.35, abs=1e-5)
    assert not notice(made, "areas.own_scaled")


def test_own_populations_are_scaled_to_the_nation_unless_it_is_given_too(tmp_path):
    shares = {"East": 0.4, "West": 0.4, "Nowhere": 0.1}
    scaled = study(two_halves(), population=[write_population(tmp_path / "a.csv", shares)])
    assert notice(scaled, "areas.own_scaled").message["change"] == pytest.approx(0.25, abs=5e-3)
    assert "Nowhere" in notice(scaled, "area_tables.unused_populations").text
    file = write_population(tmp_path / "b.csv", shares | {"Mali": 0.8})
    kept = study({"": counts(1, 0.4)}, two_halves(), population=[file])
    adults = [figure(each.results, "East", 2020, "population") for each in (kept, scaled)]
    assert adults[0] == pytest.approx(0.8 * adults[1], rel=1e-5)


def test_rates_are_added_up_with_the_areas_own_populations(tmp_path):
    file = write_population(tmp_path / "people.csv", {"East": 0.25, "West": 0.75})
    made = study(tables(two_halves(), as_rates=True), population=[file])
    assert figure(made.results, "", 2010) == pytest.approx(50, abs=0.01)


def test_a_residence_printed_with_rates_of_nought_is_empty_and_no_loss():
    villages = {"East, Rural": counts(0.5, 0.2), "West, Rural": counts(0.3, 0.5)}
    no_town = tables({"East, Urban": counts(0.1, 0)}, as_rates=True)
    made = study(villages, {"West, Urban": counts(0.2, 0.8)}, no_town)
    assert not notice(made, "area_tables.empty").warning
    assert not notice(made, "area_tables.rates_alone")
    assert share(made.results, "East", 2010) == pytest.approx(0.5, abs=1e-4)
    assert figure(made.results, "East", 2010) == pytest.approx(20, abs=0.01)


def test_plans_are_carried_to_a_study_that_was_read_again():
    plans = study(four_districts(), to=2025).with_urban_shares({2020: 40})
    for name in ("North", "Bay"):
        plans = plans.with_scenario(Scenario.plain(Base.REFINED), find_area(plans, name))
    made = carry_over(plans, study({"North": counts(0.3, 0.4), "South": counts(0.7, 0.5)}))
    assert [area.name for area, _ in made.assumptions.own_scenarios] == ["North"]
    assert made.years[-1] == 2025
    assert "Bay; An urban share needs" in notice(made, "areas.plans_lost").text


def test_what_is_missing_is_told():
    with pytest.raises(InputError, match="No tables of areas"):
        study({"": counts(1, 0.5)})
    with pytest.raises(InputError, match="Years with areas: 2010"):
        study(two_halves(), year=2005)


def test_india_from_2001_against_the_census_of_2011(reference):
    """The figures of docs/areas.md."""
    folder = reference / "office_tables"
    gathered = gather_areas([folder / "india_2001_C08.xls", folder / "india_2011_C08.xlsx"])
    made = study_areas(gathered, options=AreaOptions(year=2001)).with_last_year(2011)
    results = made.with_urban_shares({2011: 31.14}).results
    assert_adds_up(results)

    later = study_areas(gathered).assumptions.start.census
    at = {area_key("IND", area.name): row for row, area in enumerate(later.hierarchy.areas)}
    rows = [at[area_key("IND", area.name)] for area in results.areas]
    urban, counted = results.hierarchy.rows["Urban"], later.adults[rows]
    assert figure(results, "Urban", 2011, "population") / counted[urban] - 1 == pytest.approx(
        0.039, abs=0.001
    )
    assert share(results, "Urban", 2011) / (counted[urban] / counted[0]) - 1 == pytest.approx(
        -0.005, abs=0.001
    )
    assert share(made.results, "Urban", 2011) / (counted[urban] / counted[0]) - 1 == pytest.approx(
        -0.111, abs=0.001
    )

    # As in docs/accuracy.md: by sex, at ages 15+, with the later census as the weights of the ages.
    adult = [index for index, ages in enumerate(later.groups) if ages.first >= 15]
    observed = later.hierarchy.sum_up(later.counts[later.hierarchy.cells])[rows][:, :, adult, :2]
    known = observed.sum(axis=-1)
    projected = [
        [results.counts(sex, later.groups[g]).percent[:, -1] for g in adult] for sex in later.sexes
    ]
    errors = (np.transpose(projected, (2, 0, 1)) * known - 100 * observed[..., 0]).sum(
        -1
    ) / known.sum(-1)
    assert len(results.hierarchy.places) == 36
    assert np.abs(errors[results.hierarchy.place_rows]).mean() == pytest.approx(2.26, abs=0.005)


def test_areas_add_up_to_a_pooled_country_and_keep_their_order():
    trend = study_areas(gather_areas([SAMPLE_TABLE]))
    pooled = trend.with_scenario(Scenario.plain(Base.POOLED))
    for one, other in zip(*(Run(s.assumptions).years() for s in (pooled, trend)), strict=True):
        rate = 100 * np.average(one.rates, weights=one.persons)
        assert rate == pytest.approx(pooled.national.rate(one.year))
        by_cell = [np.average(y.rates, axis=(1, 2), weights=y.persons) for y in (one, other)]
        assert np.corrcoef(by_cell)[0, 1] > 0.999
