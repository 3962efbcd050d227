import shutil
import tempfile
import zipfile

import numpy as np
import pandas as pd
import pytest

from galp_desktop.api.surveys import SAMPLE, OpenSurvey
from galp_desktop.core.messages import CancelledError, InputError
from galp_desktop.importers.microdata import files, package_files, text_files
from galp_desktop.importers.microdata.detection import holds_records
from galp_desktop.locations import SAMPLES
from tests.surveys import LABELS, dhs, notice, one_is_literate, people, percent, tabulated, write

SUFFIXES = (".dta", ".sav", ".sas7bdat", ".xpt", ".csv")


def zipped(path, *members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for member in members:
            archive.write(member, f"Données/{member.name}")
    return path


def refusal(*paths):
    with pytest.raises(InputError) as caught:
        tabulated(*paths, change=one_is_literate)
    assert paths[-1].name in str(caught.value)
    return caught.value.message.kind


@pytest.fixture
def small_chunks(monkeypatch):
    monkeypatch.setattr(package_files, "_VALUES_A_CHUNK", 2800)  # ends exactly on the last record
    monkeypatch.setattr(package_files, "_VALUES_A_LONG_CHUNK", 2000)
    monkeypatch.setattr(text_files, "_CHUNK", 300)


@pytest.mark.parametrize("is_zipped", [False, True])
@pytest.mark.parametrize("suffix", SUFFIXES)
def test_every_format_in_several_chunks(tmp_path, small_chunks, monkeypatch, suffix, is_zipped):
    path = write(tmp_path / f"enquête 2020{suffix}", people())
    path = zipped(tmp_path / "all.zip", path) if is_zipped else path
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "no temporary file can be made here"))
    table = tabulated(path, change=one_is_literate)
    assert (percent(table, "male"), percent(table, "female")) == (80, 60)
    assert notice(table, "recipe").message["records"] == 1400
    assert holds_records(path)


@pytest.mark.parametrize("options", [{"compress": True}, {"row_compress": True}])
def test_compressed_spss(tmp_path, small_chunks, options):
    assert percent(tabulated(write(tmp_path / "a.sav", people(), **options)), "female") == 60


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8-sig", "utf-16"])
def test_csv_with_semicolons_decimal_commas_and_words(tmp_path, encoding):
    frame = pd.DataFrame(
        {
            "Sexe": people().sex.map({1: "Masculin", 2: "Féminin"}),
            "Âge": people().age,
            "Sait lire et écrire": people().literate.map({1: "Oui", 2: "Non"}),
            "Pondération": people().literate.map({1: 1.5, 2: 2.25}),
        }
    )
    path = write(tmp_path / "a.csv", frame, sep=";", decimal=",", encoding=encoding)
    assert percent(tabulated(path), "female") == 50  # 6 * 1.5 against 4 * 2.25


def test_weights_among_words_are_still_read(tmp_path):
    frame = people().astype({"weight": object})
    frame.loc[frame.literate == 2, "weight"] = "150,0"
    frame.loc[frame.age == 30, "weight"] = "n/d"
    table = tabulated(write(tmp_path / "a.csv", frame, sep=";"), change=one_is_literate)
    assert percent(table, "female") == 50
    assert notice(table, "without_weight").message["count"] == 20


@pytest.mark.parametrize(
    ("version", "encoding", "label"),
    [(13, "cp1252", "Féminin"), (13, "utf-8", "Féminin"), (14, "cp1252", "Féminin à côté")],
)
def test_labels_in_an_encoding_that_the_file_does_not_state(tmp_path, version, encoding, label):
    content = label.encode(encoding)
    labels = LABELS | {"sex": {1: "Masculin", 2: "#" * len(content)}}
    path = write(tmp_path / "a.dta", people(), labels, version=version)
    path.write_bytes(path.read_bytes().replace(b"#" * len(content), content))
    assert OpenSurvey([path]).survey.find("sex").labels["2"] == label
    assert percent(tabulated(path), "female") == 60


def test_user_missing_values_of_spss(tmp_path):
    frame = people().astype(float)
    frame.loc[frame.age == 20, "literate"] = 5
    frame.loc[frame.age == 21, "age"] = 70.5
    frame.loc[frame.age == 22, "weight"] = 9999
    missing = {"literate": [{"lo": 4, "hi": 6}], "age": [70.5], "weight": [9999]}
    labels = LABELS | {"literate": {1: "Yes", 2: "No", 5: "Absent"}}
    table = tabulated(write(tmp_path / "a.sav", frame, labels, missing_ranges=missing))
    assert percent(table, "female") == 60
    kinds = ("left_out", "unknown_age", "without_weight")
    assert [notice(table, kind).message["count"] for kind in kinds] == [20, 20, 20]


