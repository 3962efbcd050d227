import numpy as np
import pytest

from galp_desktop.api import literacy
from galp_desktop.core.ages import ADULTS, Sex
from galp_desktop.core.messages import InputError
from galp_desktop.importers.population import builtin
from galp_desktop.importers.population.vital_rates import builtin_vital_rates
from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.projection import project
from galp_desktop.models.literacy.scenario import Base, Scenario
from tools.measure_population import errors, paired


def test_every_country_has_every_year_and_age():
    assert builtin.TABLE.stat().st_size <= 15_000_000
    assert len(builtin.builtin_countries()) == 230
    for iso3 in builtin.builtin_countries():
        population = builtin.read_builtin(iso3)
        assert population.years == range(1950, 2101)
        assert population.interpolated
        for persons in (population.male, population.female):
            assert persons.shape == (151, 101)
            assert persons.min() >= 0
            assert persons[:, 15:25].sum(axis=1).min() > 0


def test_the_uns_own_figures_stand_in_every_tenth_year():
    # WPP 2024, India in 2000: 52,256,864 women and 56,982,392 men aged 15-19.
    india = builtin.read_builtin("IND")
    assert india.in_year(Sex.FEMALE, 2000)[15:20].sum() == pytest.approx(52_256_864, abs=5)
    assert india.in_year(Sex.MALE, 2000)[15:20].sum() == pytest.approx(56_982_392, abs=5)
    assert india.notices == ()


def test_a_loss_between_two_decades_is_not_smoothed_away():
    rwanda = builtin.read_builtin("RWA")
    assert rwanda.in_year(Sex.BOTH, 1995).sum() < 0.85 * rwanda.in_year(Sex.BOTH, 1990).sum()


@pytest.mark.parametrize(("iso3", "words"), [("SYR", "2010 and 2020"), ("SOM", "is approximate")])
def test_doubtful_countries_carry_a_warning(iso3, words):
    (notice,) = builtin.read_builtin(iso3).notices
    assert notice.warning
    assert words in notice.text


def test_rwandas_1990s_are_a_warning_only_for_results_that_come_near_them():
    baseline = literacy.initialize(SAMPLES / "rwanda_2022.xlsx")
    for first_year, is_warned in ((2022, False), (2001, False), (2000, True), (1995, True)):
        notices = project(baseline, Scenario.plain(Base.TREND), 2030, first_year).notices
        assert any("1990 and 2000" in each.text for each in notices) == is_warned


def test_the_error_against_the_official_figures(reference):
    pairs = paired(list((reference / "population").iterdir()), builtin.SOURCE)
    adults = errors(pairs, ADULTS)
    assert len(adults) == 187
    assert np.median(list(adults.values())) <= 0.3
    assert all(pairs[iso3][0].notices for iso3 in adults if adults[iso3].max() > 7)


def test_vital_rates():
    india = builtin_vital_rates("IND")
    year = india.years.index(2000)
    assert india.fertility[year].sum() == pytest.approx(3.35, abs=0.02)  # WPP 2022's total
    assert india.female_deaths[year, :2] == pytest.approx([0.0741, 0.00688], rel=1e-3)
    assert india.male_deaths[year + 5, 70] == pytest.approx(
        np.sqrt(india.male_deaths[year, 70] * india.male_deaths[year + 10, 70])
    )
    assert 1.08 < india.sex_ratio_at_birth[year] < 1.12
    assert india.notices == ()
    assert builtin_vital_rates("SOM").notices[0].warning
    with pytest.raises(InputError, match="Tokelau"):
        builtin_vital_rates("TKL")
