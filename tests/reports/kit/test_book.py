import math
import tempfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook

from galp_desktop.core.messages import CancelledError, OutputError
from galp_desktop.reports.kit.axes import value_scale
from galp_desktop.reports.kit.book import Book, DataSheet
from galp_desktop.reports.kit.content import Chart, Column, Format, Formula, Kind, Series, Table


@pytest.fixture
def book():
    return Book("Synthetic \x00 title")


@pytest.fixture
def saved(book, tmp_path):
    def save(**options):
        book.save(tmp_path / "book.xlsx")
        return openpyxl.load_workbook(tmp_path / "book.xlsx", **options)

    return save


def test_text_stays_text(book, saved, tmp_path):
    texts = [
        "=1+1",
        "#N/A",
        "10-14",
        "<b>&amp;",
        " é ",
        "a\x00\x1b\ud800b",
        "x" * 40_000,
        "_x0041_",
        "{=SUM(A1)}",
        "mailto:a@example.org",
        "0012",
        "<r><t>a</r>",
    ]
    book.add_data(DataSheet("Data", [Column("text")], [9], [[text] for text in texts], len(texts)))
    book.sheet("Merged").paragraphs(*texts)
    for sheet in saved():
        cells = sheet["A"][: len(texts)]
        assert {(cell.data_type, cell.hyperlink) for cell in cells} == {("s", None)}
    rows = CalamineWorkbook.from_path(tmp_path / "book.xlsx").get_sheet_by_index(0).to_python()
    assert [text for [text] in rows[1:]] == [*texts[:5], "a   b", "x" * 32_767, *texts[7:]]


def test_a_formula_keeps_its_value_and_nan_is_empty(book, saved):
    rows = [[Formula("IF(1<2,3,4)", 3)], [math.nan], [None], [0.25]]
    book.sheet("A").table(Table("", [Column("n", Format.RATE)], rows))
    assert saved()["A"]["A2"].value == "=IF(1<2,3,4)"
    assert [cell.value for cell in saved(data_only=True)["A"]["A"][1:5]] == [3, None, None, 0.25]


def test_sheet_names_are_made_acceptable_and_distinct(book, saved):
    for name in ("a/b: [c]?", "x" * 40, "X" * 41, "History", "''"):
        book.sheet(name).title(name)
    assert saved().sheetnames == ["a b   c", "x" * 31, "X" * 25 + " (2)", "History (2)", "_"]


def test_a_table_is_formatted_frozen_and_wide_enough(book, saved):
    columns = [Column("Age"), *[Column("n", Format.COUNT, "Persons")] * 12]
    sheet = book.sheet("A")
    sheet.title("Title")
    sheet.table(Table("", columns, [["15+", *[1_234_567_890] * 12]]), freeze=1)
    found = saved()["A"]
    assert (found.freeze_panes, found.print_title_rows) == ("B5", "$3:$4")
    assert found["M5"].number_format == "#,##0"
    assert found.column_dimensions["B"].width > len("1,234,567,890")
    assert (found.page_setup.orientation, found.page_setup.paperSize) == ("landscape", 9)
    assert (found.sheet_properties.pageSetUpPr.fitToPage, found.page_setup.fitToHeight) == (True, 0)
    assert "B3:M3" in found.merged_cells


def test_long_text_gets_the_height_it_needs(book, saved):
    book.sheet("A").paragraphs("short", "word " * 100)
    heights = saved()["A"].row_dimensions
    assert heights[2].height > 3 * heights[1].height


def test_a_data_sheets_header_gets_the_height_it_needs(book, saved):
    book.add_data(DataSheet("Data", [Column("Jump-off year")], [9], [], 0))
    assert saved()["Data"].row_dimensions[1].height >= 30


def test_pages_never_break_inside_a_chart(book, saved):
    sheet = book.sheet("A")
    for _ in range(8):
        sheet.charts(Chart(Kind.BARS, "T", "x", "y", ["a"], [Series("s", [1], "#000000")]))
    found = saved()["A"]
    breaks = {each.id for each in found.row_breaks.brk}
    assert len(breaks) == 2
    assert breaks <= {chart.anchor._from.row for chart in found._charts}


def test_no_page_holds_only_a_title_or_a_note(book, saved):
    sheet = book.sheet("A")
    sheet.title("Title")
    sheet.table(Table("", [Column("n")], [["two\nlines"]] * 30))
    sheet.note("Note")
    assert not saved()["A"].row_breaks.brk


def test_a_chart_reads_its_own_figures(book, saved):
    series = [Series("=name", [5, 6], "#0072B2", band=([4, 5], [7, 8]))]
    book.sheet("A").charts(Chart(Kind.LINES, "Title\x01", "Year", "%", [2000, 2001], series))
    found = saved()

    def read(reference):
        sheet, cells = reference.f.split("!")
        return [cell.value for [cell] in found[sheet.strip("'")][cells]]

    [chart] = found["A"]._charts
    assert [read(each.yVal.numRef) for each in chart.series] == [[5, 6], [4, 5], [7, 8]]
    assert read(chart.series[0].xVal.numRef) == [2000, 2001]


