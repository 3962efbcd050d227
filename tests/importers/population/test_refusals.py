"""A file that cannot give a right population is refused, with the place and the correct."""

import gzip
import zipfile

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from galp_desktop.core.messages import InputError
from galp_desktop.importers.population.collection import read_collection
from galp_desktop.tables import streamed as sheets
from tests.importers.population.synthetic import (
    FIVES,
    SINGLE,
    YEARS,
    bulk_rows,
    portal_rows,
    sheet_rows,
    tidy_rows,
    write_csv,
    write_workbook,
)


def refusal(*paths, country="NAM"):
    with pytest.raises(InputError) as caught:
        read_collection(paths).population(country)
    return str(caught.value)


@pytest.mark.parametrize(
    ("column", "text", "expected"),
    [
        (0, "", "cell A201: This label is missing"),
        (1, "20211", 'cell B201: "20211" is not understood'),
        (2, "young", 'cell C201: "young" is not understood'),
        (3, "-5", 'cell D201: "-5" is not a number of persons'),
        (3, "inf", "cell D201"),
        (3, "12%", "cell D201"),
        (4, "...", 'cell E201: "..." is not a number'),
        (4, "", "cell E201: The number of persons is missing"),
    ],
)
@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_a_bad_cell_is_named(tmp_path, monkeypatch, suffix, column, text, expected):
    monkeypatch.setattr(sheets, "_CELLS_AT_ONCE", 400)
    rows = [["Title"], [], *tidy_rows()]
    rows[200][column] = text
    path = tmp_path / f"a.{suffix}"
    write_csv(path, rows) if suffix == "csv" else write_workbook(path, {"a": rows})
    assert expected in refusal(path)


