"""SYLK, PC-Axis and UNdata's XML. Every file but the reference one is synthetic."""

from datetime import date

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from galp_desktop.core.messages import InputError
from galp_desktop.tables.formats import grid
from galp_desktop.tables.formats.grid_files import read_book
from tests.locations import DATA

SYNTHETIC = DATA / "cases"
EXPORTS = ["redatam_sylk.xls", "pcaxis.px", "undata_export.xml"]
CUBE = 'CHARSET="ANSI";STUB="sex";HEADING="age";\nVALUES("sex")="M","F";VALUES("age")="15","16";\n'


@pytest.fixture
def read(tmp_path):
    def read(content, encoding="cp1252"):
        path = tmp_path / "export.txt"
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return read_book(path)

    return read


def filled(book):
    rows = ([cell for cell in row if cell != ""] for row in book.grids[0].rows)
    return [row for row in rows if row]


def refusal(read, content):
    with pytest.raises(InputError, match=r"^export\.txt: ") as raised:
        read(content)
    return raised.value.message.kind


def sylk(*records):
    return "\r\n".join(["ID;PWXL;N;E", *records, "E", ""])


@pytest.mark.parametrize(
    ("name", "row", "column", "value", "has_addresses"),
    [
        ("redatam_sylk.xls", 6, 11, 234_800, True),
        ("pcaxis.px", 47, 3, 151_200, False),
        ("undata_export.xml", 66, 9, 151_200, False),
    ],
)
def test_each_is_known_by_its_content(read, name, row, column, value, has_addresses):
    (sheet,) = read((SYNTHETIC / name).read_bytes()).grids
    assert (sheet.rows[row][column], sheet.has_addresses) == (value, has_addresses)


@pytest.mark.parametrize("name", EXPORTS)
def test_a_file_that_is_cut_short_is_refused(read, name):
    content = (SYNTHETIC / name).read_bytes().rstrip()
    for end in (len(content) // 3, len(content) // 2, -3, -1):
        assert refusal(read, content[:end]) in ("formats.cut_short", "formats.figures_miscounted")


@pytest.mark.parametrize("name", EXPORTS)
def test_the_limit_on_cells(read, monkeypatch, name):
    monkeypatch.setattr(grid, "MAX_CELLS", 90)
    assert refusal(read, (SYNTHETIC / name).read_bytes()) == "formats.too_large"


@pytest.mark.parametrize("name", EXPORTS)
@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], derandomize=True)
@given(share=st.floats(0, 1), noise=st.text('";,=()<>\n\x1b-09XYKPé', max_size=4))
def test_damage_gives_a_rectangle_or_a_refusal(read, name, share, noise):
    text = (SYNTHETIC / name).read_text("cp1252")
    at = int(share * len(text))
    try:
        (sheet,) = read(text[:at] + noise + text[at + 2 :]).grids
    except InputError:
        return
    assert {len(row) for row in sheet.rows} <= {sheet.width}


def test_sylk_keeps_the_position_that_cells_and_formats_last_set(read):
    records = ["B;Y9;X9", "C;Y1;X1;K1", "C;X2;K2", "C;Y2;K3", "F;SM5;X1 ", "F;W1 2 9", "C;K4"]
    book = read(sylk("PGeneral", *records, "C;Y3;K1.234;ER[-1]C", "F;SM5;Y9;X9"))
    assert book.grids[0].rows == [[1, 2], [4, 3], [1.234, ""]]


@pytest.mark.parametrize(
    ("field", "cell"),
    [
        ('"a;;b"', "a;b"),
        ('"Total;Y5"', "Total;Y5"),
        ('"say ""yes""";G', 'say "yes"'),
        ('"a\x1b :b\x1b#;"', "a b;"),
        ('"a\x1bNDnos y m\x1bNBas, \x1bNKca, 1\x1bNk"', "años y más, ça, 1º"),
        ('"Ya\x1bN| Kad\x1b/=n"', "Yaş Kadın"),
        ('"años"', "años"),
        ('"15"', "15"),
        ("12,5", "12,5"),
        ("#N/A", "#N/A"),
    ],
)
def test_sylk_values(read, field, cell):
    assert filled(read(sylk(f"C;Y1;X1;K{field}"))) == [[cell]]


def test_sylk_dates_are_dates(read):
    records = ["P;PGeneral", "P;Pd\\-mmm", "F;P1;Y1;X1", "C;K40465", "F;P0;X2", "C;K40465"]
    assert filled(read(sylk(*records))) == [[date(2010, 10, 14), 40465]]


def test_sylk_positions_that_cannot_be(read):
    assert refusal(read, sylk("C;Y0;X1;K1")) == "formats.cut_short"
    assert refusal(read, sylk("C;Y999999999;X9;K1")) == "formats.too_large"


