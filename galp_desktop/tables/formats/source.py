"""What a format is given: a file's bytes, and the means to decode them and to report back."""

import codecs
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice

from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.places import Place

Progress = Callable[[float], None]
"""Is told the share that is done, from 0 to 1. It may raise `CancelledError`."""

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN_LETTERS = "áàâãçéèêëíîïñóôõúùûüÁÀÂÃÇÉÈÊÍÑÓÔÕÚ–—’\xa0°ºª…"
_TURKISH_LETTERS = "ğışĞİŞ"  # all that its code page does not share with the Western one
_COMMONEST_ARABIC_LETTERS = "الميونرةتع"
_SAMPLE_BYTES = 200_000
_STEPS_A_REPORT = 10_000


def part_of(progress: Progress, start: float, share: float) -> Progress:
    """The progress of one step, as a share of a longer job."""
    return lambda done: progress(start + share * done)


def no_progress(_done: float) -> None:
    """For a caller that shows none."""


@dataclass
class Source:
    place: Place
    content: bytes
    progress: Progress = no_progress
    notices: list[Notice] = field(default_factory=list)

    def text(self, declared: str = "") -> str:
        """The content as text, with a notice if its encoding had to be guessed.

        Unicode beats the `declared` encoding, since editors convert a file and leave that line.
        """
        encoding = detect_encoding(self.content)
        if not encoding.startswith("utf"):
            if _is_written_in(declared, self.content):
                encoding = declared
            else:
                self.notices.append(Notice(Message("formats.encoding_assumed", name=encoding)))
        return self.content.decode(encoding, "replace").lstrip("\ufeff").rstrip("\x1a\0")

    def step(self, number: int, done: float) -> None:
        """Report now and then from a long loop, whose round this `number` is."""
        if number % _STEPS_A_REPORT == 0:
            self.progress(done)


def detect_encoding(content: bytes) -> str:
    """Python's name for the encoding of a file, of which `content` may be just the start."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:2000]
    if start.count(0) > len(start) / 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(content)
    except UnicodeDecodeError:
        return _code_page(content)
    return "utf-8"


def _is_written_in(encoding: str, content: bytes) -> bool:
    """Not if that gives control characters, or would garble the line that names it."""
    with suppress(LookupError, ValueError):
        keeps_ascii = b"name".decode(encoding) == "name"
        return keeps_ascii and not re.search("[\x80-\x9f]", content.decode(encoding))
    return False


def _code_page(content: bytes) -> str:
    """A table has too few words for statistics, so look first for our languages' letters."""
    runs = [run[0] for run in islice(re.finditer(rb"[\x80-\xff]+", content), 20_000)]
    beyond_ascii = b"".join(runs)[:_SAMPLE_BYTES]

    def share(page: str, letters: str) -> float:
        return sum(map(beyond_ascii.decode(page, "replace").count, letters)) / len(beyond_ascii)

    has_whole_words = sum(len(run) > 2 for run in runs) > len(runs) / 2
    if has_whole_words and share("cp1256", _COMMONEST_ARABIC_LETTERS) > 0.4:
        return "cp1256"
    fits = {page: share(page, _WESTERN_LETTERS) for page in ("cp1252", "cp850", "mac-roman")}
    if share("cp1254", _TURKISH_LETTERS):
        fits["cp1254"] = share("cp1254", _TURKISH_LETTERS + "çöüâîûÇÖÜ–—’\xa0…")
    best = max(fits, key=fits.__getitem__)
    if fits[best] >= 0.7 or len(beyond_ascii) < 50:
        return best
    from charset_normalizer import from_bytes

    guess = from_bytes(content[:_SAMPLE_BYTES]).best()
    return guess.encoding if guess else best