@pytest.mark.parametrize("row", [1, 200])
@pytest.mark.parametrize("extra", [1, 2, 3])
def test_an_unquoted_thousands_comma_is_not_misread(tmp_path, row, extra):
    rows = tidy_rows()
    rows[row] += ["234"] * extra
    assert f"row {row + 1}: This row has more cells" in refusal(write_csv(tmp_path / "a.csv", rows))


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (tidy_rows(labels=SINGLE[:57] + SINGLE[59:]), "Male: These ages are missing: 57-58."),
        (tidy_rows(labels=SINGLE[20:]), "ages are missing: 0-19."),
        (tidy_rows(labels=SINGLE[:66]), "ages are missing: 66+."),
        (tidy_rows(labels=FIVES[:16]), "ages are missing: 80+."),
        (tidy_rows(labels=FIVES[:20]), "ages are missing: 100+."),
        (tidy_rows(labels=["0-14", "15+"]), "ages are missing: 15+."),
        (tidy_rows()[:-1], "2022, Male: These ages are missing: 100+."),
        ([row for row in tidy_rows() if row[1:3] != [2021, "0"]], "2021, Male: These ages are"),
        (bulk_rows()[:1], "cut short"),
        (tidy_rows([2020, 2040]), "years 2021 to 2039 are missing"),
        (tidy_rows(iso3="KEN"), "no figures for Namibia, only for: Kenya."),
        (tidy_rows(iso3="Khomas"), "None of these is a country: Khomas."),
        (tidy_rows()[:1], "no figures by age"),
        ([row[:4] for row in tidy_rows()], "2020, Female: There are no figures for this sex"),
        ([[*row[:2], *row[3:]] for row in tidy_rows()], "lacks these columns: age."),
        ([["year", "age", "total"], [2020, 0, 1]], "lacks males and females"),
        ([["year", "age", "value"], [2020, 0, 1]], "Nothing says which sex"),
        ([["year", "age", "sex", "literate"]], "table of literacy"),
        ([*tidy_rows(), ["NAM", 2020, 3, 1, 1]], "row 305: Namibia, 2020, Male, age 3: 1 persons"),
        (bulk_rows(variant="High"), "other variants (High)"),
        (bulk_rows()[:304], "only regions"),
        (portal_rows(indicator=64), "another indicator"),
        (sheet_rows("male", YEARS, title="{sex} deaths (thousands)"), "another measure"),
        (sheet_rows("male", YEARS, title="Percentage of {sex} population"), "another measure"),
        ([], "No population table"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_a_file_lacks_is_said(tmp_path, rows, expected):
    assert expected in refusal(write_csv(tmp_path / "a.csv", rows))


@pytest.mark.parametrize("other", ["WPP2022_x.csv", "WPP2024_1January.csv"])
def test_revisions_and_dates_do_not_mix(tmp_path, other):
    early = write_csv(tmp_path / "WPP2024_x.csv", bulk_rows())
    late = write_csv(tmp_path / other, bulk_rows(years=[2023]))
    assert "is not that of WPP2024_x.csv" in refusal(early, late)


def zipped(path, content):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("inside.csv", content)
    return path


def test_files_cut_short(tmp_path):
    plain = write_csv(tmp_path / "a.csv", bulk_rows(years=range(1950, 2000))).read_bytes()
    workbook = write_workbook(tmp_path / "a.xlsx", {"Estimates": sheet_rows("male", YEARS)})
    packed = (gzip.compress(plain), zipped(tmp_path / "z", plain).read_bytes())
    for content in (*packed, workbook.read_bytes(), plain[: plain.index(b"\n", -2000) + 31]):
        (tmp_path / "cut").write_bytes(content[:-30])
        assert "cut short" in refusal(tmp_path / "cut")


def test_files_with_a_password(tmp_path):
    content = bytearray(zipped(tmp_path / "a.zip", "year").read_bytes())
    content[content.index(b"PK\x01\x02") + 8] |= 1
    compound = b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le")
    for each in (content, compound):
        (tmp_path / "locked").write_bytes(each)
        assert "password" in refusal(tmp_path / "locked")


def test_files_of_another_type_and_files_that_are_not_there(tmp_path):
    (tmp_path / "a.csv").write_bytes(b"%PDF-1.7\n" + bytes(range(256)) * 2000)
    assert "No population table" in refusal(tmp_path / "a.csv")
    assert "no such file" in refusal(tmp_path / "b.csv")
    assert "folder" in refusal(tmp_path)


@pytest.mark.parametrize("limit", ["FILE_BYTES", "UNPACKED_BYTES", "ROWS", "COLUMNS"])
@pytest.mark.parametrize("packing", ["gz", "zip"])
def test_limits(tmp_path, monkeypatch, limit, packing):
    plain = write_csv(tmp_path / "a.csv", tidy_rows()).read_bytes()
    path = zipped(tmp_path / "packed", plain)
    if packing == "gz":
        path.write_bytes(gzip.compress(plain))
    monkeypatch.setattr(sheets, f"MAX_{limit}", 4)
    assert "past the limits" in refusal(path)


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.data())
def test_a_mangled_file_is_read_or_refused_but_never_crashes(tmp_path, data):
    path = write_csv(tmp_path / "a.csv", tidy_rows([2020], FIVES))
    content = path.read_text()
    start = data.draw(st.integers(0, len(content)))
    insert = data.draw(st.text(',;"\n\r\x00+-.05e é', max_size=4))
    mangled = content[:start] + insert + content[start + data.draw(st.integers(0, 30)) :]
    path.write_bytes(mangled.encode())
    try:
        outcome = read_collection([path]).population("NAM").female.min() >= 0
    except InputError as error:
        outcome = str(error).startswith("a.csv")
    assert outcome


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("WPP2019_POP_F07_1_BOTH_SEXES_saved_as.csv", "lacks males and females"),
        ("dataportal_wpp2022_age5_africa.csv", "only regions"),
        ("dataportal_wpp2022_age5_by_sex_resaved.csv", "ages are missing: 50+"),
        ("wcde_v3_easfr_download.csv", "No population table"),
    ],
)
def test_real_downloads_that_fall_short(reference, name, expected):
    assert expected in refusal(reference / "un_formats" / name)
