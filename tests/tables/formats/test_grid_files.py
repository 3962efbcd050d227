"""Every format, encoding and limit, on synthetic files."""

import gzip
import struct
import zipfile

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from openpyxl import Workbook
from openpyxl.styles import Font

from galp_desktop.core.messages import CancelledError, InputError
from galp_desktop.importers.folders import list_files
from galp_desktop.locations import SAMPLES
from galp_desktop.tables.formats import grid, grid_files, text, workbook
from galp_desktop.tables.formats.grid_files import read_book

ROWS = [["Âge", "Alphabétisés", "Año"], ["15 à 19", "87,5", "2,001"], ["20 à 24", "80,1", ""]]
SAMPLE = (SAMPLES / "india_2001.xlsx").read_bytes()


def written(tmp_path, content, name="table.csv"):
    (tmp_path / name).write_bytes(content)
    return tmp_path / name


def packed(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252", "cp850", "mac-roman"],
)
@pytest.mark.parametrize(("separator", "newline"), [(";", "\r\n"), ("\t", "\n"), ("|", "\r")])
def test_encodings_and_separators(tmp_path, encoding, separator, newline):
    content = newline.join(separator.join(row) for row in ROWS).encode(encoding)
    book = read_book(written(tmp_path, content))
    assert book.grids[0].rows == list(map(tuple, ROWS))
    assert bool(book.notices) == (not encoding.startswith("utf"))


def test_a_declared_separator_keeps_the_numbers_of_the_lines(tmp_path):
    assert read_book(written(tmp_path, b"sep=:\na:b\n")).grids[0].rows == [("", ""), ("a", "b")]


def test_cells_keep_their_addresses_whatever_the_ending(tmp_path):
    book = Workbook()
    book.active["C3"] = 5
    book.save(tmp_path / "table.xls")
    assert read_book(tmp_path / "table.xls").grids[0].rows == [[""] * 3, [""] * 3, ["", "", 5.0]]


def ods(path, more_cells="", more_rows=""):
    names = " ".join(
        f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"'
        for n in ("office", "table", "text")
    )
    content = (
        f"<office:document-content {names}><office:body><office:spreadsheet>"
        '<table:table table:name="Un"><table:table-row>'
        '<table:table-cell office:value-type="string"><text:p>15-19</text:p></table:table-cell>'
        '<table:table-cell office:value-type="float" office:value="87.5"/>'
        f'<table:table-cell table:number-columns-repeated="1000"/>{more_cells}</table:table-row>'
        '<table:table-row table:number-rows-repeated="1048570">'
        '<table:table-cell table:number-columns-repeated="16384"/></table:table-row>'
        f"{more_rows}</table:table></office:spreadsheet></office:body></office:document-content>"
    )
    parts = {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "META-INF/manifest.xml": "<manifest/>",
        "content.xml": content,
    }
    return packed(path, parts)


def test_ods(tmp_path):
    book = read_book(ods(tmp_path / "table.ods"))
    assert [(sheet.name, sheet.rows) for sheet in book.grids] == [("Un", [["15-19", 87.5]])]
    assert not book.notices


def test_stray_cells_in_an_ods_sheet_are_left_out(tmp_path):
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    below = f"<table:table-row>{cell.format('below')}</table:table-row>"
    book = read_book(ods(tmp_path / "table.ods", cell.format("right"), below))
    assert book.grids[0].rows == [["15-19", 87.5]]
    assert '"below", "right"' in book.notices[0].text


def xls(path, numbers):
    """A compound file of one table of sectors, one of names, and a workbook of one sheet."""

    def record(kind, content=b""):
        return struct.pack("<2H", kind, len(content)) + content

    def start(kind):
        return record(0x809, struct.pack("<2H12x", 0x600, kind))

    def entry(name, kind, child, first, length):
        label = f"{name}\0".encode("utf-16-le")
        return struct.pack(
            "<64sHBx3i36x2I4x", label, len(label), kind, -1, -1, child, first, length
        )

    last_row, last_column = max(numbers)
    stream = start(5) + record(0x85, struct.pack("<IHBB2s", 38, 0, 2, 0, b"Un")) + record(10)
    stream += start(16) + record(
        0x200, struct.pack("<2I3H", 0, last_row + 1, 0, last_column + 1, 0)
    )
    for (row, column), number in numbers.items():
        stream += record(0x203, struct.pack("<3Hd", row, column, 0, number))
    end, free = 0xFFFFFFFE, 0xFFFFFFFF
    head = struct.pack("<8s16x5H6x", bytes.fromhex("d0cf11e0a1b11ae1"), 62, 3, 0xFFFE, 9, 6)
    head += struct.pack("<118I", 0, 1, 1, 0, 4096, end, 0, end, 0, 0, *[free] * 108)
    sectors = struct.pack("<128I", 0xFFFFFFFD, end, *range(3, 10), end, *[free] * 118)
    names = entry("Root Entry", 5, 1, end, 0) + entry("Workbook", 2, -1, 2, 4096) + bytes(256)
    path.write_bytes(head + sectors + names + (stream + record(10)).ljust(4096, b"\0"))
    return path


