"""A PDF on A4: blocks from top to bottom, which go to the next page when one is full."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QBuffer, QMarginsF, QRectF
from PySide6.QtGui import QImage, QPageSize, QPainter, QPdfWriter

from galp_desktop.core.messages import Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.files import replacing
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit import colours
from galp_desktop.reports.kit.canvas import CENTRE, DOTS, Canvas, Type, start_qt
from galp_desktop.reports.kit.content import (
    Chart,
    Findings,
    Headline,
    Table,
    printable,
    warnings_among,
)
from galp_desktop.reports.kit.pdf_charts import frame_heights, paint_chart
from galp_desktop.reports.kit.pdf_tables import painted_rows
from galp_desktop.reports.kit.provenance import Credit, Fact, source_tables, with_disclaimer
from galp_desktop.reports.kit.rounding import with_counts_in_words
from galp_desktop.version import PRODUCT, __version__

if TYPE_CHECKING:
    from galp_desktop.reports.kit.maps import Map

PAGE_WIDTH, PAGE_HEIGHT = 595, 842
LEFT_EDGE, TOP, WIDTH, BOTTOM = 45, 42, 505, 792
GAP = 9

TITLE = Type(21, bold=True, colour=colours.HEADING)
HEADING = Type(12, bold=True, colour=colours.HEADING)
LEAD = Type(13.5, bold=True)
FINDING = Type(11)
BODY = Type(9.5)
NOTE = Type(8, colour=colours.MUTED)
WARNING = Type(9.5, bold=True, colour=colours.WARNING_INK)
FIGURE = Type(19, bold=True)

Paint = Callable[[Canvas, QRectF], None]


class Pdf:
    """Takes the same blocks as a workbook's `Sheet`."""

    def __init__(self, title: str) -> None:
        start_qt()
        self._title = title
        self._pages: list[list[tuple[Paint, QRectF]]] = [[]]
        self._top = float(TOP)
        self._heading = ""

    def title(self, text: str, subtitle: str = "") -> None:
        self._text(text, TITLE)
        if subtitle:
            self._text(subtitle, Type(10.5, colour=colours.MUTED))
        self._top += GAP

    def heading(self, text: str) -> None:
        """It waits for the next block, so as not to be left at the foot of a page."""
        self._heading = text

    def paragraphs(self, *texts: str) -> None:
        for text in texts:
            self._text(text, BODY)
            self._top += 3
        self._top += GAP - 3 if texts else 0

    def note(self, text: str) -> None:
        self._text(text, NOTE)
        self._top += GAP

    def warnings(self, notices: Iterable[Notice]) -> None:
        texts = warnings_among(notices)
        for text in texts:
            self._add(WARNING.height(text, WIDTH - 12) + 6, partial(_paint_warning, text))
        self._top += GAP if texts else 0

    def findings(self, found: Findings, notices: Iterable[Notice]) -> None:
        """The sentences, the warnings that qualify them, and the figures in large type."""
        for index, text in enumerate(found.sentences):
            self._text(text, FINDING if index else LEAD)
            self._top += 3 if index else 5
        self._top += GAP - 3
        self.warnings(notices)
        if found.headlines:
            self.headlines(found.headlines)
        if found.notices:
            self.note(" ".join(map(str, found.notices)))

    def headlines(self, headlines: Sequence[Headline]) -> None:
        inner = _shared_width(len(headlines), gap=6) - 8
        label = max(BODY.height(each.label, inner) for each in headlines)
        detail = max(NOTE.height(each.detail, inner) for each in headlines)

        widest = max(FIGURE.width(each.figure) for each in headlines)
        figure = Type(FIGURE.size * inner / max(widest, inner), bold=True)

        def paint(headline: Headline, canvas: Canvas, box: QRectF) -> None:
            canvas.fill(box, colours.PANEL)
            canvas.text(headline.label, box.adjusted(4, 6, -4, 0), BODY, CENTRE)
            canvas.label(headline.figure, (box.center().x(), box.top() + label + 19), figure)
            canvas.text(headline.detail, box.adjusted(4, label + 32, -4, 0), NOTE, CENTRE)

        self._add(label + detail + 38, *(partial(paint, each) for each in headlines), gap=6)
        self._top += GAP

    def table(self, table: Table) -> None:
        if table.title:
            self.heading(table.title)
        header, body = painted_rows(with_counts_in_words(table), WIDTH)
        together = [*header, *(body if len(body) <= 12 else body[:3])]
        note = NOTE.height(table.note, WIDTH) + 2 if table.note else 0
        self._make_room(sum(row.height for row in together) + note)
        for index, row in enumerate(body):
            if self._make_room(row.height) or index == 0:
                for each in header:
                    self._add(each.height, each.paint)
            self._add(row.height, row.paint)
        if table.note:
            self._top += 2
            self._text(table.note, NOTE)
        self._top += GAP

    def charts(self, *charts: Chart, height: float = 150) -> None:
        """Side by side. `height` is that of the plots and their axes, in points."""
        frame = frame_heights(charts, _shared_width(len(charts), gap=14))

        def paint(chart: Chart, canvas: Canvas, box: QRectF) -> None:
            paint_chart(canvas, chart, box, frame)

        self._add(height + sum(frame), *(partial(paint, each) for each in charts), gap=14)
        self._top += GAP

    def map(self, map_: "Map", tallest: float = 420) -> None:
        from galp_desktop.reports.kit.map_figure import Figure, natural_height

        height = natural_height(map_, WIDTH, tallest)
        self._add(height, lambda canvas, box: Figure(map_, box).paint(canvas, map_))
        self._top += GAP

    def sources(
        self,
        facts: Sequence[Fact],
        files: Iterable[SourceFile],
        notices: Iterable[Notice],
        credits: Sequence[Credit] = (),
    ) -> None:
        """The end of a report, with the notices that are not among the `warnings`."""
        self.heading(tr("Sources"))
        for table in source_tables(facts, files):
            self.table(table)
        if credits:
            self.heading(tr("Credits"))
            self.note("\n".join(with_disclaimer(credits)))
        if remarks := [each.text for each in notices if not each.warning]:
            self.heading(tr("Notices"))
            self.note("\n".join(remarks))

    def page_break(self) -> None:
        if self._pages[-1]:
            self._pages.append([])
            self._top = TOP

    def save(self, path: Path) -> None:
        # Through memory, because Qt does not tell when a file could not be written.
        buffer = QBuffer()
        buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        writer = QPdfWriter(buffer)
        writer.setTitle(printable(self._title))
        writer.setCreator(f"{PRODUCT} {__version__}")
        writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        writer.setPageMargins(QMarginsF())
        writer.setResolution(72 * DOTS)
        with QPainter(writer) as painter:
            for index in range(len(self._pages)):
                if index:
                    writer.newPage()
                self._paint_page(Canvas(painter), index)
        with replacing(path) as draft:
            draft.write_bytes(buffer.data().data())

    def pictures(self, width: int) -> Iterator[QImage]:
        """Each page as `save` paints it, so many pixels wide. Any thread may call this."""
        scale = width / PAGE_WIDTH
        for index in range(len(self._pages)):
            picture = QImage(width, round(PAGE_HEIGHT * scale), QImage.Format.Format_RGB32)
            picture.fill(colours.WHITE)
            with QPainter(picture) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.scale(scale / DOTS, scale / DOTS)
                self._paint_page(Canvas(painter), index)
            yield picture

    def _paint_page(self, canvas: Canvas, index: int) -> None:
        for paint, box in self._pages[index]:
            paint(canvas, box)
        self._paint_footer(canvas, index + 1)

    def _paint_footer(self, canvas: Canvas, number: int) -> None:
        right, middle = LEFT_EDGE + WIDTH, BOTTOM + 18
        canvas.line([(LEFT_EDGE, BOTTOM + 9), (right, BOTTOM + 9)], colours.RULE)
        canvas.label(NOTE.shortened(self._title, WIDTH - 130), (LEFT_EDGE, middle), NOTE, share=0)
        count = f"{PRODUCT} {__version__}   {number} / {len(self._pages)}"
        canvas.label(count, (right, middle), NOTE, share=1)

    def _text(self, text: str, type_: Type) -> None:
        lines = type_.lines(text, WIDTH)
        self._make_room(min(len(lines), 3) * type_.leading)
        for line in lines:
            self._add(type_.leading, partial(_paint_line, line, type_))

    def _make_room(self, height: float) -> bool:
        """Turn the page unless `height` fits, and put down a waiting heading. True if turned."""
        heading, self._heading = self._heading, ""
        above = HEADING.height(heading, WIDTH) + 5 if heading else 0
        is_full = self._top + above + height > BOTTOM
        if is_full:
            self.page_break()
        if heading:
            self._top += 2
            self._text(heading, HEADING)
            self._top += 3
        return is_full

    def _add(self, height: float, *paints: Paint, gap: float = 0) -> None:
        self._make_room(height)
        width = _shared_width(len(paints), gap)
        for index, paint in enumerate(paints):
            box = QRectF(LEFT_EDGE + index * (width + gap), self._top, width, height)
            self._pages[-1].append((paint, box))
        self._top += height


def _shared_width(count: int, gap: float) -> float:
    return (WIDTH - gap * (count - 1)) / count


def _paint_line(line: str, type_: Type, canvas: Canvas, box: QRectF) -> None:
    canvas.label(line, (box.left(), box.center().y()), type_, share=0)


def _paint_warning(text: str, canvas: Canvas, box: QRectF) -> None:
    canvas.fill(box, colours.WARNING_PANEL)
    canvas.text(text, box.adjusted(6, 3, -6, 0), WARNING)
