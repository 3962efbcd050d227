"""The figures of docs/education-method.md that need the UN's and the Wittgenstein Centre's data."""

import numpy as np
import pytest

from tools import compare_education as compare


def test_the_identities_hold_in_every_country_and_scenario(reference):
    worst = compare.identities(reference)
    assert max(worst["single"], worst["unaccounted"], worst["matched"]) < 1e-9
    assert worst["least"] >= 0
    assert worst["gaps"] < 0.5


@pytest.mark.parametrize("country", compare.COUNTRIES)
def test_free_mode_is_within_2_percent_of_the_un_after_30_years(reference, country):
    errors = compare.free_mode_errors(reference, country)
    assert abs(errors["reference"]) < 2
    assert abs(errors["built-in"]) < 2
    assert abs(errors["residual"]) < 2


def test_scaling_brings_fertility_nearer_to_wpp_2024(reference):
    errors = np.abs([compare.fertility_errors(reference, each) for each in compare.COUNTRIES])
    scaled, unscaled = np.median(errors, axis=(0, 2))
    assert scaled < unscaled / 2


def test_the_documented_comparison_with_ssp2_is_the_current_one(reference, request):
    """SSP2 is no target: this only keeps the reported differences true."""
    page = (request.config.rootpath / "docs" / "education-method.md").read_text(encoding="utf-8")
    assert "\n".join(compare.ssp2_table(reference)) in page


def test_the_fertility_warning_catches_what_the_manual_says(reference, request):
    page = (request.config.rootpath / "docs" / "education-method.md").read_text(encoding="utf-8")
    assert "\n".join(compare.warnings_table(reference, (2015,))) in page