def test_stray_cells_in_an_xls_sheet_are_left_out(tmp_path):
    book = read_book(xls(tmp_path / "table.xls", {(0, 0): 15, (1, 1): 87.5, (64_999, 255): 1}))
    assert book.grids[0].rows == [[15.0, ""], ["", 87.5]]
    assert "IV65000" in book.notices[0].text
    with pytest.raises(InputError, match="past the limits"):
        read_book(xls(tmp_path / "table.xls", {(60_000 + row, 255): 1 for row in range(30)}))


def xlsb(path, numbers):
    def record(kind, content=b""):
        head = bytes([kind]) if kind < 128 else bytes([kind & 127 | 128, kind >> 7])
        return head + bytes([len(content)]) + content

    def wide(words):
        return struct.pack("<I", len(words)) + words.encode("utf-16-le")

    last_row, last_column = max(numbers)
    sheet = record(129) + record(148, struct.pack("<4I", 0, last_row, 0, last_column)) + record(145)
    for (row, column), number in numbers.items():
        sheet += record(0, struct.pack("<I", row) + bytes(21))
        sheet += record(5, struct.pack("<IId", column, 0, number))
    listed = record(156, struct.pack("<II", 0, 1) + wide("rId1") + wide("Un"))
    relation = '<Relationships><Relationship Id="rId1" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/{}" Target="{}"/></Relationships>'  # noqa: E501
    parts = {
        "_rels/.rels": relation.format("officeDocument", "xl/workbook.bin"),
        "xl/workbook.bin": record(131)
        + record(143)
        + listed
        + record(144)
        + record(157)
        + record(132),
        "xl/_rels/workbook.bin.rels": relation.format("worksheet", "worksheets/sheet1.bin"),
        "xl/worksheets/sheet1.bin": sheet + record(146) + record(130),
    }
    return packed(path, parts)


def test_xlsb(tmp_path):
    (sheet,) = read_book(xlsb(tmp_path / "table.xlsb", {(0, 0): 15, (1, 1): 87.5})).grids
    assert sheet.rows == [[15.0, ""], ["", 87.5]]
    with pytest.raises(InputError, match="past the limits"):
        read_book(xlsb(tmp_path / "table.xlsb", {(0, 0): 15, (9_999, 999): 1}))


@pytest.mark.parametrize("value", [None, " "])
def test_a_huge_used_range_that_is_empty(tmp_path, value):
    book = Workbook()
    book.active["A1"], book.active["XFD1048576"] = 5, value
    book.active["XFD1048576"].font = Font(bold=True)
    book.save(tmp_path / "table.xlsx")
    read = read_book(tmp_path / "table.xlsx")
    assert read.grids[0].rows == [[5.0]]
    assert ["XFD1048576" in notice.text for notice in read.notices] == [True] * bool(value)


def test_many_far_cells_are_past_the_limits(tmp_path):
    book = Workbook()
    for row in range(1, 30):
        book.active.cell(10_000 + row, 1_000, 1)
    book.save(tmp_path / "table.xlsx")
    with pytest.raises(InputError, match="past the limits"):
        read_book(tmp_path / "table.xlsx")


@pytest.mark.parametrize(
    ("module", "limit", "content"),
    [
        (grid_files, "MAX_FILE_BYTES", SAMPLE),
        (workbook, "MAX_UNPACKED_BYTES", SAMPLE),
        (workbook, "MAX_SHEETS", SAMPLE),
        (grid, "MAX_CELLS", SAMPLE),
        (grid, "MAX_CELLS", b"a,b\n"),
    ],
    ids=["file", "unpacked", "sheets", "cells", "cells of text"],
)
def test_each_limit(tmp_path, monkeypatch, module, limit, content):
    monkeypatch.setattr(module, limit, 0)
    with pytest.raises(InputError, match="past the limits"):
        read_book(written(tmp_path, content))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (SAMPLE[:3000], "cut short"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "cut short"),
        (b"\xd0\xcf\x11\xe0" + bytes(600) + "EncryptedPackage".encode("utf-16-le"), "password"),
        (b"%PDF-1.7\n", "neither a workbook nor a CSV"),
        (b"<html><table>", "save it as .xlsx"),
        (b"\x89PNG\r\n\x1a\n" + bytes(range(256)), "neither a workbook nor a CSV"),
        (b'a,"b\n' + b"1,2\n" * 40_000, "quotation mark"),
    ],
    ids=["empty", "cut xlsx", "cut xls", "encrypted", "pdf", "html", "picture", "open quote"],
)
def test_files_that_are_no_tables(tmp_path, content, message):
    with pytest.raises(InputError, match=f"table.xlsx.*{message}"):
        read_book(written(tmp_path, content, "table.xlsx"))


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.integers(0, len(SAMPLE) - 1), st.binary(min_size=1, max_size=8))
def test_a_damaged_workbook_is_refused_or_unharmed(tmp_path, at, noise):
    whole = read_book(written(tmp_path, SAMPLE)).grids[0].rows
    try:
        book = read_book(written(tmp_path, SAMPLE[:at] + noise + SAMPLE[at + len(noise) :]))
    except InputError:
        return
    assert book.grids[0].rows == whole


