import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from galp_desktop.analysis.sampling import OUTSIDE, Sample, proportions


def persons(weights, strata, clusters, units):
    weights = np.array(weights, float)
    clusters = None if clusters is None else np.array(clusters)
    return Sample(weights, weights**2, np.array(strata), clusters, np.array(units))


def test_a_simple_random_sample_has_the_textbook_error():
    sample = persons([3] * 10, [0] * 10, None, [10])
    shares, errors = proportions(sample, np.zeros(10, int), np.arange(10) < 8, 1)
    assert (shares[0], errors[0]) == pytest.approx((0.8, (0.8 * 0.2 / 9) ** 0.5))


def test_a_cluster_with_nobody_in_the_domain_still_counts():
    # The residuals are 0.25, -0.25 and 0, so the variance is 3/2 * 0.125.
    sample = persons([1, 1, 1], [0, 0, 0], [0, 1, 2], [3])
    shares, errors = proportions(sample, np.array([0, 0, OUTSIDE]), np.arange(3) == 0, 2)
    assert errors[0] == pytest.approx(0.1875**0.5)
    assert np.isnan([shares[1], errors[1]]).all()


@given(st.integers(0, 1000), st.floats(1e-3, 1e6))
def test_neither_the_scale_of_the_weights_nor_the_order_of_the_records_matters(seed, scale):
    random = np.random.default_rng(seed)
    clusters, domains = random.integers(0, 7, 60), random.integers(-1, 3, 60)
    weights, hits, order = random.uniform(1, 9, 60), random.random(60) < 0.5, random.permutation(60)
    first = persons(weights, clusters // 3, clusters, [3, 3, 1])
    second = persons(scale * weights[order], clusters[order] // 3, clusters[order], [3, 3, 1])
    np.testing.assert_allclose(
        proportions(first, domains, hits, 3),
        proportions(second, domains[order], hits[order], 3),
        atol=1e-9,
    )
