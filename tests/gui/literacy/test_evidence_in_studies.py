"""Each study carries all the observations of its place. The rates are synthetic."""

from dataclasses import replace

import pytest

from galp_desktop.api.library import keep_table, library_observations
from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.places import SourceFile
from galp_desktop.models.literacy.table import LiteracyTable, Measure, Observation
from tests.gui.driving import banner, choose_base, drop, go_to, pick_country

WHOLE = {"15-24": 0.8, "25-64": 0.6, "65+": 0.3}
TO_49 = {"15-24": 0.9, "25-49": 0.7}


def table_of(country, year, rates, source="Synthetic survey"):
    rows = tuple(
        Observation(AgeGroup.parse(ages), stated_rate=rate, standard_error=0.01, sample_size=900)
        for ages, rate in rates.items()
    )
    by_sex = {Sex.MALE: rows, Sex.FEMALE: rows}
    return LiteracyTable(country, year, by_sex, "", SourceFile(source, ""), (), Measure.TESTED)


def years(window):
    return [each.year for each in window.document.study.baseline.observations]


def leave_out(window, year):
    study = window.document.study
    (observed,) = (each for each in study.baseline.observations if each.year == year)
    baseline = study.baseline.with_left_out(observed, "Doubtful")
    window.document.edit("Leave out", replace(study, baseline=baseline))


def left_out(window):
    return [each.year for each in window.document.study.baseline.observations if each.left_out]


def test_a_sample_carries_the_other_samples_of_its_place(india):
    assert years(india) == [2001, 2011]
    assert india.undo_stack.isClean()


def test_a_table_without_a_file_is_opened_and_is_there_at_the_next_start(start):
    table = table_of("MLI", 2018, WHOLE)
    window = start()
    window.document.take_table(table)
    assert window.document.study.baseline.table is table
    assert library_observations(["Mali"]).tables == [table]
    later = start()
    pick_country(later, "Mali 2018")
    choose_base(later, "trend")
    assert later.document.study.projection.rate(2018, ages="15-24") == pytest.approx(80)


def test_a_table_that_stops_at_49_joins_the_evidence_and_starts_only_when_opened(india):
    india.document.take_table(table_of("IND", 2020, TO_49))
    assert (india.document.study.key[2], years(india)) == (2001, [2001, 2011, 2020])
    assert "joins the evidence" in banner(india)
    assert ("IND", "", 2020) not in india.document.in_library
    india.undo_stack.undo()
    assert years(india) == [2001, 2011]
    india.document.open(("IND", "", 2020))
    assert (india.document.study.key[2], years(india)) == (2020, [2001, 2011, 2020])


def test_a_place_with_nothing_else_starts_from_its_table_that_stops_at_49(window):
    window.document.take_table(table_of("MLI", 2018, TO_49))
    assert window.document.study.key == ("MLI", "", 2018)
    assert not window.document.study.baseline.is_fitted


def test_a_lone_group_opens_with_the_pooled_base_and_a_correction_replaces_it(window):
    for rate in (0.5, 0.7):
        window.document.take_table(table_of("MLI", 2018, {"15-24": rate}))
        study = window.document.study
        assert (study.baseline.is_fitted, study.scenario.base) == (True, "pooled")
        assert study.projection.rate(2018, ages="15-24") == pytest.approx(100 * rate, abs=2)
        assert years(window) == [2018]


def test_an_open_table_follows_its_correction_in_the_library(window):
    window.document.take_table(table_of("MLI", 2018, WHOLE))
    keep_table(table_of("MLI", 2018, WHOLE | {"15-24": 0.85}))
    window.document.follow_library()
    baseline = window.document.study.baseline
    assert baseline.percent_literate(Sex.MALE, AgeGroup(15, 24)) == pytest.approx(85)
    assert [each.rates[0].rate for each in baseline.observations] == [0.85]


def test_a_listed_file_with_a_lone_group_joins_the_evidence(india, tmp_path):
    path = tmp_path / "youth.csv"
    path.write_text("country,year,sex,age_from,age_to,rate\nIndia,2020,both,15,24,90\n", "utf-8")
    drop(india, path)
    preview = india.workspace.page.importer.preview
    if preview.isVisible():
        preview.accept_button.click()
    assert (india.document.study.key[2], years(india)) == (2001, [2001, 2011, 2020])
    steps = india.undo_stack.count()
    pick_country(india, "India 2020")
    assert "joins the evidence" in banner(india)
    assert india.undo_stack.count() == steps


def test_what_is_left_out_stays_out_through_graduation_population_and_reading_again(india):
    keep_table(table_of("IND", 2020, WHOLE))
    india.document.follow_library()
    leave_out(india, 2011)
    page = go_to(india, "initialize")
    before = india.document.study.baseline.graduation
    page.graduation.activated.emit(1 - page.graduation.currentIndex())
    assert india.document.study.baseline.graduation != before
    india.document.use_stored_population()
    india.document.read_again()
    assert (years(india), left_out(india)) == ([2001, 2011, 2020], [2011])
    pick_country(india, "India 2020")
    assert left_out(india) == [2011]


def test_the_evidence_follows_the_other_tables_and_the_list(india):
    document = india.document
    document.edit("Add", replace(document.study, other_tables=(table_of("IND", 1991, WHOLE),)))
    assert years(india) == [1991, 2001, 2011]
    document.edit("Remove", replace(document.study, other_tables=()))
    assert years(india) == [2001, 2011]
    document.forget(("IND", "", 2011))
    assert years(india) == [2001]
