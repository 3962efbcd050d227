import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from galp_desktop.core.interpolation import along_cohorts, half_year_later, split_ages

FIVES = list(range(0, 101, 5))


@given(st.lists(st.tuples(st.integers(1, 10), st.floats(0, 1e8)), min_size=2, max_size=25))
def test_groups_keep_their_totals_and_no_age_is_negative(groups):
    widths, persons = zip(*groups, strict=True)
    first_ages = np.cumsum([0, *widths[:-1]]).tolist()
    single = split_ages(np.array(persons), first_ages)
    assert single.min() >= 0
    np.testing.assert_allclose(np.add.reduceat(single, first_ages), persons, atol=1e-5)


def test_a_straight_age_profile_is_recovered_away_from_its_ends():
    single = 2000.0 - 15 * np.arange(101)
    split = split_ages(np.add.reduceat(single, FIVES), FIVES)
    np.testing.assert_allclose(split[15:85], single[15:85], rtol=1e-3)


def test_a_large_cohort_moves_up_the_ages():
    persons = np.full((2, 101), 100.0)
    persons[0, 20], persons[1, 25] = 600, 500
    filled = along_cohorts(persons, [2000, 2005])
    np.testing.assert_array_equal(filled[[0, 5]], persons)
    assert filled[2, 20:26] == pytest.approx([100, 100, 560, 100, 100, 100])


def test_the_unborn_and_the_oldest_follow_their_age():
    persons = np.array([np.full(101, 100.0), np.full(101, 200.0)])
    persons[:, 100] = 1000, 3000
    assert along_cohorts(persons, [2000, 2004])[1, [0, 97, 100]] == pytest.approx([125, 125, 1500])


def test_july_lies_between_two_januaries():
    january = np.array([[100.0], [104.0], [110.0]])
    assert half_year_later(january).ravel().tolist() == [102, 107, 113]
