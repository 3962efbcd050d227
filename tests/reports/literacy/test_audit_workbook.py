"""Saving through openpyxl drops the stored values, so LibreOffice has to compute every cell."""

import re
from dataclasses import replace

import numpy as np
import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from galp_desktop.core.ages import Sex
from galp_desktop.models.literacy.indicators import result_rows
from galp_desktop.models.literacy.scenario import AdultRule, AdultUnit, Base, EntryRule, Scenario
from galp_desktop.reports.kit.options import ReportOptions
from galp_desktop.reports.literacy.export import export
from galp_desktop.reports.literacy.result_sets import whole_series
from tests.synthetic_evidence import POOLED, evidence_study, study_to_49

MALE, FEMALE, BOTH = Sex
EVERY_KIND = Scenario(
    "every kind of rule",
    Base.TREND,
    entries=(
        EntryRule(FEMALE, (1995, 2003), 70),
        EntryRule(BOTH, (2004, 2009), 99, reach=True),
        EntryRule(MALE, (2006, 2020), 50, reach=True),
        EntryRule(FEMALE, (2003, 2003), 60),
    ),
    adults=(
        AdultRule(FEMALE, (15, 30), (1999, 2006), 9),
        AdultRule(BOTH, (20, 100), (2003, 2004), 40, AdultUnit.PERCENT_OF_ILLITERATE),
        AdultRule(BOTH, (25, 100), (2004, 2030), 6, AdultUnit.PERSONS),
        AdultRule(BOTH, (60, 100), (2005, 2007), -15, AdultUnit.PERSONS),
        AdultRule(MALE, (80, 100), (2002, 2008), -3, AdultUnit.PERSONS),
        AdultRule(FEMALE, (90, 100), (2001, 2001), 4, AdultUnit.PERSONS),
        AdultRule(BOTH, (15, 70), (2001, 2006), 400, AdultUnit.LEARNERS),
        AdultRule(FEMALE, (33, 34), (2003, 2005), 90_000, AdultUnit.LEARNERS),
        AdultRule(MALE, (20, 100), (2002, 2004), -150, AdultUnit.LEARNERS),
        AdultRule(MALE, (40, 45), (2002, 2005), -35),
        AdultRule(MALE, (30, 35), (2010, 2011), -80, AdultUnit.PERCENT_OF_ILLITERATE),
        AdultRule(MALE, (30, 35), (2040, 2050), 5),
    ),
)


def cells(path):
    book = CalamineWorkbook.from_path(path)
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def without_values(path, edit=lambda book: None):
    book = openpyxl.load_workbook(path)
    edit(book)
    book.save(bare := path.with_stem(f"{path.stem} bare"))
    youngest_at_jump_off = (row for row in cells(bare)["Results"] if row[3] in (2000, 2001))
    assert next(youngest_at_jump_off)[6:] == [""] * 4
    return bare


def assert_results_match(path, study):
    found = cells(path)["Results"][1:]
    expected = [row for each in whole_series(study) for row in result_rows(each)]
    assert [row[3:6] for row in found] == [[row.year, row.sex, str(row[2])] for row in expected]
    figures = np.array([[np.nan if cell == "" else cell for cell in row[6:]] for row in found])
    engine = np.array([row[3:] for row in expected])
    np.testing.assert_allclose(figures[:, 3], engine[:, 3], rtol=0, atol=1e-6)
    np.testing.assert_allclose(figures[:, :3], engine[:, :3], rtol=1e-11, atol=1e-6)


def yellow_cell(sheet, year, nth=0):
    rows = (row for row in sheet.iter_rows() if row[0].value == year)
    return [cell for row in rows for cell in row if cell.fill.fgColor.rgb == "FFFFF8CC"][nth]