def test_extended_missing_values_of_stata(tmp_path):
    frame = people().astype({"literate": object, "weight": object})
    frame.loc[frame.age == 20, "literate"] = "a"
    frame.loc[frame.age == 21, "weight"] = "b"
    frame.loc[frame.age == 22, "literate"] = np.nan
    labels = LABELS | {"literate": {1: "Yes", 2: "No", "a": "Away"}}
    missing = {"literate": ["a"], "weight": ["b"]}
    table = tabulated(write(tmp_path / "a.dta", frame, labels, missing_user_values=missing))
    assert percent(table, "female") == 60
    assert ".a Away (20); (blank) (20)" in notice(table, "left_out").text


def test_the_persons_are_found_among_the_members_of_a_zip(tmp_path):
    households = write(tmp_path / "households.dta", pd.concat([people()[["weight"]]] * 9))
    note = tmp_path / "readme.txt"
    note.write_text("Read me")
    path = zipped(tmp_path / "all.zip", households, note, write(tmp_path / "p.dta", people()))
    assert "Données/p.dta" in notice(tabulated(path), "member").text
    assert len(OpenSurvey([path], member="households.dta").survey.variables) == 1
    with pytest.raises(InputError, match=r"It holds: .*p\.dta"):
        OpenSurvey([path], member="other.dta")


def test_files_with_the_same_variables_are_joined(tmp_path):
    men, women = (write(tmp_path / f"{sex}.sav", each) for sex, each in people().groupby("sex"))
    assert percent(tabulated(men, women, men), "both") == 70
    assert refusal(men, write(tmp_path / "b.sav", people().assign(x=1))) == "survey.not_together"


@pytest.mark.parametrize("suffix", [".dta", ".sav", ".sas7bdat", ".zip"])
@pytest.mark.parametrize("kept", [0, 0.01, 0.6])
def test_a_file_that_is_cut_short_is_refused(tmp_path, suffix, kept):
    path = write(tmp_path / f"a{suffix.replace('.zip', '.dta')}", people())
    path = zipped(tmp_path / "a.zip", path) if suffix == ".zip" else path
    path.write_bytes(path.read_bytes()[: int(kept * path.stat().st_size)])
    assert refusal(path) == "survey_file.damaged"


def test_other_refusals(tmp_path, monkeypatch):
    assert refusal(write(tmp_path / "a.csv", people(), header=False)) == "survey_file.no_header"
    assert refusal(write(tmp_path / "a.csv", people()[:0])) == "survey_file.no_records"
    assert refusal(SAMPLES / "india_2001.xlsx") == "survey_file.unknown_format"
    assert refusal(zipped(tmp_path / "a.zip", SAMPLES / "README.md")) == "survey_file.empty_zip"
    assert refusal(tmp_path / "gone.dta") == "files.missing"
    monkeypatch.setattr(files, "MOST_RECORDS", 1000)
    for suffix in (".dta", ".csv"):
        assert refusal(write(tmp_path / f"a{suffix}", people())) == "survey_file.too_many_records"
    monkeypatch.setattr(files, "MOST_BYTES", 1000)
    assert refusal(tmp_path / "a.dta") == "survey_file.too_large"


@pytest.mark.parametrize("suffix", [".dta", ".sav", ".csv"])
def test_progress_and_cancel(tmp_path, suffix):
    opened = OpenSurvey([write(tmp_path / f"a{suffix}", pd.concat([people()] * 30))])
    told = []

    def cancel(done):
        if done > 0.3:
            raise CancelledError

    with pytest.raises(CancelledError):
        opened.prepare(opened.proposed(), cancel)
    opened.prepare(opened.proposed(), told.append)
    assert len(set(told)) > 2
    assert told == sorted(told)
    assert told[-1] == pytest.approx(1, abs=0.1)


def test_a_change_of_ticks_reads_nothing(tmp_path):
    path = shutil.copy(SAMPLE, tmp_path / "a.sav")
    opened = OpenSurvey([path])
    recipe = opened.prepare(opened.proposed())
    before = percent(opened.tabulate(recipe), "female")
    path.unlink()
    wider = recipe.with_answer("2", recipe.answers["1"])
    assert percent(opened.tabulate(opened.prepare(wider)), "female") > before


def test_tables_are_not_taken_for_records(tmp_path):
    tables = [*SAMPLES.rglob("*.csv"), *(SAMPLES.parent / "tests" / "data").rglob("*.csv")]
    assert [path.name for path in tables if holds_records(path) and "micro" not in path.name] == []
    long = people().groupby(["sex", "age", "literate"], as_index=False).weight.sum()
    assert not holds_records(write(tmp_path / "a.csv", long.rename(columns={"weight": "value"})))
    assert holds_records(write(tmp_path / "a.csv", people().drop(columns="weight")))
    assert holds_records(write(tmp_path / "a.csv", dhs()))