def test_pcaxis_becomes_a_long_table_between_titles_and_notes(read):
    about = (
        'TITLE="Literacy; by s"\n"ex";UNITS="%";REFPERIOD="2010";\n'
        'NOTE="DATA=1; a 5" disk";\nSOURCE="Census";\n'
    )
    rows = filled(read(CUBE + about + 'DATA=\n1.234\t"..";\n"-",4;;\n'))
    assert rows[:-2] == [
        ["Literacy; by sex"],
        ["Reference period: 2010"],
        ["Unit: %"],
        ["sex", "age", "Value"],
        ["M", "15", 1.234],
        ["M", "16", ".."],
        ["F", "15", 0],
        ["F", "16", 4],
    ]
    assert rows[-1] == ["Source: Census"]


def test_pcaxis_units_that_differ_get_a_column(read):
    units = 'CONTVARIABLE="age";UNITS="persons";UNITS("16")="%";'
    assert filled(read(CUBE + units + "DATA=1 2 3 4;"))[:3] == [
        ["sex", "age", "Unit", "Value"],
        ["M", "15", "persons", 1],
        ["M", "16", "%", 2],
    ]


@pytest.mark.parametrize(("own", "header"), [("sv", ["Sex", "Age"]), ("fr", ["sex", "age"])])
def test_pcaxis_languages(read, own, header):
    english = 'STUB[en]="Sex";HEADING[en]="Age";VALUES[en]("Sex")="m","f";'
    english += 'VALUES[en]("Age")="15","16";'
    assert filled(read(f'LANGUAGE="{own}";{CUBE}{english}DATA=1 2 3 4;'))[0][:2] == header


@pytest.mark.parametrize(
    "years", ['TLIST(A1, "2010"-"2011")', 'TLIST(A1,"2010-2011")', 'TLIST(A1),"2010",\n"2011"']
)
def test_pcaxis_time_without_values(read, years):
    book = read(f'MATRIX="1";HEADING="year";TIMEVAL("year")={years};DATA=5 6;')
    assert filled(book)[1:] == [["2010", 5], ["2011", 6]]


def test_pcaxis_keys_leave_out_rows_of_zeros(read):
    keyed = CUBE + 'CODES("sex")="1","2";KEYS("sex")=CODES;DATA=\n'
    assert [row[2] for row in filled(read(keyed + '"2",3 4;'))[1:]] == [0, 0, 3, 4]
    for data in ('"3",3 4;', '"2",3 4\n"2",5 6;', '"2",3 4\n'):
        assert refusal(read, keyed + data) == "formats.cut_short"
    assert refusal(read, keyed + '"2",3;') == "formats.figures_miscounted"


@pytest.mark.parametrize("data", ["1 2 3;", "1 2 3 4 5;", "1,5 2,5 3,5 4,5;"])
def test_pcaxis_figures_must_match_the_labels(read, data):
    assert refusal(read, f"{CUBE}DATA={data}") == "formats.figures_miscounted"


@pytest.mark.parametrize(
    ("declared", "encoding", "title", "is_guess"),
    [
        ("windows-1250", "cp1250", "Płeć", False),
        ("iso-8859-15", "utf-8", "Año", False),
        ("iso-8859-15", "utf-16", "Año", False),
        ("iso-8859-15", "cp1252", "Año 15–19", True),
        ("utf-8", "cp1252", "Año", True),
        ("unknown", "cp850", "Población según años", True),
    ],
)
def test_pcaxis_code_pages(read, declared, encoding, title, is_guess):
    book = read(f'CODEPAGE="{declared}";TITLE="{title}";{CUBE}DATA=1 2 3 4;', encoding)
    assert (filled(book)[0], bool(book.notices)) == ([title], is_guess)


def test_a_real_pcaxis_file_adds_up(reference):
    rows = filled(read_book(reference / "office_tables/spain_population_no_literacy.px"))
    totals = {row[0]: row[3] for row in rows if row[1:3] == ["Total", "Total"]}
    assert totals["Varones"] + totals["Mujeres"] == totals["Ambos sexos"] == 95_258


def test_undata_keys_footnotes_and_missing_fields(read):
    xml = """<?xml version="1.0" encoding="utf-8"?>
    <Root xmlns:wb="urn:example"><data>
      <record><field name="Country" key="CIV">Côte d'Ivoire</field>
        <field name="Value">1.234</field><field name="Value Footnotes">1,2</field></record>
      <record><field name="Value"/><field name="Country">Mali</field></record>
    </data><footnotes><footnote fnSeqID="1">De jure.</footnote></footnotes></Root>"""
    assert read(xml, "utf-8-sig").grids[0].rows == [
        ("Country Code", "Country", "Value", "Value Footnotes"),
        ("CIV", "Côte d'Ivoire", 1.234, "1,2"),
        ("", "Mali", "", ""),
        ("", "", "", ""),
        ("footnoteSeqID", "Footnote", "", ""),
        ("1", "De jure.", "", ""),
    ]
