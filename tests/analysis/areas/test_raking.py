import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from galp_desktop.analysis.areas.raking import Runs, rake

PROPORTIONS = st.sampled_from([0.0, 1.0]) | st.floats(1e-4, 1 - 1e-4)
PARTS = st.lists(st.tuples(PROPORTIONS, st.floats(1e-3, 1)), min_size=1, max_size=6)


@given(st.lists(st.tuples(PARTS, PROPORTIONS), min_size=1, max_size=4))
def test_any_target_is_met_within_the_bounds_and_in_the_same_order(families):
    runs = Runs(np.array([len(parts) for parts, _ in families]))
    rates, sizes = np.array([part for parts, _ in families for part in parts]).T
    targets, shares = np.array([target for _, target in families]), runs.shares(sizes)
    raked = rake(rates, shares, targets, runs)
    np.testing.assert_allclose(runs.total(shares * raked), targets, atol=1e-11)
    assert ((raked >= 0) & (raked <= 1)).all()
    first = slice(len(families[0][0]))
    assert (np.diff(raked[first][np.argsort(rates[first])]) >= -1e-12).all()


def test_odds_ratios_stay():
    rates, runs = np.array([0.1, 0.5, 0.99]), Runs.single(3)
    raked = rake(rates, np.array([0.5, 0.3, 0.2]), np.array([0.7]), runs)
    factors = raked / (1 - raked) / (rates / (1 - rates))
    np.testing.assert_allclose(factors, factors[0], rtol=1e-3)
