"""Web pages and Excel 2003 XML under the name .xls. The tables are synthetic."""

from datetime import date

import pytest

from galp_desktop.core.messages import InputError
from galp_desktop.importers.literacy import read_table
from galp_desktop.tables.formats.grid_files import read_book
from tests.importers.literacy.synthetic import assert_counts, standard

PAGE = """<html><head><title>Export</title><style>td {{color: red}}</style></head><body>
<h2>Literacy by age, Kenya, 2019</h2><table><tr><td><TABLE border=1>
<tr><th rowspan=2>&Acirc;ge<th colspan="3">Male<th colspan=3>Female
<tr>{}</TABLE></td></tr></table><p>Source: census</body></html>"""
XML = """<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="Âges"><Table>
{}</Table></Worksheet></Workbook>"""


@pytest.fixture
def saved(tmp_path):
    def save(text, encoding="utf-8"):
        (path := tmp_path / "export.xls").write_text(text, encoding=encoding)
        return path

    return save


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_a_web_page(saved, encoding):
    lines = ["<th>Total<th>Literate<th>Not<br>literate" * 2]
    for age, *figures in standard()[4:]:
        cells = "".join(f"<td><b>{n:,}</b><sup>1</sup></td>" for n in figures)
        lines.append(f"<td>{age}{cells.replace(',', '&nbsp;')}")
    table = read_table(saved(PAGE.format("<tr>".join(lines)), encoding))
    assert (table.country, table.year) == ("KEN", 2019)
    assert_counts(table)


def test_cells_of_excel_2003_keep_their_addresses_and_types(saved):
    rows = """<Row><Cell ss:MergeDown="1" ss:MergeAcross="1"><Data ss:Type="String">a</Data></Cell>
    <Cell><Data ss:Type="Number">1.234</Data></Cell></Row>
    <Row><Cell ss:Index="3"><Data ss:Type="DateTime">2014-10-01T00:00:00</Data></Cell></Row>
    <Row ss:Index="4"><Cell/><Cell><Data ss:Type="String">12<Sup>3</Sup></Data></Cell></Row>"""
    (grid,) = read_book(saved(XML.format(rows))).grids
    assert grid.rows == [["a", "", 1.234], ["", "", date(2014, 10, 1)], [""] * 3, ["", "12", ""]]
    assert (grid.name, grid.merged) == ("Âges", [((0, 0), (1, 1))])


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("<table><tr><td>65+<td>12", "cut short"),
        (XML.format("<Row>"), "cut short"),
        (
            XML.format('<Row ss:Index="9000000"><Cell><Data>a</Data></Cell></Row>'),
            "past the limits",
        ),
        ("<html><p>Page not found</p></html>", "neither a workbook"),
    ],
)
def test_refusals(saved, text, why):
    with pytest.raises(InputError, match=why):
        read_book(saved(text))
