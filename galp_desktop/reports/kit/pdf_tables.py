"""Tables painted on a PDF page, row by row."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from PySide6.QtCore import QRectF

from galp_desktop.reports.kit import colours
from galp_desktop.reports.kit.canvas import CENTRE, LEFT, RIGHT, Canvas, Type
from galp_desktop.reports.kit.content import Format, Table

PADDING = 4
SIZES = (9, 8, 7, 6)


@dataclass(frozen=True)
class PaintedRow:
    texts: Sequence[str]
    widths: Sequence[float]
    is_text: Sequence[bool | None]
    """Text goes to the left, numbers to the right, and a group's heading (None) between."""
    type_: Type
    fill: str = ""

    @property
    def height(self) -> float:
        cells = zip(self.texts, self.widths, strict=True)
        return max(self.type_.height(text, width - 2 * PADDING) for text, width in cells) + 3

    def paint(self, canvas: Canvas, box: QRectF) -> None:
        if self.fill:
            canvas.fill(box.adjusted(0, 0, 0, 0.3), self.fill)
        else:
            canvas.line([(box.left(), box.bottom()), (box.right(), box.bottom())], colours.RULE)
        left = box.left()
        for text, width, is_text in zip(self.texts, self.widths, self.is_text, strict=True):
            inside = QRectF(left + PADDING, box.top() + 1.5, width - 2 * PADDING, box.height())
            canvas.text(text, inside, self.type_, {True: LEFT, False: RIGHT, None: CENTRE}[is_text])
            if is_text is None and text:
                under = box.bottom() - 0.6
                canvas.line([(inside.left(), under), (inside.right(), under)], self.type_.colour)
            left += width


def painted_rows(table: Table, width: float) -> tuple[list[PaintedRow], list[PaintedRow]]:
    """The rows of the header and of the body, in the largest type at which they fit `width`."""
    count = len(table.columns)
    body = [
        [
            each.format.show(row[at]) if at < len(row) else ""
            for at, each in enumerate(table.columns)
        ]
        for row in table.rows
    ]
    for size in SIZES:
        bold = Type(size, bold=True)
        least, wanted = zip(*(_widths(table, body, at, bold) for at in range(count)), strict=True)
        if sum(least) <= width:
            break
    widths = _share_out(width, least, wanted)
    is_text = [column.format in (Format.TEXT, Format.YEAR) for column in table.columns]
    white = replace(bold, colour=colours.WHITE)
    headings = [column.heading for column in table.columns]
    header = [PaintedRow(headings, widths, is_text, white, colours.HEADING)]
    if table.groups:
        names = [name for name, _ in table.groups]
        spans = [sum(widths[at] for at in run) for _, run in table.groups]
        header.insert(0, PaintedRow(names, spans, [None] * len(names), white, colours.HEADING))
    return header, [
        PaintedRow(texts, widths, is_text, replace(bold, bold=index in table.bold_rows))
        for index, texts in enumerate(body)
    ]


def _widths(table: Table, body: list[list[str]], at: int, type_: Type) -> tuple[float, float]:
    """What a column needs for its numbers and words, and what it needs not to wrap at all."""
    column, texts = table.columns[at], [row[at] for row in body]
    words = [word[:24] for text in texts for word in text.split()]
    whole = [*column.heading.split(), *(words if column.format is Format.TEXT else texts), ""]
    least, wanted = (max(map(type_.width, each)) for each in (whole, [*whole, *texts]))
    return least + 2 * PADDING + 1, wanted + 2 * PADDING + 1


def _share_out(width: float, least: Sequence[float], wanted: Sequence[float]) -> list[float]:
    if sum(least) >= width:
        return [each * width / sum(least) for each in least]
    if sum(wanted) <= width:
        return [each + (width - sum(wanted)) / len(wanted) for each in wanted]
    granted = (width - sum(least)) / (sum(wanted) - sum(least))
    return [low + (high - low) * granted for low, high in zip(least, wanted, strict=True)]