@pytest.mark.parametrize("kind", [Kind.LINES, Kind.BARS, Kind.STACKED, Kind.PYRAMID])
def test_a_chart_stores_its_figures_also_those_of_formulas(book, saved, kind):
    categories = [2000, 2001, 2002] if kind is Kind.LINES else ["15-19", "20-24", "25+"]
    values = [Formula("2+3", 5), math.nan, 6.5]
    book.sheet("A").charts(
        Chart(kind, "T", "x", "y", categories, [Series("=a", values, "#000000")])
    )
    [[series]] = [chart.series for chart in saved()["A"]._charts]
    if kind is Kind.LINES:
        across, up = series.xVal.numRef.numCache, series.yVal.numRef.numCache
        assert [float(point.v) for point in across.pt] == categories
    else:
        across, up = series.cat.strRef.strCache, series.val.numRef.numCache
        assert [point.v for point in across.pt] == categories
    assert {point.idx: float(point.v) for point in up.pt} == {0: 5, 2: 6.5}
    assert [point.v for point in series.tx.strRef.strCache.pt] == ["=a"]


def test_a_title_that_looks_like_an_address_stays_a_title(book, saved):
    book.sheet("A").charts(
        Chart(Kind.BARS, "Plan!B2", "x", "y", ["a"], [Series("s", [1], "#000000")])
    )
    [chart] = saved()["A"]._charts
    assert chart.title.tx.rich.p[0].r[0].t.replace("\N{ZERO WIDTH SPACE}", "") == "Plan!B2"


def test_charts_share_the_page_and_fill_their_rows(book, saved):
    chart = Chart(Kind.BARS, "T", "x", "y", ["a"], [Series("s", [1], "#000000")])
    book.sheet("A").charts(chart, chart, rows=10)
    found = saved()["A"]
    left, right = (each.anchor for each in found._charts)
    assert [(each._from.row, each.to.row) for each in (left, right)] == [(0, 10), (0, 10)]
    assert (left._from.col, left.to.col, right.to.col) == (0, 5, 11)
    assert (left.to.col, left.to.colOff) < (right._from.col, right._from.colOff)
    assert found.print_area == "'A'!$A$1:$L$11"
    assert found.row_dimensions[5].height == pytest.approx(17, abs=0.5)


@pytest.fixture
def old_file(tmp_path, monkeypatch):
    """A file to save over. The test must leave it as it was, and no other file behind."""
    (temporary := tmp_path / "temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(temporary))
    (path := tmp_path / "old.xlsx").write_bytes(b"old")
    yield path
    assert path.read_bytes() == b"old"
    assert set(tmp_path.rglob("*")) <= {path, temporary}


@pytest.mark.parametrize("rows", [1, 5_000], ids=["while packing", "while writing rows"])
def test_a_full_temporary_folder_is_named(book, old_file, rows):
    resource = pytest.importorskip("resource")
    book.add_data(DataSheet("Data", [Column("a")], [9], [["text"]] * rows, rows))
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (500, limits[1]))
    try:
        with pytest.raises(OutputError) as caught:
            book.save(old_file)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert caught.value.message["advice"].kind == "reports.no_temporary_files"
    assert str(old_file.parent / "temporary") in str(caught.value)


def test_a_missing_temporary_folder_is_not_blamed_on_the_file(book, old_file):
    (old_file.parent / "temporary").rmdir()
    with pytest.raises(OutputError, match="folder for temporary files"):
        book.save(old_file)


def test_a_cancelled_save_leaves_nothing(book, old_file):
    def rows():
        yield ["first"]
        raise CancelledError

    book.add_data(DataSheet("Data", [Column("a")], [9], rows(), 2))
    with pytest.raises(CancelledError):
        book.save(old_file)


def test_more_rows_than_excel_holds_are_refused(book):
    with pytest.raises(OutputError, match="CSV"):
        book.add_data(DataSheet("Data", [Column("a")], [9], [], 1_048_576))


@given(st.lists(st.floats(0, 100).map(lambda rate: round(rate, 9)), min_size=1, max_size=4))
def test_a_scale_of_rates_holds_every_value_and_ends_by_100(rates):
    series = [Series("", rates, "#000000")]
    scale = value_scale(Chart(Kind.LINES, "", "", "", range(len(rates)), series, ceiling=100))
    assert all(-1e-6 <= scale.share(rate) <= 1 + 1e-6 for rate in rates)
    assert 0 <= scale.low < scale.high <= 100
    assert 2 <= len(scale.ticks) <= 9
