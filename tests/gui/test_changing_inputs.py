"""Tables and populations that change under an open study. The populations are synthetic."""

import shutil
from pathlib import Path

import pytest

from galp_desktop.cli.main import main
from galp_desktop.core.population import ReferenceDate
from galp_desktop.locations import SAMPLES
from galp_desktop.storage.population import store as populations_store
from galp_desktop.storage.population.sources import import_population
from tests.gui.driving import banner, click, drop, go_to
from tests.locations import CENSUS

INDIA_2001, INDIA_2011 = ("IND", "", 2001), ("IND", "", 2011)


def flat_population(path, first=2000, last=2050, slip=None):
    """Six million of each sex at each age, but ten times as many women at `slip`."""
    lines = (
        f"IND,{year},{age},6000001,{6000001 * (10 if (year, age) == slip else 1)}\n"
        for year in range(first, last + 1)
        for age in range(101)
    )
    path.write_text("iso3,year,age,male,female\n" + "".join(lines), encoding="utf-8")
    return path


def source(document, key=INDIA_2001):
    return document.studies[key].baseline.population.source


def test_a_changed_file_is_a_warning_on_every_page_until_it_is_read_again(window, tmp_path):
    drop(window, own := Path(shutil.copy(CENSUS / "india_2001.csv", tmp_path / "own.csv")))
    own.write_bytes(own.read_bytes() + b"\n")
    window.document.warn_if_file_changed()
    page = go_to(window, "export")
    assert "own.csv has changed" in banner(window)
    assert "own.csv has changed" in page.notices.item(0).text()
    click(go_to(window, "initialize").read_again)
    assert banner(window) == ""
    window.undo_stack.undo()
    assert "own.csv has changed" in banner(window)


def test_a_refused_table_does_not_take_over_the_list(india, tmp_path):
    drop(india, SAMPLES / "scenarios" / "india_4_all_girls_literate.toml")
    rows = "".join(f"IND,2001,both,{a},{a + 4 if a < 60 else ''},70\n" for a in range(15, 65, 5))
    (tmp_path / "both.csv").write_text(f"iso3,year,sex,age_from,age_to,rate\n{rows}")
    drop(india, tmp_path / "both.csv")
    assert india.document.study.baseline.table.source.name == "india_2001.xlsx"
    assert india.document.file.is_sample


def test_an_undone_population_file_stays_undone(india, tmp_path):
    document = india.document
    document.use_population_file(path := flat_population(tmp_path / "own.csv", last=2026))
    assert (document.file.population, document.study.last_year) == (path, 2026)
    india.undo_stack.undo()
    assert document.file.population is None
    india.undo_stack.redo()
    assert document.file.population == path
    document.use_population_file(None)
    document.read_again()
    assert (source(document), document.study.last_year) == ("UN WPP 2024", 2050)


def test_a_project_keeps_its_own_population_without_the_file(india, answer, tmp_path, capsys):
    document = india.document
    document.use_population_file(path := flat_population(tmp_path / "own.csv"))
    answer(project := tmp_path / "own.galp")
    india.projects.save()
    path.unlink()
    india.projects.open(project)
    document.read_again()
    assert source(document) == "own.csv"
    populations_store.set_reference_date(ReferenceDate.JANUARY)
    document.use_stored_population()
    assert document.study.baseline.population.description == "own.csv, interpolated, 1 January"
    main(["project", str(project), "--reference-date", "january"])
    assert "own.csv, interpolated, 1 January" in capsys.readouterr().out


def test_a_table_that_the_new_population_misses_is_named_and_stops_no_other(india, tmp_path):
    document = india.document
    document.open(INDIA_2011)
    document.open(INDIA_2001)
    import_population([flat_population(tmp_path / "late.csv", first=2005)])
    document.use_stored_population()
    assert (source(document), source(document, INDIA_2011)) == ("UN WPP 2024", "late.csv")
    assert document.study.key == INDIA_2001
    assert "India 2001 keeps its old population" in banner(india)


@pytest.mark.parametrize(("slip", "count"), [(None, 0), ((2015, 40), 1)])
def test_a_slipped_digit_in_a_population_is_a_warning(india, tmp_path, slip, count):
    india.document.use_population_file(flat_population(tmp_path / "own.csv", slip=slip))
    notices = india.document.study.projection.notices
    said = "Female: those aged 40 in 2015 are 60,000,010"
    assert sum(each.warning and said in each.text for each in notices) == count
    assert sum("a year earlier" in each.text for each in notices) == count
