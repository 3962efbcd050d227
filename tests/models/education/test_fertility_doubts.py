"""The warning that the estimated fertility may be far from the UN's."""

from dataclasses import replace

import numpy as np
import pytest

from galp_desktop.importers.population.builtin import read_builtin
from galp_desktop.importers.population.vital_rates import builtin_vital_rates
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.demography import Demography
from galp_desktop.models.education.edits import Rate, RateEdit
from galp_desktop.models.education.fertility_doubts import doubtful_periods
from galp_desktop.models.education.projection import project
from galp_desktop.models.education.rules import Mode
from galp_desktop.models.education.scenario import PRESETS
from tests.models.education import synthetic
from tests.models.education.synthetic import projected, warnings

DOUBT = "more than 10% from the UN's"


def made_up(persons):
    return EducationBaseline(synthetic.table(), synthetic.demography(persons))


def too_many_children_in_2025(count):
    persons = np.full((151, 101), 1000.0)
    persons[75, :5] = count
    return made_up(persons)


def test_children_who_are_gone_five_years_later_are_doubted():
    assert doubtful_periods(too_many_children_in_2025(1060)) == ()
    assert 2020 in doubtful_periods(too_many_children_in_2025(1080))
    assert "irregular around 2025" in warnings(projected(too_many_children_in_2025(1080)))


@pytest.mark.parametrize(("factor", "doubtful"), [(1.09, ()), (1.15, (2020,)), (0.85, (2020,))])
def test_a_jump_between_the_rates_and_the_children_is_doubted(factor, doubtful):
    demography = synthetic.demography()
    demography.fertility[75:] *= factor
    found = doubtful_periods(EducationBaseline(synthetic.table(), demography))
    assert found == doubtful


def test_only_the_projected_years_count():
    result = project(too_many_children_in_2025(1080), synthetic.EQUAL, 2020)
    assert DOUBT not in warnings(result)


def test_the_warning_goes_when_the_user_has_entered_the_nations_fertility():
    def is_warned(*rates, **changes):
        return DOUBT in warnings(projected(too_many_children_in_2025(1080), rates=rates, **changes))

    total = RateEdit(Rate.TOTAL_FERTILITY, (2015, 2034), 2)
    by_age = [RateEdit(Rate.FERTILITY, (2015, 2034), 100, age=age) for age in range(15, 50, 5)]
    assert not is_warned(total)
    assert not is_warned(*by_age)
    assert is_warned(*by_age[:2])
    assert is_warned(replace(total, years=(2023, 2034)))
    assert is_warned(total, mode=Mode.MATCHED)


@pytest.mark.parametrize(
    ("country", "expected"),
    [("CHL", "irregular"), ("MYS", "irregular"), ("LIE", "too few"), ("IND", ""), ("NER", "")],
)
def test_built_in_countries(india, country, expected):
    demography = Demography.of(read_builtin(country), builtin_vital_rates(country))
    baseline = EducationBaseline(replace(india.table, country=country, year=2015), demography)
    said = warnings(project(baseline, PRESETS["get"], 2050))
    assert (DOUBT in said) == bool(expected)
    assert expected in said
