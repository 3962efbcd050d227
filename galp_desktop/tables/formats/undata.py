"""The XML of UNdata and the World Bank, laid out like the CSV file of the same download."""

import io
from xml.etree import ElementTree

from galp_desktop.tables.formats.grid import Cell, Grid, check_cells, number_or_text, padded
from galp_desktop.tables.formats.source import Source


def read_undata(source: Source) -> list[Grid]:
    """A row for each `record` and a column for each `field`, then the footnotes by number."""
    text = source.text().lstrip()
    stream = io.StringIO(text)
    headings: dict[str, None] = {}
    records: list[dict[str, Cell]] = []
    footnotes: list[list[Cell]] = []
    for _, element in ElementTree.iterparse(stream):
        if element.tag == "record":
            source.step(len(records), stream.tell() / len(text))
            records.append(_fields(element))
            headings |= dict.fromkeys(records[-1])
            check_cells(len(records) * len(headings), source.place)
            element.clear()
        elif element.tag == "footnote":
            # The number's attribute is called footnoteSeqID or fnSeqID.
            footnotes.append([next(iter(element.attrib.values()), ""), _text(element)])
    rows: list[list[Cell]] = [list(headings)]
    rows += [[record.get(heading, "") for heading in headings] for record in records]
    if footnotes:
        rows += [[], ["footnoteSeqID", "Footnote"], *footnotes]
    return [Grid("", padded(rows, source.place), has_addresses=False)]


def _fields(record: ElementTree.Element) -> dict[str, Cell]:
    fields: dict[str, Cell] = {}
    for field in record.iter("field"):
        name, text = field.get("name", ""), _text(field)
        if key := field.get("key"):
            fields[f"{name} Code"] = key
        fields[name] = number_or_text(text) if name == "Value" else text
    return fields


def _text(element: ElementTree.Element) -> str:
    return "".join(element.itertext()).strip()
