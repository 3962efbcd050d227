"""The verdict on invented errors."""

from galp_desktop.analysis.accuracy.backtest_scores import Errors, Score, Selection
from galp_desktop.core.ages import ADULTS
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.reports.literacy.backtest import BacktestReport


def test_errors_that_hardly_differ_are_a_tie_even_if_they_round_apart():
    sizes = {None: 4, Base.CONSTANT: 3, Base.TREND: 2.7, Base.REFINED: 2.53, Base.POOLED: 2.57}
    errors = {method: Errors(size, 0, 80) for method, size in sizes.items()}
    report = BacktestReport([], Selection())
    vars(report)["scores"] = [Score(ADULTS, None, 50, 500, errors)]
    closest, tie, *_ = report.verdict()
    assert closest.endswith("on average: Refined, Pooled.")
    assert tie == "A difference of under 0.1 points is a tie."