def test_a_gzipped_table_is_read_unless_cut_short(tmp_path):
    path, packed = tmp_path / "table.csv.gz", gzip.compress(b"age,rate\n15-19,90\n")
    path.write_bytes(packed)
    assert read_book(path).grids[0].rows[1][0] == "15-19"
    path.write_bytes(packed[:-10])
    with pytest.raises(InputError, match="file is damaged"):
        read_book(path)


@pytest.mark.parametrize(
    ("encoding", "header"),
    [
        ("cp1254", "Yaş grubu;Okuma yazma bilen"),
        ("cp1254", "İl;Yaş;Kadın;Okuma yazma bilmeyen;Türkiye;Öğrenim düzeyi"),
        ("cp1256", "العمر;أمي"),
        ("cp1256", "Age;فئات السن;ذكور;إناث;يقرأ ويكتب;المجموع"),
        ("cp1252", "Região;Alfabetização;Não sabe ler;Ñuñoa"),
        ("cp1251", "Возрастные группы населения;Грамотные мужчины;Неграмотные женщины;Всего"),
    ],
)
def test_a_code_page_is_guessed_and_named(tmp_path, encoding, header):
    book = read_book(written(tmp_path, f"{header}\n15-19;5\n".encode(encoding)))
    assert book.grids[0].rows[0] == tuple(header.split(";"))
    assert [notice.message["name"] for notice in book.notices] == [encoding]


@pytest.mark.parametrize("header", ["ID;Pays", "ID;X1", "MATRIX;DATA", "<15;15+"])
def test_a_csv_file_may_start_like_another_format(tmp_path, header):
    rows = read_book(written(tmp_path, f"{header}\nC;Kenya\nE;1\n".encode())).grids[0].rows
    assert rows == [tuple(header.split(";")), ("C", "Kenya"), ("E", "1")]


def test_progress_rises_to_one(tmp_path):
    shares = []
    read_book(written(tmp_path, b"15-19,90\n" * 5_000), shares.append)
    assert shares == [0, 0.4, 0.8, 1]


@pytest.mark.parametrize("content", [SAMPLE, b"15-19,90\n" * 5_000], ids=["xlsx", "csv"])
def test_reading_can_be_cancelled_part_way(tmp_path, content):
    shares = []

    def cancel(share):
        shares.append(share)
        if len(shares) == 2:
            raise CancelledError

    with pytest.raises(CancelledError):
        read_book(written(tmp_path, content), cancel)
    assert shares[-1] < 1


def test_a_folder_gives_its_xml_tables_but_no_other_xml(tmp_path):
    table = written(tmp_path, b'<ROOT><data><record><field name="Age">', "export.xml")
    cube = written(tmp_path, b'CHARSET="ANSI";', "cube.px")
    written(tmp_path, b"<codeBook><title>Census</title></codeBook>", "about.xml")
    files, (notice,) = list_files([tmp_path])
    assert files == [cube, table]
    assert "about.xml" in notice.text


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], derandomize=True)
@given(st.lists(st.sampled_from([*'",;\t \n\r\0é#', "\r\n", "\n", ",", "NA", "01", '"a,b"'])))
def test_a_large_text_is_read_like_a_small_one(tmp_path, pieces):
    path = written(tmp_path, ("age,literate,illiterate\n" * 40 + "".join(pieces)).encode())
    small = read_book(path).grids[0].rows
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(text, "_LARGE_TEXT", 0)
        assert read_book(path).grids[0].rows[:] == small


def test_a_large_text_keeps_a_late_long_row_and_the_limits(tmp_path, monkeypatch):
    monkeypatch.setattr(text, "_LARGE_TEXT", 0)
    monkeypatch.setattr(text, "_SAMPLE_LETTERS", 8)
    path = written(tmp_path, b"a,b\n" * 5 + b"1,2,3\n")
    assert read_book(path).grids[0].rows[-1] == ("1", "2", "3")
    for module in (text, grid):
        monkeypatch.setattr(module, "MAX_CELLS", 9)
    with pytest.raises(InputError, match="past the limits"):
        read_book(written(tmp_path, b"a,b\n" * 5))
