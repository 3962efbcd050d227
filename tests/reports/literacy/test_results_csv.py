import codecs
import csv
import io
import subprocess
import sys
from decimal import Decimal

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from galp_desktop.core.ages import ADULTS, Sex
from galp_desktop.i18n.language import Language, use_language
from galp_desktop.models.literacy.scenario import Scenario
from galp_desktop.reports.kit.csv_text import csv_field
from galp_desktop.reports.literacy.export import export
from galp_desktop.reports.literacy.result_sets import ResultSet
from galp_desktop.reports.literacy.results_csv import write_result_sets, write_results

HEADER = "country,area,scenario,year,sex,age_group,population,literate,illiterate,literacy_rate"


def printed(write, what):
    write(what, stream := io.StringIO())
    return list(csv.DictReader(io.StringIO(stream.getvalue())))


def test_india_has_the_papers_figures_under_every_scenario(india_study, tmp_path):
    export(india_study, tmp_path / "india.CSV")
    text = (tmp_path / "india.CSV").read_text("utf-8")
    assert text.startswith(HEADER)
    rows = list(csv.DictReader(io.StringIO(text)))
    assert len(rows) == 3 * 30 * 3 * 22
    women = [r for r in rows if (r["year"], r["sex"], r["age_group"]) == ("2015", "female", "15+")]
    assert [row["scenario"] for row in women[:2]] == ["trend", "constant"]
    assert [100 - float(row["literacy_rate"]) for row in women] == pytest.approx(
        [39, 41, 37], abs=2
    )


def test_printed_counts_add_up_and_give_the_rate_in_the_smallest_groups(synthetic_study):
    rows = printed(write_results, synthetic_study().projections)
    assert min(float(row["population"]) for row in rows) == 0
    for row in rows:
        population, literate = Decimal(row["population"]), Decimal(row["literate"])
        assert literate + Decimal(row["illiterate"]) == population
        assert not row["illiterate"].startswith("-")
        rate = float(row["literacy_rate"])
        assert not population or float(100 * literate / population) == pytest.approx(rate, abs=2e-3)


def test_the_language_changes_nothing(synthetic_study):
    english = printed(write_results, synthetic_study().projections)
    use_language(Language("xx", ",", " ", lambda text: f"«{text}»"))
    assert printed(write_results, synthetic_study().projections) == english


def test_a_later_column_is_empty_where_it_does_not_apply(synthetic_study):
    results = synthetic_study(sexes=[Sex.BOTH], last_year=2001).projection
    later = {"coverage": lambda sex: {ADULTS: np.array([80, 90.5])}}
    sets = [ResultSet("SDG: World", "", "nan", results, later), ResultSet("TUV", "", "", results)]
    rows = printed(write_result_sets, sets)
    covered = [(row["scenario"], row["year"], row["coverage"]) for row in rows if row["coverage"]]
    assert covered == [("nan", "2000", "80.000000"), ("nan", "2001", "90.500000")]


@given(st.text('=+-@;,"\t\r\n aé'))
def test_no_text_becomes_a_formula_under_either_separator(text):
    line = f"a,{csv_field(text)},b"
    assert len(next(csv.reader([line]))) == 3
    for separator in ",;":
        for cell in next(csv.reader([line], delimiter=separator)):
            assert not cell.lstrip().startswith(tuple("=+-@"))


def test_accents_get_the_mark_that_excel_needs(synthetic_study, tmp_path):
    export(synthetic_study(Scenario("Éducation, «tous»")), path := tmp_path / "résultats.csv")
    assert path.read_bytes().startswith(codecs.BOM_UTF8 + HEADER.encode())
    assert '"Éducation, «tous»"' in path.read_text("utf-8")


def test_csv_needs_no_heavy_library():
    script = "import sys, galp_desktop.reports.literacy.export; print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert not {"pandas", "openpyxl", "xlsxwriter", "PySide6"} & set(modules)


def test_youth_and_adults_alone_have_an_interval_around_their_rate(synthetic_study):
    rows = [row for row in printed(write_results, synthetic_study().projections) if row["lower_80"]]
    assert {row["age_group"] for row in rows} == {"15-24", "15+"}
    for row in rows[6:]:
        assert float(row["lower_80"]) < float(row["literacy_rate"]) < float(row["upper_80"])