def test_libreoffice_computes_the_engines_results_and_every_stored_value(
    synthetic_study, libreoffice, tmp_path
):
    for_all = Scenario(
        "all", adults=(AdultRule(BOTH, (15, 49), (2001, 2003), 5, AdultUnit.PERSONS),)
    )
    studies = [
        replace(synthetic_study(Scenario.plain(Base.CONSTANT), EVERY_KIND), chosen=1),
        synthetic_study(for_all, sexes=[BOTH], last_year=2004),
        synthetic_study(sexes=[FEMALE], last_year=2004, youngest=1.0),
        synthetic_study(last_year=2000),
        synthetic_study(*(replace(EVERY_KIND, base=base) for base in Base), last_year=2005),
        evidence_study(replace(EVERY_KIND, base=Base.POOLED), last_year=2011),
        study_to_49(EVERY_KIND, POOLED, last_year=2005),
    ]
    assert any("was reduced" in notice.text for notice in studies[0].projection.notices)
    paths = [tmp_path / f"{number}.xlsx" for number in range(len(studies))]
    for study, path in zip(studies, paths, strict=True):
        export(study, path, formulas=True)

    computed = libreoffice(*map(without_values, paths))
    for study, stored, recomputed in zip(studies, paths, computed, strict=True):
        assert_results_match(recomputed, study)
        again = cells(recomputed)
        for name, rows in cells(stored).items():
            for row, other in zip(rows, again[name], strict=True):
                assert other == pytest.approx(row, abs=1e-6), name


def test_results_follow_a_changed_entry_rate_and_a_changed_amount(
    india_study, libreoffice, tmp_path
):
    study = replace(india_study, scenarios=india_study.scenarios[2:], chosen=0, last_year=2015)
    export(study, tmp_path / "audit.xlsx", formulas=True)

    def edit(book):
        yellow_cell(book["Entry rates"], 2005, nth=1).value = 12.5
        yellow_cell(book["Adult changes"], 2012).value = -20

    [computed] = libreoffice(without_values(tmp_path / "audit.xlsx", edit))
    [rule] = study.scenario.adults
    split = [((2010, 2011), rule.amount), ((2012, 2012), -20), ((2013, 2015), rule.amount)]
    edited = replace(
        study.scenario.with_entry_rates({(FEMALE, 2005): 12.5}),
        adults=tuple(replace(rule, years=years, amount=amount) for years, amount in split),
    )
    changed = study.with_scenario(edited)
    assert changed.projection.rate(2015, FEMALE) < study.projection.rate(2015, FEMALE) - 1
    assert_results_match(computed, changed)


def test_values_are_stored_beside_plain_formulas(synthetic_study, tmp_path):
    study = synthetic_study(EVERY_KIND)
    export(study, tmp_path / "audit.xlsx", formulas=True)
    assert_results_match(tmp_path / "audit.xlsx", study)

    book = openpyxl.load_workbook(tmp_path / "audit.xlsx")
    assert {cell.data_type for row in book["Results"]["G2:J859"] for cell in row} == {"f"}
    formulas = [
        cell.value for sheet in book for row in sheet for cell in row if cell.data_type == "f"
    ]
    assert set(re.findall(r"([A-Z.]+)\(", " ".join(formulas))) == {
        *("SUM", "SUMPRODUCT", "AVERAGE", "IF", "MIN", "MAX", "LN", "EXP", "SLOPE", "INTERCEPT")
    }


@pytest.mark.parametrize(("wanted", "year"), [(2005, 2005), (1900, 2000)])
def test_the_guide_follows_the_report_year_and_the_datas_name(
    synthetic_study, tmp_path, wanted, year
):
    study, path = synthetic_study(), tmp_path / "audit.xlsx"
    export(study, path, ReportOptions(wanted, "Our own census"), formulas=True)
    guide, sources = cells(path)["Guide"], cells(path)["Sources"]
    assert "Data: Our own census." in str(guide)
    assert "Our own census" in str(sources)
    assert ("1900" in str(guide)) is (wanted != year)
    firsts = [row[0] for row in guide]
    below = guide[firsts.index(f"Adult literacy, {year} (%)") :]
    rates = next(row for row in below if row[0].startswith("1. "))
    expected = [study.projection.rate(year, sex) for sex in study.projection.sexes]
    assert [each for each in rates[1:] if each != ""] == pytest.approx(expected * 2)
