import pytest
from hypothesis import given
from hypothesis import strategies as st

from galp_desktop.i18n.language import Language, use_language
from galp_desktop.reports.kit.rounding import (
    Change,
    percent_in_words,
    persons_in_words,
    points_in_words,
)


@pytest.mark.parametrize(
    ("count", "words"),
    [
        (0.3, "0"),
        (-0.3, "0"),
        (999.4, "999"),
        (12_345, "12,300"),
        (999_499, "999,000"),
        (999_501, "1.0 million"),
        (265_549_999, "265.5 million"),
        (999_960_000, "1,000 million"),
        (-2_540_000, "-2.5 million"),
    ],
)
def test_persons_are_rounded_as_in_a_statistical_release(count, words):
    assert persons_in_words(count) == words


@given(st.floats(1000, 1e10))
def test_rounded_persons_stay_within_five_percent(count):
    number, _, unit = persons_in_words(count).partition(" ")
    assert float(number.replace(",", "")) * (1e6 if unit else 1) == pytest.approx(count, rel=0.05)


def test_french_units_are_singular_below_two():
    french = {
        "{below_two:.1f} million": "{below_two:.1f} million",
        "{count:,.1f} million": "{count:,.1f} millions",
        "{below_two} points": "{below_two} point",
    }
    use_language(Language("fr", ",", " ", lambda text: french.get(text, text)))
    assert [persons_in_words(count) for count in (1.94e6, 1.96e6)] == [
        "1,9 million",
        "2,0 millions",
    ]
    assert [points_in_words(points) for points in (-0.5, 2)] == ["0,5 point", "2,0 points"]


def test_nearly_everybody_is_not_everybody():
    assert percent_in_words(99.96) == "over 99.9%"
    assert percent_in_words(100 - 1e-13) == "100.0%"
    assert percent_in_words(-1e-13) == "0.0%"


def test_a_change_that_rounding_hides_is_no_change():
    ways = [Change(50, after, percent_in_words) for after in (49.9, 49.96, 50.04, 50.1)]
    assert [way.rises - way.falls for way in ways] == [-1, 0, 0, 1]
